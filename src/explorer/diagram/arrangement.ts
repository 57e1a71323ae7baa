// Where the user has put the nodes. Whatever is stored, covers rise and nodes keep clear of each other.

import { reachOf } from "../../diagram/annotations.ts";
import { heightRange } from "../../diagram/layout/drag.ts";
import { spareMarks } from "../../diagram/marks.ts";
import type { Point } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import type { Diagram } from "./diagram.ts";

/** A diagram of up to this many nodes is stored whole once one is dragged, so that no later layout disturbs it. */
const MAX_PINNED = 200;
/** The gap that is made between two nodes that would otherwise touch. */
const GAP = 8;
const MAX_STRETCH = 50;

/** How far apart two nodes' centres must be, across or else down, when `left` is the one on the left. */
function clearance({ nodes, marks }: Diagram, left: number, right: number): Point {
  const [first, second] = [left, right].map((node) =>
    reachOf(nodes[node], nodes[node].marks.length + spareMarks(marks)),
  );
  return {
    x: first.right - second.left,
    y: (first.bottom - first.top + second.bottom - second.top) / 2,
  };
}

/** Stretches an arrangement that was made for smaller labels or fewer marks. */
function spreadOut(diagram: Diagram, positions: Point[]): Point[] {
  let [across, down] = [1, 1];
  for (const [left, from] of positions.entries()) {
    for (const [right, to] of positions.entries()) {
      const [needed, x, y] = [clearance(diagram, left, right), to.x - from.x, Math.abs(to.y - from.y)];
      if (left === right || x < 0 || x >= needed.x || y >= needed.y) continue;
      const [wide, high] = [(needed.x + GAP) / x, (needed.y + GAP) / y];
      if (high <= Math.min(wide, 2)) down = Math.max(down, high);
      else if (wide < MAX_STRETCH) across = Math.max(across, wide);
      else if (high < MAX_STRETCH) down = Math.max(down, high);
    }
  }
  return positions.map(({ x, y }) => ({ x: x * across, y: y * down }));
}

export function positionsOf(diagram: Diagram, arrangements: Work["arrangements"]): readonly Point[] {
  const arrangement = arrangements.find((candidate) => candidate.diagram === diagram.id);
  if (!arrangement) return diagram.layout.positions;
  const placed = new Map(arrangement.positions.map(([key, x, y]) => [key, { x, y }]));
  const positions = diagram.nodes.map(({ key }, index) => placed.get(key) ?? diagram.layout.positions[index]);
  if (diagram.order.covers.some(([lower, upper]) => positions[upper].y >= positions[lower].y))
    return diagram.layout.positions;
  return positions.length > MAX_PINNED ? positions : spreadOut(diagram, positions);
}

/** The nearest point to `wanted` at which the node's covers still rise. */
export function withinOrder(
  diagram: Diagram,
  positions: readonly Point[],
  node: number,
  wanted: Point,
): Point {
  const { top, bottom } = heightRange(diagram.order, positions, node);
  return { x: wanted.x, y: Math.min(bottom, Math.max(top, wanted.y)) };
}

/** A node that is dropped on others goes to the nearest free place beside them. */
function besideOthers(diagram: Diagram, positions: readonly Point[], node: number, { x, y }: Point): Point {
  const taken = positions.flatMap((place, other) => {
    const [before, after] = [clearance(diagram, node, other), clearance(diagram, other, node)];
    return other !== node && Math.abs(place.y - y) < before.y + 1
      ? [[place.x - before.x - 1, place.x + after.x + 1]]
      : [];
  });
  const free = [x, ...taken.flatMap(([start, end]) => [start - GAP, end + GAP])].filter((candidate) =>
    taken.every(([start, end]) => candidate <= start || candidate >= end),
  );
  return { x: free.sort((first, second) => Math.abs(first - x) - Math.abs(second - x))[0], y };
}

export function withMoved(
  diagram: Diagram,
  arrangements: Work["arrangements"],
  node: number,
  wanted: Point,
): Work["arrangements"] {
  const before = positionsOf(diagram, arrangements);
  const after = before.with(
    node,
    besideOthers(diagram, before, node, withinOrder(diagram, before, node, wanted)),
  );
  const tenths = (length: number) => Math.round(length * 10) / 10;
  const positions = after
    .map(({ x, y }, index) => [diagram.nodes[index].key, tenths(x), tenths(y)] as const)
    .filter((_, index) => after.length <= MAX_PINNED || after[index] !== diagram.layout.positions[index]);
  return [
    ...arrangements.filter((other) => other.diagram !== diagram.id),
    { diagram: diagram.id, positions },
  ];
}
