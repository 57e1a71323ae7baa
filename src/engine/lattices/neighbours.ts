import { range } from "../arrays.ts";
import type { ListedCongruence } from "../congruences/congruence.ts";
import { comparePartitions } from "../congruences/partition.ts";
import type { Carrier } from "../semigroups/semigroup.ts";
import { bitPositions, hasBit, isSubset } from "./bits.ts";
import { irreduciblesBelow, joinIrreducibles, maximalUnder } from "./irreducibles.ts";
import { UndoablePartition } from "./undoable-partition.ts";

// Covers of one congruence, found from the irreducibles alone: the lattice is never listed.

function inFixedOrder({ semigroup, side }: ListedCongruence<Carrier>, sets: Int32Array[]) {
  const partition = new UndoablePartition(joinIrreducibles(semigroup, side));
  return sets
    .map((bits) => ({ semigroup, side, ...partition.load(bits).canonical() }))
    .sort(comparePartitions);
}

export function upperCovers(congruence: ListedCongruence<Carrier>): ListedCongruence<Carrier>[] {
  const irreducibles = joinIrreducibles(congruence.semigroup, congruence.side);
  const partition = new UndoablePartition(irreducibles).load(
    irreduciblesBelow(irreducibles, congruence.lookup),
  );
  const start = partition.mergeCount;
  const joins = range(irreducibles.count)
    .filter((j) => partition.canInclude(j))
    .map((j) => {
      partition.include(j);
      const join = {
        j,
        mergeCount: partition.mergeCount,
        bits: irreduciblesBelow(irreducibles, partition.labels),
      };
      partition.undoTo(start);
      return join;
    });
  const covers: typeof joins = [];
  for (const join of joins.sort((x, y) => x.mergeCount - y.mergeCount)) {
    if (!covers.some(({ j }) => hasBit(join.bits, j))) covers.push(join);
  }
  return inFixedOrder(
    congruence,
    covers.map(({ bits }) => bits),
  );
}

/**
 * The maximal congruences strictly below one. There can be exponentially many, so the search stops after
 * `budget` joins and then says that it is not complete.
 *
 * A cover not yet found must contain, for each known cover, an irreducible which that one lacks. The search
 * branches on these, and grows greedily any proper subcongruence that escapes all the known covers.
 */
export function lowerCovers(
  congruence: ListedCongruence<Carrier>,
  budget = 200_000,
): { covers: ListedCongruence<Carrier>[]; complete: boolean } {
  const irreducibles = joinIrreducibles(congruence.semigroup, congruence.side);

  const members = bitPositions(irreduciblesBelow(irreducibles, congruence.lookup));
  const top = irreducibles.elementCount - congruence.classCount;
  const partition = new UndoablePartition(irreducibles);
  const found: Int32Array[] = [];
  let work = 0;

  /** Whether the join with `irreducible` is still strictly below; if not, nothing changes. */
  function tryToInclude(irreducible: number): boolean {
    const start = partition.mergeCount;
    const needed = new Set([irreducible]);
    for (const j of needed) {
      for (const k of maximalUnder(irreducibles, j)) if (!partition.contains(k)) needed.add(k);
    }
    for (const j of needed) partition.include(j);
    work += needed.size;
    if (partition.mergeCount < top) return true;
    partition.undoTo(start);
    return false;
  }

  function explore(forbidden: readonly number[]): void {
    const start = partition.mergeCount;
    const bits = irreduciblesBelow(irreducibles, partition.labels);
    let enclosing = found.find((cover) => isSubset(bits, cover));
    if (!enclosing) {
      for (const j of members) if (!partition.contains(j)) tryToInclude(j);
      enclosing = irreduciblesBelow(irreducibles, partition.labels);
      found.push(enclosing);
      partition.undoTo(start);
    }
    const cover = enclosing;
    const isMinimalOutside = (j: number) =>
      !hasBit(cover, j) && maximalUnder(irreducibles, j).every((k) => hasBit(cover, k));
    const excluded = [...forbidden];
    work += 1 + (found.length >> 4);
    for (const j of members.filter(isMinimalOutside)) {
      if (work > budget) return;
      if (excluded.includes(j) || !tryToInclude(j)) continue;
      if (!excluded.some((earlier) => partition.contains(earlier))) explore(excluded);
      partition.undoTo(start);
      excluded.push(j);
    }
  }

  if (top > 0) explore([]);
  return { covers: inFixedOrder(congruence, found), complete: work <= budget };
}
