import { identityArray, range, totalOf, withRoom } from "../arrays.ts";
import type { ListedCongruence } from "../congruences/congruence.ts";
import { comparePartitions, type Partition } from "../congruences/partition.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_LISTED } from "../limits.ts";
import { report } from "../progress.ts";
import { RowSet } from "../row-set.ts";
import type { Carrier, Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { lowestBit, wordsFor } from "./bits.ts";
import {
  cachedBySide,
  congruencesOfPairs,
  type Irreducibles,
  irreduciblesAmong,
  irreduciblesBelow,
  joinIrreducibles,
} from "./irreducibles.ts";
import { reportAs, searchCongruences } from "./search.ts";
import { UndoablePartition } from "./undoable-partition.ts";

/** Four-byte entries that the list, and again the memo of joins, may take. */
const MAX_LATTICE_CELLS = 40_000_000;

/** A longer list is counted before it is kept, so that a refusal takes little memory. */
const MAX_UNCOUNTED_CELLS = 2 ** 21;

const MAX_QUICKLY_SORTED = 10_000;

/** Longer lookups are compared instead, since a comparison seldom reads the whole of one. */
const MAX_RADIX_SORTED_WIDTH = 32;

type Rows = Uint8Array | Int32Array;

/** A stable counting sort of the rows in `order` by one column, whose entries are below `bound`. */
function sortedByColumn(
  order: Int32Array,
  rows: Rows,
  width: number,
  column: number,
  bound: number,
): Int32Array {
  const sorted = new Int32Array(order.length);
  const starts = new Int32Array(bound + 1);
  for (let row = 0; row < order.length; row++) starts[rows[row * width + column] + 1]++;
  for (let entry = 1; entry < bound; entry++) starts[entry] += starts[entry - 1];
  for (let k = 0; k < order.length; k++) sorted[starts[rows[order[k] * width + column]]++] = order[k];
  return sorted;
}

/** Numbers the classes in order of their least elements. `numbers` is room for one entry for each element. */
function writeLookup(labels: Int32Array, numbers: Int32Array, lookups: Rows, start: number): void {
  for (let x = 0; x < labels.length; x++) numbers[x] = -1;
  for (let x = 0, next = 0; x < labels.length; x++) {
    if (numbers[labels[x]] < 0) numbers[labels[x]] = next++;
    lookups[start + x] = numbers[labels[x]];
  }
}

/**
 * Congruences in the fixed order, from the trivial one upwards. Each is held as the bit set of the irreducibles
 * below it; the order, covers, meets and joins are computed on demand and never stored whole.
 */
export class CongruenceLattice {
  readonly size: number;
  readonly classCounts: Int32Array;
  /** Until they are sorted: each congruence's bit set and number of merges, in the order of the search. */
  private found: Int32Array = new Int32Array(0);
  private sorted?: RowSet;
  /** By number of classes. */
  private readonly counts: Float64Array;
  private readonly partition: UndoablePartition;
  /** One bit set, reused: making a view of a row costs more than copying it. */
  private readonly scratch: Int32Array;
  private loaded = -1;
  /** Position + 1 of the join of each congruence with each irreducible that it can include; 0 until asked for. */
  private steps?: Int32Array;

  constructor(
    readonly semigroup: Carrier,
    readonly side: Side,
    readonly irreducibles: Irreducibles,
  ) {
    this.partition = new UndoablePartition(irreducibles);
    const width = wordsFor(irreducibles.count);
    this.scratch = new Int32Array(width);
    const most = Math.min(MAX_LISTED, Math.floor(MAX_LATTICE_CELLS / width));
    const counts = this.search(most + 1, "Counting the congruences");
    this.counts = counts;
    this.size = totalOf(counts);
    if (this.size > most) {
      throw new LimitError(
        `There are more than ${grouped(most)} congruences, the limit for a list. They can still be counted.`,
      );
    }
    if (this.size * (width + 1) > this.found.length) {
      this.found = new Int32Array(this.size * (width + 1));
      this.search(this.size, "Listing the congruences");
    }
    this.classCounts = new Int32Array(this.size);
    for (let classCount = counts.length - 1, end = 0; classCount > 0; end += counts[classCount--])
      if (counts[classCount] > 0) this.classCounts.fill(classCount, end, end + counts[classCount]);
  }

  /** Keeps the congruences in `found` as far as there is room. */
  private search(limit: number, task: string): Float64Array {
    const { irreducibles, scratch } = this;
    let end = 0;
    const visit = (labels: Int32Array, classCount: number) => {
      const needed = end + scratch.length + 1;
      if (needed <= MAX_UNCOUNTED_CELLS) this.found = withRoom(this.found, needed);
      const { found } = this;
      if (needed > found.length) return;
      irreduciblesBelow(irreducibles, labels, scratch);
      for (let word = 0; word < scratch.length; word++) found[end++] = scratch[word];
      found[end++] = labels.length - classCount;
    };
    return searchCongruences(irreducibles, { limit, visit, progress: reportAs(task) });
  }

  /** Sorting takes longer than finding, so it waits until some position is asked about. */
  private get sets(): RowSet {
    this.sorted ??= this.sort();
    return this.sorted;
  }

  private sort(): RowSet {
    const { found, scratch, size, classCounts } = this;
    const width = scratch.length;
    const order = sortedByColumn(identityArray(size), found, width + 1, width, classCounts[0]);
    const row = (position: number) => {
      for (let word = 0; word < width; word++) scratch[word] = found[order[position] * (width + 1) + word];
      return scratch;
    };

    // Lookups are needed only to break ties, so they exist for one number of classes at a time.
    const sets = new RowSet(width, size);
    while (sets.size < size) {
      const first = sets.size;
      const count = this.counts[classCounts[first]];
      if (count > MAX_QUICKLY_SORTED) report("Putting the congruences in order", first);
      for (const offset of this.orderByLookup(count, (k) => row(first + k))) sets.add(row(first + offset));
    }
    this.found = new Int32Array(0);
    return sets;
  }

  private orderByLookup(count: number, bitsAt: (offset: number) => Int32Array): Iterable<number> {
    if (count === 1) return [0];
    const { size } = this.semigroup;
    const lookups = size <= 256 ? new Uint8Array(count * size) : new Int32Array(count * size);
    const numbers = new Int32Array(size);
    for (let offset = 0; offset < count; offset++) {
      this.partition.load(bitsAt(offset));
      writeLookup(this.partition.labels, numbers, lookups, offset * size);
    }
    if (size <= MAX_RADIX_SORTED_WIDTH && count > size)
      return range(size).reduceRight(
        (order, x) => sortedByColumn(order, lookups, size, x, size),
        identityArray(count),
      );
    return range(count).sort((first, second) => {
      let x = 0;
      while (x < size - 1 && lookups[first * size + x] === lookups[second * size + x]) x++;
      return lookups[first * size + x] - lookups[second * size + x];
    });
  }

  /** The irreducibles below a congruence. */
  bits(position: number): Int32Array {
    return this.sets.row(position);
  }

  private load(position: number): UndoablePartition {
    if (this.loaded !== position) this.partition.load(this.bits(position));
    this.loaded = position;
    return this.partition;
  }

  congruence(position: number): ListedCongruence<Carrier> {
    return { semigroup: this.semigroup, side: this.side, ...this.load(position).canonical() };
  }

  /** The position of a partition, or -1 if it is not in the list. */
  indexOf(partition: Partition): number {
    const position = this.sets.indexOf(irreduciblesBelow(this.irreducibles, partition.lookup));
    return position >= 0 && comparePartitions(this.congruence(position), partition) === 0 ? position : -1;
  }

  isBelow(lower: number, upper: number): boolean {
    return this.firstMissing(lower, upper) < 0;
  }

  /** The least irreducible that is below the first congruence and not the second, or -1. */
  private firstMissing(first: number, second: number): number {
    const { rows, width } = this.sets;
    for (let word = 0; word < width; word++) {
      const rest = rows[first * width + word] & ~rows[second * width + word];
      if (rest !== 0) return 32 * word + lowestBit(rest);
    }
    return -1;
  }

  meet(first: number, second: number): number {
    const other = this.bits(second);
    return this.sets.indexOf(this.bits(first).map((word, k) => word & other[k]));
  }

  /** Includes the least missing irreducible until none is missing. */
  join(first: number, second: number): number {
    let position = first;
    for (let j = this.firstMissing(second, position); j >= 0; j = this.firstMissing(second, position)) {
      position = this.step(position, j);
    }
    return position;
  }

  private step(position: number, irreducible: number): number {
    const { count } = this.irreducibles;
    this.steps ??= new Int32Array(this.size * count <= MAX_LATTICE_CELLS ? this.size * count : 0);
    const slot = position * count + irreducible;
    if (this.steps[slot] > 0) return this.steps[slot] - 1;
    const partition = this.load(position);
    const { mergeCount } = partition;
    partition.include(irreducible);
    const result = this.sets.indexOf(irreduciblesBelow(this.irreducibles, partition.labels, this.scratch));
    partition.undoTo(mergeCount);
    if (slot < this.steps.length) this.steps[slot] = result + 1;
    return result;
  }

  /** The minimal ones among the joins with one more irreducible. */
  upperCovers(position: number): number[] {
    const partition = this.load(position);
    const open = range(this.irreducibles.count).filter((j) => partition.canInclude(j));
    const covers: number[] = [];
    for (const above of [...new Set(open.map((j) => this.step(position, j)))].sort((x, y) => x - y)) {
      if (!covers.some((cover) => this.isBelow(cover, above))) covers.push(above);
    }
    return covers;
  }
}

export const congruenceLattice = cachedBySide(
  (semigroup: Carrier, side) => new CongruenceLattice(semigroup, side, joinIrreducibles(semigroup, side)),
);

/** The congruences that are generated by some of `pairs`. Its meets need not be those of the whole lattice. */
export function restrictedLattice(semigroup: Carrier, side: Side, pairs: Iterable<Pair>): CongruenceLattice {
  const irreducibles = irreduciblesAmong(semigroup.size, congruencesOfPairs(semigroup, side, pairs));
  return new CongruenceLattice(semigroup, side, irreducibles);
}
