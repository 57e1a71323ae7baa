import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../../../diagram/sentence.ts";
import { newWork } from "../../../document/schema.ts";
import { argumentsAt, valueAt } from "../../../engine/algebras/algebra.ts";
import { isRespected, slowCongruences } from "../../../engine/algebras/oracle.test-support.ts";
import { range } from "../../../engine/arrays.ts";
import { canonical } from "../../../engine/oracle.test-support.ts";
import { algebraFamily, randomAlgebraDefinitions, typedPartition } from "../../algebras.test-support.ts";
import { settingOf } from "../../congruences/setting.ts";
import { wholeOf } from "../../congruences/whole.ts";
import { subjectOf } from "../../semigroup/subject.ts";
import { questionOnPaper } from "../paper/questions.ts";
import { judge, pose, solutionOf } from "./exercise.ts";

const RUNS = { numRuns: 40 };
const numbers = fc.array(fc.noBias(fc.nat(999)), { minLength: 6, maxLength: 6 });
const algebras = randomAlgebraDefinitions.map((definition) => {
  const { algebra } = subjectOf(definition);
  return { definition, algebra, all: slowCongruences(algebra) };
});
const withFew = algebras.filter(({ algebra, all }) => algebra.operations.length > 0 && all.length <= 12);

const taskOf = (asks, fields, found = []) => ({ asks, state: newWork(fields), found });
const partition = (lookup) => ({ kind: "partition", guess: typedPartition(lookup), restTogether: false });
const outcome = (isRight) => (isRight ? "solved" : "wrong");
const pentagon = algebraFamily("Pentagon");

test("just the true verdict on a partition solves it, and just the arguments that break it", () => {
  fc.assert(
    fc.property(algebras, numbers, ({ definition, algebra }, picks) => {
      const { size } = algebra;
      const lookup = canonical(picks.slice(0, size).map((pick) => pick % Math.min(2, size)));
      const task = taskOf("congruence", { definition, guess: typedPartition(lookup) });
      expect(judge(task, { kind: "yes" }).outcome).toBe(outcome(isRespected(algebra, lookup)));
      for (const operation of algebra.operations.filter(({ arity }) => arity > 0)) {
        const { name, arity, table } = operation;
        const first = argumentsAt(size, arity, picks[5] % table.length);
        for (const second of range(Math.min(16, table.length)).map((cell) =>
          argumentsAt(size, arity, cell),
        )) {
          const breaks =
            first.every((x, k) => lookup[x] === lookup[second[k]]) &&
            lookup[valueAt(size, operation, first)] !== lookup[valueAt(size, operation, second)];
          const response = { kind: "products", operation: name, factors: [...first, ...second] };
          expect(judge(task, response).outcome).toBe(outcome(breaks));
        }
      }
    }),
    RUNS,
  );
});

test("just the closure of a pair is taken for it, and the last congruence to be found solves the search", () => {
  fc.assert(
    fc.property(withFew, numbers, ({ definition, algebra, all }, picks) => {
      const [a, b] = picks.map((pick) => pick % algebra.size);
      const task = taskOf("generated", { definition, pairs: [[algebra.names[a], algebra.names[b]]] });
      const closure = all.find((lookup) => lookup[a] === lookup[b]);
      const found = [];
      for (const lookup of all) {
        expect(judge(task, partition(lookup)).outcome).toBe(outcome(lookup === closure));
        const judged = judge(taskOf("all", { definition }, [...found]), partition(lookup));
        expect(judged.outcome).toBe(found.push(judged.key) === all.length ? "solved" : "found");
      }
    }),
    { numRuns: 20 },
  );
});

const arrangements = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, k) => arrangements(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));

/** Whether some renaming of the first congruence's classes gives the quotient by the second. */
const haveOneQuotient = ({ size, operations }, first, second) =>
  first.classCount === second.classCount &&
  arrangements(range(first.classCount)).some((renamed) =>
    operations.every((operation) =>
      operation.table.every((value, cell) => {
        const images = argumentsAt(size, operation.arity, cell).map((x) =>
          second.lookup.indexOf(renamed[first.lookup[x]]),
        );
        return renamed[first.lookup[value]] === second.lookup[valueAt(size, operation, images)];
      }),
    ),
  );

test("just the congruences with an isomorphic quotient are right", () => {
  fc.assert(
    fc.property(withFew, fc.noBias(fc.nat(99)), ({ definition, algebra }, pick) => {
      const { members } = wholeOf(settingOf(newWork({ definition })), 40);
      const chosen = members[pick % members.length];
      const task = taskOf("quotient", { definition, selection: [chosen.key()] });
      for (const member of members)
        expect(judge(task, { kind: "node", key: member.key() }).outcome).toBe(
          outcome(haveOneQuotient(algebra, member.partition(), chosen.partition())),
        );
    }),
    RUNS,
  );
});

test("the words are those of an algebra", () => {
  const task = taskOf("congruence", { definition: pentagon, guess: "0, a" });
  expect(plainText(solutionOf(task).solution)).toBe(
    "It is not a congruence: 0 ~ a, but 0 ∨ b = b and a ∨ b = 1 lie in different classes.",
  );
  expect(plainText(judge(task, { kind: "products", operation: "∧", factors: [0, 1, 1, 2] }).reason)).toBe(
    "The arguments a and b are not related, so the values do not have to be related.",
  );
  expect(() => judge(task, { kind: "products", operation: "∧", factors: [0, 1] })).toThrow(/not the kind/);
  const closing = taskOf("generated", { definition: pentagon, pairs: [["0", "b"]] });
  expect(plainText(pose({ ...closing, classView: "table", isHinted: true }).hint)).toMatch(
    /To begin, apply x ↦ x ∨ a to 0 ~ b\.$/,
  );
});

test.each(["congruence", "generated", "all", "meet", "join", "quotient"])(
  "%s is printed with the picture or the tables that the step shows",
  (asks) => {
    const fields = { definition: pentagon, guess: "0, a", pairs: [["0", "b"]], selection: ["0-1", "0-2"] };
    const last = (classView) => questionOnPaper(newWork({ ...fields, classView }), asks).figures.at(-1);
    expect([last("egg-box").title, last("table").kind]).toEqual([
      "Classes on the Hasse diagram",
      "operations",
    ]);
  },
);

test("an algebra that cannot be shown is refused", () => {
  const task = taskOf("all", { definition: algebraFamily("IntegersModulo", 50) });
  expect(() => pose({ ...task, classView: "table", isHinted: false })).toThrow(/tables or picture/);
});
