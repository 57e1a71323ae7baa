import { aritiesOf, checkTableSize, withDistinctNames } from "../../../engine/algebras/algebra.ts";
import { range } from "../../../engine/arrays.ts";
import { grouped, InputError } from "../../../engine/errors.ts";
import { shown } from "../tokens.ts";
import { cellReader, type Grid, ignoredOperation, lineCounter, type Sheet } from "./grid.ts";
import { type Model, readValues } from "./models.ts";

const MODEL = /\binterpretation\s*\(\s*(\d+)\s*,/i;
const SYMBOL = /\b(function|relation)\s*\(\s*([^\s(,]{1,99})\s*(\([\s_,]{1,99}\)\s*)?,\s*\[([^[\]]*)(\]?)/;
const ITEM = new RegExp(`${MODEL.source}|${SYMBOL.source}`, "gi");

export function isMace4(text: string): boolean {
  return MODEL.test(text);
}

/** The models that Mace4 prints, wherever they stand in its output. Values run row by row, from 0. */
export function readMace4(source: string): Sheet | undefined {
  if (!isMace4(source)) return undefined;
  const text = source.replace(/%.*/g, "");
  const lineAt = lineCounter(text);
  const cell = cellReader();
  const operations: (Grid & { model: number })[] = [];
  const notes = new Set<string>();
  let model = 0;
  let order = 0;
  for (const item of text.matchAll(ITEM)) {
    const [written, size, kind, name, places = "", values, closing] = item;
    const arity = places.split("_").length - 1;
    if (size !== undefined) {
      model++;
      order = Number(size);
    } else if (kind.toLowerCase() === "relation") {
      notes.add(`The relation ${name} was ignored.`);
    } else if (arity !== 2) {
      notes.add(ignoredOperation(name, arity));
    } else {
      const place = `Line ${lineAt(item.index)}`;
      if (closing === "") throw new InputError(`${place}: the values of ${name} are not closed by "]".`);
      const start = item.index + written.length - values.length - 1;
      const rows: { line: number; cells: string[] }[] = [];
      let count = 0;
      for (const { 0: value, index } of values.matchAll(/[^\s,]+/g)) {
        if (count++ % order === 0 || rows.length === 0) rows.push({ line: lineAt(start + index), cells: [] });
        rows[rows.length - 1].cells.push(cell(value));
      }
      if (count !== order * order) {
        const wanted = `${grouped(order * order)} values for ${name} in a model of size ${order}`;
        throw new InputError(`${place}: expected ${wanted}, found ${grouped(count)}.`);
      }
      operations.push({ model, name, rows, frame: "from 0" });
    }
  }
  const grids = operations.map((grid) =>
    model > 1 ? { ...grid, name: `Model ${grid.model}: ${grid.name}` } : grid,
  );
  return { format: "Mace4 model", notes: [...notes], grids };
}

/** Each model with all its functions. A relation is no operation, and is left out. */
export function mace4Models(source: string): { algebras: Model[]; notes: string[] } {
  const text = source.replace(/%.*/g, "");
  const lineAt = lineCounter(text);
  type Written = { name: string; arity: number; values: string; place: string; isClosed: boolean };
  const models: { size: number; functions: Written[] }[] = [];
  const notes = new Set<string>();
  for (const item of text.matchAll(ITEM)) {
    const [, size, kind, name, places = "", values, closing] = item;
    if (size !== undefined) models.push({ size: Number(size), functions: [] });
    else if (kind.toLowerCase() === "relation") notes.add(`The relation ${name} was ignored.`);
    else {
      const place = `Operation ${shown(name)}, line ${lineAt(item.index)}`;
      const arity = places.split("_").length - 1;
      models.at(-1)?.functions.push({ name, arity, values, place, isClosed: closing !== "" });
    }
  }
  const algebras = models.map(({ size, functions }, index) => ({
    title: `Model ${index + 1}`,
    operationCount: functions.length,
    tables() {
      if (size === 0) throw new InputError("A model needs at least one element.");
      checkTableSize(size, aritiesOf(functions));
      const operations = functions.map(({ name, arity, values, place, isClosed }) => {
        if (!isClosed) throw new InputError(`${place}: the values are not closed by "]".`);
        const table = new Int32Array(size ** arity);
        readValues(values, table, size, () => place);
        return { name, arity, table };
      });
      return { names: range(size).map(String), operations: withDistinctNames(operations) };
    },
  }));
  return { algebras, notes: [...notes] };
}
