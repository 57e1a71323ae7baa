import { type Acting, actingGraphs } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { canonicalPartition, type Partition } from "./partition.ts";
import { UnionFind } from "./union-find.ts";

/**
 * A congruence that grows a pair at a time.
 *
 * Only a pair that merged two classes is multiplied further, so the whole cost is
 * O(|S| · generators) finds, however many pairs there are.
 */
export class Closure {
  private readonly classes: UnionFind;
  private readonly graphs: Int32Array[];
  private readonly letterCount: number;
  private readonly pending: Int32Array;

  constructor(semigroup: Acting, side: Side) {
    this.classes = new UnionFind(semigroup.size);
    this.graphs = actingGraphs(semigroup, side);
    this.letterCount = this.graphs[0].length / semigroup.size;
    this.pending = new Int32Array(2 * semigroup.size);
  }

  get mergeCount(): number {
    return this.classes.mergeCount;
  }

  /** Adds a pair and all that follows from it. Whether it was new. */
  add(first: number, second: number): boolean {
    const { classes, graphs, letterCount, pending } = this;
    if (!classes.union(first, second)) return false;
    pending[0] = first;
    pending[1] = second;
    let end = 2;
    // The left congruence that a right congruence generates is two-sided, so the sides come one after the other.
    for (const graph of graphs) {
      for (let next = 0; next < end; next += 2) {
        for (let letter = 0; letter < letterCount; letter++) {
          const x = graph[pending[next] * letterCount + letter];
          const y = graph[pending[next + 1] * letterCount + letter];
          if (x === y || !classes.union(x, y)) continue;
          pending[end++] = x;
          pending[end++] = y;
        }
      }
    }
    return true;
  }

  reset(): void {
    this.classes.reset();
  }

  partition(): Partition {
    return canonicalPartition(this.classes.roots());
  }
}
