// Writing that stands beside the nodes, on whichever side is clear of the covers.

import { range } from "../../engine/arrays.ts";
import type { Order } from "../../engine/lattices/poset.ts";
import { randomItem, seededRandom, takesStep } from "../../engine/random.ts";
import { type Box, boxAbout, boxAround, overlap, passesThrough } from "../box.ts";
import { rounded } from "../path.ts";
import type { Point, Size } from "../scene.ts";
import { countCrossings } from "./crossings.ts";
import type { HasseLayout } from "./methods.ts";

/** A node, how far its marks reach to its right, and the size of what is to be written beside it. */
export interface Lettered {
  readonly size: Size;
  readonly marks: number;
  readonly writing?: Size;
}

/** For each node, how far to the right the centre of its writing is. */
export interface Beside {
  readonly layout: HasseLayout;
  readonly offsets: readonly number[];
}

/** Between the labels of one chain. */
const LINE_GAP = 8;

/** Moves that are tried, at each scale, to clear the clashes. */
const MAX_SLIDES = 1200;

/** `faults` has each node that clashes with something, or whose writing has no clear place. */
function offsetsAt({ covers }: Order, positions: readonly Point[], nodes: readonly Lettered[], gap: number) {
  const isCrossed = (box: Box, except = -1) =>
    covers.some(
      (cover) => passesThrough(positions[cover[0]], positions[cover[1]], box) && !cover.includes(except),
    );
  const taken = positions.map((place, node) => {
    const box = boxAround(place, nodes[node].size, 1);
    return { ...box, right: box.right + nodes[node].marks };
  });
  const faults = range(nodes.length).filter(
    (node) =>
      isCrossed(taken[node], node) || taken.some((box, other) => other !== node && overlap(taken[node], box)),
  );
  const isFree = (box: Box) => !isCrossed(box) && !taken.some((other) => overlap(other, box));
  const offsets = nodes.map(() => 0);
  for (const [node, { x, y }] of positions.entries()) {
    const { size, marks, writing } = nodes[node];
    if (!writing) continue;
    const reach = (size.width + writing.width) / 2 + gap;
    const sides = [reach + marks, -reach];
    // Outwards from the bottom node, so that nothing stands between two nodes if it need not.
    if (x < positions[0].x - 1) sides.reverse();
    // It must be plainly nearer to its own node than to any other.
    const room = { width: writing.width + 8, height: writing.height };
    const boxOf = (offset: number) => boxAround({ x: x + offset + 4 * Math.sign(offset), y }, room);
    const offset = sides.find((side) => isFree(boxOf(side)));
    if (offset === undefined) faults.push(node);
    else taken.push(boxOf(offset));
    offsets[node] = offset ?? 0;
  }
  return { offsets, faults };
}

/** Stretches a layout by each of `scales` in turn, and slides nodes along their rows until nothing clashes. */
export function rescaled(
  order: Order,
  layout: HasseLayout,
  nodes: readonly Lettered[],
  scales: readonly Point[],
): Beside | undefined {
  const random = seededRandom();
  for (const scale of scales) {
    let positions = layout.positions.map(({ x, y }) => ({
      x: rounded(scale.x * x),
      y: rounded(scale.y * y),
    }));
    const { left, right } = boxAbout(positions);
    const judged = (places: Point[]) => {
      const { offsets, faults } = offsetsAt(order, places, nodes, 2);
      const crossings = countCrossings(order.covers, places);
      return { offsets, faults, crossings, cost: faults.length + crossings / 4 };
    };
    let now = judged(positions);
    for (let slide = 0; slide < MAX_SLIDES && now.faults.length > 0; slide++) {
      const node = randomItem(random() < 0.5 ? now.faults : range(order.size), random);
      const x = Math.round(Math.min(right, Math.max(left, positions[node].x + 120 * (random() - 0.5))));
      const moved = positions.with(node, { ...positions[node], x });
      const next = judged(moved);
      if (takesStep(next.cost - now.cost, 0.12, random)) [positions, now] = [moved, next];
    }
    if (now.faults.length === 0)
      return { layout: { ...layout, positions, crossings: now.crossings }, offsets: now.offsets };
  }
  return undefined;
}

/** As in print: the links of a chain close up to one line each, and the other rows part until the labels fit. */
export function withLabelsBeside(
  order: Order,
  layout: HasseLayout,
  nodes: readonly Lettered[],
): Beside | undefined {
  const { positions } = layout;
  const line = Math.max(...nodes.map(({ writing }) => writing?.height ?? 0)) + LINE_GAP;
  const rise = Math.min(...order.covers.map(([lower, upper]) => positions[lower].y - positions[upper].y));
  const levels = [...new Set(positions.map(({ y }) => y))].sort((first, second) => first - second);
  const isLink = (level: number) =>
    order.covers.filter(
      ([lower, upper]) => positions[lower].y >= levels[level] && positions[upper].y < levels[level],
    ).length === 1;
  for (const down of [1, 1.4, 1.8, 2.2, 2.6]) {
    const heights = [0];
    for (const level of range(levels.length).slice(1))
      heights.push(
        heights[level - 1] + line * (isLink(level) ? 1 : (down * (levels[level] - levels[level - 1])) / rise),
      );
    for (const across of [1.2, 1.5, 1.8, 2.2, 2.8, 4]) {
      const drawn = positions.map(({ x, y }) => ({
        x: rounded(across * x),
        y: rounded(heights[levels.indexOf(y)]),
      }));
      const { offsets, faults } = offsetsAt(order, drawn, nodes, 7);
      if (faults.length === 0) return { layout: { ...layout, positions: drawn }, offsets };
    }
  }
  return undefined;
}
