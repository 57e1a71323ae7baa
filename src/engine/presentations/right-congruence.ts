import type { Side } from "../side.ts";
import { type Presentation, type Relation, sameWord, type Word } from "./presentation.ts";

/** The one form that the algorithms take: a right congruence on the free monoid or semigroup. */
export interface RightCongruence {
  readonly letterCount: number;
  readonly monoid: boolean;
  /** These hold at every node of the word graph. */
  readonly relations: readonly Relation[];
  /** These hold at its root. */
  readonly pairs: readonly Relation[];
}

/** A word as the graph of a congruence on `side` reads it, or back again. */
export function oriented(word: Word, side: Side): Word {
  return side === "left" ? word.toReversed() : word;
}

export function asRightCongruence(
  presentation: Presentation,
  side: Side,
  pairs: readonly Relation[],
): RightCongruence {
  const orient = (relations: readonly Relation[]) =>
    relations
      .filter(([u, v]) => !sameWord(u, v))
      .map(([u, v]): Relation => [oriented(u, side), oriented(v, side)]);
  const everywhere = side === "two-sided" || visiblyCommutative(presentation);
  return {
    letterCount: presentation.letters.length,
    monoid: presentation.monoid,
    relations: orient(everywhere ? [...presentation.relations, ...pairs] : presentation.relations),
    pairs: everywhere ? [] : orient(pairs),
  };
}

/** Where the relations say that all letters commute, every congruence is two-sided. */
function visiblyCommutative({ letters, relations }: Presentation): boolean {
  const commuting = relations
    .filter(([u, v]) => u.length === 2 && u[0] !== u[1] && sameWord(u.toReversed(), v))
    .map(([u]) => Math.min(...u) * letters.length + Math.max(...u));
  return new Set(commuting).size === (letters.length * (letters.length - 1)) / 2;
}

/** The letter after the alphabet. It stands before a word, so that a pair is a rule which applies only there. */
export function startMarker(congruence: RightCongruence): number {
  return congruence.letterCount;
}

/** Relations under which marked words are equal just when the congruence relates them. */
export function markedRelations(congruence: RightCongruence): Relation[] {
  const marker = startMarker(congruence);
  const marked = congruence.pairs.map(
    ([u, v]): Relation => [
      [marker, ...u],
      [marker, ...v],
    ],
  );
  return [...congruence.relations, ...marked];
}
