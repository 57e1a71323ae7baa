// The picture of the graph of a graph inverse semigroup.

import { heightsIn } from "../../engine/lattices/poset.ts";
import { edgesOf, sinksFirst } from "../../engine/semigroups/graph-inverse.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { plainLabel } from "../labels/compose.ts";
import type { GraphScene, Point } from "../scene.ts";
export const MAX_DRAWN_VERTICES = 16;
const MAX_DRAWN_EDGES = 40;

export const isDrawable = (graph: Digraph) =>
  graph.length <= MAX_DRAWN_VERTICES && edgesOf(graph).length <= MAX_DRAWN_EDGES;

const DIGRAPH_WIDTH = 250;
const VERTEX_SIZE = 28;
const ROW = 62;

/** Edges point down where there is no cycle. Otherwise the vertices stand in a ring. */
function placesOf(graph: Digraph): Point[] {
  const depths = heightsIn({
    size: graph.length,
    covers: edgesOf(graph).map(({ source, target }) => [source, target]),
  });
  const rows = depths.map((depth) => [...depths.keys()].filter((other) => depths[other] === depth));
  if (sinksFirst(graph) && rows.every(({ length }) => length <= 7)) {
    return rows.map((row, vertex) => ({
      x: (DIGRAPH_WIDTH * (row.indexOf(vertex) + 0.5)) / row.length,
      y: VERTEX_SIZE / 2 + 4 + ROW * depths[vertex],
    }));
  }
  const radius = graph.length === 1 ? 0 : Math.min(92, 30 + 9 * graph.length);
  return graph.map((_, vertex) => {
    const angle = (2 * Math.PI * vertex) / graph.length;
    return { x: DIGRAPH_WIDTH / 2 + radius * Math.sin(angle), y: radius + 30 - radius * Math.cos(angle) };
  });
}

export function digraphScene(graph: Digraph): GraphScene {
  const places = placesOf(graph);
  const all = edgesOf(graph);
  const edges = all.map(({ source, target }, index) => {
    const twins = all.filter((other) => other.source === source && other.target === target);
    const rank = twins.indexOf(all[index]);
    const needsRoom = Math.abs(places[source].y - places[target].y) > ROW || graph[target].includes(source);
    const bend = source === target ? rank : 46 * (needsRoom ? rank + 1 : rank - (twins.length - 1) / 2);
    return { from: source, to: target, bend, label: { tex: `e_{${index + 1}}`, text: `e${index + 1}` } };
  });
  const nodes = places.map((place, vertex) => ({
    ...place,
    width: VERTEX_SIZE,
    height: VERTEX_SIZE,
    marks: [],
    label: plainLabel(vertex + 1),
  }));
  return { kind: "graph", title: "Graph", directed: true, nodes, edges };
}
