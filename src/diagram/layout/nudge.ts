import { countBefore } from "../../engine/arrays.ts";
import type { Cover } from "../../engine/lattices/poset.ts";
import { type Clash, clearanceFrom, type RowDrawing, slant, visitNear, widestClearance } from "./clashes.ts";
import { fractionAt, MIN_GAP, xAt } from "./levels.ts";

type Interval = [from: number, to: number];

/** The point of `window` that lies in the fewest intervals, and of those the nearest to `present`. */
function quietestPoint(intervals: readonly Interval[], [low, high]: Interval, present: number): number {
  const starts = Float64Array.from(intervals, (interval) => interval[0]).sort();
  const ends = Float64Array.from(intervals, (interval) => interval[1]).sort();
  let best = { point: present, depth: Number.POSITIVE_INFINITY };
  for (let opened = 0, closed = 0, from = low; from <= high; ) {
    const opens = opened < starts.length && starts[opened] <= ends[closed];
    const to = opens ? starts[opened] : (ends[closed] ?? Number.POSITIVE_INFINITY);
    if (to > from) {
      const margin = Math.min(6, (Math.min(to, high) - from) / 2);
      const point = Math.max(from + margin, Math.min(present, Math.min(to, high) - margin));
      const depth = opened - closed;
      const nearer = Math.abs(point - present) < Math.abs(best.point - present);
      if (depth < best.depth || (depth === best.depth && nearer)) best = { point, depth };
      from = to;
    }
    if (opens) opened++;
    else closed++;
  }
  return best.point;
}

/** Where `node` may not stand because one of its own covers would meet another node. */
function shadows(
  drawing: RowDrawing,
  node: number,
  window: Interval,
  reach: (slant: number) => number,
): Interval[] {
  const { levels, x } = drawing;
  const intervals: Interval[] = [];
  for (const far of [...levels.below[node], ...levels.above[node]]) {
    const cover: Cover = far < node ? [far, node] : [node, far];
    const coverSlant = slant(drawing, cover);
    for (let row = levels.rowOf[cover[0]] + 1; row < levels.rowOf[cover[1]]; row++) {
      const lever = fractionAt(levels, [far, node], row);
      const [from, to] = window.map((end) => x[far] + lever * (end - x[far]));
      visitNear(drawing, row, [from, to], reach(coverSlant), (other) => {
        const radius = clearanceFrom(drawing, other, coverSlant);
        intervals.push([
          x[far] + (x[other] - radius - x[far]) / lever,
          x[far] + (x[other] + radius - x[far]) / lever,
        ]);
      });
    }
  }
  return intervals;
}

/** Slides each node that has a part in a clash to the clearest place between its neighbours in the row. */
export function nudge(drawing: RowDrawing, clashes: readonly Clash[]): void {
  const { levels, x } = drawing;
  const involved = new Set<number>();
  for (const { cover, node } of clashes) involved.add(node).add(cover[0]).add(cover[1]);
  const reach = widestClearance(drawing);
  drawing.rows.forEach((nodes, row) => {
    // The least and the greatest node stay on the axis.
    if (nodes.length === 1 && (row === 0 || row === drawing.rows.length - 1)) return;
    if (!nodes.some((node) => involved.has(node))) return;
    const passages = levels.passing[row]
      .map((cover) => ({ at: xAt(levels, x, cover, row), slant: slant(drawing, cover) }))
      .sort((a, b) => a.at - b.at);
    const margin = reach(passages.reduce((most, passage) => Math.max(most, passage.slant), 0));
    nodes.forEach((node, index) => {
      if (!involved.has(node)) return;
      const limit = (side: number) => {
        const other = nodes[index + side];
        if (other === undefined) return x[node] + side * 2 * margin;
        return x[other] - side * ((levels.sizes[other].width + levels.sizes[node].width) / 2 + MIN_GAP);
      };
      const window: Interval = [limit(-1), limit(1)];
      const intervals = shadows(drawing, node, window, reach);
      let next = countBefore(passages, ({ at }) => at < window[0] - margin);
      for (; next < passages.length && passages[next].at < window[1] + margin; next++) {
        const radius = clearanceFrom(drawing, node, passages[next].slant);
        intervals.push([passages[next].at - radius, passages[next].at + radius]);
      }
      x[node] = quietestPoint(intervals, window, x[node]);
    });
  });
}
