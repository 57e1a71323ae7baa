import { countBefore } from "../../engine/arrays.ts";
import type { Cover } from "../../engine/lattices/poset.ts";
import { type Levels, xAt } from "./levels.ts";

/** Pixels between a node's box and a cover that is not its own. */
const MIN_CLEARANCE = 3;

/** A drawing in pixels, with each row in order. One step of rank is `rise` high. */
export interface RowDrawing {
  readonly levels: Levels;
  readonly rows: readonly (readonly number[])[];
  x: number[];
  rise: number;
}

/** A cover through a node. Stretching by (kx, ky) clears it once across / kx + up / ky ≤ 1. */
export interface Clash {
  readonly cover: Cover;
  readonly node: number;
  readonly across: number;
  readonly up: number;
}

/** How far a cover runs for each pixel that it rises. */
export function slant({ levels: { rank }, x, rise }: RowDrawing, [lower, upper]: Cover): number {
  return Math.abs(x[upper] - x[lower]) / (rise * (rank[upper] - rank[lower]));
}

/** How far from a node's centre a cover of the given slant must meet its row. */
export function clearanceFrom({ levels }: RowDrawing, node: number, coverSlant: number): number {
  const { width, height } = levels.sizes[node];
  return width / 2 + MIN_CLEARANCE + (height / 2 + MIN_CLEARANCE) * coverSlant;
}

/** Calls `visit` on the nodes of a row that a cover could touch if it met the row between `from` and `to`. */
export function visitNear(
  drawing: RowDrawing,
  row: number,
  [from, to]: readonly [number, number],
  reach: number,
  visit: (node: number) => void,
): void {
  const { x } = drawing;
  const nodes = drawing.rows[row];
  let index = countBefore(nodes, (node) => x[node] < from - reach);
  for (; index < nodes.length && x[nodes[index]] <= to + reach; index++) visit(nodes[index]);
}

/** The greatest `clearanceFrom` of any node, as a function of the slant. */
export function widestClearance({ levels: { sizes } }: RowDrawing): (coverSlant: number) => number {
  const width = Math.max(...sizes.map((size) => size.width));
  const height = Math.max(...sizes.map((size) => size.height));
  return (coverSlant) => width / 2 + MIN_CLEARANCE + (height / 2 + MIN_CLEARANCE) * coverSlant;
}

/** Rows are clear of each other in height, so a cover can touch only the rows from its start to its end. */
export function findClashes(drawing: RowDrawing): Clash[] {
  const { levels, x } = drawing;
  const reach = widestClearance(drawing);
  const clashes: Clash[] = [];
  for (const cover of levels.covers) {
    const [lower, upper] = cover;
    const [first, last] = [levels.rowOf[lower], levels.rowOf[upper]];
    const coverSlant = slant(drawing, cover);
    for (let row = first; row <= last; row++) {
      const meeting = xAt(levels, x, cover, row);
      // In the row of one end, only the nodes towards the other end are in the way.
      const heading = row === first ? x[upper] - x[lower] : row === last ? x[lower] - x[upper] : undefined;
      visitNear(drawing, row, [meeting, meeting], reach(coverSlant), (node) => {
        const offset = x[node] - meeting;
        if (node === lower || node === upper || (heading !== undefined && heading * offset <= 0)) return;
        const distance = Math.max(Math.abs(offset), 1e-9);
        const [upright, needed] = [clearanceFrom(drawing, node, 0), clearanceFrom(drawing, node, coverSlant)];
        if (distance < needed)
          clashes.push({ cover, node, across: upright / distance, up: (needed - upright) / distance });
      });
    }
  }
  return clashes;
}
