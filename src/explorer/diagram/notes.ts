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
  const line = (congruence: Congruence, words: Sentence | string | undefined) => {
    const name = words && labelling.name(congruence);
    return words ? [say`${name || counted(congruence.classCount(), "class", "classes")}: ${words}`] : [];
  };
  const distinctions = marks.includes("distinguished") ? distinctionsIn(setting) : undefined;
  const starred = downwards.flatMap((congruence) => line(congruence, distinctions?.get(congruence.key())));
  if (labels === "anatomy") return [...MINIATURE_NOTES, ...starred];
  const explained = legend
    ? downwards.flatMap((congruence) => line(congruence, labelling.structure(congruence)?.meaning))
    : [];
  const more = explained.length > MAX_EXPLAINED_NAMES ? [say`and so on for the other names`] : [];
  return [...starred, ...explained.slice(0, MAX_EXPLAINED_NAMES), ...more];
}
