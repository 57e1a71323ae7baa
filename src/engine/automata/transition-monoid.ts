import { range } from "../arrays.ts";
import type { Transformation } from "../elements/element.ts";
import { transformation } from "../elements/transformation.ts";
import { fromProduct } from "../semigroups/from-product.ts";
import { generatedSemigroup } from "../semigroups/generated.ts";
import {
  type CayleyGraphs,
  emptyWordOf,
  namedByWords,
  type Pair,
  type Semigroup,
  wordOf,
} from "../semigroups/semigroup.ts";
import { type Automaton, futuresOf } from "./automaton.ts";

export function letterMaps({ letters, targets }: Automaton): Transformation[] {
  return letters.map((_, letter) => transformation(targets.map((row) => row[letter])));
}

/** The maps of the states that words make. Each is named by its least word, which says whether it is accepted. */
export function transitionMonoid(automaton: Automaton): Semigroup {
  const { letters, targets, initial } = automaton;
  const generators = letterMaps(automaton);
  const maps = generatedSemigroup(generators, "monoid");
  // Made again with every letter, since one that acts as the identity was dropped.
  const graphs = fromProduct(maps.size, maps.product, generators.map(maps.indexOf), emptyWordOf(maps));
  const finals = new Set(automaton.accepting);
  return {
    ...namedByWords(graphs, letters),
    element(index) {
      const word = wordOf(graphs, index);
      const state = word.reduce((from, letter) => targets[from][letter], initial);
      return { kind: "word", letters, word, isAccepted: finals.has(state) };
    },
  };
}

/**
 * Pairs that generate the Myhill-Nerode right congruence, which relates words that the same endings complete to
 * accepted ones. They come from each arrow of the minimal automaton that is not in its tree of least words.
 */
export function nerodePairs(automaton: Automaton, monoid: CayleyGraphs): Pair[] {
  const { letters, targets, initial } = automaton;
  const futures = futuresOf(automaton);
  const reached = new Map([[futures[initial], { state: initial, x: emptyWordOf(monoid) }]]);
  const pairs = new Map<number, number>();
  for (const { state, x } of reached.values()) {
    for (const letter of range(letters.length)) {
      const next = { state: targets[state][letter], x: monoid.right[x * letters.length + letter] };
      const known = reached.get(futures[next.state]);
      if (!known) reached.set(futures[next.state], next);
      else if (known.x !== next.x) pairs.set(next.x, known.x);
    }
  }
  return [...pairs];
}
