import { fromLatex } from "../text/latex-names.ts";
import { cellReader, filledLines, type Grid, plainCell, type Sheet } from "../text/tables/grid.ts";
import { shownText } from "./html.ts";
import { layOutSpans, type WrittenRow } from "./spans.ts";

/** Drops the cell's attributes, and the marks of links, templates, italics and bold. */
function wikiCell(written: string): string {
  const content = written
    .replace(/<math[^<>]{0,99}>([^<]*)<\/math>/g, (_, latex) => fromLatex(latex))
    .replace(/\{\{(?:math|mvar|nowrap)\|(?:1=)?([^{}]*)\}\}/gi, "$1")
    .replace(/\{\{[^{}]*\}\}/g, "")
    .replace(/\[\[(?:[^[\]|]*\|)?([^[\]|]*)\]\]/g, "$1")
    .replace(/^[^|]*\|/, "")
    .replace(/'{5}|'''|''/g, "");
  return plainCell(/[<&]/.test(content) ? shownText(content) : content);
}

function spansIn(written: string): Record<string, string> {
  return Object.fromEntries(
    Array.from(written.matchAll(/\b(rowspan|colspan) ?= ?["']?(\d+)/g), ([, name, count]) => [name, count]),
  );
}

/** Tables in the source of a MediaWiki page, from `{|` to `|}`. */
export function readWiki(text: string): Sheet | undefined {
  const opening = /^[ :]{0,9}\{\|/m;
  if (!opening.test(text)) return undefined;
  const cell = cellReader(wikiCell);
  const grids: Grid[] = [];
  let table: { name?: string; rows: WrittenRow[] } | undefined;
  let startsRow = true;
  for (const { content, line } of filledLines(text)) {
    const source = content.trim();
    if (opening.test(content)) [table, startsRow] = [{ rows: [] }, true];
    else if (!table || !/^[|!]/.test(source)) continue;
    else if (source.startsWith("|}")) {
      grids.push({ ...table, rows: layOutSpans(table.rows), frame: "unknown" });
      table = undefined;
    } else if (source.startsWith("|-")) startsRow = true;
    else if (source.startsWith("|+")) table.name = wikiCell(source.slice(2));
    else {
      if (startsRow) table.rows.push({ line, cells: [] });
      startsRow = false;
      for (const written of source.slice(1).split(/\|\||!!/))
        table.rows.at(-1)?.cells.push({ text: cell(written), attributes: spansIn(written) });
    }
  }
  if (table) grids.push({ ...table, rows: layOutSpans(table.rows), frame: "unknown" });
  return { format: "Wiki table", notes: [], grids };
}
