// What is said of an automaton's language: its two congruences, and whether it is star-free.

import { joinLabels } from "../../diagram/labels/compose.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { type Sentence, say } from "../../diagram/sentence.ts";
import type { Automaton } from "../../engine/automata/automaton.ts";
import {
  nerodeCongruence,
  periodicElement,
  syntacticCongruence,
  syntacticMonoid,
} from "../../engine/automata/language.ts";
import { cached } from "../../engine/cached.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { type Partition, representatives } from "../../engine/congruences/partition.ts";
import { Congruence, lazySemigroup } from "../../engine/model/congruence.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import { build } from "../../engine/semigroups/build.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { type Semigroup, wordOf } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import { inline } from "../congruences/labels.ts";

/** A longer word is written with powers. */
const MAX_SPELT_OUT = 8;

export interface Language {
  /** Of the Myhill-Nerode right congruence, and of the two-sided syntactic congruence. */
  readonly nerodeKey: string;
  readonly syntacticKey: string;
  /** What follows "The syntactic monoid": whether it is aperiodic, and so whether the language is star-free. */
  readonly verdict: Sentence;
}

/** A word as it is read, letter by letter: bb. */
export function wordLabel({ letters }: Pick<Automaton, "letters">, word: Word): Label {
  if (word.length === 0 || word.length > MAX_SPELT_OUT) return inline({ kind: "word", letters, word });
  return joinLabels(
    word.map((letter) => textLabel(letters[letter])),
    "",
  );
}

export function isAccepted(monoid: Semigroup, x: number): boolean {
  const element = monoid.element(x);
  return element.kind === "word" && element.isAccepted === true;
}

/** Whether no class has both an accepted word and one that is not. */
export function respectsLanguage(partition: Partition & Pick<ListedCongruence, "semigroup">): boolean {
  const { semigroup, lookup } = partition;
  const first = representatives(partition);
  return lookup.every(
    (label, x) => x === first[label] || isAccepted(semigroup, x) === isAccepted(semigroup, first[label]),
  );
}

function verdictOn(automaton: Automaton, syntactic: Semigroup): Sentence {
  const periodic = periodicElement(syntactic);
  if (!periodic)
    return say`is aperiodic, so the language is ${{ kind: "strong", parts: ["star-free"] }}: it can be written with complements and no star.`;
  const word = wordLabel(automaton, wordOf(syntactic, periodic.element));
  return say`is not aperiodic, since the powers of ${word} form a group of order ${String(periodic.order)}. So the language is ${{ kind: "strong", parts: ["not star-free"] }}.`;
}

/** Undefined unless the recipe is an automaton's. */
export const languageOf = cached((recipe: Recipe): Language | undefined => {
  if (recipe.kind !== "automaton") return undefined;
  const [{ automaton }, monoid] = [recipe, build(recipe)];
  const syntactic = syntacticMonoid(automaton, monoid);
  const keyOf = (side: Side, partition: Partition) =>
    Congruence.ofPartition(lazySemigroup(recipe), side, partition).key();
  return {
    nerodeKey: keyOf("right", nerodeCongruence(automaton, monoid)),
    syntacticKey: keyOf("two-sided", syntacticCongruence(monoid, syntactic)),
    verdict: verdictOn(automaton, syntactic),
  };
});
