import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import {
  canonical,
  family,
  pairsOf,
  semigroupsUpTo,
  sides,
  slowClosure,
  slowContains,
  somePairs,
  within,
} from "../oracle.test-support.ts";
import { breaches, greatestCongruenceBelow, isCongruence, leastCongruenceAbove } from "./compatibility.ts";
import { canonicalPairs, commonSide, generatedCongruence, generatingPairs } from "./congruence.ts";
import {
  canonicalPartition,
  contains,
  joinPartitions,
  meetPartitions,
  partitionWithBlocks,
} from "./partition.ts";
import { closureSteps, proofChain } from "./proofs.ts";

const cases = fc.tuple(semigroupsUpTo(40), sides, somePairs).map(([semigroup, side, pairs]) => ({
  semigroup,
  side,
  pairs: within(semigroup, pairs),
  congruence: generatedCongruence(semigroup, side, within(semigroup, pairs)),
}));

test("pairs generate what the definition says, and can be recovered", () => {
  fc.assert(
    fc.property(cases, ({ semigroup, side, pairs, congruence }) => {
      const expected = slowClosure(semigroup, side, pairs);
      expect([...congruence.lookup]).toEqual(expected);
      expect(slowClosure(semigroup, side, canonicalPairs(congruence))).toEqual(expected);
      expect(slowClosure(semigroup, side, generatingPairs(congruence))).toEqual(expected);
    }),
  );
});

test("meet, join and containment", () => {
  fc.assert(
    fc.property(cases, somePairs, ({ semigroup, side, pairs, congruence }, more) => {
      const other = generatedCongruence(semigroup, side, within(semigroup, more));
      const [first, second] = [[...congruence.lookup], [...other.lookup]];
      expect([...joinPartitions(congruence, other).lookup]).toEqual(
        slowClosure(semigroup, side, [...pairs, ...within(semigroup, more)]),
      );
      expect([...meetPartitions(congruence, other).lookup]).toEqual(
        canonical(first.map((label, x) => 100 * label + second[x])),
      );
      expect(contains(congruence, other)).toBe(slowContains(first, second));
    }),
  );
});

test("what cannot be combined is refused", () => {
  const semigroup = family("OrderEndomorphisms", 3);
  expect(() => commonSide("left", "right")).toThrow(/same side/);
  expect(() => generatedCongruence(semigroup, "left", [[0, 10]])).toThrow(/from 0 to 9, found 10/);
});

test("each proof chain multiplies out, and exists just for related elements", () => {
  fc.assert(
    fc.property(cases, somePairs, ({ semigroup, side, pairs, congruence }, asked) => {
      const times = (x, y) => (x < 0 ? y : y < 0 ? x : semigroup.product(x, y));
      for (const [start, end] of [...within(semigroup, asked), ...pairsOf([...congruence.lookup])]) {
        const chain = proofChain(semigroup, side, pairs, [start, end]);
        expect(chain !== undefined).toBe(congruence.lookup[start] === congruence.lookup[end]);
        if (!chain) continue;
        expect([start, ...chain.map(({ to }) => to)]).toEqual([...chain.map(({ from }) => from), end]);
        for (const { from, to, origin, before, after } of chain) {
          expect(new Set(pairs[origin].map((u) => times(times(before, u), after)))).toEqual(
            new Set([from, to]),
          );
          expect(side === "right" ? before : side === "left" ? after : -1).toBe(-1);
        }
      }
    }),
  );
});

test("the steps of a closure each merge two classes, and end at the congruence", () => {
  fc.assert(
    fc.property(cases, ({ semigroup, side, pairs, congruence }) => {
      const steps = closureSteps(semigroup, side, pairs);
      expect(steps).toHaveLength(semigroup.size - congruence.classCount);
      expect(
        partitionWithBlocks(
          semigroup.size,
          steps.map(({ pair }) => pair),
        ).lookup,
      ).toEqual(congruence.lookup);
      for (const { pair, source, origin } of steps) {
        const times = (x) =>
          source.side === "left"
            ? semigroup.product(source.multiplier, x)
            : semigroup.product(x, source.multiplier);
        expect(pair).toEqual(source ? source.pair.map(times) : pairs[origin]);
      }
    }),
  );
});

test("a partition's verdict, its breaches, and the nearest congruences", () => {
  fc.assert(
    fc.property(semigroupsUpTo(14), sides, fc.array(fc.nat(2), { minLength: 14 }), (semigroup, side, raw) => {
      const labels = canonical(raw.slice(0, semigroup.size));
      const partition = canonicalPartition(labels);
      const above = slowClosure(semigroup, side, pairsOf(labels));
      const allPairs = range(semigroup.size).flatMap((x) => range(x).map((y) => [x, y]));
      const inside = allPairs.filter((pair) => slowContains(labels, slowClosure(semigroup, side, [pair])));
      expect(isCongruence(semigroup, side, partition)).toBe(slowContains(labels, above));
      expect([...leastCongruenceAbove(semigroup, side, partition).lookup]).toEqual(above);
      expect([...greatestCongruenceBelow(semigroup, side, partition).lookup]).toEqual(
        slowClosure(semigroup, side, inside),
      );
      for (const one of ["left", "right"]) {
        for (const { pair, multiplier, products } of breaches(semigroup, one, partition, 5)) {
          expect(products).toEqual(
            pair.map((x) =>
              one === "left" ? semigroup.product(multiplier, x) : semigroup.product(x, multiplier),
            ),
          );
          expect([pair, products].map(([x, y]) => labels[x] === labels[y])).toEqual([true, false]);
        }
      }
    }),
  );
});
