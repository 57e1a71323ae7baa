import type { Work } from "../../document/schema.ts";
import { cached, memo } from "../../engine/cached.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import type { Partition } from "../../engine/congruences/partition.ts";
import { attempt, InputError } from "../../engine/errors.ts";
import { Congruence, type ElementPair, lazySemigroup } from "../../engine/model/congruence.ts";
import type { Space } from "../../engine/model/space.ts";
import { spaceOf } from "../../engine/model/spaces.ts";
import { spellingOf } from "../../engine/model/spelling.ts";
import { WordCongruence } from "../../engine/model/word-congruence.ts";
import { decidePresentation } from "../../engine/semigroups/presented.ts";
import type { Carrier, Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import { type Scope, scopeOf } from "../dependencies.ts";
import { type Subject, soundPairs, subjectOf } from "../semigroup/subject.ts";

export interface Setting {
  readonly subject: Subject;
  readonly side: Side;
  readonly space: Space;
}

const settingOfScope = memo(({ definition, side: chosen, bound, pairs }: Scope): Setting => {
  const subject = subjectOf(definition);
  const { recipe, words, can } = subject;
  const side = can.chooseSide ? chosen : "two-sided";
  const semigroup = lazySemigroup(recipe);
  const space = spaceOf(semigroup, side, words && { classCount: bound, pairs: soundPairs(subject, pairs) });
  // A graph's one-sided congruences need the elements, however many there are.
  if (!space.each && !subject.carrier) semigroup.listed();
  return { subject, side, space };
}, 3);

/** The congruence that `pairs` generate. Throws unless it has finitely many classes, as all on screen do. */
export function generatedIn(space: Space, pairs: readonly ElementPair[]): Congruence {
  const congruence = space.generated(pairs);
  if (!(congruence instanceof WordCongruence)) return congruence;
  const { kind } =
    pairs.length > 0 ? congruence.decided() : decidePresentation(spellingOf(space.semigroup).presentation);
  if (kind === "finite") return congruence;
  const verdict =
    kind === "infinite"
      ? "has infinitely many classes"
      : "has a number of classes that is not decided within the limit on steps";
  throw new InputError(
    `${pairs.length > 0 ? "The congruence of the pairs" : "The trivial congruence"} ${verdict}.`,
  );
}

export function settingOf(scope: Scope): Setting {
  return settingOfScope(scopeOf(scope));
}

/** Closing pairs is the cost of most requests, and a run of them is about the same few congruences. */
const recent = cached(({ subject, space }: Setting) => ({
  fromKey: memo((key: string) => space.fromKey(key), 4),
  generated: memo(
    (pairs: Scope["pairs"]) => attempt(() => generatedIn(space, soundPairs(subject, pairs))),
    1,
  ),
}));

/** Keys that name nothing, as in a document that was changed by hand, are passed over. */
export function congruencesOf(setting: Setting, keys: readonly string[]): Congruence[] {
  return keys.map((key) => recent(setting).fromKey(key)).filter((congruence) => congruence !== undefined);
}

export interface Selected {
  /** Absent when the pairs generate a congruence whose classes cannot be listed, and `fault` says why. */
  readonly congruence?: Congruence;
  readonly fault?: string;
  readonly isFromPairs: boolean;
  /** The user's own pairs, if those are what selected it. */
  pairs(): ElementPair[];
}

export function selectedIn(
  setting: Setting,
  { selection, pairs }: Pick<Work, "selection" | "pairs">,
): Selected {
  const [chosen] = congruencesOf(setting, selection.slice(-1));
  if (chosen) return { congruence: chosen, isFromPairs: false, pairs: () => chosen.generatingPairs() };
  const { value, fault } = recent(setting).generated(pairs);
  return { congruence: value, fault, isFromPairs: true, pairs: () => soundPairs(setting.subject, pairs) };
}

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
