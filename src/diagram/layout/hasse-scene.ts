import { range } from "../../engine/arrays.ts";
import { heightsIn, type Order } from "../../engine/lattices/poset.ts";
import { nodeSize } from "../labels/measure.ts";
import type { GraphScene, Label } from "../scene.ts";
import { layOutOrder } from "./layout.ts";

/** A plain Hasse diagram with these labels. */
export function hasseSceneOf(title: string, order: Order, labels: readonly Label[]): GraphScene {
  const sizes = labels.map(nodeSize);
  const positions = layOutOrder(order, sizes)[0].positions;
  const nodes = labels.map((label, node) => ({ ...positions[node], ...sizes[node], label, marks: [] }));
  const edges = order.covers.map(([from, to]) => ({ from, to }));
  return { kind: "graph", title, directed: false, nodes, edges };
}

/** The same for the elements of a poset, which may be numbered in any order. */
export function elementsSceneOf(
  title: string,
  covers: Order["covers"],
  labels: readonly Label[],
): GraphScene {
  const heights = heightsIn({ size: labels.length, covers });
  const rising = range(labels.length).sort((x, y) => heights[x] - heights[y]);
  const order = {
    size: labels.length,
    covers: covers.map(([lower, upper]) => [rising.indexOf(lower), rising.indexOf(upper)] as const),
  };
  const scene = hasseSceneOf(
    title,
    order,
    rising.map((x) => labels[x]),
  );
  return {
    ...scene,
    nodes: labels.map((_, x) => scene.nodes[rising.indexOf(x)]),
    edges: covers.map(([from, to]) => ({ from, to })),
  };
}
