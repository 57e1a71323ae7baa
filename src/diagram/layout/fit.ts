// Every method ends here. Fitting turns x and rank into positions at which no two nodes overlap and no
// cover passes through a third node.

import type { Point } from "../scene.ts";
import { type Clash, findClashes, type RowDrawing } from "./clashes.ts";
import { countCrossings } from "./crossings.ts";
import { type Levels, MIN_GAP, sortedRows, spanOf } from "./levels.ts";
import { nudge } from "./nudge.ts";

export interface Drawing {
  readonly positions: Point[];
  readonly crossings: number;
}

/** The least length of an upright cover that shows between its two nodes. */
const MIN_COVER_LENGTH = 26;
const MIN_RISE = 44;

/** The least space between two nodes that stand one over the other with no cover between them. */
const MIN_STACKED_GAP = 14;

/** Rows are spread until the drawing is at least this high for its width. */
const MIN_ASPECT = 0.72;

/** A drawing that needs more stretching than this has a cover all but through a node's centre. */
const MAX_STRETCH = 1000;

/** Undefined if two nodes coincide. */
function rowDrawingOf(levels: Levels, draft: readonly number[]): RowDrawing | undefined {
  const { sizes, rank, covers } = levels;
  const rows = sortedRows(levels, draft);
  let widening = 1;
  for (const row of rows) {
    row.slice(1).forEach((right, left) => {
      const needed = (sizes[row[left]].width + sizes[right].width) / 2 + MIN_GAP;
      widening = Math.max(widening, needed / (draft[right] - draft[row[left]]));
    });
  }
  if (widening > MAX_STRETCH) return undefined;
  const x = draft.map((value) => value * widening);

  let rise = Math.max(MIN_RISE, (MIN_ASPECT * spanOf(x)) / Math.max(1.5, spanOf(rank)));
  for (const [lower, upper] of covers) {
    const needed = (sizes[lower].height + sizes[upper].height) / 2 + MIN_COVER_LENGTH;
    rise = Math.max(rise, needed / (rank[upper] - rank[lower]));
  }
  // A cover that ends in one row must not reach into the next, whatever the sizes of the nodes.
  const heights = rows.map((row) => Math.max(...row.map((node) => sizes[node].height)));
  const inLine = (a: number, b: number) => Math.abs(x[a] - x[b]) < (sizes[a].width + sizes[b].width) / 2 + 4;
  rows.slice(1).forEach(([node], below) => {
    const step = rank[node] - rank[rows[below][0]];
    const isStacked = step < 1 && rows[below].some((a) => rows[below + 1].some((b) => inLine(a, b)));
    const needed = (heights[below] + heights[below + 1]) / 2 + (isStacked ? MIN_STACKED_GAP : 1);
    rise = Math.max(rise, needed / step);
  });
  return { levels, rows, x, rise };
}

/** The stretch that clears the clashes and enlarges the drawing least, as it would show in a square panel. */
function leastStretch({ levels, x, rise }: RowDrawing, clashes: readonly Clash[]) {
  const [width, height] = [spanOf(x), rise * spanOf(levels.rank)];
  // A single node has no extent to compare with.
  if (clashes.length === 0) return { kx: 1, ky: 1, growth: 1 };
  const extent = (kx: number, ky: number) =>
    Math.max(kx * width, ky * height) + 0.3 * (kx * width + ky * height);
  const stretches = [1, 1.2, 0.8, 1.5, 0.6, 2, 0.4, 3, 0.25].map((ratio) => {
    const factor = clashes.reduce((most, { across, up }) => Math.max(most, across + up / ratio), 0);
    const [kx, ky] = [Math.max(1, factor), Math.max(1, factor * ratio)];
    return { kx, ky, growth: extent(kx, ky) / extent(1, 1) };
  });
  return stretches.reduce((best, next) => (next.growth < best.growth ? next : best));
}

function stretch(drawing: RowDrawing, { kx, ky }: { kx: number; ky: number }): void {
  drawing.x = drawing.x.map((value) => value * kx);
  drawing.rise *= ky;
}

function finished({ levels, x, rise }: RowDrawing): Drawing {
  const positions = levels.rank.map((rank, node) => ({ x: x[node], y: -rank * rise }));
  return { positions, crossings: countCrossings(levels.covers, positions) };
}

/** Keeps the drawing's shape: its crossings, parallels and symmetry. Undefined if no stretch clears it. */
export function fitByStretching(levels: Levels, x: readonly number[]): Drawing | undefined {
  const drawing = rowDrawingOf(levels, x);
  if (!drawing) return undefined;
  const needed = leastStretch(drawing, findClashes(drawing));
  if (needed.growth > MAX_STRETCH) return undefined;
  stretch(drawing, needed);
  return finished(drawing);
}

/**
 * Moves nodes out of the way of covers, and enlarges the drawing while that fails. Free places grow with
 * the drawing and blocked ones do not, so this ends. No two nodes of a row may share an x.
 */
export function fitByNudging(levels: Levels, x: readonly number[]): Drawing {
  const drawing = rowDrawingOf(levels, x);
  if (!drawing) throw new Error("Two nodes of a row were given the same place.");
  const isShallow = ({ cover, node }: Clash) => cover.some((end) => levels.rowOf[end] === levels.rowOf[node]);
  stretch(drawing, leastStretch(drawing, findClashes(drawing).filter(isShallow)));
  for (let round = 0; ; round++) {
    const clashes = findClashes(drawing);
    const needed = leastStretch(drawing, clashes);
    if (needed.growth < 1.15 + 0.03 * round) {
      stretch(drawing, needed);
      return finished(drawing);
    }
    // Many clashes per node mean that there is no room, so enlarge in bigger steps.
    const crowding = clashes.length / levels.size;
    const factor = round === 0 && crowding < 1 ? 1 : 1.06 + Math.min(0.9, crowding / 3);
    stretch(drawing, { kx: factor, ky: factor });
    nudge(drawing, clashes);
  }
}
