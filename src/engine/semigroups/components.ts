import type { Partition } from "../congruences/partition.ts";
import { report } from "../progress.ts";

/**
 * The strongly connected components of the union of `graphs`, numbered so that no edge leads to a
 * higher number. Tarjan's algorithm, with explicit stacks because paths can be as long as the semigroup.
 */
export function strongComponents(size: number, graphs: readonly Int32Array[]): Partition {
  const letterCount = graphs[0].length / size;
  const degree = letterCount * graphs.length;
  const lookup = new Int32Array(size).fill(-1);
  const arrival = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEdge = new Int32Array(size);
  const path = new Int32Array(size);
  const open = new Int32Array(size);
  let openCount = 0;
  let clock = 0;
  let classCount = 0;
  for (let root = 0; root < size; root++) {
    if (arrival[root] !== 0) continue;
    let depth = 0;
    path[0] = root;
    while (depth >= 0) {
      const x = path[depth];
      if (arrival[x] === 0) {
        arrival[x] = lowest[x] = ++clock;
        open[openCount++] = x;
        if ((clock & 0x1ffff) === 0) report("Sorting the elements into J-classes", clock);
      }
      let unseen = -1;
      let edge = nextEdge[x];
      for (; edge < degree; edge++) {
        const y =
          edge < letterCount ? graphs[0][x * letterCount + edge] : graphs[1][(x - 1) * letterCount + edge];
        if (arrival[y] === 0) {
          unseen = y;
          break;
        }
        if (lookup[y] < 0 && lowest[y] < lowest[x]) lowest[x] = lowest[y];
      }
      // The edge is left in place, so that it is read again, with its `lowest`, on the way back.
      nextEdge[x] = edge;
      if (unseen >= 0) {
        path[++depth] = unseen;
        continue;
      }
      if (lowest[x] === arrival[x]) {
        do lookup[open[--openCount]] = classCount;
        while (open[openCount] !== x);
        classCount++;
      }
      depth--;
    }
  }
  return { lookup, classCount };
}
