import { positionsIn } from "../../../engine/arrays.ts";
import { shown } from "../tokens.ts";
import { type GridRow, isNumeral } from "./grid.ts";

// Spreadsheets leave columns empty, put remarks beside a table, and sort the labels away from the left.

/** Columns of labels and remarks beside a table. They are limited because each is searched for names. */
const MAX_SIDE_COLUMNS = 10;

/** The rows with only the columns of the table, the labels first. */
export function tidyColumns(written: readonly GridRow[]): { rows: GridRow[]; notes: string[] } {
  const isUsed: boolean[] = [];
  for (const { cells } of written) {
    for (let column = 0; column < cells.length; column++) isUsed[column] ||= cells[column] !== "";
  }
  const used = [...isUsed.keys()].filter((column) => isUsed[column]);
  const [header, ...body] = written.map(({ cells }) => cells);
  const values = new Set<string>();
  for (const cells of body) for (const cell of cells) values.add(cell);
  // A column whose heading occurs nowhere below is not that of an element.
  const others = used.filter((column) => {
    const heading = header[column] ?? "";
    return heading === "" || !(values.has(heading) || isNumeral(heading));
  });
  const names = new Set(header.filter((name) => name !== "" && values.has(name)));
  const namesIn = (column: number) => body.map((cells) => cells[column]).filter((cell) => names.has(cell));
  const hasEachOnce = (column: number) =>
    namesIn(column).length === names.size && new Set(namesIn(column)).size === names.size;
  const isSquare =
    names.size > 1 && used.length - others.length === names.size && others.length <= MAX_SIDE_COLUMNS;
  const [labels, second] = isSquare ? others.filter((column) => namesIn(column).length > 0) : [];
  // A header with no corner cell is shifted one place left, so its last column only appears to have no heading.
  const isShifted = labels >= header.length && hasEachOnce(used[0]);
  if (labels === undefined || isShifted || second !== undefined || !hasEachOnce(labels)) {
    return { rows: select(written, used), notes: [] };
  }
  const remarks = others.filter((column) => column !== labels);
  const notes = remarks.map((column) =>
    header[column] ? `The column ${shown(header[column])} was skipped.` : `Column ${column + 1} was skipped.`,
  );
  if (labels !== used[0]) notes.push(`The row labels were taken from column ${labels + 1}.`);
  return { rows: select(written, [labels, ...used.filter((column) => !others.includes(column))]), notes };
}

function select(rows: readonly GridRow[], columns: readonly number[]): GridRow[] {
  const places = positionsIn(columns);
  return filledRows(
    rows.map(({ line, cells }) => {
      const selected: string[] = [];
      for (let column = 0; column < cells.length; column++) {
        const place = places.get(column);
        if (place !== undefined) selected[place] = cells[column];
      }
      return { line, cells: Array.from(selected, (cell) => cell ?? "") };
    }),
  );
}

/** The rows that are not empty, each up to its last cell that is not. */
export function filledRows(rows: readonly GridRow[]): GridRow[] {
  return rows
    .map(({ line, cells }) => ({
      line,
      cells: cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1),
    }))
    .filter(({ cells }) => cells.length > 0);
}
