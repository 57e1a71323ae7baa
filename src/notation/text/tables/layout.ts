import { counted, grouped, InputError, LimitError } from "../../../engine/errors.ts";
import { MAX_TABLE_ORDER } from "../limits.ts";
import { firstNames, shown } from "../tokens.ts";
import { commonest, findBlock } from "./block.ts";
import { filledRows, tidyColumns } from "./columns.ts";
import { type Grid, type GridRow, isNumeral, skipped } from "./grid.ts";
import { withOneSpelling } from "./spellings.ts";

// Decides which cells of a grid are labels and which are entries.

export interface Layout {
  /** Absent if the table has no header and its entries are numbers. */
  readonly names?: readonly string[];
  /** The entries, with the columns in the order of the rows. Rows may be short, and the last may be missing. */
  readonly rows: readonly GridRow[];
  readonly order: number;
  /** For each column, where it was written. */
  readonly columns?: readonly number[];
  readonly notes: readonly string[];
}

export function layOut(grid: Grid): Layout {
  const all = filledRows(grid.rows);
  const { start, end, width } =
    grid.frame === "unknown" ? findBlock(all) : { start: 0, end: all.length, width: 0 };
  // A lone number in prose is not a table of order 1.
  if (start === end || (width === 1 && end - start < all.length)) {
    throw new InputError("Expected a multiplication table, with a row on each line, but found none.");
  }
  if (grid.frame === "from 0") return unlabelled(all, all.length);
  const { rows, notes } = withOneSpelling(all.slice(start, end), grid.frame === "labelled");
  if (grid.frame === "labelled") {
    const layout = labelled(rows, true);
    return { ...layout, notes: [...notes, ...layout.notes] };
  }
  const tidy = tidyColumns(rows);
  const layout = guessLayout(tidy.rows);
  // A slip in the first row of a table of numbers was taken for the heading of a column of labels.
  if (!layout.names && tidy.notes.length > 0) return unlabelled(rows, width);
  const lines = all.map(({ line }) => line);
  const around = [...skipped("title", lines.slice(0, start)), ...skipped("text", lines.slice(end))];
  return { ...layout, notes: [...around, ...notes, ...tidy.notes, ...layout.notes] };
}

function guessLayout(rows: readonly GridRow[]): Layout {
  const [{ cells: top }, ...body] = rows;
  const width = commonest(body.map(({ cells }) => cells.length)) || top.length;
  const left = rows.map(({ cells }) => cells[0]);
  const labels = new Set(left.slice(1));
  const [corner] = top;
  const isEven = top.length === width;
  const isCornerAnEntry = body.some(({ cells }) => cells.includes(corner));
  const hasLabels = (names: readonly string[]) =>
    new Set(names).size === names.length &&
    names.every((name, index) => labels.has(name) && index < body.length);

  if (isEven && body.length === width && areNames(top) && corner !== "") {
    const looksLikeName = isNumeral(corner) || isCornerAnEntry || top.every(isWord);
    const isExtraRow = !looksLikeName && width > 1 && hasLabels(top.slice(1));
    if (!isExtraRow)
      return named(
        top,
        body,
        "The rows have no labels, so they were taken to be in the same order as the columns.",
      );
  }
  if (isEven && rows.length === width - 1 && areNames(left) && isOrdered(left)) {
    const names = new Set(left);
    if (rows.every(({ cells }) => cells.every((cell) => names.has(cell)))) {
      const entries = rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
      return named(
        left,
        entries,
        "The columns have no labels, so they were taken to be in the same order as the rows.",
      );
    }
  }
  if (top.length === width - 1 && hasLabels(top)) return labelled(rows, false);
  const isMistyped = isEven && isMistypedNumbers(rows, hasLabels(top.slice(1)));
  if (top.every(isNumeral) || isMistyped) {
    const isOutOfRange = top.some((cell) => isNumeral(cell) && Number(cell) > width);
    if (!(isEven && isOutOfRange && width > 1 && hasLabels(top.slice(1)))) return unlabelled(rows, width);
  } else if (isEven && isCornerAnEntry && areNames(top) && top.join("\n") === left.join("\n")) {
    return named(
      top,
      rows,
      `The table has no header row, so ${shown(corner)} was taken to be the identity, and its row gave the names of the elements.`,
    );
  }
  if (!top.some((cell) => labels.has(cell)) || top.length - new Set(top).size > 2) {
    throw new InputError(
      `Line ${rows[0].line}: expected a header row that names each element once, with the same names down the first column. A table without a header must hold only numbers.`,
    );
  }
  const layout = labelled(rows, isEven || !labels.has(corner));
  // Without a header, a table whose first element is an adjoined identity would look the same.
  if (!isEven || !top.every(isWord) || labels.has(corner)) return layout;
  return {
    ...layout,
    notes: [
      `The ${shown(corner)} in the top left corner was taken as the name of the operation, and not as an element.`,
      ...layout.notes,
    ],
  };
}

/** Whether the rows are a table of numbers with slips in it, one of which may make its first row look like a header. */
function isMistypedNumbers(rows: readonly GridRow[], fitsAsHeader: boolean): boolean {
  const [top, ...body] = rows.map(({ cells }) => cells);
  const [corner, ...names] = top;
  const entries = body.flat();
  const slips = entries.filter((cell) => !isNumeral(cell)).length;
  if (isNumeral(corner) && slips === 0) return true;
  const isOwnHeader = top.every((cell, index) => cell === rows[index]?.cells[0]);
  if (4 * slips > entries.length || rows.length !== top.length) return false;
  if (isNumeral(corner)) return !fitsAsHeader && !isOwnHeader;
  // A sign or a single letter in the corner is the name of the operation.
  if (corner.length < 2 || !names.every(isNumeral) || entries.some((cell) => Number(cell) > top.length))
    return false;
  const known = new Set(names);
  const strangers = entries.filter((cell) => !known.has(cell)).length;
  return isWord(corner) ? strangers > 0 || !fitsAsHeader : strangers > 1;
}

function isWord(cell: string): boolean {
  return /^\p{L}/u.test(cell);
}

function areNames(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length && !cells.includes("");
}

/** Whether `names` can be row labels. Numbers must increase, or they are more likely a column of entries. */
function isOrdered(names: readonly string[]): boolean {
  return (
    !names.every(isNumeral) ||
    names.every((name, index) => index === 0 || Number(name) > Number(names[index - 1]))
  );
}

function checkShape(rows: readonly GridRow[], order: number): void {
  if (order > MAX_TABLE_ORDER) {
    throw new LimitError(
      `A table has at most ${grouped(MAX_TABLE_ORDER)} elements, and this has ${grouped(order)}. Describe the semigroup by its generators instead.`,
    );
  }
  for (const [index, { line, cells }] of rows.entries()) {
    if (index === order) {
      const [wanted, found] = [counted(order, "row"), grouped(rows.length)];
      throw new InputError(`Line ${line}: expected ${wanted}, one for each column, found ${found}.`);
    }
    if (cells.length > order) throw wrongLength(line, index, order, cells.length);
  }
}

export function wrongLength(line: number, row: number, order: number, length: number): InputError {
  const wanted = counted(order, "entry");
  return new InputError(`Row ${row + 1} (line ${line}): expected ${wanted} in the row, found ${length}.`);
}

function unlabelled(rows: readonly GridRow[], width: number): Layout {
  const order = rows.some(({ cells }) => cells.length === rows.length) ? Math.max(width, rows.length) : width;
  checkShape(rows, order);
  return { rows, order, notes: [] };
}

function named(names: readonly string[], rows: readonly GridRow[], note: string): Layout {
  checkShape(rows, names.length);
  return { names, rows, order: names.length, notes: [note] };
}

/** The elements come in the order of the rows. */
function labelled([header, ...body]: readonly GridRow[], hasCorner: boolean): Layout {
  const top = header.cells.slice(hasCorner ? 1 : 0);
  const left = body.map(({ cells }) => cells[0]);
  const notes: string[] = [];

  const columnOf = new Map<string, number>();
  for (const [column, name] of top.entries()) {
    const place = `Line ${header.line}, column ${column + 1}`;
    if (name === "") throw new InputError(`${place}: this column has no name in the header row.`);
    if (columnOf.has(name)) throw new InputError(`${place}: the header row has ${shown(name)} twice.`);
    columnOf.set(name, column);
  }
  if (top.length === 0)
    throw new InputError(`Line ${header.line}: the header row does not name any elements.`);
  const names = new Set<string>();
  for (const [index, name] of left.entries()) {
    const place = `Line ${body[index].line}`;
    if (!columnOf.has(name)) {
      const found = name === "" ? "none" : shown(name);
      throw new InputError(
        `${place}: expected a row label from the header (${firstNames(top)}), found ${found}.`,
      );
    }
    if (names.has(name)) throw new InputError(`${place}: there is already a row for ${shown(name)}.`);
    names.add(name);
  }
  for (const name of columnOf.keys()) names.add(name);
  const rows = body.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
  checkShape(rows, top.length);
  const columns = [...names].map((name) => columnOf.get(name) ?? 0);
  if (columns.some((column, index) => column !== index))
    notes.push("The columns were put in the order of the rows.");
  return { names: [...names], rows, order: top.length, columns, notes };
}
