// Brute force, straight from the definitions, and random semigroups to try it on.
import fc from "fast-check";
import { range } from "./arrays.ts";
import { cached } from "./cached.ts";
import { bipartition } from "./elements/bipartition.ts";
import type { ConcreteElement } from "./elements/element.ts";
import { booleanMatrix } from "./elements/matrix.ts";
import { partialPermutation } from "./elements/partial-permutation.ts";
import { transformation } from "./elements/transformation.ts";
import { build } from "./semigroups/build.ts";
import { generatedSemigroup } from "./semigroups/generated.ts";
import type { Pair, Semigroup } from "./semigroups/semigroup.ts";
import { SIDES, type Side } from "./side.ts";

export const family = (name: string, ...parameters: number[]) => build({ kind: "family", name, parameters });

export const sides = fc.constantFrom(...SIDES);

const listOf = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

export const permutationImages = (n: number) => fc.shuffledSubarray(range(n), { minLength: n });

export const partialPermutationsOf = (n: number) =>
  fc
    .tuple(permutationImages(n), listOf(fc.nat(3), n))
    .map(([images, kept]) => partialPermutation(images.map((image, k) => (kept[k] > 0 ? image : -1))));

const KINDS: fc.Arbitrary<ConcreteElement>[] = [
  ...[3, 4, 5].map((n) => listOf(fc.nat(n - 1), n).map(transformation)),
  partialPermutationsOf(3),
  partialPermutationsOf(4),
  listOf(fc.nat(4), 6).map(bipartition),
  listOf(listOf(fc.nat(1), 3), 3).map(booleanMatrix),
];

export const semigroupsUpTo = (size: number) =>
  fc
    .tuple(
      fc.oneof(...KINDS.map((kind) => fc.array(fc.noBias(kind), { minLength: 2, maxLength: 3 }))),
      fc.constantFrom("semigroup" as const, "monoid" as const),
    )
    .map(([generators, closure]) => generatedSemigroup(generators, closure))
    .filter((semigroup) => semigroup.size <= size);

export const somePairs = fc.array(fc.noBias(fc.tuple(fc.nat(999), fc.nat(999))), { maxLength: 3 });

export const within = ({ size }: Semigroup, pairs: readonly Pair[]) =>
  pairs.map(([x, y]): Pair => [x % size, y % size]);

export function canonical(labels: readonly number[]): number[] {
  const order = [...new Set(labels)];
  return labels.map((label) => order.indexOf(label));
}

/** The same product, with each value worked out once. Brute force asks for it thousands of times. */
const tabulatedProduct = cached(({ size, product }: Semigroup) => {
  const rows: (Int32Array | undefined)[] = [];
  return (x: number, y: number) => {
    rows[x] ??= new Int32Array(size).fill(-1);
    const row = rows[x];
    if (row[y] < 0) row[y] = product(x, y);
    return row[y];
  };
});

/** Multiplies every related pair by every element until nothing changes. */
export function slowClosure(semigroup: Semigroup, side: Side, pairs: readonly Pair[]): number[] {
  const [{ size }, product] = [semigroup, tabulatedProduct(semigroup)];
  let labels = range(size);
  const relate = (x: number, y: number) => {
    const [kept, lost] = [labels[x], labels[y]];
    if (kept !== lost) labels = labels.map((label) => (label === lost ? kept : label));
  };
  for (const [x, y] of pairs) relate(x, y);
  for (let before: number[] = []; before !== labels; ) {
    before = labels;
    for (let x = 0; x < size; x++) {
      for (let s = 0; s < size && labels[x] !== x; s++) {
        if (side !== "left") relate(product(x, s), product(labels[x], s));
        if (side !== "right") relate(product(s, x), product(s, labels[x]));
      }
    }
  }
  return canonical(labels);
}

export const slowContains = (larger: readonly number[], smaller: readonly number[]) =>
  smaller.every((label, x) => larger[x] === larger[smaller.indexOf(label)]);

export function inFixedOrder(lookups: readonly number[][]): number[][] {
  const distinct = [...new Map(lookups.map((lookup) => [lookup.join(), lookup])).values()];
  const firstDifference = (a: number[], b: number[]) => a.map((label, x) => label - b[x]).find(Boolean) ?? 0;
  return distinct.sort((a, b) => Math.max(...b) - Math.max(...a) || firstDifference(a, b));
}

export function slowPrincipals(semigroup: Semigroup, side: Side): number[][] {
  return inFixedOrder(
    range(semigroup.size).flatMap((x) => range(x).map((y) => slowClosure(semigroup, side, [[x, y]]))),
  );
}

export const pairsOf = (lookup: readonly number[]) =>
  lookup.map((label, x): Pair => [lookup.indexOf(label), x]);

export function slowCongruences(semigroup: Semigroup, side: Side): number[][] {
  let all = [range(semigroup.size)];
  for (const principal of slowPrincipals(semigroup, side)) {
    const joins = all
      .filter((other) => !slowContains(other, principal))
      .map((other) => slowClosure(semigroup, side, [...pairsOf(other), ...pairsOf(principal)]));
    all = inFixedOrder([...all, ...joins]);
  }
  return all;
}

export function slowCovers(lookups: readonly number[][]): Pair[] {
  const positions = range(lookups.length);
  const above = positions.map(
    (x) => new Set(positions.filter((y) => y !== x && slowContains(lookups[y], lookups[x]))),
  );
  return positions.flatMap((x) =>
    [...above[x]].filter((y) => ![...above[x]].some((z) => above[z].has(y))).map((y): Pair => [x, y]),
  );
}

export const lookupsOf = (partitions: readonly { lookup: Int32Array }[]) =>
  partitions.map(({ lookup }) => [...lookup]);
