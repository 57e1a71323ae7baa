import { identityArray, totalOf, withRoom } from "../arrays.ts";
import { cached } from "../cached.ts";
import { report } from "../progress.ts";
import type { Irreducibles } from "./irreducibles.ts";
import { TailCounter } from "./tail-counter.ts";
import { UndoablePartition } from "./undoable-partition.ts";

/** One of `of` disjoint parts of a search, which together are all of it. */
export interface Share {
  readonly index: number;
  readonly of: number;
}

export interface SearchOptions {
  readonly share?: Share;
  /** Gives up once this many congruences are found. */
  readonly limit?: number;
  /** Sees each congruence's class labels, in an array that is reused. */
  readonly visit?: (labels: Int32Array, classCount: number) => void;
  /** Sees the running counts now and then, in an array that is reused. */
  readonly progress?: (counts: Float64Array) => void;
}

/** Progress is told at intervals that double up to this, so that a slow search shows its first counts soon. */
const MAX_PROGRESS_INTERVAL = 1 << 16;
const MIN_PROGRESS_INTERVAL = 1 << 8;
const MIN_REPORTED = 1 << 12;
const OPEN = -1;

/** At most so many congruences near the root are walked by every share, to deal the subtrees under them out evenly. */
const MAX_SHARED_CONGRUENCES = 6000;

/**
 * Reaches every congruence once, with no table of those seen (Close-by-One). Memory does not grow with the count.
 *
 * A child includes one irreducible and excludes all earlier ones that its parent lacks; it is dropped if the join
 * contains an excluded one. A candidate that needs another irreducible first, because that lies under it or
 * was found to follow from it, carries that one as its witness. It costs one comparison until the witness is
 * included, and leaves the list once the witness is excluded.
 */
class Search {
  readonly counts: Float64Array;
  private total = 0;
  private readonly partition: UndoablePartition;
  /** Two stacks in step, holding one list for each congruence on the path. */
  private candidates: Int32Array;
  private witnesses: Int32Array;
  /** Only the open candidates that were passed over: every other exclusion follows from these. */
  private readonly excluded: Int32Array;
  /** The list that last kept each irreducible. */
  private readonly keptBy: Int32Array;
  private listNumber = 0;
  private nextPause = 0;
  stopped = false;
  dealt = 0;
  /** Only a search that need not see, or stop at, any one congruence has this. `total` leaves out what it counts. */
  private readonly tails?: TailCounter;

  constructor(
    private readonly irreducibles: Irreducibles,
    private readonly options: SearchOptions,
    /** The fewer exclusions, the larger the subtree. Congruences with at most this many are walked by every share. */
    private readonly sharedExclusions: number,
  ) {
    this.partition = new UndoablePartition(irreducibles);
    this.counts = new Float64Array(irreducibles.elementCount + 1);
    this.candidates = identityArray(irreducibles.count);
    this.witnesses = new Int32Array(irreducibles.count).fill(OPEN);
    this.excluded = new Int32Array(irreducibles.count);
    this.keptBy = new Int32Array(irreducibles.count);
    if (!options.visit && options.limit === undefined) {
      const pause = () => options.progress?.(this.counts);
      this.tails = new TailCounter(irreducibles, this.partition.labels, this.counts, pause);
    }
    this.schedulePause();
    this.descend(0, irreducibles.count, 0, options.share !== undefined);
  }

  private schedulePause(): void {
    const interval = Math.min(this.total + MIN_PROGRESS_INTERVAL, MAX_PROGRESS_INTERVAL);
    this.nextPause = Math.min(this.total + interval, this.options.limit ?? Infinity);
  }

  private record(): void {
    const classCount = this.irreducibles.elementCount - this.partition.mergeCount;
    this.counts[classCount]++;
    this.options.visit?.(this.partition.labels, classCount);
    if (++this.total < this.nextPause) return;
    this.stopped = this.total === this.options.limit;
    this.options.progress?.(this.counts);
    this.schedulePause();
  }

  /** Takes the present congruence and all under it in the tree, given its parent's later candidates. */
  private descend(from: number, start: number, excludedBefore: number, isShared: boolean): void {
    const { share } = this.options;
    const isMine = !isShared || this.dealt++ % (share?.of ?? 1) === share?.index;
    if (isMine) this.record();
    if (2 * start - from > this.candidates.length) {
      this.candidates = withRoom(this.candidates, 2 * start - from);
      this.witnesses = withRoom(this.witnesses, 2 * start - from);
    }
    const { partition, excluded, keptBy, candidates, witnesses } = this;
    const { labels, mergeCount } = partition;
    const { first, second, lower, lowerStarts } = this.irreducibles;
    const list = (this.listNumber + 1) & 0x3fffffff;
    this.listNumber = list;

    let end = start;
    let excludedCount = excludedBefore;
    for (let position = from; position < start; position++) {
      const j = candidates[position];
      let witness = witnesses[position];
      if (witness === OPEN || labels[first[witness]] === labels[second[witness]]) {
        if (labels[first[j]] === labels[second[j]]) continue;
        witness = OPEN;
        for (let k = lowerStarts[j], last = lowerStarts[j + 1]; k < last && witness === OPEN; k++) {
          if (labels[first[lower[k]]] !== labels[second[lower[k]]]) witness = lower[k];
        }
      }
      if (witness === OPEN) excluded[excludedCount++] = j;
      else if (keptBy[witness] !== list) continue;
      keptBy[j] = list;
      candidates[end] = j;
      witnesses[end++] = witness;
    }

    const classCount = labels.length - mergeCount;
    if (!isShared && this.tails?.count(classCount, candidates, start, end, excluded, excludedBefore)) return;

    // Last first, so that each child inherits the failures of all its own candidates.
    for (let position = end - 1; excludedCount > excludedBefore && !this.stopped; position--) {
      if (this.witnesses[position] !== OPEN) continue;
      const j = excluded[--excludedCount];
      const staysShared =
        isShared && excludedCount <= this.sharedExclusions && this.dealt < MAX_SHARED_CONGRUENCES;
      // Even another share's child is tried, so that all shares know the same failures and deal alike.
      partition.include(j);
      let k = 0;
      while (k < excludedCount && labels[first[excluded[k]]] !== labels[second[excluded[k]]]) k++;
      if (k < excludedCount) this.witnesses[position] = excluded[k];
      else if (staysShared || (isMine && position + 1 < end))
        this.descend(position + 1, end, excludedCount, staysShared);
      else if (isMine) this.record();
      partition.undoTo(mergeCount);
    }
  }
}

/** About the most exclusions that keep within MAX_SHARED_CONGRUENCES. A share that owns nothing walks only those. */
const sharedExclusionsOf = cached((irreducibles: Irreducibles): number => {
  for (let most = 0, before = 0; ; ) {
    const next = most + 1 + (most >> 2);
    const { dealt } = new Search(irreducibles, { share: { index: -1, of: 1 } }, next);
    if (dealt >= MAX_SHARED_CONGRUENCES || dealt === before) return most;
    [most, before] = [next, dealt];
  }
});

/** The number of congruences with each number of classes. */
export function searchCongruences(irreducibles: Irreducibles, options: SearchOptions = {}): Float64Array {
  return new Search(irreducibles, options, options.share ? sharedExclusionsOf(irreducibles) : 0).counts;
}

/** For `progress`, in a search that nobody else watches. A short one says nothing. */
export const reportAs = (task: string) => (counts: Float64Array) => {
  const total = totalOf(counts);
  if (total >= MIN_REPORTED) report(task, total);
};
