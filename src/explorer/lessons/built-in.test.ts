// Each claim of each step, checked from the multiplication alone wherever it is about the semigroup.

import { describe, expect, test } from "vitest";
import { plainText } from "../../diagram/sentence.ts";
import { readFragment, writeFragment } from "../../document/link.ts";
import { range } from "../../engine/arrays.ts";
import { slowCongruences, slowContains, slowCovers } from "../../engine/oracle.test-support.ts";
import { congruencesOf, selectedIn, settingOf } from "../congruences/setting.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { open } from "../opening/open.ts";
import { subjectOf } from "../semigroup/subject.ts";
import { inspected } from "../works.test-support.ts";
import { builtInLesson } from "./built-in.ts";
import { judge, solutionOf } from "./exercises/exercise.ts";
import { partsIn } from "./lessons.test-support.ts";
import { handoutOf } from "./paper/handout.ts";
import { fragmentToShare } from "./sharing.ts";

const distinct = (items) => [...new Set(items)];

/** A step's semigroup, and its congruences by brute force. */
function factsOf({ state, exercise }) {
  const subject = subjectOf(state.definition);
  const { size, product, indexOf, element } = subject.semigroup;
  const S = range(size);
  const at = (text) => indexOf(subject.read(text));
  const setting = settingOf(state);
  const lookupOf = (congruence) => [...congruence.partition().lookup];
  const classes = (lookup) => distinct(lookup).map((label) => S.filter((x) => lookup[x] === label));
  const E = S.filter((x) => product(x, x) === x);
  const idealOf = (x) => S.filter((y) => S.some((s) => S.some((t) => product(product(s, x), t) === y)));
  const images = (x) => Array.from(element(x).images, (point) => (point < 0 ? "-" : `${point + 1}`));
  const task = exercise && { state, asks: exercise.asks, found: [] };
  return {
    S,
    E,
    at,
    product,
    classes,
    images,
    state,
    all: slowCongruences(subject.semigroup, state.side),
    selected: lookupOf(selectedIn(setting, state).congruence),
    chosen: congruencesOf(setting, state.selection).map(lookupOf),
    written: (lookup) =>
      classes(lookup)
        .map((block) => block.map((x) => subject.member(element(x)).text).join(""))
        .join("|"),
    principalIdeals: () =>
      distinct(S.map((x) => idealOf(x).join())).map((ideal) => ideal.split(",").map(Number)),
    rank: (x) => distinct(images(x).filter((point) => point !== "-")).length,
    inversesOf: (x) => S.filter((y) => product(product(x, y), x) === x && product(product(y, x), y) === y),
    kernel: (lookup) => S.filter((x) => E.some((e) => lookup[e] === lookup[x])),
    trace: (lookup) =>
      classes(lookup)
        .map((block) => block.filter((x) => E.includes(x)))
        .filter(({ length }) => length > 0),
    boxes: () =>
      inspected(state).classes.value.boxes.map(({ rows }) =>
        rows.map((row) => row.map(({ cells }) => cells.map(({ text }) => at(text)))),
      ),
    label: () =>
      diagramOf(state).nodes.find(({ key }) => key === inspected(state).selected.value.key).label.text,
    holds: () => judge(task, { kind: "yes" }).outcome === "solved",
    solution: () => plainText(solutionOf(task).solution),
    breaches: () => inspected(state).verdict.value.failures.length,
  };
}

const sizes = (blocks) => blocks.map(({ length }) => length).sort((a, b) => b - a);
const isChain = (all) => all.every((upper, index) => index === 0 || slowContains(upper, all[index - 1]));
const isRees = (classes, lookup, ideals) =>
  ideals.some((ideal) =>
    classes(lookup).every(
      (block) => block.join() === ideal.join() || (block.length === 1 && !ideal.includes(block[0])),
    ),
  );
const meetOf = ([first, second]) =>
  first.map((_, x) => first.findIndex((label, y) => label === first[x] && second[y] === second[x]));
const joinOf = (all, given) => all.find((upper) => given.every((lower) => slowContains(upper, lower)));
const multipliesModulo = ({ S, at, product }, n) =>
  S.every((x) => S.every((y) => product(at(`${x}`), at(`${y}`)) === at(`${(x * y) % n}`)));
const partitionCount = (n, blocks = 0) =>
  n === 0 ? 1 : blocks * partitionCount(n - 1, blocks) + partitionCount(n - 1, blocks + 1);

const CORRESPONDENCE = {
  "A multiplication table": (facts) =>
    expect([facts.S.length, multipliesModulo(facts, 6)]).toEqual([6, true]),
  "What is a congruence?"({ all, written, breaches, state }) {
    expect(all.map(written)).toContain("024|135");
    expect([state.guess, breaches()]).toEqual(["0, 2, 4 | 1, 3, 5", 0]);
  },
  "Most partitions are not"({ all, written, breaches }) {
    expect([partitionCount(6), all.length]).toEqual([203, 14]);
    expect(all.map(written)).not.toContain("012|345");
    expect(breaches()).toBeGreaterThan(0);
  },
  "Test one yourself": ({ holds, solution }) =>
    expect([holds(), solution()]).toEqual([false, expect.stringContaining("1 ~ 2, but")]),
  "A pair forces others": ({ written, selected }) => expect(written(selected)).toBe("03|14|25"),
  "Close a pair yourself": ({ written, selected }) => expect(written(selected)).toBe("0|15|24|3"),
  "The congruences form a lattice"({ all, chosen, written, state }) {
    expect(all).toHaveLength(14);
    expect([...chosen, meetOf(chosen), joinOf(all, chosen)].map(written)).toEqual([
      "03|14|25",
      "0|15|24|3",
      "0|1|2|3|4|5",
      "03|1245",
    ]);
    expect(state.names.map(({ key, latex }) => [key, latex])).toEqual([
      [state.selection[0], "\\alpha"],
      [state.selection[1], "\\beta"],
    ]);
  },
  "A whole lattice by hand": (facts) =>
    expect([multipliesModulo(facts, 4), facts.all.length]).toEqual([true, 5]),
  "The quotient"({ all, selected, written }) {
    expect(written(selected)).toBe("0|15|24|3");
    expect(all.filter((upper) => slowContains(upper, selected))).toHaveLength(7);
  },
  "The correspondence theorem"({ all, S }, before) {
    const above = before.all.filter((upper) => slowContains(upper, before.selected));
    const lifted = all.map((lookup) => before.selected.map((label) => lookup[label]));
    expect([S.length, lifted]).toEqual([4, above]);
    expect(slowCovers(all)).toEqual(slowCovers(above));
  },
  "A homomorphism and its kernel"({ S, at, state, selected, written }) {
    const { report, selected: shown } = inspected(state);
    expect(state.homomorphism.images.every(([x, image]) => x % 2 === Number(image))).toBe(true);
    expect([written(selected), report.kernel.key]).toEqual(["024|135", shown.value.key]);
    const image = report.tables[1].table;
    for (const x of S) expect(image.headers[selected[at(`${x}`)]].text).toBe(`${x % 2}`);
  },
  "Recognise a quotient": ({ written, selected }) => expect(written(selected)).toBe("03|14|25"),
};

const IDEALS = {
  "The egg-box"({ S, boxes, rank, images, at, product, state }) {
    for (const { cells, group } of inspected(state).classes.value.boxes.flatMap(({ rows }) => rows.flat())) {
      const cell = cells.map(({ text }) => at(text));
      expect(cell.every((x) => cell.every((y) => cell.some((z) => product(x, z) === y)))).toBe(group);
    }
    expect(S).toHaveLength(27);
    expect(product(at("[2,3,1]"), at("[1,1,3]"))).toBe(at("[1,3,1]"));
    expect(boxes().map((box) => [distinct(box.flat(2).map(rank)), box.flat(2).length])).toEqual([
      [[1], 3],
      [[2], 18],
      [[3], 6],
    ]);
    const merged = (x) =>
      images(x)
        .map((point) => images(x).indexOf(point))
        .join();
    const image = (x) => distinct(images(x)).sort().join();
    for (const box of boxes()) {
      for (const row of box) expect(distinct(row.flat().map(merged))).toHaveLength(1);
      for (const column of box[0].keys())
        expect(distinct(box.flatMap((row) => row[column]).map(image))).toHaveLength(1);
    }
  },
  Ideals({ S, rank, product, principalIdeals }) {
    expect(S.every((x) => S.every((y) => rank(product(x, y)) <= Math.min(rank(x), rank(y))))).toBe(true);
    // They are nested, so their unions are no new ideals.
    expect(principalIdeals()).toEqual([3, 2, 1].map((most) => S.filter((x) => rank(x) <= most)));
  },
  "Collapse an ideal"({ classes, selected, rank, S, label }) {
    expect(label()).toBe("R₂");
    expect(sizes(classes(selected))).toEqual([21, 1, 1, 1, 1, 1, 1]);
    expect(classes(selected)).toContainEqual(S.filter((x) => rank(x) <= 2));
  },
  "Collapse a subset"({ holds, S, at, product, state }) {
    const singular = S.filter((x) => S.every((y) => product(x, y) !== at("1")));
    expect([holds(), singular.join(", ")]).toEqual([true, state.guess]);
    expect(singular.every((x) => S.every((y) => singular.includes(product(x, y))))).toBe(true);
  },
  "The Rees quotient"({ S, all, boxes }) {
    expect([S.length, all.length, boxes().map((box) => box.flat(2).length)]).toEqual([25, 6, [1, 18, 6]]);
  },
  "How far does a pair sink?": (facts) =>
    expect([multipliesModulo(facts, 8), facts.written(facts.selected)]).toEqual([true, "0246|1|3|5|7"]),
  "Between the ideals"({ all, classes, selected, boxes, principalIdeals, state, label }) {
    expect(label()).toBe("R_{S₂}");
    expect([all.length, isChain(all)]).toEqual([7, true]);
    const rees = all.map((lookup) => isRees(classes, lookup, principalIdeals()));
    expect(rees.filter(Boolean)).toHaveLength(3);
    expect(diagramOf(state).nodes.map(({ marks }) => marks.includes("rees"))).toEqual(rees);
    const [constants, middle, top] = boxes();
    const cells = [constants.flat(2), ...middle.flat(), ...top.flat(2).map((x) => [x])];
    expect(classes(selected).map(String).sort()).toEqual(
      cells.map((cell) => String(cell.toSorted((a, b) => a - b))).sort(),
    );
    // Just below the collapse of each box, its cells are its classes.
    expect([sizes(classes(all[2])), sizes(classes(all[5]))]).toEqual([
      [3, ...Array(9).fill(2), ...Array(6).fill(1)],
      [21, 6],
    ]);
  },
  "Why the constants go first"({ all, S, at, product, images, state }) {
    const constants = ["[1,1,1]", "[2,2,2]", "[3,3,3]"].map(at);
    for (const x of S)
      expect(constants.map((constant) => images(product(constant, x))[0])).toEqual(images(x));
    for (const lookup of all.slice(1)) expect(distinct(constants.map((x) => lookup[x]))).toHaveLength(1);
    expect(inspected(state).answer.value.kind).toBe("related");
  },
  "Find the sign"({ S, selected, images, product }) {
    const determinant = (x) =>
      Math.sign(
        [
          [0, 1],
          [0, 2],
          [1, 2],
        ].reduce((sign, [i, j]) => sign * (images(x)[j] - images(x)[i]), 1),
      ) + 0;
    for (const x of S)
      for (const y of S) {
        expect(selected[x] === selected[y]).toBe(determinant(x) === determinant(y));
        expect(determinant(product(x, y))).toBe(determinant(x) * determinant(y) + 0);
      }
  },
  "When ideals are the whole story"({ all, classes, boxes, principalIdeals }) {
    const ideals = principalIdeals().sort((a, b) => a.length - b.length);
    expect(distinct(sizes(boxes().flat(2)))).toEqual([1]);
    expect(
      ideals.map((ideal, index) => index === 0 || ideals[index - 1].every((x) => ideal.includes(x))),
    ).toEqual([true, true, true, true]);
    expect(all.map((lookup) => isRees(classes, lookup, ideals))).toEqual([false, true, true, true, true]);
  },
  "Two ideals at once"({ all, chosen, written, principalIdeals }) {
    expect([...chosen, joinOf(all, chosen)].map(written)).toEqual(["03|1|2|4|5", "024|1|3|5", "0234|1|5"]);
    expect(principalIdeals()).toEqual(
      expect.arrayContaining([
        [0, 3],
        [0, 2, 4],
      ]),
    );
  },
};

const INVERSE = {
  "Partial symmetries"({ S, E, inversesOf, images, product, boxes }) {
    expect([S.length, E.length, distinct(sizes(S.map(inversesOf)))]).toEqual([34, 8, [1]]);
    expect(E.every((e) => images(e).every((point, i) => point === "-" || point === `${i + 1}`))).toBe(true);
    expect(E.every((e) => E.every((f) => product(e, f) === product(f, e)))).toBe(true);
    const lines = boxes().flatMap((box) => [
      ...box,
      ...box[0].map((_, column) => box.map((row) => row[column])),
    ]);
    expect(distinct(lines.map((line) => line.flat().filter((x) => E.includes(x)).length))).toEqual([1]);
  },
  "In a group, one class is enough"({ S, E, all, kernel, product, inversesOf }) {
    expect([E.length, sizes(all.map(kernel))]).toEqual([1, [6, 3, 1]]);
    for (const lookup of all)
      for (const a of S)
        for (const b of S)
          expect(lookup[a] === lookup[b]).toBe(kernel(lookup).includes(product(a, inversesOf(b)[0])));
  },
  "The kernel is not enough"({ S, E, all, kernel }) {
    expect([E, ...all.map(kernel)]).toEqual(Array(5).fill(S));
  },
  "Kernel and trace together"({ selected, kernel, trace, rank, E, product }) {
    expect(trace(selected).filter(({ length }) => length > 1)).toEqual([E.filter((e) => rank(e) <= 1)]);
    expect(sizes(trace(selected))[0]).toBe(4);
    const ofRank = (...ranks) => kernel(selected).filter((x) => ranks.includes(rank(x)));
    expect(sizes([kernel(selected), ofRank(0, 1), ofRank(2), ofRank(3)])).toEqual([17, 10, 6, 1]);
    expect(ofRank(2).every((x) => rank(product(x, x)) === 2)).toBe(true);
  },
  "They decide the congruence"({ S, all, kernel, trace, product, inversesOf, state }) {
    const inverse = S.map((x) => inversesOf(x)[0]);
    for (const lookup of all) {
      const K = kernel(lookup);
      const agrees = (a, b) =>
        (lookup[a] === lookup[b]) ===
        (lookup[product(inverse[a], a)] === lookup[product(inverse[b], b)] &&
          K.includes(product(a, inverse[b])));
      expect(S.every((a) => S.every((b) => agrees(a, b)))).toBe(true);
    }
    expect(
      diagramOf(state)
        .nodes.slice(1, -1)
        .map(({ label }) => label.text),
    ).toEqual(
      all.slice(1, -1).map((lookup) => `|K|=${kernel(lookup).length}, |E/τ|=${trace(lookup).length}`),
    );
    expect(all).toHaveLength(7);
  },
  "Does this kernel fit this trace?"({ S, at, product, holds, all }) {
    const maps = { 1: [1, 2], s: [2, 1], e: [1, 0], f: [0, 2], a: [2, 0], b: [0, 1], 0: [0, 0] };
    const mapAt = (x) => Object.entries(maps).find(([name]) => at(name) === x)[1];
    for (const x of S)
      for (const y of S)
        expect(mapAt(product(x, y))).toEqual(mapAt(x).map((point) => mapAt(y)[point - 1] ?? 0));
    expect([holds(), product(product(at("s"), at("e")), at("s"))]).toEqual([false, at("f")]);
    expect(
      all.every((lookup) => lookup[at("1")] !== lookup[at("s")] || lookup[at("e")] === lookup[at("f")]),
    ).toBe(true);
  },
  "Start from the trace"({ S, selected, written, kernel, at }) {
    expect([written(selected), kernel(selected)]).toEqual(["1|s|efab0", S.filter((x) => x !== at("s"))]);
  },
  "All of them": ({ all, written }) =>
    expect(all.map(written)).toEqual(["1|s|e|f|a|b|0", "1|s|efab0", "1s|efab0", "1sefab0"]),
  "The greatest group image"({ S, E, all, selected, trace, kernel, written, product, at }) {
    const isGroupImage = (lookup) =>
      S.every((a) => S.every((b) => S.some((x) => lookup[product(a, x)] === lookup[b])));
    expect(all.map(isGroupImage)).toEqual(all.map((lookup) => trace(lookup).length === 1));
    expect(all.filter(isGroupImage).every((lookup) => slowContains(lookup, selected))).toBe(true);
    for (const a of S)
      for (const b of S)
        expect(selected[a] === selected[b]).toBe(E.some((x) => product(x, a) === product(x, b)));
    expect([written(selected), kernel(selected), E]).toEqual(["1e|gh", E, [at("1"), at("e")]]);
  },
  "The other extreme"({ S, E, all, chosen: [sigma, mu], trace, kernel, written }) {
    const separating = all.filter((lookup) => trace(lookup).length === E.length);
    expect(separating.at(-1)).toEqual(mu);
    expect(separating.every((lookup) => slowContains(mu, lookup))).toBe(true);
    const meet = meetOf([sigma, mu]);
    expect([written(mu), kernel(mu), kernel(meet), trace(meet), written(meet)]).toEqual([
      "1g|eh",
      S,
      kernel(sigma),
      trace(mu),
      "1|g|e|h",
    ]);
  },
};

/** Every word on a and b of up to five letters. */
const WORDS = range(63).map((k) =>
  (k + 1)
    .toString(2)
    .slice(1)
    .replace(/./g, (bit) => "ab"[bit]),
);
const endsInAb = (word) => word.endsWith("ab");
const saidIn = (state) => plainText(inspected(state).witness.flat());
const stateAfter = ({ definition }, word, start = "1") =>
  [...word].reduce((state, letter) => definition.text.match(`${state} ${letter} (\\d)`)[1], start);

/** Whether the selected congruence relates two words just when `fate` gives them the same value. */
const isKernelOf = ({ at, selected }, fate) => {
  const classes = WORDS.map((word) => selected[at(word || "1")]);
  const fates = WORDS.map((word) => String(fate(word)));
  return WORDS.every((_, k) => classes.indexOf(classes[k]) === fates.indexOf(fates[k]));
};

const AUTOMATA = {
  "An automaton"({ state }) {
    expect(WORDS.filter((word) => stateAfter(state, word) === "3")).toEqual(WORDS.filter(endsInAb));
    expect(state.definition.text).toMatch(/^start 1\naccept 3\n/);
  },
  "States that must stay apart": ({ state }) =>
    expect(saidIn(state)).toMatch(/States 2 and 1 stay apart.*Append b: ab is accepted, and b is not\.$/),
  "The minimal automaton"({ state }) {
    for (const letter of "ab") expect(stateAfter(state, letter, "2")).toBe(stateAfter(state, letter, "4"));
    expect(WORDS.map((word) => stateAfter(state, word))).not.toContain("5");
    expect(inspected(state).classes.value.parts[1].scene.nodes.map(({ label }) => label.text)).toEqual([
      "[ε]",
      "[a]",
      "[ab]",
    ]);
  },
  "Words as maps"({ S, state }) {
    const mapOf = (word) => [..."12345"].map((start) => stateAfter(state, word, start)).join("");
    expect([mapOf("ab"), distinct(WORDS.map(mapOf)).length, S.length]).toEqual(["33333", 7, 7]);
  },
  "Is acceptance enough?": ({ holds, state }) =>
    expect([holds(), state.guess, state.side]).toEqual([false, "ab", "right"]),
  "What the automaton remembers": (facts) =>
    expect(isKernelOf(facts, (word) => stateAfter(facts.state, word))).toBe(true),
  "The Myhill–Nerode theorem"(facts) {
    const { S, all, at, selected, classes, state } = facts;
    expect(isKernelOf(facts, (word) => WORDS.map((ending) => endsInAb(word + ending)))).toBe(true);
    const respecting = all.filter((lookup) =>
      S.every((x) => x === at("ab") || lookup[x] !== lookup[at("ab")]),
    );
    expect(respecting.every((lookup) => slowContains(selected, lookup))).toBe(true);
    expect(classes(selected)).toHaveLength(3);
    expect(saidIn(state)).toContain("Append b: ab is accepted, and bb is not.");
  },
  "Multiply on the left too"({ holds, state, at }, before) {
    const blocks = state.guess.split("|").map((block) => block.split(",").map(at));
    expect([holds(), blocks]).toEqual([false, before.classes(before.selected)]);
  },
  "The syntactic congruence"(facts) {
    const { at, selected, state } = facts;
    const fate = (word) =>
      WORDS.slice(0, 7).flatMap((s) => WORDS.slice(0, 7).map((w) => endsInAb(s + word + w)));
    expect(isKernelOf(facts, fate)).toBe(true);
    expect(distinct(["1", "b", "bb"].map((word) => selected[at(word)]))).toHaveLength(3);
    expect(saidIn(state)).toContain("Put a in front: ab is accepted, and abb is not.");
  },
  "The syntactic monoid"({ S, product, selected, state }, before) {
    expect(selected).toEqual(before.selected);
    expect(S.every((x) => selected[product(x, x)] === selected[product(product(x, x), x)])).toBe(true);
    expect(plainText(inspected(state).ofLanguage)).toContain("is aperiodic, so the language is star-free");
  },
  "A language that counts"({ all, classes, at, state }) {
    expect(all.map((lookup) => classes(lookup).length)).toEqual([4, 2, 1]);
    expect(classes(all[1])).toEqual([["1", "aa"].map(at), ["a", "aaa"].map(at)]);
    expect(
      range(5)
        .map((n) => stateAfter(state, "a".repeat(n)))
        .join(""),
    ).toBe("12341");
    expect(state.definition.text).toContain("accept 1 3");
  },
  "Counting needs a star"({ selected, state }, before) {
    expect(selected).toEqual(before.all[1]);
    expect(plainText(inspected(state).ofLanguage)).toMatch(
      /powers of a form a group of order 2.*not star-free/,
    );
  },
};

describe.each([CORRESPONDENCE, IDEALS, INVERSE, AUTOMATA].map((claims, index) => [index + 1, claims]))(
  "lesson %i",
  (number, claims) => {
    const work = builtInLesson(String(number));
    const { steps } = work.lesson;

    test("has its claims listed, and every step and formula can be shown", () => {
      expect(steps.map(({ title }) => title)).toEqual(Object.keys(claims));
      for (const { words, solution = [], figures } of handoutOf(work, true).steps) {
        expect(figures.length).toBeGreaterThan(0);
        expect(plainText(partsIn([...words, ...solution]))).not.toMatch(
          /cannot be built|left out|click|press/i,
        );
        expect(partsIn([...words, ...solution]).filter(({ kind }) => kind === "unread")).toEqual([]);
      }
    });

    test.each(Object.keys(claims).map((title, place) => [title, place]))("%s", (title, place) => {
      const claim = claims[title];
      claim(factsOf(steps[place]), claim.length > 1 && factsOf(steps[place - 1]));
    });

    test("is shared by its number until it is changed, and then whole", async () => {
      expect(await fragmentToShare(work)).toBe(`#lesson=${number}`);
      expect((await open(`https://a.invalid/index.html#lesson=${number}`)).choices[0].work).toEqual(work);
      const changed = { ...work, lesson: { ...work.lesson, steps: steps.slice(1) } };
      expect(await fragmentToShare(changed)).toBe(writeFragment(changed));
      expect(readFragment(writeFragment(changed))).toEqual(changed);
    });
  },
);

test.each(["0", "6", "one", ""])("there is no lesson %j", async (number) => {
  await expect(open(`#lesson=${number}`)).rejects.toThrow(/numbered from 1 to 5/);
});
