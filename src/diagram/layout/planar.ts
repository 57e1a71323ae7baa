import { range } from "../../engine/arrays.ts";
import type { Cover } from "../../engine/lattices/poset.ts";
import { crossingsAt } from "./crossings.ts";
import { type Drawing, fitByStretching } from "./fit.ts";
import { isGraded, type Levels, levelsOf, pitch, sortedRows } from "./levels.ts";
import { MAX_STRAIGHTENED_NODES } from "./limits.ts";
import { findRealiser, type Realiser } from "./realiser.ts";
import { balanceRows, straighten } from "./straighten.ts";

/**
 * The two extensions as coordinates, turned through 45°. This never has a crossing in a lattice, but it
 * is less even than rows are. A node shares the coordinate of the one before it where that is its cover.
 */
function dominanceDrawing(levels: Levels, realiser: Realiser): Drawing | undefined {
  const [first, second] = realiser.map((positions) => {
    const sequence = range(levels.size).sort((a, b) => positions[a] - positions[b]);
    const coordinate = sequence.map(() => 0);
    sequence.slice(1).forEach((node, index) => {
      const previous = sequence[index];
      const alone = levels.below[node].length === 1 && levels.above[previous].length === 1;
      coordinate[node] = coordinate[previous] + (levels.below[node].includes(previous) && !alone ? 0 : 1);
    });
    return coordinate;
  });
  const ranks = first.map((value, node) => value + second[node]);
  const x = first.map((value, node) => ((value - second[node]) * pitch(levels)) / 2);
  return fitByStretching(levelsOf(levels, levels.sizes, ranks), x);
}

/** A drawing without crossings. Every planar lattice has one, and so do many other posets. */
export function planarDrawing(levels: Levels): Drawing | undefined {
  const { size, covers, rank } = levels;
  // Euler's bound for a planar graph without triangles.
  const realiser = covers.length <= Math.max(2, 2 * size - 4) ? findRealiser(levels) : undefined;
  if (!realiser) return undefined;
  const [first, second] = realiser;
  const rows = sortedRows(levels, first);
  // A node that a cover passes is incomparable with at least one of its ends.
  const isLeftOf = (node: number, cover: Cover) =>
    cover.some((end) => first[node] < first[end] && second[node] > second[end]);
  const x =
    isGraded(levels) || size > MAX_STRAIGHTENED_NODES
      ? balanceRows(levels, rows)
      : straighten(levels, rows, isLeftOf, 1500);
  const even = crossingsAt(covers, x, rank) === 0 ? fitByStretching(levels, x) : undefined;
  const drawing = even ?? dominanceDrawing(levels, realiser);
  return drawing?.crossings === 0 ? drawing : undefined;
}
