// The R-class or the L-class of one element, found by walking the Cayley graphs from it. Green's lemma does the rest.

import { refinedUnder } from "../congruences/partition.ts";
import { jClasses } from "../semigroups/green.ts";
import type { CayleyGraphs } from "../semigroups/semigroup.ts";

/** A row or a column of an egg-box. The letters act on its H-classes, which are its blocks. */
export interface Line {
  /** Block by block, from the H-class of the root, which comes first in it. */
  readonly members: Int32Array;
  readonly blockSize: number;
  readonly blockCount: number;
  /** At `block * letterCount + letter`, the block of the products; `blockCount` if they leave the J-class. */
  readonly action: Int32Array;
}

/** Walks in one semigroup, which share their room. */
export class Walker {
  /** The mark of the last walk that met each element. */
  readonly marks: Int32Array;
  lastMark = 0;
  private readonly queue: Int32Array;
  private readonly jLookup: Int32Array;

  constructor(readonly semigroup: CayleyGraphs) {
    this.marks = new Int32Array(semigroup.size);
    this.queue = new Int32Array(semigroup.size);
    this.jLookup = jClasses(semigroup).lookup;
  }

  /**
   * Gives a new mark to all that `graph` reaches from `start` in the J-classes from `lowest` on, but does not enter
   * what has a mark from `closed` on. Returns those elements, in an array that the next walk overwrites.
   */
  reach(graph: Int32Array, start: number, lowest: number, closed = this.lastMark + 1): Int32Array {
    const { marks, queue, jLookup } = this;
    const letterCount = this.semigroup.generators.length;
    const mark = ++this.lastMark;
    marks[start] = mark;
    queue[0] = start;
    let end = 1;
    for (let next = 0; next < end; next++) {
      for (let edge = queue[next] * letterCount, last = edge + letterCount; edge < last; edge++) {
        const x = graph[edge];
        if (marks[x] >= closed || jLookup[x] < lowest) continue;
        marks[x] = mark;
        queue[end++] = x;
      }
    }
    return queue.subarray(0, end);
  }

  /** Gives `elements` new marks that count up from the one returned. */
  markInTurn(elements: Int32Array): number {
    const firstMark = this.lastMark + 1;
    for (let k = 0; k < elements.length; k++) this.marks[elements[k]] = ++this.lastMark;
    return firstMark;
  }

  /** The elements that both graphs reach from `start` in the J-classes from `lowest` on; `start` is first. */
  reachOnBothSides(start: number, lowest: number): Int32Array {
    const onLeft = this.reach(this.semigroup.left, start, lowest).slice();
    this.reach(this.semigroup.right, start, lowest);
    return onLeft.filter((x) => this.marks[x] === this.lastMark);
  }

  /** The R-class and the L-class of `root`. */
  linesThrough(root: number): [Line, Line] {
    const hClass = this.reachOnBothSides(root, this.jLookup[root]);
    return [this.line(this.semigroup.right, hClass), this.line(this.semigroup.left, hClass)];
  }

  private line(graph: Int32Array, hClass: Int32Array): Line {
    const { marks, queue, jLookup } = this;
    const letterCount = this.semigroup.generators.length;
    const blockSize = hClass.length;
    const firstMark = this.lastMark + 1;
    queue.set(hClass);
    for (const x of hClass) marks[x] = firstMark;
    let blockCount = 1;
    for (let block = 0; block < blockCount; block++) {
      for (let letter = 0; letter < letterCount; letter++) {
        const x = graph[queue[block * blockSize] * letterCount + letter];
        if (jLookup[x] !== jLookup[hClass[0]] || marks[x] >= firstMark) continue;
        for (let k = 0; k < blockSize; k++) {
          const y = graph[queue[block * blockSize + k] * letterCount + letter];
          queue[blockCount * blockSize + k] = y;
          marks[y] = firstMark + blockCount;
        }
        blockCount++;
      }
    }
    this.lastMark += blockCount;
    const action = new Int32Array(blockCount * letterCount).map((_, edge) => {
      const x = graph[queue[Math.floor(edge / letterCount) * blockSize] * letterCount + (edge % letterCount)];
      return marks[x] >= firstMark ? marks[x] - firstMark : blockCount;
    });
    return { members: queue.slice(0, blockCount * blockSize), blockSize, blockCount, action };
  }
}

/** Whether, of any two blocks, some word keeps just one in the J-class. */
export function separatesBlocks({ blockCount, action }: Line): boolean {
  // One more block stands for all that is outside the J-class.
  const graph = new Int32Array(action.length + action.length / blockCount).fill(blockCount);
  graph.set(action);
  const start = { lookup: new Int32Array(blockCount + 1).fill(1, blockCount), classCount: 2 };
  return refinedUnder([graph], start, blockCount).classCount > blockCount;
}

/** An idempotent of the line. There is one just when its J-class is regular. */
export function idempotentIn(semigroup: CayleyGraphs, { members, blockSize }: Line): number | undefined {
  const { lookup } = jClasses(semigroup);
  for (let first = 0; first < members.length; first += blockSize) {
    const x = members[first];
    if (lookup[semigroup.product(x, x)] === lookup[x]) return idempotentPower(semigroup, x);
  }
  return undefined;
}

/** Squaring soon reaches a group, whose identity it is. */
export function idempotentPower(semigroup: CayleyGraphs, x: number): number {
  const { product } = semigroup;
  const { lookup } = jClasses(semigroup);
  let unit = x;
  while (lookup[product(unit, unit)] !== lookup[unit]) unit = product(unit, unit);
  let power = unit;
  for (let next = product(unit, power); next !== unit; next = product(unit, power)) power = next;
  return power;
}

/**
 * For each node, a letter that starts a shortest path to node 0; -1 at that one. A target past the last node
 * leads nowhere. Breadth first, along the reversed edges.
 */
export function lettersHome(nodeCount: number, targets: Int32Array): Int32Array {
  const letterCount = targets.length / nodeCount;
  const lastIncoming = new Int32Array(nodeCount + 1).fill(-1);
  const previousIncoming = new Int32Array(targets.length);
  for (let edge = 0; edge < targets.length; edge++) {
    previousIncoming[edge] = lastIncoming[targets[edge]];
    lastIncoming[targets[edge]] = edge;
  }
  const letters = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  for (let next = 0, end = 1; next < end; next++) {
    for (let edge = lastIncoming[queue[next]]; edge >= 0; edge = previousIncoming[edge]) {
      const node = Math.floor(edge / letterCount);
      if (node === 0 || letters[node] >= 0) continue;
      letters[node] = edge % letterCount;
      queue[end++] = node;
    }
  }
  return letters;
}
