import { quoted } from "../tokens.ts";
import {
  cellReader,
  filledLines,
  type Grid,
  type GridRow,
  plainCell,
  type Sheet,
  skippedAround,
} from "./grid.ts";
import { BARS, isRule, spacedCell, spacedWords } from "./spaced.ts";

// A table as on a blackboard: a rule under the header, and a bar after the labels.

const isBar = (word: string) => BARS.includes(word);

/** The corner or label, and then the entries; nothing if the line has no bar, or has bars between its entries. */
function ruledWords(line: string): string[] | undefined {
  const words = spacedWords(line);
  const isBoxed = words.length > 2 && isBar(words[0]) && isBar(words[words.length - 1]);
  const inner = isBoxed ? words.slice(1, -1) : words;
  const bar = inner.findIndex(isBar);
  if (bar < 0 || bar > 1 || inner.findLastIndex(isBar) !== bar) return undefined;
  return [bar === 1 ? inner[0] : "", ...inner.slice(bar + 1)];
}

export function readRuled(text: string): Sheet | undefined {
  const lines = filledLines(text);
  const cell = cellReader(spacedCell);
  const grids: (Grid & { rows: GridRow[] })[] = [];
  const prose: number[] = [];
  let caption: string | undefined;
  for (const [index, { content, line }] of lines.entries()) {
    if (isRule(content)) continue;
    const rows = grids.at(-1)?.rows;
    const isOpen = rows !== undefined && rows.length < rows[0].cells.length;
    const isHeader = !isOpen && isRule(lines[index + 1]?.content ?? "");
    const cells = rows || isHeader ? ruledWords(content)?.map(cell) : undefined;
    if (cells === undefined) {
      prose.push(line);
      caption = content.trim().replace(/ ?:$/, "");
    } else if (isHeader) {
      grids.push({ name: caption, rows: [{ line, cells }], frame: "labelled" });
      caption = undefined;
    } else {
      rows?.push({ line, cells });
    }
  }
  if (!grids.some(({ rows }) => rows.length > 1)) return undefined;
  return { format: "Ruled text", notes: skippedAround(grids[0].rows[0].line, prose), grids };
}

export function writeCell(cell: string): string {
  const isPlain =
    /^[^\s"|\p{C}\u2500-\u257f]+$/u.test(cell) && /[^-=_+:–—]/.test(cell) && plainCell(cell) === cell;
  return isPlain ? cell : quoted(cell);
}
