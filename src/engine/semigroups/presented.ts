import { range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { InputError, LimitError } from "../errors.ts";
import { decideCongruence } from "../presentations/decide.ts";
import type { Presentation, Relation } from "../presentations/presentation.ts";
import { leftGraph } from "./enumerate.ts";
import {
  type CayleyGraphs,
  emptyWordOf,
  evaluate,
  namedByWords,
  type Semigroup,
  wordOf,
} from "./semigroup.ts";

/** Whether a presentation defines a finite semigroup. */
export const decidePresentation = cached((presentation: Presentation) =>
  decideCongruence(presentation, "two-sided", []),
);

export function presentedSemigroup(presentation: Presentation): Semigroup {
  const decision = decidePresentation(presentation);
  if (decision.kind === "undecided") throw new LimitError(decision.reason);
  if (decision.kind === "infinite") throw new InputError(`The semigroup is infinite. ${decision.reason}`);
  const { nodeCount, letterCount, targets } = decision.graph;
  // In a semigroup the node of the empty word is no element.
  const shift = presentation.monoid ? 0 : 1;
  const size = nodeCount - shift;
  const right = targets.subarray(shift * letterCount, nodeCount * letterCount).map((node) => node - shift);
  const generators = range(letterCount).map((letter) => targets[letter] - shift);
  const prefix = new Int32Array(size).fill(-1);
  const lastLetter = new Int32Array(size).fill(-1);
  for (let edge = 0, next = 1; next < nodeCount; edge++) {
    if (targets[edge] !== next) continue;
    prefix[next - shift] = edge < letterCount ? -1 : Math.floor(edge / letterCount) - shift;
    lastLetter[next++ - shift] = edge % letterCount;
  }
  const left = leftGraph(generators, right, { prefix, lastLetter });
  const product = (first: number, second: number) => {
    let value = second;
    for (let x = first; x >= 0 && lastLetter[x] >= 0; x = prefix[x])
      value = left[value * letterCount + lastLetter[x]];
    return value;
  };
  return namedByWords({ size, generators, right, left, prefix, lastLetter, product }, presentation.letters);
}

/** The short-lex rewriting rules of a finite semigroup: each word that is not least while its factors are. */
export const presentationOf = cached((semigroup: CayleyGraphs): Presentation => {
  const { size, generators, right, prefix, lastLetter } = semigroup;
  const identity = emptyWordOf(semigroup);
  const times = (x: number, letter: number) =>
    x < 0 ? generators[letter] : right[x * generators.length + letter];
  const staysLeast = (x: number, letter: number) =>
    lastLetter[times(x, letter)] === letter && prefix[times(x, letter)] === x;
  const relations: Relation[] = [];
  for (let x = -1; x < size; x++) {
    if (x >= 0 && x === identity) continue;
    const word = wordOf(semigroup, x);
    const suffix = word.length > 1 ? evaluate(semigroup, word.slice(1)) : -1;
    for (let letter = 0; letter < generators.length; letter++) {
      if (staysLeast(x, letter) || (x >= 0 && !staysLeast(suffix, letter))) continue;
      relations.push([[...word, letter], wordOf(semigroup, times(x, letter))]);
    }
  }
  return { letters: generators.map((_, letter) => `x${letter + 1}`), monoid: identity >= 0, relations };
});
