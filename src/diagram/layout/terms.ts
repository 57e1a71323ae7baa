// An additive drawing gives each node the x that is a sum of terms, each times a coefficient.

import { range } from "../../engine/arrays.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { comparabilities, type Order } from "../../engine/lattices/poset.ts";
import type { Factor } from "./factors.ts";
import { type Levels, levelsOf, sortedRows, spanOf } from "./levels.ts";
import { MAX_ADDITIVE_IRREDUCIBLES } from "./limits.ts";

/** A value for each node. */
export type AdditiveTerm = readonly number[];

/** A factor or a chain of irreducibles: terms that start out with one coefficient, and so in one direction. */
export interface Direction {
  readonly terms: readonly AdditiveTerm[];
  /** The x of a factor's own drawing, with neighbours at least 2 apart. A chain has none. */
  readonly shape?: AdditiveTerm;
}

/** A factor adds its own drawing, and leans by a multiple of its rank. Those that are not chains come first. */
export function factorDirections(
  factors: readonly Factor[],
  draw: (factor: Order) => readonly number[],
  ranksOf: (order: Order) => number[],
): Direction[] {
  const directions = factors.map((factor): Direction => {
    const rank = ranksOf(factor);
    const terms = [factor.coordinates.map((node) => rank[node])];
    if (factor.covers.length < factor.size) return { terms };
    const x = draw(factor);
    const gaps = sortedRows(levelsOf(factor, []), x).flatMap((row) =>
      row.slice(1).map((node, left) => x[node] - x[row[left]]),
    );
    const scale = 2 / Math.min(0.8 * spanOf(x), ...gaps);
    return { terms, shape: factor.coordinates.map((node) => scale * (x[node] - x[0])) };
  });
  return directions.sort((a, b) => Number(!a.shape) - Number(!b.shape));
}

/** Dilworth's decomposition, from a maximum matching of each item with a later one that may follow it. */
function fewestChains(count: number, precedes: (a: number, b: number) => boolean): number[][] {
  const items = range(count);
  const previous = items.map(() => -1);
  const match = (item: number, tried: Set<number>): boolean =>
    items.some((next) => {
      if (next <= item || tried.has(next) || !precedes(item, next)) return false;
      tried.add(next);
      if (previous[next] >= 0 && !match(previous[next], tried)) return false;
      previous[next] = item;
      return true;
    });
  for (const item of items) match(item, new Set());
  const chains = items
    .filter((item) => !previous.includes(item))
    .map((last) => {
      const chain = [last];
      while (previous[chain[0]] >= 0) chain.unshift(previous[chain[0]]);
      return chain;
    });
  return chains.sort((a, b) => b.length - a.length);
}

/**
 * A term for each join-irreducible, which is 1 on the nodes above it, or dually if the meet-irreducibles are
 * fewer. Undefined if both are too many.
 */
export function irreducibleDirections(levels: Levels): Direction[] | undefined {
  const nodes = range(levels.size);
  const [joins, meets] = [levels.below, levels.above].map((side) => {
    const bounded = side.filter((covered) => covered.length === 0).length === 1;
    return nodes.filter((node) => side[node].length === 1 || (side[node].length === 0 && !bounded));
  });
  const irreducibles = joins.length <= meets.length ? joins : meets;
  if (irreducibles.length > MAX_ADDITIVE_IRREDUCIBLES) return undefined;
  const comparable = comparabilities(levels);
  // The dual terms are negative, so that a coefficient is the run of a rising cover either way.
  const sign = irreducibles === joins ? 1 : -1;
  const termOf = (start: number) =>
    nodes.map((node) => (hasBit(comparable[start], node) && sign * (node - start) >= 0 ? sign : 0));
  return fewestChains(irreducibles.length, (a, b) =>
    hasBit(comparable[irreducibles[a]], irreducibles[b]),
  ).map((chain) => ({ terms: chain.map((index) => termOf(irreducibles[index])) }));
}
