import { identityArray } from "../arrays.ts";

/** The root of `node` in a union-find forest, halving the path on the way. */
export function findRoot(parents: Int32Array, node: number): number {
  let x = node;
  while (parents[x] !== x) x = parents[x] = parents[parents[x]];
  return x;
}

/** Disjoint sets. The root of a set is its least element. */
export class UnionFind {
  private readonly parent: Int32Array;
  /** The roots that stopped being roots: all that `reset` has to mend. */
  private readonly merged: Int32Array;
  mergeCount = 0;

  constructor(size: number) {
    this.parent = identityArray(size);
    this.merged = new Int32Array(size);
  }

  find(element: number): number {
    return findRoot(this.parent, element);
  }

  /** Whether two sets were merged. */
  union(first: number, second: number): boolean {
    const x = this.find(first);
    const y = this.find(second);
    if (x === y) return false;
    const child = Math.max(x, y);
    this.parent[child] = Math.min(x, y);
    this.merged[this.mergeCount++] = child;
    return true;
  }

  /** Back to singletons, in time proportional to the merges made. */
  reset(): void {
    while (this.mergeCount > 0) {
      const x = this.merged[--this.mergeCount];
      this.parent[x] = x;
    }
  }

  /** The root of each element. The array is live, and valid until the next change. */
  roots(): Int32Array {
    const { parent } = this;
    for (let x = 0; x < parent.length; x++) parent[x] = parent[parent[x]];
    return parent;
  }
}
