import { positionsIn } from "../arrays.ts";
import type { Element } from "../elements/element.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_ALGEBRA_CELLS, MAX_ALGEBRA_ELEMENTS, MAX_ARITY } from "../limits.ts";

export interface Operation {
  readonly name: string;
  readonly arity: number;
  /** The last argument changes fastest: on n elements, f(x, y) is `table[x * n + y]`. */
  readonly table: Int32Array;
}

/** An algebra as plain data. Element k has the kth name. */
export interface Tables {
  readonly names: readonly string[];
  readonly operations: readonly Operation[];
}

/** Its tables, with the passage between indices and elements. */
export interface Algebra extends Tables {
  readonly size: number;
  element(index: number): Element;
  /** -1 for an element that is not in the algebra. */
  indexOf(element: Element): number;
}

export const isAlgebra = (listed: object): listed is Algebra => "operations" in listed;

export const aritiesOf = (operations: readonly { readonly arity: number }[]) =>
  operations.map(({ arity }) => arity);

/** Refuses tables that are too large, before any is made. */
export function checkTableSize(size: number, arities: readonly number[]): void {
  if (size > MAX_ALGEBRA_ELEMENTS) {
    throw new LimitError(
      `An algebra has at most ${grouped(MAX_ALGEBRA_ELEMENTS)} elements, and this one has ${grouped(size)}.`,
    );
  }
  if (arities.some((arity) => arity > MAX_ARITY))
    throw new LimitError(`An operation takes at most ${MAX_ARITY} arguments.`);
  if (arities.reduce((cells, arity) => cells + size ** arity, 0) <= MAX_ALGEBRA_CELLS) return;
  throw new LimitError(
    `The tables would have more than ${grouped(MAX_ALGEBRA_CELLS)} entries in all, which is the limit. That is room for two binary operations on 1,000 elements, or a ternary one on 100.`,
  );
}

/** The arguments whose value stands at `cell` in a table. */
export function argumentsAt(size: number, arity: number, cell: number): number[] {
  const values = new Array<number>(arity);
  for (let place = arity - 1, rest = cell; place >= 0; place--, rest = Math.floor(rest / size))
    values[place] = rest % size;
  return values;
}

export function valueAt(size: number, { table }: Operation, values: readonly number[]): number {
  let cell = 0;
  for (const value of values) cell = cell * size + value;
  return table[cell];
}

/** `rule` is given one list of arguments again and again, and must not keep it. */
export function tabulated(
  name: string,
  arity: number,
  size: number,
  rule: (values: readonly number[]) => number,
): Operation {
  const table = new Int32Array(size ** arity);
  const values = new Array<number>(arity).fill(0);
  for (let cell = 0; cell < table.length; cell++) {
    table[cell] = rule(values);
    for (let place = arity - 1; place >= 0 && ++values[place] === size; place--) values[place] = 0;
  }
  return { name, arity, table };
}

export function algebraOf({ names, operations }: Tables): Algebra {
  const positions = positionsIn(names);
  return {
    size: names.length,
    names,
    operations,
    element: (index) => ({ kind: "name", name: names[index] }),
    indexOf: (element) => (element.kind === "name" ? (positions.get(element.name) ?? -1) : -1),
  };
}

/** Primes each name until it differs from the earlier ones, since operations are switched off by name. */
export function withDistinctNames(operations: readonly Operation[]): Operation[] {
  const taken = new Set<string>();
  return operations.map((operation, index) => {
    let name = operation.name || "f";
    while (taken.has(name)) name += name.endsWith("'") ? index + 1 : "'";
    taken.add(name);
    return { ...operation, name };
  });
}
