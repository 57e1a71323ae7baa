// Decides which job is asked for what, given the document and the other jobs. It knows nothing of workers or of
// the page. A job ignores a request equal to its last, so it is safe to schedule after every change.

import { shallow } from "zustand/shallow";
import type { Work } from "../document/schema.ts";
import { diagramRequestOf, inputsOf, scopeOf } from "../explorer/dependencies.ts";
import type { Diagram } from "../explorer/diagram/diagram.ts";
import type { FrameRequest } from "../explorer/diagram/frame.ts";
import { framingOf } from "../explorer/diagram/framing.ts";
import type { SeriesMember } from "../explorer/series/members.ts";
import type { Filed } from "./filing.ts";
import type { AnyJob } from "./job.ts";
import type { Jobs } from "./jobs.ts";
import type { Screen, Shown, Stage } from "./screen.ts";
import { afterDraft, sameSized, withMember } from "./variations.ts";

/** A tally meets each congruence, some millions in a second. */
const MAX_TALLIED = 100_000_000;

/** A request may queue behind a job that it needs. It is withdrawn if that job fails or is stopped. */
const isAlive = (job: AnyJob) => job.phase === "running" || job.phase === "done";

/** `accept` is given the new document when its draft has been built. */
export function schedule(
  jobs: Jobs,
  filed: Filed,
  { page, stage, lit, stopped }: Pick<Screen, "page" | "stage" | "lit" | "stopped">,
  accept: (work: Work) => void,
): void {
  const [{ draft, carry, summary, inspection }, { work }] = [jobs, filed];
  draft.ask(work.draft && { definition: work.draft });
  const { result } = summary.state;
  const current = result?.request.definition === work.definition ? result.value : undefined;
  const built = draft.value;
  const sources = built ? sameSized(filed, current, built) : [];
  if (!work.draft || sources.length === 0) carry.ask(undefined);
  else if (
    carry.state.request?.[1] !== work.draft ||
    carry.state.request[0].some((it) => it.draft && it !== work)
  )
    carry.start([sources, work.draft]);
  if (built && carry.phase !== "running") {
    const accepted = afterDraft(filed, current, built, carry.value);
    accept(accepted);
    summary.settle(inputsOf("summary", accepted), built);
    return;
  }
  // The draft is about to replace the semigroup, so no more work is started on the old one.
  if (built || (current && draft.phase === "running")) return;
  const { series, side, bound, labels } = work;
  jobs.series.ask(
    series && { template: series.template, from: series.from, to: series.to, side, bound, labels },
  );
  const member = inspectedMember(jobs, work);
  if (member && JSON.stringify(member.definition) !== JSON.stringify(work.definition)) {
    accept(withMember(filed, current, member));
    return;
  }
  if (series) {
    // A series has the room of the diagram, and the inspector waits for a member.
    if (member) summary.ask(inputsOf("summary", work));
    if (member) inspection.ask({ ...inputsOf("inspection", work), page });
    for (const name of ["diagram", "frame", "census", "estimate", "count", "tally"] as const)
      jobs[name].ask(undefined);
    return;
  }
  summary.ask(inputsOf("summary", work));
  inspection.ask(isAlive(summary) ? { ...inputsOf("inspection", work), page } : undefined);
  // A witness, such as a pentagon, may lie anywhere, so the whole is shown while one is lit.
  scheduleLattice(
    jobs,
    work,
    lit.length > 0 ? { ...stage, whole: { width: Infinity, height: Infinity } } : stage,
    stopped?.work,
  );
}

/** The member of the document's series that was chosen, or else the first that could be built. */
export function inspectedMember({ series }: Jobs, work: Work): SeriesMember | undefined {
  const { request, result, phase } = series.state;
  const built =
    result && result.request === request ? result.value.members.filter(({ definition }) => definition) : [];
  const chosen = built.find(({ n }) => n === work.series?.at);
  return chosen ?? (work.series?.at === undefined || phase === "done" ? built[0] : undefined);
}

/** While an exercise is unsolved, nothing is asked but what the semigroup is. */
export function scheduleConcealed({ summary, ...others }: Jobs, work: Work): void {
  summary.ask(inputsOf("summary", work));
  for (const job of Object.values(others)) job.ask(undefined);
}

function scheduleLattice(
  { summary, census, estimate, count, tally, diagram, frame, inspection }: Jobs,
  work: Work,
  stage: Stage,
  stopped: Work | undefined,
): void {
  const scope = scopeOf(work);
  const isRestriction = work.restricted && !summary.value?.can.boundIndex;
  const canBeBuilt = summary.phase !== "failed";
  const wanted = canBeBuilt && !isRestriction ? scope : undefined;
  const isNew = !shallow(wanted, census.state.request);
  const isLarge = !isNew && census.value !== undefined && !census.value.tally;
  const needsNoCensus = isRestriction || summary.value?.views[work.view].isOfChosen;
  const canBeDrawn = canBeBuilt && (needsNoCensus || isNew || isAlive(census));
  // The diagram goes first. It does the work that both need, and is what the user is waiting for.
  diagram.ask(canBeDrawn ? diagramRequestOf(work) : undefined);
  frame.ask(diagram.value && frameRequest(work, diagram.value, stage));
  census.ask(wanted);
  // A count takes every core, so it does not start until the first picture is there.
  const isPictureDue =
    !shallow(scope, count.state.request) &&
    [diagram.phase, frame.phase, inspection.phase].includes("running");
  // After Stop, a click on a node asks for its classes, and not for a count that had yet to start.
  const isHeld = stopped && shallow(scopeOf(stopped), scope);
  const askIf = (job: Pick<Jobs["count"], "phase" | "ask">, isDue?: boolean) =>
    job.ask(isDue && !(isHeld && job.phase === "idle") ? scope : undefined);
  askIf(estimate, isLarge);
  askIf(count, isLarge && !isPictureDue);
  askIf(tally, count.value?.isComplete && count.value.atLeast <= MAX_TALLIED);
}

/** A whole diagram in which only the selection is lit needs no frame, so a click on it asks for nothing. */
function frameRequest(work: Work, diagram: Diagram, stage: Stage): FrameRequest | undefined {
  const framing = framingOf(diagram, work, stage.whole);
  if (framing === "whole" && !diagram.lightsOthers && work.query === undefined) return undefined;
  return { ...inputsOf("frame", work), framing, room: framing === "focus" ? stage.focus : undefined };
}

const NONE: readonly string[] = [];

/** The last picture stays until the next is complete, so a whole that cannot be read never flashes up. */
export function nextShown({ diagram, frame }: Jobs, before: Shown | undefined): Shown | undefined {
  const [whole, { request }, framed] = [diagram.value, diagram.state, frame.state.request];
  if (!whole || !request || ((framed?.framing ?? "whole") !== "whole" && !frame.value)) return before;
  const kept = framed && before?.whole === whole ? before : undefined;
  const { lit = NONE, standIn } = frame.value ?? kept ?? {};
  const shown = { request, whole, diagram: frame.value?.part ?? whole, lit, standIn };
  return shallow(shown, before) ? before : shown;
}
