import { InputError } from "../../../engine/errors.ts";
import { fromLatex } from "../latex-names.ts";
import { blanked } from "../tokens.ts";
import { cellReader, type Grid, type GridRow, lineCounter, plainCell, type Sheet } from "./grid.ts";

const BOUNDARY = /\\(begin|end)\s?\{(tabular[*x]?|longtable|array|tblr|[a-z]{0,5}matrix)\}/gi;
const ROW_END = /\\\\\*?(?:\[-?[\d.]{1,9}[a-z]{2}\])?|\\tabularnewline|\\cr(?![a-z])/g;
const RULE =
  /\\(?:h(?:dash)?line|(?:top|mid|bottom)rule|addlinespace|endhead)(?![a-z])|\\(?:cline|hhline|rowcolor|cmidrule(?:\([lr]+\))?)\{[^{}]*\}/gi;

/** Each `tabular`, `array` or matrix is a table; so is a text of rows with `&` and `\\` alone. */
export function readLatex(source: string): Sheet | undefined {
  if (!source.includes("\\")) return undefined;
  const text = source.replace(/(?<!\\)%.*/g, "");
  const lineAt = lineCounter(text);
  const cell = cellReader(latexCell);
  const rowsBetween = (start: number, end: number): GridRow[] => {
    const body = `${text.slice(start, end)}\\\\`;
    let from = 0;
    return Array.from(body.matchAll(ROW_END), ({ 0: rowEnd, index }) => {
      const row = body.slice(from, index).replace(RULE, blanked);
      const line = lineAt(start + from + row.length - row.trimStart().length);
      from = index + rowEnd.length;
      return { line, cells: row.split(/(?<!\\)&/).map(cell) };
    });
  };
  const grids: Grid[] = [];
  let open: RegExpExecArray | undefined;
  for (const boundary of text.matchAll(BOUNDARY)) {
    if (boundary[1].toLowerCase() === "begin") {
      open ??= boundary;
    } else if (open?.[2].toLowerCase() === boundary[2].toLowerCase()) {
      grids.push({
        rows: rowsBetween(bodyStart(text, open, boundary.index), boundary.index),
        frame: "unknown",
      });
      open = undefined;
    }
  }
  if (open) throw new InputError(`Line ${lineAt(open.index)}: ${open[0]} has no \\end{${open[2]}}.`);
  if (grids.length === 0) {
    if (!text.includes("&") || !/\\\\ *(?:\\hline *)?$/m.test(text) || text.includes("=")) return undefined;
    grids.push({ rows: rowsBetween(0, text.length), frame: "unknown" });
  }
  return { format: "LaTeX table", notes: [], grids };
}

/** Just past the arguments of an environment: any width, and the columns. */
function bodyStart(text: string, begin: RegExpExecArray, end: number): number {
  const name = begin[2].toLowerCase();
  let offset = begin.index + begin[0].length;
  let remaining = name.endsWith("matrix") ? 0 : /^tabular[*x]$/.test(name) ? 2 : 1;
  for (let depth = 0; remaining > 0 && offset < end; offset++) {
    if (text[offset] === "{") depth++;
    else if (text[offset] === "}" && --depth === 0) remaining--;
  }
  return offset;
}

function latexCell(written: string): string {
  return plainCell(fromLatex(written.replace(/\\multicolumn\{\d+\}\{[^{}]*\}/, "")));
}
