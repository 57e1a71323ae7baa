import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { counted, InputError, LimitError } from "../../../engine/errors.ts";
import { cellReader, type Grid, type GridRow, ignoredOperation, lineCounter, type Sheet } from "./grid.ts";

export function isUacalc(text: string): boolean {
  return /^\s*</.test(text) && /<(?:algebra|basicAlgebra)[\s>]/i.test(text);
}

/** A UACalc basic algebra, or a list of them: for each operation, its rows of values from 0. */
export function readUacalc(text: string): Sheet | undefined {
  if (!isUacalc(text)) return undefined;
  // XML allows nothing before its declaration.
  const xml = text.trimStart();
  const lineInText = lineCounter(text);
  const lineAt = ({ start }: XmlElement) => lineInText(start + text.length - xml.length);
  const root = parse(xml, text.slice(0, text.length - xml.length).split("\n").length - 1);
  const algebras = /^basicAlgebra$/i.test(root.name)
    ? [root]
    : [...children(root, "basicAlgebra"), ...children(root, "algebra", "basicAlgebra")];
  if (algebras.length === 0) {
    throw new InputError(
      "Expected a <basicAlgebra>. In UACalc, save a product, quotient or subalgebra as one.",
    );
  }
  const cell = cellReader();
  const notes: string[] = [];
  const grids = algebras.flatMap((algebra, index) => {
    const title = children(algebra, "algName")[0]?.text.trim() || `Algebra ${index + 1}`;
    return operationsOf(algebra, lineAt, cell, notes).map((grid) =>
      algebras.length > 1 ? { ...grid, name: `${title}: ${grid.name}` } : grid,
    );
  });
  return { format: "UACalc algebra", notes: [...new Set(notes)], grids };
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
    const [symbol = operation] = children(operation, "opSymbol");
    const name = children(symbol, "opName")[0]?.text.trim() ?? `on line ${line}`;
    const arity = wholeNumber(symbol, "arity", line);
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
