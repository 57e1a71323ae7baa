import { type Ranking, rankingOf } from "../congruences/partition.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_PAIRS } from "../limits.ts";
import { jClasses } from "../semigroups/green.ts";
import type { CayleyGraphs } from "../semigroups/semigroup.ts";

/** A pair that is not remembered has slot -1. */
type Visit = (first: number, second: number, slot: number) => void;

/** The pairs whose congruences are to be found, lowest in the J-order first, with a slot to remember each in. */
export interface PairTable extends Pick<Ranking, "order" | "ranks"> {
  readonly slotCount: number;
  forEachPair(visit: Visit): void;
  /** The slot of a pair that lies in the congruence which (first, second) generates, or -1. */
  slotOfConsequence(first: number, second: number): number;
}

/** The pairs of one J-class. Their slots are numbered from 0. */
export interface ClassPairs {
  readonly slotCount: number;
  forEachPair(visit: Visit): void;
  /** The slot of a pair that follows from (root, b), or -1. */
  slotOf(b: number): number;
  /** The slot of (x, y) itself, for x in this class, or -1. */
  slotOfPair?(x: number, y: number): number;
}

export function checkedSlotCount(count: number): number {
  if (count <= MAX_PAIRS) return count;
  throw new LimitError(
    `Finding all congruences would mean trying ${grouped(count)} pairs, and the limit is ${grouped(MAX_PAIRS)}. You can still enter pairs and see the congruence that they generate.`,
  );
}

export function allPairs(semigroup: CayleyGraphs): PairTable {
  const slotCount = checkedSlotCount((semigroup.size * (semigroup.size - 1)) / 2);
  const { order, ranks } = rankingOf(jClasses(semigroup));
  return {
    order,
    ranks,
    slotCount,
    forEachPair(visit) {
      for (let high = 1, slot = 0; high < order.length; high++) {
        for (let low = 0; low < high; low++) visit(order[high], order[low], slot++);
      }
    },
    slotOfConsequence(first, second) {
      const high = Math.max(ranks[first], ranks[second]);
      return ((high * (high - 1)) >>> 1) + Math.min(ranks[first], ranks[second]);
    },
  };
}
