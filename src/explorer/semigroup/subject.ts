import type { Element } from "../../engine/elements/element.ts";
import { at, InputError, LimitError } from "../../engine/errors.ts";
import { MAX_GRAPH_ELEMENTS } from "../../engine/limits.ts";
import { memo } from "../../engine/memo.ts";
import type { ElementPair } from "../../engine/model/congruence.ts";
import { build } from "../../engine/semigroups/build.ts";
import { graphSemigroupSize } from "../../engine/semigroups/graph-inverse.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Pair, Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Definition } from "../../notation/definition.ts";
import { readLiteral, writeLiteral } from "../../notation/members/literals.ts";
import { readMember, writeMember } from "../../notation/members/members.ts";
import { recipeOf, type Unlisted, unlisted } from "../../notation/recipes.ts";

/** An element, with text that reads back as it. */
export interface Member {
  readonly element: Element;
  readonly text: string;
}

export type MemberPair = readonly [Member, Member];
export type TextPair = readonly [string, string];

/** The semigroup under study. It is listed, or made of words, or a graph's and too large to list. */
export interface Subject {
  readonly recipe: Recipe;
  readonly semigroup?: Semigroup;
  readonly words?: Unlisted;
  read(text: string): Element;
  member(element: Element): Member;
}

export function subjectOfRecipe(recipe: Recipe): Subject {
  const member = (element: Element) => ({ element, text: writeLiteral(element) });
  const words = unlisted(recipe);
  if (words) {
    const { letters } = words.presentation;
    return { recipe, words, member, read: (text) => ({ kind: "word", letters, word: words.readWord(text) }) };
  }
  if (recipe.kind === "graph" && graphSemigroupSize(recipe.graph) > MAX_GRAPH_ELEMENTS) {
    if (graphSemigroupSize(recipe.graph) > Number.MAX_SAFE_INTEGER) {
      throw new LimitError(
        "This semigroup has more than 2⁵³ elements, the limit for counting classes on screen. The console has no such limit.",
      );
    }
    return { recipe, member, read: (text) => readLiteral(recipe, text) };
  }
  const semigroup = build(recipe);
  return {
    recipe,
    semigroup,
    read: (text) => semigroup.element(readMember(recipe, text)),
    member: (element) => memberAt(recipe, semigroup.indexOf(element)),
  };
}

export const subjectOf = memo((definition: Definition) => subjectOfRecipe(recipeOf(definition)));

export function memberAt(recipe: Recipe, index: number): Member {
  return { element: build(recipe).element(index), text: writeMember(recipe, index) };
}

export function membersAt(recipe: Recipe, [x, y]: Pair): MemberPair {
  return [memberAt(recipe, x), memberAt(recipe, y)];
}

export function memberPair(subject: Subject, [a, b]: ElementPair): MemberPair {
  return [subject.member(a), subject.member(b)];
}

export function readPair(subject: Subject, [a, b]: TextPair): ElementPair {
  return [at("First element", () => subject.read(a)), at("Second element", () => subject.read(b))];
}

export interface Attempt<Value> {
  readonly value?: Value;
  readonly fault?: string;
}

/** The value, or the message of the fault in the input that stood in its way. */
export function attempt<Value>(compute: () => Value): Attempt<Value> {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

/** An edit of the semigroup may leave some pairs outside it. They are kept, and have no effect. */
export function soundPairs(subject: Subject, pairs: readonly TextPair[]): ElementPair[] {
  return pairs
    .map((pair) => attempt(() => readPair(subject, pair)).value)
    .filter((pair) => pair !== undefined);
}
