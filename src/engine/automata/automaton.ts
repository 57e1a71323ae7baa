import { range } from "../arrays.ts";
import { canonicalPartition, refinedUnder } from "../congruences/partition.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_DEGREE } from "../limits.ts";
import type { Word } from "../presentations/presentation.ts";

/** A complete deterministic automaton. States count from 0. */
export interface Automaton {
  readonly letters: readonly string[];
  /** `targets[state][letter]`. */
  readonly targets: readonly (readonly number[])[];
  readonly initial: number;
  readonly accepting: readonly number[];
}

export const EMPTY_MOVE = -1;
export const ANY_LETTER = -2;

/** An automaton that may have any number of arrows for a letter, and moves that read nothing. */
export interface Nondeterministic {
  readonly letters: readonly string[];
  /** For each state, its arrows. A label is a letter, `EMPTY_MOVE` or `ANY_LETTER`. */
  readonly arrows: readonly (readonly (readonly [label: number, target: number])[])[];
  readonly initial: readonly number[];
  readonly accepting: readonly number[];
}

export const MAX_ALPHABET = 64;
/** Sets of states that the subset construction meets, and the arrows that it follows. */
const MAX_SUBSETS = 4000;
const MAX_SUBSET_STEPS = 10_000_000;

export function tooManyStates(limit: number): LimitError {
  return new LimitError(
    `The automaton would have more than ${grouped(limit)} states, which is the limit. Try a shorter expression, or one with fewer repeats.`,
  );
}

/** The subset construction, on the sets that can be reached. */
export function determinised({ letters, arrows, initial, accepting }: Nondeterministic): Automaton {
  const subsets: number[][] = [];
  const numbers = new Map<string, number>();
  let steps = 0;
  const stateOf = (seeds: readonly number[]) => {
    const closure = new Set(seeds);
    for (const state of closure) {
      steps += 1 + arrows[state].length;
      for (const [label, target] of arrows[state]) if (label === EMPTY_MOVE) closure.add(target);
    }
    if (steps > MAX_SUBSET_STEPS) {
      throw new LimitError(
        "Making this automaton deterministic would take more steps than the limit allows. Try a shorter expression.",
      );
    }
    const subset = [...closure].sort((x, y) => x - y);
    const key = subset.join();
    const number = numbers.get(key) ?? subsets.push(subset) - 1;
    if (number >= MAX_SUBSETS) throw tooManyStates(MAX_SUBSETS);
    numbers.set(key, number);
    return number;
  };
  stateOf(initial);
  const targets: number[][] = [];
  for (const subset of subsets) {
    const moves = subset.flatMap((state) => arrows[state]);
    steps += moves.length * letters.length;
    const after = (letter: number) =>
      moves.filter(([label]) => label === letter || label === ANY_LETTER).map(([, target]) => target);
    targets.push(letters.map((_, letter) => stateOf(after(letter))));
  }
  const finals = new Set(accepting);
  const isAccepting = (state: number) => subsets[state].some((member) => finals.has(member));
  return { letters, targets, initial: 0, accepting: range(subsets.length).filter(isAccepting) };
}

/** Numbers the states so that two share a number just when they accept the same words. */
export function futuresOf({ targets, accepting }: Automaton): number[] {
  const finals = new Set(accepting);
  const start = canonicalPartition(targets.map((_, state) => Number(finals.has(state) !== finals.has(0))));
  const { lookup, classCount } = refinedUnder([Int32Array.from(targets.flat())], start, MAX_DEGREE);
  if (classCount > MAX_DEGREE) throw tooManyStates(MAX_DEGREE);
  return [...lookup];
}

/** The least automaton of the same language, with its states in the order of their least words. */
export function minimised(automaton: Automaton): Automaton {
  const { letters, targets, initial } = automaton;
  const futures = futuresOf(automaton);
  const states = [initial];
  const numbers = { [futures[initial]]: 0 };
  const numberOf = (target: number) => (numbers[futures[target]] ??= states.push(target) - 1);
  const rows: number[][] = [];
  for (const state of states) rows.push(targets[state].map(numberOf));
  const finals = new Set(automaton.accepting);
  return {
    letters,
    targets: rows,
    initial: 0,
    accepting: range(states.length).filter((k) => finals.has(states[k])),
  };
}

export const stateAfter = ({ targets }: Automaton, state: number, word: Word): number =>
  word.reduce((from, letter) => targets[from][letter], state);
