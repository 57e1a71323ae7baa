// Following and editing a lesson.

import { atStep, stateOf, withStepAdded } from "../document/lesson.ts";
import type { LessonStep, Work } from "../document/schema.ts";
import { cached } from "../engine/cached.ts";
import type { Task } from "../explorer/lessons/exercises/exercise.ts";
import type { Response } from "../explorer/lessons/exercises/problem.ts";
import { workerJob } from "./jobs.ts";
import type { ExerciseProgress, Screen } from "./screen.ts";
import { exerciseId, type Workspace } from "./workspace.ts";

export function goToStep({ history, work, setScreen }: Workspace, place: number): void {
  history.replace(atStep(work, place));
  setScreen({ picked: [], lit: [], notice: undefined, drawer: undefined, isPaused: false });
}

/** Opens the editor of lessons. If the document is not a lesson, what is on screen becomes its first step. */
export function startLesson({ history, work, setScreen }: Workspace): void {
  if (!work.lesson) history.replace(withStepAdded(work));
  setScreen({ mode: "explore", dialog: undefined, notice: undefined, isEditingLesson: true });
}

/** Shows the state of `other` without leaving the document's lesson. False if there is no lesson. */
export function showWithinLesson({ history, work: { title, lesson } }: Workspace, other: Work): boolean {
  if (lesson)
    history.replace({ ...stateOf(other), draft: other.draft, caption: other.caption, title, lesson });
  return lesson !== undefined;
}

const NOT_BEGUN: ExerciseProgress = { found: [] };

export const progressAt = ({ exercises }: Screen, step: LessonStep) =>
  exercises[exerciseId(step)] ?? NOT_BEGUN;

export function setProgress(
  { screen, setScreen }: Workspace,
  step: LessonStep,
  progress: ExerciseProgress,
): void {
  setScreen({ exercises: { ...screen.exercises, [exerciseId(step)]: progress } });
}

/** The job that judges a response. It outlasts the exercise, whose last judgement stays on screen. */
export const judgingIn = cached((workspace: Workspace) => {
  type Request = Task & { step: LessonStep; response: Response };
  const job = workerJob(workspace.lanes, "judge", ({ step: _, response, ...task }: Request) => [
    task,
    response,
  ]);
  workspace.watch(job);
  job.store.subscribe(({ result }, before) => {
    if (!result || result === before.result) return;
    const [{ step }, { outcome, key }] = [result.request, result.value];
    const found = [...progressAt(workspace.screen, step).found, ...(key === undefined ? [] : [key])];
    if (outcome === "solved" || outcome === "found")
      setProgress(workspace, step, { found, outcome: outcome === "solved" ? outcome : undefined });
  });
  return job;
});
