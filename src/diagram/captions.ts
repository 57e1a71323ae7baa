// The anatomy of a congruence in words: a caption for each J-class.

import { cached } from "../engine/cached.ts";
import type { ListedCongruence } from "../engine/congruences/congruence.ts";
import type { Partition } from "../engine/congruences/partition.ts";
import { grouped } from "../engine/errors.ts";
import { groupName, normalSubgroupName } from "../engine/groups/normal-names.ts";
import type { Semigroup } from "../engine/semigroups/semigroup.ts";
import type { Side } from "../engine/side.ts";
import { anatomyOf, type Fate } from "../engine/structure/anatomy.ts";
import { groupOfClass, type JClass, jNames, jStructure } from "../engine/structure/j-classes.ts";
import { normalSubgroupIn } from "../engine/structure/structural-name.ts";
import { groupPhrase } from "./labels/group-label.ts";
import { jTitle, numberedJSymbol } from "./labels/j-label.ts";
import type { Caption } from "./scene.ts";
import { LEFT_ALONE, type Sentence, say, sayList } from "./sentence.ts";

/** The phrases of a caption. They are short, since they stand beside a box. */
const PLAIN = {
  title: jTitle,
  oneClassWith: "in one class with",
  fallsInto: "each related to an element of",
  oneClass: (size: number): string => (size > 1 ? "all in one class" : "shares its class"),
  partlyFallen: (count: string, size: string): string =>
    `${count} of the ${size} related to elements of other boxes`,
  allFallen: "all related to elements of other boxes",
  crossing: (lines: string): string => `some related across ${lines}`,
  cosets: (of: Sentence): Sentence => say`each coset of ${of} is one class`,
  cosetsAmongOthers: (of: Sentence): Sentence => say`each coset of ${of} lies in one class`,
  separator: "; ",
  blocks: " blocks",
  apart: "no two related",
  alone: (size: number): string => (size > 1 ? `each ${LEFT_ALONE}` : LEFT_ALONE),
};

type Wording = typeof PLAIN;

/** The values of the API's `anatomy()`, and of an outline as CSV. Programs compare them, so they must not change. */
export const API_WORDING: Wording = {
  title: (semigroup, jClass) =>
    jNames(semigroup).byRank ? jTitle(semigroup, jClass) : [numberedJSymbol(semigroup, jClass)],
  oneClassWith: "one class with",
  fallsInto: "falls into",
  oneClass: () => "one class",
  partlyFallen: (count, size) => `${count} of ${size} related to other J-classes`,
  allFallen: "all related to other J-classes",
  crossing: (lines) => `some classes cross ${lines}`,
  cosets: (of) => say`cosets of ${of} merged`,
  cosetsAmongOthers: (of) => say`cosets of ${of} merged`,
  separator: ", ",
  blocks: "",
  apart: "kept apart",
  alone: () => "left alone",
};

/** On one side, two lines that share a class need not be merged along their whole length. */
function linesMerged({ classCount, lookup }: Partition, noun: string, side: Side, words: Wording): string[] {
  if (classCount === lookup.length) return [];
  if (side !== "two-sided") return [words.crossing(noun)];
  return [
    classCount === 1 ? `all ${noun} merged` : `${noun} merged into ${grouped(classCount)}${words.blocks}`,
  ];
}

/** On one side the subgroup need not be normal, and may differ from line to line. */
function cosetsMerged(
  congruence: ListedCongruence,
  jClass: JClass,
  { cosetSizes }: Fate,
  phrase: Wording["cosets"],
): Sentence[] {
  const { semigroup, side } = congruence;
  const sizes = cosetSizes.filter((size) => size > 1);
  if (sizes.length === 0) return [];
  if (side !== "two-sided") {
    const where = sizes.length < cosetSizes.length ? ` in some ${side === "right" ? "rows" : "columns"}` : "";
    return [say`${phrase([`size ${sizes.map(grouped).join(" or ")}`])}${where}`];
  }
  const members = normalSubgroupIn(semigroup, jClass, congruence);
  const name = normalSubgroupName(groupOfClass(jClass, semigroup), members, jClass.rank) ?? {
    order: members.length,
  };
  return [phrase(groupPhrase(name))];
}

function fateSentence(congruence: ListedCongruence, jClass: JClass, fate: Fate, words: Wording): Sentence {
  const { classCount, fallen, receives } = fate;
  const [size, target] = [jClass.members.length, words.title(congruence.semigroup, fate.target)];
  const isTargetOneClass = fatesOf(congruence)[fate.target].classCount === 1;
  if (fallen === size && classCount === 1 && isTargetOneClass) return say`${words.oneClassWith} ${target}`;
  if (fallen === size && congruence.side === "two-sided") return say`${words.fallsInto} ${target}`;
  if (classCount === 1 && (size > 1 || receives)) return [words.oneClass(size)];
  const coarser = [
    ...(fallen > 0
      ? [fallen < size ? words.partlyFallen(grouped(fallen), grouped(size)) : words.allFallen]
      : []),
    ...linesMerged(fate.rowBlocks, "rows", congruence.side, words),
    ...linesMerged(fate.columnBlocks, "columns", congruence.side, words),
  ];
  const cosets = coarser.length > 0 || receives ? words.cosetsAmongOthers : words.cosets;
  const parts = [...coarser, ...cosetsMerged(congruence, jClass, fate, cosets)];
  return parts.length > 0 ? sayList(parts, words.separator) : [receives ? words.apart : words.alone(size)];
}

export const fatesOf = cached(anatomyOf);

/** For the lowest `count` J-classes. Without a congruence there are only names and groups. */
export function captionsOf(
  semigroup: Semigroup,
  congruence?: ListedCongruence,
  count = Infinity,
  words = PLAIN,
): Caption[] {
  return jStructure(semigroup)
    .classes.slice(0, count)
    .map((jClass) => ({
      title: words.title(semigroup, jClass.index),
      group: jClass.isRegular
        ? groupPhrase(groupName(groupOfClass(jClass, semigroup), jClass.rank))
        : undefined,
      fate: congruence && fateSentence(congruence, jClass, fatesOf(congruence)[jClass.index], words),
    }));
}
