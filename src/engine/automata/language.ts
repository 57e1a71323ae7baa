// What an automaton's language does to its transition monoid, and the words that tell states or words apart.

import { range } from "../arrays.ts";
import { canonicalPartition, type Partition } from "../congruences/partition.ts";
import type { Word } from "../presentations/presentation.ts";
import { hClasses } from "../semigroups/green.ts";
import { type CayleyGraphs, emptyWordOf, type Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { type Automaton, futuresOf, minimised, stateAfter } from "./automaton.ts";
import { transitionMonoid } from "./transition-monoid.ts";

export const accepts = (automaton: Automaton, word: Word, state = automaton.initial): boolean =>
  automaton.accepting.includes(stateAfter(automaton, state, word));

/** The least word that leads to each state that can be reached, with the shorter words first. */
export function leastWords({ targets, initial }: Automaton): Map<number, Word> {
  const words = new Map<number, Word>([[initial, []]]);
  for (const [state, word] of words)
    for (const [letter, target] of targets[state].entries())
      if (!words.has(target)) words.set(target, [...word, letter]);
  return words;
}

/** Relates the elements whose words lead from `start` to the same place. */
function partitionByReading(
  monoid: CayleyGraphs,
  start: number,
  read: (place: number, letter: number) => number,
): Partition {
  const letterCount = monoid.generators.length;
  const places = new Int32Array(monoid.size).fill(-1);
  const queue = [emptyWordOf(monoid)];
  places[queue[0]] = start;
  for (const x of queue) {
    for (let letter = 0; letter < letterCount; letter++) {
      const next = monoid.right[x * letterCount + letter];
      if (places[next] >= 0) continue;
      places[next] = read(places[x], letter);
      queue.push(next);
    }
  }
  return canonicalPartition(places);
}

/** The Myhill-Nerode right congruence, which relates two words when the same endings make them accepted. */
export function nerodeCongruence(automaton: Automaton, monoid: CayleyGraphs): Partition {
  const { initial, targets } = minimised(automaton);
  return partitionByReading(monoid, initial, (state, letter) => targets[state][letter]);
}

/** The transition monoid of the minimal automaton. `monoid` is that of the automaton itself. */
export function syntacticMonoid(automaton: Automaton, monoid: Semigroup): Semigroup {
  const minimal = minimised(automaton);
  return minimal.targets.length === automaton.targets.length ? monoid : transitionMonoid(minimal);
}

/** The kernel of the homomorphism from the transition monoid onto the syntactic monoid. */
export function syntacticCongruence(monoid: CayleyGraphs, syntactic: CayleyGraphs): Partition {
  const { right, generators } = syntactic;
  return partitionByReading(
    monoid,
    emptyWordOf(syntactic),
    (x, letter) => right[x * generators.length + letter],
  );
}

/** An element whose powers form a group of `order` elements, at least two. There is none just when it is aperiodic. */
export function periodicElement(semigroup: CayleyGraphs): { element: number; order: number } | undefined {
  const { size, product } = semigroup;
  const { lookup, classCount } = hClasses(semigroup);
  if (classCount === size) return undefined;
  const element = range(size).find((x) => product(x, x) !== x && lookup[product(x, x)] === lookup[x]);
  if (element === undefined) return undefined;
  let order = 1;
  for (let power = product(element, element); power !== element; power = product(power, element)) order++;
  return { element, order };
}

export interface Context {
  readonly before: Word;
  readonly after: Word;
}

interface Trail {
  readonly states: readonly number[];
  readonly before: Word;
  readonly last?: { readonly trail: Trail; readonly letter: number };
}

/** A breadth-first search of pairs of states. Each of `starts` joins it at the length of its word `before`. */
function shortestFrom(
  automaton: Automaton,
  starts: readonly Trail[],
  mayAppend: boolean,
): Context | undefined {
  const { letters, targets } = automaton;
  const [futures, finals, seen] = [futuresOf(automaton), new Set(automaton.accepting), new Set<number>()];
  const isNew = ({ states: [p, q] }: Trail) => {
    const key = futures[p] * targets.length + futures[q];
    return futures[p] !== futures[q] && !seen.has(key) && Boolean(seen.add(key));
  };
  const longest = Math.max(...starts.map(({ before }) => before.length));
  let level: Trail[] = [];
  for (let length = 0; length <= longest || level.length > 0; length++) {
    level = [...level, ...starts.filter(({ before }) => before.length === length)].filter(isNew);
    const found = level.find(({ states: [p, q] }) => finals.has(p) !== finals.has(q));
    if (found) {
      const after = [];
      for (let { last } = found; last; last = last.trail.last) after.push(last.letter);
      return { before: found.before, after: after.reverse() };
    }
    level = (mayAppend ? level : []).flatMap((trail) =>
      letters.map((_, letter) => ({
        states: trail.states.map((state) => targets[state][letter]),
        before: trail.before,
        last: { trail, letter },
      })),
    );
  }
  return undefined;
}

/** A shortest word that is accepted from just one of two states. */
export function separatingWord(automaton: Automaton, states: readonly number[]): Word | undefined {
  return shortestFrom(automaton, [{ states, before: [] }], true)?.after;
}

/** A shortest context on `side` in which just one of two words is accepted. */
export function separatingContext(
  automaton: Automaton,
  side: Side,
  words: readonly Word[],
): Context | undefined {
  const reached = [...leastWords(automaton)].slice(0, side === "right" ? 1 : undefined);
  const starts = reached.map(([state, before]) => ({
    states: words.map((word) => stateAfter(automaton, state, word)),
    before,
  }));
  return shortestFrom(automaton, starts, side !== "left");
}
