import { multiplyOnLeft } from "./left-products.ts";
import type { RightCongruence } from "./right-congruence.ts";
import type { GrowingGraph } from "./sims-search.ts";
import { columnsOf, unconstrainedColumns } from "./units.ts";
import { NONE } from "./word-graph.ts";

/**
 * What a waiting path adds to the urgency of its edge, in place of 1, if the other side of its relation has ended,
 * or if that lacks only its last edge or waits for the same one. A path that is near its own end counts double.
 */
const OTHER_ENDED = 4;
const OTHER_NEAR = 2;

/** `waysToFinish` makes no pause, so it is given only as many edges as take this many steps at the very worst. */
const MAX_FINISHING_STEPS = 2 ** 27;

/** The columns of every path, each path followed by NONE. A position is an offset in `text`. */
function pathsOf({ relations, pairs }: RightCongruence, nodeCount: number) {
  const [text, pathAt]: number[][] = [[], []];
  const starts: { node: number; position: number }[] = [];
  for (let node = 0; node < nodeCount; node++) {
    for (const word of (node === 0 ? [...relations, ...pairs] : relations).flat()) {
      starts.push({ node, position: text.length });
      for (const column of [...columnsOf(word), NONE]) {
        text.push(column);
        pathAt.push(starts.length - 1);
      }
    }
  }
  return { text: Int32Array.from(text), pathAt: Int32Array.from(pathAt), starts };
}

/**
 * A word graph under construction for a count, in which the edges may come in any order. Each side of each
 * relation, at each node, is a path that waits at its first missing edge. So a new edge moves just the paths that
 * wait for it, and the edge that most paths wait for can be chosen next: it fails soonest, or leaves least to check.
 *
 * Column 2x + 1 holds the newest position that waits for the edge in column 2x. Paths 2i and 2i + 1 must end together.
 *
 * This is a closure and not a class because V8 then compiles the arrays of a thread's first graph as constants,
 * which nearly doubles the speed. NONE is told by its sign, because in a bundle it is a variable that must be read.
 */
export function waitingGraph(congruence: RightCongruence, capacity: number, twoSided: boolean): GrowingGraph {
  const width = 2 * congruence.letterCount;
  const firstTarget = congruence.monoid ? 0 : width;
  const cells = new Int32Array(capacity * width).fill(NONE);
  const unconstrained = twoSided ? new Uint8Array(width) : unconstrainedColumns(congruence);
  const products = new Int32Array(twoSided ? cells.length : 0);
  const { text, pathAt, starts } = pathsOf(congruence, capacity);
  /** For a position at which a path waits: the edge's cell, and the position that waited there before. */
  const awaited = new Int32Array(text.length);
  const nextWaiting = new Int32Array(text.length);
  /** The position at which each path waits, or -1 - r once it has ended in row r. */
  const states = new Int32Array(starts.length);
  const edges = new Int32Array(cells.length / 2);
  /** The positions that paths have left. */
  const trail = new Int32Array(text.length);
  const trailSizeAtEdge = new Int32Array(edges.length + 1);
  let trailSize = 0;

  const graph = {
    width,
    cells,
    end: width,
    edgeCount: 0,
    steps: 0,
    lastEdges: Math.floor(
      Math.log(MAX_FINISHING_STEPS / (1 + text.length)) / Math.log(Math.max(2, capacity)),
    ),
    define,
    extend,
    undo,
    nextEdge,
    waysToFinish,
    isUnconstrained: (column: number) => unconstrained[column] === 1,
    firstOpenTarget: (_column: number, target: number) => target,
  };
  for (const [path, { node, position }] of starts.entries()) {
    if (text[position] < 0) states[path] = -1 - node * width;
    else wait(path, position, node * width + text[position]);
  }
  return graph;

  function wait(path: number, position: number, cell: number): void {
    states[path] = position;
    awaited[position] = cell;
    nextWaiting[position] = cells[cell + 1];
    cells[cell + 1] = position;
  }

  function define(row: number, column: number, target: number): boolean {
    cells[row + column] = target;
    edges[graph.edgeCount++] = row + column;
    return true;
  }

  function extend(row: number, column: number, target: number): boolean {
    let done = graph.edgeCount;
    define(row, column, target);
    while (done < graph.edgeCount) {
      if (!movePaths(edges[done++])) return false;
      if (twoSided && done === graph.edgeCount && !multiplyOnLeft(graph, products)) return false;
    }
    trailSizeAtEdge[done] = trailSize;
    return true;
  }

  /** Moves on the paths that waited for a new edge. One that has met its other side is left as it was. */
  function movePaths(edge: number): boolean {
    for (let left = cells[edge + 1]; left >= 0; left = nextWaiting[left]) {
      let row = cells[edge];
      let position = left + 1;
      let column = text[position];
      for (; column >= 0 && cells[row + column] >= 0; column = text[++position]) row = cells[row + column];
      const path = pathAt[left];
      const other = states[path ^ 1];
      graph.steps += position - left;
      if (other < 0 && column < 0) {
        if (row !== -1 - other) return false;
      } else if (other < 0 && text[position + 1] < 0) define(row, column, -1 - other);
      else {
        trail[trailSize++] = left;
        if (column >= 0) wait(path, position, row + column);
        else {
          states[path] = -1 - row;
          if (text[other + 1] < 0 && cells[awaited[other]] < 0) define(awaited[other], 0, row);
        }
      }
    }
    return true;
  }

  function undo(edgeCount: number): void {
    for (let edge = edgeCount; edge < graph.edgeCount; edge++) cells[edges[edge]] = NONE;
    graph.edgeCount = edgeCount;

    const kept = trailSizeAtEdge[edgeCount];
    for (let entry = trailSize - 1; entry >= kept; entry--) {
      const path = pathAt[trail[entry]];
      const position = states[path];
      if (position >= 0) cells[awaited[position] + 1] = nextWaiting[position];
      states[path] = trail[entry];
    }
    trailSize = kept;
  }

  function nextEdge(): number {
    const { end } = graph;
    const isLast = 2 * graph.edgeCount + 2 === end;
    let best = NONE;
    let most = -1;
    for (let cell = 0; cell < end; cell += 2) {
      if (cells[cell] >= 0) continue;
      if (isLast) return cell;
      let urgency = 0;
      for (let position = cells[cell + 1]; position >= 0; position = nextWaiting[position]) {
        const other = states[pathAt[position] ^ 1];
        const weight =
          other < 0 ? OTHER_ENDED : awaited[other] === cell || text[other + 1] < 0 ? OTHER_NEAR : 1;
        urgency += text[position + 1] < 0 || text[position + 2] < 0 ? 2 * weight : weight;
      }
      if (urgency <= most) continue;
      most = urgency;
      best = cell;
    }
    return best;
  }

  function waysToFinish(counts: Float64Array, weight: number): number {
    const { end, edgeCount } = graph;
    if (2 * edgeCount === end) return 1;
    const edge = nextEdge();
    const classCount = (end - firstTarget) / width;
    const isFree = unconstrained[edge % width] === 1;
    const isLast = 2 * edgeCount + 2 === end && !twoSided;
    const times = isFree ? classCount : 1;
    let ways = isLast ? waysForLast(edge) : 0;
    for (let target = firstTarget; !isLast && target < end; target += times * width) {
      if (extend(edge, 0, target)) ways += times * waysToFinish(counts, times * weight);
      undo(edgeCount);
    }
    graph.steps += classCount;
    if (end === cells.length) return ways;
    graph.end += width;
    if (extend(edge, 0, end)) counts[classCount + 1] += weight * waysToFinish(counts, weight);
    undo(edgeCount);
    graph.end = end;
    return ways;
  }

  /** The paths that wait for the only missing edge all end, so nothing need be recorded. */
  function waysForLast(edge: number): number {
    let ways = 0;
    for (let target = firstTarget; target < graph.end; target += width) {
      cells[edge] = target;
      let position = cells[edge + 1];
      for (; position >= 0; position = nextWaiting[position]) {
        const other = states[pathAt[position] ^ 1];
        if (other > position) continue;
        if (finish(target, position) !== (other < 0 ? -1 - other : finish(target, other))) break;
      }
      if (position < 0) ways++;
    }
    cells[edge] = NONE;
    return ways;
  }

  /** Where a path ends whose edge at `position` leads to `target`. */
  function finish(target: number, position: number): number {
    let row = target;
    for (let next = position + 1; text[next] >= 0; next++) row = cells[row + text[next]];
    return row;
  }
}
