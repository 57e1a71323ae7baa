import type { Order } from "../../engine/lattices/poset.ts";
import type { Point } from "../scene.ts";

/** A dragged node stays this far from the height of each of its neighbours, if it was so before. */
const MIN_DRAGGED_RISE = 16;

/** The values of y between which `node` keeps every cover rising. An end with no cover is infinite. */
export function heightRange(
  order: Order,
  positions: readonly Point[],
  node: number,
): { top: number; bottom: number } {
  let [top, bottom] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const [lower, upper] of order.covers) {
    if (lower === node) top = Math.max(top, positions[upper].y + MIN_DRAGGED_RISE);
    if (upper === node) bottom = Math.min(bottom, positions[lower].y - MIN_DRAGGED_RISE);
  }
  return { top: Math.min(top, positions[node].y), bottom: Math.max(bottom, positions[node].y) };
}
