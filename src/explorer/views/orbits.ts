import { cached } from "../../engine/cached.ts";
import { classSizes } from "../../engine/congruences/partition.ts";
import { counted, grouped, InputError, LimitError } from "../../engine/errors.ts";
import { MAX_POSET } from "../../engine/limits.ts";
import {
  orbitPoset,
  orbitsOf,
  type Symmetry,
  symmetryOfElements,
  symmetryOfLetters,
} from "../../engine/model/orbits.ts";
import { congruencesOf, type Setting } from "../congruences/setting.ts";
import { isRestriction } from "../congruences/whole.ts";
import { type Scope, scopeOf } from "../dependencies.ts";
import { soundPairs } from "../semigroup/subject.ts";
import { lattice } from "./lattice.ts";
import type { DrawnPoset, PosetRequest, View } from "./view.ts";

/** Congruences that are listed and sorted into orbits, and again elements times congruences. */
const MAX_IN_ORBITS = 200_000;
const MAX_ORBIT_CELLS = 60_000_000;

function orbitsCaption(congruences: number, orbits: number, { kind, order }: Symmetry): string {
  const group = {
    automorphisms:
      order === 1n ? "the identity, which is the only automorphism" : `all ${grouped(order ?? 0)} symmetries`,
    conjugation: "conjugation by units (finding all the automorphisms would take too long)",
    letters: "the permutations of the generators that preserve the relations",
  }[kind];
  return orbits === congruences
    ? `Each orbit is a single congruence, because every congruence is fixed by ${group}.`
    : `Congruences that differ only by a symmetry share a node. The ${counted(congruences, "congruence")} form ${counted(orbits, "orbit")} under ${group}.`;
}

const orbitsFound = cached((setting: Setting, scope: Scope) => {
  const { space, subject } = setting;
  if (!orbits.isOffered(subject.can)) {
    throw new InputError(
      "This semigroup has too many elements for its orbits to be found. Choose Lattice instead.",
    );
  }
  const most =
    subject.carrier && !space.each
      ? Math.min(MAX_IN_ORBITS, Math.ceil(MAX_ORBIT_CELLS / subject.carrier.size))
      : MAX_POSET;
  const listing = space.all(most);
  if (!listing) {
    throw new LimitError(
      `There are more than ${grouped(most)} congruences, which is the limit for sorting them into orbits. Choose ${subject.words ? "Poset" : "Irreducibles"} instead.`,
    );
  }
  const symmetry = subject.words
    ? symmetryOfLetters(space, soundPairs(subject, scopeOf(scope).pairs))
    : symmetryOfElements(space);
  return { listing, symmetry, orbits: orbitsOf(listing, symmetry) };
});

/** Each orbit is drawn as its first member. That of the congruence `orbit` is opened into all of its members. */
function orbitsIn(setting: Setting, request: PosetRequest, most: number): DrawnPoset {
  const { listing, symmetry, orbits } = orbitsFound(setting, request);
  if (orbits.classCount > most) {
    throw new LimitError(
      `The ${grouped(listing.size)} congruences fall into ${grouped(orbits.classCount)} orbits, and ${grouped(most)} is the limit for a diagram.`,
    );
  }
  const [member] = congruencesOf(setting, request.orbit === undefined ? [] : [request.orbit]);
  const wanted = member ? (orbits.lookup[listing.positionOf(member)] ?? -1) : -1;
  const fits = orbits.classCount + (classSizes(orbits)[wanted] ?? 0) <= most;
  const opened = fits ? wanted : -1;
  const { blocks, ...poset } = orbitPoset(listing, orbits, opened);
  const isOpened = ([first]: number[]) => orbits.lookup[first] === opened;
  return {
    ...poset,

    caption:
      orbitsCaption(listing.size, orbits.classCount, symmetry) +
      (fits ? "" : " That orbit is too large to open."),
    orbits: {
      sizes: blocks.map((block) => (isOpened(block) ? undefined : block.length)),
      membersOf: (node) => ({
        size: blocks[node].length,
        complete: true,
        at: (k) => listing.at(blocks[node][k]),
      }),
      nodeOf(congruence) {
        const position = listing.positionOf(congruence);
        return blocks.findIndex((block) => block.includes(position));
      },
    },
  };
}

export const orbits: View = {
  names: () => ({ tab: "Orbits", title: "Orbits of # congruences" }),
  isOffered: (can) => can.listElements || can.boundIndex,
  // An automorphism need not keep a restriction.
  needsEverything: true,
  isSummary: true,
  hasSharedNodes: true,
  isLit: (poset, node) => poset.orbits !== undefined && poset.orbits.sizes[node] === undefined,
  poset: (setting, request, most) =>
    (isRestriction(setting, request) ? lattice.poset : orbitsIn)(setting, request, most),
};
