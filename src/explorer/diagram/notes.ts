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

export interface Notes {
  readonly notes: readonly Sentence[];
  /** The pair that generates each θ. A figure prints these after the notes, and the screen folds them away. */
  readonly definitions: readonly Sentence[];
  /** How to read the structural names, for Describe to say. */
  readonly nameKey: readonly string[];
}

/** How to read the structural names of these congruences. */
export const nameKeyOf = (
  labels: Inputs<"diagram">["labels"],
  labelling: Labelling,
  members: readonly Congruence[],
): string[] =>
  labels === "anatomy"
    ? []
    : [...new Set(members.flatMap((congruence) => labelling.ruled(congruence)?.key ?? []))];

/** The lines under a diagram that explain its labels and its starred nodes, from the top down. */
export function notesOf(
  setting: Setting,
  { labels, legend, marks }: Pick<Inputs<"diagram">, "labels" | "legend" | "marks">,
  labelling: Labelling,
  members: readonly Congruence[],
): Notes {
  const downwards = members.toReversed();
  const distinctions = marks.includes("distinguished") ? distinctionsIn(setting) : undefined;
  const starred = downwards.flatMap((congruence) => {
    const words = distinctions?.get(congruence.key());
    const count = counted(congruence.classCount(), "class");
    return words
      ? [say`${labelling.name(congruence) ?? `The starred congruence with ${count}`} is ${words}.`]
      : [];
  });
  if (labels === "anatomy") return { notes: [...MINIATURE_NOTES, ...starred], definitions: [], nameKey: [] };
  const irreducibles = labelling.irreduciblesIn(members);
  const lettered = new Set(irreducibles.map((congruence) => congruence.key()));
  const structural = legend ? downwards.filter((congruence) => !lettered.has(congruence.key())) : [];
  const explain = (named: readonly Congruence[]) => {
    const lines = named.map(labelling.meaning).filter((line) => line !== undefined);
    return lines.length > MAX_EXPLAINED_NAMES
      ? [...lines.slice(0, MAX_EXPLAINED_NAMES), say`The other names are left out of this legend.`]
      : lines;
  };
  const hasJoins = labels !== "none" && members.some((congruence) => !labelling.label(congruence));
  const joins = hasJoins ? [say`A node with no label is the join of the labelled ones below it.`] : [];
  const remarks = new Set(members.flatMap((congruence) => labelling.ruled(congruence)?.note ?? []));
  return {
    notes: [
      ...[...remarks].map((note) => [note]),
      ...starred,
      ...(irreducibles.length > 0 ? [] : joins),
      ...explain(structural),
    ],
    definitions: irreducibles.length > 0 ? [...joins, ...explain(irreducibles)] : [],
    nameKey: nameKeyOf(labels, labelling, members),
  };
}
