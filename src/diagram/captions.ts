// The anatomy of a congruence in words: a caption for each J-class.

import { cached } from "../engine/cached.ts";
import type { ListedCongruence } from "../engine/congruences/congruence.ts";
import { grouped } from "../engine/errors.ts";
import { groupName, normalSubgroupName } from "../engine/groups/normal-names.ts";
import type { Semigroup } from "../engine/semigroups/semigroup.ts";
import { anatomyOf, type Fate } from "../engine/structure/anatomy.ts";
import { groupOfClass, type JClass, jNames, jStructure } from "../engine/structure/j-classes.ts";
import { normalSubgroupIn } from "../engine/structure/structural-name.ts";
import { groupPhrase } from "./labels/group-label.ts";
import { jTitle, numberedJSymbol } from "./labels/j-label.ts";
import type { Caption } from "./scene.ts";
import { type Sentence, say, sayList } from "./sentence.ts";

/** On one side the subgroup need not be normal, so this is for two sides. */
function subgroupPhrase(congruence: ListedCongruence, jClass: JClass): Sentence {
  const { semigroup } = congruence;
  const members = normalSubgroupIn(semigroup, jClass, congruence);
  const name = normalSubgroupName(groupOfClass(jClass, semigroup), members, jClass.rank);
  return groupPhrase(name ?? { order: members.length });
}

/** Whether all of a J-class lies in one class with all of its target. */
const isWithTarget = (congruence: ListedCongruence, { members }: JClass, fate: Fate) =>
  fate.fallen === members.length &&
  fate.classCount === 1 &&
  fatesOf(congruence)[fate.target].classCount === 1;

/** Each of "rows" and "columns" of which some are merged, with the number of blocks that they form. */
const mergedLines = ({ rowBlocks, columnBlocks }: Fate) =>
  Object.entries({ rows: rowBlocks, columns: columnBlocks })
    .filter(([, { classCount, lookup }]) => classCount < lookup.length)
    .map(([lines, { classCount }]) => ({ lines, blocks: classCount }));

/** Whole sentences. Nothing is said of a J-class in which each element is in its own class. */
function fateSentence(congruence: ListedCongruence, jClass: JClass, fate: Fate): Sentence {
  const { classCount, fallen, receives } = fate;
  const [size, target] = [jClass.members.length, jTitle(congruence.semigroup, fate.target)];
  const isTwoSided = congruence.side === "two-sided";
  if (isWithTarget(congruence, jClass, fate)) return say`This box is in the same class as ${target}.`;
  if (fallen === size && isTwoSided) return say`Each element here is related to an element of ${target}.`;
  if (classCount === size) {
    if (fallen === 0 && !receives) return [];
    return [`${size > 1 ? "Some of these are" : "This element is"} related to an element of another box.`];
  }
  if (classCount === 1) return ["This box lies in one class."];
  // On one side, two lines that share a class need not be merged along their whole length.
  if (!isTwoSided)
    return [`These ${grouped(size)} elements lie in ${grouped(classCount)} different classes.`];
  const sentences = mergedLines(fate).map(
    ({ lines, blocks }): Sentence => [
      blocks === 1
        ? `All the ${lines} are merged.`
        : `The ${lines} are merged into ${grouped(blocks)} blocks.`,
    ],
  );
  const [cosetSize = 1] = fate.cosetSizes;
  if (cosetSize > 1) {
    const part = cosetSize === jClass.cellSize ? "cell" : say`coset of ${subgroupPhrase(congruence, jClass)}`;
    sentences.push(say`Each ${part} ${sentences.length > 0 || receives ? "lies in" : "is"} one class.`);
  }
  return sayList(sentences, " ");
}

const recordedTitle = (semigroup: Semigroup, jClass: number): Sentence =>
  jNames(semigroup).byRank ? jTitle(semigroup, jClass) : [numberedJSymbol(semigroup, jClass)];

function recordedFate(congruence: ListedCongruence, jClass: JClass, fate: Fate): Sentence {
  const { classCount, fallen, receives, cosetSizes } = fate;
  const { semigroup, side } = congruence;
  const [size, target] = [jClass.members.length, recordedTitle(semigroup, fate.target)];
  if (isWithTarget(congruence, jClass, fate)) return say`one class with ${target}`;
  if (fallen === size && side === "two-sided") return say`falls into ${target}`;
  if (classCount === 1 && (size > 1 || receives)) return ["one class"];
  const parts: (string | Sentence)[] = mergedLines(fate).map(({ lines, blocks }) => {
    if (side !== "two-sided") return `some classes cross ${lines}`;
    return blocks === 1 ? `all ${lines} merged` : `${lines} merged into ${grouped(blocks)}`;
  });
  if (fallen > 0)
    parts.unshift(
      `${fallen < size ? `${grouped(fallen)} of ${grouped(size)}` : "all"} related to other J-classes`,
    );
  const sizes = cosetSizes.filter((size) => size > 1);
  const where = sizes.length < cosetSizes.length ? ` in some ${side === "right" ? "rows" : "columns"}` : "";
  if (sizes.length > 0)
    parts.push(
      side === "two-sided"
        ? say`cosets of ${subgroupPhrase(congruence, jClass)} merged`
        : `cosets of size ${sizes.map(grouped).join(" or ")} merged${where}`,
    );
  return parts.length > 0 ? sayList(parts, ", ") : [receives ? "kept apart" : "left alone"];
}

/** The values of the API's `anatomy()`, and of an outline as CSV. Programs compare them, so they must not change. */
export const API_WORDING = { title: recordedTitle, fate: recordedFate };

export const fatesOf = cached(anatomyOf);

/** For the lowest `count` J-classes. Without a congruence there are only names and groups. */
export function captionsOf(
  semigroup: Semigroup,
  congruence?: ListedCongruence,
  count = Infinity,
  words = { title: jTitle, fate: fateSentence },
): Caption[] {
  return jStructure(semigroup)
    .classes.slice(0, count)
    .map((jClass) => ({
      title: words.title(semigroup, jClass.index),
      group: jClass.isRegular
        ? groupPhrase(groupName(groupOfClass(jClass, semigroup), jClass.rank))
        : undefined,
      fate: congruence && words.fate(congruence, jClass, fatesOf(congruence)[jClass.index]),
    }));
}
