import { leastBy, range } from "../../engine/arrays.ts";
import { seededRandom } from "../../engine/random.ts";
import { barycentreSweeps } from "./barycentre.ts";
import { crossingsAt } from "./crossings.ts";
import { type Drawing, fitByNudging } from "./fit.ts";
import { isGraded, type Levels, pitch, sortedRows, xAt } from "./levels.ts";
import {
  MAX_BALANCED_NODES,
  MAX_MIRRORED_NODES,
  MAX_STRAIGHTENED_NODES,
  MAX_TRACEABLE_NODES,
} from "./limits.ts";
import { findMirror } from "./mirror.ts";
import { siftedOrders } from "./sifting.ts";
import { balanceRows, type IsLeftOf, separateRow, straighten } from "./straighten.ts";
import { symmetricArrangement } from "./symmetric.ts";

/** The pull of each node towards a centred row, where an upright cover's is 1. */
const CENTRING = 4;

function separatedAndFitted(levels: Levels, rows: Levels["rows"], x: number[]): Drawing {
  for (const row of rows) separateRow(levels, row, x);
  return fitByNudging(levels, x);
}

/**
 * Drawings with the given order in each row. Keeping every node on its side of every cover may take much room,
 * so one drawing insists on it, and one stops early and lets nodes be nudged across.
 */
function drawingsOf(levels: Levels, rows: Levels["rows"], isLeftOf: IsLeftOf): Drawing[] {
  if (isGraded(levels)) return [fitByNudging(levels, balanceRows(levels, rows))];
  const drawn = (centring: number) =>
    [150, 12].map((steps) =>
      separatedAndFitted(levels, rows, straighten(levels, rows, isLeftOf, steps, centring)),
    );
  const upright = drawn(0);
  if (levels.size <= MAX_BALANCED_NODES) return upright;
  // Long covers push rows aside. Pulling them back to the axis is offered where it costs no crossing.
  const most = Math.max(...upright.map(({ crossings }) => crossings));
  return [...upright, ...drawn(CENTRING).filter(({ crossings }) => crossings <= most)];
}

/** The drawing with the fewest crossings of some drafts, in which neighbours in a row are about 2 apart. */
export function fitLeastCrossed(levels: Levels, drafts: readonly number[][]): Drawing {
  const unit = pitch(levels) / 2;
  const best = leastBy(drafts, (draft) => crossingsAt(levels.covers, draft, levels.rank));
  const x = best.map((value) => value * unit);
  return separatedAndFitted(levels, sortedRows(levels, x), x);
}

function sweptDrawing(levels: Levels): Drawing {
  const random = seededRandom();
  const starts = range(2).map(() => barycentreSweeps(levels, 16, random));
  return fitLeastCrossed(levels, starts);
}

/** Drawings in rows with few crossings. With no `budget`, or on a large order, there are only barycentre sweeps. */
export function layeredDrawings(levels: Levels, budget: number): Drawing[] {
  if (budget === 0 || levels.size > MAX_STRAIGHTENED_NODES) return [sweptDrawing(levels)];
  const orders = siftedOrders(levels, budget);
  const rows = orders.rows.map((row) => row.filter((item) => item < levels.size));
  const drawings = drawingsOf(levels, rows, (node, cover) => orders.isLeftOf(node, cover));
  // Sweeps spread the rows evenly, which among many long covers can take far less room.
  return levels.size > MAX_TRACEABLE_NODES && !isGraded(levels)
    ? [...drawings, sweptDrawing(levels)]
    : drawings;
}

/** Drawings in rows that are their own mirror images, if the order has such a symmetry. */
export function symmetricDrawings(levels: Levels, budget: number): Drawing[] {
  const mirror = budget > 0 && levels.size <= MAX_MIRRORED_NODES ? findMirror(levels) : undefined;
  if (!mirror) return [];
  const x = symmetricArrangement(levels, mirror, budget);
  return drawingsOf(
    levels,
    sortedRows(levels, x),
    (node, cover) => x[node] < xAt(levels, x, cover, levels.rowOf[node]),
  );
}
