// A table's key is its diagonal followed by its rows. Of all the relabellings of a table, transposed or not, the
// one with the least key represents it in the catalogue.
import { range } from "../arrays.ts";
import { memo } from "../cached.ts";

export const MAX_SMALL_ORDER = 7;

/** A multiplication table on 0, …, order - 1. The product xy is `cells[x * order + y]`. */
export interface SmallTable {
  readonly order: number;
  readonly cells: Int8Array;
}

/** Renames x as `image[x]`. */
export interface Relabelling {
  readonly image: readonly number[];
  readonly source: readonly number[];
}

export const relabellings = memo((order: number): Relabelling[] => {
  let images: number[][] = [[]];
  for (let x = 0; x < order; x++)
    images = images.flatMap((image) => range(x + 1).map((k) => image.toSpliced(x - k, 0, x)));
  return images.map((image) => ({ image, source: image.map((_, x) => image.indexOf(x)) }));
}, MAX_SMALL_ORDER);

export function tabulated(order: number, product: (x: number, y: number) => number): SmallTable {
  const cells = new Int8Array(order * order);
  for (let x = 0; x < order; x++) for (let y = 0; y < order; y++) cells[x * order + y] = product(x, y);
  return { order, cells };
}

export const rowsOf = ({ order, cells }: SmallTable): number[][] =>
  range(order).map((x) => [...cells.subarray(x * order, (x + 1) * order)]);

export const transposed = ({ order, cells }: SmallTable): SmallTable =>
  tabulated(order, (x, y) => cells[y * order + x]);

/** A digit for each entry, so that keys of one order compare as text. */
export function tableKey({ order, cells }: SmallTable): string {
  return range(order).reduce((key, x) => key + cells[x * order + x], "") + cells.join("");
}

/** The least key of a table that is isomorphic to this one. It tries all order! relabellings. */
export function leastKey({ order, cells }: SmallTable): string {
  const places = [...range(order).map((x) => x * order + x), ...range(order * order)];
  const [rows, columns] = [
    places.map((cell) => Math.floor(cell / order)),
    places.map((cell) => cell % order),
  ];
  const least = places.map((cell) => cells[cell]);
  for (const { image, source } of relabellings(order)) {
    let isLess = false;
    for (let k = 0; k < places.length; k++) {
      const entry = image[cells[source[rows[k]] * order + source[columns[k]]]];
      if (!isLess && entry > least[k]) break;
      isLess ||= entry < least[k];
      least[k] = entry;
    }
  }
  return least.join("");
}
