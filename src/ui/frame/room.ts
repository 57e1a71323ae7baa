// Which panels have room on the screen.

import { shallow } from "zustand/shallow";
import { currentStep } from "../../document/lesson.ts";
import type { LessonStep, Work } from "../../document/schema.ts";
import { FIRST_EXAMPLE } from "../../explorer/examples/first.ts";
import type { Definition } from "../../notation/definition.ts";
import { isEditingLesson } from "../../workspace/workspace.ts";
import { useField, useScreen, useWork } from "../hooks.ts";
import { useIsUnfolded } from "../page/preferences.ts";

/** The pane that has the whole window. Only the explorer has an editor. */
export function useMaximised(): Work["maximised"] {
  const [maximised, mode] = [useField("maximised"), useScreen((screen) => screen.mode)];
  return maximised === "editor" && mode !== "explore" ? undefined : maximised;
}

/** The tools that are read at length. The others comment on what is done in the diagram. */
export const isTeaching = (tool: Work["tool"]) => tool !== "describe" && tool !== "compare";

export function useIsToolShown(): boolean {
  const [tool, maximised] = [useField("tool"), useMaximised()];
  const isAsked = useScreen(({ showsDescription, mode }) => showsDescription || mode === "explore");
  const hasNoTabs = useHiddenParts().includes("choices");
  return isAsked || hasNoTabs || maximised === "tool" || tool !== "describe";
}

const isFirstExample = ({ definition, draft, caption, lesson }: Work) =>
  shallow(definition, FIRST_EXAMPLE.work.definition) && !draft && !caption && !lesson;

/** Whether the semigroup is still the one that a first visit opens on. */
export function useIsFirstScreen(): boolean {
  const hasNotice = useScreen(({ notice }) => notice !== undefined);
  return useWork(({ work }) => isFirstExample(work)) && !hasNotice;
}

/** What the current step of a lesson hides. Its author sees everything, and so does a student who asks. */
export function useHiddenParts(): NonNullable<LessonStep["hides"]> {
  const hides = useWork(({ work }) => currentStep(work)?.hides);
  const showsAll = useScreen(
    (screen) => isEditingLesson(screen) || (screen.isBuilderAsked && screen.mode === "explore"),
  );
  // A button can lead to another tool, which must then be in sight, with the way back.
  const hasStrayed = useWork(({ work }) => work.tool !== currentStep(work)?.state.tool);
  return (hides ?? []).filter((part) => !showsAll && (!hasStrayed || part === "facts"));
}

const isElementary = (definition: Definition): boolean =>
  definition.kind === "product"
    ? definition.factors.every(isElementary)
    : definition.kind === "table" || definition.kind === "automaton";

/** A table or an automaton may be a beginner's, so what structure theory says of it waits until it is asked for. */
export function useStructure(): { isShown: boolean; isVolunteered: boolean; canFold: boolean } {
  const isBeginners = useWork(({ work }) => isElementary(work.definition));
  const isUsed = useWork(({ work }) => work.lesson !== undefined || work.labels === "description");
  // A lesson may speak of it under Describe, but does not need it beside every heading.
  const isVolunteered = useIsUnfolded("structure") || !isBeginners;
  if (useHiddenParts().includes("facts")) return { isShown: false, isVolunteered: false, canFold: false };
  return { isShown: isVolunteered || isUsed, isVolunteered, canFold: isBeginners && !isUsed };
}

/** On the first screen and in a lesson the editor is folded away, unless it is asked for or the step is about it. */
export function useHasBuilder(): boolean {
  const [isLesson, isFirst] = [useField("lesson") !== undefined, useIsFirstScreen()];
  const isUnfolded = useIsUnfolded("editor");
  const isExploring = useScreen(({ mode }) => mode === "explore");
  const isOpen = useScreen(({ isEditingLesson: isEditing, isBuilderAsked }) =>
    isLesson ? isEditing || isBuilderAsked : !isFirst || isUnfolded,
  );
  // A draft is read last, so that one which changes nothing here does not render the whole app again.
  return useWork(
    ({ work }) => isExploring && (isOpen || work.maximised === "editor" || work.draft !== undefined),
  );
}
