import { presentationLabel } from "../../diagram/labels/presentation-label.ts";
import { type Sentence, say } from "../../diagram/sentence.ts";
import type { LessonStep } from "../../document/schema.ts";
import { type Definition, definesAlgebra } from "../../notation/definition.ts";
import { readPresentation } from "../../notation/text/presentation.ts";
import { titleOf } from "../../notation/titles.ts";
import type { Summary } from "../semigroup/summary.ts";

/** Names the semigroup where its editor is not in sight: "T₃, Full transformation monoid (3): 27 elements, …". */
export function semigroupLine(
  definition: Definition,
  { symbol, size, nature }: Summary,
  hides: LessonStep["hides"] = [],
): Sentence {
  const facts =
    hides.includes("facts") || definition.kind === "table" ? say`${size}` : say`${size}, ${nature}`;
  const formula = { kind: "formula", latex: symbol, isDisplayed: false } as const;
  const presentation =
    definition.kind === "presentation" && presentationLabel(readPresentation(definition.text));
  if (presentation) return say`${formula} = ${presentation}: ${facts}`;
  if (definition.kind === "automaton") return say`${formula}, the transition monoid: ${facts}`;
  // A table has no name, and the symbol of a construction or an algebra says what it is.
  const isUntitled = definition.kind === "table" || "base" in definition || definesAlgebra(definition);
  const title = isUntitled ? "" : `, ${titleOf(definition)}`;
  return say`${formula}${title}: ${facts}`;
}
