// Putting another document in the place of the one on screen. The old one stays in the library, and under Undo.

import { withSide } from "../document/edits.ts";
import { newWork, type Work } from "../document/schema.ts";
import { messageOf } from "../engine/errors.ts";
import type { Example } from "../explorer/examples/first.ts";
import { FIRST_RANGE } from "../explorer/series/members.ts";
import { type Definition, definesAlgebra } from "../notation/definition.ts";
import { hasFreeN } from "../notation/free-n.ts";
import { listPairs } from "../notation/members/lists.ts";
import { newFiling } from "./filing.ts";
import { showWithinLesson } from "./lessons.ts";
import { isEditingLesson, type Workspace } from "./workspace.ts";

/** An example `isUntouched`: it joins the library only at its first change. */
export function adopt(workspace: Workspace, work: Work, isUntouched = false): void {
  // While a lesson is edited, an example or a file is material for its next step. Another lesson replaces it.
  if (isEditingLesson(workspace.screen) && !work.lesson && showWithinLesson(workspace, work)) return;
  workspace.history.replace(work, { ...newFiling(isUntouched), isAsOpened: true });
}

export function openExample(workspace: Workspace, { work, title, notice }: Example): void {
  adopt(workspace, { ...work, caption: { title, text: notice } }, true);
  workspace.setScreen({ dialog: undefined, notice: undefined });
}

/** Opens a document that is reached from this one, such as its quotient, so that the browser's Back returns. */
export function visit(workspace: Workspace, next: Work, staysInLesson = true): void {
  const { work, filing } = workspace.history.state;
  const { trail, dialog } = workspace.screen;
  if (!(staysInLesson && showWithinLesson(workspace, next))) adopt(workspace, next, true);
  const places = [...trail.places.slice(0, trail.at), { work, filing, dialog }];
  workspace.setScreen({ trail: { places, at: places.length }, dialog: undefined, notice: undefined });
}

/** Goes to a place on the trail, with its document as it was last seen. */
export function retrace({ history, screen, setScreen }: Workspace, at: number): void {
  const { trail } = screen;
  const [place, { work, filing }] = [trail.places[at], history.state];
  if (!place || at === trail.at) return;
  history.replace(place.work, place.filing);
  const places = Object.assign([...trail.places], { [trail.at]: { work, filing } });
  setScreen({ trail: { places, at }, dialog: place.dialog });
}

/** What the editor holds. */
export const editedIn = ({ draft, definition, series }: Work) =>
  series && series.template.kind !== "script" ? series.template : (draft ?? definition);

const NOTHING_CHOSEN = { pairs: [], question: ["", ""], guess: "", restricted: false } as const;

const sortOf = (definition: Definition) =>
  "parameters" in definition
    ? definition.name
    : definition.kind === "generators"
      ? definition.elements
      : definition.kind;

/**
 * Edits the definition. Another kind or family has no use for the pairs, and starts a new document, unless this is a
 * lesson, whose steps may be about anything, or a standard family to which the user has added nothing. A return to
 * the very definition that was left is a return to its document.
 */
export function redefine({ history }: Workspace, draft: Definition, isTyping = false): void {
  const { work, filing, steps, present } = history.state;

  const left = steps.slice(0, present).findLast((step) => editedIn(step.work) === draft);
  const { pairs, question, guess, restricted } = left?.work ?? NOTHING_CHOSEN;
  const range =
    steps.findLast((step) => step.filing === filing && step.work.series)?.work.series ?? FIRST_RANGE;
  const written = hasFreeN(draft)
    ? { series: { ...range, template: draft }, draft: undefined }
    : { draft, series: undefined };
  // An algebra has no left or right congruences.
  const sideless = definesAlgebra(draft) && work.side !== "two-sided" && withSide(work, "two-sided");
  const change = { ...sideless, ...written, pairs, question, guess, restricted };
  const added = [work.title, work.pairs, work.guess, work.names, work.arrangements, filing.variations];
  const isBare = "parameters" in editedIn(work) && added.every(({ length }) => length === 0);
  // A construction is made from the user's own work. Any other kind starts as a sample, which need not be kept.
  const isSample = !("base" in draft || "factors" in draft);
  if (sortOf(draft) === sortOf(editedIn(work))) history.edit(written, isTyping ? "definition" : "");
  else if (left && left.filing !== filing && !work.lesson) history.replace(left.work, left.filing);
  else if (work.lesson || (isBare && !filing.isUntouched)) history.edit(change);
  else {
    // Partitions and a table suit a small table, and would be unreadable for most of what may follow it.
    const pictures =
      (editedIn(work).kind === "table" || definesAlgebra(draft)) &&
      isSample &&
      ({ labels: "auto", classView: "egg-box" } as const);
    history.replace({ ...work, ...change, ...pictures, title: "" }, newFiling(isSample));
  }
}

/** Returns to the document that the quotient was opened from. If the history has lost it, opens the base with the pairs. */
export function leaveQuotient(
  workspace: Workspace,
  { base, text }: { base: Definition; text: string },
): void {
  const { steps, present } = workspace.history.state;
  const origin = steps
    .slice(0, present)
    .findLast(
      ({ work }) => work.tool === "quotient" && JSON.stringify(work.definition) === JSON.stringify(base),
    );
  try {
    const before = origin?.work ?? newWork({ definition: base, pairs: listPairs(text), tool: "quotient" });
    if (!showWithinLesson(workspace, before)) adopt(workspace, before);
  } catch (error) {
    workspace.showError("The quotient's pairs cannot be read", messageOf(error));
  }
}
