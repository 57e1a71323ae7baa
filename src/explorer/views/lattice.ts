import { counted } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { irreduciblePoset } from "../../engine/model/join-irreducibles.ts";
import { intervalOf, joinsOf, posetOf } from "../../engine/model/listing.ts";
import { congruencesOf, type Setting } from "../congruences/setting.ts";
import { isRestriction, principalsOf, wholeOf } from "../congruences/whole.ts";
import { shapeOfIrreducibles, shapeSentence } from "../diagram/shape.ts";
import { MAX_ELEMENTS_FOR_NUMBERING } from "../limits.ts";
import { captionedPoset, type View } from "./view.ts";

/** The test of distributivity takes up to the square of this many joins. */
const MAX_EXAMINED_IRREDUCIBLES = 300;

function between(setting: Setting, [lower, upper]: Congruence[], most: number): readonly Congruence[] {
  return (
    wholeOf(setting, most)?.members.filter((member) => member.contains(lower) && upper.contains(member)) ??
    intervalOf(setting.space.upperCovers, [lower, upper], most)
  );
}

/** What can be said of the shape of a lattice that is too large to list. */
function unlistedShape({ space, subject: { semigroup } }: Setting): string {
  if (!semigroup || semigroup.size > MAX_ELEMENTS_FOR_NUMBERING) return "";
  const { count, ...poset } = irreduciblePoset(space, MAX_EXAMINED_IRREDUCIBLES);
  const shape = count <= MAX_EXAMINED_IRREDUCIBLES && shapeOfIrreducibles(poset, semigroup.size);
  return (shape && shapeSentence(shape)) || "";
}

export const lattice: View = {
  names: (can) =>
    can.boundIndex
      ? { tab: "Poset", title: "Poset of # congruences" }
      : { tab: "Lattice", title: "Lattice of # congruences" },
  isOffered: () => true,
  poset(setting, request, most) {
    const { boundIndex } = setting.subject.can;
    const ends = congruencesOf(setting, request.interval ?? []);
    if (ends.length === 2 && ends[1].contains(ends[0]))
      return captionedPoset(
        between(setting, ends, most),
        "This shows an interval: the # from one congruence up to another.",
        !boundIndex,
      );
    if (isRestriction(setting, request)) {
      const joins = joinsOf([setting.space.generated([]), ...principalsOf(setting, request)], most);
      return captionedPoset(joins, "This shows only the # that some of your pairs generate.", true);
    }
    const whole = wholeOf(setting, most);
    if (!whole)
      return {
        ...posetOf([]),
        isUnlisted: true,
        caption: `There are too many congruences to draw them all. ${unlistedShape(setting)}`.trim(),
      };
    const which = `${counted(request.bound, "class")}${request.restricted ? " that contain your pairs" : ""}`;
    const caption = boundIndex
      ? `Each node is a congruence with at most ${which}. Going up merges classes.`
      : "Each node is a congruence. Going up merges classes, from Δ (each element alone) to ∇ (all in one class).";
    return { ...whole, isEverything: true, isLattice: !boundIndex, caption };
  },
};
