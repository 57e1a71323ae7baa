import { textLabel } from "../../diagram/labels/text-label.ts";
import type { OperationsScene, TableScene } from "../../diagram/scene.ts";
import { type Algebra, argumentsAt, type Operation, valueAt } from "../../engine/algebras/algebra.ts";
import { buildAlgebra } from "../../engine/algebras/build.ts";
import { range } from "../../engine/arrays.ts";
import { classesOf, type Partition } from "../../engine/congruences/partition.ts";
import { grouped, LimitError } from "../../engine/errors.ts";
import { build } from "../../engine/semigroups/build.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { MAX_TABLE_ELEMENTS } from "../limits.ts";
import { type Cell, unmarkedCellOf } from "./colouring.ts";

export interface ClassTable extends TableScene {
  readonly headers: readonly Cell[];
}

export interface AlgebraTables extends OperationsScene {
  readonly tables: readonly ClassTable[];
  /** The names of the operations whose tables are too large to show. */
  readonly omitted: readonly string[];
}

/** Entries in all the tables that are shown of an algebra. */
const MAX_SHOWN_ENTRIES = 2.5 * MAX_TABLE_ELEMENTS ** 2;

/** Sorted by class, so that the blocks of a congruence are each of one colour. */
function headersOf(recipe: Recipe, partition: Partition) {
  const sorted = classesOf(partition).flat();
  const { lookup } = partition;
  return {
    sorted,
    headers: sorted.map((x) => unmarkedCellOf(recipe, partition, x)),
    blockStarts: sorted.flatMap((x, position) =>
      position === 0 || lookup[x] !== lookup[sorted[position - 1]] ? [position] : [],
    ),
  };
}

function shownOperations({ size, operations }: Algebra): Operation[] {
  let room = size <= MAX_TABLE_ELEMENTS ? MAX_SHOWN_ENTRIES : 0;
  return operations.filter(({ table }) => {
    const cost = Math.max(table.length, 2 * size);
    if (cost > Math.min(room, MAX_TABLE_ELEMENTS ** 2)) return false;
    room -= cost;
    return true;
  });
}

export const hasTables = (algebra: Algebra) => shownOperations(algebra).length > 0;

/** The table of an operation on `elements`, which are closed under it, in an algebra of `size` elements. */
export function operationTable(
  size: number,
  operation: Operation,
  elements: readonly number[],
  headings: Pick<ClassTable, "headers" | "blockStarts">,
): ClassTable {
  const [{ name, arity }, count] = [operation, elements.length];
  const entryAt = (cell: number) => {
    const values = argumentsAt(count, arity, cell).map((position) => elements[position]);
    return elements.indexOf(valueAt(size, operation, values));
  };
  const rows =
    arity === 0
      ? [[entryAt(0)]]
      : range(count ** (arity - 1)).map((row) => elements.map((_, y) => entryAt(row * count + y)));
  return {
    kind: "table",
    title: `Table of ${name}`,
    ...headings,
    rows,
    operation: { name, arity, sign: textLabel(name) },
  };
}

export function algebraTablesOf(recipe: Recipe, partition: Partition): AlgebraTables {
  const algebra = buildAlgebra(recipe);
  const { size, operations } = algebra;
  const { sorted, ...shared } = headersOf(recipe, partition);
  const shown = shownOperations(algebra);
  const tables = shown.map((operation) => operationTable(size, operation, sorted, shared));
  const omitted = operations.filter((operation) => !shown.includes(operation)).map(({ name }) => name);
  return { kind: "operations", title: "Tables of the operations", tables, omitted };
}

export function tableOf(recipe: Recipe, partition: Partition): ClassTable {
  const { size, product } = build(recipe);
  if (size > MAX_TABLE_ELEMENTS) {
    throw new LimitError(
      `This semigroup has ${grouped(size)} elements, and a table is shown only for up to ${MAX_TABLE_ELEMENTS}. Look at the egg-box or the list of classes instead.`,
    );
  }
  const { sorted, ...shared } = headersOf(recipe, partition);
  const rows = sorted.map((x) => sorted.map((y) => sorted.indexOf(product(x, y))));
  return { kind: "table", title: "Multiplication table", ...shared, rows };
}
