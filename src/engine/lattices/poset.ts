import { range } from "../arrays.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_POSET } from "../limits.ts";
import type { Digraph } from "../semigroups/recipe.ts";
import { bitPositions, hasBit, setBit, unite, wordsFor } from "./bits.ts";

export type Cover = readonly [lower: number, upper: number];

/** A finite order on 0, …, size - 1, numbered so that a lower element has a lower number. */
export interface Order {
  readonly size: number;
  readonly covers: readonly Cover[];
}

export interface Neighbours {
  readonly below: Digraph;
  readonly above: Digraph;
}

/** For each of `size` vertices, the second members of the pairs that begin with it. */
export function listsOfPairs(size: number, pairs: Iterable<readonly number[]>): number[][] {
  const lists = range(size).map((): number[] => []);
  for (const [source, target] of pairs) lists[source].push(target);
  return lists;
}

export function neighbours({ size, covers }: Order): { below: number[][]; above: number[][] } {
  const below = range(size).map((): number[] => []);
  for (const [lower, upper] of covers) below[upper].push(lower);
  return { below, above: listsOfPairs(size, covers) };
}

/** The vertices, each after all that lead to it. Those on a cycle, and after one, are left out. By Kahn's method. */
export function sourcesFirst(graph: Digraph): number[] {
  const waiting = new Int32Array(graph.length);
  for (const targets of graph) for (const target of targets) waiting[target]++;
  const order = range(graph.length).filter((vertex) => waiting[vertex] === 0);
  for (const vertex of order)
    for (const target of graph[vertex]) if (--waiting[target] === 0) order.push(target);
  return order;
}

/** The order that `isBelow` generates. It is asked only where lower < upper and the answer does not follow already. */
export function orderBy(size: number, isBelow: (lower: number, upper: number) => boolean): Order {
  if (size > MAX_POSET)
    throw new LimitError(
      `The poset has more than ${grouped(MAX_POSET)} elements, which is the limit for comparing each with every other.`,
    );
  const above: Int32Array[] = new Array(size);
  const covers: Cover[][] = new Array(size);
  for (let lower = size - 1; lower >= 0; lower--) {
    const reached = new Int32Array(wordsFor(size));
    covers[lower] = [];
    for (let upper = lower + 1; upper < size; upper++) {
      if (hasBit(reached, upper) || !isBelow(lower, upper)) continue;
      covers[lower].push([lower, upper]);
      for (let word = upper >> 5; word < reached.length; word++) reached[word] |= above[upper][word];
    }
    setBit(reached, lower);
    above[lower] = reached;
  }
  return { size, covers: covers.flat() };
}

/** For each element, the bit sets of those at or above it and at or below it. */
export function filtersAndIdeals({ size, covers }: Order): { filters: Int32Array[]; ideals: Int32Array[] } {
  const filters = range(size).map(() => new Int32Array(wordsFor(size)));
  const ideals = range(size).map(() => new Int32Array(wordsFor(size)));
  for (let x = 0; x < size; x++) setBit(filters[x], x);
  for (const [lower, upper] of covers.toSorted(([x], [y]) => y - x)) unite(filters[lower], filters[upper]);
  for (let x = 0; x < size; x++) for (const y of bitPositions(filters[x])) setBit(ideals[y], x);
  return { filters, ideals };
}

/** For each element, the number of steps in a longest chain under it. Any pairs with no cycle will do. */
export function heightsIn({ size, covers }: Order): number[] {
  const [heights, above] = [range(size).fill(0), listsOfPairs(size, covers)];
  for (const lower of sourcesFirst(above))
    for (const upper of above[lower]) heights[upper] = Math.max(heights[upper], heights[lower] + 1);
  return heights;
}

/** For each node, the bit set of the nodes that it is comparable with, itself among them. */
export function comparabilities(order: Order): Int32Array[] {
  const { filters, ideals } = filtersAndIdeals(order);
  return ideals.map((ideal, node) => ideal.map((word, index) => word | filters[node][index]));
}

export function reversed(graph: Digraph): number[][] {
  const sources = graph.map((): number[] => []);
  for (const [source, targets] of graph.entries()) for (const target of targets) sources[target].push(source);
  return sources;
}
