// What a search can require or exclude, by the name that a link gives it, with its title and meaning.

import { type PropertyName, SEMIGROUP_PROPERTIES } from "../../engine/catalogue/property-list.ts";
import type { LatticeLaw } from "../../engine/catalogue/small-lattice.ts";

export type Condition = PropertyName | LatticeLaw;
export type Wording = readonly [title: string, meaning: string];

export const PROPERTY_WORDS: Record<string, Wording> = Object.fromEntries(
  Object.entries(SEMIGROUP_PROPERTIES).map(([name, { words }]) => [name, words]),
);

export const LAW_WORDS: Record<LatticeLaw, Wording> = {
  distributive: ["distributive", "It has neither N₅ nor M₃ as a sublattice"],
  modular: ["modular", "It does not have N₅ as a sublattice"],
  "upper-semimodular": ["upper semimodular", "Two upper covers of an element are covered by their join"],
  "lower-semimodular": ["lower semimodular", "Two lower covers of an element cover their meet"],
  complemented: ["complemented", "Every element has a complement"],
  chain: ["chain", "Any two congruences are comparable"],
  "one-atom": [
    "one atom",
    "There is a least non-trivial congruence. For two-sided congruences, this makes the semigroup subdirectly irreducible",
  ],
};

export const isProperty = (name: string): name is PropertyName => Object.hasOwn(PROPERTY_WORDS, name);
export const isLaw = (name: string): name is LatticeLaw => Object.hasOwn(LAW_WORDS, name);
export const isCondition = (name: string): name is Condition => isProperty(name) || isLaw(name);
