// The congruences that meet the conditions which the user has asked for.

import type { Work } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { at } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { irreduciblePoset } from "../../engine/model/join-irreducibles.ts";
import { congruencesIn, type Found, type Poset } from "../../engine/model/listing.ts";
import { type Filter, findAmong, type Space } from "../../engine/model/space.ts";
import { quotientIs } from "../../engine/structure/quotient.ts";
import { isListed, type Setting } from "../congruences/setting.ts";
import { readPair, soundPairs, type TextPair } from "../semigroup/subject.ts";
import type { DrawnPoset } from "../views/view.ts";
import { isOffered, markTests } from "./marks.ts";
export type Query = NonNullable<Work["query"]>;

/** Congruences of an unlisted lattice that are tested one by one, and fewer if each test needs covers. */
const MAX_TESTED = 20_000;
const MAX_TESTED_BY_COVERS = 300;

/** Under a larger bound on the classes, one search is filtered, in place of a search for each number. */
const MAX_SEARCHED_COUNTS = 30;

/** A pair counts once both of its elements are typed. */
const typed = (pair: TextPair | undefined) => (pair?.every((text) => text.trim()) ? [pair] : []);

/** Throws if an element of the query cannot be read. Elsewhere such a condition is passed over. */
export function checkQuery({ subject }: Setting, { relates, apart }: Query = {}): void {
  for (const pair of typed(relates)) at("Relates", () => readPair(subject, pair), ".");
  for (const pair of typed(apart)) at("Keeps apart", () => readPair(subject, pair), ".");
}

/** Undefined if the query has no condition that applies here. */
export function matcherOf(
  setting: Setting,
  { classCount, mostClasses, mark, relates, apart, quotient }: Query = {},
  whole?: Poset,
): ((congruence: Congruence) => boolean) | undefined {
  const pairOf = (pair: TextPair | undefined) => soundPairs(setting.subject, typed(pair)).at(0);
  const [together, separate] = [pairOf(relates), pairOf(apart)];
  const conditions: (((congruence: Congruence) => boolean) | false | undefined)[] = [
    classCount !== undefined && ((congruence) => congruence.classCount() === classCount),
    mostClasses !== undefined && ((congruence) => congruence.classCount() <= mostClasses),
    together && ((congruence) => congruence.relates(...together)),
    separate && ((congruence) => !congruence.relates(...separate)),
    quotient &&
      setting.subject.can.useGreen &&
      isListed(setting) &&
      ((congruence) => congruence.respects("two-sided") && quotientIs(congruence.onSemigroup(), quotient)),
    mark && isOffered(setting, mark) && markTests(setting, whole)[mark],
  ];
  const tests = conditions.filter((test) => !!test);
  return tests.length > 0 ? (congruence) => tests.every((test) => test(congruence)) : undefined;
}

/** The nodes that match, or undefined if nothing is asked. An orbit matches if a member does. */
export function matchingNodes(
  setting: Setting,
  query: Query | undefined,
  { members, orbits }: Pick<DrawnPoset, "members" | "orbits">,
  whole: Poset | undefined,
): number[] | undefined {
  const matches = matcherOf(setting, query, whole);
  if (!matches) return undefined;
  // Only a condition that names elements can tell the members of an orbit apart.
  const namesElements = orbits && (query?.relates || query?.apart);
  return range(members.length).filter((node) =>
    namesElements ? narrowed(orbits.membersOf(node), matches).size > 0 : matches(members[node]),
  );
}

/** All that have a mark, where they can be had without a search of the lattice. */
function markedIn(setting: Setting, mark: Query["mark"]): readonly Congruence[] | undefined {
  const { space } = setting;
  if (!mark || !isOffered(setting, mark)) return undefined;
  if (mark === "join-irreducible") return irreduciblePoset(space, Infinity).members;
  if (mark === "minimal") return space.minimal?.();
  return mark === "principal" && isListed(setting) ? space.principals?.() : undefined;
}

/** Those of `found` that match. */
function narrowed(found: Found, matches: (congruence: Congruence) => boolean): Found {
  const kept = range(found.size).filter((position) => matches(found.at(position)));
  return { size: kept.length, complete: found.complete, at: (position) => found.at(kept[position]) };
}

/** Up to `most` that pass the filter and have at most `mostClasses`, searching each number of classes in turn. */
function findUpTo(space: Space, filter: Filter, mostClasses: number | undefined, most: number): Found {
  if (mostClasses === undefined) return space.find(filter, most);
  if (mostClasses > MAX_SEARCHED_COUNTS)
    return narrowed(space.find(filter, most), (congruence) => congruence.classCount() <= mostClasses);
  const found: Congruence[] = [];
  let complete = true;
  for (let classCount = 1; classCount <= mostClasses && complete; classCount++) {
    if ((filter.classCount ?? classCount) !== classCount) continue;
    const part = space.find({ ...filter, classCount }, most - found.length + 1);
    for (const congruence of congruencesIn(part)) found.push(congruence);
    complete = part.complete && found.length <= most;
  }
  return { ...findAmong(found, {}, most), complete };
}

/** Up to `most` matches that also lie between the given bounds. `whole` is the lattice, if it is listed. */
export function findMatches(
  setting: Setting,
  query: Query = {},
  whole: Poset | undefined,
  most: number,
  bounds: Pick<Filter, "above" | "below"> = {},
): Found {
  const { space, subject } = setting;
  const known = whole?.members ?? markedIn(setting, query.mark);
  if (known) {
    const matches = matcherOf(setting, whole ? query : { ...query, mark: undefined }, whole);
    return findAmong(matches ? known.filter(matches) : known, bounds, most);
  }
  // The search itself keeps to a number of classes and, in a finite semigroup, to a related pair.
  const { classCount, mostClasses, ...others } = query;
  const pairs = subject.can.boundIndex ? [] : soundPairs(subject, typed(query.relates));
  const above =
    pairs.length > 0 ? space.generated([...pairs, ...(bounds.above?.pairs() ?? [])]) : bounds.above;
  const matches = matcherOf(setting, subject.can.boundIndex ? others : { ...others, relates: undefined });
  const budget = query.mark === "meet-irreducible" ? MAX_TESTED_BY_COVERS : MAX_TESTED;
  const found = findUpTo(space, { ...bounds, above, classCount }, mostClasses, matches ? budget : most);
  const kept = matches ? narrowed(found, matches) : found;
  return { ...kept, size: Math.min(kept.size, most), complete: kept.complete && kept.size <= most };
}
