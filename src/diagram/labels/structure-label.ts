// A structural name as the papers write it, and the sentence that explains it.

import { cached } from "../../engine/cached.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { jNames, jStructure } from "../../engine/structure/j-classes.ts";
import { isNameShared, type StructuralName, structuralName } from "../../engine/structure/structural-name.ts";
import type { Label } from "../scene.ts";
import { type Sentence, say, sayList } from "../sentence.ts";
import { joinLabels, plainLabel, subscripted, wrapLabel } from "./compose.ts";
import { groupLabel, groupPhrase } from "./group-label.ts";
import { scriptText } from "./scripts.ts";

export const TRIVIAL: Label = { tex: "\\Delta", text: "Δ" };
export const UNIVERSAL: Label = { tex: "\\nabla", text: "∇" };

const LETTERS: Record<StructuralName["letter"], string> = { R: "R", μ: "\\mu", λ: "\\lambda", ρ: "\\rho" };

/** As in a subscript: 2, or J₂. */
export function jSymbol(semigroup: Semigroup, jClass: number): Label {
  const { byRank, numbers } = jNames(semigroup);
  return byRank ? plainLabel(numbers[jClass]) : subscripted("J", numbers[jClass]);
}

/** As in the egg-box: rank 2, or J-class 2. */
export function jTitle(semigroup: Semigroup, jClass: number): Sentence {
  const { byRank, numbers } = jNames(semigroup);
  return [`${byRank ? "rank" : "J-class"} ${numbers[jClass]}`];
}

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
function nameLabel(semigroup: Semigroup, { letter, ideal, subgroups }: StructuralName): Label {
  const follows = (k: number) => jStructure(semigroup).isChain && subgroups[k].jClass === ideal[0] + k + 1;
  const groups = subgroups.map(({ jClass, name }, k) =>
    follows(k)
      ? groupLabel(name)
      : joinLabels([groupLabel(name), wrapLabel(jSymbol(semigroup, jClass), "(", ")")], ""),
  );
  const standsAlone = subgroups.length === 1 && follows(0) && !isNameShared(semigroup, subgroups[0].name);
  const { tex, text } = joinLabels(
    [...(standsAlone ? [] : ideal.map((top) => jSymbol(semigroup, top))), ...groups],
    ",",
  );
  return {
    tex: `${LETTERS[letter]}_{${tex}}`,
    text: letter + (/^\d+$/.test(text) ? scriptText("_", text) : `_{${text}}`),
  };
}

function nameSentence(semigroup: Semigroup, { letter, ideal, subgroups }: StructuralName): Sentence {
  const lowest = jTitle(semigroup, 0);
  const tops = sayList(
    ideal.map((top) => jTitle(semigroup, top)),
    " or ",
  );
  const isLowest = ideal[0] === 0;
  const { members } = jStructure(semigroup).classes[0];
  const below = () => {
    const within = isLowest
      ? tops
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
      say`In ${jTitle(semigroup, jClass)}, the classes are the cosets of ${groupPhrase(name)}.`,
  );
  return sayList([...below(), ...cosets], " ");
}

export interface Structure {
  readonly label: Label;
  /** What the congruence does, in whole sentences. Any element that they do not mention is in a class of its own. */
  readonly meaning: Sentence;
}

export const ENDS = {
  trivial: { label: TRIVIAL, meaning: say`Each element is in its own class.` },
  universal: { label: UNIVERSAL, meaning: say`All the elements form one class.` },
};

/** Undefined for a congruence that has no structural name. The two ends are Δ and ∇ on any side. */
export const structureOf = cached((congruence: ListedCongruence): Structure | undefined => {
  const { semigroup, classCount } = congruence;
  if (classCount === semigroup.size) return ENDS.trivial;
  if (classCount === 1) return ENDS.universal;
  const found = structuralName(congruence);
  const name = found && inNameOrder(semigroup, found);
  return name && { label: nameLabel(semigroup, name), meaning: nameSentence(semigroup, name) };
});
