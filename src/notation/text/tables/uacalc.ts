import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import {
  argumentsAt,
  aritiesOf,
  checkTableSize,
  type Tables,
  withDistinctNames,
} from "../../../engine/algebras/algebra.ts";
import { countBefore, range } from "../../../engine/arrays.ts";
import { counted, InputError, LimitError } from "../../../engine/errors.ts";
import { shown } from "../tokens.ts";
import { cellReader, type Grid, type GridRow, ignoredOperation, type Sheet } from "./grid.ts";
import { type Model, readValues } from "./models.ts";

export function isUacalc(text: string): boolean {
  return /^\s*</.test(text) && /<(?:algebra|algebraList|basicAlgebra)[\s>]/i.test(text);
}

/** The algebras of a file, in whatever form each is given. */
function algebrasIn(text: string): { algebras: XmlElement[]; lineAt(element: XmlElement): number } {
  // XML allows nothing before its declaration.
  const xml = text.trimStart();
  const linesAbove = text.slice(0, text.length - xml.length).split("\n").length - 1;
  const root = parse(xml, linesAbove);
  const unwrapped = (element: XmlElement): XmlElement[] =>
    /^algebra(?:List)?$/i.test(element.name) || (element === root && !isBasic(root))
      ? element.children.filter((child) => child instanceof XmlElement).flatMap(unwrapped)
      : [element];
  const algebras = unwrapped(root).filter(({ name }) => /algebra$/i.test(name));
  if (!algebras.some(isBasic)) throw notBasic(algebras[0]);
  const starts = Array.from(xml.matchAll(/\n/g), ({ index }) => index);
  return { algebras, lineAt: ({ start }) => linesAbove + countBefore(starts, (end) => end < start) + 1 };
}

const isBasic = ({ name }: XmlElement) => /^basicAlgebra$/i.test(name);

const notBasic = (found?: XmlElement) =>
  new InputError(
    `Expected a <basicAlgebra>${found ? `, but found a <${found.name}>, which cannot be read here` : ""}. In UACalc, save a product, quotient or subalgebra as a basic algebra.`,
  );

const titleOf = (algebra: XmlElement, index: number) =>
  children(algebra, "algName")[0]?.text.trim() || `Algebra ${index + 1}`;

/** A UACalc basic algebra, or a list of them: for each binary operation, its rows of values from 0. */
export function readUacalc(text: string): Sheet | undefined {
  if (!isUacalc(text)) return undefined;
  const { algebras: all, lineAt } = algebrasIn(text);
  const algebras = all.filter(isBasic);
  const cell = cellReader();
  const notes: string[] = [];
  const grids = algebras.flatMap((algebra, index) =>
    operationsOf(algebra, lineAt, cell, notes).map((grid) =>
      algebras.length > 1 ? { ...grid, name: `${titleOf(algebra, index)}: ${grid.name}` } : grid,
    ),
  );
  return { format: "UACalc algebra", notes: [...new Set(notes)], grids };
}

/** Each algebra of the file, with all its operations. */
export function uacalcModels(text: string): Model[] {
  const { algebras, lineAt } = algebrasIn(text);
  return algebras.map((algebra, index) => ({
    title: titleOf(algebra, index),
    operationCount: children(algebra, "operations", "op").length,
    tables: () => tablesOf(algebra, lineAt),
  }));
}

function symbolOf(operation: XmlElement, line: number): { name: string; arity: number } {
  const [symbol = operation] = children(operation, "opSymbol");
  const name = children(symbol, "opName")[0]?.text.trim() ?? `on line ${line}`;
  return { name, arity: wholeNumber(symbol, "arity", line) };
}

function tablesOf(algebra: XmlElement, lineAt: (element: XmlElement) => number): Tables {
  if (!isBasic(algebra)) throw notBasic(algebra);
  const size = wholeNumber(algebra, "cardinality", lineAt(algebra));
  if (size === 0) throw new InputError(`Line ${lineAt(algebra)}: an algebra needs at least one element.`);
  const written = children(algebra, "operations", "op").map((op) => ({ op, ...symbolOf(op, lineAt(op)) }));
  checkTableSize(size, aritiesOf(written));
  const operations = written.map(({ op, name, arity }) => {
    const place = (element: XmlElement) => `Operation ${shown(name)}, line ${lineAt(element)}`;
    const other = op.children.find(
      (child) => child instanceof XmlElement && !/^op(?:Symbol|Name|Table)$|^arity$/i.test(child.name),
    );
    const rows = children(op, "opTable", "intArray", "row");
    if (rows.length === 0 && other instanceof XmlElement)
      throw new InputError(
        `${place(op)}: expected an <opTable>, but found a <${other.name}>, which cannot be read here.`,
      );
    const table = new Int32Array(size ** arity);
    const width = rows.length === 1 ? table.length : size;
    if (rows.length * width !== table.length)
      throw new InputError(
        `${place(op)}: expected ${counted(Math.ceil(table.length / size), "row")}, found ${rows.length}.`,
      );
    for (const [index, row] of rows.entries()) {
      const label = arity > 1 && row.attributes.r?.replace(/\s/g, "");
      const wanted = label && `[${argumentsAt(size, arity - 1, index)}]`;
      if (label !== wanted) throw new InputError(`${place(row)}: expected row ${wanted}, found ${label}.`);
      readValues(row.text, table.subarray(index * width, (index + 1) * width), size, () => place(row));
    }
    return { name, arity, table };
  });
  const universe = children(algebra, "universe", "elem").map(({ text }) => text.trim());
  const isNamed = universe.length === size && new Set([...universe, ""]).size === size + 1;
  return { names: isNamed ? universe : range(size).map(String), operations: withDistinctNames(operations) };
}

function operationsOf(
  algebra: XmlElement,
  lineAt: (element: XmlElement) => number,
  cell: (written: string) => string,
  notes: string[],
): Grid[] {
  const order = wholeNumber(algebra, "cardinality", lineAt(algebra));
  const grids: Grid[] = [];
  for (const operation of children(algebra, "operations", "op")) {
    const line = lineAt(operation);
    const { name, arity } = symbolOf(operation, line);
    if (arity !== 2) {
      notes.push(ignoredOperation(name, arity));
      continue;
    }
    const rows = children(operation, "opTable", "intArray", "row").map((row, index): GridRow => {
      const label = row.attributes.r?.replace(/\s/g, "") ?? `[${index}]`;
      if (label !== `[${index}]`)
        throw new InputError(`Line ${lineAt(row)}: expected row [${index}], found ${label}.`);
      return { line: lineAt(row), cells: (row.text.match(/[^\s,]+/g) ?? []).map(cell) };
    });
    if (rows.length !== order) {
      throw new InputError(
        `Line ${line}: expected ${counted(order, "row")} for ${name}, found ${rows.length}.`,
      );
    }
    grids.push({ name, rows, frame: "from 0" });
  }
  return grids;
}

function parse(xml: string, linesAbove: number): XmlElement {
  try {
    const { root } = parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true });
    if (root) return root;
  } catch (error) {
    // Any other error is a stack overflow, because the XML parser recurses into each element.
    if (!(error instanceof XmlError)) throw new LimitError("The XML elements nest too deeply to be read.");
    const cause = error.message.split(" (line ")[0];
    throw new InputError(
      `Line ${error.line + linesAbove}, position ${error.column}: the XML is broken. ${cause}.`,
    );
  }
  throw new InputError("Expected an <algebra>, found no element.");
}

/** The elements at the end of a path of tags, in any letter case. */
function children(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (elements, tag) =>
      elements
        .flatMap((element) => element.children)
        .filter((child) => child instanceof XmlElement)
        .filter((child) => child.name.toLowerCase() === tag.toLowerCase()),
    [parent],
  );
}

function wholeNumber(parent: XmlElement, tag: string, line: number): number {
  const text = children(parent, tag)[0]?.text.trim() ?? "";
  if (!/^\d+$/.test(text))
    throw new InputError(`Line ${line}: expected <${tag}> with a whole number in <${parent.name}>.`);
  return Number(text);
}
