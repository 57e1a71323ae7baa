import { numberIn } from "../../engine/arrays.ts";
import {
  type Automaton,
  determinised,
  EMPTY_MOVE,
  minimised,
  type Nondeterministic,
  tooManyStates,
} from "../../engine/automata/automaton.ts";
import { InputError } from "../../engine/errors.ts";
import { MAX_DEGREE } from "../../engine/limits.ts";
import { checkAlphabet, isSymbol, readExpression } from "./expression.ts";
import { automatonKeyword, isOneOf } from "./keywords.ts";
import { blanked, expected, fail, split, type Token, tokenize } from "./tokens.ts";

const TOKEN = /[\p{L}\p{N}_']{1,64}|-{0,2}>|-{1,2}/u;
const PUNCTUATION = /^(?:-*>?|[→,:={}()<])$/;

/** Whether a text gives an automaton by its arrows, and is not a regular expression. */
export function hasArrows(text: string): boolean {
  return /(?:^|;)[^\S\n]*(?:start|initial|accept(?:ing|s)?|final)\b|->|→/im.test(text);
}

/** The language's minimal automaton for a regular expression, and otherwise the automaton that is written. */
export const readAutomaton = (text: string): Automaton => readWithStates(text).automaton;

export interface WrittenAutomaton {
  readonly automaton: Automaton;
  /** The names of its states, if those that are written are kept. */
  readonly states?: string[];
  /** The arrows as they are written, unless the text is an expression. */
  readonly written?: Nondeterministic & { readonly names: readonly string[] };
}

export function readWithStates(text: string): WrittenAutomaton {
  const lines = split(tokenize(text, TOKEN), "\n", ";")
    .map((line) =>
      line.filter(({ text }, k) => !PUNCTUATION.test(text) && !(text === "δ" && line[k + 1]?.text === "(")),
    )
    .filter((line) => line.length > 0);
  const listed = (heading: ReturnType<typeof automatonKeyword>) =>
    lines
      .filter(([first]) => automatonKeyword(first.text) === heading)
      .flatMap((line) => line.slice(1).filter(({ text }) => !isOneOf(text, ["state", "states"])));
  const given = listed("alphabet").map(letterOf);
  if (!hasArrows(text)) {
    const expression = text.replace(/^[^\S\n]*(?:alphabet|letters)\b[^;\n]*;?/gim, blanked);
    return { automaton: minimised(determinised(readExpression(expression, given))) };
  }

  const numbers = new Map<string, number>();
  const stateOf = (token: Token) => {
    if (!/^[\p{L}\p{N}_]/u.test(token.text)) expected(token, "the name of a state");
    const number = numberIn(numbers, token.text);
    if (number >= MAX_DEGREE) throw tooManyStates(MAX_DEGREE);
    return number;
  };
  listed("states").forEach(stateOf);
  const moves = lines
    .filter(([first]) => !automatonKeyword(first.text))
    .flatMap((line) => {
      if (line.length < 3)
        fail(
          line[0],
          'this is not a line of an automaton as the explorer reads one. Write "start 1" for the start state, "accept 2" for an accepting state, and "1 a 2" for an arrow from 1 to 2',
        );
      const [from, to] = [stateOf(line[0]), stateOf(line[line.length - 1])];
      return line
        .slice(1, -1)
        .map((token) => ({ from, to, letter: /^[εϵλ]$/.test(token.text) ? undefined : letterOf(token) }));
    });
  const known = (token: Token) => numbers.get(token.text) ?? expected(token, "a state that has an arrow");
  const [initial, accepting] = (["initial", "accepting"] as const).map((heading) => [
    ...new Set(listed(heading).map(known)),
  ]);
  if (initial.length === 0)
    throw new InputError('The automaton has no start state. Add a line such as "start 1".');
  const letters = [...new Set([...given, ...moves.flatMap(({ letter }) => letter ?? []).sort()])];
  checkAlphabet(letters);
  const arrows = Array.from(numbers, (): [number, number][] => []);
  for (const { from, to, letter } of moves)
    arrows[from].push([letter === undefined ? EMPTY_MOVE : letters.indexOf(letter), to]);
  const automaton = completed({ letters, arrows, initial, accepting });
  const isKept = arrows.every((moves, from) =>
    moves.every(([letter, to]) => automaton.targets[from]?.[letter] === to),
  );
  const names = [...numbers.keys()];
  const written = { letters, arrows, initial, accepting, names };
  return { automaton, states: isKept && initial.length === 1 ? names : undefined, written };
}

function letterOf(token: Token): string {
  return isSymbol(token.text) ? token.text : expected(token, "a single letter or digit");
}

/** A deterministic automaton keeps its states, with one more for any missing arrows. Any other is made deterministic. */
export function completed(automaton: Nondeterministic): Automaton {
  const { letters, arrows, initial, accepting } = automaton;
  const sink = arrows.length;
  const targets = arrows.map(() => letters.map(() => sink));
  for (const [state, moves] of arrows.entries()) {
    for (const [letter, target] of moves) {
      if (letter < 0 || ![sink, target].includes(targets[state][letter]))
        return fitting(determinised(automaton));
      targets[state][letter] = target;
    }
  }
  if (initial.length !== 1) return fitting(determinised(automaton));
  if (targets.some((row) => row.includes(sink))) targets.push(letters.map(() => sink));
  return fitting({ letters, targets, initial: initial[0], accepting });
}

function fitting(automaton: Automaton): Automaton {
  if (automaton.targets.length > MAX_DEGREE) throw tooManyStates(MAX_DEGREE);
  return automaton;
}

export function writeAutomaton({ letters, targets, initial, accepting }: Automaton): string {
  const names = (states: Iterable<number>) => Array.from(states, (state) => state + 1).join(" ");
  return [
    `alphabet ${letters.join(" ")}`,
    `states ${names(targets.keys())}`,
    `start ${initial + 1}`,
    `accept ${names(accepting)}`,
    ...targets.map((row, state) =>
      row.map((target, letter) => `${state + 1} ${letters[letter]} ${target + 1}`).join("; "),
    ),
  ].join("\n");
}
