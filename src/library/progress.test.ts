import { expect, test } from "vitest";
import { isAsInStep } from "../document/lesson.ts";
import {
  finishEditing,
  goToStep,
  leaveLesson,
  progressAt,
  resetLesson,
  setProgress,
  startLesson,
} from "../workspace/lessons.ts";
import { openingIn, openLesson } from "../workspace/opening.ts";
import { settled } from "../workspace/workspace.test-support.ts";
import { Browser } from "./storage.test-support.ts";

async function visit(browser, number = 1) {
  const tab = await browser.openTab();
  openLesson(tab.workspace, number);
  do await settled(tab.workspace);
  while (openingIn(tab.workspace).phase === "running");
  await tab.library.flush();
  return tab.workspace;
}

const offersIn = ({ screen }) => screen.notice?.offers.map(({ label }) => label);
const accept = ({ screen }, offer = 0) => screen.notice.offers[offer].run();
const stepIn = ({ work }, place) => work.lesson.steps[place];
const working = {
  verdict: "",
  factors: [-1, -1, -1, -1],
  guess: "1, 5 | 2",
  restTogether: false,
  picked: [],
};

test("a lesson's link offers the student's step, however often it is opened", async () => {
  const browser = new Browser();
  const first = await visit(browser);
  expect(offersIn(first)).toBeUndefined();
  goToStep(first, 6);
  expect(offersIn(await visit(browser, 2))).toBeUndefined();
  await visit(browser);
  const later = await visit(browser);
  expect([later.work.lesson.place, offersIn(later)]).toEqual([0, ["Go on from step 7"]]);
  accept(later);
  expect([later.work.lesson.place, isAsInStep(later.work)]).toEqual([6, true]);
});

test("a half-typed answer outlasts another step and the visit, and damaged progress is passed over", async () => {
  const browser = new Browser();
  const first = await visit(browser);
  setProgress(first, stepIn(first, 5), { found: [], working });
  goToStep(first, 4);
  browser.local.set("congruence-explorer:exercise:other", "{");
  const later = await visit(browser);
  expect(Object.values(later.screen.exercises)).toEqual([{ found: [], working }]);
  expect(progressAt(later.screen, stepIn(later, 5)).working).toEqual(working);
});

test("starting again forgets this lesson's progress alone, and can be taken back", async () => {
  const browser = new Browser();
  const solved = { found: [], outcome: "solved" };
  const other = await visit(browser, 2);
  setProgress(other, stepIn(other, 3), solved);
  const workspace = await visit(browser);
  setProgress(workspace, stepIn(workspace, 3), solved);
  goToStep(workspace, 8);
  resetLesson(workspace);
  const afresh = await visit(browser);
  expect([workspace.work.lesson.place, offersIn(afresh)]).toEqual([0, undefined]);
  expect([workspace, other].map((it) => progressAt(afresh.screen, stepIn(it, 3)).outcome)).toEqual([
    undefined,
    "solved",
  ]);
  accept(workspace);
  expect([workspace.work.lesson.place, progressAt(workspace.screen, stepIn(workspace, 3))]).toEqual([
    8,
    solved,
  ]);
});

test("leaving at an unsolved exercise keeps the semigroup, and does not show the answer", async () => {
  const workspace = await visit(new Browser());
  goToStep(workspace, 5);
  const { definition } = workspace.work;
  leaveLesson(workspace);
  expect(workspace.work).toMatchObject({ definition, pairs: [] });
  expect(workspace.work.lesson).toBeUndefined();
});

test("the editor asks before it drops a rearranged screen", async () => {
  const workspace = await visit(new Browser());
  startLesson(workspace);
  workspace.edit({ guess: "0, 1" });
  goToStep(workspace, 1);
  expect([workspace.work.guess, offersIn(workspace)]).toEqual([
    "0, 1",
    ["Keep the changes", "Drop the changes"],
  ]);
  accept(workspace);
  expect([workspace.work.lesson.place, stepIn(workspace, 0).state.guess]).toEqual([1, "0, 1"]);
  const second = stepIn(workspace, 1);
  workspace.edit({ guess: "2, 3" });
  finishEditing(workspace);
  expect(workspace.screen.isEditingLesson).toBe(true);
  accept(workspace, 1);
  expect([workspace.screen.isEditingLesson, stepIn(workspace, 1), workspace.work.guess]).toEqual([
    false,
    second,
    second.state.guess,
  ]);
});
