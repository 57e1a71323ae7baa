// Following and editing a lesson.

import { atStep, isAsInStep, stateOf, withStepAdded, withStepChanged } from "../document/lesson.ts";
import { type LessonStep, newWork, type Work } from "../document/schema.ts";
import { cached } from "../engine/cached.ts";
import { checksum } from "../engine/checksum.ts";
import type { Task } from "../explorer/lessons/exercises/exercise.ts";
import type { Response } from "../explorer/lessons/exercises/problem.ts";
import { newFiling } from "./filing.ts";
import { workerJob } from "./jobs.ts";
import type { ExerciseProgress, Notice, Screen } from "./screen.ts";
import { exerciseId, isConcealed, isEditingLesson, type Workspace } from "./workspace.ts";

/** The same while a lesson's title and those of its steps are, so that a corrected copy keeps the student's place. */
const lessonId = ({ title, lesson }: Work) =>
  checksum(JSON.stringify([title, lesson?.steps.map((step) => step.title)]));

/** Shows a step as it was written, in place of whatever is on screen. */
export function showStep({ history, work, screen, setScreen }: Workspace, wanted: number): void {
  const moved = atStep(work, wanted);
  history.replace(moved);
  setScreen({ picked: [], lit: [], notice: undefined, drawer: undefined, isPaused: false });
  if (!screen.isEditingLesson && moved.lesson?.place !== work.lesson?.place)
    setScreen({ places: { ...screen.places, [lessonId(work)]: moved.lesson?.place } });
}

export function updateStep({ edit, work }: Workspace): void {
  edit({ lesson: withStepChanged(work, { state: stateOf(work) }).lesson });
}

/** Runs `leave`, but in the editor first asks what is to become of a screen that was rearranged. */
function leaveStep(workspace: Workspace, leave: () => void): void {
  const { work, screen, setScreen } = workspace;
  if (!isEditingLesson(screen) || isAsInStep(work)) {
    leave();
    return;
  }
  const keep = () => {
    updateStep(workspace);
    leave();
  };
  const offers = [
    ...(work.draft ? [] : [{ label: "Keep the changes", run: keep }]),
    { label: "Drop the changes", run: leave },
  ];
  setScreen({ notice: { kind: "note", title: "You have changed what this step shows", offers } });
}

export function goToStep(workspace: Workspace, place: number): void {
  leaveStep(workspace, () => showStep(workspace, place));
}

export function finishEditing(workspace: Workspace): void {
  leaveStep(workspace, () => {
    showStep(workspace, workspace.work.lesson?.place ?? 0);
    workspace.setScreen({ isEditingLesson: false });
  });
}

/** For a lesson that has just been opened, if the student was last at another step of it. */
export function offerToGoOn(workspace: Workspace): Notice | undefined {
  const { work, screen } = workspace;
  const place = screen.places[lessonId(work)];
  if (!place || !work.lesson?.steps[place] || place === work.lesson.place) return undefined;
  const offers = [{ label: `Go on from step ${place + 1}`, run: () => showStep(workspace, place) }];
  return { kind: "note", title: "You have worked on this lesson before", offers };
}

/** Goes to the first step and forgets the answers to this lesson's exercises, with an offer to bring them back. */
export function resetLesson(workspace: Workspace): void {
  const { work, screen, setScreen } = workspace;
  if (!work.lesson) return;
  const { steps, place } = work.lesson;
  const setEach = (progress: Screen["exercises"]) => {
    const own = steps.map(exerciseId).map((id) => [id, progress[id]]);
    setScreen({ exercises: { ...workspace.screen.exercises, ...Object.fromEntries(own) } });
  };
  const run = () => {
    setEach(screen.exercises);
    showStep(workspace, place);
  };
  judgingIn(workspace).start(undefined);
  setEach({});
  showStep(workspace, 0);
  setScreen({
    places: { ...screen.places, [lessonId(work)]: undefined },
    notice: {
      kind: "note",
      title: "The lesson starts again, with its exercises unsolved",
      offers: [{ label: "Bring my progress back", run }],
    },
  });
}

/** What is on screen becomes a document of its own. Of an unsolved exercise, that is only the semigroup. */
export function leaveLesson({ history, work, screen, setScreen }: Workspace): void {
  const { definition, side } = work;
  const state = isConcealed(work, screen) ? { definition, side } : stateOf(work);
  history.replace(newWork(state), { ...newFiling(false), isAsOpened: true });
  setScreen({ notice: undefined });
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
