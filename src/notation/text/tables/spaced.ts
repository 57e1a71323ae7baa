import { QUOTED, unquoted } from "../tokens.ts";
import { cellReader, type GridRow, plainCell, type Sheet } from "./grid.ts";

export const BARS = "|│┃║";

const CELL = new RegExp(`${QUOTED.source}(?![^\\s${BARS}])|[${BARS}]|[^\\s${BARS}]+`, "g");

/** The cells of a line as they are written, and its bars. */
export function spacedWords(line: string): string[] {
  return line.match(CELL) ?? [];
}

/** A name in quotation marks is taken literally, and may hold spaces and bars. */
export function spacedCell(word: string): string {
  return word.length > 1 && word.startsWith('"') && word.endsWith('"') ? unquoted(word) : plainCell(word);
}

/** Whether a line is a horizontal rule, such as `---+------`. */
export function isRule(line: string): boolean {
  return /^[-=_+|:\s–—\u2500-\u257f]*$/.test(line) && /[-=_–—─━═]{2}|-\+-/.test(line);
}

export function spacedRows(text: string): GridRow[] {
  const cell = cellReader(spacedCell);
  return text.split("\n").map((line, index) => {
    const words = isRule(line) ? [] : spacedWords(line.trimEnd().replace(/[,;]$/, ""));
    // A label may be set off by a colon.
    if (words[1] === ":") words.splice(1, 1);
    else if (words.length > 1) words[0] = words[0].replace(/(?<=.):$/, "");
    return {
      line: index + 1,
      cells: words.filter((word) => !BARS.includes(word) && word !== "," && word !== ";").map(cell),
    };
  });
}

/** Reads cells between spaces. It accepts any text, so it is tried last. */
export function readSpaced(text: string): Sheet {
  return { format: "Text with spaces", notes: [], grids: [{ rows: spacedRows(text), frame: "unknown" }] };
}
