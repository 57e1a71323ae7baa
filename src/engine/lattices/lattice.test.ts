import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range, totalOf } from "../arrays.ts";
import { joinPartitions, meetPartitions } from "../congruences/partition.ts";
import { listedSpace } from "../model/listed.ts";
import { coversOf, joinsOf } from "../model/listing.ts";
import { principalsOfPairs } from "../model/spaces.ts";
import {
  family,
  inFixedOrder,
  lookupsOf,
  semigroupsUpTo,
  sides,
  slowClosure,
  slowCongruences,
  slowCovers,
  slowPrincipals,
  somePairs,
  within,
} from "../oracle.test-support.ts";
import {
  congruencesOfAllPairs,
  congruencesOfPairs,
  irreduciblesAmong,
  joinIrreducibles,
} from "./irreducibles.ts";
import { congruenceLattice, restrictedLattice } from "./lattice.ts";
import { lowerCovers, upperCovers } from "./neighbours.ts";
import { orderBy } from "./poset.ts";
import { minimalCongruences, principalCongruences, principalsByCounting } from "./principal.ts";
import { searchCongruences } from "./search.ts";

const countUpTo = (semigroup, side, limit?) =>
  totalOf(searchCongruences(joinIrreducibles(semigroup, side), { limit }));
const cases = (size, congruences) =>
  fc
    .tuple(semigroupsUpTo(size), sides)
    .filter(([semigroup, side]) => countUpTo(semigroup, side, congruences) < congruences);
const listOf = (lattice) => range(lattice.size).map((position) => lattice.congruence(position));

describe("against brute force", () => {
  test("congruences, covers, principal and minimal ones", () => {
    fc.assert(
      fc.property(cases(16, 150), ([semigroup, side]) => {
        const expected = slowCongruences(semigroup, side);
        const covers = slowCovers(expected);
        const lattice = congruenceLattice(semigroup, side);
        expect(lookupsOf(listOf(lattice))).toEqual(expected);
        expect([...searchCongruences(joinIrreducibles(semigroup, side))]).toEqual(
          range(semigroup.size + 1).map(
            (k) => expected.filter((lookup) => new Set(lookup).size === k).length,
          ),
        );
        expect(coversOf(lattice)).toEqual(covers);
        expect(orderBy(lattice.size, (x, y) => lattice.isBelow(x, y)).covers).toEqual(covers);
        expect(lookupsOf(minimalCongruences(semigroup, side))).toEqual(
          covers.filter(([x]) => x === 0).map(([, y]) => expected[y]),
        );
        for (const principals of [principalCongruences(semigroup, side), principalsByCounting(lattice)]) {
          expect(lookupsOf(principals)).toEqual(slowPrincipals(semigroup, side));
          expect(principals.map(({ pair }) => slowClosure(semigroup, side, [pair]))).toEqual(
            lookupsOf(principals),
          );
        }
      }),
      { numRuns: 250 },
    );
  });

  test("the short cuts agree with closing every pair, on larger semigroups", () => {
    fc.assert(
      fc.property(semigroupsUpTo(90), sides, (semigroup, side) => {
        const plain = congruencesOfPairs(
          semigroup,
          side,
          range(semigroup.size).flatMap((x) => range(x).map((y) => [x, y])),
        );
        expect(lookupsOf(congruencesOfAllPairs(semigroup, side)).join(";")).toBe(lookupsOf(plain).join(";"));
        const { merges, lower } = irreduciblesAmong(semigroup.size, plain);
        expect(joinIrreducibles(semigroup, side)).toMatchObject({ merges, lower });
      }),
      { numRuns: 200 },
    );
  });

  test("covers found without the list", () => {
    fc.assert(
      fc.property(cases(30, 600), fc.noBias(fc.nat()), ([semigroup, side], choice) => {
        const lattice = congruenceLattice(semigroup, side);
        const position = choice % lattice.size;
        const positions = (congruences) => congruences.map((congruence) => lattice.indexOf(congruence));
        const below = lowerCovers(lattice.congruence(position));
        expect(positions(upperCovers(lattice.congruence(position)))).toEqual(lattice.upperCovers(position));
        expect(positions(below.covers)).toEqual(
          coversOf(lattice)
            .filter(([, y]) => y === position)
            .map(([x]) => x),
        );
        expect(below.complete).toBe(true);
      }),
    );
  });

  test("meets and joins by position", () => {
    fc.assert(
      fc.property(cases(30, 600), somePairs, ([semigroup, side], pairs) => {
        const lattice = congruenceLattice(semigroup, side);
        for (const [x, y] of within(lattice, pairs)) {
          expect(lattice.join(x, y)).toBe(
            lattice.indexOf(joinPartitions(lattice.congruence(x), lattice.congruence(y))),
          );
          expect(lattice.meet(x, y)).toBe(
            lattice.indexOf(meetPartitions(lattice.congruence(x), lattice.congruence(y))),
          );
        }
      }),
    );
  });

  test("a restriction gives the joins of its pairs' congruences", () => {
    fc.assert(
      fc.property(semigroupsUpTo(30), sides, somePairs, (semigroup, side, raw) => {
        const pairs = within(semigroup, raw);
        const subsets = range(2 ** pairs.length).map((mask) => pairs.filter((_, k) => mask & (1 << k)));
        const expected = inFixedOrder(subsets.map((subset) => slowClosure(semigroup, side, subset)));
        expect(lookupsOf(listOf(restrictedLattice(semigroup, side, pairs)))).toEqual(expected);
        const joins = joinsOf(
          principalsOfPairs(
            listedSpace({ recipe: { kind: "table" }, listed: () => semigroup }, side),
            pairs.map((pair) => pair.map(semigroup.element)),
          ),
        );
        expect(lookupsOf(joins.map((congruence) => congruence.partition()))).toEqual(expected.slice(1));
      }),
    );
  });
});

test("shares add up to the whole, however many there are", () => {
  fc.assert(
    fc.property(cases(40, 100_000), fc.integer({ min: 1, max: 7 }), ([semigroup, side], of) => {
      const irreducibles = joinIrreducibles(semigroup, side);
      const shares = range(of).map((index) => searchCongruences(irreducibles, { share: { index, of } }));
      const whole = searchCongruences(irreducibles);
      expect(whole.map((_, classCount) => totalOf(shares.map((share) => share[classCount])))).toEqual(whole);
    }),
  );
});

test("counting tails by bits agrees with visiting each congruence, however many candidates there are", () => {
  const agree = (irreducibles) => {
    expect(searchCongruences(irreducibles)).toEqual(searchCongruences(irreducibles, { visit() {} }));
  };
  fc.assert(fc.property(cases(60, 100_000), ([semigroup, side]) => agree(joinIrreducibles(semigroup, side))));
  const partitions = joinIrreducibles(family("LeftZeroSemigroup", 10), "left");
  for (const count of range(45)) agree({ ...partitions, count });
});

test("a list can be cut short", () => {
  const semigroup = family("LeftZeroSemigroup", 9);
  expect(totalOf(searchCongruences(joinIrreducibles(semigroup, "left"), { limit: 100 }))).toBe(100);
});

test.each([
  ["FullTransformationMonoid", 3, "right", 287],
  ["FullTransformationMonoid", 4, "left", 120_121],
  ["FullTransformationMonoid", 5, "two-sided", 14],
  ["PartialTransformationMonoid", 3, "right", 92_703],
  ["PartialTransformationMonoid", 3, "left", 371],
  ["SymmetricInverseMonoid", 4, "right", 195_709],
  ["OrderEndomorphisms", 5, "right", 37_951],
  ["CatalanMonoid", 4, "right", 575],
  ["CatalanMonoid", 5, "two-sided", 65_858],
  ["PartitionMonoid", 4, "two-sided", 20],
  ["BrauerMonoid", 4, "left", 103_406],
  ["JonesMonoid", 7, "two-sided", 7],
  ["MotzkinMonoid", 4, "two-sided", 11],
  ["SymmetricGroup", 5, "right", 156],
  ["LeftZeroSemigroup", 8, "two-sided", 4140],
])("%s(%i) has its published number of %s congruences", (name, degree, side, count) => {
  expect(countUpTo(family(name, degree), side)).toBe(count);
});
