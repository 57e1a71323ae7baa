import { isAlgebra } from "../algebras/algebra.ts";
import { comparePartitions, type Partition } from "../congruences/partition.ts";
import { UnionFind } from "../congruences/union-find.ts";
import { report } from "../progress.ts";
import { jClasses } from "../semigroups/green.ts";
import { type Acting, actingGraphs, type Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import type { PairTable } from "./pair-table.ts";
import {
  absorbInto,
  checkHeld,
  checkIrreducibleCount,
  labelOf,
  PartitionStore,
  type Stored,
} from "./partition-store.ts";
import { Partners } from "./partners.ts";

/** A congruence with one pair that generates it. */
export interface Principal extends Partition {
  readonly pair: Pair;
}

const TRIVIAL = 0;

/** A long closure rarely ends early. After so many merges it looks up one pair in 16, and later one in 256. */
const MAX_EAGER_MERGES = 32;
const MAX_WATCHED_MERGES = 4096;

/** The first pairs of a closure are multiplied on both sides at once, as either may lead to a known congruence. */
const MAX_PAIRS_ON_BOTH_SIDES = 8;

/** Closures that are kept as guesses. Pairs come in runs that generate the same few congruences. */
const MAX_RECENT_CLOSURES = 8;

/** A closure with so many merges is a long one. */
const MIN_LONG_MERGES = 128;

/** Products, or about as much other work. */
const STEPS_BETWEEN_REPORTS = 2 ** 20;
const STEPS_OF_A_PAIR = 64;

/** A pair that was closed to the end, and the number of its congruence. */
interface Closed {
  readonly first: number;
  readonly second: number;
  readonly number: number;
}

/**
 * The plain closure, cut short by what is known.
 *
 * The congruence of a consequence of (a, b) lies inside that of (a, b). So the closure can go on in the quotient
 * by the join of those that it has met, and is over once that join relates a and b. It is also over once it
 * relates an earlier pair whose congruence relates a and b, as each then contains the other. If it runs to the
 * end, a known congruence that relates a and b and has as many classes is the answer. Only a new one is stored.
 */
class InformedClosure {
  readonly store: PartitionStore;
  /** For each slot, the number in `store` of a congruence inside its own: all of it, unless its pair was split. */
  readonly known: Int32Array;
  private readonly table: PairTable;
  private readonly graphs: Int32Array[];
  private readonly letterCount: number;
  /** On the labels of the quotient, not on elements. */
  private readonly classes: UnionFind;
  /** The pairs that merged two classes, up to `end`. */
  private readonly pending: Int32Array;
  private end = 0;
  /** The join of the known congruences that were met, by its number and itself. */
  private inside = TRIVIAL;
  private quotient: Stored;
  private readonly recent: Closed[] = [];
  /** So many of the congruences in `store` are known to be join-irreducible. */
  private irreducibleCount = 0;
  private steps = 0;

  constructor(semigroup: Acting, side: Side, table: PairTable) {
    this.table = table;
    this.graphs = actingGraphs(semigroup, side);
    this.letterCount = this.graphs[0].length / semigroup.size;
    this.known = new Int32Array(table.slotCount);
    this.classes = new UnionFind(semigroup.size);
    this.pending = new Int32Array(2 * semigroup.size);
    this.store = new PartitionStore(table.ranks);
    this.quotient = this.store.congruences[TRIVIAL];
  }

  /** Of the last closure. */
  get wasLong(): boolean {
    return this.end >= 2 * MIN_LONG_MERGES;
  }

  /** To be asked after each pair. */
  isTimeToReport(): boolean {
    this.steps += STEPS_OF_A_PAIR;
    if (this.steps < STEPS_BETWEEN_REPORTS) return false;
    this.steps = 0;
    return true;
  }

  private knownInside(x: number, y: number): number {
    const slot = this.table.slotOfConsequence(x, y);
    return slot < 0 ? TRIVIAL : this.known[slot];
  }

  /** A known congruence inside that of a new consequence, if it is time to look for one. */
  private watch(x: number, y: number): number {
    const mergeCount = this.end >> 1;
    if (mergeCount < MAX_EAGER_MERGES) return this.knownInside(x, y);
    const interval = mergeCount < MAX_WATCHED_MERGES ? 16 : 256;
    if ((mergeCount & (interval - 1)) !== 0) return TRIVIAL;
    // Multiples of one pair may all generate the same. Every other time, take one that follows by transitivity.
    return this.knownInside(
      x,
      mergeCount & interval ? this.table.order[this.classes.find(this.label(y))] : y,
    );
  }

  private label(x: number): number {
    return labelOf(this.quotient, this.table.ranks[x]);
  }

  private relates(x: number, y: number): boolean {
    return x === y || this.classes.find(this.label(x)) === this.classes.find(this.label(y));
  }

  /** Carries the merges made so far over to the quotient by another congruence. */
  private restartIn(number: number): void {
    const { classes, pending } = this;
    this.inside = number;
    this.quotient = this.store.congruences[number];
    classes.reset();
    for (let k = 0; k < this.end; k += 2) classes.union(this.label(pending[k]), this.label(pending[k + 1]));
  }

  /** Goes on in the quotient by a congruence that lies inside this one too, if there is budget for the join. */
  private takeIn(met: number): boolean {
    const joined = this.store.join(this.inside, met);
    if (joined >= 0 && joined !== this.inside) this.restartIn(joined);
    return joined >= 0;
  }

  /** Of the recent congruences that relate a and b, only the least can be theirs. */
  private guessFor(a: number, b: number): Closed | undefined {
    let guess: Closed | undefined;
    let most = 0;
    for (const closed of this.recent) {
      const { classCount } = this.store.congruences[closed.number];
      if (classCount < most || !this.store.relates(closed.number, a, b)) continue;
      guess = closed;
      most = classCount;
    }
    return guess;
  }

  /** The number in `store` of the congruence that (a, b) generates. */
  congruenceOf(a: number, b: number): number {
    const { store, graphs, letterCount, classes, pending } = this;
    const first = this.knownInside(a, b);
    this.end = 0;
    if (store.relates(first, a, b)) return first;
    // Known congruences that stand in for a consequence, but that there was no budget to join into `inside`.
    let unjoined: Set<number> | undefined;
    pending[0] = a;
    pending[1] = b;
    this.end = 2;
    this.restartIn(first);
    let guess: Closed | undefined;
    // The left congruence that a right congruence generates is two-sided, so the sides come one after the other.
    for (let side = 0; side < graphs.length; side++) {
      if (side > 0) {
        for (const closed of this.recent)
          if (this.relates(closed.first, closed.second)) this.takeIn(closed.number);
        if (store.relates(this.inside, a, b)) return this.inside;
      }
      for (let next = 0; next < this.end; next += 2) {
        // Most closures end at their first pair, and need no guess.
        if (next === 2) guess ??= this.guessFor(a, b);
        if (guess && this.relates(guess.first, guess.second)) return guess.number;
        const edgeCount = letterCount * (next < 2 * MAX_PAIRS_ON_BOTH_SIDES ? graphs.length - side : 1);
        this.steps += edgeCount;
        for (let edge = 0; edge < edgeCount; edge++) {
          const graph = edge < letterCount ? graphs[side] : graphs[1];
          const letter = edge < letterCount ? edge : edge - letterCount;
          const x = graph[pending[next] * letterCount + letter];
          const y = graph[pending[next + 1] * letterCount + letter];
          if (x === y || (x === pending[next] && y === pending[next + 1]) || this.relates(x, y)) continue;
          const met = this.watch(x, y);
          if (met !== TRIVIAL && met !== this.inside) {
            if (store.relates(met, a, b)) return met;
            if (this.takeIn(met)) {
              if (store.relates(this.inside, a, b)) return this.inside;
            } else if (store.relates(met, x, y)) {
              unjoined ??= new Set();
              unjoined.add(met);
              continue;
            }
          }
          if (!classes.union(this.label(x), this.label(y))) continue;
          pending[this.end++] = x;
          pending[this.end++] = y;
        }
      }
    }
    const number = this.conclude(unjoined ?? []);
    if (this.recent.push({ first: a, second: b, number }) > MAX_RECENT_CLOSURES) this.recent.shift();
    return number;
  }

  private conclude(unjoined: Iterable<number>): number {
    const { store, classes, pending, quotient } = this;
    let endRank = quotient.end;
    for (let k = 0; k < this.end; k++) endRank = Math.max(endRank, this.table.ranks[pending[k]] + 1);
    for (const number of unjoined) {
      absorbInto(classes, quotient, store.congruences[number]);
      endRank = Math.max(endRank, store.congruences[number].end);
    }
    const { length } = store.congruences;
    const number = store.add(quotient, classes, endRank, [[pending[0], pending[1]]]);
    // No join of smaller congruences makes a class of just this pair. So a vast lattice is refused early.
    if (number === length && store.isWholeClass(number, pending[0], pending[1]))
      checkIrreducibleCount(++this.irreducibleCount);
    return number;
  }
}

/** Each partition is made only when its turn comes, with those that have as many classes. */
function* inFixedOrder(
  store: PartitionStore,
  pairs: ReadonlyMap<number, Pair>,
  size: number,
): Generator<Principal> {
  const classCountOf = (number: number) => store.congruences[number].classCount;
  const entries = [...pairs].sort(([first], [second]) => classCountOf(second) - classCountOf(first));
  const room = new Int32Array(size);
  let peers: Principal[] = [];
  for (const [position, [number, pair]] of entries.entries()) {
    checkHeld(peers.length, peers.length * size);
    peers.push({ ...store.partition(number, room), pair });
    if (position + 1 < entries.length && classCountOf(entries[position + 1][0]) === classCountOf(number))
      continue;
    yield* peers.sort(comparePartitions);
    peers = [];
  }
}

/** The short cuts of `Partners` have a cost, and each is taken only once the plain way has proved dear. */
export interface Patience {
  /** Pairs are split once so many congruences are held. Some that are not join-irreducible are then left out. */
  readonly held: number;
  /** Powers are used once so many long closures have had the same first element. */
  readonly longClosures: number;
}

export const FOR_IRREDUCIBLES: Patience = { held: 1024, longClosures: 48 };
export const FOR_ALL_PRINCIPALS: Patience = { ...FOR_IRREDUCIBLES, held: Infinity };

/** The distinct congruences that the pairs of `table` generate, in the fixed order. They can be read once. */
export function pairCongruences(
  semigroup: Acting,
  side: Side,
  table: PairTable,
  patience: Patience,
): Iterable<Principal> {
  const closure = new InformedClosure(semigroup, side, table);
  const { store } = closure;
  const lookup = isAlgebra(semigroup) ? undefined : jClasses(semigroup).lookup;
  // The least pair has the shortest words, and so reads best. A pair that stands for another may not be in the table.
  const [pairs, standIns] = [new Map<number, Pair>(), new Map<number, Pair>()];
  const ordered = (a: number, b: number): Pair => [Math.min(a, b), Math.max(a, b)];
  let partners: Partners | undefined;
  let [pairCount, lastFirst, longClosures] = [0, -1, 0];

  function closeForPartners(a: number, b: number): number {
    const number = closure.congruenceOf(a, b);
    standIns.set(number, ordered(a, b));
    return number;
  }
  function numberOf(a: number, b: number): number {
    if (!lookup || isAlgebra(semigroup)) return closure.congruenceOf(a, b);
    if (a !== lastFirst) [lastFirst, longClosures] = [a, 0];
    const splits = store.congruences.length > patience.held && lookup[b] < lookup[a];
    if (splits || (longClosures >= patience.longClosures && lookup[b] === lookup[a])) {
      partners ??= new Partners(semigroup, side, closeForPartners);
      return splits ? partners.afterSplitting(a, b) : partners.withPowers(a, b);
    }
    const number = closure.congruenceOf(a, b);
    if (closure.wasLong && lookup[b] === lookup[a]) longClosures++;
    return number;
  }

  table.forEachPair((a, b, slot) => {
    const number = numberOf(a, b);
    if (slot >= 0) closure.known[slot] = number;
    if (store.relates(number, a, b) && Math.max(a, b) < (pairs.get(number)?.[1] ?? semigroup.size))
      pairs.set(number, ordered(a, b));
    pairCount++;
    if (closure.isTimeToReport()) report("Trying pairs", pairCount);
  });
  return inFixedOrder(store, new Map([...standIns, ...pairs]), semigroup.size);
}
