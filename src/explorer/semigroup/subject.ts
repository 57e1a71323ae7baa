import type { Algebra } from "../../engine/algebras/algebra.ts";
import { buildAlgebra, buildCarrier } from "../../engine/algebras/build.ts";
import { natureOfAlgebra } from "../../engine/algebras/nature.ts";
import { memo } from "../../engine/cached.ts";
import type { Element } from "../../engine/elements/element.ts";
import { at, attempt, LimitError } from "../../engine/errors.ts";
import { MAX_GRAPH_ELEMENTS } from "../../engine/limits.ts";
import type { ElementPair } from "../../engine/model/congruence.ts";
import { groupParts } from "../../engine/presentations/groups.ts";
import { build } from "../../engine/semigroups/build.ts";
import { graphSemigroupSize } from "../../engine/semigroups/graph-inverse.ts";
import { isAlgebraRecipe, type Recipe } from "../../engine/semigroups/recipe.ts";
import type { Carrier, Pair, Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Definition } from "../../notation/definition.ts";
import { readLiteral, writeLiteral } from "../../notation/members/literals.ts";
import { readMember, writeMember } from "../../notation/members/members.ts";
import { recipeOf, type Unlisted, unlisted } from "../../notation/recipes.ts";
import { natureOf } from "./nature.ts";

/** An element, with text that reads back as it. */
export interface Member {
  readonly element: Element;
  readonly text: string;
}

export type MemberPair = readonly [Member, Member];
export type TextPair = readonly [string, string];

/** What can be done with a subject. A panel asks this, and never what the subject is. */
export interface Capabilities {
  /** Its elements are numbered, so a congruence is a partition that can be drawn, tested and built step by step. */
  readonly listElements: boolean;
  /** It may be infinite, so its congruences are found up to a bound on their number of classes. They form no lattice. */
  readonly boundIndex: boolean;
  readonly openQuotient: boolean;
  /** It has left and right congruences too. This and the rest are for semigroups alone. */
  readonly chooseSide: boolean;
  /** It has Green's relations, and so an egg-box, Rees congruences and the names and marks that come from those. */
  readonly useGreen: boolean;
  /** Its congruences may have descriptions, such as a linked triple or a kernel and trace. */
  readonly describe: boolean;
  /** It may be in the catalogue of small semigroups. */
  readonly findInCatalogue: boolean;
  /** It can be written as a GAP script, and be the console's S. */
  readonly useGap: boolean;
}

const onlyOfSemigroups = (has: boolean) => ({
  chooseSide: has,
  useGreen: has,
  describe: has,
  findInCatalogue: has,
  useGap: has,
});

/** What is under study. It is a listed semigroup, or is made of words, or is a graph's and too large to list, or is an algebra. */
export type Subject = {
  readonly recipe: Recipe;
  readonly can: Capabilities;
  readonly size: number | bigint | "infinite" | "not decided";
  /** "commutative inverse monoid" */
  nature(): string;
  /** Why its elements are not listed. */
  readonly note?: string;
  /** Its numbered elements, if it is a listed semigroup or an algebra. */
  readonly carrier?: Carrier;
  readonly semigroup?: Semigroup;
  readonly words?: Unlisted;
  readonly algebra?: Algebra;
  read(text: string): Element;
  member(element: Element): Member;
} & (
  | { readonly kind: "listed"; readonly semigroup: Semigroup }
  | { readonly kind: "words"; readonly words: Unlisted }
  | { readonly kind: "graph" }
  | { readonly kind: "algebra"; readonly algebra: Algebra }
);

const literal = (element: Element): Member => ({ element, text: writeLiteral(element) });

function wordSubject(recipe: Recipe, words: Unlisted): Subject {
  const { presentation, size, isInfinite, reason } = words;
  return {
    kind: "words",
    recipe,
    words,
    can: { ...onlyOfSemigroups(true), listElements: false, boundIndex: true, openQuotient: true },
    size: size ?? (isInfinite ? "infinite" : "not decided"),
    nature: () => (groupParts(presentation) ? "group" : presentation.monoid ? "monoid" : "semigroup"),
    note: reason,
    read: (text) => ({ kind: "word", letters: presentation.letters, word: words.readWord(text) }),
    member: literal,
  };
}

function graphSubject(recipe: Recipe, size: bigint): Subject {
  if (size > Number.MAX_SAFE_INTEGER) {
    throw new LimitError(
      "This semigroup has more than 2⁵³ elements, the limit for counting classes on screen. The console has no such limit.",
    );
  }
  return {
    kind: "graph",
    recipe,
    can: { ...onlyOfSemigroups(true), listElements: false, boundIndex: false, openQuotient: false },
    size,
    nature: () => "inverse semigroup with zero",
    note: "Its elements are too many to list. The two-sided congruences come from the graph.",
    read: (text) => readLiteral(recipe, text),
    member: literal,
  };
}

const listedParts = (recipe: Recipe, carrier: Carrier) => ({
  recipe,
  carrier,
  size: carrier.size,
  read: (text: string) => carrier.element(readMember(recipe, text)),
  member: (element: Element) => memberAt(recipe, carrier.indexOf(element)),
});

function algebraSubject(recipe: Recipe, algebra: Algebra): Subject {
  return {
    kind: "algebra",
    ...listedParts(recipe, algebra),
    algebra,
    can: { ...onlyOfSemigroups(false), listElements: true, boundIndex: false, openQuotient: true },
    nature: () => natureOfAlgebra(algebra),
  };
}

function listedSubject(recipe: Recipe, semigroup: Semigroup): Subject {
  return {
    kind: "listed",
    ...listedParts(recipe, semigroup),
    semigroup,
    can: { ...onlyOfSemigroups(true), listElements: true, boundIndex: false, openQuotient: true },
    nature: () => natureOf(semigroup),
  };
}

export function subjectOfRecipe(recipe: Recipe): Subject {
  if (isAlgebraRecipe(recipe)) return algebraSubject(recipe, buildAlgebra(recipe));
  const words = unlisted(recipe);
  if (words) return wordSubject(recipe, words);
  const size = recipe.kind === "graph" ? graphSemigroupSize(recipe.graph) : 0n;
  return size > MAX_GRAPH_ELEMENTS ? graphSubject(recipe, size) : listedSubject(recipe, build(recipe));
}

export const subjectOf = memo((definition: Definition) => subjectOfRecipe(recipeOf(definition)));

export function memberAt(recipe: Recipe, index: number): Member {
  return { element: buildCarrier(recipe).element(index), text: writeMember(recipe, index) };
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

/** An edit of the semigroup may leave some pairs outside it. They are kept, and have no effect. */
export function soundPairs(subject: Subject, pairs: readonly TextPair[]): ElementPair[] {
  return pairs
    .map((pair) => attempt(() => readPair(subject, pair)).value)
    .filter((pair) => pair !== undefined);
}
