// Names a group by finding generators that satisfy a presentation, or a splitting into direct factors.

import { cached } from "../cached.ts";
import { generatedCongruence } from "../congruences/congruence.ts";
import { classOf, type Partition, representatives } from "../congruences/partition.ts";
import { greatestCommonDivisor } from "../integers.ts";
import { identityOf, isCommutative } from "../semigroups/properties.ts";
import type { Pair, Semigroup } from "../semigroups/semigroup.ts";
import { conjugacyClasses, elementOrders, normalSubgroups, powersOf, subgroupOn } from "./group.ts";

/** `parameter` is the order, but the degree of a symmetric or alternating group. */
export interface GroupFactor {
  readonly family: "cyclic" | "dihedral" | "quaternion" | "symmetric" | "alternating";
  readonly parameter: number;
}

/** The direct factors, none for the trivial group. They are absent for a group that is not recognised. */
export interface GroupType {
  readonly order: number;
  readonly factors?: readonly GroupFactor[];
}

/** Past this order, a group that is not named outright is not split, since each try passes over all of it. */
const MAX_SPLIT_ORDER = 50_000;

const cyclic = (parameter: number): GroupFactor => ({ family: "cyclic", parameter });

function primesOf(number: number): number[] {
  const primes = [];
  for (let [prime, rest] = [2, number]; rest > 1; prime++) {
    if (rest % prime === 0) primes.push(prime);
    while (rest % prime === 0) rest /= prime;
  }
  return primes;
}

/** Cyclic factors of prime-power order. Those of order at least pᵏ are counted by the solutions of x^(pᵏ) = 1. */
function abelianFactors(group: Semigroup): GroupFactor[] {
  return primesOf(group.size).flatMap((prime) => {
    const orders: number[] = [];
    for (let [power, before] = [prime, 1]; group.size % power === 0; power *= prime) {
      const solutions = elementOrders(group).filter((order) => power % order === 0).length;
      for (let k = 0; before < solutions; k++, before *= prime) orders[k] = power;
    }
    return orders.map(cyclic);
  });
}

/** A cyclic subgroup ⟨r⟩ of index 2, and an s outside it that inverts r. The order of s tells the two apart. */
function dihedralOrQuaternion(group: Semigroup): GroupFactor | undefined {
  const { size, product } = group;
  const orders = elementOrders(group);
  const r = orders.indexOf(size / 2);
  if (r < 0) return undefined;
  const rotations = new Set(powersOf(group, r));
  const s = orders.findIndex((_, x) => !rotations.has(x));
  if (product(product(r, s), r) !== s) return undefined;
  return { family: orders[s] === 2 ? "dihedral" : "quaternion", parameter: size };
}

/**
 * Whether some conjugacy class has `count` members, each of whose products with an earlier one has the order that
 * `orderOf` gives for their distance. Among transpositions, or 3-cycles, the first that fits always leads on.
 */
function hasGenerators(
  group: Semigroup,
  order: number,
  count: number,
  orderOf: (distance: number) => number,
) {
  const orders = elementOrders(group);
  return conjugacyClasses(group, order).some((conjugates) => {
    const chosen = [conjugates[0]];
    const fits = (x: number) =>
      chosen.every((y, k) => orders[group.product(y, x)] === orderOf(chosen.length - k));
    while (chosen.length < count) {
      // In A₄ a 3-cycle is not conjugate to its inverse.
      const next =
        conjugates.find(fits) ??
        conjugates.map((x) => group.product(x, x)).find((x) => order === 3 && fits(x));
      if (next === undefined) return false;
      chosen.push(next);
    }
    return true;
  });
}

/**
 * Moore's relations for Sₙ, or Carmichael's for Aₙ. The orders are exact, so no proper quotient satisfies them:
 * the generators give a copy of Sₙ or Aₙ, which by its order is the whole group.
 */
function symmetricOrAlternating(group: Semigroup): GroupFactor | undefined {
  for (let [n, factorial] = [3, 6]; factorial <= 2 * group.size; factorial *= ++n) {
    if (factorial === group.size && hasGenerators(group, 2, n - 1, (distance) => (distance === 1 ? 3 : 2)))
      return { family: "symmetric", parameter: n };
    if (factorial === 2 * group.size && hasGenerators(group, 3, n - 2, () => 2))
      return { family: "alternating", parameter: n };
  }
  return undefined;
}

const namedOutright = (group: Semigroup) => symmetricOrAlternating(group) ?? dihedralOrQuaternion(group);

/**
 * A complement of ⟨z⟩, for a central z of prime-power order q. There is one just when z keeps its order in the
 * greatest abelian quotient of exponent q, and then any subgroup there that is maximal in missing ⟨z⟩ is one.
 */
function complementOf(group: Semigroup, z: number): number[] | undefined {
  const { generators, product } = group;
  const [one, powers] = [identityOf(group), powersOf(group, z)];
  const power = (g: number) => powers.reduce((x) => product(x, g), one);
  const pairs = generators.flatMap((g): Pair[] => [
    [power(g), one],
    ...generators.map((h): Pair => [product(g, h), product(h, g)]),
  ]);
  const keepsOrder = ({ lookup }: Partition) => new Set(powers.map((x) => lookup[x])).size === powers.length;
  let kernel = generatedCongruence(group, "two-sided", pairs);
  if (!keepsOrder(kernel)) return undefined;
  for (const x of representatives(kernel)) {
    if (kernel.classCount === powers.length || kernel.lookup[x] === kernel.lookup[one]) continue;
    const larger = generatedCongruence(group, "two-sided", [...pairs, [x, one]]);
    if (!keepsOrder(larger)) continue;
    pairs.push([x, one]);
    kernel = larger;
  }
  return classOf(one, kernel);
}

/** Two proper subgroups whose direct product is the group. */
function splitting(group: Semigroup): number[][] | undefined {
  const { size, generators, product } = group;
  for (const [z, order] of elementOrders(group).entries()) {
    if (!generators.every((g) => product(z, g) === product(g, z)) || primesOf(order).length !== 1) continue;
    const complement = complementOf(group, z);
    if (complement) return [powersOf(group, z), complement];
  }
  const normal = normalSubgroups(group)?.slice(1, -1) ?? [];
  for (const first of normal) {
    const members = new Set(first);
    const second = normal.find(
      (other) => other.length * first.length === size && other.filter((x) => members.has(x)).length === 1,
    );
    if (second) return [first, second];
  }
  return undefined;
}

function indecomposableFactors(group: Semigroup): GroupFactor[] | undefined {
  if (isCommutative(group)) return abelianFactors(group);
  const named = namedOutright(group);
  // A dihedral group of order 4 times an odd number has its centre as a direct factor.
  if (named && !(named.family === "dihedral" && named.parameter % 8 === 4)) return [named];
  const parts = group.size <= MAX_SPLIT_ORDER ? splitting(group) : undefined;
  const [first, second] = parts?.map((members) => indecomposableFactors(subgroupOn(group, members))) ?? [];
  return first && second && [...first, ...second];
}

/** Joins cyclic factors of coprime orders, so that each order divides the one before. */
function invariantFactors(primePowers: readonly number[]): GroupFactor[] {
  const orders: number[] = [];
  for (const power of primePowers.toSorted((x, y) => y - x)) {
    const place = orders.findIndex((order) => greatestCommonDivisor(order, power) === 1);
    if (place < 0) orders.push(power);
    else orders[place] *= power;
  }
  return orders.map(cyclic);
}

/** Isomorphic groups get equal types. Cyclic factors come first, and the others by family and size. */
export const groupType = cached((group: Semigroup): GroupType => {
  const named = isCommutative(group) ? undefined : namedOutright(group);
  const all = named ? [named] : indecomposableFactors(group);
  if (!all) return { order: group.size };
  const others = all.filter(({ family }) => family !== "cyclic");
  const orders = all.filter((factor) => !others.includes(factor)).map(({ parameter }) => parameter);
  others.sort((x, y) => (x.family === y.family ? y.parameter - x.parameter : x.family < y.family ? -1 : 1));
  return { order: group.size, factors: [...invariantFactors(orders), ...others] };
});
