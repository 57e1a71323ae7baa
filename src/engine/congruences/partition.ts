import { compareLists, identityArray, range } from "../arrays.ts";
import { UnionFind } from "./union-find.ts";

/** A partition of 0, …, n - 1. Unless said otherwise, classes are numbered as they first appear. */
export interface Partition {
  readonly lookup: Int32Array;
  readonly classCount: number;
}

/** The partition by equal labels, which must lie in 0, …, n - 1. */
export function canonicalPartition(labels: ArrayLike<number>): Partition {
  const numbers = new Int32Array(labels.length);
  const lookup = new Int32Array(labels.length);
  let classCount = 0;
  for (let x = 0; x < labels.length; x++) {
    if (numbers[labels[x]] === 0) numbers[labels[x]] = ++classCount;
    lookup[x] = numbers[labels[x]] - 1;
  }
  return { lookup, classCount };
}

/** The least partition in which each of `blocks` lies inside a class. */
export function partitionWithBlocks(size: number, blocks: Iterable<readonly number[]>): Partition {
  const classes = new UnionFind(size);
  for (const block of blocks) for (const x of block) classes.union(block[0], x);
  return canonicalPartition(classes.roots());
}

export function discretePartition(size: number): Partition {
  return { lookup: identityArray(size), classCount: size };
}

/** The least element of each class. */
export function representatives({ lookup, classCount }: Partition): Int32Array {
  const first = new Int32Array(classCount);
  for (let x = lookup.length - 1; x >= 0; x--) first[lookup[x]] = x;
  return first;
}

export function classSizes({ lookup, classCount }: Partition): Int32Array {
  const sizes = new Int32Array(classCount);
  for (let x = 0; x < lookup.length; x++) sizes[lookup[x]]++;
  return sizes;
}

export function classesOf({ lookup, classCount }: Partition): number[][] {
  const classes = Array.from({ length: classCount }, (): number[] => []);
  for (let x = 0; x < lookup.length; x++) classes[lookup[x]].push(x);
  return classes;
}

export const classOf = (x: number, { lookup }: Partition): number[] =>
  range(lookup.length).filter((y) => lookup[y] === lookup[x]);

/** Whether every pair of `smaller` is a pair of `larger`. */
export function contains(larger: Partition, smaller: Partition): boolean {
  if (larger.classCount > smaller.classCount) return false;
  const first = representatives(smaller);
  return larger.lookup.every((label, x) => label === larger.lookup[first[smaller.lookup[x]]]);
}

/** The fixed order of lists of congruences: more classes first, ties by lookup. 0 just when equal. */
export function comparePartitions(first: Partition, second: Partition): number {
  return second.classCount - first.classCount || compareLists(first.lookup, second.lookup);
}

/** Takes the first partition class by class, and labels each element by the least that shares both classes. */
export function meetPartitions(first: Partition, second: Partition): Partition {
  const size = first.lookup.length;
  const heads = new Int32Array(first.classCount).fill(-1);
  // An element's entry leads to the next in its class, until it is needed for its label.
  const links = new Int32Array(size);
  for (let x = size - 1; x >= 0; x--) {
    links[x] = heads[first.lookup[x]];
    heads[first.lookup[x]] = x;
  }
  const least = new Int32Array(second.classCount).fill(-1);
  for (let own = 0; own < heads.length; own++) {
    for (let x = heads[own]; x >= 0; ) {
      const [next, other] = [links[x], second.lookup[x]];
      if (least[other] < 0 || first.lookup[least[other]] !== own) least[other] = x;
      links[x] = least[other];
      x = next;
    }
  }
  return canonicalPartition(links);
}

/** The join of two congruences as equivalences is already a congruence, so no closure is needed. */
export function joinPartitions(first: Partition, second: Partition): Partition {
  const classes = new UnionFind(first.classCount);
  const least = representatives(second);
  for (let x = 0; x < first.lookup.length; x++) {
    const other = first.lookup[least[second.lookup[x]]];
    if (other !== first.lookup[x]) classes.union(other, first.lookup[x]);
  }
  const roots = classes.roots();
  const labels = new Int32Array(first.lookup.length);
  for (let x = 0; x < labels.length; x++) labels[x] = roots[first.lookup[x]];
  return canonicalPartition(labels);
}

/** Splits classes that a letter tells apart until none does, or until there are more than `most` (Moore's algorithm). */
export function refinedUnder(graphs: readonly Int32Array[], start: Partition, most = Infinity): Partition {
  let blocks = start;
  for (let before = 0; before !== blocks.classCount && blocks.classCount <= most; ) {
    before = blocks.classCount;
    for (const graph of graphs) {
      const letterCount = graph.length / start.lookup.length;
      for (let letter = 0; letter < letterCount; letter++) {
        const { lookup, classCount } = blocks;
        const images = lookup.map((_, x) => lookup[graph[x * letterCount + letter]]);
        blocks = meetPartitions(blocks, { lookup: images, classCount });
      }
    }
  }
  return blocks;
}

/** The elements, class by class. */
export interface Ranking {
  readonly order: Int32Array;
  /** The place of each element in `order`. */
  readonly ranks: Int32Array;
  /** The rank after the last of each class. */
  readonly ends: Int32Array;
}

export function rankingOf(partition: Partition): Ranking {
  const [{ lookup }, sizes] = [partition, classSizes(partition)];
  const ends = new Int32Array(sizes.length);
  for (let j = 1; j < ends.length; j++) ends[j] = ends[j - 1] + sizes[j - 1];
  const order = new Int32Array(lookup.length);
  const ranks = new Int32Array(lookup.length);
  for (let x = 0; x < order.length; x++) {
    ranks[x] = ends[lookup[x]]++;
    order[ranks[x]] = x;
  }
  return { order, ranks, ends };
}
