import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../../../diagram/sentence.ts";
import { newWork } from "../../../document/schema.ts";
import { range } from "../../../engine/arrays.ts";
import {
  canonical,
  sides,
  slowClosure,
  slowCongruences,
  slowContains,
} from "../../../engine/oracle.test-support.ts";
import { settingOf } from "../../congruences/setting.ts";
import { wholeOf } from "../../congruences/whole.ts";
import { subjectOf } from "../../semigroup/subject.ts";
import { definitions, family } from "../../works.test-support.ts";
import { residues } from "../built-in/steps.ts";
import { judge, pose, solutionOf } from "./exercise.ts";

const semigroupOf = (definition) => subjectOf(definition).semigroup;
const small = definitions.filter((definition) => semigroupOf(definition).size <= 6);
const numbers = fc.array(fc.noBias(fc.nat(999)), { minLength: 6, maxLength: 6 });
const RUNS = { numRuns: 40 };

const taskOf = (asks, fields, found = []) => ({ asks, state: newWork(fields), found });
const posed = (task, isHinted = false) => pose({ ...task, classView: "table", isHinted });

/** A partition as a student would type it. */
const typed = (lookup) =>
  [...new Set(lookup)]
    .map((label) => lookup.flatMap((own, x) => (own === label ? [`#${x + 1}`] : [])).join(", "))
    .join(" | ");
const partition = (guess) => ({ kind: "partition", guess, restTogether: false });

test("just the true verdict on a partition solves it, and just the products that break it", () => {
  fc.assert(
    fc.property(small, sides, numbers, (definition, side, labels) => {
      const semigroup = semigroupOf(definition);
      const { size, product } = semigroup;
      const lookup = canonical(labels.slice(0, size).map((label) => label % 2));
      const task = taskOf("congruence", { definition, side, guess: typed(lookup) });
      const holds = slowCongruences(semigroup, side).some((other) => other.join() === lookup.join());
      expect(judge(task, { kind: "yes" }).outcome).toBe(holds ? "solved" : "wrong");
      const [a, b] = labels.map((label) => label % size);
      for (const [c, d] of range(size).flatMap((x) => range(size).map((y) => [x, y]))) {
        const isForced =
          lookup[a] === lookup[c] &&
          lookup[b] === lookup[d] &&
          { left: a === c, right: b === d, "two-sided": true }[side];
        const breaks = isForced && lookup[product(a, b)] !== lookup[product(c, d)];
        expect(judge(task, { kind: "products", factors: [a, b, c, d] }).outcome).toBe(
          breaks ? "solved" : "wrong",
        );
      }
    }),
    RUNS,
  );
});

test("just the closure of the pairs is taken for it", () => {
  fc.assert(
    fc.property(small, sides, numbers, (definition, side, labels) => {
      const semigroup = semigroupOf(definition);
      const pair = labels.slice(0, 2).map((label) => label % semigroup.size);
      const task = taskOf("generated", { definition, side, pairs: [pair.map((x) => `#${x + 1}`)] });
      const closure = slowClosure(semigroup, side, [pair]).join();
      for (const lookup of [
        canonical(labels.slice(0, semigroup.size).map((label) => label % 3)),
        ...slowCongruences(semigroup, side).slice(-25),
      ])
        expect(judge(task, partition(typed(lookup))).outcome).toBe(
          lookup.join() === closure ? "solved" : "wrong",
        );
    }),
    RUNS,
  );
});

const withSmallLattice = fc
  .tuple(small, sides)
  .filter(([definition, side]) => slowCongruences(semigroupOf(definition), side).length <= 12);

test("the lattice fills in with what is found and no more, and the last one solves it", () => {
  fc.assert(
    fc.property(withSmallLattice, ([definition, side]) => {
      const all = slowCongruences(semigroupOf(definition), side);
      const found = [];
      for (const lookup of all.toReversed()) {
        const task = taskOf("all", { definition, side }, [...found]);
        const { tally, lattice } = posed(task);
        expect(tally).toEqual({ found: found.length, total: all.length });
        expect(lattice.keys.toSorted()).toEqual(found.toSorted());
        const { outcome, key } = judge(task, partition(typed(lookup)));
        expect(outcome).toBe(found.push(key) === all.length ? "solved" : "found");
        expect(judge({ ...task, found }, partition(typed(lookup))).outcome).toBe("repeated");
      }
    }),
    { numRuns: 15 },
  );
});

test("just the meet, or the join, is taken for it, and nothing posed tells which is asked", () => {
  fc.assert(
    fc.property(withSmallLattice, numbers, ([definition, side], [first, second]) => {
      const { members } = wholeOf(settingOf(newWork({ definition, side })), 40);
      const lookupOf = (member) => [...member.partition().lookup];
      const given = [first, second].map((number) => members[number % members.length]);
      const fields = {
        definition,
        side,
        tool: "compare",
        marks: ["ideal"],
        selection: given.map((member) => member.key()),
      };
      for (const asks of ["meet", "join"]) {
        const isWithin = (inner, outer) =>
          asks === "meet"
            ? slowContains(lookupOf(outer), lookupOf(inner))
            : slowContains(lookupOf(inner), lookupOf(outer));
        const bounds = members.filter((member) => given.every((other) => isWithin(member, other)));
        const answer = bounds.find((member) => bounds.every((other) => isWithin(other, member)));
        for (const member of members)
          expect(judge(taskOf(asks, fields), { kind: "node", key: member.key() }).outcome).toBe(
            member === answer ? "solved" : "wrong",
          );
      }
      expect({ ...posed(taskOf("meet", fields)), question: [] }).toEqual({
        ...posed(taskOf("join", fields)),
        question: [],
      });
    }),
    { numRuns: 15 },
  );
});

test("any congruence with an isomorphic quotient is right", () => {
  const fields = { definition: residues(6), guess: "0, 2, 4 | 1, 3, 5", pairs: [["1", "3"]], labels: "name" };
  const { members } = wholeOf(settingOf(newWork(fields)), 40);
  const right = members.filter(
    (member) => judge(taskOf("quotient", fields), { kind: "node", key: member.key() }).outcome === "solved",
  );
  // A semigroup with a zero and an identity has one quotient of order 2, up to isomorphism.
  expect(right).toEqual(members.filter((member) => member.classCount() === 2));
  expect(right).toHaveLength(3);
});

test("what is posed does not depend on the answer", () => {
  const definition = residues(6);
  const unsaid = (asks, fields) => ({
    ...posed(taskOf(asks, { definition, ...fields })),
    question: [],
    quotient: undefined,
  });
  expect(unsaid("congruence", { guess: "1, 5 | 2, 4" })).toEqual(unsaid("congruence", { guess: "1, 2" }));
  for (const asks of ["generated", "quotient"])
    expect(unsaid(asks, { pairs: [["1", "5"]] })).toEqual(unsaid(asks, { pairs: [["0", "3"]] }));
});

test("a wrong attempt is told why", () => {
  const task = taskOf("generated", { definition: residues(6), pairs: [["1", "5"]] });
  const told = (guess) => plainText(judge(task, partition(guess)).reason);
  expect(told("1, 5")).toBe(
    "This is not a congruence: 1 ~ 5, but 1 · 2 = 2 and 5 · 2 = 4 lie in different classes.",
  );
  expect(told("2, 4")).toBe("This is a congruence, but it does not contain 1 ~ 5.");
  expect(told("1, 5 | 2, 4 | 0, 3")).toMatch(/a smaller one does too: nothing forces 0 ~ 3\.$/);
  expect(() => told("1, 7")).toThrow(/^Class 1/);
  expect(plainText(solutionOf(task).solution)).toBe(
    "The congruence has the classes {0}, {1, 5}, {2, 4} and {3}.",
  );
  expect(posed(task).hint).toBeUndefined();
  expect(plainText(posed(task, true).hint)).toMatch(/To begin, multiply 1 ~ 5 by 2 on the right\.$/);
});

test.each([
  ["congruence", {}, /Type one in the Test tool/],
  ["generated", {}, /Add one under Pairs/],
  ["generated", { pairs: [["1", "9"]] }, /^Pair 1: Second element/],
  ["meet", {}, /Select two/],
  ["quotient", { side: "left" }, /two-sided/],
  ["quotient", { definition: family("FullTransformationMonoid", 3) }, /at most 12 elements/],
  ["all", { definition: family("LeftZeroSemigroup", 5) }, /at most 40 congruences/],
  ["all", { definition: { kind: "presentation", text: "bc = 1" } }, /at most 260 elements/],
])("%s on %j says why it cannot be set", (asks, fields, message) => {
  expect(() => posed(taskOf(asks, { definition: residues(6), ...fields }))).toThrow(message);
});
