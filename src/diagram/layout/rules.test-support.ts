import type { Order } from "../../engine/lattices/poset.ts";
import type { Point, Size } from "../scene.ts";

/** Whether a segment meets a box, by clipping it to each pair of sides. */
function meets(from: Point, to: Point, centre: Point, { width, height }: Size): boolean {
  let [enter, leave] = [0, 1];
  for (const [axis, half] of [
    ["x", width / 2],
    ["y", height / 2],
  ] as const) {
    const [near, far] = [-half, half].map(
      (side) => (centre[axis] + side - from[axis]) / (to[axis] - from[axis]),
    );
    enter = Math.max(enter, Math.min(near, far));
    leave = Math.min(leave, Math.max(near, far));
  }
  return enter < leave;
}

/** Every breach of the rules of a Hasse diagram, found by trying all pairs. */
export function breaches(
  { size, covers }: Order,
  sizes: readonly Size[],
  positions: readonly Point[],
): string[] {
  const found: string[] = [];
  for (let node = 0; node < size; node++) {
    const { x, y } = positions[node];
    if (!Number.isFinite(x + y)) found.push(`${node} has no place`);
    for (let other = 0; other < node; other++) {
      const across = Math.abs(x - positions[other].x) < (sizes[node].width + sizes[other].width) / 2;
      const up = Math.abs(y - positions[other].y) < (sizes[node].height + sizes[other].height) / 2;
      if (across && up) found.push(`${node} overlaps ${other}`);
    }
  }
  for (const [lower, upper] of covers) {
    const [from, to] = [positions[lower], positions[upper]];
    if (to.y >= from.y) found.push(`${lower}-${upper} does not rise`);
    positions.forEach((centre, node) => {
      const reach = sizes[node].height;
      if (node === lower || node === upper || centre.y > from.y + reach || centre.y < to.y - reach) return;
      if (meets(from, to, centre, sizes[node])) found.push(`${lower}-${upper} passes through ${node}`);
    });
  }
  return found;
}
