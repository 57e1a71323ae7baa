// Every semigroup up to order 7, numbered by key from 1. No table is stored: the search starts again from the first
// key of a part, so one semigroup costs a search of one part, and workers can take the parts in any order.

import { memo } from "../cached.ts";
import { grouped, InputError, LimitError } from "../errors.ts";
import { FIRST_KEYS } from "./first-keys.ts";
import { leastKey, MAX_SMALL_ORDER, type SmallTable, tableKey, transposed } from "./keys.ts";
import { searchRepresentatives } from "./orderly-search.ts";

export const PART_LENGTH = 2000;
/** Each takes at most 100 kB. */
const MAX_PARTS_KEPT = 64;

/** `index` counts from 0 within the order. */
export interface Part {
  readonly order: number;
  readonly index: number;
}

export interface SmallId {
  readonly order: number;
  readonly number: number;
  /** It is the dual of the catalogue's table, and not isomorphic to it. */
  readonly isDual: boolean;
}

export function checkSmallOrder(order: number | bigint): void {
  if (order < 1) throw new InputError(`Expected an order from 1 to ${MAX_SMALL_ORDER}, found ${order}.`);
  if (order > MAX_SMALL_ORDER)
    throw new LimitError(
      `The catalogue ends at order ${MAX_SMALL_ORDER}, so it has none of order ${grouped(order)}.`,
    );
}

export function partsOf(order: number): Part[] {
  checkSmallOrder(order);
  return FIRST_KEYS[order - 1].map((_, index) => ({ order, index }));
}

/** The tables of a part, end to end. */
const cellsOf = memo(({ order, index }: Part): Int8Array => {
  const all = new Int8Array(PART_LENGTH * order * order);
  let filled = 0;
  const keep = ({ cells }: SmallTable) => {
    all.set(cells, filled);
    filled += cells.length;
    return filled < all.length;
  };
  searchRepresentatives(order, keep, FIRST_KEYS[order - 1][index]);
  return all.subarray(0, filled);
}, MAX_PARTS_KEPT);

/** The number of the first is `index * PART_LENGTH + 1`. */
export function tablesOf({ order, index }: Part): SmallTable[] {
  const [all, area] = [cellsOf({ order, index }), order * order];
  return Array.from({ length: all.length / area }, (_, k) => ({
    order,
    cells: all.subarray(k * area, (k + 1) * area),
  }));
}

export function smallCount(order: number): number {
  const index = partsOf(order).length - 1;
  return index * PART_LENGTH + cellsOf({ order, index }).length / order ** 2;
}

export function smallTable(order: number, number: number): SmallTable {
  checkSmallOrder(order);
  const index = Math.floor((number - 1) / PART_LENGTH);
  const start = ((number - 1) % PART_LENGTH) * order ** 2;
  const cells = FIRST_KEYS[order - 1][index] && cellsOf({ order, index }).slice(start, start + order ** 2);
  if (cells && cells.length > 0) return { order, cells };
  throw new InputError(
    `Expected a number from 1 to ${grouped(smallCount(order))} for order ${order}, found ${number}.`,
  );
}

/** The table must be associative. */
export function identify(table: SmallTable): SmallId {
  const { order } = table;
  checkSmallOrder(order);
  const [own, dual] = [leastKey(table), leastKey(transposed(table))];
  const [key] = [own, dual].sort();
  const index = FIRST_KEYS[order - 1].findLastIndex((first) => first <= key);
  const position = tablesOf({ order, index }).findIndex((other) => tableKey(other) === key);
  return { order, number: index * PART_LENGTH + position + 1, isDual: dual < own };
}
