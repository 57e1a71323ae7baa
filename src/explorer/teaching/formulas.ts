// Formulas about elements, for the tools' sentences.

import { joinLabels, underlined } from "../../diagram/labels/compose.ts";
import type { Label } from "../../diagram/scene.ts";
import type { Element } from "../../engine/elements/element.ts";
import { inline } from "../congruences/labels.ts";
import type { MemberPair } from "../semigroup/subject.ts";

const SIGNS = { "\\sim": " ~ ", "=": " = ", "\\cdot": " · " };

export type Sign = keyof typeof SIGNS;

export type FormulaTerm = Sign | Label | { readonly element: Element; readonly isStressed?: boolean };

/** On paper it is its label. The page sets its terms one by one, so that an element can be a diagram. */
export interface Formula extends Label {
  readonly terms: readonly FormulaTerm[];
}

function labelOf(term: FormulaTerm): Label {
  if (typeof term === "string") return { tex: `{}${term}{}`, text: SIGNS[term] };
  if (!("element" in term)) return term;
  const label = inline(term.element);
  return term.isStressed ? underlined(label) : label;
}

export const formula = (...terms: readonly FormulaTerm[]): Formula => ({
  ...joinLabels(terms.map(labelOf), ""),
  terms,
});

export const pairFormula = ([first, second]: MemberPair, sign: Sign = "\\sim") =>
  formula(first, sign, second);

/** The factors that are there, with dots between them. */
export function productTerms(factors: readonly (FormulaTerm | undefined)[]): FormulaTerm[] {
  return factors
    .filter((factor) => factor !== undefined)
    .flatMap((factor, place): FormulaTerm[] => (place > 0 ? ["\\cdot", factor] : [factor]));
}
