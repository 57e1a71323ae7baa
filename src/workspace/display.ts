// What the panels are drawn from. An edit gives five or six results within a few milliseconds, and a frame for each
// would cost far more than computing them. So the user's own changes are passed on at once, and results together.

import { shallow } from "zustand/shallow";
import { createStore, type ExtractState } from "zustand/vanilla";
import type { Filed } from "./filing.ts";
import type { Timeline } from "./history.ts";
import type { Jobs } from "./jobs.ts";
import type { Screen } from "./screen.ts";

/** Milliseconds that a result may wait for the others. */
export const MAX_HOLD = 80;

/** These may run for minutes, so nothing waits for them. */
const LONG_JOBS: readonly string[] = ["count", "estimate", "tally"] satisfies (keyof Jobs)[];

export type JobStates = { readonly [Name in keyof Jobs]: ExtractState<Jobs[Name]["store"]> };

interface Sources {
  readonly history: { readonly state: Filed & Timeline };
  readonly screen: Screen;
  readonly jobs: Jobs;
}

const stateOf = ({ history, screen, jobs }: Sources) => ({
  ...(Object.fromEntries(Object.entries(jobs).map(([name, { state }]) => [name, state])) as JobStates),
  history: history.state,
  screen,
});

/** A copy of a workspace's state, which may be a moment behind it while results are coming in. */
export class Display {
  readonly store;
  private timer?: ReturnType<typeof setTimeout>;
  private isHolding = false;

  constructor(private readonly sources: Sources) {
    this.store = createStore(() => stateOf(sources));
  }

  readonly update = (): void => {
    if (this.isHolding) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    const state = stateOf(this.sources);
    if (!shallow(state, this.store.getState())) this.store.setState(state, true);
  };

  /** Makes a change that follows from a result, and leaves it to the next update. */
  hold(change: () => void): void {
    const { isHolding } = this;
    this.isHolding = true;
    try {
      change();
    } finally {
      this.isHolding = isHolding;
    }
  }

  /** Updates now, unless the display already says that it is busy and more results are about to come. */
  updateSoon(): void {
    const isMoreDue = Object.entries(this.sources.jobs).some(
      ([name, { phase }]) => phase === "running" && !LONG_JOBS.includes(name),
    );
    if (isMoreDue && this.store.getState().screen.running) this.timer ??= setTimeout(this.update, MAX_HOLD);
    else this.update();
  }
}
