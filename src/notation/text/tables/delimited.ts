import Papa from "papaparse";
import { InputError } from "../../../engine/errors.ts";
import { findBlock } from "./block.ts";
import { cellReader, checkCellCount, type GridRow, lineCounter, plainCell, type Sheet } from "./grid.ts";
import { isRule, spacedRows } from "./spaced.ts";

const FORMATS = new Map([
  ["\t", "Text with tabs"],
  [";", "CSV with semicolons"],
  [",", "CSV"],
  ["|", "CSV with bars"],
]);

/** The delimiter is chosen on this many characters, which hold dozens of rows of the largest table. */
const MAX_SAMPLE_LENGTH = 200_000;

/** Reads CSV and the like, if some delimiter splits the text into a table at least as well as spaces do. */
export function readDelimited(text: string): Sheet | undefined {
  const declared = /^\s*"?sep=(.)"?[,;\t]*\n/i.exec(text);
  const body = declared ? text.replace(/.*sep=.*/i, "") : text;
  const delimiter = declared?.[1] ?? bestDelimiter(body.slice(0, MAX_SAMPLE_LENGTH));
  if (delimiter === undefined) return undefined;
  const { rows, brokenLine } = delimitedRows(body, delimiter);
  if (brokenLine)
    throw new InputError(
      `Line ${brokenLine}: a cell begins with a quotation mark, but does not end with one.`,
    );
  return {
    format: FORMATS.get(delimiter) ?? "CSV",
    isCsv: delimiter !== "\t",
    notes: [],
    grids: [{ rows, frame: "unknown" }],
  };
}

function bestDelimiter(sample: string): string | undefined {
  let best: string | undefined;
  let bestScore = 0;
  for (const delimiter of FORMATS.keys()) {
    const score = sample.includes(delimiter) ? tableScore(delimitedRows(sample, delimiter).rows) : 0;
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best && bestScore >= tableScore(spacedRows(sample)) ? best : undefined;
}

/** Estimates the order of the table in these rows. It is 0 if the delimiter has split names such as (1,2). */
function tableScore(allRows: readonly GridRow[]): number {
  const rows = allRows.filter(({ cells }) => cells.some((cell) => cell !== ""));
  const { start, end, width } = findBlock(rows);
  const last = rows[end - 1]?.cells ?? [];
  const isCut =
    last.some((cell) => /^[^()[\]{}]*[)\]}]$/.test(cell)) &&
    last.some((cell) => /[([{][^()[\]{}]{0,99}$/.test(cell));
  const isSpaced = width === 2 && end - start > 3;
  return width < 2 || isCut || isSpaced ? 0 : Math.min(end - start, width + 1);
}

function delimitedRows(text: string, delimiter: string): { rows: GridRow[]; brokenLine?: number } {
  checkCellCount(text.length - text.replaceAll(delimiter, "").length);
  // Papa Parse takes a quotation mark as one only at the very start of a cell.
  const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  // 2,0 is 2 where the comma is the decimal mark, unless there are names such as 2,1 too.
  const hasDecimalComma = delimiter !== "," && !/\d,0*[1-9]/.test(text);
  const cell = cellReader((written) =>
    plainCell(hasDecimalComma ? written.replace(/^ ?(\d+),(0+)$/, "$1.$2") : written),
  );
  const lineAt = lineCounter(tight);
  const rows: GridRow[] = [];
  let brokenLine: number | undefined;
  let offset = 0;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: "\n",
    step: ({ data, errors, meta }, parser) => {
      if (!isRule(data.join(" "))) rows.push({ line: lineAt(offset), cells: data.map(cell) });
      if (errors.length > 0) {
        brokenLine = lineAt(offset);
        parser.abort();
      }
      offset = meta.cursor;
    },
  });
  return { rows, brokenLine };
}
