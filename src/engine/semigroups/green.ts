import { listIn, numberIn } from "../arrays.ts";
import { cached } from "../cached.ts";
import { meetPartitions, type Partition, representatives } from "../congruences/partition.ts";
import { strongComponents } from "./components.ts";
import { actingGraphs, type CayleyGraphs, type Pair } from "./semigroup.ts";

/** Numbered from the minimal ideal upwards, in a linear extension of the J-order. Finite, so D = J. */
export const jClasses = cached(
  (semigroup: CayleyGraphs): Partition =>
    strongComponents(semigroup.size, actingGraphs(semigroup, "two-sided")),
);

/** A finite semigroup is stable: a right multiple that stays in its J-class stays in its R-class, and dually. */
function orbitsWithin(j: Int32Array, graph: Int32Array): Partition {
  const letterCount = graph.length / j.length;
  const lookup = new Int32Array(j.length).fill(-1);
  const queue = new Int32Array(j.length);
  let classCount = 0;
  for (let root = 0; root < j.length; root++) {
    if (lookup[root] >= 0) continue;
    lookup[root] = classCount;
    queue[0] = root;
    spread(j, graph, letterCount, lookup, queue);
    classCount++;
  }
  return { lookup, classCount };
}

/** Gives the label of the queue's first element to all that it reaches inside its J-class. */
function spread(
  j: Int32Array,
  graph: Int32Array,
  letterCount: number,
  lookup: Int32Array,
  queue: Int32Array,
) {
  const label = lookup[queue[0]];
  const jClass = j[queue[0]];
  for (let next = 0, end = 1; next < end; next++) {
    for (let edge = queue[next] * letterCount, last = edge + letterCount; edge < last; edge++) {
      const y = graph[edge];
      if (lookup[y] >= 0 || j[y] !== jClass) continue;
      lookup[y] = label;
      queue[end++] = y;
    }
  }
}

export const rClasses = cached((semigroup: CayleyGraphs) =>
  orbitsWithin(jClasses(semigroup).lookup, semigroup.right),
);

export const lClasses = cached((semigroup: CayleyGraphs) =>
  orbitsWithin(jClasses(semigroup).lookup, semigroup.left),
);

export const hClasses = cached((semigroup: CayleyGraphs) =>
  meetPartitions(rClasses(semigroup), lClasses(semigroup)),
);

/** Pairs [lower, upper] of J-classes whose transitive closure is the J-order. */
export function jOrderEdges(semigroup: CayleyGraphs): Pair[] {
  const { lookup, classCount } = jClasses(semigroup);
  const letterCount = semigroup.generators.length;
  const edges = new Set<number>();
  // L is a right congruence, so one element of each L-class has all the right edges, and dually.
  for (const [graph, classes] of [
    [semigroup.right, lClasses(semigroup)],
    [semigroup.left, rClasses(semigroup)],
  ] as const) {
    for (const x of representatives(classes)) {
      for (let letter = 0; letter < letterCount; letter++) {
        const lower = lookup[graph[x * letterCount + letter]];
        if (lower !== lookup[x]) edges.add(lower * classCount + lookup[x]);
      }
    }
  }
  return Array.from(edges, (edge) => [Math.floor(edge / classCount), edge % classCount]);
}

/** The H-classes of one D-class: a row for each R-class and a column for each L-class. */
export function eggBox(semigroup: CayleyGraphs, dClass: Iterable<number>): number[][][] {
  const [rLookup, lLookup] = [rClasses(semigroup).lookup, lClasses(semigroup).lookup];
  const rows = new Map<number, number[][]>();
  const columns = new Map<number, number>();
  for (const x of dClass) {
    const [row, column] = [listIn(rows, rLookup[x]), numberIn(columns, lLookup[x])];
    row[column] ??= [];
    row[column].push(x);
  }
  return [...rows.values()];
}
