// Congruences held as partitions of the listed elements.

import { range, totalOf } from "../arrays.ts";
import {
  canonicalPairs,
  canonicalPairsAmong,
  generatedCongruence,
  universalCongruence,
} from "../congruences/congruence.ts";
import type { Partition } from "../congruences/partition.ts";
import { countOfSemigroup } from "../counting/count.ts";
import { unless } from "../errors.ts";
import { isSubset } from "../lattices/bits.ts";
import { type Irreducibles, irreduciblesBelow, joinIrreducibles } from "../lattices/irreducibles.ts";
import { type CongruenceLattice, congruenceLattice, restrictedLattice } from "../lattices/lattice.ts";
import { plainlyHasMore } from "../lattices/lower-bound.ts";
import { lowerCovers, upperCovers } from "../lattices/neighbours.ts";
import { minimalCongruences, principalCongruences } from "../lattices/principal.ts";
import { reportAs, searchCongruences } from "../lattices/search.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { Congruence, carrierOf, indicesOf, type LazySemigroup } from "./congruence.ts";
import type { Listing } from "./listing.ts";
import type { Filter, Space } from "./space.ts";
import { tallyOf } from "./tally.ts";

/** Joins that the search for lower covers may try. */
const MAX_COVER_JOINS = 30_000;

/** A lattice of this many congruences keeps the partitions that it gives out, and finds their keys from them. */
const MAX_KEPT_PARTITIONS = 100;

class Enough extends Error {}

/** One pass of the search. A match is kept as its set of irreducibles, which is far smaller than its classes. */
function find(irreducibles: Irreducibles, { classCount, above, below }: Filter, most: number) {
  const needed = above ? canonicalPairs(above.partition()) : [];
  const allowed = below && irreduciblesBelow(irreducibles, below.partition().lookup);
  const fewest = below?.classCount() ?? 0;
  const found: { bits: Int32Array; count: number }[] = [];
  const visit = (labels: Int32Array, count: number) => {
    if ((classCount ?? count) !== count || count < fewest) return;
    if (needed.some(([x, y]) => labels[x] !== labels[y])) return;
    const bits = irreduciblesBelow(irreducibles, labels);
    if (allowed && !isSubset(bits, allowed)) return;
    if (found.length === most) throw new Enough();
    found.push({ bits, count });
  };
  const progress = reportAs("Searching the congruences");
  const complete = unless(Enough, () => searchCongruences(irreducibles, { visit, progress })) !== undefined;
  return { found: found.sort((first, second) => second.count - first.count), complete };
}

/** How to find each member of the whole of a small lattice. A closure for each key would cost as much as the lattice. */
function keptMembers(lattice: CongruenceLattice) {
  const kept: Partition[] = [];
  const partitionAt = (position: number) => (kept[position] ??= lattice.congruence(position));
  return (position: number) => ({
    partition: () => partitionAt(position),
    canonicalPairs() {
      const under = range(position + 1).filter((lower) => lattice.isBelow(lower, position));
      return canonicalPairsAmong(partitionAt(position), under.map(partitionAt));
    },
  });
}

export function listedSpace(semigroup: LazySemigroup, side: Side): Space {
  const irreducibles = () => joinIrreducibles(carrierOf(semigroup), side);
  const of = (partition: Partition & { pair?: Pair }) =>
    Congruence.ofPartition(semigroup, side, partition, partition.pair);
  const listing = (lattice: CongruenceLattice, member?: ReturnType<typeof keptMembers>): Listing => ({
    size: lattice.size,
    at: (position) =>
      new Congruence(semigroup, side, {
        classCount: lattice.classCounts[position],
        partition: () => lattice.congruence(position),
        ...member?.(position),
      }),
    positionOf: (congruence) => lattice.indexOf(congruence.partition()),
    isBelow: (lower, upper) => lattice.isBelow(lower, upper),
    upperCovers: (position) => lattice.upperCovers(position),
    join: (first, second) => lattice.join(first, second),
  });
  return {
    semigroup,
    side,
    generated: (pairs) => new Congruence(semigroup, side, { pairs }),
    universal: () => of(universalCongruence(carrierOf(semigroup), side)),
    fromKey(key) {
      const pairs = (key ? key.split(",") : []).map((pair): Pair => {
        const [, x, y] = /^(\d+)-(\d+)$/.exec(pair) ?? [];
        return [Number(x), Number(y)];
      });
      const listed = carrierOf(semigroup);
      return pairs.flat().every((x) => x < listed.size)
        ? of(generatedCongruence(listed, side, pairs))
        : undefined;
    },
    adopt: (congruence) => of(congruence.partition()),
    all(most) {
      if (most < Infinity && plainlyHasMore(carrierOf(semigroup), side, most)) return undefined;
      if (most < Infinity && totalOf(searchCongruences(irreducibles(), { limit: most + 1 })) > most)
        return undefined;
      const lattice = congruenceLattice(carrierOf(semigroup), side);
      // Whoever sets a most is about to draw them all, and so holds every partition anyway.
      const isKept = most < Infinity && lattice.size <= MAX_KEPT_PARTITIONS;
      return listing(lattice, isKept ? keptMembers(lattice) : undefined);
    },
    restricted(pairs) {
      const listed = carrierOf(semigroup);
      const indices = pairs.map((pair) => indicesOf(listed, pair));
      return listing(restrictedLattice(listed, side, indices));
    },
    upperCovers: (congruence) => upperCovers(congruence.partition()).map(of),
    lowerCovers(congruence) {
      const { covers, complete } = lowerCovers(congruence.partition(), MAX_COVER_JOINS);
      return { covers: covers.map(of), complete };
    },
    principals: () => principalCongruences(carrierOf(semigroup), side).map(of),
    minimal: () => minimalCongruences(carrierOf(semigroup), side).map(of),
    find(filter, most) {
      const { found, complete } = find(irreducibles(), filter, most);
      const partition = new UndoablePartition(irreducibles());
      const at = (position: number) => of(partition.load(found[position].bits).canonical());
      return { size: found.length, complete, at };
    },
    countable: () => countOfSemigroup(carrierOf(semigroup), side),
    count: (share, progress) =>
      tallyOf(
        searchCongruences(irreducibles(), { share, progress: (counts) => progress?.(tallyOf(counts)) }),
      ),
  };
}
