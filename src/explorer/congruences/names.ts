// What a congruence is called, and what its node says.

import { plainLabel } from "../../diagram/labels/compose.ts";
import { miniature } from "../../diagram/labels/miniature.ts";
import { scriptText } from "../../diagram/labels/scripts.ts";
import {
  ENDS,
  type Structure,
  structureOf,
  TRIVIAL,
  UNIVERSAL,
} from "../../diagram/labels/structure-label.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import { userLabel } from "../../diagram/labels/user-label.ts";
import type { Label } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { cached } from "../../engine/cached.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Poset } from "../../engine/model/listing.ts";
import { isGroup } from "../../engine/semigroups/properties.ts";
import { descriptionLabel } from "../descriptions/descriptions.ts";
import { pairsLabel, partitionLabel } from "./labels.ts";
import { isListed } from "./partitions.ts";
import type { Setting } from "./setting.ts";

/** Elements of a table whose congruences are labelled by their partitions unless the user chooses otherwise. */
const MAX_SMALL_TABLE = 7;

/** The two ends have their names even where the elements are not listed. */
export function structureIn(setting: Setting, congruence: Congruence): Structure | undefined {
  if (congruence.isTrivial()) return ENDS.trivial;
  if (congruence.classCount() === 1) return ENDS.universal;
  return isListed(setting) ? structureOf(congruence.partition()) : undefined;
}

/** Whether structural names tell more of these congruences apart than the two ends. */
const areMostNamed = cached(({ members }: Poset, setting: Setting) => {
  const named = members.filter((member) => structureIn(setting, member)).length;
  return named > 2 && 2 * named > members.length;
});

const numbersIn = cached((whole: Poset) => {
  const others = whole.members.filter((member) => !member.isTrivial());
  return new Map(others.map((member, index) => [member.key(), index + 1]));
});

/** A name `isSerial` if it is only a place in the list. */
export type CongruenceName = Label & { readonly isSerial?: boolean };

export interface Labelling {
  /** Absent for one that has no name of its own and is in no list. */
  name(congruence: Congruence): CongruenceName | undefined;
  label(congruence: Congruence): Label | undefined;
  /** Whether its label is a mere number, for want of a name. */
  isBare(congruence: Congruence): boolean;
  /** Its structural name, where that is the name that it goes by. */
  structure(congruence: Congruence): Structure | undefined;
}

/** A congruence is numbered by its place in `whole`, and so alike in every view. */
export function labellingOf(
  setting: Setting,
  { names, labels: chosen }: Pick<Work, "names" | "labels">,
  whole?: Poset,
): Labelling {
  const {
    side,
    subject: { recipe, semigroup },
  } = setting;
  const isTwoSided = side === "two-sided";
  const isSmallTable = recipe.kind === "table" && recipe.rows.length <= MAX_SMALL_TABLE;
  const suited = isSmallTable
    ? "partition"
    : isTwoSided && semigroup && isGroup(semigroup)
      ? "description"
      : "structure";
  const labels = chosen === "auto" ? suited : chosen;
  const usesStructure =
    isTwoSided &&
    chosen !== "name" &&
    (chosen === "structure" || (!isSmallTable && (!whole || areMostNamed(whole, setting))));

  const given = (congruence: Congruence) => {
    const latex = names.find((name) => name.side === side && name.key === congruence.key())?.latex;
    return latex?.trim() ? userLabel(latex) : undefined;
  };
  const end = (congruence: Congruence) =>
    congruence.isTrivial() ? TRIVIAL : congruence.classCount() === 1 ? UNIVERSAL : undefined;
  const structure = (congruence: Congruence) =>
    usesStructure && !end(congruence) ? structureIn(setting, congruence) : undefined;
  const symbol = (congruence: Congruence, plain: (number: number) => Label) => {
    const own = given(congruence) ?? end(congruence) ?? structure(congruence)?.label;
    const number = own || !whole ? undefined : numbersIn(whole).get(congruence.key());
    if (!number) return own;
    // Beside structural names, a numbered ρ would be taken for one.
    return chosen === "name"
      ? { tex: `\\rho_{${number}}`, text: `ρ${scriptText("_", String(number))}` }
      : plain(number);
  };

  function label(congruence: Congruence): Label | undefined {
    if (labels === "none") return undefined;
    if (labels === "classes") return plainLabel(congruence.classCount());
    const picture = labels === "anatomy" && isListed(setting) && miniature(congruence.partition());
    if (picture) return picture;
    const isNamed = labels === "name" || labels === "structure" || labels === "anatomy";
    if (isNamed || end(congruence) || (chosen === "auto" && given(congruence)))
      return symbol(congruence, plainLabel) ?? plainLabel(congruence.classCount());
    const own =
      labels === "partition"
        ? partitionLabel(setting, congruence)
        : labels === "description" && descriptionLabel(setting, congruence);
    return own || pairsLabel(congruence.generatingPairs());
  }

  const isBare = (congruence: Congruence) =>
    (labels === "name" || labels === "structure") &&
    !(given(congruence) ?? end(congruence) ?? structure(congruence));
  return {
    name: (congruence) => symbol(congruence, (number) => ({ ...textLabel(`no. ${number}`), isSerial: true })),
    label,
    isBare,
    structure,
  };
}
