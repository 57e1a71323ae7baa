// What a congruence is called. Its node and every text use that one name, and a bare number always counts classes.

import { joinLabels, plainLabel, subscripted, wrapLabel } from "../../diagram/labels/compose.ts";
import { miniature } from "../../diagram/labels/miniature.ts";
import { endOf } from "../../diagram/labels/structure-label.ts";
import { userLabel } from "../../diagram/labels/user-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { type Sentence, say, sayList } from "../../diagram/sentence.ts";
import type { Work } from "../../document/schema.ts";
import { cached } from "../../engine/cached.ts";
import { neighbours } from "../../engine/lattices/poset.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Poset } from "../../engine/model/listing.ts";
import { MAX_DRAWN } from "../limits.ts";
import { VIEWS } from "../views/views.ts";
import { pairsLabel } from "./labels.ts";
import { firstName, type Named, rulesFor } from "./name-rules.ts";
import { isSkew } from "./products.ts";
import { isListed, type Setting } from "./setting.ts";

/** A longer join is no use as a name, and is only told in a sentence. */
const MAX_JOINED_NAMES = 3;

/** One that `isCompound`, such as "ab | c" or "θ₁ ∨ θ₂", is made of several parts. */
export type CongruenceName = Label & { readonly isCompound?: boolean };

export interface Labelling {
  /** Absent for one that is known only by its number of classes, or is the join of many. */
  name(congruence: Congruence): CongruenceName | undefined;
  /** What its node shows: its name, a picture or its number of classes. A join of labelled ones shows nothing. */
  label(congruence: Congruence): Label | undefined;
  /** Whether its node shows its number of classes. */
  isCounted(congruence: Congruence): boolean;
  /** What its name means, in whole sentences. */
  explanation(congruence: Congruence): Sentence | undefined;
  /** Its line in a legend of structural names. */
  meaning(congruence: Congruence): Sentence | undefined;
  /** The name that a rule gave it, with what the rule says of such names. */
  ruled(congruence: Congruence): Named | undefined;
  /** The join-irreducibles that are labelled for want of other names, and that the names of `members` use. */
  irreduciblesIn(members: readonly Congruence[]): Congruence[];
}

const byPlace = (members: readonly Congruence[], command: string, letter: string) =>
  new Map(members.map((member, index) => [member.key(), subscripted(command, index + 1, letter)]));

/** ρ₁, ρ₂, … in the fixed order. Files of data hold these names, as do documents of format version 1. */
const serialsIn = cached(({ members }: Poset) =>
  byPlace(
    members.filter((member) => !member.isTrivial()),
    "\\rho",
    "ρ",
  ),
);

const joinIrreduciblesIn = cached(({ members, order }: Poset) => {
  const { below } = neighbours(order);
  return members.filter((_, node) => below[node].length === 1);
});

/** `whole` is the lattice, if it is listed. Names depend on it and not on the part that is drawn. */
export function labellingOf(
  setting: Setting,
  { names, labels, view }: Pick<Work, "names" | "labels" | "view">,
  whole?: Poset,
): Labelling {
  const rules = [endOf, ...rulesFor(setting, labels, whole)];
  const ruled = cached((congruence: Congruence) => firstName(rules, congruence));

  const usesIrreducibles =
    (labels === "auto" || labels === "structure") &&
    !VIEWS[view].hasSharedNodes &&
    !setting.subject.can.boundIndex;
  const lattice = usesIrreducibles && whole && whole.order.size <= MAX_DRAWN ? whole : undefined;
  const irreducibles = lattice ? joinIrreduciblesIn(lattice).filter((member) => !ruled(member)) : [];
  const letters = whole && labels === "name" ? serialsIn(whole) : byPlace(irreducibles, "\\theta", "θ");

  const own = (congruence: Congruence): CongruenceName | undefined => {
    const named = ruled(congruence);
    if (!named) return letters.get(congruence.key());
    return named.isCompound ? { ...named.label, isCompound: true } : named.label;
  };
  const given = (congruence: Congruence) => {
    const latex = names.find(({ side, key }) => side === setting.side && key === congruence.key())?.latex;
    return latex?.trim() ? userLabel(latex) : undefined;
  };
  const symbol = (congruence: Congruence): CongruenceName | undefined => given(congruence) ?? own(congruence);
  const labelled = lattice?.members.filter((member) => own(member) && !member.isTrivial()) ?? [];
  /** For one that has no name of its own, the greatest that have and are below it. It is their join. */
  const joinands = cached((congruence: Congruence) => {
    const greatest: Congruence[] = [];
    for (const member of own(congruence) ? [] : labelled.toReversed()) {
      if (congruence.contains(member) && !greatest.some((other) => other.contains(member)))
        greatest.unshift(member);
    }
    return greatest;
  });
  const joinedNames = (congruence: Congruence) => joinands(congruence).flatMap((part) => symbol(part) ?? []);

  function name(congruence: Congruence): CongruenceName | undefined {
    const parts = given(congruence) ? [] : joinedNames(congruence);
    if (parts.length === 0 || parts.length > MAX_JOINED_NAMES) return symbol(congruence);
    const terms = parts.map((part) => (part.isCompound ? wrapLabel(part, "(", ")") : part));
    return { ...joinLabels(terms, "\\vee ", " ∨ "), isCompound: true };
  }
  const isCounted = (congruence: Congruence) =>
    labels === "classes" || (labels !== "none" && !lattice && !picture(congruence) && !symbol(congruence));
  const picture = cached((congruence: Congruence) =>
    labels === "anatomy" && setting.subject.can.useGreen && isListed(setting)
      ? miniature(congruence.onSemigroup())
      : undefined,
  );
  function label(congruence: Congruence): Label | undefined {
    if (labels === "none") return undefined;
    if (isCounted(congruence)) return plainLabel(congruence.classCount());
    return picture(congruence) ?? given(congruence) ?? ruled(congruence)?.label ?? own(congruence);
  }

  /** "R₂", or with the user's name "σ = R₂". */
  const bothNames = (congruence: Congruence) =>
    sayList([given(congruence) ?? [], own(congruence) ?? []].flat(), " = ");
  function meaning(congruence: Congruence): Sentence | undefined {
    if (irreducibles.some((member) => member.key() === congruence.key()))
      return say`${bothNames(congruence)} is generated by ${pairsLabel(congruence.generatingPairs())}.`;
    const words = endOf(congruence) ? undefined : ruled(congruence)?.meaning;
    return words && say`${bothNames(congruence)}: ${words}`;
  }
  function nameExplained(congruence: Congruence): Sentence | undefined {
    const parts = joinedNames(congruence);
    if (parts.length > 0) {
      const lettered = joinands(congruence).filter((part) => irreducibles.includes(part));
      const join = say`This is the join of ${sayList(parts)}: the least congruence that contains ${parts.length > 2 ? "them all" : "both"}.`;
      const meanings = parts.length > MAX_JOINED_NAMES ? [] : lettered.map(meaning);
      return sayList([join, ...meanings.filter((line) => line !== undefined)], " ");
    }
    if (lattice && letters.has(congruence.key()))
      return say`${bothNames(congruence)} is join-irreducible: it is not the join of smaller congruences.`;
    const words = meaning(congruence);
    if (words) return say`${words} No other elements are related.`;
    return given(congruence) && own(congruence) ? say`${bothNames(congruence)}.` : undefined;
  }
  function explanation(congruence: Congruence): Sentence | undefined {
    const words = nameExplained(congruence);
    if (!isSkew(setting, congruence)) return words;
    const skew = say`This congruence is skew: it is not a product of congruences on the factors.`;
    return words ? say`${words} ${skew}` : skew;
  }
  function irreduciblesIn(members: readonly Congruence[]): Congruence[] {
    if (irreducibles.length === 0) return [];
    const used = new Set(members.flatMap((member) => [member, ...joinands(member)]).map((one) => one.key()));
    return irreducibles.filter((member) => used.has(member.key()));
  }

  return { name, label, isCounted, explanation, meaning, ruled, irreduciblesIn };
}
