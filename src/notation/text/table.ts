import { InputError } from "../../engine/errors.ts";
import type { Table } from "../../engine/semigroups/recipe.ts";
import { writeAlgebraDraft } from "./algebra-tables.ts";
import { type Draft, draftOf, semigroupTableOf } from "./tables/entries.ts";
import { readSheet } from "./tables/formats.ts";
import type { Grid } from "./tables/grid.ts";

/** An associative table, in any of the notations in `tables/`. */
export function readTable(text: string): Table {
  return semigroupTableOf(soleGrid(text)).table;
}

/** The square of cells, with "" for those that are missing, before entries and associativity are checked. */
export function readTableDraft(text: string): Draft {
  const { names, cells } = draftOf(soleGrid(text));
  return { names, cells };
}

/** The table of the dual semigroup. */
export function transposedText(text: string): string {
  const { names, cells } = readTableDraft(text);
  return writeTableDraft({ names, cells: cells.map((row, x) => row.map((_, y) => cells[y][x])) });
}

function soleGrid(text: string): Grid {
  const { grids } = readSheet(text);
  if (grids.length > 1) {
    throw new InputError(
      `Expected one table, found ${grids.length}. Delete all but one, or paste the text into Open, where you can choose one of them.`,
    );
  }
  return grids[0];
}

/** Writes a draft so that it reads back unchanged, provided that its names are distinct and not empty. */
export function writeTableDraft({ names, cells }: Draft): string {
  const entries = names.flatMap((_, row) => names.map((_, column) => cells[row]?.[column] ?? ""));
  return writeAlgebraDraft({ names, operations: [{ name: "·", arity: 2, cells: entries }] });
}

export function writeTable({ names, rows }: Table): string {
  return writeTableDraft({ names, cells: rows.map((row) => row.map((entry) => names[entry])) });
}
