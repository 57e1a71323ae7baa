import { createStore } from "zustand/vanilla";
import type { Work } from "../document/schema.ts";
import { type Filed, type Filing, isEdit } from "./filing.ts";

const MAX_UNDONE = 300;

/** Keystrokes in one field that come within this long of each other are undone together. */
const TYPING_PAUSE = 1200;

/** Every step, oldest first, and the place among them of the one on screen. */
export interface Timeline {
  readonly steps: readonly Filed[];
  readonly present: number;
}

/** The document, with Undo and Redo. Each step has its filing, so Undo can lead back into the document before. */
export class History {
  readonly store;
  private typing = { field: "", time: 0 };

  constructor(first: Filed) {
    this.store = createStore<Filed & Timeline>(() => ({ ...first, steps: [first], present: 0 }));
  }

  get state(): Filed & Timeline {
    return this.store.getState();
  }

  set({ steps, present }: Timeline): void {
    this.store.setState({ ...steps[present], steps, present });
  }

  /** Changes the document without adding a step. */
  amend(change: Partial<Work>): void {
    const { work, filing, steps, present } = this.state;
    this.set({ steps: steps.with(present, this.changed({ ...work, ...change }, filing)), present });
  }

  /** `field` names what is being typed in or dragged, so that a run of such edits is one step. */
  edit(change: Partial<Work>, field = ""): void {
    const { field: last, time } = this.typing;
    if (field !== "" && field === last && Date.now() - time < TYPING_PAUSE) this.amend(change);
    else this.replace({ ...this.state.work, ...change });
    this.typing = { field, time: Date.now() };
  }

  /** With a `filing`, the work is another document. Without, it is a new state of this one. */
  replace(work: Work, filing = this.state.filing): void {
    const { steps, present, ...now } = this.state;
    this.typing = { field: "", time: 0 };
    if (work === now.work && filing === now.filing) return;
    const past = steps.slice(0, present + 1).slice(-MAX_UNDONE);
    this.set({ steps: [...past, this.changed(work, filing)], present: past.length });
  }

  /** Undo is -1, and Redo is 1. */
  travel(direction: -1 | 1): void {
    const { steps, present } = this.state;
    const step = steps[present + direction];
    this.typing = { field: "", time: 0 };
    if (!step) return;
    this.changed(step.work, step.filing);
    this.set({ steps, present: present + direction });
  }

  /** Renames a document throughout the history, so that Undo does not bring its old title back. */
  retitle(filing: Filing, title: string): void {
    const { steps, present } = this.state;
    const renamed = (step: Filed) =>
      step.filing === filing ? { filing, work: { ...step.work, title } } : step;
    filing.title = title;
    this.set({ steps: steps.map(renamed), present });
  }

  private changed(work: Work, filing: Filing): Filed {
    if (filing === this.state.filing && isEdit(this.state.work, work))
      Object.assign(filing, { isUntouched: false, isAsOpened: false });
    return { work, filing };
  }
}
