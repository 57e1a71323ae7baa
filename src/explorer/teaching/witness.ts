// Why two states of an automaton, or two words, stay apart: a shortest word that tells them apart.

import { type Sentence, say } from "../../diagram/sentence.ts";
import type { Automaton } from "../../engine/automata/automaton.ts";
import {
  accepts,
  type Context,
  leastWords,
  separatingContext,
  separatingWord,
} from "../../engine/automata/language.ts";
import { attempt, InputError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import { wordOf } from "../../engine/semigroups/semigroup.ts";
import { readWord } from "../../notation/text/presentation.ts";
import { firstNames, shown } from "../../notation/text/tokens.ts";
import { stateLabel, typedAutomaton } from "../classes/automaton.ts";
import type { Setting } from "../congruences/setting.ts";
import type { TextPair } from "../semigroup/subject.ts";
import { strong } from "./answers.ts";
import { respectsLanguage, wordLabel } from "./language.ts";

/** "Append b: ab is accepted, and bb is not." */
function witness(automaton: Automaton, words: readonly Word[], { before, after }: Context): Sentence {
  const label = (word: Word) => wordLabel(automaton, word);
  const whole = words.map((word) => [...before, ...word, ...after]);
  const [accepted, rejected] = (accepts(automaton, whole[0]) ? whole : whole.toReversed()).map(label);
  const outcome = say`${accepted} is accepted, and ${rejected} is not.`;
  if (before.length === 0)
    return after.length === 0 ? say`The word ${outcome}` : say`Append ${label(after)}: ${outcome}`;
  return say`Put ${label(before)} in front${after.length > 0 ? say` and append ${label(after)}` : ""}: ${outcome}`;
}

const STATE = /^\s*state\s+/i;

/** The answer to a question about two states. Undefined if the question is about words. */
export function whyStates({ subject }: Setting, text: string, question: TextPair): Sentence[] | undefined {
  const { automaton, names } = typedAutomaton(text);
  const asked = question.map((name) => name.replace(STATE, "").trim());
  // 1 is also the empty word, so bare names are taken for states only if they are not both words.
  const areStates =
    question.some((name) => STATE.test(name)) ||
    (asked.every((name) => names?.includes(name)) &&
      asked.some((name) => attempt(() => subject.read(name)).error));
  if (!areStates) return undefined;
  if (!names)
    throw new InputError("States can be compared only in a deterministic automaton. Type two words instead.");
  const stranger = asked.find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new InputError(`Expected one of the states ${firstNames(names)}, but found ${shown(stranger)}.`);
  const [states, [p, q]] = [asked.map((name) => names.indexOf(name)), asked.map(stateLabel)];
  if (states[0] === states[1]) return [say`${strong("A state is always equivalent to itself.")}`];
  const least = leastWords(automaton);
  const [after, words] = [separatingWord(automaton, states), states.map((state) => least.get(state))];
  const unreached = [p, q].flatMap((state, k) =>
    words[k] ? [] : [say`State ${state} cannot be reached, so the minimal automaton leaves it out.`],
  );
  if (!after) {
    const same = say`The same words are accepted from both.`;
    return [
      say`${strong(say`States ${p} and ${q} ${unreached.length > 0 ? "are equivalent" : "merge"}.`)} ${same}`,
      ...unreached,
    ];
  }
  const [first, second] = words;
  const no = strong(say`States ${p} and ${q} stay apart.`);
  if (first && second) {
    const leads = say`The word ${wordLabel(automaton, first)} leads to state ${p}, and ${wordLabel(automaton, second)} leads to state ${q}.`;
    return [say`${no} ${leads} ${witness(automaton, [first, second], { before: [], after })}`];
  }
  const [from, other] = accepts(automaton, after, states[0]) ? [p, q] : [q, p];
  return [
    say`${no} The word ${wordLabel(automaton, after)} is accepted from state ${from}, and not from state ${other}.`,
    ...unreached,
  ];
}

const ALIKE = {
  right: "But no ending tells them apart, so the Myhill-Nerode congruence does relate them.",
  left: "But no beginning tells them apart, so a larger left congruence that respects the language relates them.",
  "two-sided": "But no beginning or ending tells them apart, so the syntactic congruence does relate them.",
};

/**
 * What the language says of two words that a congruence keeps apart. A witness is a reason only if no class
 * mixes accepted words with others, and otherwise nothing is said.
 */
export function whyWordsApart(
  { subject, side }: Setting,
  congruence: Congruence,
  question: TextPair,
): Sentence[] | undefined {
  const { recipe, semigroup } = subject;
  if (recipe.kind !== "automaton" || !semigroup || !respectsLanguage(congruence.onSemigroup()))
    return undefined;
  const { automaton } = recipe;
  // The words are kept as they were typed, though an element is named by its least word.
  const words = question.map(
    (text) =>
      attempt(() => readWord(automaton.letters, text)).value ??
      wordOf(semigroup, semigroup.indexOf(subject.read(text))),
  );
  const context = separatingContext(automaton, side, words);
  const [u, v] = words.map((word) => wordLabel(automaton, word));
  const no = strong(say`The words ${u} and ${v} are not related.`);
  return [say`${no} ${context ? witness(automaton, words, context) : ALIKE[side]}`];
}
