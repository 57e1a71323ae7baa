// A file read as algebras, each with all its operations, whether or not they are associative.

import {
  checkTableSize,
  type Operation,
  type Tables,
  tabulated,
  withDistinctNames,
} from "../../engine/algebras/algebra.ts";
import { buildAlgebra } from "../../engine/algebras/build.ts";
import { latticeOfPoset } from "../../engine/algebras/poset.ts";
import { greatest, positionsIn, range } from "../../engine/arrays.ts";
import { imagesToDegree } from "../../engine/elements/transformation.ts";
import { at, attempt } from "../../engine/errors.ts";
import { isAlgebraRecipe, type Recipe, type Table } from "../../engine/semigroups/recipe.ts";
import type { Definition } from "../definition.ts";
import { writeMember } from "../members/members.ts";
import { definitionOf } from "../recipes.ts";
import { readAlgebraDraft, readAlgebraTables } from "../text/algebra-tables.ts";
import { writeAutomaton } from "../text/automaton.ts";
import { isChains, readChains } from "../text/chains.ts";
import { tableOf } from "../text/tables/entries.ts";
import { checkedText, looksLikeTable, readSheet } from "../text/tables/formats.ts";
import type { Grid, GridRow, Sheet } from "../text/tables/grid.ts";
import { isMace4, mace4Models } from "../text/tables/mace4.ts";
import type { Model } from "../text/tables/models.ts";
import { isUacalc, uacalcModels } from "../text/tables/uacalc.ts";
import { mapName, readUnary, writeMaps } from "../text/unary.ts";
import { checkFileSize, decodeFile } from "./decode.ts";
import { readHtml } from "./html.ts";
import { readRMatrices } from "./r-matrix.ts";
import { readWiki } from "./wiki.ts";
import { readWorkbook } from "./workbook.ts";

/** One algebra of a file. It has a `definition` if the file's own text is one. */
export interface FoundAlgebra extends Model {
  readonly definition?: Definition;
}

export interface Algebras {
  readonly format: string;
  readonly notes: readonly string[];
  /** Whether the format is one for algebras, so that a file with no semigroup in it is no mistake. */
  readonly isNative?: boolean;
  readonly algebras: readonly FoundAlgebra[];
}

/** Tables under one another with blank rows between, if that is what a grid holds. */
function tablesIn(grid: Grid): Grid[] {
  if (grid.frame !== "unknown") return [grid];
  const runs: GridRow[][] = [[]];
  for (const [index, row] of grid.rows.entries()) {
    const isBlank = row.cells.every((cell) => cell === "");
    // A workbook leaves its blank rows out, as a text does its rules.
    if (isBlank || (grid.name && row.line > (grid.rows[index - 1]?.line ?? 0) + 1)) runs.push([]);
    if (!isBlank) runs[runs.length - 1].push(row);
  }
  const parts = runs
    .map((rows): Grid => ({ rows, frame: "unknown" }))
    .filter((part) => part.rows.length > 1 && looksLikeTable(part));
  return parts.length > 1 && parts.some((part) => attempt(() => tableOf(part)).value) ? parts : [grid];
}

/** The sign in the corner of its table, or else its caption. */
function operationName({ name, rows }: Grid, order: number): string {
  const widest = rows.map(({ cells }) => cells.filter(Boolean)).filter(({ length }) => length === order + 1);
  return widest.length > order ? widest[0][0].replace(/^'(?=[-+])/, "") : (name ?? "·");
}

/** Tables that follow one another on the same elements make one algebra. */
function algebrasOfSheet({ format, notes, grids }: Sheet): Algebras {
  const all = grids.flatMap(tablesIn);
  const groups: { names: Table["names"]; operations: Operation[] }[] = [];
  const allNotes = new Set(notes);
  for (const [index, grid] of all.entries()) {
    const value = all.length > 1 ? at(grid.name ?? `Table ${index + 1}`, () => tableOf(grid)) : tableOf(grid);
    const { names, rows } = value.table;
    for (const note of value.notes) allNotes.add(note);
    const places = positionsIn(names);
    const earlier = groups.at(-1)?.names;
    if (earlier?.length !== names.length || !earlier.every((name) => places.has(name)))
      groups.push({ names, operations: [] });
    const group = groups[groups.length - 1];
    checkTableSize(names.length, [2, ...group.operations.map(() => 2)]);
    const own = group.names.map((name) => places.get(name) ?? 0);
    const shared = range(names.length).sort((x, y) => own[x] - own[y]);
    const product = (values: readonly number[]) => shared[rows[own[values[0]]][own[values[1]]]];
    group.operations.push(tabulated(operationName(grid, names.length), 2, names.length, product));
  }
  const algebras = groups.map(({ names, operations }, index) => ({
    title: groups.length > 1 ? `Algebra ${index + 1}` : "Algebra",
    operationCount: operations.length,
    tables: () => ({ names, operations: withDistinctNames(operations) }),
  }));
  return { format, notes: [...allNotes], algebras };
}

function written(
  format: string,
  definition: Definition,
  operationCount: number,
  tables: () => Tables,
): Algebras {
  return { format, notes: [], algebras: [{ title: format, operationCount, definition, tables }] };
}

function algebrasOfText(text: string): Algebras | undefined {
  if (isUacalc(text))
    return { format: "UACalc algebra", notes: [], isNative: true, algebras: uacalcModels(text) };
  if (isMace4(text)) return { format: "Mace4 model", ...mace4Models(text) };
  if (isChains(text)) {
    const tables = () => latticeOfPoset(readChains(text));
    return { ...written("Lattice by its chains", { kind: "lattice", text }, 2, tables), isNative: true };
  }
  const draft =
    text.includes("|") || /^\s*elements\b/.test(text)
      ? attempt(() => readAlgebraDraft(text)).value
      : undefined;
  if (draft) {
    const definition = { kind: "algebra", text, off: [] } as const;
    return written("Algebra by tables", definition, draft.operations.length, () => readAlgebraTables(text));
  }
  // A square of numbers in brackets is a table, unless its rows have names.
  const isUnary =
    /^[^\S\n]*\p{L}[\p{L}\p{N}_']*\s*=\s*\[[\d\s,]*\]/mu.test(text) ||
    /^[^\S\n]*(?:start|initial)\b/im.test(text);
  if (isUnary) {
    const { value } = attempt(() => readUnary(text));
    return value && written("Unary algebra", { kind: "unary", text }, 1, () => value);
  }
  const sheet =
    readHtml(text) ?? readWiki(text) ?? readRMatrices(text) ?? attempt(() => readSheet(text)).value;
  return sheet?.grids.some(looksLikeTable) ? algebrasOfSheet(sheet) : undefined;
}

/** Undefined for a file that has no tables or chains, and is not plainly maps or arrows. It may still define a semigroup. */
export function readAlgebras(input: Uint8Array | string): Algebras | undefined {
  checkFileSize(input.length);
  const workbook = typeof input === "string" ? undefined : readWorkbook(input);
  if (workbook) return algebrasOfSheet(workbook);
  const { text, notes } = typeof input === "string" ? { text: input, notes: [] } : decodeFile(input);
  const found = algebrasOfText(checkedText(text));
  return found && { ...found, notes: [...notes, ...found.notes] };
}

/** Maps or an automaton as a unary algebra on the points. Undefined for any other recipe. */
export function unaryDefinition(recipe: Recipe): Definition | undefined {
  if (recipe.kind === "automaton") return { kind: "unary", text: writeAutomaton(recipe.automaton) };
  if (recipe.kind !== "generators") return undefined;
  const maps = recipe.generators.flatMap((map) =>
    map.kind === "transformation" || map.kind === "permutation" ? [map.images] : [],
  );
  if (maps.length === 0) return undefined;
  const degree = greatest(maps, ({ length }) => length) || 1;
  const named = maps.map((images, k) => ({ name: mapName(k), table: imagesToDegree(images, degree) }));
  return { kind: "unary", text: writeMaps(named) };
}

/** What a semigroup's recipe is when it is asked for as an algebra: its maps on their points, or else its table. */
export function algebraDefinition(recipe: Recipe): Definition {
  if (isAlgebraRecipe(recipe)) return definitionOf(recipe);
  const unary = unaryDefinition(recipe);
  if (unary) return unary;
  const { size, operations } = buildAlgebra(recipe);
  const names = recipe.kind === "table" ? recipe.names : range(size).map((x) => writeMember(recipe, x));
  return definitionOf({ kind: "algebra", names, operations });
}
