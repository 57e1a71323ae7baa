// The pairs (a, b) come in runs with the same a, and many of a run need no closure of their own.

import { greatestCommonDivisor } from "../integers.ts";
import { hClasses, jClasses } from "../semigroups/green.ts";
import { actingGraphs, type CayleyGraphs } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";

const NONE = -1;

/** Gives the number of the congruence that a pair generates. */
type Close = (a: number, b: number) => number;

/** For the elements b that are paired with one a, the numbers of the congruences that stand for (a, b). */
export class Partners {
  private readonly graphs: Int32Array[];
  private readonly letterCount: number;
  private readonly jLookup: Int32Array;
  /** For each b, the last a that it was given a number with, and that number. */
  private readonly lastPartner: Int32Array;
  private readonly numbers: Int32Array;
  /** The letter that split the last pair. It often splits the next. */
  private lastLetter = 0;

  constructor(
    private readonly semigroup: CayleyGraphs,
    side: Side,
    private readonly close: Close,
  ) {
    this.graphs = actingGraphs(semigroup, side);
    this.letterCount = semigroup.generators.length;
    this.jLookup = jClasses(semigroup).lookup;
    this.lastPartner = new Int32Array(semigroup.size).fill(NONE);
    this.numbers = new Int32Array(semigroup.size);
  }

  /**
   * For b in an earlier J-class than a: a congruence inside that of (a, b), which is all of it if that is
   * join-irreducible.
   *
   * If (a, b) forces a third element c of an earlier J-class into its class, then its congruence is the join of those
   * of (a, c) and (b, c). The second is a join of irreducibles that are known by now, so (a, c) can stand for (a, b).
   */
  afterSplitting(a: number, b: number): number {
    const { lastPartner, numbers } = this;
    if (lastPartner[b] === a) return numbers[b];
    const path = [];
    let c = b;
    for (; c !== NONE && lastPartner[c] !== a; c = this.thirdElement(a, c)) {
      lastPartner[c] = a;
      numbers[c] = NONE;
      path.push(c);
    }
    const number = c === NONE || numbers[c] === NONE ? this.close(a, path[path.length - 1]) : numbers[c];
    for (const x of path) numbers[x] = number;
    return number;
  }

  private thirdElement(a: number, b: number): number {
    const { letterCount, jLookup } = this;
    for (const graph of this.graphs) {
      for (let tried = 0, letter = this.lastLetter; tried < letterCount; tried++, letter++) {
        if (letter === letterCount) letter = 0;
        const x = graph[a * letterCount + letter];
        const y = graph[b * letterCount + letter];
        const c = x === a || x === b ? y : y === a || y === b ? x : b;
        if (c === b || jLookup[c] >= jLookup[a]) continue;
        this.lastLetter = letter;
        return c;
      }
    }
    return NONE;
  }

  /**
   * For b in the J-class of a: the congruence of (a, b).
   *
   * If b = as is in the H-class of a, then s permutes that class. With the elements a, as, as², … in a cycle of
   * length m, the pair (a, asᵏ) generates the same congruence for each k that is prime to m.
   */
  withPowers(a: number, b: number): number {
    const { lastPartner, numbers } = this;
    if (lastPartner[b] === a) return numbers[b];
    const number = this.close(a, b);
    const { lookup } = hClasses(this.semigroup);
    if (lookup[a] !== lookup[b]) return number;
    const images = this.translation(a, b);
    const cycle = [a];
    for (let x = b; x !== a; x = images.get(x) ?? a) cycle.push(x);
    for (const [k, x] of cycle.entries()) {
      if (greatestCommonDivisor(k, cycle.length) > 1) continue;
      lastPartner[x] = a;
      numbers[x] = number;
    }
    return number;
  }

  /** The map x ↦ xs on the L-class of a, where as = b. It sends ua to ub, so it needs no products. */
  private translation(a: number, b: number): Map<number, number> {
    const { letterCount, jLookup } = this;
    const { left } = this.semigroup;
    const images = new Map([[a, b]]);
    for (const [x, y] of images) {
      for (let letter = 0; letter < letterCount; letter++) {
        const next = left[x * letterCount + letter];
        if (jLookup[next] === jLookup[a]) images.set(next, left[y * letterCount + letter]);
      }
    }
    return images;
  }
}
