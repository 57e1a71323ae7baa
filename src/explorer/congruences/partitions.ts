import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import type { Partition } from "../../engine/congruences/partition.ts";
import { InputError } from "../../engine/errors.ts";
import { Congruence } from "../../engine/model/congruence.ts";
import type { Carrier, Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Setting } from "./setting.ts";

// Between a space's own congruences and partitions of the listed elements.

const unlisted = () => new InputError("This needs the elements listed, and the semigroup has too many.");

export function listedCarrier({ subject }: Setting): Carrier {
  if (!subject.carrier) throw unlisted();
  return subject.carrier;
}

export function listedSemigroup({ subject }: Setting): Semigroup {
  if (subject.algebra) throw new InputError("This works only on a semigroup.");
  if (!subject.semigroup) throw unlisted();
  return subject.semigroup;
}

/** Whether the setting's congruences have their partitions at hand. */
export const isListed = ({ subject, space }: Setting): boolean =>
  subject.carrier !== undefined || !space.each;

/** For what only a semigroup has. The partition of any listed congruence is `congruence.partition()`. */
export function partitionIn(setting: Setting, congruence: Congruence): ListedCongruence {
  if (!isListed(setting)) throw unlisted();
  return congruence.onSemigroup();
}

export function fromPartition({ space, side }: Setting, partition: Partition): Congruence {
  return space.adopt(Congruence.ofPartition(space.semigroup, side, partition));
}

/** Whether a congruence on the setting's one side is a congruence on the other too. */
export function isAlsoTwoSided(setting: Setting, congruence: Congruence): boolean {
  return setting.side !== "two-sided" && isListed(setting) && congruence.respects("two-sided");
}
