import { nodeSize } from "../labels/measure.ts";
import type { GraphScene, Label } from "../scene.ts";
import { layOutOrder } from "./layout.ts";
import type { Order } from "./order.ts";

/** A plain Hasse diagram with these labels. */
export function hasseSceneOf(title: string, order: Order, labels: readonly Label[]): GraphScene {
  const sizes = labels.map(nodeSize);
  const positions = layOutOrder(order, sizes)[0].positions;
  const nodes = labels.map((label, node) => ({ ...positions[node], ...sizes[node], label, marks: [] }));
  const edges = order.covers.map(([from, to]) => ({ from, to }));
  return { kind: "graph", title, directed: false, nodes, edges, markLegend: [], edgeLegend: [] };
}
