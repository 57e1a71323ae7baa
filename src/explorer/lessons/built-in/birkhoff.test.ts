// Each claim of each step, checked from the operations alone.

import { expect, test } from "vitest";
import { plainText } from "../../../diagram/sentence.ts";
import { algebraOf, valueAt } from "../../../engine/algebras/algebra.ts";
import { quotientAlgebra } from "../../../engine/algebras/build.ts";
import { familyMember } from "../../../engine/algebras/families.ts";
import { areIsomorphicAlgebras } from "../../../engine/algebras/isomorphism.ts";
import { isRespected, slowCongruences } from "../../../engine/algebras/oracle.test-support.ts";
import { range } from "../../../engine/arrays.ts";
import { canonicalPartition } from "../../../engine/congruences/partition.ts";
import { slowContains, slowCovers } from "../../../engine/oracle.test-support.ts";
import { congruencesOf, selectedIn, settingOf } from "../../congruences/setting.ts";
import { diagramOf } from "../../diagram/diagram.ts";
import { whySentences } from "../../teaching/answers.ts";
import { inspected } from "../../works.test-support.ts";
import { builtInLesson } from "../built-in.ts";
import { judge, solutionOf } from "../exercises/exercise.ts";
import { partsIn } from "../lessons.test-support.ts";
import { withFiguresAs } from "../paper/figures.ts";
import { handoutOf } from "../paper/handout.ts";
import { fragmentToShare } from "../sharing.ts";

const work = builtInLesson("5");
const { steps } = work.lesson;

function factsOf({ state, exercise }) {
  const setting = settingOf(state);
  const { algebra } = setting.subject;
  const { size, names, operations } = algebra;
  const lookupOf = (congruence) => [...congruence.partition().lookup];
  const operation = (place) => (x, y) =>
    names[valueAt(size, operations[place], [names.indexOf(x), names.indexOf(y)])];
  return {
    state,
    algebra,
    task: exercise && { state, asks: exercise.asks, found: [] },
    all: () => slowCongruences(algebra),
    selected: lookupOf(selectedIn(setting, state).congruence),
    chosen: congruencesOf(setting, state.selection).map(lookupOf),
    meet: operation(0),
    join: operation(1),
    written: (lookup) =>
      [...new Set(lookup)].map((label) => names.filter((_, x) => lookup[x] === label).join("")).join("|"),
    isQuotient: (lookup, name, ...values) =>
      areIsomorphicAlgebras(
        quotientAlgebra(algebra, canonicalPartition(lookup)),
        algebraOf(familyMember(name, values)),
      ),
  };
}

const modulo = (n) => range(12).map((x) => x % n);
const tuplesOf = (lookups) =>
  new Set(lookups[0].map((_, x) => lookups.map((lookup) => lookup[x]).join())).size;
const upperCoverCount = (all, lookup) =>
  slowCovers(all).filter(([lower]) => String(all[lower]) === String(lookup)).length;

const CLAIMS = {
  "An algebra has several operations"({ algebra, selected }) {
    expect(algebra.operations.map(({ table }) => table[5 * 12 + 10])).toEqual([3, 2]);
    expect([selected, isRespected(algebra, selected)]).toEqual([modulo(3), true]);
  },
  "Close a pair in the ring": ({ selected }) => expect(selected).toEqual(modulo(4)),
  "The congruences of a ring are its ideals"({ algebra, selected, state }) {
    const classesOfZero = range(2 ** 11).map((set) => [
      0,
      ...range(11).flatMap((k) => (set & (1 << k) ? k + 1 : [])),
    ]);
    const cosets = classesOfZero.map((block) =>
      range(12).map((x) => Math.min(...block.map((y) => (x + y) % 12))),
    );
    const ideals = classesOfZero.filter(
      (block, k) =>
        String(range(12).filter((x) => cosets[k][x] === 0)) === String(block) &&
        isRespected(algebra, cosets[k]),
    );
    expect(ideals.map(({ length }) => length)).toEqual([1, 2, 3, 4, 6, 12]);
    const { nodes } = diagramOf(state);
    expect(nodes.map(({ label }) => label.text)).toEqual(["Δ", "(6)", "(4)", "(3)", "(2)", "∇"]);
    expect(selected).toEqual(modulo(4));
  },
  "Two congruences split the ring"({ chosen, isQuotient }) {
    expect([chosen, tuplesOf(chosen)]).toEqual([[modulo(3), modulo(4)], 12]);
    expect([3, 4].map((n) => isQuotient(modulo(n), "IntegersModulo", n))).toEqual([true, true]);
  },
  "A lattice is an algebra too"({ selected, written, meet, join }) {
    expect(written(selected)).toBe("0|ac|b|1");
    expect([meet("a", "b"), join("a", "b")]).toEqual([meet("c", "b"), join("c", "b")]);
  },
  "Test a partition of the pentagon"({ task, all, written, meet }) {
    expect(all().map(written)).not.toContain("0a|b1|c");
    expect([meet("b", "c"), meet("1", "c")]).toEqual(["0", "c"]);
    expect(judge(task, { kind: "products", operation: "∧", factors: [2, 3, 4, 3] }).outcome).toBe("solved");
  },
  "Why one pair forces another"({ state, meet, join }) {
    expect([join("0", "a"), join("b", "a"), meet("a", "c"), meet("1", "c")]).toEqual(["a", "1", "a", "c"]);
    expect(whySentences(inspected(state).answer.value).steps.map(plainText)).toEqual([
      "a = (0 ∨ a) ∧ c ~ (b ∨ a) ∧ c = c",
    ]);
  },
  "All the congruences of the pentagon"({ all, written, algebra: { names }, meet, join }) {
    expect(all().map(written)).toEqual(["0|a|b|c|1", "0|ac|b|1", "0ac|b1", "0b|ac1", "0abc1"]);
    const isBetween = (x, z, y) => meet(meet(x, y), z) === meet(x, y) && join(join(x, y), z) === join(x, y);
    for (const lookup of all())
      for (const [x, first] of names.entries())
        for (const second of names.filter((_, y) => lookup[y] === lookup[x]))
          expect(names.every((name, z) => !isBetween(first, name, second) || lookup[z] === lookup[x])).toBe(
            true,
          );
  },
  "The pentagon cannot be split"({ all, selected, written }) {
    expect(written(selected)).toBe("0|ac|b|1");
    expect(all().map((lookup) => slowContains(lookup, selected))).toEqual([false, true, true, true, true]);
  },
  "Close a pair in the diamond"({ selected, written, meet, join }) {
    expect([written(selected), join("a", "b"), join("a", "c"), meet("b", "c")]).toEqual([
      "0abc1",
      "1",
      "1",
      "0",
    ]);
  },
  "The diamond is simple": ({ all }) => expect(all()).toHaveLength(2),
  "A subdirect product"({ chosen, written }) {
    expect([...chosen.map(written), tuplesOf(chosen)]).toEqual(["01|2", "0|12", 3]);
  },
  "Find a pentagon among the quotients"({ all, algebra, selected, isQuotient, task }) {
    const ofFive = all().filter((lookup) => new Set(lookup).size === 5);
    expect([algebra.size, ofFive.length]).toEqual([6, 2]);
    expect(ofFive.filter((lookup) => isQuotient(lookup, "Pentagon"))).toEqual([selected]);
    const other = ofFive.find((lookup) => String(lookup) !== String(selected));
    expect(other[algebra.names.indexOf("a")]).toBe(other[algebra.names.indexOf("c")]);
    expect(plainText(solutionOf(task).solution)).not.toContain("The same");
  },
  "Birkhoff’s theorem"({ all, chosen: [alpha, beta], selected, written, isQuotient }) {
    expect([written(alpha), selected]).toEqual(["0|a|c|d1|b", beta]);
    expect([isQuotient(alpha, "Pentagon"), isQuotient(beta, "Chain", 2)]).toEqual([true, true]);
    expect([tuplesOf([alpha, beta]), upperCoverCount(all(), alpha), upperCoverCount(all(), beta)]).toEqual([
      6, 1, 1,
    ]);
    for (const x of range(6))
      for (const y of range(x)) {
        const apart = all().filter((lookup) => lookup[x] !== lookup[y]);
        expect(upperCoverCount(all(), apart.at(-1))).toBe(1);
      }
  },
};

test("the lesson has its claims listed, and every step and formula can be shown", async () => {
  expect(steps.map(({ title }) => title)).toEqual(Object.keys(CLAIMS));
  for (const { words, solution = [], figures } of handoutOf(work, true).steps) {
    const parts = partsIn([...words, ...solution]);
    expect(figures.length).toBeGreaterThan(0);
    expect(plainText(parts)).not.toMatch(/cannot be built|left out|click|press|semigroup/i);
    expect(parts.filter(({ kind }) => kind === "unread")).toEqual([]);
  }
  const slides = await withFiguresAs("svg", handoutOf(work, false), "slide");
  expect(slides.steps.filter(({ figures }) => figures.length === 0)).toEqual([]);
  expect(await fragmentToShare(work)).toBe("#lesson=5");
});

test.each(Object.keys(CLAIMS).map((title, place) => [title, place]))("%s", (title, place) => {
  CLAIMS[title](factsOf(steps[place]));
});
