import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import { family, partialPermutationsOf, slowCongruences } from "../oracle.test-support.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import { generatedSemigroup } from "../semigroups/generated.ts";
import { idempotents, inverses } from "../semigroups/properties.ts";
import { congruenceOfInversePair, inversePairFault, inversePairOf } from "./inverse-kernel.ts";

const partitionsOf = ([first, ...rest]) =>
  first === undefined
    ? [[]]
    : partitionsOf(rest).flatMap((blocks) => [
        [[first], ...blocks],
        ...blocks.map((block, k) => blocks.with(k, [first, ...block])),
      ]);

function fullSubsemigroups(semigroup) {
  const close = (some) => [...greedyGenerators(some, semigroup.product).generated].sort((x, y) => x - y);
  const least = close(idempotents(semigroup));
  const found = new Map([[least.join(), least]]);
  for (const members of found.values()) {
    for (const a of range(semigroup.size)) {
      const larger = close([...members, a, inverses(semigroup)[a]]);
      if (!found.has(larger.join())) found.set(larger.join(), larger);
    }
  }
  return [...found.values()];
}

/** Tries every partition of the idempotents with every full inverse subsemigroup. */
function soundPairs(semigroup, isTried = () => true) {
  const kernels = fullSubsemigroups(semigroup);
  return partitionsOf(idempotents(semigroup))
    .filter(isTried)
    .flatMap((trace) => kernels.map((kernel) => ({ kernel, trace })))
    .filter((pair) => !inversePairFault(semigroup, pair, String));
}

const textOf = ({ kernel, trace }) =>
  `${kernel} ${trace
    .map((block) => block.toSorted().join())
    .sort()
    .join("|")}`;

test.each([
  [2, 10],
  [3, 274],
])("the pairs that pass in the symmetric inverse monoid of degree %i number %i", (degree, count) => {
  const semigroup = family("SymmetricInverseMonoid", degree);
  // Few of the partitions are congruences on the idempotents. The next test tries the others too.
  const isCongruence = (trace) =>
    trace.every((block) =>
      idempotents(semigroup).every((e) =>
        trace.some((image) => block.every((f) => image.includes(semigroup.product(e, f)))),
      ),
    );
  expect(soundPairs(semigroup, isCongruence)).toHaveLength(count);
});

test("the pairs that pass are just those of the one-sided congruences, and each gives its own back", () => {
  const semigroups = fc
    .array(partialPermutationsOf(3), { minLength: 1, maxLength: 2 })
    .map((generators) => generatedSemigroup(generators, "inverse semigroup"))
    .filter((semigroup) => semigroup.size <= 16 && idempotents(semigroup).length <= 6);
  fc.assert(
    fc.property(semigroups, fc.constantFrom("left", "right"), (semigroup, side) => {
      const pairs = soundPairs(semigroup);
      const congruences = pairs.map((pair) => congruenceOfInversePair(semigroup, pair, side));
      expect(congruences.map(({ lookup }) => lookup.join()).sort()).toEqual(
        slowCongruences(semigroup, side).map(String).sort(),
      );
      expect(congruences.map(inversePairOf).map(textOf)).toEqual(pairs.map(textOf));
    }),
    { numRuns: 40 },
  );
});
