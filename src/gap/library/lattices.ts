import type { ElementPair } from "../../engine/model/congruence.ts";
import type { Listing } from "../../engine/model/listing.ts";
import type { Space } from "../../engine/model/space.ts";
import { principalsOfPairs, spaceOf, wholeListing } from "../../engine/model/spaces.ts";
import type { Side } from "../../engine/side.ts";
import { checkLength } from "../budget.ts";
import { type CongruenceValue, congruenceValues, elementPairs } from "../values/congruence.ts";
import { listOf } from "../values/lists.ts";
import { lazyList, ofList, ofListing, PosetValue } from "../values/poset.ts";
import { asSemigroup, type SemigroupValue } from "../values/semigroup.ts";
import type { Value } from "../values/value.ts";
import { readPairs } from "./congruence-operands.ts";
import { define, isListOfLists, onEachSide, type Topic } from "./define.ts";

/** A search among the congruences of a space, or among those that some of `pairs` generate. */
interface Search {
  readonly semigroup: SemigroupValue;
  readonly space: Space;
  readonly pairs?: readonly ElementPair[];
}

/** A restriction is a list of pairs, or a collection of elements that stands for all their pairs. */
function pairsOf(semigroup: SemigroupValue, restriction: Value): ElementPair[] {
  const entries = listOf(restriction);
  if (isListOfLists(entries)) return elementPairs(readPairs(semigroup, entries));
  const elements = entries.map((x) => semigroup.member(x).element);
  checkLength((elements.length * elements.length) / 2);
  return elements.flatMap((x, k) => elements.slice(k + 1).map((y): ElementPair => [x, y]));
}

const listingOf = ({ space, pairs }: Search): Listing =>
  (pairs && space.restricted?.(pairs)) ?? wholeListing(space);

const allOf = (search: Search, listing = listingOf(search)) =>
  ofListing(search.semigroup, search.space.side, listing);

function principalsOf({ semigroup, space, pairs }: Search): CongruenceValue[] {
  return congruenceValues(semigroup, pairs ? principalsOfPairs(space, pairs) : (space.principals?.() ?? []));
}

function minimalOf(search: Search): CongruenceValue[] {
  if (!search.pairs) return congruenceValues(search.semigroup, search.space.minimal?.() ?? []);
  const minimal: CongruenceValue[] = [];
  for (const principal of principalsOf(search))
    if (!minimal.some((smaller) => principal.includes(smaller))) minimal.push(principal);
  return minimal;
}

function cayleyDigraph(search: Search): PosetValue {
  const listing = listingOf(search);
  let generators: CongruenceValue[] | undefined;
  let positions: number[] | undefined;
  const cayley = {
    generators: () => (generators ??= principalsOf(search)),
    joins(position: number) {
      positions ??= cayley.generators().map(({ model }) => listing.positionOf(model));
      return positions.map((other) => listing.join(position, other));
    },
  };
  return new PosetValue(allOf(search, listing), cayley);
}

function searches(side: Side, word: string) {
  const searching = (name: string, help: string, find: (search: Search) => Value) =>
    define(`${name}(S[, restriction])`, help, ([S, restriction]) => {
      const semigroup = asSemigroup(S);
      return find({
        semigroup,
        space: spaceOf(semigroup, side),
        pairs: restriction === undefined ? undefined : pairsOf(semigroup, restriction),
      });
    });
  return [
    searching(
      `${word}CongruencesOfSemigroup`,
      `All the ${side} congruences, those with more classes first. A restriction is the pairs, or the elements, that may generate them.`,
      (search) => lazyList(allOf(search)),
    ),
    searching(
      `Principal${word}CongruencesOfSemigroup`,
      `The non-trivial ${side} congruences that one pair generates.`,
      principalsOf,
    ),
    searching(
      `Minimal${word}CongruencesOfSemigroup`,
      `The least of the non-trivial ${side} congruences.`,
      minimalOf,
    ),
    searching(
      `LatticeOf${word}Congruences`,
      `The ${side} congruences as a digraph, with an edge from each to all that contain it.`,
      (search) => new PosetValue(allOf(search)),
    ),
    searching(
      `CayleyDigraphOf${word}Congruences`,
      `The ${side} congruences as a digraph, with an edge from each to its join with each principal one.`,
      cayleyDigraph,
    ),
    searching(
      `PosetOfPrincipal${word}Congruences`,
      `The principal ${side} congruences, ordered by containment.`,
      (search) => new PosetValue(ofList(search.semigroup, side, principalsOf(search))),
    ),
    searching(
      `PosetOfMinimal${word}Congruences`,
      `The minimal ${side} congruences, as a poset.`,
      (search) => new PosetValue(ofList(search.semigroup, side, minimalOf(search))),
    ),
  ];
}

export const LATTICES: Topic = {
  title: "Finding congruences",
  onlyComputes: true,
  functions: onEachSide(searches),
};
