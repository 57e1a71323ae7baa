// The table under a series, and the formulas that its rows fit.

import type { Label } from "../../diagram/scene.ts";
import { type Sentence, say, sayList } from "../../diagram/sentence.ts";
import { grouped } from "../../engine/errors.ts";
import { type Fit, formulaOf, type Pattern, patternOf } from "../../engine/fitting.ts";
import type { SeriesFact, SeriesMember } from "./members.ts";

const FACTS: readonly SeriesFact[] = [
  "elements",
  "J-classes",
  "congruences",
  "atoms",
  "height",
  "distributive",
  "modular",
];

export interface SeriesRow {
  readonly fact: SeriesFact;
  /** Empty where the value is not known. */
  readonly cells: readonly string[];
  readonly pattern?: Pattern;
}

export const NOT_PROVED = "This fits the values, but the explorer has not proved it.";

/** A row that no member has is left out. `members` are those of consecutive n. */
export function seriesRows(members: readonly SeriesMember[]): SeriesRow[] {
  return FACTS.flatMap((fact) => {
    const values = members.map(({ facts }) => facts[fact]);
    if (values.every((value) => value === undefined)) return [];
    const numbers = values.map((value) =>
      typeof value === "number" || typeof value === "bigint" ? BigInt(value) : undefined,
    );
    const cells = values.map((value, k) => {
      if (typeof value === "boolean") return value ? "yes" : "no";
      return numbers[k] === undefined ? String(value ?? "") : grouped(numbers[k]);
    });
    return [{ fact, cells, pattern: patternOf(members[0].n, numbers) }];
  });
}

function formulaLabel(fit: Fit): Label {
  const tex = formulaOf(fit);
  return { tex, text: tex.replaceAll("-", "−").replaceAll("^2", "²").replaceAll("^3", "³") };
}

/** "3n − 1 for n = 4 to 6" */
export function patternWords(pattern: Pattern): Sentence {
  const n = (value: number) => ({ tex: `n=${value}`, text: `n = ${value}` });
  const fits = Object.entries(pattern).map(
    ([parity, fit]) =>
      say`${formulaLabel(fit)} for ${parity === "all" ? "" : `${parity} `}${n(fit.from)} to ${String(fit.to)}`,
  );
  return sayList(fits, ", and ");
}
