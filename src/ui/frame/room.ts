// Which panels have room on the screen.

import type { Work } from "../../document/schema.ts";
import { useField, useScreen, useWork } from "../hooks.ts";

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
  return isAsked || maximised === "tool" || tool !== "describe";
}

/** In a lesson the editor of the semigroup is folded away, unless it is asked for or the step is about it. */
export function useHasBuilder(): boolean {
  const isFolded = useWork(
    ({ work }) => work.lesson !== undefined && work.maximised !== "editor" && !work.draft,
  );
  return useScreen(
    (screen) => screen.mode === "explore" && (!isFolded || screen.isEditingLesson || screen.isBuilderAsked),
  );
}
