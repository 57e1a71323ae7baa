import type { Cover } from "../../engine/lattices/poset.ts";
import type { Point } from "../scene.ts";

/** Sorts `items` by `key`, stably, and counts the pairs that change places. */
function sortCountingInversions(items: number[], key: Float64Array): number {
  let inversions = 0;
  for (let width = 1; width < items.length; width *= 2) {
    const runs = [...items];
    for (let start = 0; start + width < runs.length; start += 2 * width) {
      const [middle, end] = [start + width, Math.min(start + 2 * width, runs.length)];
      for (let left = start, right = middle, next = start; next < end; next++) {
        if (right === end || (left < middle && key[runs[left]] <= key[runs[right]])) {
          items[next] = runs[left++];
        } else {
          items[next] = runs[right++];
          inversions += middle - left;
        }
      }
    }
  }
  return inversions;
}

/**
 * The number of pairs of straight covers that cross.
 *
 * A line sweeps the heights at which there are nodes, and each pair of covers that changes order has
 * crossed. The cost is O(c log c) for each such height, where c covers span it.
 */
export function countCrossings(covers: readonly Cover[], positions: readonly Point[]): number {
  const segments = covers.map(([a, b]) => {
    const [start, end] =
      positions[a].y < positions[b].y ? [positions[a], positions[b]] : [positions[b], positions[a]];
    return { start, end, slope: (end.x - start.x) / (end.y - start.y) };
  });
  const starting = new Map(positions.map(({ y }): [number, number[]] => [y, []]));
  segments.forEach(({ start, end }, index) => {
    if (start.y < end.y) starting.get(start.y)?.push(index);
  });
  const x = Float64Array.from(segments, ({ start }) => start.x);
  let active: number[] = [];
  let crossings = 0;
  for (const [y, fresh] of [...starting].sort((a, b) => a[0] - b[0])) {
    for (const index of active) {
      const { start, end, slope } = segments[index];
      x[index] = y === end.y ? end.x : start.x + slope * (y - start.y);
    }
    crossings += sortCountingInversions(active, x);
    fresh.sort((a, b) => segments[a].slope - segments[b].slope);
    active = [...active.filter((index) => segments[index].end.y > y), ...fresh].sort((a, b) => x[a] - x[b]);
  }
  return crossings;
}

/** The crossings of a drawing that is given by each node's x and rank. */
export function crossingsAt(covers: readonly Cover[], x: readonly number[], rank: readonly number[]): number {
  return countCrossings(
    covers,
    rank.map((y, node) => ({ x: x[node], y })),
  );
}
