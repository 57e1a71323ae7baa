import { positionsIn } from "../../../engine/arrays.ts";
import { counted, grouped, InputError } from "../../../engine/errors.ts";
import type { Table } from "../../../engine/semigroups/recipe.ts";
import { checkAssociative, nonAssociativeTriple } from "../../../engine/semigroups/table.ts";
import { firstNames, shown } from "../tokens.ts";
import { type Grid, isNumeral } from "./grid.ts";
import { type Layout, layOut, wrongLength } from "./layout.ts";

/** A table as it is written, before its entries are checked. */
export interface Draft {
  readonly names: readonly string[];
  readonly cells: readonly (readonly string[])[];
}

export function draftOf(grid: Grid): Draft & { layout: Layout; notes: string[] } {
  const layout = layOut(grid);
  const { order, rows, columns } = layout;
  const cells = Array.from({ length: order }, (_, row) =>
    Array.from({ length: order }, (_, column) => rows[row]?.cells[columns?.[column] ?? column] ?? ""),
  );
  if (layout.names) return { names: [...layout.names], cells, layout, notes: [...layout.notes] };
  const numbers = cells.map((row) =>
    row.map((cell) => (cell[0] === "0" ? cell.replace(/^0+(?=\d+$)/, "") : cell)),
  );
  const { first, note } = grid.frame === "from 0" ? numberedFrom(0) : firstNumber(numbers);
  const names = cells.map((_, index) => String(index + first));
  return { names, cells: numbers, layout, notes: [...layout.notes, note] };
}

const numberedFrom = (first: number, reason = "") => ({
  first,
  note: `The elements were numbered from ${first}.${reason}`,
});

/** Whether a table without a header counts from 0 or from 1. */
function firstNumber(cells: readonly (readonly string[])[]): { first: number; note: string } {
  const order = cells.length;
  const holds = (number: number) => cells.some((row) => row.includes(String(number)));
  if (holds(0)) return numberedFrom(0);
  const isComplete = cells.every((row) => row.every((cell) => isNumeral(cell) && Number(cell) < order));
  if (!isComplete) return numberedFrom(1);
  const [fromZero, fromOne] = [0, 1].map(
    (first) => !nonAssociativeTriple(cells.map((row) => row.map((cell) => Number(cell) - first))),
  );
  if (fromZero && fromOne) {
    return numberedFrom(
      1,
      " The table is also associative if they are numbered from 0. To choose that, add a header row.",
    );
  }
  const first = fromZero ? 0 : 1;
  return numberedFrom(first, ` The table is not associative if they are numbered from ${1 - first}.`);
}

/** The table of a grid whose entries are all elements. It need not be associative. */
export function tableOf(grid: Grid): { table: Table; notes: string[] } {
  const { names, cells, layout, notes } = draftOf(grid);
  const positions = positionsIn(names);
  const rows = cells.map((entries, row) => {
    const written = layout.rows[row];
    if (written === undefined) {
      const missing = layout.names ? `: the row for ${shown(names[row])} is missing` : "";
      throw new InputError(
        `Expected ${counted(names.length, "row")}, one for each column, found ${row}${missing}.`,
      );
    }
    if (written.cells.length < names.length && grid.frame !== "labelled") {
      throw wrongLength(written.line, row, names.length, written.cells.length);
    }
    return entries.map((entry, column) => {
      const position = positions.get(entry);
      if (position !== undefined) return position;
      const place = `Row ${row + 1}, column ${(layout.columns?.[column] ?? column) + 1} (line ${written.line})`;
      throw new InputError(`${place}: ${(layout.names ? strangerCause : numberCause)(names, entry)}.`);
    });
  });
  return { table: { names, rows }, notes };
}

const found = (entry: string) => `found ${entry === "" ? "an empty cell" : shown(entry)}`;

export const strangerCause = (names: readonly string[], entry: string) =>
  `expected one of the elements ${firstNames(names)}, ${found(entry)}`;

function numberCause(names: readonly string[], entry: string): string {
  const cause = `expected an element from ${names[0]} to ${grouped(Number(names[names.length - 1]))}, ${found(entry)}`;
  return entry === String(names.length)
    ? `${cause}. The table holds a 0, so its elements are numbered from 0`
    : cause;
}

export function semigroupTableOf(grid: Grid): { table: Table; notes: string[] } {
  const result = tableOf(grid);
  checkAssociative(result.table);
  return result;
}
