import { inAngles, plainLabel } from "../../diagram/labels/compose.ts";
import { classesOf } from "../../engine/congruences/partition.ts";
import { at } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { generatorsOfSubset } from "../../engine/semigroups/constructions.ts";
import { identityOf, isGroup } from "../../engine/semigroups/properties.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { readMembers, writeMember } from "../../notation/members/members.ts";
import { inline, listLabel } from "../congruences/labels.ts";
import { listedSemigroup, type Setting } from "../congruences/setting.ts";
import { type Description, MAX_FIELD_LENGTH } from "./description.ts";

/** Generators of the subgroup with these members, and its label ⟨a, b⟩. */
export function byGenerators(group: Semigroup, members: readonly number[], room?: number) {
  const generators = generatorsOfSubset(group, members.toReversed()).filter((g) => g !== identityOf(group));
  const list = listLabel(generators, (g) => inline(group.element(g)), undefined, room);
  return { generators, label: generators.length > 0 ? inAngles(list) : plainLabel(1) };
}

/** The class of the identity. */
function subgroupOf(setting: Setting, congruence: Congruence, room?: number) {
  const [group, partition] = [listedSemigroup(setting), congruence.partition()];
  return byGenerators(group, classesOf(partition)[partition.lookup[identityOf(group)]], room);
}

/** A one-sided congruence of a group is the partition into the cosets of a subgroup, on that side. */
export const subgroup: Description = {
  name: "subgroup",
  applies: ({ subject: { semigroup }, side }) =>
    side !== "two-sided" && semigroup !== undefined && isGroup(semigroup),
  label: (setting, congruence) => subgroupOf(setting, congruence).label,
  describe(setting, congruence) {
    const { generators, label } = subgroupOf(setting, congruence, MAX_FIELD_LENGTH);
    const text = generators.map((g) => writeMember(setting.subject.recipe, g)).join(", ");
    return {
      fields: [{ title: "Generators of the subgroup", symbol: "H", label, text }],
      remark: `The classes are the ${setting.side} cosets ${setting.side === "right" ? "Hx" : "xH"} of this subgroup.`,
    };
  },
  choose(setting, [text]) {
    const group = listedSemigroup(setting);
    const generators = at("The subgroup", () => readMembers(setting.subject.recipe, text));
    const identity = group.element(identityOf(group));
    return setting.space.generated(generators.map((g) => [group.element(g), identity]));
  },
};
