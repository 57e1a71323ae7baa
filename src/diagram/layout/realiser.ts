import { range } from "../../engine/arrays.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { comparabilities, type Order } from "../../engine/lattices/poset.ts";

/**
 * Each node's position in two linear extensions that agree only on comparable pairs. Of two incomparable
 * nodes, the left one comes earlier in the first and later in the second.
 */
export type Realiser = readonly [readonly number[], readonly number[]];

/**
 * For each node, the nodes to its right in a transitive orientation of the incomparability graph.
 *
 * Orienting a → b forces a → c when b and c are not joined, and c → b when a and c are not. Each class of
 * forced edges is taken out of the graph before the next is begun, and the orientation exists unless some
 * class holds an edge both ways. The cost is O(n / 32) for each incomparable pair.
 */
function orientation(edges: readonly Int32Array[]): Int32Array[] | undefined {
  const right = edges.map((set) => new Int32Array(set.length));
  const left = edges.map((set) => new Int32Array(set.length));
  const forced: number[] = [];
  const orient = (from: number, to: number) => {
    right[from][to >> 5] |= 1 << to;
    left[to][from >> 5] |= 1 << from;
    forced.push(from, to);
  };
  for (let start = 0; start < edges.length; start++) {
    for (let end = start + 1; end < edges.length; end++) {
      if (!hasBit(edges[start], end)) continue;
      forced.length = 0;
      orient(start, end);
      for (let next = 0; next < forced.length; next += 2) {
        const a = forced[next];
        const b = forced[next + 1];
        if (hasBit(right[b], a)) return undefined;
        const [atA, atB, fromA, toB] = [edges[a], edges[b], right[a], left[b]];
        for (let word = 0; word < atA.length; word++) {
          for (let bits = atA[word] & ~atB[word] & ~fromA[word]; bits !== 0; bits &= bits - 1) {
            orient(a, 32 * word + 31 - Math.clz32(bits & -bits));
          }
          for (let bits = atB[word] & ~atA[word] & ~toB[word]; bits !== 0; bits &= bits - 1) {
            orient(32 * word + 31 - Math.clz32(bits & -bits), b);
          }
        }
      }
      for (let next = 0; next < forced.length; next++) {
        const other = forced[next ^ 1];
        edges[forced[next]][other >> 5] &= ~(1 << other);
      }
    }
  }
  return right;
}

/** A realiser, if the order has dimension at most 2. A lattice has one exactly when it is planar. */
export function findRealiser(order: Order): Realiser | undefined {
  const nodes = range(order.size);
  const comparable = comparabilities(order);
  const incomparable = comparable.map((set) => set.map((word) => ~word));
  for (const set of incomparable) set[set.length - 1] &= -1 >>> (32 * set.length - nodes.length);
  const right = orientation(incomparable);
  if (!right) return undefined;
  const extension = (leftFirst: boolean) => {
    const precedes = (a: number, b: number) =>
      hasBit(comparable[a], b) ? a < b : hasBit(right[a], b) === leftFirst;
    const sequence = nodes.toSorted((a, b) => (precedes(a, b) ? -1 : 1));
    // The inverse of that permutation.
    return nodes.toSorted((a, b) => sequence[a] - sequence[b]);
  };
  return [extension(true), extension(false)];
}
