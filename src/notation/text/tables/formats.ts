import { grouped, InputError, LimitError } from "../../../engine/errors.ts";
import { MAX_TABLE_LENGTH, MAX_TABLE_LINES } from "../limits.ts";
import { checkTextLength, withUnixLines } from "../tokens.ts";
import { findBlock } from "./block.ts";
import { readDelimited } from "./delimited.ts";
import { type Format, type Grid, lineCounter, type Sheet } from "./grid.ts";
import { readLatex } from "./latex.ts";
import { isMace4, readMace4 } from "./mace4.ts";
import { readMarkdown } from "./markdown.ts";
import { readNestedLists } from "./nested-lists.ts";
import { readRuled } from "./ruled.ts";
import { readSpaced } from "./spaced.ts";
import { isUacalc, readUacalc } from "./uacalc.ts";

/** Formats with their own syntax. Ruled text is first: we write it, with names that may imitate the others. */
const MARKED: readonly Format[] = [
  readRuled,
  readUacalc,
  readMace4,
  readLatex,
  readMarkdown,
  readNestedLists,
];

/** Normalises the line breaks, and checks the limits on size. */
export function checkedText(text: string): string {
  checkTextLength(text, MAX_TABLE_LENGTH);
  const plain = withUnixLines(text).replace(/^\ufeff/, "");
  if (lineCounter(plain)(plain.length) > MAX_TABLE_LINES) {
    throw new LimitError(`The text has more than the limit of ${grouped(MAX_TABLE_LINES)} lines.`);
  }
  return plain;
}

/** The tables of `source`, of which there is at least one, by the first format that takes it. */
export function readSheet(source: string): Sheet {
  const text = checkedText(source);
  for (const format of [...MARKED, readDelimited]) {
    const sheet = format(text);
    if (sheet?.grids.length === 0)
      throw new InputError(
        `This ${sheet.format} has no binary operation, so it has no multiplication table.`,
      );
    if (sheet) return sheet;
  }
  return readSpaced(text);
}

/** Whether a program such as Mace4 wrote the text. Its equations and calls must not be read as a presentation or script. */
export function isModelFile(text: string): boolean {
  return isMace4(text) || isUacalc(text);
}

/** Whether some lines of `text` look like a table, even one with errors. */
export function holdsTable(text: string): boolean {
  return readSheet(text).grids.some(looksLikeTable);
}

export function looksLikeTable({ rows, frame }: Grid): boolean {
  const { start, end, width } = findBlock(rows);
  return frame !== "unknown" || (width > 1 && end - start > 1);
}
