import { InputError, LimitError } from "../../../engine/errors.ts";
import { MAX_BRACKET_DEPTH } from "../limits.ts";
import { QUOTED, shown, unquoted } from "../tokens.ts";
import {
  cellReader,
  filledLines,
  type Grid,
  type GridRow,
  isNumeral,
  lineCounter,
  plainCell,
  type Sheet,
  skippedAround,
} from "./grid.ts";

// Lists of lists, as JSON, GAP, Python and Mathematica write them, and MATLAB's [a b; c d].

const TOKEN = new RegExp(
  `${QUOTED.source}|'[^'\\n]{0,200}'|(?:#|//).*|[[\\]{};\\n]|[^\\s,:=()[\\]{};]+`,
  "g",
);
const OPENINGS = [
  /(?:^|[=(:]) {0,99}[[{]\s{0,999}(?:\[|\{(?!\s*\}))/m,
  /^\s*\{\s*"/,
  /^\s*(?:\w+ ?= ?)?\[[^[\]]*\][\s;]*$/,
  /^\s*\[[^[\]\n]*\],? *\n\s*\[/,
];

/** Further keys under which the names of the elements may stand. */
const NAMES_BESIDE = /^(?:\w*(?:names|labels)|elems|elts|symbols|carrier|set|domain|headers?)$/i;
const MAX_NOTED_LISTS = 5;

interface List {
  readonly bracket: string;
  readonly line: number;
  /** The JSON key or the variable whose value this list is. */
  readonly name?: string;
  /** Its own entries, cut at semicolons. */
  readonly entries: { line: number; cells: string[] }[];
  /** The flat lists within it. */
  readonly rows: GridRow[];
  isFlat: boolean;
}

function listCell(token: string): string {
  if (/^[“„].*[”“]$|^‘.*’$/.test(token)) return plainCell(token.slice(1, -1));
  if (/^".*"$/.test(token)) return plainCell(unquoted(token));
  return plainCell(/^'.*'$/.test(token) ? token.slice(1, -1) : token);
}

export function readNestedLists(text: string): Sheet | undefined {
  if (!OPENINGS.some((opening) => opening.test(text))) return undefined;
  const lineAt = lineCounter(text);
  const cell = cellReader(listCell);
  const newList = (bracket: string, line: number, name?: string): List => {
    return { bracket, line, name, entries: [{ line, cells: [] }], rows: [], isFlat: true };
  };
  const open = [newList("", 1)];
  const grids: Grid[] = [];
  let names: GridRow | undefined;
  let lastFlat: List | undefined;
  const namedLists: List[] = [];
  const listedLines = new Set<number>();
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const list = open[open.length - 1];
    const { cells } = list.entries[list.entries.length - 1];
    if (open.length > 1 || token === "[" || token === "{" || /^(?:#|\/\/)/.test(token))
      listedLines.add(lineAt(index));
    if (token === "[" || token === "{") {
      if (open.length > MAX_BRACKET_DEPTH) {
        throw new LimitError(
          `Line ${lineAt(index)}: brackets can be nested at most ${MAX_BRACKET_DEPTH} deep.`,
        );
      }
      list.isFlat = false;
      cell(token);
      open.push(newList(token, lineAt(index), cells.pop()));
    } else if (token === "]" || token === "}") {
      if (list.bracket !== (token === "]" ? "[" : "{")) {
        throw new InputError(`Line ${lineAt(index)}: "${token}" has no opening bracket to match it.`);
      }
      open.pop();
      const row = { line: list.line, cells: list.entries.flatMap((entries) => entries.cells) };
      if (list.isFlat && /^(?:names|elements|labels|universe)$/i.test(list.name ?? "")) names = row;
      else if (list.isFlat && list.name === undefined) open[open.length - 1].rows.push(row);
      else if (list.isFlat) namedLists.push(list);
      else if (list.rows.length > 0) grids.push({ name: list.name, rows: list.rows, frame: "rows" });
      if (list.isFlat) lastFlat = list;
    } else if (token === ";" || token === "\n") {
      if (cells.length > 0) list.entries.push({ line: lineAt(index + 1), cells: [] });
    } else if (!/^(?:#|\/\/)/.test(token)) {
      cells.push(cell(token));
    }
  }
  const { bracket, line, rows } = open[open.length - 1];
  if (bracket !== "") throw new InputError(`Line ${line}: "${bracket}" is not closed.`);
  const [firstLine = 0] = listedLines;
  const prose = filledLines(text).filter(({ content, line }) => !listedLines.has(line) && /\w/.test(content));
  const notes = skippedAround(
    firstLine,
    prose.map((aside) => aside.line),
  );
  const sheet = { format: "Nested lists", notes };
  if (grids.length === 0 && rows.length < 2 && namedLists.length > 1) {
    // A table by its rows, as in {"a": ["a", "b"], …} or {"a": {"a": "a", "b": "b"}, …}.
    const byKeys = keyedRows(namedLists);
    if (byKeys && /^\s*(?:\w+ ?= ?)?\{/.test(text))
      return { ...sheet, grids: [{ rows: byKeys, frame: "labelled" }] };
  }
  if (grids.length === 0)
    grids.push({ rows: rows.length > 1 ? rows : (lastFlat?.entries ?? []), frame: "rows" });
  const empty =
    grids.length > 1 ? grids.flatMap((grid) => grid.rows).find(({ cells }) => cells.length === 0) : undefined;
  if (empty) throw new InputError(`Line ${empty.line}: expected a row of a table, found an empty list.`);
  const unused = namedLists.filter(({ entries }) => entries !== grids[0].rows);
  const [beside] = names ? [] : unused.filter(({ name }) => NAMES_BESIDE.test(name ?? ""));
  if (beside && cellsOf(beside).length === grids[0].rows.length)
    names = { line: beside.line, cells: cellsOf(beside) };
  for (const list of unused.slice(0, MAX_NOTED_LISTS)) {
    if (list !== beside) notes.push(`The list ${shown(list.name ?? "")} on line ${list.line} was skipped.`);
  }
  return { ...sheet, grids: grids.map((grid) => withNames(grid, names, notes, beside === undefined)) };
}

function cellsOf({ entries }: List): string[] {
  return entries.flatMap(({ cells }) => cells);
}

/** Rows that are each named by an element, under a header. Undefined if the lists are not that. */
function keyedRows(lists: readonly List[]): GridRow[] | undefined {
  const names = lists.map(({ name = "" }) => name);
  const rows = lists.map((list) => {
    const cells = cellsOf(list);
    if (list.bracket === "[" || cells.length !== 2 * names.length) return cells;
    const products = new Map(names.map((_, k) => [cells[2 * k], cells[2 * k + 1]]));
    return names.map((name) => products.get(name) ?? "");
  });
  if (rows.some((cells) => cells.length !== names.length)) return undefined;
  const body = rows.map((cells, k) => ({ line: lists[k].line, cells: [names[k], ...cells] }));
  return [{ line: lists[0].line, cells: ["", ...names] }, ...body];
}

/** A list of names beside a table is its header if the entries are those names, and else names its numbers. */
function withNames(grid: Grid, names: GridRow | undefined, notes: string[], mayBeNumbers: boolean): Grid {
  if (names === undefined) return grid;
  const known = new Set(names.cells);
  const hasNumbers = grid.rows.every(({ cells }) => cells.every(isNumeral));
  if (
    (mayBeNumbers || !hasNumbers) &&
    grid.rows.every(({ cells }) => cells.every((cell) => known.has(cell)))
  ) {
    return { ...grid, rows: [names, ...grid.rows] };
  }
  const order = grid.rows.length;
  if (hasNumbers && known.size === order && names.cells.length === order && !known.has("")) {
    return { ...grid, names: names.cells };
  }
  notes.push(`The names on line ${names.line} were ignored, as the table does not use them.`);
  return grid;
}
