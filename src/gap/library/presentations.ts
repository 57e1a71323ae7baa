import { range } from "../../engine/arrays.ts";
import { checkNotEmpty, grouped, InputError, LimitError } from "../../engine/errors.ts";
import { spellingOf } from "../../engine/model/spelling.ts";
import {
  freelyReduced,
  groupParts,
  groupPresentation,
  inverseWord,
} from "../../engine/presentations/groups.ts";
import type { Presentation } from "../../engine/presentations/presentation.ts";
import { readWord } from "../../notation/text/presentation.ts";
import { MAX_LETTERS } from "../limits.ts";
import { divisors } from "../values/congruence-class.ts";
import { namedGenerators } from "../values/generators.ts";
import { asString, fromOne, listOf } from "../values/lists.ts";
import { asInteger, isInteger } from "../values/numbers.ts";
import { asSemigroup, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { expecting, mismatch, type Value } from "../values/value.ts";
import { WordValue } from "../values/word.ts";
import { define, filter, type Host, procedure, type Topic } from "./define.ts";

const asWord = expecting(WordValue, "a word");

function lettersOf(operands: readonly Value[], monoid: boolean, stem = monoid ? "m" : "s"): string[] {
  const [first, prefix] = operands;
  const names = operands.length === 1 && Array.isArray(first) ? first : operands;
  const count = isInteger(first) ? first : names.length;
  if (count > MAX_LETTERS)
    throw new LimitError(`There are more than ${grouped(MAX_LETTERS)} generators, the limit.`);
  if (count < 1 && !monoid) throw new InputError("Expected at least one generator, found none.");
  if (!isInteger(first)) return listOf([...names]).map(asString);
  return range(asInteger(first, 0)).map((k) => `${prefix === undefined ? stem : asString(prefix)}${k + 1}`);
}

function assignGenerators(semigroup: SemigroupValue, host: Host): SemigroupValue {
  const presentation = presentationIn(semigroup);
  for (const [k, letter] of (groupParts(presentation)?.generators ?? presentation.letters).entries())
    host.assign(letter, namedGenerators(semigroup)[k]);
  return semigroup;
}

function presentationIn(value: Value): Presentation {
  const { recipe } = asSemigroup(value);
  return recipe.kind === "presentation"
    ? recipe.presentation
    : mismatch("a free or finitely presented semigroup", value);
}

export const wordIn = (semigroup: SemigroupValue, word: readonly number[]) =>
  semigroup.wrap(spellingOf(semigroup).elementOf(word));

function functionsFor(noun: "Semigroup" | "Monoid") {
  const monoid = noun === "Monoid";
  const name = noun.toLowerCase();
  const free = (operands: readonly Value[]) =>
    semigroupOf({
      kind: "presentation",
      presentation: { letters: lettersOf(operands, monoid), monoid, relations: [] },
    });
  const isPresented = (x: Value): x is SemigroupValue =>
    x instanceof SemigroupValue &&
    x.recipe.kind === "presentation" &&
    x.recipe.presentation.monoid === monoid;
  return [
    define(
      `Free${noun}(name, ...)`,
      `The free ${name} on generators with these names. You may also give a list of names, or a number of generators and a prefix for their names.`,
      free,
    ),
    define(
      `Free${noun}AndAssignGeneratorVars(name, ...)`,
      `The free ${name}, with each generator assigned to its name.`,
      (operands, host) => assignGenerators(free(operands), host),
    ),
    define(`Free${noun}OfFp${noun}(S)`, `The free ${name} of which S is a quotient.`, ([S]) =>
      freeCoverOf(S),
    ),
    define(
      `FreeGeneratorsOfFp${noun}(S)`,
      `The generators of the free ${name} of which S is a quotient.`,
      ([S]) => [...namedGenerators(freeCoverOf(S))],
    ),
    define(
      `ElementOfFp${noun}(S, word)`,
      "The element that a word in the free generators represents.",
      ([S, word]) => wordIn(asSemigroup(S), asWord(freeCoverOf(S).member(word)).word),
    ),
    define(`RelationsOfFp${noun}(S)`, "The defining relations, as pairs of free words.", ([S]) =>
      presentationIn(S).relations.map((relation) => relation.map((word) => wordIn(freeCoverOf(S), word))),
    ),
    filter(
      `IsFp${noun}`,
      `a quotient of a free ${name}`,
      (x) => isPresented(x) && (presentationIn(x).relations.length > 0 || divisors.has(x)),
    ),
    filter(
      `IsFree${noun}`,
      `a ${name} given by a presentation with no relations`,
      (x) => isPresented(x) && presentationIn(x).relations.length === 0,
    ),
  ];
}

function freeCoverOf(value: Value): SemigroupValue {
  const semigroup = asSemigroup(value);
  const presentation = presentationIn(semigroup);
  const group = groupParts(presentation);
  if ((group ?? presentation).relations.length === 0) return semigroup;
  semigroup.freeCover ??= semigroupOf({
    kind: "presentation",
    presentation: group ? groupPresentation(group.generators, []) : { ...presentation, relations: [] },
  });
  return semigroup.freeCover;
}

function relatorsOf(G: Value): Value {
  const { generators, relations } = groupParts(presentationIn(G)) ?? mismatch("a presented group", G);
  const rank = generators.length;
  return relations.map(([u, v]) =>
    wordIn(freeCoverOf(G), freelyReduced([...u, ...inverseWord(v, rank)], rank)),
  );
}

function parseRelations([generators, text]: Value[]): Value {
  const words = listOf(generators)
    .map(asWord)
    .filter(({ word }) => word.length > 0);
  checkNotEmpty(words, "generator");
  const letters = words.map((word) => word.view());
  const spell = (side: string) => {
    const factors = readWord(letters, side).flatMap((letter) => words[letter].word);
    if (factors.length === 0) return words[0].power(0n);
    return wordIn(asSemigroup(words[0].home()), factors);
  };
  return asString(text)
    .split(",")
    .filter((equation) => equation.trim() !== "")
    .flatMap((equation) => {
      const sides = equation.split("=").map(spell);
      if (sides.length < 2)
        throw new InputError(`Expected an equation, found ${JSON.stringify(equation.trim().slice(0, 60))}.`);
      return sides.slice(0, -1).map((side, k) => [side, sides[k + 1]]);
    });
}

export const PRESENTATIONS: Topic = {
  title: "Presentations",
  functions: [
    ...functionsFor("Semigroup"),
    ...functionsFor("Monoid"),
    define(
      "FreeGroup(name, ...)",
      "The free group. Write F / relators for a presented group. It is stored as a monoid, with the inverses as extra generators.",
      (operands) =>
        semigroupOf({
          kind: "presentation",
          presentation: groupPresentation(lettersOf(operands, false, "f"), []),
        }),
    ),
    define("FreeGroupOfFpGroup(G)", "The free group of which G is a quotient.", ([G]) => freeCoverOf(G)),
    define("RelatorsOfFpGroup(G)", "The defining relators, as free words.", ([G]) => relatorsOf(G)),
    procedure(
      "AssignGeneratorVariables(S)",
      "Assigns each generator of a presentation to its name.",
      ([S], host) => assignGenerators(asSemigroup(S), host),
    ),
    define(
      "ParseRelations(generators, text)",
      'The pairs of words in a string such as "a^2 = a, (ab)^2 = b = ba".',
      parseRelations,
    ),
    define(
      "UnderlyingElement(x)",
      "A word in the free generators that represents an element of a presented semigroup.",
      ([x]) => wordIn(freeCoverOf(asWord(x).home()), asWord(x).word),
    ),
    define(
      "LetterRepAssocWord(word)",
      "A word as a list of numbers, with k for the kth generator.",
      ([word]) => fromOne(asWord(word).word),
    ),
  ],
};
