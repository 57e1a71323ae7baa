import { groupParts } from "../../engine/presentations/groups.ts";
import type { Presentation, Word } from "../../engine/presentations/presentation.ts";
import type { Label } from "../scene.ts";
import { joinLabels, plainLabel, withCommas, wrapLabel } from "./compose.ts";
import { elementLabel } from "./element-label.ts";
import { textLabel } from "./text-label.ts";

/** A presentation is typeset only up to this many letters, relations, and powers in one relation. */
const MAX_TYPESET = 20;

const runsIn = (word: Word) => word.filter((letter, position) => letter !== word[position - 1]).length;

const isShort = ({ letters, relations }: Presentation) =>
  Math.max(letters.length, relations.length) <= MAX_TYPESET &&
  relations.every(([u, v]) => runsIn(u) + runsIn(v) <= MAX_TYPESET);

/** "Sgp⟨a | a⁹ = a³⟩", unless the presentation is too long to typeset. */
export function presentationLabel(presentation: Presentation): Label | undefined {
  if (!isShort(presentation)) return undefined;
  const { letters, monoid } = presentation;
  const group = groupParts(presentation);
  const { generators = letters, relations = presentation.relations } = group ?? {};
  const wordLabel = (word: Word) =>
    word.length === 0 ? plainLabel(1) : elementLabel({ kind: "word", letters, word }, "inline");
  const equations = relations.map((relation) =>
    wrapLabel(joinLabels(relation.map(wordLabel), "=", " = "), "{", "}", "", ""),
  );
  const parts = [withCommas(generators.map(textLabel)), joinLabels(equations, ",\\allowbreak\\ ", ", ")];
  const kind = group ? "Gp" : monoid ? "Mon" : "Sgp";
  return wrapLabel(
    joinLabels(parts, "\\mid ", " | "),
    `\\mathrm{${kind}}\\langle `,
    "\\rangle",
    `${kind}⟨`,
    "⟩",
  );
}
