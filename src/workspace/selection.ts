// Choosing congruences and elements.

import { MAX_CHOSEN } from "../document/limits.ts";
import { messageOf } from "../engine/errors.ts";
import { inputsOf } from "../explorer/dependencies.ts";
import { selectedKeys } from "../explorer/inspection/emphasis.ts";
import type { Member, TextPair } from "../explorer/semigroup/subject.ts";
import type { SeriesMember } from "../explorer/series/members.ts";
import { withMember } from "./variations.ts";
import { isCurrent, type Workspace } from "./workspace.ts";

/** `together` adds the congruence to the selection, or takes it out. */
export function select({ work, jobs, edit }: Workspace, key: string, together = false): void {
  const { result } = jobs.inspection.state;
  if (result && !isCurrent(result.request, work)) return;
  const before = selectedKeys(work.selection, result?.value);
  const others = before.filter((other) => other !== key);
  const selection = before.includes(key) && others.length > 0 ? others : [...others, key].slice(-MAX_CHOSEN);
  edit(together ? { selection, tool: "compare" } : { selection: [key], step: 0 });
}

/** The selection moves up to its join with this congruence. */
export function joinToSelection(workspace: Workspace, key: string): void {
  const { work } = workspace;
  workspace.ask("joinWithSelection", inputsOf("console", work), key).then(
    (join) => workspace.work === work && select(workspace, join),
    (error) => workspace.showError("The join could not be found", messageOf(error)),
  );
}

/** The selection moves to the congruence that the pairs generate. */
export function setPairs({ edit, setScreen }: Workspace, pairs: readonly TextPair[]): void {
  edit({ pairs: pairs.slice(-MAX_CHOSEN), selection: [], step: 0 });
  setScreen({ picked: [] });
}

/** A pair that is already there, either way round, is not added again. */
export function addPair(workspace: Workspace, [a, b]: TextPair): void {
  const { pairs } = workspace.work;
  const isThere = pairs.some(([x, y]) => (x === a && y === b) || (x === b && y === a));
  setPairs(workspace, isThere ? pairs : [...pairs, [a, b]]);
}

/** Two elements make a pair, so a third starts another. A partition under test takes any number. */
export function pick(workspace: Workspace, member: Member): void {
  const { work, screen, setScreen } = workspace;
  const { picked } = screen;
  const others = picked.filter(({ text }) => text !== member.text);
  const isFull = picked.length >= 2 && work.tool !== "test";
  if (work.tool === "why") putInQuestion(workspace, member);
  else
    setScreen({ picked: others.length < picked.length ? others : isFull ? [member] : [...picked, member] });
}

/** Puts an element in the empty field of Why?, or else starts another question. */
function putInQuestion({ work, screen, edit, setScreen }: Workspace, member: Member): void {
  const [first, second] = work.question;
  const kept = screen.picked.filter(({ text }) => text === first);
  if (first.trim() === "" || second.trim() !== "") {
    edit({ question: [member.text, first.trim() === "" ? second : ""] });
    setScreen({ picked: [member] });
  } else {
    const isUndone = first === member.text;
    edit({ question: isUndone ? ["", ""] : [first, member.text] });
    setScreen({ picked: isUndone || kept.length === 0 ? [] : [...kept, member] });
  }
}

/** Inspects a member of the series, and selects one of its congruences. */
export function selectInSeries({ history, jobs, work }: Workspace, member: SeriesMember, key: string): void {
  if (!work.series) return;
  const next = withMember(history.state, jobs.summary.value, member);
  history.replace({ ...next, series: { ...work.series, at: member.n }, selection: [key], step: 0 });
}
