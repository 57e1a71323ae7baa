import type { Point, Size } from "./scene.ts";

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The least box about the given boxes, each by its centre and size. A centre with no size is a point. */
export function boxAbout(centres: readonly Point[], sizes: readonly Size[] = []): Box {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  centres.forEach(({ x, y }, index) => {
    const { width = 0, height = 0 } = sizes[index] ?? {};
    box.left = Math.min(box.left, x - width / 2);
    box.right = Math.max(box.right, x + width / 2);
    box.top = Math.min(box.top, y - height / 2);
    box.bottom = Math.max(box.bottom, y + height / 2);
  });
  return box;
}

export function boxFromCorner({ x, y }: Point, { width, height }: Size): Box {
  return { left: x, top: y, right: x + width, bottom: y + height };
}

/** The box of a given size about a point, widened on every side by `margin`. */
export function boxAround({ x, y }: Point, { width, height }: Size, margin = 0): Box {
  const [across, down] = [width / 2 + margin, height / 2 + margin];
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

export const overlap = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Whether the straight line from `lower` up to `upper` passes through the box. */
export function passesThrough(lower: Point, upper: Point, box: Box): boolean {
  // A search for a layout asks this a million times, so it makes no arrays.
  const top = Math.max(box.top, upper.y);
  const bottom = Math.min(box.bottom, lower.y);
  if (top >= bottom) return false;
  const atTop = lower.x + ((upper.x - lower.x) * (lower.y - top)) / (lower.y - upper.y);
  const atBottom = lower.x + ((upper.x - lower.x) * (lower.y - bottom)) / (lower.y - upper.y);
  return Math.max(atTop, atBottom) > box.left && Math.min(atTop, atBottom) < box.right;
}
