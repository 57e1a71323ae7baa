import fc from "fast-check";
import { expect, test } from "vitest";
import { newWork } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { slowClosure, slowCongruences, slowContains } from "../../engine/oracle.test-support.ts";
import { writePairs } from "../../notation/members/lists.ts";
import { readMember } from "../../notation/members/members.ts";
import { settingOf } from "../congruences/setting.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { definitions, inspected, worksOn } from "../works.test-support.ts";

const RUNS = { numRuns: 150 };

function viewOf(work) {
  const { subject, space } = settingOf(work);
  const index = (text) => readMember(subject.recipe, text);
  const pairs = work.pairs.map((pair) => pair.map(index));
  return {
    semigroup: subject.semigroup,
    pairs,
    index,
    lookup: slowClosure(subject.semigroup, work.side, pairs),
    lookupOf: (key) => [...space.fromKey(key).partition().lookup],
    multiply: (...members) =>
      members
        .filter(Boolean)
        .map(({ text }) => index(text))
        .reduce((x, y) => subject.semigroup.product(x, y)),
  };
}

test("each step of a chain, and each forced pair, multiplies out as shown", () => {
  fc.assert(
    fc.property(worksOn(definitions), (work) => {
      const { semigroup, pairs, index, lookup, lookupOf, multiply } = viewOf(work);
      const [a, b] = work.question.map(index);
      const answer = inspected({ ...work, tool: "why" }).answer.value;
      expect(answer.kind).toBe(lookup[a] === lookup[b] ? "related" : "apart");
      const steps = answer.chain ?? answer.forced;
      for (const { from, to, before, after, pair } of steps) {
        expect([multiply(before, pair[0], after), multiply(before, pair[1], after)]).toEqual([
          multiply(from),
          multiply(to),
        ]);
        const used = pair.map((member) => multiply(member)).sort();
        expect((answer.chain ? pairs : [[a, b]]).map((given) => given.toSorted())).toContainEqual(used);
        expect(work.side === "right" ? before : work.side === "left" ? after : undefined).toBeUndefined();
      }
      if (answer.chain) {
        expect([a, ...steps.map(({ to }) => multiply(to))]).toEqual([
          ...steps.map(({ from }) => multiply(from)),
          b,
        ]);
        return;
      }
      for (const { from, to } of steps) expect(lookup[multiply(from)]).not.toBe(lookup[multiply(to)]);
      expect(lookupOf(answer.joined.key)).toEqual(slowClosure(semigroup, work.side, [...pairs, [a, b]]));
    }),
    RUNS,
  );
});

test("a chain between words rewrites by a relation anywhere, and by a pair only where its side allows", () => {
  const words = fc.stringMatching(/^[ab]{1,6}$/);
  let chains = 0;
  fc.assert(
    fc.property(fc.constantFrom("two-sided", "left", "right"), words, words, (side, u, v) => {
      const definition = { kind: "presentation", text: "monoid <a, b | aba = a>" };
      const pairs = [
        ["a^2", "a"],
        ["b^2", "1"],
      ];
      const answer = inspected(newWork({ definition, side, pairs, tool: "why", question: [u, v] })).answer
        .value;
      if (answer.kind === "apart") return;
      const spell = (member) => member?.element.word.map((letter) => "ab"[letter]).join("") ?? "";
      let word = u;
      for (const { before, pair, after, isRelation } of answer.chain) {
        expect(word).toBe(spell(before) + spell(pair[0]) + spell(after));
        expect(isRelation ? ["a,aba"] : ["a,aa", ",bb"]).toContain(pair.map(spell).sort().join());
        if (!isRelation && side !== "two-sided") expect(side === "right" ? before : after).toBeUndefined();
        word = spell(before) + spell(pair[1]) + spell(after);
        chains++;
      }
      expect(word).toBe(v);
    }),
    { numRuns: 60 },
  );
  expect(chains).toBeGreaterThan(20);
});

test("watching makes one true merge a step, and ends at the congruence", () => {
  fc.assert(
    fc.property(worksOn(definitions), (work) => {
      const { semigroup, lookup, lookupOf, multiply } = viewOf(work);
      const at = (step) => inspected({ ...work, tool: "watch", classView: "classes", step }).watched.value;
      const last = at(1e6);
      expect(lookupOf(last.reached)).toEqual(lookup);
      for (let step = 1; step <= last.stepCount; step++) {
        const { classCount, merge } = at(step);
        expect(classCount).toBe(semigroup.size - step);
        if (!merge.source) continue;
        const { pair, multiplier, side } = merge.source;
        expect(["two-sided", side]).toContain(work.side);
        expect(
          pair.map((x) => (side === "left" ? multiply(multiplier, x) : multiply(x, multiplier))),
        ).toEqual(merge.pair.map((x) => multiply(x)));
      }
    }),
    { numRuns: 60 },
  );
});

test("the verdict on a partition, its witnesses and its neighbours agree with the definitions", () => {
  fc.assert(
    fc.property(
      worksOn(definitions),
      fc.array(fc.nat(3), { minLength: 20, maxLength: 20 }),
      (work, colours) => {
        const { semigroup, lookupOf, multiply } = viewOf(work);
        const elements = range(semigroup.size);
        const labels = elements.map((x) => colours[x]);
        const guess = range(4)
          .map((colour) =>
            elements
              .filter((x) => labels[x] === colour)
              .map((x) => `#${x + 1}`)
              .join(" "),
          )
          .join(" | ");
        const verdict = inspected({ ...work, tool: "test", guess }).verdict.value;
        for (const side of ["left", "right"]) {
          const times = (x, s) => (side === "left" ? semigroup.product(s, x) : semigroup.product(x, s));
          const respects = (x, y) =>
            labels[x] !== labels[y] || elements.every((s) => labels[times(x, s)] === labels[times(y, s)]);
          expect(verdict.failures.filter((failure) => failure.side === side).length === 0).toBe(
            elements.every((x) => elements.every((y) => respects(x, y))),
          );
          for (const { pair, multiplier, products } of verdict.failures.filter(
            (failure) => failure.side === side,
          )) {
            const [x, y, p, q] = [...pair, ...products].map((member) => multiply(member));
            expect([labels[x], times(x, multiply(multiplier)), times(y, multiply(multiplier))]).toEqual([
              labels[y],
              p,
              q,
            ]);
            expect(labels[p]).not.toBe(labels[q]);
          }
        }
        expect(lookupOf(verdict.above.key)).toEqual(
          slowClosure(
            semigroup,
            work.side,
            elements.map((x) => [x, labels.indexOf(labels[x])]),
          ),
        );
        const below = lookupOf(verdict.below.key);
        for (const x of elements) {
          for (const y of range(x))
            expect(below[x] === below[y]).toBe(
              slowContains(labels, slowClosure(semigroup, work.side, [[x, y]])),
            );
        }
      },
    ),
    { numRuns: 40 },
  );
});

test("two congruences are compared with true witnesses, and have their meet and join", () => {
  fc.assert(
    fc.property(worksOn(definitions), (work) => {
      const { semigroup, pairs, index, lookupOf, multiply } = viewOf(work);
      const selection = [work.pairs, [work.question]].map(
        (given) => inspected({ ...work, pairs: given }).selected.value.key,
      );
      const { meet, join, witnesses } = inspected({ ...work, tool: "compare", selection }).comparison;
      const lookups = selection.map(lookupOf);
      expect(lookupOf(join.key)).toEqual(
        slowClosure(semigroup, work.side, [...pairs, work.question.map(index)]),
      );
      expect(meet.classCount).toBe(new Set(lookups[0].map((label, x) => `${label} ${lookups[1][x]}`)).size);
      witnesses.forEach((witness, own) => {
        expect(witness === undefined).toBe(slowContains(lookups[1 - own], lookups[own]));
        const relates = (lookup) => lookup[multiply(witness[0])] === lookup[multiply(witness[1])];
        if (witness) expect([relates(lookups[own]), relates(lookups[1 - own])]).toEqual([true, false]);
      });
    }),
    RUNS,
  );
});

test("the lattice of a quotient is the interval above its congruence", () => {
  fc.assert(
    fc.property(worksOn(definitions, ["two-sided"]), (work) => {
      const { semigroup, lookup } = viewOf(work);
      const { selected, universalKey } = inspected(work);
      const text = writePairs(selected.value.pairs.map((pair) => pair.map((member) => member.text)));
      const shape = ({ nodes, order }) => [nodes.map(({ classCount }) => classCount), order.covers.length];
      const interval = diagramOf({ ...work, interval: [selected.value.key, universalKey] });
      expect(
        shape(diagramOf(newWork({ definition: { kind: "quotient", base: work.definition, text } }))),
      ).toEqual(shape(interval));
      expect(interval.nodes).toHaveLength(
        slowCongruences(semigroup, "two-sided").filter((other) => slowContains(other, lookup)).length,
      );
    }),
    { numRuns: 30 },
  );
});

test.each(["bc|de", "b, c; d, e", "{b,c} {d,e}", "b c\nd e"])(
  "%j is a partition with two classes of two",
  (guess) => {
    const text = "* | a b c d e\na | a a a a a\nb | a b c a a\nc | a a a b c\nd | a d e a a\ne | a a a d e";
    const { blocks, right } = inspected(newWork({ definition: { kind: "table", text }, tool: "test", guess }))
      .verdict.value;
    expect(blocks).toEqual([
      ["b", "c"],
      ["d", "e"],
    ]);
    expect(right).not.toEqual([]);
  },
);
