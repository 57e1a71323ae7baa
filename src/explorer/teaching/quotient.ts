import type { Sentence } from "../../diagram/sentence.ts";
import { range } from "../../engine/arrays.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { representatives } from "../../engine/congruences/partition.ts";
import { quotient } from "../../engine/semigroups/constructions.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { unmarkedCellOf, withInheritedColours } from "../classes/colouring.ts";
import { type ClassTable, tableOf } from "../classes/table.ts";
import { phraseFor } from "../semigroup/nature.ts";

/** Elements of the quotient's table, and of a table in blocks that is set beside it. */
const MAX_QUOTIENT_ELEMENTS = 12;
const MAX_BLOCKED_ELEMENTS = 8;

export interface Quotient {
  /** What it is: "a semilattice of 3 elements". */
  readonly phrase: Sentence;
  /** The semigroup's table in blocks, and the table of those blocks. Each only where it is small. */
  readonly blocked?: ClassTable;
  readonly table?: ClassTable;
}

/** `congruence` is two-sided. */
export function quotientOf(base: Recipe, congruence: ListedCongruence): Quotient {
  const { semigroup, classCount } = congruence;
  const image = classCount === semigroup.size ? semigroup : quotient(semigroup, congruence);
  const phrase = phraseFor(image);
  if (classCount > MAX_QUOTIENT_ELEMENTS) return { phrase };
  const partition = withInheritedColours(base, congruence);
  const headers = Array.from(representatives(congruence), (x) => {
    const cell = unmarkedCellOf(base, partition, x);
    return { ...cell, element: { kind: "class" as const, representative: cell.element } };
  });
  const rows = range(classCount).map((x) => range(classCount).map((y) => image.product(x, y)));
  return {
    phrase,
    blocked: semigroup.size <= MAX_BLOCKED_ELEMENTS ? tableOf(base, partition) : undefined,
    table: { kind: "table", title: "Table of the quotient", headers, rows, blockStarts: [0] },
  };
}
