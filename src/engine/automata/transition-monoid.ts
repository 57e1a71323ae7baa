import type { Transformation } from "../elements/element.ts";
import { transformation } from "../elements/transformation.ts";
import { fromProduct } from "../semigroups/from-product.ts";
import { generatedSemigroup } from "../semigroups/generated.ts";
import { emptyWordOf, namedByWords, type Semigroup, wordOf } from "../semigroups/semigroup.ts";
import { type Automaton, stateAfter } from "./automaton.ts";

export function letterMaps({ letters, targets }: Automaton): Transformation[] {
  return letters.map((_, letter) => transformation(targets.map((row) => row[letter])));
}

/** The maps of the states that words make. Each is named by its least word, which says whether it is accepted. */
export function transitionMonoid(automaton: Automaton): Semigroup {
  const { letters, initial } = automaton;
  const generators = letterMaps(automaton);
  const maps = generatedSemigroup(generators, "monoid");
  // Made again with every letter, since one that acts as the identity was dropped.
  const graphs = fromProduct(maps.size, maps.product, generators.map(maps.indexOf), emptyWordOf(maps));
  const finals = new Set(automaton.accepting);
  return {
    ...namedByWords(graphs, letters),
    element(index) {
      const word = wordOf(graphs, index);
      return { kind: "word", letters, word, isAccepted: finals.has(stateAfter(automaton, initial, word)) };
    },
  };
}
