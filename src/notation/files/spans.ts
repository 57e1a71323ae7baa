import { checkCellCount, type GridRow, isNumeral } from "../text/tables/grid.ts";

/** A cell at its top left place, counted from 0, with the number of rows and of columns that it covers. */
export interface PlacedCell {
  readonly text: string;
  readonly row: number;
  readonly column: number;
  readonly height: number;
  readonly width: number;
}

/**
 * The rows that a reader sees. An element that spans several places stands in each of them. Any other text that
 * does, such as a title, stands only in the first. `lines` has the line number of each row.
 */
export function spreadCells(cells: readonly PlacedCell[], lines: readonly number[]): GridRow[] {
  const isSingle = ({ height, width }: PlacedCell) => height * width === 1;
  const names = new Set(cells.filter(isSingle).map(({ text }) => text));
  const rows = lines.map((line) => ({ line, cells: [] as string[] }));
  let count = 0;
  for (const { text, row, column, height, width } of cells) {
    if (text === "") continue;
    const isElement = names.has(text) || isNumeral(text);
    const end = column + (isElement ? width : 1);
    for (const { cells: entries } of rows.slice(row, row + (isElement ? height : 1))) {
      count += end - Math.min(column, entries.length);
      checkCellCount(count);
      while (entries.length < end) entries.push("");
      entries.fill(text, column, end);
    }
  }
  return rows;
}

/** A cell of a web or wiki table, with its `rowspan` and `colspan` among its attributes. */
export interface WrittenCell {
  readonly text: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

export interface WrittenRow {
  readonly line: number;
  readonly cells: WrittenCell[];
}

/** The greatest `colspan` that HTML allows. */
const MAX_WIDTH = 1000;

/** Puts each cell in the first place of its row that no cell above covers, as a browser does. */
export function layOutSpans(rows: readonly WrittenRow[]): GridRow[] {
  const placed: PlacedCell[] = [];
  /** For each column, the first row that is still free. */
  const free: number[] = [];
  let count = 0;
  for (const [row, { cells }] of rows.entries()) {
    let column = 0;
    for (const { text, attributes } of cells) {
      while (free[column] > row) column++;
      const span = (written = "") => Math.max(1, Number.parseInt(written, 10) || 1);
      const width = Math.min(MAX_WIDTH, span(attributes.colspan));
      const height = attributes.rowspan === "0" ? rows.length : span(attributes.rowspan);
      placed.push({ text, row, column, height, width });
      for (const end = column + width; column < end; column++) free[column] = row + height;
    }
    count += column;
    checkCellCount(count);
  }
  return spreadCells(
    placed,
    rows.map(({ line }) => line),
  );
}
