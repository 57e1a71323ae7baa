// Putting another document in the place of the one on screen. The old one stays in the library, and under Undo.

import { newWork, type Work } from "../document/schema.ts";
import { messageOf } from "../engine/errors.ts";
import type { Definition } from "../notation/definition.ts";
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

/**
 * An edit that puts another sort of semigroup in the place of this one. It starts a new document, unless this is a
 * lesson, whose steps may be about any semigroups, or a standard family to which the user has added nothing.
 */
export function startAfresh({ history }: Workspace, change: Partial<Work>): void {
  const { work, filing } = history.state;
  const added = [work.title, work.pairs, work.guess, work.names, work.arrangements, filing.variations];
  const isBare =
    (work.draft ?? work.definition).kind === "family" && added.every(({ length }) => length === 0);
  if (work.lesson || (isBare && !filing.isUntouched)) history.edit(change);
  else history.replace({ ...work, ...change, title: "" }, newFiling(true, filing.variations));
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
