import { shallow } from "zustand/shallow";
import { createStore } from "zustand/vanilla";
import { currentStep } from "../document/lesson.ts";
import type { LessonStep, Work } from "../document/schema.ts";
import { cached } from "../engine/cached.ts";
import { checksum } from "../engine/checksum.ts";
import { type Scope, scopeOf } from "../explorer/dependencies.ts";
import { FIRST_EXAMPLE } from "../explorer/examples/first.ts";
import { call, type Lanes, type Operands, type Reply, type RequestName } from "../workers/lanes.ts";
import { Display } from "./display.ts";
import { type Filed, newFiling } from "./filing.ts";
import { History } from "./history.ts";
import type { AnyJob } from "./job.ts";
import { newJobs } from "./jobs.ts";
import { nextShown, schedule, scheduleConcealed } from "./schedule.ts";
import { FIRST_SCREEN, type Screen } from "./screen.ts";

/** The same while the question is, wherever the step is moved and whatever its words become. */
export const exerciseId = cached(({ title, state, exercise }: LessonStep) => {
  const { definition, side, pairs, selection, guess, restTogether } = state;
  return checksum(
    JSON.stringify([title, exercise?.asks, definition, side, pairs, selection, guess, restTogether]),
  );
});

/** Whether a result is about the semigroup and side that the document now has, so that its keys mean something. */
export const isCurrent = (request: Scope, work: Work) =>
  request.definition === work.definition && request.side === work.side;

export const isEditingLesson = (screen: Screen) => screen.isEditingLesson && screen.mode === "explore";

/**
 * Whether an exercise is unsolved. Then no job is asked about the congruences, and no panel, console or export is
 * mounted (App.tsx). So a view needs no condition of its own to keep the answer.
 */
export function isConcealed(work: Work, screen: Screen): boolean {
  const step = currentStep(work);
  return (
    step?.exercise !== undefined && !isEditingLesson(screen) && !screen.exercises[exerciseId(step)]?.outcome
  );
}

/**
 * One explorer: a document with its history, what is on screen, and the results that follow from both. It needs no
 * page and shares nothing with another workspace. What a user can do to it is in the other files of this folder.
 */
export class Workspace {
  readonly history: History;
  readonly screenStore = createStore(() => FIRST_SCREEN);
  readonly jobs;
  readonly display: Display;
  private readonly watchedJobs = new Set<AnyJob>();
  private askedToCount?: Scope;

  constructor(
    readonly lanes: Lanes,
    work = FIRST_EXAMPLE.work,
  ) {
    this.history = new History({ work, filing: newFiling(true) });
    this.jobs = newJobs(lanes, (scope) => scope === this.askedToCount);
    this.display = new Display(this);
    for (const store of [this.history.store, this.screenStore]) store.subscribe(this.display.update);
    for (const job of Object.values(this.jobs)) this.watch(job);
  }

  get work(): Work {
    return this.history.state.work;
  }

  get screen(): Screen {
    return this.screenStore.getState();
  }

  /** `field` names what is being typed in or dragged, so that a run of such edits is one step of Undo. */
  readonly edit = (change: Partial<Work>, field?: string) => this.history.edit(change, field);

  readonly setScreen = (change: Partial<Screen>) => this.screenStore.setState(change);

  showError(title: string, ...lines: string[]): void {
    this.setScreen({ notice: { kind: "error", title, lines } });
  }

  /** One call to a worker, which the status line does not show. */
  ask<Name extends RequestName>(name: Name, ...operands: Operands<Name>): Promise<Reply<Name>> {
    return call(this.lanes, name, operands);
  }

  /** Puts a job in the status line and under its Stop, until the returned function is called. */
  watch(job: AnyJob): () => void {
    const publish = () => {
      const jobs = [...this.watchedJobs].filter(({ phase, task }) => phase === "running" && task);
      const [running, progress] = [jobs[0]?.task, jobs.map(({ state }) => state.progress).find(Boolean)];
      if (running !== this.screen.running || progress !== this.screen.progress)
        this.display.hold(() => this.setScreen({ running, progress }));
    };
    const unsubscribe = job.store.subscribe(publish);
    this.watchedJobs.add(job);
    return () => {
      unsubscribe();
      this.watchedJobs.delete(job);
      publish();
    };
  }

  /** Whether some work is under way, or was stopped before its end. */
  get isUnfinished(): boolean {
    const isLeftOff = ({ phase, task }: AnyJob) => task && (phase === "running" || phase === "stopped");
    return this.screen.isPaused || [...this.watchedJobs].some(isLeftOff);
  }

  stop(): void {
    if (Object.values(this.jobs).some(({ phase }) => phase === "running"))
      this.setScreen({ stopped: { work: this.work, page: this.screen.page } });
    for (const job of this.watchedJobs) if (job.task) job.stop();
  }

  resume(): void {
    this.setScreen({ isPaused: false, stopped: undefined });
    for (const job of Object.values(this.jobs)) job.resume();
  }

  /** Starts the count again, to run however long it takes. */
  countAll(): void {
    this.setScreen({ stopped: undefined });
    this.askedToCount = this.jobs.count.state.request;
    this.jobs.count.start(this.askedToCount);
  }

  /** Schedules the jobs now, and once after each burst of changes to the document, the screen or a job. */
  start(): void {
    let isDue = false;
    const scheduleSoon = () => {
      if (isDue) return;
      isDue = true;
      queueMicrotask(() => {
        isDue = false;
        const { isPaused, stopped, page } = this.screen;
        if (!isPaused && (stopped?.work !== this.work || stopped.page !== page))
          this.display.hold(() => this.derive());
        if (!isDue) this.display.updateSoon();
      });
    };
    this.history.store.subscribe((now, before) => this.clearOutdated(now, before));
    for (const { subscribe } of [
      this.history.store,
      this.screenStore,
      ...Object.values(this.jobs).map(({ store }) => store),
    ])
      subscribe(scheduleSoon);
    this.lanes.lattice.start();
    scheduleSoon();
  }

  private derive(): void {
    const { jobs, history, work, screen } = this;
    if (isConcealed(work, screen)) scheduleConcealed(jobs, work);
    else schedule(jobs, history.state, screen, (accepted) => history.amend(accepted));
    const shown = nextShown(jobs, screen.shown);
    if (shown !== screen.shown) this.setScreen({ shown });
  }

  /** Clears the parts of the screen that a change of the document makes meaningless. */
  private clearOutdated({ work, filing }: Filed, { work: before, filing: filingBefore }: Filed): void {
    const { setScreen, screen } = this;
    // A new empty list would have the old diagram drawn again.
    const { picked, lit } = FIRST_SCREEN;
    const isNewSemigroup = work.definition !== before.definition;
    const isNewScope = !shallow(scopeOf(work), scopeOf(before));
    if (isNewSemigroup || work.tool !== before.tool) setScreen({ picked });
    // A note is about what was opened, and no longer holds once that is edited.
    const isEdited = (work.draft && work.draft !== before.draft) || (isNewScope && !isNewSemigroup);
    if (isEdited && screen.notice?.kind === "note") setScreen({ notice: undefined });
    // What a notice offers to do belongs to the document that it came with.
    if (filing !== filingBefore && screen.notice?.offers) setScreen({ notice: undefined });
    if (isNewScope || work.draft !== before.draft) setScreen({ stopped: undefined });
    if (isNewScope || work.view !== before.view) setScreen({ lit });
    if (work.selection !== before.selection || work.pairs !== before.pairs)
      setScreen({ page: { number: 0 }, lit });
    if (isNewSemigroup || work.draft !== before.draft) setScreen({ isPaused: false });
    // Another lesson opens as a student sees it.
    if (screen.isEditingLesson && (filing !== filingBefore || !work.lesson))
      setScreen({ isEditingLesson: false });
  }
}
