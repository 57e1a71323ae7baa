// An algebra as text. The corner of a table names its operation, and a row's labels are all arguments but the last.
//
//   + | 0 1      f | 0 1      c = 0
//   --+----      --+----
//   0 | 0 1        | 1 0
//   1 | 1 0

import { argumentsAt, checkTableSize, type Operation, type Tables } from "../../engine/algebras/algebra.ts";
import { firstRepeat, positionsIn, range } from "../../engine/arrays.ts";
import { counted, InputError } from "../../engine/errors.ts";
import { strangerCause } from "./tables/entries.ts";
import { checkedText } from "./tables/formats.ts";
import { cellReader } from "./tables/grid.ts";
import { writeCell } from "./tables/ruled.ts";
import { BARS, isRule, spacedCell, spacedWords } from "./tables/spaced.ts";
import { firstNames, shown } from "./tokens.ts";

/** An operation before its entries are checked. The cells are in the order of a table, with "" for a missing one. */
export interface OperationDraft {
  readonly name: string;
  readonly arity: number;
  readonly cells: readonly string[];
}

export interface AlgebraDraft {
  readonly names: readonly string[];
  readonly operations: readonly OperationDraft[];
}

interface WrittenRow {
  readonly line: number;
  readonly labels: readonly string[];
  readonly cells: readonly string[];
}

/** A constant has no header, and one row with one cell. */
interface WrittenOperation {
  readonly name: string;
  readonly line: number;
  readonly header?: readonly string[];
  readonly rows: WrittenRow[];
}

const arityOf = ({ header, rows }: WrittenOperation) => (header ? 1 + (rows[0]?.labels.length ?? 1) : 0);

function distinct(names: readonly string[], line: number): readonly string[] {
  if (names.length === 0 || names.includes("")) throw new InputError(`Line ${line}: an element has no name.`);
  const twice = firstRepeat(names);
  if (twice === undefined) return names;
  throw new InputError(`Line ${line}: the element ${shown(twice)} is named twice.`);
}

function parse(text: string): { names: readonly string[]; operations: WrittenOperation[] } {
  const lines = checkedText(text).split("\n");
  const cell = cellReader(spacedCell);
  const operations = new Map<string, WrittenOperation>();
  let names: readonly string[] | undefined;
  let open: WrittenOperation | undefined;
  function begin(operation: WrittenOperation): WrittenOperation {
    const { name, line } = operation;
    if (operations.has(name))
      throw new InputError(`Line ${line}: this is a second operation ${shown(name)}.`);
    operations.set(name, operation);
    return operation;
  }
  for (const [index, content] of lines.entries()) {
    if (isRule(content)) continue;
    const [line, words] = [index + 1, spacedWords(content)];
    const bar = words.findIndex((word) => BARS.includes(word));
    if (bar >= 0) {
      const [labels, cells] = [words.slice(0, bar).map(cell), words.slice(bar + 1).map(cell)];
      if (open && !(open.rows.length > 0 && isRule(lines[index + 1] ?? ""))) {
        open.rows.push({ line, labels, cells });
        continue;
      }
      names ??= distinct(cells, line);
      open = begin({ name: labels.join(" ") || "·", line, header: distinct(cells, line), rows: [] });
      continue;
    }
    open = undefined;
    if (words[1] === "=" && words.length <= 3) {
      begin({ name: cell(words[0]), line, rows: [{ line, labels: [], cells: [cell(words[2] ?? "")] }] });
    } else if (!names && /^elements:?$/i.test(words[0] ?? "")) {
      names = distinct(words.slice(1).map(cell), line);
    } else if (words.length > 0) {
      throw new InputError(
        `Line ${line}: expected a row of a table, with a bar after its label, or a constant such as e = 0.`,
      );
    }
  }
  if (!names)
    throw new InputError('Expected a table, or a line such as "elements a b c", but found neither.');
  checkTableSize(names.length, [...operations.values()].map(arityOf));
  return { names, operations: [...operations.values()] };
}

/** The rows in the order of a table, with gaps for the missing ones, and the place of each column in a row. */
function arranged(operation: WrittenOperation, names: readonly string[]) {
  const { name, header, line } = operation;
  if (!header) return { rows: operation.rows, columns: [0] };
  const fault = (at: number, cause: string) =>
    new InputError(`Operation ${shown(name)}, line ${at}: ${cause}.`);
  const [positions, places] = [names, header].map(positionsIn);
  const columns = names.map((element) => places.get(element) ?? -1);
  if (header.length !== names.length || columns.includes(-1))
    throw fault(line, `expected a header with the elements ${firstNames(names)}`);
  const labelCount = arityOf(operation) - 1;
  const rows = new Array<WrittenRow | undefined>(names.length ** labelCount).fill(undefined);
  for (const row of operation.rows) {
    if (row.labels.length !== labelCount)
      throw fault(
        row.line,
        `expected ${counted(labelCount, "label")} before the bar, found ${row.labels.length}`,
      );
    if (row.cells.length > names.length) throw fault(row.line, lengthCause(names, row));
    let index = 0;
    for (const label of row.labels) {
      const position = positions.get(label);
      if (position === undefined) throw fault(row.line, `as a row's label, ${strangerCause(names, label)}`);
      index = index * names.length + position;
    }
    if (rows[index]) throw fault(row.line, `this row has the same label as line ${rows[index]?.line}`);
    rows[index] = row;
  }
  return { rows, columns };
}

const lengthCause = (names: readonly string[], { cells }: WrittenRow) =>
  `expected ${counted(names.length, "entry")} in the row, found ${cells.length}`;

/** For a grid editor. Rows may be short or missing, and entries wrong. */
export function readAlgebraDraft(text: string): AlgebraDraft {
  const { names, operations } = parse(text);
  const draftOf = (operation: WrittenOperation) => {
    const { rows, columns } = arranged(operation, names);
    const cells = rows.flatMap((row) => columns.map((column) => row?.cells[column] ?? ""));
    return { name: operation.name, arity: arityOf(operation), cells };
  };
  return { names, operations: operations.map(draftOf) };
}

/** The operations named in `off` are left out, and their entries are not checked. */
export function readAlgebraTables(text: string, off: readonly string[] = []): Tables {
  const { names, operations } = parse(text);
  const positions = positionsIn(names);
  function checked(operation: WrittenOperation): Operation {
    const [{ name }, arity] = [operation, arityOf(operation)];
    const { rows, columns } = arranged(operation, names);
    const table = new Int32Array(names.length ** arity);
    const fault = (place: string, cause: string) =>
      new InputError(`Operation ${shown(name)}${place}: ${cause}.`);
    for (const [index, row] of rows.entries()) {
      const label = () =>
        arity < 2
          ? ""
          : `, row ${argumentsAt(names.length, arity - 1, index)
              .map((x) => shown(names[x]))
              .join(" ")}`;
      if (!row) throw fault(label(), "the row is missing");
      if (row.cells.length < columns.length)
        throw fault(`${label()} (line ${row.line})`, lengthCause(names, row));
      for (let y = 0; y < columns.length; y++) {
        const value = positions.get(row.cells[columns[y]]);
        if (value === undefined) {
          const column = arity > 0 ? `, column ${shown(names[y])}` : "";
          throw fault(`${label()}${column} (line ${row.line})`, strangerCause(names, row.cells[columns[y]]));
        }
        table[index * columns.length + y] = value;
      }
    }
    return { name, arity, table };
  }
  return { names, operations: operations.filter(({ name }) => !off.includes(name)).map(checked) };
}

/** Cells are padded to this width at most, and only in tables that are narrow enough to read. */
const MAX_PADDING = 12;
const MAX_PADDED_ORDER = 100;

/** The text reads back as the draft, provided that the elements' names are distinct and so are the operations'. */
export function writeAlgebraDraft({ names, operations }: AlgebraDraft): string {
  const size = names.length;
  const entries = operations.some(({ cells }) => cells.includes("")) ? [...names, ""] : names;
  const widest = Math.max(...entries.map((entry) => writeCell(entry).length));
  const width = size > MAX_PADDED_ORDER ? 0 : Math.min(MAX_PADDING, widest);
  const write = cellReader((cell) => writeCell(cell).padStart(width));
  const header = names.map(write);
  function block({ name, arity, cells }: OperationDraft): string {
    const corner = /^[-+]$/.test(name) ? name : writeCell(name);
    if (arity === 0) return `${corner} = ${writeCell(cells[0] ?? "")}`;
    const margin = Math.max(corner.length, (arity - 1) * (width + 1) - 1);
    const line = (label: string, row: readonly string[]) => `${label.padStart(margin)} | ${row.join(" ")}`;
    const rows = range(size ** (arity - 1)).map((row) =>
      line(
        argumentsAt(size, arity - 1, row)
          .map((x) => header[x])
          .join(" "),
        names.map((_, y) => write(cells[row * size + y] ?? "")),
      ),
    );
    const rule = `${"-".repeat(margin + 1)}+${"-".repeat((width + 1) * size)}`;
    return [line(corner, header), rule, ...rows].join("\n");
  }
  const hasHeader = operations.some(({ arity }) => arity > 0);
  const elements = hasHeader ? [] : [`elements ${names.map(writeCell).join(" ")}`];
  return [...elements, ...operations.map(block)].join("\n\n");
}

export function writeAlgebraTables({ names, operations }: Tables): string {
  const drafts = operations.map(({ name, arity, table }) => ({
    name,
    arity,
    cells: Array.from(table, (x) => names[x]),
  }));
  return writeAlgebraDraft({ names, operations: drafts });
}
