import { cached } from "../cached.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_GRAPH_ELEMENTS, MAX_WANG_PAIRS } from "../limits.ts";
import { graphSemigroupSize } from "../semigroups/graph-inverse.ts";
import type { Side } from "../side.ts";
import type { Congruence, ElementPair, LazySemigroup } from "./congruence.ts";
import { listedSpace } from "./listed.ts";
import { type Listing, sorted } from "./listing.ts";
import { type Bound, lowIndexSpace } from "./low-index.ts";
import type { Space } from "./space.ts";
import { ownPresentation } from "./spelling.ts";
import { wangSpace } from "./wang.ts";

/**
 * The one rule that chooses a form. A presented semigroup's congruences are words where the caller gives a bound,
 * since it need not then be finite. A graph's two-sided ones are Wang pairs. All others are partitions.
 */
export function spaceOf(semigroup: LazySemigroup, side: Side, bound?: Bound): Space {
  const { recipe } = semigroup;
  if (ownPresentation(recipe))
    return bound ? lowIndexSpace(semigroup, side, bound) : listedSpace(semigroup, side);
  return recipe.kind === "graph" && side === "two-sided"
    ? wangSpace(semigroup, recipe.graph)
    : listedSpace(semigroup, side);
}

const wholeOfGraph = cached((_: LazySemigroup, space: Space) => space.all(MAX_WANG_PAIRS));

/** All the congruences of a finite semigroup, up to the limit for a list. */
export function wholeListing(space: Space): Listing {
  const { semigroup, side } = space;
  const listing = space.each ? wholeOfGraph(semigroup, space) : space.all(Infinity);
  if (listing) return listing;
  // Too many Wang pairs to hold. A small semigroup's partitions take less room.
  const { recipe } = semigroup;
  if (recipe.kind === "graph" && graphSemigroupSize(recipe.graph) <= MAX_GRAPH_ELEMENTS)
    return wholeListing(listedSpace(semigroup, side));
  throw new LimitError(
    `There are more than ${grouped(MAX_WANG_PAIRS)} congruences, which is the limit for listing them. You can still look at one congruence at a time.`,
  );
}

/** The distinct non-trivial congruences that each of `pairs` generates alone, in the fixed order. */
export function principalsOfPairs(space: Space, pairs: Iterable<ElementPair>): Congruence[] {
  // One at a time, since most pairs give a congruence that an earlier one gave.
  function* each() {
    for (const pair of pairs) yield space.generated([pair]);
  }
  return sorted(each()).filter((congruence) => !congruence.isTrivial());
}
