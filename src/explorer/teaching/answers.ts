// What the tools say, on screen and on paper alike.

import { underlined, wrapLabel } from "../../diagram/labels/compose.ts";
import type { Label } from "../../diagram/scene.ts";
import { type Inline, type Sentence, say, sayList } from "../../diagram/sentence.ts";
import { counted, grouped } from "../../engine/errors.ts";
import type { Side } from "../../engine/side.ts";
import type { CongruenceName } from "../congruences/names.ts";
import type { Member } from "../semigroup/subject.ts";
import type { Comparison } from "./compare.ts";
import { type Expression, operandOf, translated, translationLabel } from "./expressions.ts";
import { type FormulaTerm, formula, pairFormula, productTerms } from "./formulas.ts";
import type { Verdict } from "./guess.ts";
import type { Quotient } from "./quotient.ts";
import type { Failure, NamedTranslation, Translated } from "./translation.ts";
import type { Watched } from "./watch.ts";
import type { Answer, Step } from "./why.ts";

const MAX_STEPS_SHOWN = 60;

/** Characters of a composite of translations that is written as one formula, and translations that are listed if it is longer. */
const MAX_COMPOSITE_LENGTH = 26;
const MAX_TRANSLATIONS_SHOWN = 20;

export const strong = (words: Sentence | string): Inline => ({ kind: "strong", parts: say`${words}` });

const classes = (count: number) => counted(count, "class");

export const generatedBy = (pairCount: number): Sentence =>
  pairCount === 0
    ? say`This congruence relates each element only to itself.`
    : say`This is the least congruence that relates ${pairCount === 1 ? "this pair" : "these pairs"}:`;

/** x = (u ∨ b) ∧ c ~ (v ∨ b) ∧ c = y, with the pair (u, v) underlined. A pair that is only forced is named first. */
function translatedStep(
  { from, to, pair }: Step,
  translations: readonly NamedTranslation[],
  isForced: boolean,
): Sentence {
  const shown = translations.slice(0, MAX_TRANSLATIONS_SHOWN);
  const [first, second] = pair.map(({ element }) => {
    const operand = operandOf(element);
    const stressed = { ...operand, ...underlined(operand) };
    return shown.reduce<Expression>(translated, stressed);
  });
  if (translations.length === 1 || first.text.length <= MAX_COMPOSITE_LENGTH)
    return isForced
      ? say`${pairFormula([from, to])} because ${formula(from, "=", first)} and ${formula(to, "=", second)}`
      : [formula(from, "=", first), formula("\\sim", second, "=", to)];
  const rest =
    translations.length > shown.length ? [`${grouped(translations.length - shown.length)} more`] : [];
  return say`${pairFormula([from, to])} comes from ${pairFormula(pair)} by applying in turn ${sayList([...shown.map(translationLabel), ...rest])}.`;
}

/** x = s·u·t ~ s·v·t = y, with the pair (u, v) underlined. */
function stepSentence(step: Step, isForced: boolean): Sentence {
  const { from, to, before, after, pair, translations, isRelation } = step;
  if (translations?.length) return translatedStep(step, translations, isForced);
  const sign = isRelation ? "=" : "\\sim";
  if (!before && !after)
    return say`${pairFormula(pair, sign)} is a ${isRelation ? "defining relation" : "generating pair"}.`;
  const [first, second] = pair.map((member) =>
    productTerms([before, { ...member, isStressed: true }, after]),
  );
  return [formula(from, "=", ...first), formula(sign, ...second, "=", to)];
}

/** The answer of Why?, the steps that prove it, and what is said after them. */
export function whySentences(answer: Answer): { lead: Sentence; steps: Sentence[]; remarks: Sentence[] } {
  const all = answer.kind === "related" ? (answer.chain ?? []) : answer.forced;
  const steps = all.slice(0, MAX_STEPS_SHOWN).map((step) => stepSentence(step, answer.kind === "apart"));
  const rest =
    all.length > steps.length ? [say`The proof has ${counted(all.length - steps.length, "more step")}.`] : [];
  if (answer.kind === "apart") {
    const forces = all.length > 0 ? say` Adding ${pairFormula(answer.question)} would force:` : [];
    return {
      lead: say`${strong("No, they are not related.")} They lie in different classes.${forces}`,
      steps,
      remarks: rest,
    };
  }
  const how = !answer.chain
    ? "The chain of steps that proves it is too long to find."
    : all.length === 0
      ? "They are the same element."
      : `${all.length === 1 ? "One step proves" : `These ${all.length} steps prove`} it:`;
  const keeping = all.some(({ translations }) => translations?.length)
    ? "A translation is an operation with all its arguments fixed but one. Applying the same translations to both keeps them related."
    : all.some(({ before, after }) => before || after) &&
      "Multiplying both by the same elements keeps them related.";
  return {
    lead: say`${strong("Yes, they are related.")} ${how}`,
    steps,
    remarks: keeping
      ? [...rest, say`The underlined elements of a step are a generating pair. ${keeping}`]
      : rest,
  };
}

export function mergeSentence({ merge }: Watched): Sentence {
  if (!merge) return say`Every element starts in a class of its own.`;
  const { pair, size, source } = merge;
  const origin = !source
    ? say`Start from the generating pair`
    : source.translation
      ? say`Apply the translation ${translationLabel(source.translation)} to ${pairFormula(source.pair)} to get`
      : say`Multiply ${pairFormula(source.pair)} on the ${source.side} by ${formula(source.multiplier)} to get`;
  return say`${origin} ${pairFormula(pair)}. Their two classes merge into one class of ${counted(size, "element")}.`;
}

export function progressSentence({ step, stepCount, classCount }: Watched): Sentence {
  const place = strong(`Step ${grouped(step)} of ${grouped(stepCount)}:`);
  return say`${place} there ${classCount === 1 ? "is" : "are"} ${classes(classCount)}.`;
}

export const closedSentence = ({ isOfAlgebra }: Watched): Sentence =>
  isOfAlgebra
    ? say`Every translation now takes related elements to related elements, so this partition is a congruence.`
    : say`Multiplying related elements now gives only related elements, so this partition is a congruence.`;

/** The reasons why a partition is not a congruence of that side. The first is the one to show. */
export const failuresOf = ({ failures }: Verdict, side: Side): Failure[] =>
  failures.filter((failure) => failure.translation || side === "two-sided" || side === failure.side);

/** The two products or values, each as its arguments in order. */
export const argumentsOf = (source: Translated): Member[][] =>
  source.pair.map((member) =>
    source.translation
      ? source.translation.others.toSpliced(source.translation.position, 0, member)
      : [source.multiplier].toSpliced(source.side === "left" ? 1 : 0, 0, member),
  );

/** Letters stand side by side, as on paper. Anything else needs a dot between. */
function factorTerms(factors: readonly Member[]): FormulaTerm[] {
  const word = factors.map(({ text }) => text).join("");
  const areLetters = factors.every(({ element }) => element.kind === "name") && /^[a-z]{2}$/i.test(word);
  return areLetters ? [{ tex: word, text: word }] : productTerms(factors);
}

/** "e ~ a, but be is not related to ba", and "be = b and ba = c are in different classes." */
export function failureSentences(failure: Failure): [reason: Sentence, products: Sentence] {
  const { pair, translation } = failure;
  const [first, second] = translation
    ? pair.map(({ element }) => [translated(operandOf(element), translation)])
    : argumentsOf(failure).map(factorTerms);
  const [x, y] = failure.products;
  return [
    say`${pairFormula(pair)}, but ${formula(...first)} is not related to ${formula(...second)}`,
    say`${formula(...first, "=", x)} and ${formula(...second, "=", y)} are in different classes.`,
  ];
}

export function rulingSentences(verdict: Verdict, side: Side): Sentence[] {
  const [failure] = failuresOf(verdict, side);
  const noun = side === "two-sided" || !verdict.hasSides ? "congruence" : `${side} congruence`;
  if (!failure) return [say`${strong(`This is a ${noun}`)}, with ${classes(verdict.classCount)}.`];
  const [reason, products] = failureSentences(failure);
  return [say`${strong(`This is not a ${noun}:`)} ${reason}.`, products];
}

export type NameOf = (key: string) => CongruenceName | undefined;

const STAND_INS = [
  { tex: "\\alpha", text: "α" },
  { tex: "\\beta", text: "β" },
];

/** How the congruences lie to each other, and then the pairs that show it. */
export function comparisonSentences({ members, witnesses }: Comparison, nameOf: NameOf): Sentence[] {
  if (members.length !== 2) return [say`${String(members.length)} congruences are selected.`];
  // The commas of a partition would run into those of the sentence.
  const names = members.map(({ key }, index) => {
    const name = nameOf(key);
    return name?.isCompound ? wrapLabel(name, "(", ")") : (name ?? STAND_INS[index]);
  });
  const [first, second] = witnesses;
  const [lower, upper] = first ? names.toReversed() : names;
  return [
    first && second
      ? say`${strong("Neither")} of ${names[0]} and ${names[1]} contains the other.`
      : say`${lower} ${strong(first || second ? "is contained in" : "equals")} ${upper}.`,
    ...witnesses.flatMap((pair, own) =>
      pair ? [say`${pairFormula(pair)} holds in ${names[own]}, but not in ${names[1 - own]}.`] : [],
    ),
  ];
}

export const quotientSymbol = (quotient: Quotient | undefined): Label =>
  quotient?.isAlgebra
    ? { tex: "A/\\theta", text: "A/θ" }
    : { tex: `${quotient?.letter ?? "S"}/\\rho`, text: `${quotient?.letter ?? "S"}/ρ` };

/** What follows "The quotient". */
export const quotientSentence = (quotient: Quotient | undefined, classCount: number): Sentence =>
  quotient
    ? say`${quotientSymbol(quotient)} is ${strong(quotient.phrase)}.`
    : say`${quotientSymbol(quotient)} has ${counted(classCount, "element")}.`;

export const actionSentence = (side: Side): Sentence =>
  say`The classes of a ${side} congruence cannot always be multiplied, but the semigroup acts on them from the ${side}.`;
