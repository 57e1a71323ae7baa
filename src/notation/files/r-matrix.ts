import { InputError } from "../../engine/errors.ts";
import { cellReader, lineCounter, type Sheet } from "../text/tables/grid.ts";

/** Each `matrix(c(…), …)` of R. R fills a matrix column by column, unless `byrow` is true. */
export function readRMatrices(source: string): Sheet | undefined {
  if (!source.includes("matrix")) return undefined;
  const text = source.replace(/#.*/g, "");
  const lineAt = lineCounter(text);
  const cell = cellReader();
  const notes = new Set<string>();
  const calls = text.matchAll(/\bmatrix ?\(\s*(?:data ?= ?)?c\(([^()]*)\)([^()]*)/g);
  const grids = Array.from(calls, ({ 1: list, 2: options, index }) => {
    const line = lineAt(index);
    const entries = list.split(",").map((entry) => cell(entry.replace(/["']|(?<=\d)L\b/g, "")));
    const order = Math.sqrt(entries.length);
    const sides = options.match(/\d+/g) ?? [];
    if (!Number.isInteger(order) || sides.some((side) => Number(side) !== order)) {
      throw new InputError(
        `Line ${line}: this matrix of R has ${entries.length} entries and is not a square, so it cannot be a multiplication table.`,
      );
    }
    const isByRow = /\bT(?:RUE)?\b/.test(options);
    if (!isByRow) notes.add("The entries were taken column by column, as R takes them without byrow = TRUE.");
    const rows = Array.from({ length: order }, (_, x) => ({
      line,
      cells: Array.from({ length: order }, (_, y) => entries[isByRow ? x * order + y : y * order + x]),
    }));
    return { rows, frame: "rows" } as const;
  });
  return grids.length > 0 ? { format: "Matrix in R", notes: [...notes], grids } : undefined;
}
