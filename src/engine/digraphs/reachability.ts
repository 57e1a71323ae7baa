import { range } from "../arrays.ts";
import { grouped, LimitError } from "../errors.ts";
import { bitPositions, hasBit, setBit, unite, wordsFor } from "../lattices/bits.ts";
import { MAX_POSET } from "../limits.ts";
import { RowSet } from "../row-set.ts";
import { sinksFirst } from "../semigroups/graph-inverse.ts";
import type { Digraph } from "../semigroups/recipe.ts";

export const withoutLoops = (graph: Digraph): number[][] =>
  graph.map((targets, source) => targets.filter((target) => target !== source));

/** The length of a shortest path to each vertex that has one. */
export function distancesFrom(graph: Digraph, start: number): Map<number, number> {
  const distances = new Map([[start, 0]]);
  for (const [vertex, distance] of distances)
    for (const target of graph[vertex]) if (!distances.has(target)) distances.set(target, distance + 1);
  return distances;
}

/** Warshall's algorithm is cubic, so a digraph with cycles has a lower limit than one without. */
const MAX_WITH_CYCLES = 2500;

/** For each vertex, the bit set of the ends of the paths of one edge or more from it. */
export function reachable(graph: Digraph): Int32Array[] {
  const order = sinksFirst(withoutLoops(graph));
  const limit = order ? MAX_POSET : MAX_WITH_CYCLES;
  if (graph.length > limit) {
    throw new LimitError(
      `The digraph has more than ${grouped(limit)} vertices, which is the limit for finding where its paths lead. You can still list its edges.`,
    );
  }
  const rows = graph.map(() => new Int32Array(wordsFor(graph.length)));
  for (const source of order ?? graph.keys()) {
    for (const target of graph[source]) {
      if (order && !hasBit(rows[source], target)) unite(rows[source], rows[target]);
      setBit(rows[source], target);
    }
  }
  if (order) return rows;
  for (const [middle, through] of rows.entries())
    for (const row of rows) if (hasBit(row, middle)) unite(row, through);
  return rows;
}

/** The least digraph with the same paths as `graph`, which must have no cycle, not even a loop. */
export function transitiveReduction(graph: Digraph): number[][] {
  const rows = reachable(graph);
  return graph.map((targets) => {
    const further = new Int32Array(wordsFor(graph.length));
    for (const target of targets) if (!hasBit(further, target)) unite(further, rows[target]);
    return [...new Set(targets)].filter((target) => !hasBit(further, target));
  });
}

export function isTransitive(graph: Digraph): boolean {
  return reachable(graph).every((row, source) => bitPositions(row).length === new Set(graph[source]).size);
}

export const isReflexive = (graph: Digraph): boolean =>
  graph.every((targets, source) => targets.includes(source));

export function isPartialOrder(graph: Digraph): boolean {
  return isReflexive(graph) && sinksFirst(withoutLoops(graph)) !== undefined && isTransitive(graph);
}

/** Whether it is a partial order in which the upper bounds of any two vertices are those of one vertex. */
export function isJoinSemilattice(graph: Digraph, charge?: (steps: number) => void): boolean {
  if (!isPartialOrder(graph)) return false;
  charge?.((graph.length ** 2 * wordsFor(graph.length)) / 200);
  const filters = new RowSet(wordsFor(graph.length), graph.length);
  for (const row of reachable(graph)) filters.add(row);
  const common = new Int32Array(filters.width);
  return range(graph.length).every((x) =>
    range(x).every((y) => {
      const { rows, width } = filters;
      for (let word = 0; word < width; word++) common[word] = rows[x * width + word] & rows[y * width + word];
      return filters.indexOf(common) >= 0;
    }),
  );
}
