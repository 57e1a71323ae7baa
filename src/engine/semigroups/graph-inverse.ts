import { range } from "../arrays.ts";
import { cached } from "../cached.ts";
import type { Element, PathPair } from "../elements/element.ts";
import { InputError } from "../errors.ts";
import { reversed, sourcesFirst } from "../lattices/poset.ts";
import type { Presentation, Relation } from "../presentations/presentation.ts";
import { checkSize, enumerateValues } from "./enumerate.ts";
import type { Digraph } from "./recipe.ts";
import type { Semigroup } from "./semigroup.ts";

export type GraphElement = PathPair | { readonly kind: "zero" };

export const asGraphElement = (element: Element): GraphElement =>
  element.kind === "paths" ? element : { kind: "zero" };

export const edgesOf = cached((graph: Digraph) =>
  graph.flatMap((targets, source) => targets.map((target) => ({ source, target }))),
);

/** The vertices with each after all that it reaches; undefined if the graph has a cycle. */
export const sinksFirst = cached((graph: Digraph): readonly number[] | undefined => {
  const order = sourcesFirst(reversed(graph));
  return order.length === graph.length ? order : undefined;
});

export function acyclicOrder(graph: Digraph): readonly number[] {
  if (graph.length === 0) throw new InputError("A graph needs at least one vertex.");
  const order = sinksFirst(graph);
  if (!order) throw new InputError("The graph has a cycle, so its inverse semigroup is infinite.");
  return order;
}

/** How many elements pq⁻¹ turn round at each vertex: the square of the number of paths that end there. */
export const elementsByVertex = cached((graph: Digraph): readonly bigint[] => {
  const paths = graph.map(() => 1n);
  for (const vertex of acyclicOrder(graph).toReversed()) {
    for (const target of graph[vertex]) paths[target] += paths[vertex];
  }
  return paths.map((count) => count * count);
});

export function graphSemigroupSize(graph: Digraph): bigint {
  return elementsByVertex(graph).reduce((total, count) => total + count, 1n);
}

export function pathPair(forward: readonly number[], backward: readonly number[], vertex: number): PathPair {
  return { kind: "paths", forward, backward, vertex };
}

/** As GAP holds an element: edges from 1, the vertices after them, inverse edges negative, and the zero 0. */
export function signedLetters(graph: Digraph, element: GraphElement): number[] {
  if (element.kind === "zero") return [0];
  const letters = [
    ...element.forward.map((edge) => edge + 1),
    ...element.backward.map((edge) => -edge - 1).reverse(),
  ];
  return letters.length > 0 ? letters : [edgesOf(graph).length + element.vertex + 1];
}

/** The edges, the vertices, then the inverse edges; and the zero where these do not generate it. */
export function graphGenerators(graph: Digraph): GraphElement[] {
  const edges = edgesOf(graph);
  const generators = [
    ...edges.map(({ target }, edge) => pathPair([edge], [], target)),
    ...graph.map((_, vertex) => pathPair([], [], vertex)),
    ...edges.map(({ target }, edge) => pathPair([], [edge], target)),
  ];
  return graph.length === 1 && edges.length < 2 ? [...generators, { kind: "zero" }] : generators;
}

/** pq⁻¹ · rs⁻¹ is 0 unless one of q and r begins with the other. */
export function multiplyPaths(graph: Digraph, first: GraphElement, second: GraphElement): GraphElement {
  if (first.kind === "zero" || second.kind === "zero") return { kind: "zero" };
  const [q, r] = [first.backward, second.forward];
  const startOf = (path: readonly number[], end: number) =>
    path.length > 0 ? edgesOf(graph)[path[0]].source : end;
  const agree = startOf(q, first.vertex) === startOf(r, second.vertex);
  if (!agree || q.some((edge, k) => k < r.length && edge !== r[k])) return { kind: "zero" };
  return q.length <= r.length
    ? pathPair([...first.forward, ...r.slice(q.length)], second.backward, second.vertex)
    : pathPair(first.forward, [...second.backward, ...q.slice(r.length)], first.vertex);
}

export function graphInverseSemigroup(graph: Digraph): Semigroup {
  const generators = graphGenerators(graph);
  // An element is held as two lists, which cost about as much as 100 cells.
  checkSize(graphSemigroupSize(graph), 2 * generators.length + 100);
  const { graphs, values, indexOf } = enumerateValues(
    generators,
    (first, second) => multiplyPaths(graph, first, second),
    (element) => (element.kind === "zero" ? "" : `${element.forward}/${element.backward}/${element.vertex}`),
  );
  return {
    ...graphs,
    element: (index) => values[index],
    indexOf: (element) => (element.kind === "paths" || element.kind === "zero" ? indexOf(element) : -1),
  };
}

/** The defining relations: a product of two generators, wherever it is a generator or 0. The last letter is 0. */
export function graphPresentation(graph: Digraph): Presentation {
  const edges = range(edgesOf(graph).length);
  const letters = [
    ...edges.map((edge) => `e${edge + 1}`),
    ...graph.map((_, vertex) => `v${vertex + 1}`),
    ...edges.map((edge) => `E${edge + 1}`),
    "z",
  ];
  const generators: GraphElement[] = [
    ...graphGenerators(graph).slice(0, letters.length - 1),
    { kind: "zero" },
  ];
  const letterOf = new Map(generators.map((generator, letter) => [JSON.stringify(generator), letter]));
  const relations = generators.flatMap((first, a) =>
    generators.flatMap((second, b): Relation[] => {
      const letter = letterOf.get(JSON.stringify(multiplyPaths(graph, first, second)));
      return letter === undefined ? [] : [[[a, b], [letter]]];
    }),
  );
  return { letters, monoid: false, relations };
}
