import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { range } from "../arrays.ts";
import { canonicalPartition } from "../congruences/partition.ts";
import { family, inFixedOrder, semigroupsUpTo, sides, slowClosure } from "../oracle.test-support.ts";
import { watchProgress } from "../progress.ts";
import { directProduct } from "../semigroups/constructions.ts";
import { tableSemigroup } from "../semigroups/table.ts";
import { irreduciblesAmong, joinIrreducibles } from "./irreducibles.ts";
import { FOR_ALL_PRINCIPALS, pairCongruences } from "./pair-congruences.ts";
import { allPairs } from "./pair-table.ts";
import { rootedPairs } from "./rooted-pairs.ts";

const AT_ONCE = { held: 0, longClosures: 0 };

const withLongCycles = fc
  .tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 4, max: 7 }), semigroupsUpTo(3))
  .map(([index, period, other]) => directProduct([family("MonogenicSemigroup", index, period), other]));

afterEach(() => watchProgress(undefined));

test("splitting pairs and taking powers leave the irreducibles as brute force finds them", () => {
  fc.assert(
    fc.property(fc.oneof(semigroupsUpTo(16), withLongCycles), sides, (semigroup, side) => {
      const { size } = semigroup;
      const irreduciblesOf = (table, patience) =>
        irreduciblesAmong(size, pairCongruences(semigroup, side, table, patience));
      const closures = range(size).map((y) => range(y).map((x) => slowClosure(semigroup, side, [[x, y]])));
      const principals = inFixedOrder(closures.flat()).map((lookup) => {
        const pairs = range(size).flatMap((y) => range(y).map((x) => [x, y]));
        const generates = ([x, y]) => closures[y][x].join() === lookup.join();
        return { ...canonicalPartition(lookup), pair: pairs.find(generates) };
      });
      const { merges, lower, second } = irreduciblesAmong(size, principals);
      const ofAll = irreduciblesOf(allPairs(semigroup), AT_ONCE);
      expect(ofAll).toMatchObject({ merges, lower, second });
      expect(ofAll).toEqual(irreduciblesOf(allPairs(semigroup), FOR_ALL_PRINCIPALS));
      for (const smallIdeal of side === "two-sided" ? [0, Infinity] : [])
        expect(irreduciblesOf(rootedPairs(semigroup, smallIdeal), AT_ONCE)).toMatchObject({ merges, lower });
    }),
    { numRuns: 50 },
  );
});

test("a long chain has an irreducible for each link, in whatever order its table lists the elements", () => {
  const heights = range(150).map((x) => (x * 77) % 150);
  const rows = heights.map((one, x) => heights.map((other, y) => (one < other ? x : y)));
  const { first, second } = joinIrreducibles(
    tableSemigroup({ names: heights.map(String), rows }),
    "two-sided",
  );
  expect(Array.from(first, (x, j) => Math.abs(heights[x] - heights[second[j]]))).toEqual(Array(149).fill(1));
});

test("a long cycle has an irreducible for each prime power that divides its length", () => {
  expect(joinIrreducibles(family("MonogenicSemigroup", 1, 3600), "two-sided").count).toBe(4 + 2 + 2);
});

test.each(["ZeroSemigroup", "LeftZeroSemigroup"])(
  "%s(400) is refused before most of its pairs are tried",
  (name) => {
    const tried = [];
    watchProgress((_, count) => tried.push(count));
    expect(() => joinIrreducibles(family(name, 400), "two-sided")).toThrow(/20,000 join-irreducible/);
    expect(tried.length).toBeGreaterThan(5);
    expect(Math.max(...tried)).toBeLessThan(21_000);
  },
);
