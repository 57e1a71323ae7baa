import { compareLists } from "../arrays.ts";
/** Positions in an alphabet, from 0. The empty word is the identity, and occurs only in monoids. */
export type Word = readonly number[];

export type Relation = readonly [Word, Word];

export interface Presentation {
  readonly letters: readonly string[];
  readonly monoid: boolean;
  readonly relations: readonly Relation[];
}

/** Negative when `u` comes first in short-lex order, and 0 when the words are the same. */
export function compareShortLex(u: Word, v: Word): number {
  return u.length - v.length || compareLists(u, v);
}

export function sameWord(u: Word, v: Word): boolean {
  return compareShortLex(u, v) === 0;
}

/** The letters in both sides of a relation. */
export function lengthOf([u, v]: readonly [ArrayLike<number>, ArrayLike<number>]): number {
  return u.length + v.length;
}

export function totalLength(relations: readonly Relation[]): number {
  return relations.reduce((sum, relation) => sum + lengthOf(relation), 0);
}
