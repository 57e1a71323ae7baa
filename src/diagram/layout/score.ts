import { listIn } from "../../engine/arrays.ts";
import type { Point } from "../scene.ts";
import type { Drawing } from "./fit.ts";
import { isGraded, type Levels, sortedRows, spanOf } from "./levels.ts";
import { MAX_BALANCED_NODES, MAX_TRACEABLE_NODES } from "./limits.ts";

/** Pixels within which two places look the same. */
const TOLERANCE = 0.75;

/** How large a drawing is, chiefly as it would have to be reduced to fit a square panel. */
export function extentOf({ positions }: Drawing): number {
  const [width, height] = [spanOf(positions.map(({ x }) => x)), spanOf(positions.map(({ y }) => y))];
  return Math.max(width, height) + 0.2 * (width + height);
}

function isSymmetric(levels: Levels, positions: readonly Point[]): boolean {
  const x = positions.map((position) => position.x);
  const image = x.map(() => 0);
  for (const row of sortedRows(levels, x))
    for (const [index, node] of row.entries()) image[node] = row[row.length - 1 - index];
  const axis = x[0] + x[image[0]];
  return (
    x.every((value, node) => Math.abs(value + x[image[node]] - axis) < TOLERANCE) &&
    levels.covers.every(([lower, upper]) => levels.above[image[lower]].includes(image[upper]))
  );
}

/** How far the middles of the rows stray from the middle of the drawing: their root mean square, over its width. */
export function lopsidedness({ rows }: Pick<Levels, "rows">, positions: readonly Point[]): number {
  const middle = (xs: number[]) => (Math.min(...xs) + Math.max(...xs)) / 2;
  const x = positions.map((position) => position.x);
  const axis = middle(x);
  const squares = rows.map((row) => (middle(row.map((node) => x[node])) - axis) ** 2);
  return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / rows.length) / (spanOf(x) || 1);
}

/** The share of the squares that are drawn as parallelograms. A square is a pair joined by just two paths of two covers. */
function parallelShare({ size, covers, above }: Levels, positions: readonly Point[]): number {
  let [squares, parallelograms] = [0, 0];
  above.forEach((middles, bottom) => {
    const routes = new Map<number, number[]>();
    for (const middle of middles) for (const top of above[middle]) listIn(routes, top).push(middle);
    for (const [top, sides] of routes) {
      if (sides.length !== 2) continue;
      const [a, b, c, d] = [bottom, top, ...sides].map((node) => positions[node]);
      squares++;
      if (Math.abs(a.x + b.x - c.x - d.x) + Math.abs(a.y + b.y - c.y - d.y) < TOLERANCE) parallelograms++;
    }
  });
  // Where few of the cycles are squares, their being parallelograms shows little.
  return parallelograms / Math.max(squares, covers.length - size + 1, 1);
}

/**
 * A penalty for a drawing's looks, apart from its crossings. It is added to the logarithm of the crossings,
 * so symmetry is worth 15% more crossings, and drawing all squares as parallelograms is worth 30%.
 */
export function awkwardness(levels: Levels, drawing: Drawing): number {
  const { positions } = drawing;
  const length = levels.covers.reduce(
    (sum, [a, b]) => sum + Math.hypot(positions[a].x - positions[b].x, positions[a].y - positions[b].y),
    0,
  );
  // A graded order is centred row by row, and a small one is drawn as in a textbook, leaning or not.
  const mayLean = levels.size > MAX_BALANCED_NODES && !isGraded(levels);
  const leaning = mayLean ? lopsidedness(levels, positions) * (levels.size > MAX_TRACEABLE_NODES ? 8 : 1) : 0;
  return (
    0.25 * Math.log(extentOf(drawing)) +
    0.4 * Math.log(length) +
    leaning -
    0.36 * parallelShare(levels, positions) ** 10 -
    (isSymmetric(levels, positions) ? 0.16 : 0)
  );
}
