import { isAlgebra } from "../algebras/algebra.ts";
import { totalOf } from "../arrays.ts";
import { generatedCongruence, generatingPairs, type ListedCongruence } from "../congruences/congruence.ts";
import {
  classesOf,
  classSizes,
  comparePartitions,
  contains,
  type Partition,
} from "../congruences/partition.ts";
import { jClasses } from "../semigroups/green.ts";
import type { Carrier, Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { atomsAmong, cachedBySide, congruencesOfAllPairs, joinIrreducibles } from "./irreducibles.ts";
import { type CongruenceLattice, congruenceLattice } from "./lattice.ts";
import type { Principal } from "./pair-congruences.ts";
import { searchCongruences } from "./search.ts";

/** A pair of `congruence` that none of `smaller` relates. One must exist. */
function pairOutside(congruence: Partition, smaller: readonly Partition[]): Pair {
  const classes = classesOf(congruence).filter(({ length }) => length > 1);
  // Each class's first member is tried before any second one: one of those nearly always serves.
  for (let rank = 0; ; rank++) {
    for (const members of classes) {
      const x = members[rank];
      const y = members.find(
        (other, k) => k > rank && smaller.every(({ lookup }) => lookup[x] !== lookup[other]),
      );
      if (y !== undefined) return [x, y];
    }
  }
}

/**
 * The principal congruences, found by counting: each related pair generates the congruence itself or a smaller
 * principal one. Costs O(|S|) for each congruence, where trying all pairs costs |S|².
 */
export function principalsByCounting(lattice: CongruenceLattice): Principal[] {
  const found: { position: number; principal: Principal; pairCount: number }[] = [];
  for (let position = 1; position < lattice.size; position++) {
    const congruence = lattice.congruence(position);
    const smaller = found.filter((entry) => lattice.isBelow(entry.position, position));
    const related = totalOf(Array.from(classSizes(congruence), (size) => (size * (size - 1)) / 2));
    const pairCount = related - totalOf(smaller.map((entry) => entry.pairCount));
    if (pairCount === 0) continue;
    const pair = pairOutside(congruence, smaller.map((entry) => entry.principal).reverse());
    found.push({ position, pairCount, principal: { ...congruence, pair } });
  }
  return found.map((entry) => entry.principal);
}

/** The non-trivial congruences that one pair generates, in the fixed order. */
export const principalCongruences = cachedBySide(
  (semigroup: Carrier, side): (Principal & ListedCongruence<Carrier>)[] => {
    const limit = semigroup.size;
    const isShort =
      side === "two-sided" &&
      totalOf(searchCongruences(joinIrreducibles(semigroup, side), { limit })) < limit;
    const principals = isShort
      ? principalsByCounting(congruenceLattice(semigroup, side))
      : congruencesOfAllPairs(semigroup, side);
    return principals.map((principal) => ({ ...principal, semigroup, side }));
  },
);

/** The atoms of the lattice, in the fixed order. */
export function minimalCongruences(
  semigroup: Carrier,
  side: Side,
): (Principal & ListedCongruence<Carrier>)[] {
  const irreducibles = joinIrreducibles(semigroup, side);
  return atomsAmong(irreducibles).map((j) => {
    const pair: Pair = [irreducibles.first[j], irreducibles.second[j]];
    return { ...generatedCongruence(semigroup, side, [pair]), pair };
  });
}

/** Up to this many elements, all principal congruences are found to see if one pair generates a congruence. */
const MAX_ELEMENTS_FOR_ALL_PAIRS = 130;
/** Past that, the search for one pair closes at most so many, and compares at most so many for each. */
const MAX_PAIRS_CLOSED = 60;
const MAX_PAIRS_COMPARED = 1_000_000;

/** A pair of one of `classes` that none of `smaller` relates. */
function untriedPair(classes: readonly number[][], smaller: readonly Partition[]): Pair | undefined {
  let compared = 0;
  const areApart = (x: number, y: number) => smaller.every(({ lookup }) => lookup[x] !== lookup[y]);
  for (const members of classes) {
    if (smaller.some(({ lookup }) => members.every((x) => lookup[x] === lookup[members[0]]))) continue;
    for (const x of members) {
      const y = members.find((other) => other !== x && areApart(x, other));
      if (y !== undefined) return [Math.min(x, y), Math.max(x, y)];
      compared += members.length;
      if (compared > MAX_PAIRS_COMPARED + members.length) return undefined;
    }
  }
  return undefined;
}

/** A pair that falls short rules out every pair of the congruence that it does generate. High pairs go first. */
function searchForPair(congruence: ListedCongruence<Carrier>): Pair | undefined {
  const { semigroup, side, classCount } = congruence;
  const { lookup } = isAlgebra(semigroup) ? congruence : jClasses(semigroup);
  const classes = classesOf(congruence)
    .filter(({ length }) => length > 1)
    .map((members) => members.sort((x, y) => lookup[y] - lookup[x]))
    .sort(([x], [y]) => lookup[y] - lookup[x]);
  let smaller: Partition[] = [];
  for (let closed = 0; closed < MAX_PAIRS_CLOSED; closed++) {
    const pair = untriedPair(classes, smaller);
    if (!pair) break;
    const generated = generatedCongruence(semigroup, side, [pair]);
    if (generated.classCount === classCount) return pair;
    smaller = [generated, ...smaller.filter((other) => !contains(generated, other))];
  }
  return undefined;
}

/** Generating pairs: one, if the congruence is principal. */
export function fewestPairs(congruence: ListedCongruence<Carrier>): Pair[] {
  const { semigroup, side } = congruence;
  const pairs = generatingPairs(congruence);
  if (pairs.length < 2) return pairs;
  const pair =
    semigroup.size > MAX_ELEMENTS_FOR_ALL_PAIRS
      ? searchForPair(congruence)
      : principalCongruences(semigroup, side).find((other) => comparePartitions(other, congruence) === 0)
          ?.pair;
  return pair ? [pair] : pairs;
}
