import { findRoot } from "../congruences/union-find.ts";
import { NONE } from "./word-graph.ts";

/**
 * The table of a coset enumeration: a partial graph in which two edges with one source and one column have
 * their targets merged at once. Merged nodes stay in a union-find forest until `compact`, so no list of
 * sources is needed. The older node survives.
 */
export class FoldingTable {
  /** The nodes in use, merged ones included. */
  nodeCount = 1;
  liveCount = 1;
  /** Entries read or written. */
  steps = 0;
  /** How many edges of its path the last `advance` followed. */
  followed = 0;
  readonly width: number;
  private readonly inverses: Int32Array;
  private targets: Int32Array;
  private parents = new Int32Array(1);
  private readonly coincidences: number[] = [];

  /** `inverses` has, for each column, the column that undoes it, or NONE. */
  constructor(inverses: readonly number[]) {
    this.width = inverses.length;
    this.inverses = Int32Array.from(inverses);
    this.targets = new Int32Array(this.width).fill(NONE);
  }

  get capacity(): number {
    return this.parents.length;
  }

  isLive(node: number): boolean {
    return this.parents[node] === node;
  }

  target(node: number, column: number): number {
    const entry = node * this.width + column;
    const stored = this.targets[entry];
    if (stored === NONE || this.parents[stored] === stored) return stored;
    this.targets[entry] = findRoot(this.parents, stored);
    return this.targets[entry];
  }

  /** The last node that `path` reaches before an edge is missing. */
  advance(start: number, path: ArrayLike<number>): number {
    let node = start;
    let position = 0;
    for (; position < path.length; position++) {
      const next = this.target(node, path[position]);
      if (next === NONE) break;
      node = next;
    }
    this.followed = position;
    this.steps += position + 1;
    return node;
  }

  /** The target of an edge, which is a new node if the edge is missing. This merges nothing. */
  extend(source: number, column: number): number {
    const known = this.target(source, column);
    if (known !== NONE) return known;
    const node = this.nodeCount++;
    this.parents[node] = node;
    for (let entry = node * this.width; entry < this.nodeCount * this.width; entry++)
      this.targets[entry] = NONE;
    this.liveCount++;
    this.steps += this.width;
    this.link(source, column, node);
    return node;
  }

  /** Makes `path` lead from `start` to `end`. Unless `defining`, only if that takes no new node. */
  close(start: number, path: Int32Array, end: number, defining: boolean): void {
    let front = this.advance(start, path);
    let back = end;
    let first = this.followed;
    let last = path.length;
    for (; last > first && this.inverses[path[last - 1]] !== NONE; last--) {
      const previous = this.target(back, this.inverses[path[last - 1]]);
      if (previous === NONE) break;
      back = previous;
    }
    this.steps += path.length - last;
    if (first === last) {
      if (front !== back) this.coincidences.push(front, back);
      this.collapse();
    } else if (defining || first === last - 1) {
      for (; first < last - 1; first++) front = this.extend(front, path[first]);
      this.link(front, path[first], back);
    }
  }

  link(source: number, column: number, target: number): void {
    this.record(source, column, target);
    if (this.inverses[column] !== NONE) this.record(target, this.inverses[column], source);
    this.collapse();
  }

  /** Renumbers the live nodes in order. Returns the new number of the first live one from `current` on. */
  compact(current: number): number {
    const { parents, targets, width, nodeCount } = this;
    let [count, renumbered] = [0, 0];
    for (let node = 0; node < nodeCount; node++) {
      if (node === current) renumbered = count;
      // A merged node's parent is older, so it already holds its new number.
      if (parents[node] !== node) parents[node] = parents[parents[node]];
      else {
        for (let column = 0; column < width; column++)
          targets[count * width + column] = targets[node * width + column];
        parents[node] = count++;
      }
    }
    for (let entry = 0; entry < count * width; entry++) {
      if (targets[entry] !== NONE) targets[entry] = parents[targets[entry]];
    }
    for (let node = 0; node < count; node++) parents[node] = node;
    this.nodeCount = count;
    return renumbered;
  }

  reserve(capacity: number): void {
    if (capacity <= this.capacity) return;
    const { targets, parents } = this;
    this.targets = new Int32Array(capacity * this.width);
    this.parents = new Int32Array(capacity);
    this.targets.set(targets);
    this.parents.set(parents);
  }

  private record(source: number, column: number, target: number): void {
    const known = this.targets[source * this.width + column];
    if (known === NONE) this.targets[source * this.width + column] = target;
    else if (known !== target) this.coincidences.push(known, target);
  }

  private collapse(): void {
    const { coincidences, parents, targets, width } = this;
    while (coincidences.length > 0) {
      const a = findRoot(parents, coincidences.pop() as number);
      const b = findRoot(parents, coincidences.pop() as number);
      if (a === b) continue;
      const merged = Math.max(a, b);
      parents[merged] = Math.min(a, b);
      this.liveCount--;
      this.steps += width;
      for (let column = 0; column < width; column++) {
        const target = targets[merged * width + column];
        if (target !== NONE) this.record(parents[merged], column, target);
      }
    }
  }
}
