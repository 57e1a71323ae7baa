import { identityArray } from "../arrays.ts";
import type { Partition } from "../congruences/partition.ts";
import { hasBit, lowestBit } from "./bits.ts";
import type { Irreducibles } from "./irreducibles.ts";

/**
 * A join of irreducibles that can be taken back. Searches compare far more often than they merge, so each
 * element holds its class's label outright, and a merge relabels the smaller class.
 */
export class UndoablePartition {
  readonly labels: Int32Array;
  mergeCount = 0;
  /** Each class is a ring, and swapping two successors both splices and parts rings. */
  private readonly next: Int32Array;
  private readonly sizes: Int32Array;
  private readonly absorbed: Int32Array;
  /** The irreducibles that `load` included, in turn, and the number of merges after so many of them. */
  private readonly loaded: Int32Array;
  private readonly mergesAfter: Int32Array;
  private loadedCount = 0;

  constructor(private readonly irreducibles: Irreducibles) {
    const { elementCount } = irreducibles;
    this.labels = identityArray(elementCount);
    this.next = identityArray(elementCount);
    this.sizes = new Int32Array(elementCount).fill(1);
    this.absorbed = new Int32Array(elementCount);
    this.loaded = new Int32Array(irreducibles.count);
    this.mergesAfter = new Int32Array(irreducibles.count + 1);
  }

  contains(irreducible: number): boolean {
    return (
      this.labels[this.irreducibles.first[irreducible]] === this.labels[this.irreducibles.second[irreducible]]
    );
  }

  /** Whether `irreducible` is missing while all under it are contained. */
  canInclude(irreducible: number): boolean {
    const { lower, lowerStarts } = this.irreducibles;
    for (let k = lowerStarts[irreducible]; k < lowerStarts[irreducible + 1]; k++) {
      if (!this.contains(lower[k])) return false;
    }
    return !this.contains(irreducible);
  }

  /** Joins in an irreducible. All those under it must be contained already. */
  include(irreducible: number): void {
    const { labels, next, sizes, absorbed } = this;
    const { merges, mergeStarts } = this.irreducibles;
    let count = this.mergeCount;
    for (let k = mergeStarts[irreducible], end = mergeStarts[irreducible + 1]; k < end; k += 2) {
      const one = labels[merges[k]];
      const other = labels[merges[k + 1]];
      if (one === other) continue;
      const small = sizes[one] < sizes[other] ? one : other;
      const large = one + other - small;
      const successor = next[small];
      labels[small] = large;
      for (let x = successor; x !== small; x = next[x]) labels[x] = large;
      next[small] = next[large];
      next[large] = successor;
      sizes[large] += sizes[small];
      absorbed[count++] = small;
    }
    this.mergeCount = count;
  }

  undoTo(mergeCount: number): void {
    const { labels, next, sizes, absorbed } = this;
    for (let count = this.mergeCount - 1; count >= mergeCount; count--) {
      const small = absorbed[count];
      const large = labels[small];
      const successor = next[large];
      next[large] = next[small];
      next[small] = successor;
      sizes[large] -= sizes[small];
      labels[small] = small;
      for (let x = successor; x !== small; x = next[x]) labels[x] = small;
    }
    this.mergeCount = mergeCount;
  }

  /** A copy with its classes numbered by their least elements. A label is in its class, so its cell keeps the number. */
  canonical(): Partition {
    const { labels } = this;
    const lookup = new Int32Array(labels.length);
    let classCount = 1;
    for (let x = 0; x < labels.length; x++) {
      const label = labels[x];
      if (lookup[label] === 0 && label !== labels[0]) lookup[label] = classCount++;
      lookup[x] = lookup[label];
    }
    return { lookup, classCount };
  }

  /**
   * Becomes the join of a set of irreducibles that is closed downwards. It keeps the first steps of the last load as
   * far as they serve, so nothing but another load may undo them.
   */
  load(bits: Int32Array): this {
    const { loaded, mergesAfter } = this;
    let depth = 0;
    while (depth < this.loadedCount && hasBit(bits, loaded[depth])) depth++;
    this.undoTo(mergesAfter[depth]);
    for (let word = 0; word < bits.length; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
        const j = 32 * word + lowestBit(rest);
        if (this.contains(j)) continue;
        this.include(j);
        loaded[depth++] = j;
        mergesAfter[depth] = this.mergeCount;
      }
    }
    this.loadedCount = depth;
    return this;
  }
}
