import { positionsIn, range } from "../../engine/arrays.ts";
import { reachable, transitiveReduction, withoutLoops } from "../../engine/digraphs/reachability.ts";
import { counted, InputError } from "../../engine/errors.ts";
import { bitPositions } from "../../engine/lattices/bits.ts";
import { listsOfPairs, reversed } from "../../engine/lattices/poset.ts";
import { sinksFirst } from "../../engine/semigroups/graph-inverse.ts";
import { checkLength, spend } from "../budget.ts";
import { asDigraph, DigraphValue, listsOf } from "../values/digraph.ts";
import { asList, asString, eachEntry, listOf } from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { PosetValue } from "../values/poset.ts";
import { asTest, FAIL, type Value } from "../values/value.ts";
import { define, spread, type Topic } from "./define.ts";

function asVertexCount(value: Value, least = 0): number {
  checkLength(8 * asInteger(value, least));
  return asInteger(value);
}

function readEdges([list, count]: Value[]): DigraphValue {
  const edges = eachEntry(list, "Edge", (edge) => {
    if (asList(edge).length !== 2) throw new InputError("Expected two vertices.");
    return listOf(edge).map((vertex) => asIndex(vertex, count === undefined ? undefined : asInteger(count)));
  });
  const least = edges.flat().reduce((most, vertex) => Math.max(most, vertex + 1), 0);
  return DigraphValue.of(listsOfPairs(asVertexCount(count ?? least), edges));
}

function closure(value: Value, reflexive: boolean): DigraphValue {
  if (value instanceof PosetValue && reflexive)
    return new DigraphValue(value.vertexCount, value.congruences.above);
  const graph = listsOf(value);
  const rows = reachable(graph);
  // As in GAP, the old edges come first and a new loop last.
  return new DigraphValue(graph.length, (vertex) => {
    const targets = new Set([
      ...graph[vertex],
      ...bitPositions(rows[vertex]),
      ...(reflexive ? [vertex] : []),
    ]);
    spend(2 * targets.size);
    return [...targets];
  });
}

function reduction(value: Value): DigraphValue {
  if (value instanceof PosetValue && value.congruences.upperCovers)
    return new DigraphValue(value.vertexCount, value.congruences.upperCovers);
  const graph = withoutLoops(listsOf(value));
  if (!sinksFirst(graph)) throw new InputError("The digraph has a cycle that is not a loop.");
  return DigraphValue.of(transitiveReduction(graph));
}

function readDigraph([first, isEdge]: Value[]): DigraphValue {
  if (isEdge === undefined)
    return DigraphValue.of(
      eachEntry(first, "Vertex", (targets) =>
        listOf(asList(targets)).map((target) => asIndex(target, asList(first).length)),
      ),
    );
  const [vertices, holds] = [listOf(first), asTest(isEdge)];
  checkLength(vertices.length ** 2);
  return DigraphValue.of(
    vertices.map((x) => range(vertices.length).filter((target) => holds(x, vertices[target]))),
  );
}

/**
 * The format digraph6: "&", the number of vertices, and the adjacency matrix by rows, six bits to a character. An
 * older form has "+" and goes by columns. The edges come in GAP's order.
 */
function readDigraph6(text: string): DigraphValue {
  if (!/^[&+][?-~]+$/.test(text))
    throw new InputError('Expected "&" or "+", and then characters from "?" to "~".');
  const digits = Array.from(text.slice(1), (character) => character.charCodeAt(0) - 63);
  const [start, end] = digits[0] < 63 ? [0, 1] : digits[1] < 63 ? [1, 4] : [2, 8];
  const count = digits.slice(start, end).reduce((total, digit) => 64 * total + digit, 0);
  const length = 1 + end + Math.ceil(count ** 2 / 6);
  if (text.length !== length) {
    throw new InputError(
      `Expected ${counted(length, "character")} for ${counted(count, "vertex")}, found ${text.length}.`,
    );
  }
  const bit = (place: number) => (digits[end + Math.floor(place / 6)] >> (5 - (place % 6))) & 1;
  const neighbours = (source: number) =>
    text[0] === "&"
      ? range(count)
          .filter((target) => bit(source * count + target))
          .reverse()
      : range(count).filter((target) => bit(target * count + source));
  return DigraphValue.of(range(count).map(neighbours));
}

function inducedSubdigraph([D, list]: Value[]): DigraphValue {
  const { vertexCount, neighbours } = asDigraph(D);
  const vertices = eachEntry(list, "Vertex", (vertex) => asIndex(vertex, vertexCount));
  const positions = positionsIn(vertices);
  if (positions.size < vertices.length) throw new InputError("A vertex occurs twice.");
  return new DigraphValue(vertices.length, (k) =>
    neighbours(vertices[k]).flatMap((target) => positions.get(target) ?? []),
  );
}

function disjointUnion(operands: Value[]): DigraphValue {
  const lists: number[][] = [];
  for (const digraph of spread(operands)) {
    const offset = lists.length;
    for (const targets of listsOf(digraph))
      asVertexCount(lists.push(targets.map((target) => target + offset)));
  }
  return DigraphValue.of(lists);
}

export const DIGRAPH_CONSTRUCTIONS: Topic = {
  title: "Making digraphs",
  onlyComputes: true,
  functions: [
    define(
      "Digraph(list[, isEdge])",
      "The digraph in which entry i of the list gives the ends of the edges from vertex i. If you give a function isEdge, there is instead an edge from i to j whenever isEdge(list[i], list[j]) is true.",
      readDigraph,
    ),
    define(
      ["DigraphByInNeighbours(list)", "DigraphByInNeighbors"],
      "The digraph in which entry i of the list gives the starts of the edges into vertex i.",
      ([list]) => DigraphValue.of(reversed(readDigraph([list]).lists())),
    ),
    define(
      "DigraphFromDigraph6String(text)",
      'The digraph of a digraph6 string, which starts with "&" or "+".',
      ([text]) => readDigraph6(asString(text)),
    ),
    define("DigraphByEdges(edges[, n])", "The digraph with these pairs as edges, on n vertices.", readEdges),
    define(
      "ChainDigraph(n)",
      "The path from 1 to n.",
      ([n]) =>
        new DigraphValue(asVertexCount(n, 1), (vertex) => (vertex + 1 < asInteger(n) ? [vertex + 1] : [])),
    ),
    define(
      "CycleDigraph(n)",
      "The cycle through 1 to n.",
      ([n]) => new DigraphValue(asVertexCount(n, 1), (vertex) => [(vertex + 1) % asInteger(n)]),
    ),
    define(
      ["EmptyDigraph(n)", "NullDigraph"],
      "The digraph with n vertices and no edges.",
      ([n]) => new DigraphValue(asVertexCount(n), () => []),
    ),
    define(
      "CompleteDigraph(n)",
      "The digraph on n vertices with an edge from each vertex to every other.",
      ([n]) => {
        checkLength(asVertexCount(n) ** 2);
        return new DigraphValue(asInteger(n), (vertex) => range(asInteger(n)).toSpliced(vertex, 1));
      },
    ),
    define("DigraphDisjointUnion(D, ...)", "The digraphs side by side.", disjointUnion),
    define(
      "InducedSubdigraph(D, vertices)",
      "The digraph on these vertices, renumbered from 1, with the edges between them.",
      inducedSubdigraph,
    ),
    define("DigraphAddEdge(D, edge[, target])", "The digraph with one more edge.", ([D, ...ends]) => {
      const graph = listsOf(D);
      const [source, target] = [0, 1].map((k) => asIndex(spread(ends)[k] ?? FAIL, graph.length));
      return DigraphValue.of(graph.with(source, [...graph[source], target]));
    }),
    define("DigraphReverse(D)", "The digraph with every edge turned round.", ([D]) =>
      DigraphValue.of(reversed(listsOf(D))),
    ),
    define("DigraphRemoveLoops(D)", "The digraph without its loops.", ([D]) =>
      DigraphValue.of(withoutLoops(listsOf(D))),
    ),
    define("DigraphRemoveAllMultipleEdges(D)", "The digraph with one of each set of parallel edges.", ([D]) =>
      DigraphValue.of(listsOf(D).map((targets) => [...new Set(targets)])),
    ),
    define(
      ["DigraphImmutableCopy(D)", "DigraphMutableCopy", "DigraphCopy"],
      "A plain digraph with the same edges.",
      ([D]) => new DigraphValue(asDigraph(D).vertexCount, asDigraph(D).neighbours),
    ),
    define("DigraphTransitiveClosure(D)", "The digraph with an edge wherever D has a path.", ([D]) =>
      closure(D, false),
    ),
    define(
      "DigraphReflexiveTransitiveClosure(D)",
      "The digraph with an edge wherever D has a path, and a loop at each vertex.",
      ([D]) => closure(D, true),
    ),
    define(
      "DigraphReflexiveTransitiveReduction(D)",
      "The digraph with as few edges as possible in which the same vertices can be reached. For a partial order, this is the Hasse diagram.",
      ([D]) => reduction(D),
    ),
  ],
};
