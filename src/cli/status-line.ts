import { grouped } from "../engine/errors.ts";
import type { Watcher } from "../engine/progress.ts";
import { print } from "./output.ts";

/** In milliseconds from the start: a shorter job shows nothing. */
const QUIET_START = 1000;
const QUIET_LOG_START = 2000;
const TERMINAL_INTERVAL = 200;
/** In a file the lines come ever more rarely, down to this. */
const MAX_LOG_INTERVAL = 60_000;

let due = QUIET_START;
let isShown = false;

/** Shows how a long job stands, on one line of a terminal. With `logs`, a file or a pipe gets a line now and then. */
export function showStatus(text: () => string, logs = false): void {
  const now = performance.now();
  const { isTTY, columns } = process.stderr;
  if (now < due || !(isTTY || (logs && now > QUIET_LOG_START))) return;
  due = now + (isTTY ? TERMINAL_INTERVAL : Math.min(now, MAX_LOG_INTERVAL));
  // A line that wraps could not be written over.
  print(isTTY ? `\r${text().slice(0, (columns || 80) - 1)}\x1b[K` : `${text()}\n`, 2);
  isShown = isTTY;
}

/** To be called before anything else is written. */
export function clearStatus(): void {
  if (!isShown) return;
  print("\r\x1b[K", 2);
  isShown = false;
}

export const progressText = (task: string, count: number) => `${task}: ${grouped(count)}…`;

export const showProgress: Watcher = (task, count) => showStatus(() => progressText(task, count));
