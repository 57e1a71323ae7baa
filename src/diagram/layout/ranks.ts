// Choices of height for the nodes. They agree on a graded order.

import { range } from "../../engine/arrays.ts";
import { heightsIn, type Neighbours, neighbours, type Order } from "../../engine/lattices/poset.ts";

/** The lowest and highest whole rank of each node, if no maximal node is to be higher than it need be. */
function rankLimits(order: Order, above: Neighbours["above"]): [number[], number[]] {
  const lowest = heightsIn(order);
  const highest = [...lowest];
  for (const node of range(above.length).reverse()) {
    if (above[node].length > 0) highest[node] = Math.min(...above[node].map((next) => highest[next])) - 1;
  }
  return [lowest, highest];
}

/**
 * Halfway between the lowest and the highest rank that a node could have. This centres the short side
 * of N₅, and in a product it is the sum of the factors' ranks.
 */
export function balancedRanks(order: Order): number[] {
  const { below, above } = neighbours(order);
  const [lowest, highest] = rankLimits(order, above);
  const middle = lowest.map((rank, node) => (rank + highest[node]) / 2);
  return middle.map((rank, node) =>
    below[node].length === 0 && above[node].length > 0
      ? Math.min(...above[node].map((next) => middle[next])) - 1
      : rank,
  );
}

/** Moves a node up or down, with the nodes that it displaces, while that shortens the covers in total. */
function shorten({ below, above }: Neighbours, start: readonly number[]): number[] {
  const rank = [...start];
  for (let improved = true; improved; ) {
    improved = false;
    for (const [ahead, behind, step] of [
      [above, below, 1],
      [below, above, -1],
    ] as const) {
      const pull = (node: number) => ahead[node].length - behind[node].length;
      for (const node of range(rank.length)) {
        if (pull(node) <= 0 || behind[node].length === 0) continue;
        const pushed = new Set([node]);
        let gain = 0;
        for (const moved of pushed) {
          // Pushing an end of the order would only make the drawing taller.
          gain += ahead[moved].length === 0 ? -Infinity : pull(moved);
          if (gain < -8) break;
          for (const next of ahead[moved]) if (rank[next] === rank[moved] + step) pushed.add(next);
        }
        if (gain <= 0) continue;
        for (const moved of pushed) rank[moved] += step;
        improved = true;
      }
    }
  }
  return rank;
}

/**
 * One or two choices of whole ranks with short covers, the shorter first. Few covers then pass a row, so a large
 * drawing needs less room.
 */
export function compactRankings(adjacent: Order & Neighbours): number[][] {
  const { below, above } = adjacent;
  const length = (ranks: readonly number[]) =>
    ranks.reduce((sum, rank, node) => sum + rank * (below[node].length - above[node].length), 0);
  const [low, high] = rankLimits(adjacent, above).map((start) => shorten(adjacent, start));
  return low.every((rank, node) => rank === high[node])
    ? [low]
    : [low, high].sort((a, b) => length(a) - length(b));
}
