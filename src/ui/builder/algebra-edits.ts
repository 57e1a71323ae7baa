// What the clicks of the algebra editors do to tables and to a diagram.

import { argumentsAt } from "../../engine/algebras/algebra.ts";
import { coversOfPoset, type NamedPoset } from "../../engine/algebras/poset.ts";
import { range } from "../../engine/arrays.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import type { AlgebraDraft } from "../../notation/text/algebra-tables.ts";
import { renaming, unusedName } from "./element-names.ts";

/** Adds an element, whose cells are empty, or removes the last ones. */
export function withOrder({ names, operations }: AlgebraDraft, order: number): AlgebraDraft {
  const size = names.length;
  return {
    names: order > size ? [...names, unusedName(names)] : names.slice(0, order),
    operations: operations.map(({ name, arity, cells }) => ({
      name,
      arity,
      cells: range(order ** arity).map((cell) => {
        const values = argumentsAt(order, arity, cell);
        return values.includes(size) ? "" : cells[values.reduce((index, x) => index * size + x, 0)];
      }),
    })),
  };
}

export function withRenamed({ names, operations }: AlgebraDraft, old: string, name: string): AlgebraDraft {
  const renamed = renaming(names, old, name);
  return {
    names: names.map(renamed),
    operations: operations.map((operation) => ({ ...operation, cells: operation.cells.map(renamed) })),
  };
}

/** Names for a new constant, unary operation and binary operation. */
const USUAL_NAMES = ["ecd", "fgh", "+·*∘"];

/** A new operation has empty cells, except that a constant starts as the first element. */
export function withOperation({ names, operations }: AlgebraDraft, arity: number): AlgebraDraft {
  const candidates = [...USUAL_NAMES[arity], ...range(operations.length + 1).map((k) => `f${k + 1}`)];
  const [name] = candidates.filter((candidate) => operations.every((other) => other.name !== candidate));
  const cells = range(names.length ** arity).map(() => (arity === 0 ? names[0] : ""));
  return { names, operations: [...operations, { name, arity, cells }] };
}

/** Removes the line between two elements, or else puts the first under the second. Throws if that makes a cycle. */
export function withLineToggled(poset: NamedPoset, lower: number, upper: number): NamedPoset {
  const { names } = poset;
  const covers = coversOfPoset(poset);
  const others = covers.filter((cover) => !(cover.includes(lower) && cover.includes(upper)));
  if (others.length < covers.length) return { names, relations: others };
  return { names, relations: coversOfPoset({ names, relations: [...covers, [lower, upper]] }) };
}

/** What was under the element stays under what was above it. */
export function withoutElement({ names, relations }: NamedPoset, x: number): NamedPoset {
  const bridges = relations.flatMap(([lower, middle]) =>
    relations.flatMap(([same, upper]): Pair[] => (middle === x && same === x ? [[lower, upper]] : [])),
  );
  const renumbered = (y: number) => (y > x ? y - 1 : y);
  const rest = {
    names: names.toSpliced(x, 1),
    relations: [...relations, ...bridges]
      .filter((pair) => !pair.includes(x))
      .map(([lower, upper]): Pair => [renumbered(lower), renumbered(upper)]),
  };
  return { ...rest, relations: coversOfPoset(rest) };
}
