import { MINIATURE_NOTES } from "../../diagram/labels/miniature.ts";
import { type Sentence, say } from "../../diagram/sentence.ts";
import { counted } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { distinctionsIn } from "../congruences/distinguished.ts";
import type { Labelling } from "../congruences/names.ts";
import type { Setting } from "../congruences/setting.ts";
import type { Inputs } from "../dependencies.ts";

/** With more, the legend would outgrow the diagram. */
const MAX_EXPLAINED_NAMES = 40;

/** The lines under a diagram that explain its labels and its starred nodes, from the top down. */
export function notesOf(
  setting: Setting,
  { labels, legend, marks }: Pick<Inputs<"diagram">, "labels" | "legend" | "marks">,
  labelling: Labelling,
  members: readonly Congruence[],
): Sentence[] {
  const downwards = members.toReversed();
  const distinctions = marks.includes("distinguished") ? distinctionsIn(setting) : undefined;
  const starred = downwards.flatMap((congruence) => {
    const words = distinctions?.get(congruence.key());
    const count = counted(congruence.classCount(), "class", "classes");
    return words
      ? [say`${labelling.name(congruence) ?? `The starred congruence with ${count}`} is ${words}.`]
      : [];
  });
  if (labels === "anatomy") return [...MINIATURE_NOTES, ...starred];
  const irreducibles = labelling.irreduciblesIn(members);
  const lettered = new Set(irreducibles.map((congruence) => congruence.key()));
  const structural = legend ? downwards.filter((congruence) => !lettered.has(congruence.key())) : [];
  const explained = [...structural, ...irreducibles]
    .map(labelling.meaning)
    .filter((line) => line !== undefined);
  const hasJoins = labels !== "none" && members.some((congruence) => !labelling.label(congruence));
  return [
    ...starred,
    ...(hasJoins ? [say`A node with no label is the join of the labelled ones below it.`] : []),
    ...explained.slice(0, MAX_EXPLAINED_NAMES),
    ...(explained.length > MAX_EXPLAINED_NAMES ? [say`The other names are left out of this legend.`] : []),
  ];
}
