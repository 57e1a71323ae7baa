import { numberIn, range } from "../arrays.ts";
import { findRoot } from "../congruences/union-find.ts";
import { InputError } from "../errors.ts";
import type { Bipartition } from "./element.ts";
import type { ElementKind, RowProduct } from "./kind.ts";

/** The bipartition in which two of the points 1, …, n, -1, …, -n share a block when their labels agree. */
export function bipartition(labels: readonly number[]): Bipartition {
  const numbers = new Map<number, number>();
  return { kind: "bipartition", blocks: labels.map((label) => numberIn(numbers, label)) };
}

/** Glues the first diagram's lower row to the second's upper row, by union-find on their blocks. */
function stacking(degree: number): RowProduct {
  const width = 2 * degree;
  const parent = new Int32Array(2 * width);
  const numbers = new Int32Array(2 * width);

  return (rows, first, second, product) => {
    for (let block = 0; block < 2 * width; block++) {
      parent[block] = block;
      numbers[block] = -1;
    }
    for (let point = 0; point < degree; point++) {
      const root = findRoot(parent, rows[first + degree + point]);
      parent[findRoot(parent, width + rows[second + point])] = root;
    }
    let blockCount = 0;
    for (let point = 0; point < width; point++) {
      const root = findRoot(parent, point < degree ? rows[first + point] : width + rows[second + point]);
      if (numbers[root] < 0) numbers[root] = blockCount++;
      product[point] = numbers[root];
    }
  };
}

/** The diagram upside down. */
export function star({ blocks }: Bipartition): Bipartition {
  const degree = blocks.length / 2;
  return bipartition([...blocks.slice(degree), ...blocks.slice(0, degree)]);
}

/** The points 1, …, n, -1, …, -n. */
export const signedPoints = (degree: number): number[] =>
  range(2 * degree).map((point) => (point < degree ? point + 1 : degree - point - 1));

/** The blocks, as lists of the points ±1, …, ±n. */
export function signedBlocks({ blocks }: Bipartition): number[][] {
  const lists: number[][] = [];
  for (const [position, point] of signedPoints(blocks.length / 2).entries()) {
    lists[blocks[position]] ??= [];
    lists[blocks[position]].push(point);
  }
  return lists;
}

const rankOf = (element: Bipartition) =>
  signedBlocks(element).filter((block) => block[0] > 0 && block[block.length - 1] < 0).length;

export const isBlockBijection = (element: Bipartition) => rankOf(element) === new Set(element.blocks).size;

export const bipartitions: ElementKind<Bipartition> = {
  degree: ({ blocks }) => blocks.length / 2,
  rank: rankOf,
  coding(elements) {
    const width = elements[0].blocks.length;
    const other = elements.findIndex(({ blocks }) => blocks.length !== width);
    if (other >= 0) {
      throw new InputError(
        `Bipartition ${other + 1}: expected degree ${width / 2}, like the first, found degree ${elements[other].blocks.length / 2}.`,
      );
    }
    return {
      width,
      encode: ({ blocks }) => (blocks.length === width ? blocks : undefined),
      decode: (row) => ({ kind: "bipartition", blocks: Array.from(row) }),
      multiply: stacking(width / 2),
    };
  },
  identity([{ blocks }]) {
    const points = range(blocks.length / 2);
    return bipartition([...points, ...points]);
  },
  /** Block bijections have inverses, and so do the diagrams of partial permutations. */
  inverse(element) {
    const degree = element.blocks.length / 2;
    const upper = new Set(element.blocks.slice(0, degree));
    const lower = new Set(element.blocks.slice(degree));
    const isPartialPermutation = upper.size === degree && lower.size === degree;
    return isBlockBijection(element) || isPartialPermutation ? star(element) : undefined;
  },
  hasSeveralInverseMonoids: true,
};
