// An algebra's operations and translations, as the tools and the exercises write them.

import { joinLabels, plainLabel, withCommas, wrapLabel } from "../../diagram/labels/compose.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import type { Label } from "../../diagram/scene.ts";
import type { Element } from "../../engine/elements/element.ts";
import { inline } from "../congruences/labels.ts";
import type { NamedTranslation } from "./translation.ts";

/** A formula. One that `isLoose`, such as a + b, needs brackets beside a sign. */
export interface Expression extends Label {
  readonly isLoose?: boolean;
}

const SIGN = /^[^\p{L}\p{N}]{1,2}$/u;
const SIGN_AFTER = /^['′*]$/;
const HOLDS_A_SIGN = /^[^([{].*[-+−·*∧∨ ]|^[-−]/;

export const isSign = (name: string) => SIGN.test(name);

export function operandOf(element: Element): Expression {
  const label = inline(element);
  return { ...label, isLoose: HOLDS_A_SIGN.test(label.text) };
}

const tight = (operand: Expression) => (operand.isLoose ? wrapLabel(operand, "(", ")") : operand);

/** a ∨ b, a′, ¬a or f(a, b, c). */
export function applied(operation: string, operands: readonly Expression[]): Expression {
  const name = textLabel(operation);
  if (!isSign(operation) || operands.length > 2)
    return joinLabels([name, wrapLabel(withCommas(operands), "(", ")")], "");
  const [first, second] = operands.map(tight);
  if (second)
    return { ...joinLabels([first, second], `\\mathbin{${name.tex}}`, ` ${name.text} `), isLoose: true };
  return { ...joinLabels(SIGN_AFTER.test(operation) ? [first, name] : [name, first], ""), isLoose: true };
}

export const translated = (operand: Expression, { operation, position, others }: NamedTranslation) =>
  applied(operation, others.map(({ element }) => operandOf(element)).toSpliced(position, 0, operand));

/** x ↦ x ∨ b, with a variable that is not among the fixed arguments. */
export function translationLabel(translation: NamedTranslation): Label {
  const taken = [translation.operation, ...translation.others.map(({ text }) => text)].join();
  const letter = [..."xtuvwyz"].find((candidate) => !taken.includes(candidate)) ?? "x";
  const variable = plainLabel(letter);
  return joinLabels([variable, translated(variable, translation)], "\\mapsto ", " ↦ ");
}
