import { hashOf, listIn } from "../arrays.ts";
import type { Partition } from "../congruences/partition.ts";
import { UnionFind } from "../congruences/union-find.ts";
import { grouped, LimitError, limitCheck } from "../errors.ts";
import { MAX_IRREDUCIBLES, MAX_LOOKUP_CELLS } from "../limits.ts";
import type { Pair } from "../semigroups/semigroup.ts";

/** Joins pay where a few congruences answer for many pairs. Where there are many, they would fill the memory. */
const MAX_JOINS = 512;

/** An array and its wrappers cost about as much as this many entries. */
const CELLS_OF_WRAPPERS = 60;

/**
 * A congruence on the ranks of the elements, which go up the J-order. A class is labelled by its least rank.
 * The ranks before `start` are one class and those from `end` on are alone, so only the rest have `labels`:
 * often a single J-class.
 */
export interface Stored {
  readonly start: number;
  readonly end: number;
  readonly labels: Int32Array;
  readonly classCount: number;
  /** Pairs of elements that generate it. */
  readonly pairs: readonly Pair[];
}

export function labelOf({ start, end, labels }: Stored, rank: number): number {
  if (rank >= end) return rank;
  return rank < start ? 0 : labels[rank - start];
}

/** Merges in `classes` the labels under `quotient` of any two elements that `congruence` relates. */
export function absorbInto(classes: UnionFind, quotient: Stored, congruence: Stored): void {
  for (let rank = Math.min(quotient.start, congruence.start); rank < congruence.end; rank++) {
    const least = labelOf(congruence, rank);
    if (least !== rank) classes.union(labelOf(quotient, least), labelOf(quotient, rank));
  }
}

/** Refuses to hold `count` congruences that have `cells` labels in all, if they would not fit. */
export function checkHeld(count: number, cells: number): void {
  if (cells + count * CELLS_OF_WRAPPERS <= MAX_LOOKUP_CELLS) return;
  throw new LimitError(
    `Finding all congruences would mean keeping more than ${grouped(count)} of them in memory, which is the limit for this many elements. You can still enter pairs and see the congruence that they generate.`,
  );
}

export const checkIrreducibleCount = limitCheck(
  MAX_IRREDUCIBLES,
  `The lattice is too large to search: it has more than ${grouped(MAX_IRREDUCIBLES)} join-irreducible congruences, which is the limit. You can still enter pairs and see the congruence that they generate.`,
);

/** Distinct congruences, numbered as they arrive from the trivial one, with a bounded memo of their joins. */
export class PartitionStore {
  readonly congruences: Stored[] = [];
  private readonly joins = new Map<number, number>();
  /** By a hash of the number of classes, the last rank that is moved, and its label. */
  private readonly alike = new Map<number, number[]>();
  private joined?: UnionFind;
  private cells = 0;

  /** `ranks` has the rank of each element. */
  constructor(private readonly ranks: Int32Array) {
    this.congruences.push({
      start: 1,
      end: 1,
      labels: new Int32Array(0),
      classCount: ranks.length,
      pairs: [],
    });
  }

  /**
   * The number of the congruence that `pairs` generate, given as `classes` on the labels of a smaller one.
   * `end` is one past the last rank that was merged. One that relates the pairs and has as many classes is the same.
   */
  add(quotient: Stored, classes: UnionFind, end: number, pairs: readonly Pair[]): number {
    const classCount = quotient.classCount - classes.mergeCount;
    const lastLabel = classes.find(labelOf(quotient, end - 1));
    const peers = listIn(this.alike, hashOf(Int32Array.of(classCount, end, lastLabel), 0, 3) >> 2);
    const same = peers.find(
      (number) => this.congruences[number].classCount === classCount && this.relatesAll(number, pairs),
    );
    if (same !== undefined) return same;
    let { start } = quotient;
    while (start < end && classes.find(labelOf(quotient, start)) === 0) start++;
    checkHeld(this.congruences.length, this.cells);
    const labels = new Int32Array(end - start);
    for (let rank = start; rank < end; rank++) labels[rank - start] = classes.find(labelOf(quotient, rank));
    this.cells += labels.length;
    peers.push(this.congruences.length);

    return this.congruences.push({ start, end, labels, classCount, pairs }) - 1;
  }

  relates(number: number, x: number, y: number): boolean {
    const congruence = this.congruences[number];
    return labelOf(congruence, this.ranks[x]) === labelOf(congruence, this.ranks[y]);
  }

  /** Whether two related elements are alone in their class. */
  isWholeClass(number: number, x: number, y: number): boolean {
    const { start, labels } = this.congruences[number];
    const label = labelOf(this.congruences[number], Math.max(this.ranks[x], this.ranks[y]));
    let size = label === 0 ? start : 0;
    for (let k = 0; k < labels.length && size < 3; k++) if (labels[k] === label) size++;
    return size === 2;
  }

  private relatesAll(number: number, pairs: readonly Pair[]): boolean {
    for (const pair of pairs) if (!this.relates(number, pair[0], pair[1])) return false;
    return true;
  }

  /** The number of the join; -1 if it is not remembered and the budget is spent. */
  join(first: number, second: number): number {
    const [one, other] = [this.congruences[first], this.congruences[second]];
    if (this.relatesAll(first, other.pairs)) return first;
    if (this.relatesAll(second, one.pairs)) return second;
    const high = Math.max(first, second);
    const key = (high * (high - 1)) / 2 + Math.min(first, second);
    let number = this.joins.get(key);
    if (number === undefined && this.joins.size < MAX_JOINS) {
      this.joined ??= new UnionFind(this.ranks.length);
      this.joined.reset();
      absorbInto(this.joined, one, other);
      const pairs = [...one.pairs, ...other.pairs.filter(([x, y]) => !this.relates(first, x, y))];
      number = this.add(one, this.joined, Math.max(one.end, other.end), pairs);
      this.joins.set(key, number);
    }
    return number ?? -1;
  }

  /** A congruence on the elements. `numbers` is room for one entry for each. */
  partition(number: number, numbers: Int32Array): Partition {
    const { ranks } = this;
    const congruence = this.congruences[number];
    const lookup = new Int32Array(ranks.length);
    numbers.fill(-1, 0, congruence.end);
    for (let x = 0, next = 0; x < ranks.length; x++) {
      const label = labelOf(congruence, ranks[x]);
      if (label < congruence.end && numbers[label] < 0) numbers[label] = next++;
      lookup[x] = label < congruence.end ? numbers[label] : next++;
    }
    return { lookup, classCount: congruence.classCount };
  }
}
