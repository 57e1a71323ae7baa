// What the join-irreducibles alone tell of the laws of a lattice that is too large to list.

import { range } from "../arrays.ts";
import type { Partition } from "../congruences/partition.ts";
import { report } from "../progress.ts";
import { seededRandom } from "../random.ts";
import { bitPositions, hasBit, setBit, wordsFor } from "./bits.ts";
import { type Irreducibles, irreduciblesBelow } from "./irreducibles.ts";
import { UndoablePartition } from "./undoable-partition.ts";

/** Joins that the search for a pentagon may take. */
const MAX_PENTAGON_JOINS = 5000;

export interface UnlistedLaws {
  /** This is decided exactly. */
  readonly isDistributive: boolean;
  /** An N₅: bottom, the lower and the upper of its long side, its short side, top. Its absence proves nothing. */
  readonly pentagon?: readonly Partition[];
}

/** The lattice, with each congruence held as the set of the irreducibles below it. */
class Joins {
  taken = 0;
  private readonly partition: UndoablePartition;

  constructor(private readonly irreducibles: Irreducibles) {
    this.partition = new UndoablePartition(irreducibles);
  }

  /** The join of some irreducibles. */
  of(some: readonly number[]): Int32Array {
    const { count, lower, lowerStarts } = this.irreducibles;
    const bits = new Int32Array(wordsFor(count));
    for (const j of some) setBit(bits, j);
    for (let j = count - 1; j >= 0; j--) {
      if (hasBit(bits, j)) for (let k = lowerStarts[j]; k < lowerStarts[j + 1]; k++) setBit(bits, lower[k]);
    }
    if (++this.taken % 64 === 0) report("Examining the lattice", this.taken);
    return irreduciblesBelow(this.irreducibles, this.partition.load(bits).labels);
  }

  /** The irreducibles that do not contain j. */
  notAbove(j: number): number[] {
    const { count, lower, lowerStarts } = this.irreducibles;
    const isAbove = new Uint8Array(count);
    isAbove[j] = 1;
    for (let upper = j + 1; upper < count; upper++) {
      for (let k = lowerStarts[upper]; k < lowerStarts[upper + 1]; k++) isAbove[upper] |= isAbove[lower[k]];
    }
    return range(count).filter((k) => !isAbove[k]);
  }

  partitionOf(bits: Int32Array): Partition {
    return this.partition.load(bits).canonical();
  }
}

/** Some of `candidates`, whose join contains j, that still do so and of which none can be spared. */
function fewestAbove(joins: Joins, j: number, candidates: readonly number[]): number[] {
  const needed: number[] = [];
  for (let end = candidates.length; !hasBit(joins.of(needed), j); ) {
    // The first `end` candidates are enough, and the first `short` are not.
    for (let short = 0; end - short > 1; ) {
      const middle = (short + end) >> 1;
      if (hasBit(joins.of([...needed, ...candidates.slice(0, middle)]), j)) end = middle;
      else short = middle;
    }
    needed.push(candidates[--end]);
  }
  return needed;
}

/** With j ≤ x ∨ y, let b = x ∨ j and a = x ∨ (b ∧ y). The modular law says a = b. If not, they make a pentagon with y. */
function pentagonOn(joins: Joins, j: number, x: readonly number[], y: readonly number[]) {
  const [upper, side] = [joins.of([...x, j]), joins.of(y)];
  const bottom = upper.map((word, place) => word & side[place]);
  const lower = joins.of([...x, ...bitPositions(bottom)]);
  return hasBit(lower, j) ? undefined : [bottom, lower, upper, side, joins.of([...x, ...y])];
}

/** A finite lattice is distributive just when no irreducible lies under the join of those that do not contain it. */
export function unlistedLaws(irreducibles: Irreducibles): UnlistedLaws {
  const joins = new Joins(irreducibles);
  const isPrime = (j: number) => !hasBit(joins.of(joins.notAbove(j)), j);
  const first = range(irreducibles.count).findIndex((j) => !isPrime(j));
  if (first < 0) return { isDistributive: true };
  const random = seededRandom();
  const limit = joins.taken + MAX_PENTAGON_JOINS;
  for (let j = first; joins.taken < limit; j = first + Math.floor(random() * (irreducibles.count - first))) {
    if (isPrime(j)) continue;
    const shuffled = joins.notAbove(j).map((k) => ({ k, place: random() }));
    const cover = fewestAbove(
      joins,
      j,
      shuffled.sort((x, y) => x.place - y.place).map(({ k }) => k),
    );
    for (const k of cover) {
      const others = cover.filter((other) => other !== k);
      const found = pentagonOn(joins, j, [k], others) ?? pentagonOn(joins, j, others, [k]);
      if (found) return { isDistributive: false, pentagon: found.map((bits) => joins.partitionOf(bits)) };
    }
  }
  return { isDistributive: false };
}
