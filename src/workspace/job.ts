import { shallow } from "zustand/shallow";
import { createStore } from "zustand/vanilla";
import { type ErrorKind, errorKind, messageOf } from "../engine/errors.ts";
import { STOPPED } from "../workers/lane.ts";
import type { Note } from "../workers/notes.ts";

export type Progress = { readonly task: string; readonly count: number };

export interface JobState<Request, Value> {
  readonly phase: "idle" | "running" | "done" | "failed" | "stopped";
  readonly request?: Request;
  /** The last good result, with its request. It stays on screen while the next is computed. */
  readonly result?: { readonly request: Request; readonly value: Value };
  readonly fault?: string;
  readonly faultKind?: ErrorKind;
  readonly progress?: Progress;
}

export interface Controls<Request, Value> {
  readonly signal: AbortSignal;
  update(change: Partial<JobState<Request, Value>>): void;
}

/** Passes a worker's notes of progress on to a job's `update`. */
export const progressTo = (update: (change: { progress: Progress }) => void) => (note: Note) =>
  note.note === "progress" && update({ progress: note });

const CLEARED = { fault: undefined, faultKind: undefined, progress: undefined };

/** What the status line and its Stop need of a job. */
export type AnyJob = Pick<Job<object, unknown>, "task" | "phase" | "state" | "stop"> & {
  readonly store: { subscribe(listener: () => void): () => void };
};

/** A computation that can be stopped. A new request aborts the last, whose result and progress are then ignored. */
export class Job<Request extends object, Value> {
  readonly store = createStore<JobState<Request, Value>>(() => ({ phase: "idle" }));
  private controller?: AbortController;

  /** `task` is what the status line says while it runs. A job without one runs unseen. */
  constructor(
    readonly task: string | undefined,
    private readonly perform: (request: Request, controls: Controls<Request, Value>) => Promise<Value>,
  ) {}

  get state(): JobState<Request, Value> {
    return this.store.getState();
  }

  get phase(): JobState<Request, Value>["phase"] {
    return this.state.phase;
  }

  /** The answer to the latest request, once it is in. */
  get value(): Value | undefined {
    return answerIn(this.state);
  }

  /** Does nothing if the fields of the request are those of the last one. */
  ask(request: Request | undefined): void {
    if (!shallow(request, this.state.request)) this.start(request);
  }

  start(request: Request | undefined): void {
    this.controller?.abort();
    this.controller = new AbortController();
    const { signal } = this.controller;
    const update = (change: Partial<JobState<Request, Value>>) =>
      void (signal.aborted || this.store.setState(change));
    update({ request, phase: request ? "running" : "idle", ...CLEARED });
    if (!request) return;
    this.perform(request, { signal, update }).then(
      (value) => update({ phase: "done", result: { request, value } }),
      (error) => update({ phase: "failed", fault: messageOf(error), faultKind: errorKind(error) }),
    );
  }

  /** Takes an answer that is known already. */
  settle(request: Request, value: Value): void {
    this.controller?.abort();
    this.store.setState({ request, phase: "done", result: { request, value }, ...CLEARED });
  }

  stop(): void {
    if (this.phase !== "running") return;
    this.controller?.abort(STOPPED);
    this.store.setState({ phase: "stopped" });
  }

  resume(): void {
    if (this.phase === "stopped" || this.phase === "failed") this.start(this.state.request);
  }
}

export const answerIn = <Value>({ phase, result }: JobState<unknown, Value>) =>
  phase === "done" ? result?.value : undefined;

/** As much of the answer as a job has so far. */
export const partIn = <Value>({ phase, result }: JobState<unknown, Value>) =>
  phase === "idle" ? undefined : result?.value;
