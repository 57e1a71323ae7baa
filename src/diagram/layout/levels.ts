import { range } from "../../engine/arrays.ts";
import { type Cover, type Neighbours, neighbours, type Order } from "../../engine/lattices/poset.ts";
import type { Size } from "../scene.ts";
import { balancedRanks } from "./ranks.ts";

/** An order whose nodes have their heights, so that a drawing is only a choice of x for each node. */
export interface Levels extends Order, Neighbours {
  readonly sizes: readonly Size[];
  /** A cover rises by at least 1. */
  readonly rank: readonly number[];
  /** The nodes of each rank that occurs, lowest first. */
  readonly rows: readonly (readonly number[])[];
  readonly rowOf: readonly number[];
  /** For each row, the covers that start below it and end above it. */
  readonly passing: readonly (readonly Cover[])[];
  /** The space that is aimed at between two nodes of a row, in pixels. */
  readonly gap: number;
}

/** The least space between two nodes of a row. It holds the badges of the left one. */
export const MIN_GAP = 27;

export function levelsOf(order: Order, sizes: readonly Size[], rank = balancedRanks(order)): Levels {
  const { below, above } = neighbours(order);
  const rowOfRank = new Map([...new Set(rank)].sort((a, b) => a - b).map((value, row) => [value, row]));
  const rowOf = rank.map((value) => rowOfRank.get(value) ?? 0);
  const rows = range(rowOfRank.size).map((): number[] => []);
  const passing = rows.map((): Cover[] => []);
  for (const node of range(order.size)) rows[rowOf[node]].push(node);
  for (const cover of order.covers) {
    for (let row = rowOf[cover[0]] + 1; row < rowOf[cover[1]]; row++) passing[row].push(cover);
  }
  const gap = widestRow(rows) > 8 ? MIN_GAP + 1 : 38;
  return { size: order.size, covers: order.covers, below, above, sizes, rank, rows, rowOf, passing, gap };
}

export function isGraded({ passing }: Levels): boolean {
  return passing.every((row) => row.length === 0);
}

export function widestRow(rows: Levels["rows"]): number {
  return Math.max(...rows.map((row) => row.length));
}

/** The distance between the centres of two typical neighbours in a row. */
export function pitch({ sizes, gap }: Levels): number {
  return sizes.reduce((sum, { width }) => sum + width, 0) / sizes.length + gap;
}

export function sortedRows({ rows }: Levels, x: ArrayLike<number>): number[][] {
  return rows.map((row) => row.toSorted((a, b) => x[a] - x[b]));
}

/** How far up a cover the given row is, from 0 to 1. */
export function fractionAt({ rank, rows }: Levels, [lower, upper]: Cover, row: number): number {
  return (rank[rows[row][0]] - rank[lower]) / (rank[upper] - rank[lower]);
}

/** Where a cover meets a row. */
export function xAt(levels: Levels, x: ArrayLike<number>, cover: Cover, row: number): number {
  return x[cover[0]] + fractionAt(levels, cover, row) * (x[cover[1]] - x[cover[0]]);
}

export function spanOf(values: Iterable<number>): number {
  return Math.max(...values) - Math.min(...values);
}
