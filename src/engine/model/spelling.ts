import { cached } from "../cached.ts";
import type { Element } from "../elements/element.ts";
import type { Presentation, Relation, Word } from "../presentations/presentation.ts";
import { edgesOf, graphPresentation, signedLetters, sinksFirst } from "../semigroups/graph-inverse.ts";
import { presentationOf } from "../semigroups/presented.ts";
import type { Recipe } from "../semigroups/recipe.ts";
import { evaluate, wordOf } from "../semigroups/semigroup.ts";
import type { ElementPair, LazySemigroup } from "./congruence.ts";

/** The presentation of a semigroup that has nothing else to go by: one given so, or a graph's with a cycle. */
export const ownPresentation = cached((recipe: Recipe): Presentation | undefined => {
  if (recipe.kind === "presentation") return recipe.presentation;
  return recipe.kind === "graph" && !sinksFirst(recipe.graph) ? graphPresentation(recipe.graph) : undefined;
});

/** A presentation of a semigroup, with the translations between its words and the elements. */
interface Spelling {
  readonly presentation: Presentation;
  wordOf(element: Element): Word;
  elementOf(word: Word): Element;
}

export const spellingOf = cached((semigroup: LazySemigroup): Spelling => {
  const { recipe } = semigroup;
  const presentation = ownPresentation(recipe);
  if (!presentation) {
    const listed = semigroup.listed();
    return {
      presentation: presentationOf(listed),
      wordOf: (element) => wordOf(listed, listed.indexOf(element)),
      elementOf: (word) => listed.element(evaluate(listed, word)),
    };
  }
  const { letters } = presentation;
  return {
    presentation,
    wordOf(element) {
      if (element.kind === "word") return element.word;
      if (element.kind !== "paths" || recipe.kind !== "graph") return [letters.length - 1];
      const beforeInverses = edgesOf(recipe.graph).length + recipe.graph.length - 1;
      return signedLetters(recipe.graph, element).map((signed) =>
        signed > 0 ? signed - 1 : beforeInverses - signed,
      );
    },
    elementOf: (word) => ({ kind: "word", letters, word }),
  };
});

export function relationsOf(semigroup: LazySemigroup, pairs: readonly ElementPair[]): Relation[] {
  const spelling = spellingOf(semigroup);
  return pairs.map(([x, y]) => [spelling.wordOf(x), spelling.wordOf(y)]);
}
