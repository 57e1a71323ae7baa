import type { ConcreteKind } from "../engine/elements/element.ts";
import type { Category } from "../engine/semigroups/recipe.ts";

/** A semigroup or an algebra as the user wrote it. It holds text, so a half-typed edit is kept like any other. */
export type Definition =
  | {
      readonly kind: "generators";
      readonly elements: ConcreteKind;
      readonly closure: Category;
      /** The order of the field, for matrices over one. */
      readonly prime: number;
      readonly text: string;
    }
  | { readonly kind: "family"; readonly name: string; readonly parameters: readonly string[] }
  | { readonly kind: "table"; readonly text: string }
  | { readonly kind: "rees"; readonly zero: boolean; readonly group: string; readonly matrix: string }
  | { readonly kind: "graph"; readonly text: string }
  | { readonly kind: "presentation"; readonly text: string }
  /** A regular expression, or an automaton by its arrows. */
  | { readonly kind: "automaton"; readonly text: string }
  /** An algebra by its tables. The operations that `off` names are switched off. */
  | { readonly kind: "algebra"; readonly text: string; readonly off: readonly string[] }
  /** A lattice by chains, and a unary algebra by maps or by an automaton's arrows. */
  | { readonly kind: "lattice"; readonly text: string }
  | { readonly kind: "unary"; readonly text: string }
  | { readonly kind: "algebra family"; readonly name: string; readonly parameters: readonly string[] }
  | { readonly kind: "product"; readonly factors: readonly Definition[] }
  | { readonly kind: "dual" | "adjoined zero" | "adjoined identity"; readonly base: Definition }
  | {
      readonly kind: "ideal" | "subsemigroup" | "rees quotient" | "quotient";
      readonly base: Definition;
      /** Elements of the base, one a line; for a quotient, one pair `a = b` a line. */
      readonly text: string;
    };

const ALGEBRA_KINDS: readonly Definition["kind"][] = ["algebra", "lattice", "unary", "algebra family"];

/** Whether it defines an algebra, or a product or quotient of algebras, and not a semigroup. */
export function definesAlgebra(definition: Definition): boolean {
  if (definition.kind === "product") return definition.factors.some(definesAlgebra);
  return definition.kind === "quotient"
    ? definesAlgebra(definition.base)
    : ALGEBRA_KINDS.includes(definition.kind);
}
