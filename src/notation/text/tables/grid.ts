import { grouped, limitCheck } from "../../../engine/errors.ts";
import { fromLatex } from "../latex-names.ts";
import { MAX_TABLE_CELLS } from "../limits.ts";

export interface GridRow {
  /** The line number in the text, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** The cells of one operation, before anything is known of their meaning. */
export interface Grid {
  readonly name?: string;
  /** Names that stand beside a table of numbers. A file takes them when it is opened. */
  readonly names?: readonly string[];
  readonly rows: readonly GridRow[];
  /**
   * What is known of the rows. "unknown": titles and notes may be among them. "rows": all belong to the table.
   * "labelled": it also has a header and row labels. "from 0": it has neither, and its entries count from 0.
   */
  readonly frame: "unknown" | "rows" | "labelled" | "from 0";
}

/** What a format finds in a text. The format's name and the notes are shown to the user. */
export interface Sheet {
  readonly format: string;
  readonly notes: readonly string[];
  readonly grids: readonly Grid[];
  /** In CSV, a name that a spreadsheet would run as a formula may be escaped. */
  readonly isCsv?: boolean;
}

/** Reads one format. Returns undefined for a text in another. */
export type Format = (text: string) => Sheet | undefined;

export function isNumeral(cell: string): boolean {
  return /^\d+$/.test(cell);
}

/** Normalises a cell: drops invisible characters, writes 1.0 as 1, and turns a LaTeX name into Unicode. */
export function plainCell(written: string): string {
  if (/^\w*$/.test(written)) return written;
  const cell = written
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
  if (/^\$.+\$$|^\\\(.+\\\)$/.test(cell)) return fromLatex(cell);
  if (/^\\[a-zA-Z]/.test(cell) && !fromLatex(cell).includes("\\")) return fromLatex(cell);
  if (/^[０-９]+$/.test(cell)) return cell.normalize("NFKC");
  const isDecimal = /^\d{1,9}(?:\.0+|(?:\.\d+)?e\+0\d)$/i.test(cell);
  return isDecimal && Number.isInteger(Number(cell)) ? String(Number(cell)) : cell;
}

/** Cleans the cells of one text and bounds their number. A table has n² cells but n names, so each is cleaned once. */
export function cellReader(clean: (written: string) => string = plainCell): (written: string) => string {
  const cleaned = new Map<string, string>();
  let count = 0;
  return (written) => {
    checkCellCount(++count);
    let cell = cleaned.get(written);
    if (cell === undefined) {
      cell = clean(written);
      cleaned.set(written, cell);
    }
    return cell;
  };
}

export const checkCellCount = limitCheck(
  MAX_TABLE_CELLS,
  `The text has more than the limit of ${grouped(MAX_TABLE_CELLS)} cells.`,
);

/** The lines that are not blank, each with its number. */
export function filledLines(text: string): { content: string; line: number }[] {
  const lines = text.split("\n").map((content, index) => ({ content, line: index + 1 }));
  return lines.filter(({ content }) => content.trim() !== "");
}

/** The line of each offset, for offsets that never decrease. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    return line;
  };
}

/** The note on the lines, in order, that were left out above or below a table. */
export function skipped(what: "title" | "text", lines: readonly number[]): string[] {
  if (lines.length === 0) return [];
  const [first, last] = [lines[0], lines[lines.length - 1]];
  return [`The ${what} on ${first === last ? `line ${first}` : `lines ${first} to ${last}`} was skipped.`];
}

/** The notes on the lines of prose around the tables that begin at line `start`. */
export function skippedAround(start: number, lines: readonly number[]): string[] {
  const [above, below] = [lines.filter((line) => line < start), lines.filter((line) => line >= start)];
  return [...skipped("title", above), ...skipped("text", below)];
}

export function ignoredOperation(name: string, arity: number): string {
  const kind = ["constant", "unary operation", "binary operation", "ternary operation"][arity];
  return `The ${kind ?? `${arity}-ary operation`} ${name} was ignored.`;
}
