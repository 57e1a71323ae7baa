import { range } from "../../engine/arrays.ts";
import { areIsomorphic } from "../../engine/digraphs/isomorphism.ts";
import {
  distancesFrom,
  isJoinSemilattice,
  isPartialOrder,
  isReflexive,
  isTransitive,
  withoutLoops,
} from "../../engine/digraphs/reachability.ts";
import { InputError } from "../../engine/errors.ts";
import {
  heightOf,
  type LatticeProperties,
  latticeProperties,
  widthOf,
} from "../../engine/lattices/lattice-properties.ts";
import { type Order, orderBy, reversed } from "../../engine/lattices/poset.ts";
import { coversOf } from "../../engine/model/listing.ts";
import { sinksFirst } from "../../engine/semigroups/graph-inverse.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { allocate, checkLength, spend } from "../budget.ts";
import { asDigraph, DigraphValue, listsOf } from "../values/digraph.ts";
import { fromOne, LazyList, Range } from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { PosetValue } from "../values/poset.ts";
import { FAIL, mismatch, type Value } from "../values/value.ts";
import { define, filter, spread, type Topic } from "./define.ts";

const undirected = (graph: Digraph) => reversed(graph).map((sources, v) => [...sources, ...graph[v]]);
const hasJoins = (graph: Digraph) => isJoinSemilattice(graph, spend);
const isLattice = (graph: Digraph) => hasJoins(graph) && hasJoins(reversed(graph));

/** The order that the edges generate. */
function orderOf(graph: Digraph): Order {
  const order = sinksFirst(withoutLoops(graph))?.toReversed();
  if (!order) throw new InputError("The digraph has a cycle that is not a loop.");
  const above = graph.map((targets) => new Set(targets));
  return orderBy(graph.length, (lower, upper) => above[order[lower]].has(order[upper]));
}

/** A lattice of congruences knows its covers, which are far fewer than its edges. */
function orderIn(value: Value): Order {
  const upperCovers = value instanceof PosetValue ? value.congruences.upperCovers : undefined;
  if (!upperCovers) return orderOf(listsOf(value));
  const size = asDigraph(value).vertexCount;
  checkLength(8 * size);
  return { size, covers: coversOf({ size, upperCovers }) };
}

const isLatticeWithout =
  (...witnesses: (keyof LatticeProperties)[]) =>
  (graph: Digraph) => {
    if (!isLattice(graph)) return false;
    if (graph.length === 0) return true;
    const found = latticeProperties(orderOf(graph));
    return witnesses.every((witness) => !found[witness]);
  };

/** Each is a name, what it says of the digraph, and its test. */
const TESTS: readonly [string, string, (graph: Digraph) => boolean][] = [
  ["IsAcyclicDigraph", "has no cycle, not even a loop", (graph) => sinksFirst(graph) !== undefined],
  [
    "IsMultiDigraph",
    "has parallel edges",
    (graph) => graph.some((targets) => new Set(targets).size < targets.length),
  ],
  ["DigraphHasLoops", "has a loop", (graph) => graph.some((targets, vertex) => targets.includes(vertex))],
  [
    "IsConnectedDigraph",
    "is connected, if directions are ignored",
    (graph) => graph.length === 0 || distancesFrom(undirected(graph), 0).size === graph.length,
  ],
  [
    "IsChainDigraph",
    "is one path",
    (graph) =>
      sinksFirst(graph)?.every((vertex, k, order) => graph[vertex].join() === String(order[k - 1] ?? "")) ??
      false,
  ],
  [
    "IsAntisymmetricDigraph",
    "has no two vertices with edges both ways",
    (graph) =>
      reversed(withoutLoops(graph)).every(
        (sources, vertex) =>
          new Set([...sources, ...graph[vertex]]).size ===
          new Set(sources).size + new Set(graph[vertex]).size,
      ),
  ],
  ["IsReflexiveDigraph", "has a loop at each vertex", isReflexive],
  ["IsTransitiveDigraph", "has an edge wherever it has a path", isTransitive],
  ["IsPartialOrderDigraph", "is reflexive, antisymmetric and transitive", isPartialOrder],
  ["IsJoinSemilatticeDigraph", "is a partial order with joins", hasJoins],
  ["IsMeetSemilatticeDigraph", "is a partial order with meets", (graph) => hasJoins(reversed(graph))],
  ["IsLatticeDigraph", "is a partial order with joins and meets", isLattice],
  ["IsDistributiveLatticeDigraph", "is a distributive lattice", isLatticeWithout("pentagon", "diamond")],
  ["IsModularLatticeDigraph", "is a modular lattice", isLatticeWithout("pentagon")],
  ["IsUpperSemimodularDigraph", "is an upper semimodular lattice", isLatticeWithout("notUpperSemimodular")],
  ["IsLowerSemimodularDigraph", "is a lower semimodular lattice", isLatticeWithout("notLowerSemimodular")],
];

/** The vertex whose out-neighbours are those that two vertices have in common. */
function bound(graph: Digraph, ends: Value[]): Value {
  const [first, second] = ends.map((vertex) => graph[asIndex(vertex, graph.length)]);
  const others = new Set(second);
  const common = first.filter((vertex) => others.has(vertex));
  return (common.find((vertex) => graph[vertex].length === common.length) ?? -1) + 1 || FAIL;
}

const asOrder = (value: Value) => {
  const graph = listsOf(value);
  return (value instanceof PosetValue && !value.cayley?.joins) || isPartialOrder(graph)
    ? graph
    : mismatch("a partial order", value);
};

function longestDistance([D, v]: Value[]): number {
  const graph = listsOf(D);
  const start = asIndex(v, graph.length);
  const reached = distancesFrom(graph, start);
  const order = sinksFirst(graph.map((targets, vertex) => (reached.has(vertex) ? targets : [])));
  const lengths = graph.map(() => 0);
  for (const vertex of order ?? [])
    for (const target of graph[vertex]) lengths[vertex] = Math.max(lengths[vertex], lengths[target] + 1);
  return order ? lengths[start] : Infinity;
}

function distance([D, u, v]: Value[]): Value {
  const graph = listsOf(D);
  return distancesFrom(graph, asIndex(u, graph.length)).get(asIndex(v, graph.length)) ?? FAIL;
}

const verticesWithout = (graph: Digraph) =>
  fromOne(range(graph.length).filter((vertex) => graph[vertex].length === 0));
const neighboursOf = (digraph: Value, vertex: Value) =>
  asDigraph(digraph).neighbours(asIndex(vertex, asDigraph(digraph).vertexCount));

const inNeighboursOf = (digraph: Value, vertex: Value) =>
  reversed(listsOf(digraph))[asIndex(vertex, asDigraph(digraph).vertexCount)];

export const DIGRAPHS: Topic = {
  title: "Attributes of digraphs",
  onlyComputes: true,
  functions: [
    filter("IsDigraph", "a digraph or a congruence poset", (x) => x instanceof DigraphValue),
    define("DigraphNrVertices(D)", "The number of vertices.", ([D]) => asDigraph(D).vertexCount),
    define("DigraphNrEdges(D)", "The number of edges.", ([D]) => asDigraph(D).edgeCount()),
    define(
      "DigraphVertices(D)",
      "The vertices, as a range.",
      ([D]) => new Range(1, 1, asDigraph(D).vertexCount),
    ),
    define("DigraphEdges(D)", "The edges, as pairs.", ([D]) =>
      listsOf(D).flatMap((targets, source) =>
        targets.map((target) => {
          allocate(10);
          return [source + 1, target + 1];
        }),
      ),
    ),
    define(["OutNeighbours(D)", "OutNeighbors"], "For each vertex, the ends of its edges.", ([D]) => {
      const { vertexCount, neighbours } = asDigraph(D);
      return new LazyList(vertexCount, (vertex) => {
        const targets = neighbours(vertex);
        allocate(8 + targets.length);
        return fromOne(targets);
      });
    }),
    define(["InNeighbours(D)", "InNeighbors"], "For each vertex, the starts of the edges into it.", ([D]) =>
      reversed(listsOf(D)).map(fromOne),
    ),
    define(
      ["OutNeighboursOfVertex(D, v)", "OutNeighborsOfVertex"],
      "The ends of the edges from v.",
      ([D, v]) => fromOne(neighboursOf(D, v)),
    ),
    define("InNeighboursOfVertex(D, v)", "The starts of the edges into v.", ([D, v]) =>
      fromOne(inNeighboursOf(D, v)),
    ),
    define("OutDegrees(D)", "How many edges leave each vertex.", ([D]) =>
      range(asDigraph(D).vertexCount).map((vertex) => asDigraph(D).neighbours(vertex).length),
    ),
    define("InDegrees(D)", "How many edges enter each vertex.", ([D]) =>
      reversed(listsOf(D)).map(({ length }) => length),
    ),
    define(
      "IsDigraphEdge(D, edge[, target])",
      "Whether D has this edge, which may be given as a pair or as two vertices.",
      ([D, ...ends]) => {
        const [source = 0, target = 0] = spread(ends).map((end) => asInteger(end));
        return (
          source >= 1 && source <= asDigraph(D).vertexCount && neighboursOf(D, source).includes(target - 1)
        );
      },
    ),
    define("OutDegreeOfVertex(D, v)", "How many edges leave v.", ([D, v]) => neighboursOf(D, v).length),
    define("InDegreeOfVertex(D, v)", "How many edges enter v.", ([D, v]) => inNeighboursOf(D, v).length),
    define(
      "AdjacencyMatrix(D)",
      "The matrix whose entry in row u and column v is the number of edges from u to v.",
      ([D]) => {
        checkLength(asDigraph(D).vertexCount ** 2);
        return listsOf(D).map((targets, _, { length }) => {
          allocate(length);
          const row = range(length).fill(0);
          for (const target of targets) row[target]++;
          return row;
        });
      },
    ),
    define(
      "DigraphShortestDistance(D, u, v)",
      "The length of a shortest path from u to v, or fail.",
      distance,
    ),
    define(
      ["Height(D)", "LatticeHeight"],
      "The number of covers in a longest chain of a lattice or a poset. Not in GAP.",
      ([D]) => heightOf(orderIn(D)),
    ),
    define(
      ["Width(D)", "LatticeWidth"],
      "The size of a largest antichain of a lattice or a poset. Not in GAP.",
      ([D]) => widthOf(orderIn(D)),
    ),
    define(
      "DigraphLongestDistanceFromVertex(D, v)",
      "The length of a longest walk from v, which may be infinity.",
      longestDistance,
    ),
    define("IsReachable(D, u, v)", "Whether a path of one edge or more leads from u to v.", ([D, u, v]) => {
      const graph = listsOf(D);
      return distancesFrom([...graph, neighboursOf(D, u)], graph.length).has(asIndex(v, graph.length));
    }),
    define(
      "DigraphTopologicalSort(D)",
      "The vertices, ordered so that every edge points to an earlier one, or fail.",
      ([D]) => {
        const order = sinksFirst(withoutLoops(listsOf(D)));
        return order ? fromOne(order) : FAIL;
      },
    ),
    define("PartialOrderDigraphJoinOfVertices(D, u, v)", "The least upper bound, or fail.", ([D, ...ends]) =>
      bound(asOrder(D), ends),
    ),
    define(
      "PartialOrderDigraphMeetOfVertices(D, u, v)",
      "The greatest lower bound, or fail.",
      ([D, ...ends]) => bound(reversed(asOrder(D)), ends),
    ),
    define("DigraphSinks(D)", "The vertices that no edge leaves.", ([D]) => verticesWithout(listsOf(D))),
    define("DigraphSources(D)", "The vertices that no edge enters.", ([D]) =>
      verticesWithout(reversed(listsOf(D))),
    ),
    ...TESTS.map(([name, claim, test]) =>
      define(`${name}(D)`, `Whether D ${claim}.`, ([D]) => test(listsOf(D))),
    ),
    define("IsIsomorphicDigraph(D, E)", "Whether two digraphs are isomorphic.", ([D, E]) =>
      areIsomorphic(listsOf(D), listsOf(E), spend),
    ),
  ],
};
