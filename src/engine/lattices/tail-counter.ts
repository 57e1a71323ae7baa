import { identityArray, withRoom } from "../arrays.ts";
import { lowestBit } from "./bits.ts";
import type { Irreducibles } from "./irreducibles.ts";

const WORD_BITS = 32;

/** Fewer candidates are searched in less time than it takes to set up their bits. */
const MIN_TAIL = 3;

/** A few milliseconds' work, in entries of the merges that are read. */
const WORK_BETWEEN_PAUSES = 1 << 19;

/**
 * Close-by-One for a tail: a subtree with so few candidates that a set of them is one word. Most congruences
 * lie in tails, and are counted here.
 *
 * Each class has a bit for each generating pair with just one element in it. The bits that two classes share are
 * then the irreducibles that their merge brings in. So no list is scanned, and an inclusion costs only its merges.
 */
export class TailCounter {
  private untilPause = WORK_BETWEEN_PAUSES;
  /** A forest on the labels. Paths are not shortened, so a link can be undone. */
  private readonly parents: Int32Array;
  /** The label whose link left so many classes. */
  private readonly linked: Int32Array;
  /** By label. These three, and `places`, are all 0 between tails. */
  private readonly candidateBits: Int32Array;
  private readonly excludedBits: Int32Array;
  private readonly isTouched: Uint8Array;
  /** By irreducible: one more than its bit, if it is a candidate. */
  private readonly places: Int32Array;
  /** By bit: the candidate's merges as labels, and the sets of those at or above it and at or below it. */
  private merges: Int32Array = new Int32Array(0);
  private readonly mergeStarts = new Int32Array(WORD_BITS + 1);
  private readonly above = new Int32Array(WORD_BITS);
  private readonly below = new Int32Array(WORD_BITS);

  /** `labels` is the live array of a search, and `counts` is added to. */
  constructor(
    private readonly irreducibles: Irreducibles,
    private readonly labels: Int32Array,
    private readonly counts: Float64Array,
    private readonly pause: () => void,
  ) {
    const { elementCount, count } = irreducibles;
    this.parents = identityArray(elementCount);
    this.linked = new Int32Array(elementCount);
    this.candidateBits = new Int32Array(elementCount);
    this.excludedBits = new Int32Array(elementCount);
    this.isTouched = new Uint8Array(elementCount);
    this.places = new Int32Array(count);
  }

  /**
   * Counts the joins of the present congruence with some of `candidates` (in a range) that contain none of the
   * first so many of `excluded`. False, with nothing counted, if that is not a tail.
   */
  count(
    classCount: number,
    candidates: Int32Array,
    from: number,
    to: number,
    excluded: Int32Array,
    excludedCount: number,
  ): boolean {
    if (to - from < MIN_TAIL || to - from > WORD_BITS) return false;
    const { labels, places, candidateBits, excludedBits, isTouched } = this;
    const { first, second } = this.irreducibles;
    let size = 0;
    for (let position = from; position < to; position++) if (this.place(candidates[position], size)) size++;
    const fits = this.markExcluded(excluded, excludedCount);
    if (fits && size > 0) this.descend((-1 >>> (WORD_BITS - size)) | 0, 0, classCount);

    for (let position = from; position < to; position++) {
      const j = candidates[position];
      places[j] = candidateBits[labels[first[j]]] = candidateBits[labels[second[j]]] = 0;
    }
    const { merges } = this;
    for (let k = this.mergeStarts[size] - 1; k >= 0; k--) isTouched[merges[k]] = excludedBits[merges[k]] = 0;
    return fits;
  }

  /** Gives a candidate its bit, unless one under it is neither contained nor a candidate, and so is excluded. */
  private place(j: number, bit: number): boolean {
    const { labels, places, above, below, candidateBits, isTouched } = this;
    const { first, second, lower, lowerStarts, merges, mergeStarts } = this.irreducibles;
    below[bit] = 1 << bit;
    for (let k = lowerStarts[j]; k < lowerStarts[j + 1]; k++) {
      if (labels[first[lower[k]]] === labels[second[lower[k]]]) continue;
      if (places[lower[k]] === 0) return false;
      below[bit] |= below[places[lower[k]] - 1];
    }
    places[j] = bit + 1;
    above[bit] = 0;
    for (let rest = below[bit]; rest !== 0; rest &= rest - 1) above[lowestBit(rest)] |= 1 << bit;
    candidateBits[labels[first[j]]] |= 1 << bit;
    candidateBits[labels[second[j]]] |= 1 << bit;

    let end = this.mergeStarts[bit];
    this.merges = withRoom(this.merges, end + mergeStarts[j + 1] - mergeStarts[j]);
    for (let k = mergeStarts[j]; k < mergeStarts[j + 1]; k++) {
      this.merges[end++] = labels[merges[k]];
      isTouched[labels[merges[k]]] = 1;
    }
    this.mergeStarts[bit + 1] = end;
    return true;
  }

  /** Only two classes that the candidates both touch can come together. False if the bits run out. */
  private markExcluded(excluded: Int32Array, excludedCount: number): boolean {
    const { labels, excludedBits, isTouched } = this;
    const { first, second } = this.irreducibles;
    for (let k = 0, bit = 0; k < excludedCount; k++) {
      const x = labels[first[excluded[k]]];
      const y = labels[second[excluded[k]]];
      if (isTouched[x] === 0 || isTouched[y] === 0 || (excludedBits[x] & excludedBits[y]) !== 0) continue;
      if (bit === WORD_BITS) return false;
      excludedBits[x] |= 1 << bit;
      excludedBits[y] |= 1 << bit++;
    }
    return true;
  }

  /** All under the least candidate are contained: one that is passed over takes those above it out of the set. */
  private descend(candidates: number, passedBefore: number, classCount: number): void {
    const { parents, linked, candidateBits, excludedBits, merges, mergeStarts, above, counts } = this;
    for (let rest = candidates, passed = passedBefore; rest !== 0; ) {
      const bit = lowestBit(rest);
      const end = mergeStarts[bit + 1];
      this.untilPause -= end - mergeStarts[bit];
      let classesLeft = classCount;
      let contained = 0;
      let clash = 0;
      for (let k = mergeStarts[bit]; k < end; k += 2) {
        let x = merges[k];
        let y = merges[k + 1];
        while (parents[x] !== x) x = parents[x];
        while (parents[y] !== y) y = parents[y];
        if (x === y) continue;
        contained |= candidateBits[x] & candidateBits[y];
        clash = (excludedBits[x] & excludedBits[y]) | (contained & passed);
        if (clash !== 0) break;
        parents[y] = x;
        candidateBits[x] ^= candidateBits[y];
        excludedBits[x] ^= excludedBits[y];
        linked[--classesLeft] = y;
      }
      if (clash === 0) {
        counts[classesLeft]++;
        if ((rest & ~contained) !== 0) this.descend(rest & ~contained, passed, classesLeft);
      }
      for (; classesLeft < classCount; classesLeft++) {
        const y = linked[classesLeft];
        const x = parents[y];
        parents[y] = y;
        candidateBits[x] ^= candidateBits[y];
        excludedBits[x] ^= excludedBits[y];
      }
      passed |= 1 << bit;
      rest &= ~above[bit];
    }
    if (this.untilPause > 0) return;
    this.untilPause = WORK_BETWEEN_PAUSES;
    this.pause();
  }
}
