import type { Relation, Word } from "../presentations/presentation.ts";
import type { SmallTable } from "./keys.ts";
import { nilpotencyDegree } from "./property-list.ts";

/** Equations between non-empty words, which are to hold for all values of the variables, or are not to. */
export interface Identity {
  readonly variableCount: number;
  readonly equations: readonly Relation[];
  readonly holds: boolean;
}

function valueAt({ order, cells }: SmallTable, word: Word, values: readonly number[]): number {
  let value = values[word[0]];
  for (let k = 1; k < word.length; k++) value = cells[value * order + values[word[k]]];
  return value;
}

function isAlwaysTrue(table: SmallTable, [first, second]: Relation, variableCount: number): boolean {
  // Most small semigroups are nilpotent, and would be the slowest: long words agree at every value.
  if (variableCount > 2 && nilpotencyDegree(table) <= Math.min(first.length, second.length)) return true;
  // From the top down, since a representative has its zero first and its generators last.
  const values: number[] = new Array(variableCount).fill(table.order - 1);
  while (valueAt(table, first, values) === valueAt(table, second, values)) {
    let k = 0;
    while (values[k] === 0) values[k++] = table.order - 1;
    if (k === variableCount) return true;
    values[k]--;
  }
  return false;
}

export const obeys = (table: SmallTable, { variableCount, equations, holds }: Identity): boolean =>
  equations.every((equation) => isAlwaysTrue(table, equation, variableCount)) === holds;
