import { range, totalOf } from "../arrays.ts";
import type { Carrier, Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { congruencesOfPairs, irreduciblesAmong } from "./irreducibles.ts";
import { searchCongruences } from "./search.ts";

const SAMPLED_PAIRS = 40;
/** A smaller semigroup has few pairs in all, and in a larger one each closure is dear. */
const [MIN_SAMPLED_ORDER, MAX_SAMPLED_ORDER] = [32, 5000];

/**
 * Whether the congruences of a few pairs already have more than `most` joins. This settles a vast lattice, such as
 * a null semigroup's, without its thousands of irreducibles. A false answer tells nothing.
 */
export function plainlyHasMore(semigroup: Carrier, side: Side, most: number): boolean {
  const { size } = semigroup;
  if (size < MIN_SAMPLED_ORDER || size > MAX_SAMPLED_ORDER) return false;
  const pairs = range(SAMPLED_PAIRS).map((k): Pair => {
    const x = Math.floor((k * (size - 1)) / SAMPLED_PAIRS);
    return [x, x + 1];
  });
  const irreducibles = irreduciblesAmong(size, congruencesOfPairs(semigroup, side, pairs));
  return totalOf(searchCongruences(irreducibles, { limit: most + 1 })) > most;
}
