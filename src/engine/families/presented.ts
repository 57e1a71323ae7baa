import { range } from "../arrays.ts";
import type { Relation } from "../presentations/presentation.ts";
import type { Recipe } from "../semigroups/recipe.ts";
import { alphabet } from "./abstract.ts";
import { bell } from "./counting.ts";
import { type Family, parameter } from "./family.ts";

/** A relation in which a, b and c stand for the three letters given. */
const spelled = (letters: readonly number[], left: string, right: string): Relation => {
  const wordOf = (text: string) => Array.from(text, (name) => letters["abc".indexOf(name)]);
  return [wordOf(left), wordOf(right)];
};

/** The relations that `make` gives for each a ≤ b ≤ c. */
const overTriples = (rank: number, make: (a: number, b: number, c: number) => Relation[]) =>
  range(rank).flatMap((c) => range(c + 1).flatMap((b) => range(b + 1).flatMap((a) => make(a, b, c))));

const knuthRelations = (rank: number) =>
  overTriples(rank, (a, b, c) => [
    ...(b < c ? [spelled([a, b, c], "acb", "cab")] : []),
    ...(a < b ? [spelled([a, b, c], "bac", "bca")] : []),
  ]);

const chineseRelations = (rank: number) =>
  overTriples(rank, (a, b, c) => [
    ...(a < b ? [spelled([a, b, c], "cba", "cab")] : []),
    ...(b < c ? [spelled([a, b, c], "cba", "bca")] : []),
  ]);

function monoidOn(rank: number, relations: readonly Relation[]): Recipe {
  return { kind: "presentation", presentation: { letters: alphabet(rank), monoid: true, relations } };
}

const COMMON = { isAbstract: true, scriptedBy: "presentation" } as const;

export const PRESENTED_FAMILIES: readonly Family[] = [
  {
    ...COMMON,
    name: "PlacticMonoid",
    title: "Plactic monoid",
    symbol: "\\mathrm{Plac}_{#1}",
    parameters: [parameter("rank", 2, 1, 26)],
    isInfinite: true,
    member: (rank) => monoidOn(rank, knuthRelations(rank)),
  },
  {
    ...COMMON,
    name: "StylicMonoid",
    title: "Stylic monoid",
    symbol: "\\mathrm{Styl}_{#1}",
    parameters: [parameter("rank", 2, 1, 26)],
    size: (rank) => bell(rank + 1),
    member: (rank) =>
      monoidOn(rank, [...range(rank).map((a): Relation => [[a, a], [a]]), ...knuthRelations(rank)]),
  },
  {
    ...COMMON,
    name: "ChineseMonoid",
    title: "Chinese monoid",
    symbol: "\\mathrm{Ch}_{#1}",
    parameters: [parameter("rank", 3, 1, 26)],
    isInfinite: true,
    member: (rank) => monoidOn(rank, chineseRelations(rank)),
  },
];
