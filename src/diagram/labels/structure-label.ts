// A structural name as the papers write it, and the sentence that explains it.

import { cached } from "../../engine/cached.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { jNames, jStructure } from "../../engine/structure/j-classes.ts";
import { jCoordinates } from "../../engine/structure/j-coordinates.ts";
import { isNameShared, type StructuralName, structuralName } from "../../engine/structure/structural-name.ts";
import type { Label } from "../scene.ts";
import { type Sentence, say, sayList } from "../sentence.ts";
import { joinLabels, TRIVIAL, UNIVERSAL, wrapLabel } from "./compose.ts";
import { groupLabel, groupPhrase } from "./group-label.ts";
import { jSymbol, jTitle, numberedJSymbol } from "./j-label.ts";
import { scriptText } from "./scripts.ts";

const LETTERS: Record<StructuralName["letter"], string> = { R: "R", μ: "\\mu", λ: "\\lambda", ρ: "\\rho" };

function inNameOrder(semigroup: Semigroup, { letter, ideal, subgroups }: StructuralName): StructuralName {
  const { numbers } = jNames(semigroup);
  return {
    letter,
    ideal: ideal.toSorted((x, y) => numbers[x] - numbers[y]),
    subgroups: subgroups.toSorted((x, y) => numbers[x.jClass] - numbers[y.jClass]),
  };
}

/**
 * The letter with the ideal and each subgroup. Along a chain the subgroups follow the ideal in turn, and one alone
 * stands for both if no other J-class has its like. Any other subgroup has its J-class in brackets.
 */
function nameLabel(
  semigroup: Semigroup,
  { letter, ideal, subgroups }: StructuralName,
  symbolOf: typeof jSymbol,
): Label {
  const inBrackets = (label: Label) => (label.text.startsWith("(") ? label : wrapLabel(label, "(", ")"));
  const follows = (k: number) => jStructure(semigroup).isChain && subgroups[k].jClass === ideal[0] + k + 1;
  const groups = subgroups.map(({ jClass, name }, k) =>
    follows(k)
      ? groupLabel(name)
      : joinLabels([groupLabel(name), inBrackets(symbolOf(semigroup, jClass))], ""),
  );
  const standsAlone = subgroups.length === 1 && follows(0) && !isNameShared(semigroup, subgroups[0].name);
  const { tex, text } = joinLabels(
    [...(standsAlone ? [] : ideal.map((top) => symbolOf(semigroup, top))), ...groups],
    ",",
  );
  return {
    tex: `${LETTERS[letter]}_{${tex}}`,
    text: letter + (/^\d+$/.test(text) ? scriptText("_", text) : `_{${text}}`),
  };
}

function nameSentence(semigroup: Semigroup, { letter, ideal, subgroups }: StructuralName): Sentence {
  const lowest = jTitle(semigroup, 0);
  // After "rank 1, twist 0", the words "or below" would seem to speak of the twist.
  const isTwisted = jCoordinates(semigroup)?.kind === "rank and twist";
  const tops = sayList(
    ideal.map((top) => jTitle(semigroup, top)),
    isTwisted ? " or of " : " or ",
  );
  const isLowest = ideal[0] === 0;
  const { members } = jStructure(semigroup).classes[0];
  const below = () => {
    const within = isLowest
      ? tops
      : isTwisted
        ? say`${tops}, with the boxes below,`
        : say`${tops}${ideal.length === 1 && jStructure(semigroup).heights[ideal[0]] === 1 && letter === "μ" ? "" : " or below"}`;
    if (isLowest && (letter === "μ" || members.length === 1)) return [];
    if (letter === "R") return [say`The elements of ${within} form one class.`];
    if (letter === "μ")
      return [say`Each element of ${within} is related to exactly one element of ${lowest}.`];
    const line = letter === "λ" ? "L-class" : "R-class";
    if (isLowest) return [say`Each ${line} of ${lowest} is one class.`];
    return [say`The elements of ${within} form one class for each ${line} of ${lowest}.`];
  };
  const cosets = subgroups.map(
    ({ jClass, name }) =>
      say`In ${jTitle(semigroup, jClass)}, elements are related if they differ only by a member of ${groupPhrase(name)}.`,
  );
  return sayList([...below(), ...cosets], " ");
}

/** How to read a name of this kind, whichever it is. */
function nameKey(semigroup: Semigroup, { letter, subgroups }: StructuralName): string[] {
  const level = jNames(semigroup).byRank || jCoordinates(semigroup) ? "rank" : "box";
  return [
    `R with a number puts all the elements of that ${level} or lower in one class.`,
    ...(subgroups.length > 0
      ? [`R with a group lies between two numbered Rs: click one to see what it adds.`]
      : []),
    ...(letter === "R"
      ? []
      : [
          "The congruences λ, ρ and μ are like R, but cut its large class into smaller ones: click one to see how.",
        ]),
  ];
}

export interface Structure {
  readonly label: Label;
  /** What the congruence does, in whole sentences. Any element that they do not mention is in a class of its own. */
  readonly meaning: Sentence;
  readonly key?: readonly string[];
}

const ENDS = {
  trivial: { label: TRIVIAL, meaning: say`Each element is in its own class.` },
  universal: { label: UNIVERSAL, meaning: say`All the elements form one class.` },
};

function structureWith(congruence: ListedCongruence, symbolOf: typeof jSymbol): Structure | undefined {
  const { semigroup, classCount } = congruence;
  if (classCount === semigroup.size) return ENDS.trivial;
  if (classCount === 1) return ENDS.universal;
  const found = structuralName(congruence);
  const name = found && inNameOrder(semigroup, found);
  return (
    name && {
      label: nameLabel(semigroup, name, symbolOf),
      meaning: nameSentence(semigroup, name),
      key: nameKey(semigroup, name),
    }
  );
}

/** Undefined for a congruence that has no structural name. The two ends are Δ and ∇ on any side. */
export const structureOf = cached((congruence: ListedCongruence) => structureWith(congruence, jSymbol));

/** The name as the API and files of data give it, with J₂ where the screen has (1,2). It must not change. */
export const numberedStructureText = (congruence: ListedCongruence): string | undefined =>
  structureWith(congruence, numberedJSymbol)?.label.text;

export const endOf = (congruence: Congruence): Structure | undefined =>
  congruence.isTrivial() ? ENDS.trivial : congruence.classCount() === 1 ? ENDS.universal : undefined;
