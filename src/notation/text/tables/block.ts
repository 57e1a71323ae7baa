import { plainName } from "../typeset.ts";
import { cellReader, type GridRow, isNumeral } from "./grid.ts";

// Finds a table among titles and notes: its rows have one width, and repeat the same words.

/** The rows from `start` up to `end`, most of which have `width` cells that are not empty. */
interface Block {
  readonly start: number;
  readonly end: number;
  readonly width: number;
}

/** The value with the greatest total weight; the greatest such, in a tie. */
export function commonest(values: readonly number[], weight: (value: number) => number = () => 1): number {
  const totals = new Map<number, number>();
  for (const value of values) totals.set(value, (totals.get(value) ?? 0) + weight(value));
  return [...totals].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function findBlock(allRows: readonly GridRow[]): Block {
  const plain = cellReader(plainName);
  const rows = allRows.map(({ cells }) => cells.filter((cell) => cell !== "").map(plain));
  const isKnown = new Map<string, boolean>();
  for (const row of rows) for (const cell of row) isKnown.set(cell, isKnown.has(cell) || isNumeral(cell));
  const known = rows.map((row) => row.reduce((count, cell) => count + Number(isKnown.get(cell)), 0));
  const isAllKnown = (index: number) => known[index] === rows[index].length;
  const isMostlyKnown = (index: number) => 2 * known[index] > rows[index].length;

  const widths = rows.filter((_, index) => isMostlyKnown(index)).map((row) => row.length);
  const width = commonest(widths, (cells) => cells);
  const belongs = (row: readonly string[], index: number) =>
    isMostlyKnown(index) && row.length >= Math.max(width - 1, Math.min(width, 2));
  let start = rows.findIndex(belongs);
  if (start < 0) return { start: 0, end: 0, width: 0 };
  let end = rows.findLastIndex(belongs) + 1;

  const isHalfKnown = (index: number) =>
    rows[index].length === width && 2 * known[index] === width && !rows[index].some(isProse);
  // Keep a short row at either end, so that it is reported as an error. Skip a lone number above, which is a year or
  // the order, and one below a whole table.
  const isPageNumber = (index: number) =>
    rows[index].length === 1 &&
    isNumeral(rows[index][0]) &&
    width > 1 &&
    index - start >= width &&
    !(isNumeral(rows[start][0]) && rows[start].includes(rows[index][0]));
  while (end < rows.length && (isAllKnown(end) || isHalfKnown(end)) && !isPageNumber(end)) end++;
  while (start > 0 && rows[start - 1].length > 1 && isAllKnown(start - 1)) start--;
  if (start > 0 && namesAll(rows[start - 1], rows.slice(start, end), width)) start--;
  else if (isTitleOfNumbers(rows[start], rows.slice(start + 1, end))) start++;
  return { start, end, width };
}

function isProse(cell: string): boolean {
  return /^\p{L}{3}/u.test(cell);
}

/** Whether `header` names every entry of `body`. It may also name elements that are not products. */
function namesAll(header: readonly string[], body: readonly (readonly string[])[], width: number): boolean {
  const names = new Set(header);
  const fits = Math.abs(header.length - width) <= 1 && (names.size === header.length || body.length === 1);
  const hasWords = header.some(isProse) && body[0].every(isNumeral);
  return (
    fits && !(hasWords && body.length === width) && body.every((row) => row.every((cell) => names.has(cell)))
  );
}

/** Whether the rest is a square of numbers, and `first` is words such as "Table 1 of 2". */
function isTitleOfNumbers(first: readonly string[], rest: readonly (readonly string[])[]): boolean {
  const isSquare = rest.length > 1 && rest.every((row) => row.length === rest.length && row.every(isNumeral));
  return isSquare && first.some(isProse) && !namesAll(first, rest, rest.length);
}
