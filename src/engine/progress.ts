// How long work says what it is doing. A thread does one piece of such work at a time, so it has one watcher.

/** Hears what long work is doing and how many things it has so far. It may stop the work by throwing. */
export type Watcher = (task: string, count: number) => void;

let watcher: Watcher | undefined;

/** For whoever runs the jobs of this thread. It replaces the watcher before it. */
export function watchProgress(next: Watcher | undefined): void {
  watcher = next;
}

/** Long work calls this now and then. It may throw, so no half-made result may be in a cache at the time. */
export function report(task: string, count: number): void {
  watcher?.(task, count);
}
