import { plainName } from "../typeset.ts";
import type { GridRow } from "./grid.ts";

// One element may be spelled in two ways in a table: a spreadsheet capitalises a first column, and a word processor
// sets some of the minus signs.

function respelled(
  rows: readonly GridRow[],
  fold: (name: string) => string,
  linesOfNames: string[][],
): GridRow[] | undefined {
  const areDistinct = (names: string[]) => new Set(names.map(fold)).size === new Set(names).size;
  if (!linesOfNames.every(areDistinct)) return undefined;
  const counts = new Map<string, number>();
  for (const { cells } of rows) for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const commonest = new Map<string, string>();
  for (const [cell] of [...counts].sort((a, b) => a[1] - b[1])) commonest.set(fold(cell), cell);
  if (commonest.size === counts.size) return undefined;
  const spellings = new Map([...counts.keys()].map((cell) => [cell, commonest.get(fold(cell)) ?? cell]));
  return rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => spellings.get(cell) ?? cell) }));
}

/** Gives each element its commonest spelling. Spellings that the header or the labels tell apart stay apart. */
export function withOneSpelling(
  rows: readonly GridRow[],
  isLabelled: boolean,
): { rows: readonly GridRow[]; notes: string[] } {
  const top = rows[0].cells.slice(isLabelled ? 1 : 0);
  const left = rows.slice(isLabelled ? 1 : 0).map(({ cells }) => cells[0]);
  const plain = respelled(rows, plainName, [top, left]) ?? rows;
  // In the editor's own form, an entry in the wrong case is a slip to be shown.
  const names = new Set(top);
  if (isLabelled && left.every((name) => names.has(name))) return { rows: plain, notes: [] };
  const recased = respelled(plain, (name) => name.toUpperCase(), [top, left]);
  return {
    rows: recased ?? plain,
    notes: recased
      ? [
          "Names that differ only in their capital letters, such as a and A, were taken to be the same element.",
        ]
      : [],
  };
}
