import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../../diagram/sentence.ts";
import { newWork } from "../../document/schema.ts";
import { valueAt } from "../../engine/algebras/algebra.ts";
import { isRespected, slowCongruences } from "../../engine/algebras/oracle.test-support.ts";
import { canonical } from "../../engine/oracle.test-support.ts";
import { algebraFamily, randomAlgebraDefinitions, typedPartition } from "../algebras.test-support.ts";
import { subjectOf } from "../semigroup/subject.ts";
import { inspected } from "../works.test-support.ts";
import { comparisonSentences, mergeSentence, rulingSentences, whySentences } from "./answers.ts";
import { applied, operandOf } from "./expressions.ts";

const numbers = fc.array(fc.noBias(fc.nat(999)), { minLength: 6, maxLength: 6 });

/** A random algebra with two pairs of its elements, and the least congruence with the first pair by brute force. */
const cases = fc.tuple(randomAlgebraDefinitions, numbers).map(([definition, picks]) => {
  const { algebra } = subjectOf(definition);
  const [a, b, c, d] = picks.map((pick) => pick % algebra.size);
  const at = ({ element }) => algebra.indexOf(element);
  const apply = (x, { operation, position, others }) =>
    valueAt(
      algebra.size,
      algebra.operations.find(({ name }) => name === operation),
      others.map(at).toSpliced(position, 0, x),
    );
  const [pair, question] = [
    [a, b],
    [c, d],
  ].map((some) => some.map((x) => algebra.names[x]));
  const generated = slowCongruences(algebra).find((lookup) => lookup[a] === lookup[b]);
  const work = newWork({ definition, pairs: [pair], question });
  return { algebra, work, at, apply, generated, picks, pair: [a, b], asked: [c, d] };
});

test("Why? joins related elements by translations of the pair, and shows what others would force", () => {
  fc.assert(
    fc.property(cases, ({ work, at, apply, generated, pair, asked }) => {
      const { kind, chain, forced } = inspected({ ...work, tool: "why" }).answer.value;
      expect(kind).toBe(generated[asked[0]] === generated[asked[1]] ? "related" : "apart");
      for (const step of chain ?? forced) {
        expect(step.pair.map(at).toSorted()).toEqual((chain ? pair : asked).toSorted());
        const images = step.pair.map((member) => step.translations.reduce(apply, at(member)));
        expect(images).toEqual([step.from, step.to].map(at));
      }
      if (chain)
        expect([asked[0], ...chain.map(({ to }) => at(to))]).toEqual([
          ...chain.map(({ from }) => at(from)),
          asked[1],
        ]);
    }),
  );
});

test("Watch merges two classes at each step, for a true reason, and ends at the congruence", () => {
  fc.assert(
    fc.property(cases, ({ algebra, work, at, apply, generated }) => {
      const stepCount = algebra.size - new Set(generated).size;
      for (let step = 1; step <= stepCount; step++) {
        const { merge, ...watched } = inspected({ ...work, tool: "watch", step }).watched.value;
        expect(watched).toMatchObject({ stepCount, classCount: algebra.size - step });
        const [x, y] = merge.pair.map(at);
        expect(generated[x]).toBe(generated[y]);
        const { pair, translation } = merge.source ?? {};
        expect(pair?.map((member) => apply(at(member), translation))).toEqual(step > 1 ? [x, y] : undefined);
      }
    }),
    { numRuns: 40 },
  );
});

test("Test finds a failure just in a partition that is no congruence, and each failure is true", () => {
  fc.assert(
    fc.property(cases, ({ algebra, work, at, apply, picks }) => {
      const lookup = canonical(picks.slice(0, algebra.size).map((pick) => pick % Math.min(3, algebra.size)));
      const { failures } = inspected({ ...work, tool: "test", guess: typedPartition(lookup) }).verdict.value;
      expect(failures.length === 0).toBe(isRespected(algebra, lookup));
      for (const { pair, translation, products } of failures) {
        const [[x, y], [u, v]] = [pair.map(at), products.map(at)];
        expect([apply(x, translation), apply(y, translation)]).toEqual([u, v]);
        expect([lookup[x] === lookup[y], lookup[u] === lookup[v]]).toEqual([true, false]);
      }
    }),
  );
});

test("the tools speak of a lattice's own operations", () => {
  // A side that is left over from a semigroup has no effect.
  const work = newWork({ definition: algebraFamily("Pentagon"), pairs: [["0", "b"]], side: "left" });
  const { answer } = inspected({ ...work, tool: "why", question: ["a", "c"] });
  expect(whySentences(answer.value).steps.map(plainText)).toEqual(["a = (0 ∨ a) ∧ c ~ (b ∨ a) ∧ c = c"]);
  expect(plainText(mergeSentence(inspected({ ...work, tool: "watch", step: 2 }).watched.value))).toBe(
    "Apply the translation x ↦ x ∨ a to 0 ~ b to get a ~ 1. Their two classes merge into one class of 2 elements.",
  );
  const { verdict } = inspected({ ...work, tool: "test", guess: "0, a" });
  expect(rulingSentences(verdict.value, "left").map(plainText)).toEqual([
    "This is not a congruence: 0 ~ a, but 0 ∨ b is not related to a ∨ b.",
    "0 ∨ b = b and a ∨ b = 1 are in different classes.",
  ]);
  const { comparison } = inspected({ ...work, tool: "compare", selection: ["0-1", "0-2"] });
  expect(comparisonSentences(comparison, () => undefined).map(plainText)).toContain(
    "0 ~ a holds in α, but not in β.",
  );
});

test("a long composite is listed one translation at a time", () => {
  const cycle = Array.from({ length: 30 }, (_, x) => Math.min(30, x + 2));
  const definition = { kind: "unary", text: `f = [${cycle}]` };
  const { answer } = inspected(
    newWork({ definition, pairs: [["1", "2"]], tool: "why", question: ["25", "26"] }),
  );
  expect(plainText(whySentences(answer.value).steps[0])).toMatch(
    /^25 ~ 26 comes from 1 ~ 2 by applying in turn x ↦ f\(x\), .* and 4 more\.$/,
  );
});

test.each([
  ["+", ["x+1", "2"], "(x+1) + 2"],
  ["·", ["[1 0; 0 1]", "-1"], "[1 0; 0 1] · (-1)"],
  ["meet", ["a", "b"], "meet(a, b)"],
  ["¬", ["a"], "¬a"],
  ["*", ["a"], "a*"],
  ["+", ["a", "b", "c"], "+(a, b, c)"],
])("%s of %j is written %s", (operation, names, text) => {
  expect(
    applied(
      operation,
      names.map((name) => operandOf({ kind: "name", name })),
    ).text,
  ).toBe(text);
});
