// The rules that give a congruence a name which says what it is. The first rule that answers is used.

import { productOfNames } from "../../diagram/labels/product-label.ts";
import { endOf, type Structure, structureOf } from "../../diagram/labels/structure-label.ts";
import type { Work } from "../../document/schema.ts";
import { firstAnswer } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Poset } from "../../engine/model/listing.ts";
import { isGroup } from "../../engine/semigroups/properties.ts";
import { descriptionLabel } from "../descriptions/descriptions.ts";
import { kernelName, principalName } from "./algebra-names.ts";
import { MAX_SPELLED_OUT, pairsLabel, partitionLabel, spellsOutClasses } from "./labels.ts";
import { factorSettings, factorsIn } from "./products.ts";
import { isListed, type Setting } from "./setting.ts";

/** Elements of a table whose congruences are named by their partitions unless the user chooses otherwise. */
const MAX_SMALL_TABLE = 7;

/** In a lattice with more congruences, those of any tiny semigroup are named by their partitions. */
const MAX_SMALL_LATTICE = 40;

export interface Named extends Partial<Structure> {
  readonly label: Structure["label"];
  /** It is a list of classes or of pairs, or a product. */
  readonly isCompound?: boolean;
  /** How to read names of this kind. The legend says it once. */
  readonly note?: string;
}

export type Rule = (congruence: Congruence) => Named | undefined;

/** The two ends have their names even where the elements are not listed. */
export function structureIn(setting: Setting, congruence: Congruence): Structure | undefined {
  const { algebra } = setting.subject;
  if (algebra) return endOf(congruence) ?? kernelName(algebra, congruence);
  return endOf(congruence) ?? (isListed(setting) ? structureOf(congruence.onSemigroup()) : undefined);
}

const byPairs = (congruence: Congruence): Named => ({
  label: pairsLabel(congruence.generatingPairs()),
  isCompound: true,
});

export const firstName = (rules: readonly Rule[], congruence: Congruence) =>
  firstAnswer(rules, (rule) => rule(congruence));

/** α × β. Each factor has the name that the rules give it without its lattice, or else its generating pairs. */
export function productIn(setting: Setting, congruence: Congruence): Named | undefined {
  const names = factorsIn(congruence, setting)?.map(
    (factor, k) =>
      firstName([endOf, ...rulesFor(factorSettings(setting)[k], "auto", undefined)], factor) ??
      byPairs(factor),
  );
  return names && { ...productOfNames(names), isCompound: true };
}

/** Whether structural names tell more of these congruences apart than the two ends. */
const areMostNamed = cached(({ members }: Poset, setting: Setting) => {
  const named = members.filter((member) => structureIn(setting, member)).length;
  return named > 2 && 2 * named > members.length;
});

/** The rules for the labels that the user chose, in the order in which they are tried. */
export function rulesFor(setting: Setting, labels: Work["labels"], whole: Poset | undefined): Rule[] {
  const { recipe, semigroup, algebra } = setting.subject;
  const isTwoSided = setting.side === "two-sided";
  const byProduct: Rule = (congruence) => productIn(setting, congruence);
  const byPartition: Rule = (congruence) => {
    const label = isListed(setting) ? partitionLabel(setting, congruence) : undefined;
    const note = spellsOutClasses(setting)
      ? undefined
      : "A label leaves out the classes that have just one element.";
    return label && { label, isCompound: true, note };
  };
  const byDescription: Rule = (congruence) => {
    const label = descriptionLabel(setting, congruence);
    return label && { label };
  };
  const byStructure: Rule = (congruence) => (isTwoSided ? structureIn(setting, congruence) : undefined);

  if (labels === "pairs") return [byPairs];
  if (labels === "partition") return [byPartition, byPairs];
  if (labels === "description") return [byDescription, byPairs];
  if (labels === "structure" || labels === "anatomy") return [byProduct, byStructure];
  if (labels !== "auto") return [];
  if (algebra) {
    const byWholePartition: Rule = (congruence) => {
      const named = algebra.size <= MAX_SPELLED_OUT ? byPartition(congruence) : undefined;
      return named?.label.text.endsWith("…") ? undefined : named;
    };
    const byOnePair: Rule = (congruence) => {
      const label = principalName(congruence);
      return label && { label };
    };
    return [byProduct, byStructure, byWholePartition, byOnePair];
  }
  if (recipe.kind === "table" && recipe.rows.length <= MAX_SMALL_TABLE) return [byPartition];
  if (isTwoSided && semigroup && isGroup(semigroup)) return [byProduct, byDescription, byPairs];
  const isSmall = whole !== undefined && whole.order.size <= MAX_SMALL_LATTICE;
  if (isSmall && semigroup && isGroup(semigroup)) {
    const note = "A label gives generators of the subgroup whose cosets are the classes.";
    return [
      (congruence) => {
        const named = byDescription(congruence);
        return named && { ...named, note };
      },
    ];
  }
  const isTiny = semigroup !== undefined && semigroup.size <= MAX_SPELLED_OUT;
  return [
    byProduct,
    ...(isTwoSided && (!whole || areMostNamed(whole, setting)) ? [byStructure] : []),
    ...(isTiny && !isSmall ? [byPartition] : []),
  ];
}
