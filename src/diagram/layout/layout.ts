import { leastBy } from "../../engine/arrays.ts";
import type { Order } from "../../engine/lattices/poset.ts";
import { boxAbout } from "../box.ts";
import { nodeSize } from "../labels/measure.ts";
import { rounded } from "../path.ts";
import type { Point, Size } from "../scene.ts";
import { type HasseLayout, type LayoutMethod, layOutBlock } from "./methods.ts";
import { blocks, components, type Suborder } from "./parts.ts";
import { shelve } from "./shelves.ts";

export type { HasseLayout, LayoutMethod, Order };

/** A block with its nodes numbered as in the whole order, and its drawing by each method, best first. */
interface DrawnBlock {
  readonly nodes: readonly number[];
  readonly layouts: readonly HasseLayout[];
}

function drawFactor(factor: Order): number[] {
  const [{ positions }] = layOutOrder(factor, Array(factor.size).fill(nodeSize({ tex: "1", text: "1" })));
  return positions.map(({ x }) => x);
}

/** Stacks each component's blocks on their shared nodes, and sets the components side by side. */
function assemble(
  stacks: readonly DrawnBlock[][],
  sizes: readonly Size[],
  choose: (block: DrawnBlock) => HasseLayout,
) {
  const positions: Point[] = [];
  const move = (nodes: readonly number[], from: readonly Point[], shift: Point) => {
    for (const [index, node] of nodes.entries())
      positions[node] = { x: from[index].x + shift.x, y: from[index].y + shift.y };
  };
  let crossings = 0;
  for (const block of stacks.flat()) {
    const layout = choose(block);
    const [foot] = layout.positions;
    const joint = positions[block.nodes[0]] ?? foot;
    move(block.nodes, layout.positions, { x: joint.x - foot.x, y: joint.y - foot.y });
    crossings += layout.crossings;
  }
  const members = stacks.map((stack) => stack.flatMap((block) => block.nodes));
  const centres = members.map((nodes) => nodes.map((node) => positions[node]));
  const boxes = members.map((nodes, index) =>
    boxAbout(
      centres[index],
      nodes.map((node) => sizes[node]),
    ),
  );
  for (const [index, shift] of shelve(boxes).entries()) move(members[index], centres[index], shift);
  const { left, top } = boxAbout(positions, sizes);
  return {
    positions: positions.map(({ x, y }) => ({ x: rounded(x - left), y: rounded(y - top) })),
    crossings,
  };
}

/**
 * Hasse diagrams of an order, one for each method that suits it, best first. In each, every cover rises,
 * no two nodes overlap and no cover passes through a third node. If the best has no crossing, nor has any.
 *
 * The top left corner of the drawing is at the origin.
 * With a `method`, only that method's diagram is returned, or the best one if it has none for this order.
 */
export function layOutOrder(order: Order, sizes: readonly Size[], method?: LayoutMethod): HasseLayout[] {
  if (order.size === 0) return [{ method: "layered", positions: [], crossings: 0 }];
  const draw = (component: Suborder) =>
    blocks(component).map((block): DrawnBlock => {
      const nodes = block.nodes.map((node) => component.nodes[node]);
      const own = nodes.map((node) => sizes[node]);
      return { nodes, layouts: layOutBlock(block, own, order.size, drawFactor) };
    });
  const stacks = components(order).map(draw);
  // The largest block ranks the methods and names the best layout, in which every block is at its best.
  const largest = leastBy(stacks.flat(), ({ nodes }) => -nodes.length);
  const all = largest.layouts.map(({ method: name }, place) => {
    const choose = ({ layouts }: DrawnBlock) =>
      layouts.find((layout) => place > 0 && layout.method === name) ?? layouts[0];
    return { method: name, ...assemble(stacks, sizes, choose) };
  });
  if (method) return [all.find((layout) => layout.method === method) ?? all[0]];
  return all.filter(({ crossings }) => crossings === 0 || all[0].crossings > 0);
}
