import { type Algebra, isAlgebra } from "../algebras/algebra.ts";
import { generatingTranslations } from "../algebras/translations.ts";
import type { Element } from "../elements/element.ts";
import type { Side } from "../side.ts";

/** A finite semigroup on the indices 0, …, size - 1, whatever its elements are. */
export interface CayleyGraphs {
  readonly size: number;
  /** The element that each letter stands for. */
  readonly generators: readonly number[];
  /** `right[x * generators.length + letter]` is x times that generator. */
  readonly right: Int32Array;
  /** `left[x * generators.length + letter]` is that generator times x. */
  readonly left: Int32Array;
  /** x is `prefix[x]` times `lastLetter[x]`, by its short-lex word. A generator has prefix -1. */
  readonly prefix: Int32Array;
  /** -1 for the identity of a monoid, whose word is empty. */
  readonly lastLetter: Int32Array;
  product(first: number, second: number): number;
}

/** Its graphs, with the translations between indices and elements. */
export interface Semigroup extends CayleyGraphs {
  element(index: number): Element;
  /** -1 for an element that is not in the semigroup. */
  indexOf(element: Element): number;
  /** Its transformations stand for partial ones, so their last point does not count towards a rank. */
  readonly hasExtraPoint?: boolean;
  /** If it was made as a direct product. Its elements are then tuples in lexicographic order. */
  readonly factors?: readonly Semigroup[];
  /** Its elements are a zero and tuples of a twist, held as a name, and a diagram. */
  readonly isTwisted?: boolean;
}

export type Pair = readonly [number, number];

/** Listed elements that can have congruences. An algebra's congruences count as two-sided. */
export type Carrier = Semigroup | Algebra;

/** As much of a carrier as the search for congruences needs. */
export type Acting = CayleyGraphs | Algebra;

/**
 * The graphs under which a congruence on `side` is closed. Sides and algebras differ in nothing else. A closure takes
 * two graphs one after the other, which rests on associativity, so all of an algebra's translations make one graph.
 */
export function actingGraphs(semigroup: Acting, side: Side): Int32Array[] {
  if (isAlgebra(semigroup)) return [generatingTranslations(semigroup).graph];
  if (side === "two-sided") return [semigroup.right, semigroup.left];
  return [semigroup[side]];
}

export function wordOf({ prefix, lastLetter }: CayleyGraphs, element: number): number[] {
  const word = [];
  for (let x = element; x >= 0 && lastLetter[x] >= 0; x = prefix[x]) word.push(lastLetter[x]);
  return word.reverse();
}

/** The identity that the empty word stands for, or -1 if the semigroup was not made as a monoid. */
export function emptyWordOf({ lastLetter }: CayleyGraphs): number {
  return lastLetter.indexOf(-1);
}

/** The value of a word; -1 for the empty word outside a monoid. */
export function evaluate(semigroup: CayleyGraphs, word: readonly number[]): number {
  if (word.length === 0) return emptyWordOf(semigroup);
  const { generators, right } = semigroup;
  let value = generators[word[0]];
  for (let position = 1; position < word.length; position++) {
    value = right[value * generators.length + word[position]];
  }
  return value;
}

/** Names each element by its short-lex word. */
export function namedByWords(graphs: CayleyGraphs, letters: readonly string[]): Semigroup {
  return {
    ...graphs,
    element: (index) => ({ kind: "word", letters, word: wordOf(graphs, index) }),
    indexOf: (element) =>
      element.kind === "word" && element.letters.join() === letters.join()
        ? evaluate(graphs, element.word)
        : -1,
  };
}
