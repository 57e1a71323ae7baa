import type { Box } from "../box.ts";
import type { Point } from "../scene.ts";

const SHELF_GAP = 36;

/** How far to move each box so that they stand side by side, on further shelves once a row grows long. */
export function shelve(boxes: readonly Box[]): Point[] {
  const widthOf = ({ left, right }: Box) => right - left + SHELF_GAP;
  const area = boxes.reduce((sum, box) => sum + widthOf(box) * (box.bottom - box.top + SHELF_GAP), 0);
  const limit = Math.max(700, 1.25 * Math.sqrt(area));
  const shelves: Box[][] = [];
  let used = Infinity;
  for (const box of boxes) {
    used += widthOf(box);
    if (used > limit) {
      shelves.push([]);
      used = widthOf(box);
    }
    shelves[shelves.length - 1].push(box);
  }
  let floor = 0;
  return shelves.flatMap((shelf) => {
    floor += Math.max(...shelf.map(({ top, bottom }) => bottom - top)) + SHELF_GAP;
    let left = -shelf.reduce((sum, box) => sum + widthOf(box), 0) / 2;
    return shelf.map((box) => {
      const shift = { x: left - box.left, y: floor - box.bottom };
      left += widthOf(box);
      return shift;
    });
  });
}
