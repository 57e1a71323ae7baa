import { cached } from "../cached.ts";
import type { Presentation, Relation, Word } from "./presentation.ts";

// A presented group is a presented monoid whose letters are the generators and then their inverses, a and a⁻¹.

export const INVERSE_MARK = "⁻¹";

const cancellations = (rank: number): Relation[] =>
  Array.from({ length: rank }, (_, letter): Relation[] => [
    [[letter, letter + rank], []],
    [[letter + rank, letter], []],
  ]).flat();

export function groupPresentation(
  generators: readonly string[],
  relations: readonly Relation[],
): Presentation {
  return {
    letters: [...generators, ...generators.map((name) => name + INVERSE_MARK)],
    monoid: true,
    relations: [...cancellations(generators.length), ...relations],
  };
}

/** The generators and relations that `groupPresentation` was given. Undefined for any other presentation. */
export const groupParts = cached(
  ({
    letters,
    monoid,
    relations,
  }: Presentation): { generators: string[]; relations: Relation[] } | undefined => {
    const rank = Math.floor(letters.length / 2);
    const generators = letters.slice(0, rank);
    const isGroup =
      monoid &&
      rank > 0 &&
      letters.slice(rank).every((name, k) => k < rank && name === generators[k] + INVERSE_MARK) &&
      JSON.stringify(relations.slice(0, 2 * rank)) === JSON.stringify(cancellations(rank));
    return isGroup ? { generators, relations: relations.slice(2 * rank) } : undefined;
  },
);

export const inverseWord = (word: Word, rank: number): number[] =>
  word.map((letter) => (letter + rank) % (2 * rank)).reverse();

/** The word with each letter cancelled against an inverse beside it. */
export function freelyReduced(word: Word, rank: number): number[] {
  const reduced: number[] = [];
  for (const letter of word) {
    if (reduced.at(-1) === (letter + rank) % (2 * rank)) reduced.pop();
    else reduced.push(letter);
  }
  return reduced;
}

/** A run of one letter as a base and an exponent: three of a⁻¹ are a to the power -3. */
export function powerOf(
  letters: readonly string[],
  letter: number,
  count: number,
): [letter: number, exponent: number] {
  const rank = letters.length / 2;
  return letters[letter] === letters[letter - rank] + INVERSE_MARK
    ? [letter - rank, -count]
    : [letter, count];
}

/** The word with each run of one letter written as a power. `names` are how the letters are written. */
export function powersIn(word: Word, letters: readonly string[], names = letters): string[] {
  const factors: string[] = [];
  for (let start = 0, end = 0; start < word.length; start = end) {
    while (word[end] === word[start]) end++;
    const [letter, exponent] = powerOf(letters, word[start], end - start);
    factors.push(names[letter] + (exponent === 1 ? "" : `^${exponent}`));
  }
  return factors;
}
