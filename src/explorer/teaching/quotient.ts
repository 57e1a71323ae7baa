import type { Label } from "../../diagram/scene.ts";
import type { Sentence } from "../../diagram/sentence.ts";
import { isAlgebra } from "../../engine/algebras/algebra.ts";
import { quotientAlgebra } from "../../engine/algebras/build.ts";
import { range } from "../../engine/arrays.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { representatives } from "../../engine/congruences/partition.ts";
import { quotient } from "../../engine/semigroups/constructions.ts";
import { isAlgebraRecipe, type Recipe } from "../../engine/semigroups/recipe.ts";
import type { Carrier } from "../../engine/semigroups/semigroup.ts";
import { type Cell, unmarkedCellOf, withInheritedColours } from "../classes/colouring.ts";
import { type ClassTable, operationTable, tableOf } from "../classes/table.ts";
import { phraseFor } from "../semigroup/nature.ts";

/** Elements of the quotient's table, and of a table in blocks that is set beside it. */
export const MAX_QUOTIENT_ELEMENTS = 12;
const MAX_BLOCKED_ELEMENTS = 8;
const MAX_TABLES = 4;

export interface Quotient {
  /** What it is: "a semilattice of 3 elements". */
  readonly phrase: Sentence;
  /** What is divided: A for an algebra, M for an automaton's monoid, and otherwise S. */
  readonly letter: string;
  readonly isAlgebra: boolean;
  /** The semigroup's table in blocks, and the tables of those blocks. Each only where it is small. */
  readonly blocked?: ClassTable;
  readonly tables: readonly ClassTable[];
}

export interface NamedTable {
  readonly name: Label;
  readonly table: ClassTable;
}

/** The tables of `elements`, which are closed under the operations, with `headers` standing for them. */
export function tablesOn(
  title: string,
  carrier: Carrier,
  elements: readonly number[],
  headers: readonly Cell[],
): ClassTable[] {
  const [table, count] = [{ kind: "table", title, headers, blockStarts: [0] } as const, elements.length];
  if (!isAlgebra(carrier))
    return [
      { ...table, rows: elements.map((x) => elements.map((y) => elements.indexOf(carrier.product(x, y)))) },
    ];
  const shown = carrier.operations.filter(
    ({ arity }) => arity > 0 && count ** arity <= MAX_QUOTIENT_ELEMENTS ** 2,
  );
  return shown.slice(0, MAX_TABLES).map((operation) => ({
    ...operationTable(carrier.size, operation, elements, table),
    title: `${title}: ${operation.name}`,
  }));
}

export const carrierLetter = (recipe: Recipe) =>
  isAlgebraRecipe(recipe) ? "A" : recipe.kind === "automaton" ? "M" : "S";

/** `congruence` is two-sided. */
export function quotientOf(base: Recipe, congruence: ListedCongruence<Carrier>): Quotient {
  const { semigroup: carrier, classCount } = congruence;
  const image =
    classCount === carrier.size
      ? carrier
      : isAlgebra(carrier)
        ? quotientAlgebra(carrier, congruence)
        : quotient(carrier, congruence);
  const letter = carrierLetter(base);
  const facts = { phrase: phraseFor(image), letter, isAlgebra: isAlgebra(carrier) };
  if (classCount > MAX_QUOTIENT_ELEMENTS) return { ...facts, tables: [] };
  const partition = withInheritedColours(base, congruence);
  const headers = Array.from(representatives(congruence), (x) => {
    const cell = unmarkedCellOf(base, partition, x);
    return { ...cell, element: { kind: "class" as const, representative: cell.element } };
  });
  return {
    ...facts,
    blocked: !facts.isAlgebra && carrier.size <= MAX_BLOCKED_ELEMENTS ? tableOf(base, partition) : undefined,
    tables: tablesOn("Table of the quotient", image, range(classCount), headers),
  };
}
