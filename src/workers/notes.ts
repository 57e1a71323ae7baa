import type { Estimate } from "../engine/counting/estimate.ts";
import type { Standing } from "../engine/counting/plan.ts";
import type { Tally } from "../engine/model/tally.ts";
import type { Output } from "../gap/session.ts";

/** A message from a worker during a call. Comlink ignores it, because it has no id. */
export type Note =
  | { readonly note: "progress"; readonly task: string; readonly count: number }
  | { readonly note: "standing"; readonly standing: Standing }
  | { readonly note: "estimate"; readonly estimate: Estimate }
  | { readonly note: "tally"; readonly tally: Tally }
  | { readonly note: "output"; readonly output: Output };

const INTERVAL = 100;

let lastSent = 0;

export function send(note: Note): void {
  postMessage(note);
}

/** Sends at most one note in each interval, and drops the others. */
export function sendThrottled(note: Note): void {
  if (performance.now() - lastSent < INTERVAL) return;
  lastSent = performance.now();
  send(note);
}
