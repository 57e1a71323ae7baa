// The join-irreducible congruences as a poset. They need no list of the lattice.

import { range } from "../arrays.ts";
import { hasBit } from "../lattices/bits.ts";
import { joinIrreducibles, maximalUnder } from "../lattices/irreducibles.ts";
import { filtersAndIdeals } from "../lattices/poset.ts";
import { irreducibleWangPairs } from "../lattices/wang-lattice.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import { type Congruence, carrierOf, elementsOf } from "./congruence.ts";
import { type Poset, posetOf, sorted } from "./listing.ts";
import type { Space } from "./space.ts";
import { WangCongruence } from "./wang.ts";

/** The join of `congruences`, or undefined if there are none. Given in the fixed order, few take a step. */
function joinOfAll(congruences: readonly Congruence[]): Congruence | undefined {
  return congruences.reduceRight(
    (join: Congruence | undefined, next) => (join?.contains(next) ? join : (join?.join(next) ?? next)),
    undefined,
  );
}

/** Those of `generators`, which are in the fixed order, that are not joins of smaller ones. */
export function irreducibleAmong(generators: readonly Congruence[]): Congruence[] {
  const kept: Congruence[] = [];
  for (const congruence of generators) {
    if (!joinOfAll(kept.filter((other) => congruence.contains(other)))?.contains(congruence))
      kept.push(congruence);
  }
  return kept;
}

/** The join-irreducible with this number. */
export function irreducibleAt(space: Space, j: number): Congruence {
  const carrier = carrierOf(space.semigroup);
  const { first, second } = joinIrreducibles(carrier, space.side);
  return space.generated([elementsOf(carrier, [first[j], second[j]])]);
}

/** How many there are, and the poset of the first `most` in the fixed order. The semigroup must be finite. */
export function irreduciblePoset(space: Space, most: number): Poset & { count: number } {
  const { semigroup, side } = space;
  const { recipe } = semigroup;
  if (recipe.kind === "graph" && space.universal().form === "wang pair") {
    const { graph } = recipe;
    const all = sorted(irreducibleWangPairs(graph).map((pair) => new WangCongruence(semigroup, graph, pair)));
    return { count: all.length, ...posetOf(all.slice(0, most)) };
  }
  const irreducibles = joinIrreducibles(carrierOf(semigroup), side);
  const { count } = irreducibles;
  const drawn = range(Math.min(count, most));
  const covers = drawn.flatMap((j) => Array.from(maximalUnder(irreducibles, j), (k): Pair => [k, j]));
  return { count, members: drawn.map((j) => irreducibleAt(space, j)), order: { size: drawn.length, covers } };
}

/**
 * Whether the lattice with these join-irreducibles is distributive. It is just when none of them lies under the
 * join of all those that are not above it.
 */
export function spansDistributive({ members, order }: Poset): boolean {
  const { filters } = filtersAndIdeals(order);
  return members.every(
    (member, j) => !joinOfAll(members.filter((_, k) => !hasBit(filters[j], k)))?.contains(member),
  );
}
