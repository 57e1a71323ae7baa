import type { Tables } from "../algebras/algebra.ts";
import type { Automaton } from "../automata/automaton.ts";
import type { ConcreteElement, Permutation } from "../elements/element.ts";
import type { Presentation } from "../presentations/presentation.ts";

export const CATEGORIES = ["semigroup", "monoid", "inverse semigroup", "inverse monoid"] as const;

/** What is added to a list of generators before they are multiplied out. */
export type Category = (typeof CATEGORIES)[number];

/** Row x, column y holds the position of xy. */
export interface Table {
  readonly names: readonly string[];
  readonly rows: readonly (readonly number[])[];
}

/** The sandwich matrix has rows Λ and columns I; null is its 0. */
export interface ReesMatrix {
  readonly zero: boolean;
  readonly group: readonly Permutation[];
  readonly matrix: readonly (readonly (Permutation | null)[])[];
}

/** The out-neighbours of each vertex. Edges are numbered by source, then by position. */
export type Digraph = readonly (readonly number[])[];

/** How to make a semigroup or an algebra: plain data, and free to hold. Elements of a base are its canonical indices. */
export type Recipe =
  | {
      readonly kind: "generators";
      readonly closure: Category;
      readonly generators: readonly ConcreteElement[];
    }
  | { readonly kind: "family"; readonly name: string; readonly parameters: readonly number[] }
  | ({ readonly kind: "table" } & Table)
  | ({ readonly kind: "rees" } & ReesMatrix)
  | { readonly kind: "graph"; readonly graph: Digraph }
  | { readonly kind: "presentation"; readonly presentation: Presentation }
  | { readonly kind: "automaton"; readonly automaton: Automaton }
  /** `symbol` is LaTeX. */
  | ({ readonly kind: "algebra"; readonly symbol?: string } & Tables)
  | { readonly kind: "product"; readonly factors: readonly Recipe[] }
  | { readonly kind: "dual" | "adjoined zero" | "adjoined identity"; readonly base: Recipe }
  | {
      readonly kind: "ideal" | "subsemigroup" | "rees quotient";
      readonly base: Recipe;
      readonly elements: readonly number[];
    }
  | {
      readonly kind: "quotient";
      readonly base: Recipe;
      readonly pairs: readonly (readonly [number, number])[];
    };

/** Products and quotients of algebras are algebras. The other constructions are for semigroups alone. */
export function isAlgebraRecipe(recipe: Recipe): boolean {
  if (recipe.kind === "product") return recipe.factors.some(isAlgebraRecipe);
  return recipe.kind === "quotient" ? isAlgebraRecipe(recipe.base) : recipe.kind === "algebra";
}
