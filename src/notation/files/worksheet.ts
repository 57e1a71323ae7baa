import { positionsIn } from "../../engine/arrays.ts";
import { fromLatex } from "../text/latex-names.ts";
import { checkCellCount, type GridRow } from "../text/tables/grid.ts";
import { walkTags } from "./markup.ts";
import { displayed, generalNumber } from "./number-formats.ts";
import { type PlacedCell, spreadCells } from "./spans.ts";

// The cells of one sheet of an .xlsx workbook, as a spreadsheet displays them.

/** Stands in a cell for a formula that has no result yet. */
export const UNCOMPUTED = "=?";
const MAX_COLUMNS = 16_384;

type Attributes = Record<string, string>;

export const isTrue = (attribute?: string) => attribute === "1" || attribute === "true";

interface Value {
  text: string;
  attributes: Attributes;
  isFormula: boolean;
}

/** Calls `take` at the end of each `holder`, with the text of its values. Phonetic guides are left out. */
export function walkValues(
  xml: string,
  holder: string,
  take: (value: Value) => void,
  see?: (tag: string, attributes: Attributes) => void,
): void {
  let value: Value = { text: "", attributes: {}, isFormula: false };
  let [run, script, isValue, isPhonetic] = ["", "", false, false];
  walkTags(xml, "xml", {
    open(tag, attributes) {
      see?.(tag, attributes);
      if (tag === holder) value = { text: "", attributes, isFormula: false };
      if (tag === "vertAlign") script = { superscript: "^", subscript: "_" }[attributes.val] ?? "";
      value.isFormula ||= tag === "f";
      isPhonetic ||= tag === "rPh";
      isValue = (tag === "t" || tag === "v") && !isPhonetic;
    },
    text(piece) {
      if (isValue) run += piece;
    },
    close(tag) {
      if (isValue) {
        value.text += script && run ? fromLatex(`${script}{${run.replace("−", "-")}}`) : run;
        run = "";
      }
      isValue = false;
      isPhonetic &&= tag !== "rPh";
      if (tag === "r") script = "";
      if (tag === holder) take(value);
    },
  });
}

/** The column of a reference such as AB7, from 0. */
function columnOf(reference: string): number {
  const [letters] = /^[A-Z]{0,3}/.exec(reference) ?? [""];
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  /** The number format of each style. */
  readonly formats: readonly string[];
  /** Whether the workbook asks for its formulas to be computed when it is opened. */
  readonly isStale: boolean;
  readonly notes: Set<string>;
  readonly clean: (written: string) => string;
}

function shownValue({ text, attributes: { t: type = "n", s: style } }: Value, book: Book): string {
  if (type === "b") return isTrue(text) ? "TRUE" : "FALSE";
  const isNumber = type === "n" && Number.isFinite(Number(text));
  const value = isNumber ? Number(text) : type === "s" ? (book.strings[Number(text)] ?? "") : text;
  const format = book.formats[Number(style ?? 0)] ?? "General";
  const shown = format === "General" ? undefined : displayed(value, format);
  if (shown !== undefined) return shown;
  if (format !== "General")
    book.notes.add(
      "Some cells have a format, such as a date, that cannot be followed. The numbers in them were read as they are stored.",
    );
  return typeof value === "number" ? generalNumber(value) : value;
}

export function readWorksheet(xml: string, book: Book): GridRow[] {
  const cells: (Omit<PlacedCell, "height" | "width"> & { place: string; isFormula: boolean })[] = [];
  const lines: number[] = [];
  const hiddenColumns = new Uint8Array(MAX_COLUMNS);
  /** The last cell of each merged range, by its first. */
  const merges = new Map<string, string>();
  let [line, column, isHiddenRow, hasResult] = [0, -1, false, false];
  const see = (tag: string, { r, hidden, min, max, ref = "" }: Attributes) => {
    if (tag === "row") {
      [line, column, isHiddenRow] = [Number(r) || line + 1, -1, isTrue(hidden)];
      if (!isHiddenRow) checkCellCount(lines.push(line));
    }
    if (tag === "col" && isTrue(hidden)) hiddenColumns.fill(1, Number(min) - 1, Number(max));
    if (tag === "mergeCell" && ref.includes(":")) merges.set(ref.split(":")[0], ref.split(":")[1]);
  };
  const take = (value: Value) => {
    const { text, attributes, isFormula } = value;
    const { r: place = "", t: type } = attributes;
    column = Math.max(column + 1, columnOf(place));
    const isUncomputed = isFormula && text === "" && type !== "str";
    hasResult ||= isFormula && text !== "" && text !== "0";
    if ((text === "" && !isUncomputed) || lines.length === 0) return;
    if (isHiddenRow || hiddenColumns[column]) book.notes.add("Hidden rows and columns were skipped.");
    else
      cells.push({
        text: isUncomputed ? UNCOMPUTED : book.clean(shownValue(value, book)),
        row: lines.length - 1,
        column,
        place,
        isFormula,
      });
  };
  walkValues(xml, "c", take, see);
  const rowOf = positionsIn(lines);
  const placed = cells.map(({ text, row, column, place, isFormula }) => {
    const last = merges.get(place);
    const lastRow = last ? (rowOf.get(Number(last.replace(/\D/g, ""))) ?? row) : row;
    return {
      // A program that writes a workbook without computing it stores 0 as the result of every formula.
      text: isFormula && book.isStale && !hasResult ? UNCOMPUTED : text,
      row,
      column,
      height: Math.max(1, lastRow - row + 1),
      width: last ? Math.max(1, columnOf(last) - column + 1) : 1,
    };
  });
  return spreadCells(placed, lines).filter((row) => row.cells.length > 0);
}
