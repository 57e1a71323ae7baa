import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import { canonicalPartition } from "../congruences/partition.ts";
import { bipartition, star } from "../elements/bipartition.ts";
import { congruenceLattice } from "../lattices/lattice.ts";
import { family, sides, slowClosure, somePairs, within } from "../oracle.test-support.ts";
import { quotient } from "./constructions.ts";
import { generatedSemigroup } from "./generated.ts";
import { hasInvolution, respectsInvolution } from "./involution.ts";

const congruencesOf = (semigroup, side = "two-sided") => {
  const lattice = congruenceLattice(semigroup, side);
  return range(lattice.size).map((position) => lattice.congruence(position));
};
const respecting = (semigroup, side?) =>
  congruencesOf(semigroup, side).filter((congruence) => respectsInvolution(semigroup, congruence));

test("a congruence of diagrams respects the involution just when the reflection of each of its pairs is one too", () => {
  const diagrams = fc.array(fc.noBias(fc.nat(3)), { minLength: 4, maxLength: 4 }).map(bipartition);
  fc.assert(
    fc.property(fc.array(diagrams, { minLength: 1, maxLength: 3 }), sides, somePairs, (some, side, pairs) => {
      const semigroup = generatedSemigroup([...some, ...some.map(star)], "monoid");
      const lookup = slowClosure(semigroup, side, within(semigroup, pairs.slice(0, 1)));
      const reflected = range(semigroup.size).map(
        (x) => lookup[semigroup.indexOf(star(semigroup.element(x)))],
      );
      expect(hasInvolution(semigroup)).toBe(true);
      expect(respectsInvolution(semigroup, canonicalPartition(lookup))).toBe(
        String(canonicalPartition(reflected).lookup) === String(lookup),
      );
    }),
  );
});

test("the involution of P₃ swaps three congruences λ with three congruences ρ", () => {
  expect(respecting(family("PartitionMonoid", 3))).toHaveLength(16 - 6);
});

test("the left congruences of an inverse semigroup that respect inversion are the two-sided ones", () => {
  expect(respecting(family("SymmetricInverseMonoid", 2), "left")).toHaveLength(4);
});

test("an involution is found from the elements and the product", () => {
  expect(hasInvolution(family("TwistedPartitionMonoid", 2, 1))).toBe(true);
  expect(hasInvolution(family("FullTransformationMonoid", 3))).toBe(false);
  const leftZeros = [bipartition([0, 0, 1, 1]), bipartition([0, 1, 2, 2])];
  expect(hasInvolution(generatedSemigroup(leftZeros, "semigroup"))).toBe(false);
  const monoid = family("PartitionMonoid", 2);
  for (const congruence of congruencesOf(monoid))
    expect(hasInvolution(quotient(monoid, congruence))).toBe(respectsInvolution(monoid, congruence));
});
