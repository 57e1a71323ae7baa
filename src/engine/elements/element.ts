import type { Word } from "../presentations/presentation.ts";

// Elements are plain data, so they cross to a worker as they are. Points and positions count from 0.

/** Points past the end of `images` are fixed. */
export interface Transformation {
  readonly kind: "transformation";
  readonly images: readonly number[];
}

/** Points past the end of `images` are fixed. */
export interface Permutation {
  readonly kind: "permutation";
  readonly images: readonly number[];
}

/** An image of -1, or none, is a point outside the domain. */
export interface PartialPermutation {
  readonly kind: "partial permutation";
  readonly images: readonly number[];
}

/** The block of each of the points 1, …, n, -1, …, -n. Blocks are numbered as they first appear. */
export interface Bipartition {
  readonly kind: "bipartition";
  readonly blocks: readonly number[];
}

export interface BooleanMatrix {
  readonly kind: "boolean matrix";
  readonly rows: readonly (readonly number[])[];
}

export interface FieldMatrix {
  readonly kind: "field matrix";
  readonly prime: number;
  readonly rows: readonly (readonly number[])[];
}

/** An element that can be multiplied without knowing its semigroup. */
export type ConcreteElement =
  Transformation | Permutation | PartialPermutation | Bipartition | BooleanMatrix | FieldMatrix;

export type ConcreteKind = ConcreteElement["kind"];

export type ElementOf<Kind extends ConcreteKind> = Extract<ConcreteElement, { kind: Kind }>;

/** (i, g, λ) in a Rees matrix semigroup: i is a column of the sandwich matrix and λ a row. */
interface ReesTriple {
  readonly kind: "triple";
  readonly column: number;
  readonly entry: Permutation;
  readonly row: number;
}

/** pq⁻¹ in a graph inverse semigroup: two lists of edges that both end at `vertex`. */
export interface PathPair {
  readonly kind: "paths";
  readonly forward: readonly number[];
  readonly backward: readonly number[];
  readonly vertex: number;
}

export type Element =
  | ConcreteElement
  | ReesTriple
  | PathPair
  /** In the monoid of an automaton, a word says whether it is accepted. */
  | {
      readonly kind: "word";
      readonly letters: readonly string[];
      readonly word: Word;
      readonly isAccepted?: boolean;
    }
  /** A row of a multiplication table. The name is the user's text. */
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "tuple"; readonly parts: readonly Element[] }
  | { readonly kind: "class"; readonly representative: Element }
  /** The zero of a Rees 0-matrix or graph inverse semigroup, or an adjoined zero. */
  | { readonly kind: "zero" }
  /** An adjoined identity. */
  | { readonly kind: "identity" };
