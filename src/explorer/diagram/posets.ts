import { cached } from "../../engine/cached.ts";
import { counted, grouped, InputError, LimitError } from "../../engine/errors.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { filtersAndIdeals, orderBy } from "../../engine/lattices/poset.ts";
import { memo } from "../../engine/memo.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import {
  congruencesIn,
  coversOf,
  intervalOf,
  joinsOf,
  type Poset,
  posetOf,
} from "../../engine/model/listing.ts";
import type { Space } from "../../engine/model/space.ts";
import { principalsOfPairs } from "../../engine/model/spaces.ts";
import { isListed } from "../congruences/partitions.ts";
import { congruencesOf, type Setting } from "../congruences/setting.ts";
import type { Scope } from "../dependencies.ts";
import { MAX_DRAWN_MATCHES, MAX_ELEMENTS_FOR_NUMBERING } from "../limits.ts";
import { attempt, soundPairs } from "../semigroup/subject.ts";
import type { DrawnPoset, PosetRequest } from "./drawn-poset.ts";
import { findMatches, matchingNodes } from "./query.ts";
import { irreduciblesIn, orbitsIn, unlistedShape } from "./summaries.ts";

const wholeByLimit = cached(({ space }: Setting) =>
  memo(
    (most: number) =>
      attempt(() => {
        const all = space.all(most);
        return all && { members: congruencesIn(all), order: { size: all.size, covers: coversOf(all) } };
      }),
    1,
  ),
);

/** Every congruence, if there are at most `most`. A refusal is remembered too, as it can take long to reach. */
export function wholeOf(setting: Setting, most: number): Poset | undefined {
  const { value, fault } = wholeByLimit(setting)(most);
  if (fault) throw new LimitError(fault);
  return value;
}

/** The whole lattice for numbering and marks, unless a view that can do without it would have to wait long. */
export function wholeIfQuick(
  setting: Setting,
  { view, restricted }: PosetRequest,
  most: number,
): Poset | undefined {
  const canDoWithout = view === "poset" || view === "semilattice" || restricted;
  return canDoWithout && (setting.subject.semigroup?.size ?? 0) > MAX_ELEMENTS_FOR_NUMBERING
    ? undefined
    : wholeOf(setting, most);
}

function between(setting: Setting, [lower, upper]: Congruence[], most: number): readonly Congruence[] {
  return (
    wholeOf(setting, most)?.members.filter((member) => member.contains(lower) && upper.contains(member)) ??
    intervalOf(setting.space.upperCovers, [lower, upper], most)
  );
}

/** A semigroup of words has its restriction built into the search. */
const isRestriction = ({ subject }: Setting, { restricted }: Scope) => restricted && !subject.words;

const allPrincipals = cached((space: Space) => space.principals?.() ?? []);

/** The non-trivial congruences that one pair generates: any pair, or one of the user's. */
export function principalsOf(setting: Setting, scope: Scope): readonly Congruence[] {
  const { space, subject } = setting;
  if (isRestriction(setting, scope)) return principalsOfPairs(space, soundPairs(subject, scope.pairs));
  if (space.principals && isListed(setting)) return allPrincipals(space);
  throw new InputError(
    "Principal congruences need the elements listed, and this semigroup has too many. The lattice view works.",
  );
}

function principalPoset(setting: Setting, request: PosetRequest, most: number): DrawnPoset {
  const principals = principalsOf(setting, request);
  const whose = isRestriction(setting, request) ? " of your pairs" : "";
  const caption = `${counted(principals.length, "principal congruence")}${whose}${principals.length > most ? `; the ${grouped(most)} with most classes are drawn` : ""}.`;
  return { ...posetOf(principals.slice(0, most)), extent: "principal", caption };
}

/** A lattice that is too large to list has no members here. It is seen only through the focus. */
function posetOfView(setting: Setting, request: PosetRequest, most: number): DrawnPoset {
  const { space, subject } = setting;
  const { view, collection, interval, bound } = request;
  const told = (
    congruences: readonly Congruence[],
    extent: DrawnPoset["extent"],
    caption: string,
  ): DrawnPoset => {
    const poset = posetOf(congruences);
    return { ...poset, extent, caption: caption.replace("#", counted(poset.order.size, "congruence")) };
  };
  if (view === "principal") return principalPoset(setting, request, most);
  const isRestricted = isRestriction(setting, request);
  if (view === "irreducibles")
    return irreduciblesIn(setting, isRestricted ? principalsOf(setting, request) : undefined, most);
  // An automorphism need not keep a restriction.
  if (view === "orbits" && !isRestricted) return orbitsIn(setting, request, most);
  if (view === "poset")
    return told(congruencesOf(setting, collection), "poset", "The poset of # that you chose.");
  if (view === "semilattice") {
    return told(
      joinsOf(congruencesOf(setting, collection), most),
      "semilattice",
      "The joins of those that you chose: #.",
    );
  }
  const ends = congruencesOf(setting, interval ?? []);
  if (ends.length === 2 && ends[1].contains(ends[0]))
    return told(between(setting, ends, most), "interval", "An interval of #.");
  if (isRestricted) {
    const joins = joinsOf([space.generated([]), ...principalsOf(setting, request)], most);
    return told(joins, "restriction", "Only those that some of your pairs generate: #.");
  }
  const whole = wholeOf(setting, most);
  if (!whole) return told([], "unlisted", unlistedShape(setting));
  const which = `${counted(bound, "class", "classes")}${request.restricted ? " that contain your pairs" : ""}`;
  const caption = subject.words
    ? `The poset of all those with at most ${which}.`
    : `The lattice of ${counted(whole.order.size, "congruence")}.`;
  return { ...whole, extent: "whole", caption };
}

/** The members of the view, or only those that match the query. */
export function drawnPosetIn(setting: Setting, request: PosetRequest, most: number): DrawnPoset {
  const poset = posetOfView(setting, request, most);
  const { query, matchesOnly } = request;
  const kept = matchesOnly && matchingNodes(setting, query, poset, wholeIfQuick(setting, request, most));
  if (!kept) return poset;
  if (poset.extent === "unlisted") {
    const found = findMatches(setting, query, undefined, MAX_DRAWN_MATCHES);
    const caption = `Only the matches: ${counted(found.size, "congruence")}${found.complete ? "" : ", and there may be more"}.`;
    return { ...posetOf(congruencesIn(found)), extent: "matches", caption };
  }
  const { members, order, orbits } = poset;
  const { filters } = filtersAndIdeals(order);
  return {
    members: kept.map((node) => members[node]),
    order: orderBy(kept.length, (lower, upper) => hasBit(filters[kept[lower]], kept[upper])),
    extent: "matches",
    caption: `Only the matches: ${grouped(kept.length)} of ${counted(order.size, orbits ? "orbit" : "congruence")}.`,
    orbits: orbits && {
      sizes: kept.map((node) => orbits.sizes[node]),
      membersOf: (node) => orbits.membersOf(kept[node]),
      nodeOf: (congruence) => kept.indexOf(orbits.nodeOf(congruence)),
    },
  };
}
