import fc from "fast-check";
import { range } from "../../engine/arrays.ts";
import type { Cover, Order } from "../../engine/lattices/poset.ts";

/** The order on `items`, which must come in a linear extension. */
function orderOn<Item>(items: readonly Item[], leq: (a: Item, b: Item) => boolean): Order {
  const covers: Cover[] = [];
  items.forEach((item, upper) => {
    const found: number[] = [];
    for (let lower = upper - 1; lower >= 0; lower--) {
      if (leq(items[lower], item) && !found.some((other) => leq(items[lower], items[other])))
        found.push(lower);
    }
    for (const lower of found.reverse()) covers.push([lower, upper]);
  });
  return { size: items.length, covers };
}

/** Sets, as bit masks, under inclusion. */
export function inclusionOrder(sets: Iterable<number>): Order {
  return orderOn(
    [...new Set(sets)].sort((a, b) => a - b),
    (a, b) => (a & b) === a,
  );
}

/** The lattice of all intersections of the given sets. Every finite lattice is one of these. */
export function closureLattice(sets: readonly number[]): Order {
  const closed = new Set([2 ** 30 - 1]);
  for (const set of sets) for (const other of [...closed]) closed.add(set & other);
  return inclusionOrder(closed);
}

/** The completion of the two-dimensional order that a permutation gives. Every planar lattice is one of these. */
export function planarLattice(permutation: readonly number[]): Order {
  const ideal = (top: number) =>
    range(top + 1).reduce(
      (set, point) => (permutation[point] <= permutation[top] ? set | (1 << point) : set),
      0,
    );
  return closureLattice(range(permutation.length).map(ideal));
}

export function chain(size: number): Order {
  return { size, covers: range(size - 1).map((node) => [node, node + 1]) };
}

/** Mₙ: n atoms, each also a coatom. */
export function diamond(atoms: number): Order {
  return {
    size: atoms + 2,
    covers: range(atoms).flatMap((atom): Cover[] => [
      [0, atom + 1],
      [atom + 1, atoms + 1],
    ]),
  };
}

/** N₅, with the long side 1 < 2 and the short side 3. */
export const PENTAGON: Order = {
  size: 5,
  covers: [
    [0, 1],
    [1, 2],
    [2, 4],
    [0, 3],
    [3, 4],
  ],
};

/** The pair (a, b) is the node a · |second| + b. */
export function product(...factors: Order[]): Order {
  return factors.reduce((first, second) => {
    const node = (a: number, b: number) => a * second.size + b;
    const covers = [
      ...first.covers.flatMap(([low, high]) =>
        range(second.size).map((b): Cover => [node(low, b), node(high, b)]),
      ),
      ...second.covers.flatMap(([low, high]) =>
        range(first.size).map((a): Cover => [node(a, low), node(a, high)]),
      ),
    ];
    return { size: first.size * second.size, covers };
  });
}

export function cube(dimension: number): Order {
  return product(...range(dimension).map(() => chain(2)));
}

/** The partitions of n ≤ 8 points, each as the set of its pairs. */
export function partitionLattice(points: number): Order {
  let partitions: number[][] = [[]];
  for (let point = 0; point < points; point++) {
    partitions = partitions.flatMap((start) =>
      range(Math.max(-1, ...start) + 2).map((block) => [...start, block]),
    );
  }
  const pairs = range(points).flatMap((a) => range(a).map((b) => [a, b]));
  return inclusionOrder(
    partitions.map((block) =>
      pairs.reduce((set, [a, b], bit) => (block[a] === block[b] ? set | (1 << bit) : set), 0),
    ),
  );
}

const subsets = (points: number, most: number) =>
  fc
    .array(fc.array(fc.boolean(), { minLength: points, maxLength: points }), {
      minLength: 1,
      maxLength: most,
    })
    .map((sets) => sets.map((bits) => bits.reduce((set, bit, point) => (bit ? set | (1 << point) : set), 0)));

export const anyLattice = subsets(9, 10).map(closureLattice);
export const anyPoset = subsets(6, 30).map(inclusionOrder);
export const anyPlanarLattice = fc
  .integer({ min: 1, max: 20 })
  .chain((points) => fc.shuffledSubarray(range(points), { minLength: points }))
  .map(planarLattice);
