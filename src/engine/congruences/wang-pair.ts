import { range } from "../arrays.ts";
import {
  acyclicOrder,
  edgesOf,
  elementsByVertex,
  type GraphElement,
  graphSemigroupSize,
  pathPair,
} from "../semigroups/graph-inverse.ts";
import type { Digraph } from "../semigroups/recipe.ts";
import type { ListedCongruence } from "./congruence.ts";

/** H is sent to 0, and each w in W is related to ee⁻¹ for its one edge e that ends outside H. Both are sorted. */
export interface WangPair {
  readonly h: readonly number[];
  readonly w: readonly number[];
}

function exits(graph: Digraph, h: ReadonlySet<number>, vertex: number): number[] {
  return graph[vertex].filter((target) => !h.has(target));
}

/** Why (H, W) is not a Wang pair, with a witness; undefined if it is one. */
export function wangPairFault(graph: Digraph, { h, w }: WangPair): string | undefined {
  const stray = [...h, ...w].find((vertex) => graph[vertex] === undefined);
  if (stray !== undefined) return `Expected a vertex from 1 to ${graph.length}, found ${stray + 1}.`;
  const inH = new Set(h);
  for (const vertex of h) {
    const [target] = exits(graph, inH, vertex);
    if (target !== undefined) return `H is not hereditary: the edge ${vertex + 1} → ${target + 1} leaves it.`;
  }
  for (const vertex of w) {
    if (inH.has(vertex)) return `Vertex ${vertex + 1} is in both H and W.`;
    const { length } = exits(graph, inH, vertex);
    if (length !== 1)
      return `Vertex ${vertex + 1} is in W, so it needs exactly one edge that ends outside H; it has ${length}.`;
  }
  return undefined;
}

/**
 * The greatest Wang pair whose H ∪ W lies within `vertices`.
 * H ∪ W determines a pair, and containment of these sets is containment of the congruences.
 */
export function wangPairWithin(graph: Digraph, vertices: Iterable<number>): WangPair {
  const chosen = new Set(vertices);
  const [h, w] = [new Set<number>(), new Set<number>()];
  for (const vertex of acyclicOrder(graph)) {
    if (chosen.has(vertex)) [h, w][exits(graph, h, vertex).length]?.add(vertex);
  }
  return { h: [...h].sort((x, y) => x - y), w: [...w].sort((x, y) => x - y) };
}

export const verticesOf = ({ h, w }: WangPair): number[] => [...h, ...w].sort((x, y) => x - y);

export function containsWangPair(larger: WangPair, smaller: WangPair): boolean {
  const vertices = new Set(verticesOf(larger));
  return verticesOf(smaller).every((vertex) => vertices.has(vertex));
}

export function joinWangPairs(graph: Digraph, first: WangPair, second: WangPair): WangPair {
  return wangPairWithin(graph, [...verticesOf(first), ...verticesOf(second)]);
}

export function meetWangPairs(graph: Digraph, first: WangPair, second: WangPair): WangPair {
  const vertices = new Set(verticesOf(first));
  return wangPairWithin(
    graph,
    verticesOf(second).filter((vertex) => vertices.has(vertex)),
  );
}

/** A vertex of H takes its elements into the class of 0, and one of W pairs as many off with longer ones. */
export function wangClassCount(graph: Digraph, pair: WangPair): bigint {
  return verticesOf(pair).reduce(
    (count, vertex) => count - elementsByVertex(graph)[vertex],
    graphSemigroupSize(graph),
  );
}

function vertexPair(graph: Digraph, h: ReadonlySet<number>, vertex: number): [GraphElement, GraphElement] {
  const edge = edgesOf(graph).findIndex(({ source, target }) => source === vertex && !h.has(target));
  const partner: GraphElement =
    edge < 0 ? { kind: "zero" } : pathPair([edge], [edge], edgesOf(graph)[edge].target);
  return [pathPair([], [], vertex), partner];
}

export function wangGeneratingPairs(graph: Digraph, pair: WangPair): [GraphElement, GraphElement][] {
  const h = new Set(pair.h);
  return [...pair.h, ...pair.w].map((vertex) => vertexPair(graph, h, vertex));
}

export function wangPairOf(graph: Digraph, { semigroup, lookup }: ListedCongruence): WangPair {
  const classOf = (element: GraphElement) => lookup[semigroup.indexOf(element)];
  const vertices = range(graph.length);
  const h = new Set(
    vertices.filter((vertex) => classOf(pathPair([], [], vertex)) === classOf({ kind: "zero" })),
  );
  const w = vertices.filter((vertex) => {
    const [own, partner] = vertexPair(graph, h, vertex);
    return !h.has(vertex) && classOf(own) === classOf(partner);
  });
  return { h: [...h], w };
}
