import {
  cellReader,
  filledLines,
  type Grid,
  type GridRow,
  plainCell,
  type Sheet,
  skippedAround,
} from "./grid.ts";

function writtenCells(line: string): string[] {
  return line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/);
}

/** The line under a header. One with a single bar is left to the reader of ruled text. */
function isDelimiterRow(line: string): boolean {
  if (!/^[-:|\s]+$/.test(line)) return false;
  const cells = writtenCells(line);
  return cells.length > 2 && cells.every((cell) => /^:?-+:?$/.test(cell.trim()));
}

function markdownCell(written: string): string {
  const text = written.trim();
  const content = /^(\*\*|__|\*|_|`)(.+)\1$/.exec(text)?.[2] ?? text;
  return plainCell(content.startsWith("$") ? content : content.replace(/\\([|*_\\`#<>[\]-])/g, "$1"));
}

export function readMarkdown(text: string): Sheet | undefined {
  const lines = filledLines(text);
  const cell = cellReader(markdownCell);
  const grids: Grid[] = [];
  const prose: number[] = [];
  let rows: GridRow[] | undefined;
  let heading: string | undefined;
  for (const [index, { content, line }] of lines.entries()) {
    if (isDelimiterRow(content)) continue;
    const isOpen = rows !== undefined && rows.length < rows[0].cells.length;
    if (!content.includes("|")) {
      rows = undefined;
      heading = /^#+ (.*)/.exec(content)?.[1].trim() ?? heading;
    } else if (
      !isOpen &&
      isDelimiterRow(lines[index + 1]?.content ?? "") &&
      lines[index + 2]?.content.includes("|")
    ) {
      rows = [];
      grids.push({ name: heading, rows, frame: "rows" });
      heading = undefined;
    }
    if (rows) rows.push({ line, cells: writtenCells(content).map(cell) });
    else prose.push(line);
  }
  if (grids.length === 0) return undefined;
  return { format: "Markdown table", notes: skippedAround(grids[0].rows[0].line, prose), grids };
}
