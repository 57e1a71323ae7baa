import { ALGEBRA_FAMILIES } from "../engine/algebras/families.ts";
import type { ConcreteKind } from "../engine/elements/element.ts";
import { FAMILIES } from "../engine/families/families.ts";
import type { Definition } from "./definition.ts";

export const ELEMENT_TITLES: Record<ConcreteKind, string> = {
  transformation: "Transformations",
  "partial permutation": "Partial permutations",
  permutation: "Permutations",
  bipartition: "Bipartitions",
  "boolean matrix": "Boolean matrices",
  "field matrix": "Matrices over a field",
};

export const KIND_TITLES = {
  family: "Standard family",
  table: "Multiplication table",
  rees: "Rees matrix semigroup",
  graph: "Graph inverse semigroup",
  presentation: "Presentation",
  automaton: "Automaton or expression",
  algebra: "Algebra by tables",
  lattice: "Lattice by its diagram",
  unary: "Unary algebra",
  "algebra family": "Standard ring or lattice",
  product: "Direct product",
  dual: "Dual",
  "adjoined zero": "Adjoined zero",
  "adjoined identity": "Adjoined identity",
  ideal: "Ideal",
  subsemigroup: "Subsemigroup",
  "rees quotient": "Rees quotient",
  quotient: "Quotient",
} as const;

/** A few words that tell one semigroup from another, in a list or a file. */
export function titleOf(definition: Definition): string {
  if (definition.kind === "generators")
    return `${ELEMENT_TITLES[definition.elements]} (${definition.closure})`;
  if (definition.kind === "product") return definition.factors.map(titleOf).join(" × ");
  if (definition.kind === "family" || definition.kind === "algebra family") {
    const { kind, parameters } = definition;
    const family = (kind === "family" ? FAMILIES : ALGEBRA_FAMILIES).find(
      ({ name }) => name === definition.name,
    );
    const title = family?.title ?? KIND_TITLES[kind];
    return kind === "family" || parameters.length > 0 ? `${title} (${parameters.join(", ")})` : title;
  }
  return "base" in definition
    ? `${KIND_TITLES[definition.kind]}: ${titleOf(definition.base)}`
    : KIND_TITLES[definition.kind];
}
