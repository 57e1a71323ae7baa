import { inBraces, plainLabel, wrapLabel } from "../../diagram/labels/compose.ts";
import { reesCongruence, reesIdeal } from "../../engine/congruences/rees.ts";
import { InputError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { idealGenerators } from "../../engine/semigroups/ideals.ts";
import { readMembers, writeMember } from "../../notation/members/members.ts";
import { inline, listLabel } from "../congruences/labels.ts";
import { fromPartition, listedSemigroup, partitionIn, type Setting } from "../congruences/setting.ts";
import { type Description, MAX_FIELD_LENGTH } from "./description.ts";

function idealOf(setting: Setting, congruence: Congruence, room?: number) {
  const { side } = setting;
  const partition = partitionIn(setting, congruence);
  const ideal = reesIdeal(partition);
  if (!ideal) return undefined;
  const generators = idealGenerators(partition.semigroup, side, ideal);
  const list = listLabel(generators, (x) => inline(partition.semigroup.element(x)), undefined, room);
  const set = generators.length > 1 ? inBraces(list) : list;
  const [before, after] = [side !== "right", side !== "left"];
  return {
    generators,
    label: wrapLabel(set, before ? "S^1" : "", after ? "\\,S^1" : "", before ? "S¹" : "", after ? "S¹" : ""),
  };
}

/** The generators in an ideal as it is printed, such as S¹{a, b}S¹. */
const withoutMultipliers = (text: string) => text.trim().replace(/^S¹(?=.)|(?<=.)S¹$/g, "");

export const rees: Description = {
  name: "Rees ideal",
  applies: ({ subject }) => subject.semigroup !== undefined,
  label: (setting, congruence) => idealOf(setting, congruence)?.label,
  describe(setting, congruence) {
    const ideal = idealOf(setting, congruence, MAX_FIELD_LENGTH);
    const kind = setting.side === "two-sided" ? "ideal" : `${setting.side} ideal`;
    const text = ideal?.generators.map((x) => writeMember(setting.subject.recipe, x)).join(", ") ?? "";
    return {
      fields: [
        {
          title: `Generators of the ${kind}`,
          symbol: "I",
          text,
          label: ideal?.label ?? plainLabel(""),
        },
      ],
      absence: ideal
        ? undefined
        : congruence.isTrivial()
          ? `Not a Rees congruence, because S has no ${setting.side === "two-sided" ? "zero" : `${kind} of just one element`}.`
          : `Not a Rees congruence, because its classes are not one ${kind} together with single elements.`,
    };
  },
  choose(setting, [text]) {
    const generators = readMembers(setting.subject.recipe, withoutMultipliers(text));
    if (generators.length === 0) throw new InputError("Type at least one element to generate the ideal.");
    return fromPartition(setting, reesCongruence(listedSemigroup(setting), setting.side, generators));
  },
};
