import fc from "fast-check";
import { expect, test } from "vitest";
import { algebraOf, isAlgebra } from "../algebras/algebra.ts";
import { productAlgebra } from "../algebras/build.ts";
import { familyMember } from "../algebras/families.ts";
import {
  onPoints,
  randomAlgebras,
  slowCongruences as slowOfAlgebra,
} from "../algebras/oracle.test-support.ts";
import { range } from "../arrays.ts";
import { atomsAmong, joinIrreducibles } from "../lattices/irreducibles.ts";
import {
  canonical,
  family,
  lookupsOf,
  semigroupsUpTo,
  slowCongruences,
  slowContains,
  slowCovers,
} from "../oracle.test-support.ts";
import { directFactors } from "./direct.ts";
import { permutability } from "./permuting.ts";
import { subdirectFactors } from "./subdirect.ts";

const member = (name, ...values) => algebraOf(familyMember(name, values));
const irreduciblesOf = (carrier) => joinIrreducibles(carrier, "two-sided");
const sizes = (partitions) => partitions.map(({ classCount }) => classCount);

/** Few random algebras are products, so some are made as products. */
const products = fc
  .tuple(fc.constantFrom(2, 3), fc.array(fc.noBias(fc.nat(5)), { minLength: 13, maxLength: 13 }))
  .map(([size, entries]) => {
    const factor = (n, from) =>
      onPoints(n, [
        { name: "f", arity: 2, table: Int32Array.from(range(n * n), (k) => entries[from + k] % n) },
      ]);
    return productAlgebra([factor(2, 0), factor(size, 4)]);
  });

const cases = fc
  .oneof(randomAlgebras, products, semigroupsUpTo(8))
  .map((carrier) => ({
    carrier,
    all: isAlgebra(carrier) ? slowOfAlgebra(carrier) : slowCongruences(carrier, "two-sided"),
  }))
  .filter(({ all }) => all.length <= 60);

const meetOf = (size, lookups) => {
  const tuples = range(size).map((x) => lookups.map((lookup) => lookup[x]).join());
  return canonical(tuples.map((tuple) => tuples.indexOf(tuple)));
};
const isComposed = (first, second, a, c) =>
  first.some((label, b) => label === first[a] && second[b] === second[c]);
const everyPair = (size, holds) => range(size).every((a) => range(size).every((c) => holds(a, c)));

test("a subdirect decomposition has meet-irreducible factors, meets in Δ, and needs each factor", () => {
  fc.assert(
    fc.property(cases, ({ carrier, all }) => {
      const { size } = carrier;
      const covers = slowCovers(all);
      const above = (lookup) => covers.filter(([lower]) => String(all[lower]) === String(lookup));
      expect(atomsAmong(irreduciblesOf(carrier))).toHaveLength(above(range(size)).length);
      const factors = lookupsOf(subdirectFactors(irreduciblesOf(carrier)));
      expect(meetOf(size, factors)).toEqual(range(size));
      for (const [place, factor] of factors.entries()) {
        expect(above(factor)).toHaveLength(1);
        expect(meetOf(size, factors.toSpliced(place, 1))).not.toEqual(range(size));
      }
    }),
  );
});

test("a direct decomposition is a bijection, and no factor has factor congruences", () => {
  fc.assert(
    fc.property(cases, ({ carrier, all }) => {
      const { size } = carrier;
      const { factors, isComplete } = directFactors(irreduciblesOf(carrier));
      expect(isComplete).toBe(true);
      expect(meetOf(size, lookupsOf(factors))).toEqual(range(size));
      expect(sizes(factors).reduce((product, count) => product * count)).toBe(size);
      for (const factor of lookupsOf(factors)) {
        expect(all).toContainEqual(factor);
        const above = all.filter((other) => slowContains(other, factor) && !slowContains(factor, other));
        const splits = (first, second) =>
          String(meetOf(size, [first, second])) === String(factor) &&
          everyPair(size, (a, c) => isComposed(first, second, a, c));
        expect(above.some((first) => above.some((second) => splits(first, second)))).toBe(false);
      }
    }),
  );
});

test("congruences permute just when every two do, and a witness is a pair of one composite only", () => {
  fc.assert(
    fc.property(cases, ({ carrier, all }) => {
      const permute = (first, second) =>
        everyPair(
          carrier.size,
          (a, c) => isComposed(first, second, a, c) === isComposed(second, first, a, c),
        );
      const found = permutability(carrier);
      if (all.every((first) => all.every((second) => permute(first, second))))
        return void expect(found).toBe("all");
      const [[first, second], [a, b, c]] = [lookupsOf(found.congruences), found.path];
      expect(all).toEqual(expect.arrayContaining([first, second]));
      expect([first[a], second[b]]).toEqual([first[b], second[c]]);
      expect(isComposed(second, first, a, c)).toBe(false);
    }),
  );
});

test.each([
  ["ℤ₁₂", member("IntegersModulo", 12), [4, 3], [4, 3], true],
  ["ℤ₃₆₀", member("IntegersModulo", 360), [9, 8, 5], [9, 8, 5], true],
  ["N₅", member("Pentagon"), [5], [5], true],
  ["a chain of 4", member("Chain", 4), [2, 2, 2], [4], false],
  ["the divisors of 12", member("DivisorLattice", 12), [2, 2, 2], [3, 2], false],
  ["the subsets of 4 points", member("BooleanLattice", 4), [2, 2, 2, 2], [2, 2, 2, 2], true],
  ["T₃", family("FullTransformationMonoid", 3), [27], [27], true],
])("%s has its known factors", (_, carrier, subdirect, direct, permutes) => {
  expect(sizes(subdirectFactors(irreduciblesOf(carrier)))).toEqual(subdirect);
  expect(sizes(directFactors(irreduciblesOf(carrier)).factors)).toEqual(direct);
  expect(permutability(carrier) === "all").toBe(permutes);
});

test("a search that reaches its limit says so", () => {
  expect(directFactors(irreduciblesOf(member("Chain", 12)), 100).isComplete).toBe(false);
  expect(permutability(member("BooleanLattice", 4), 20)).toBe("not decided");
});
