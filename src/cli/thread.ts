// Work in a thread of its own, which leaves the command free to show progress, watch the time and hear an interrupt.

import { parentPort, Worker, type WorkerOptions } from "node:worker_threads";
import { describeError, InputError } from "../engine/errors.ts";

type Message<News, Result> = { news: News } | { result: Result } | { fault: string };

/** `file` is the name of a built script beside this one. */
export const startThread = (file: string, options: WorkerOptions): Worker =>
  new Worker(new URL(file, import.meta.url), options);

/** What the thread gives to `answer`. Aborting `signal` ends the thread, and the promise then never settles. */
export function resultOf<News, Result>(
  thread: Worker,
  signal: AbortSignal,
  hear: (news: News) => void,
): Promise<Result> {
  signal.addEventListener("abort", () => void thread.removeAllListeners("message").terminate());
  return new Promise((resolve, reject) => {
    thread.on("error", reject).on("message", (message: Message<News, Result>) => {
      if ("news" in message) hear(message.news);
      else if ("result" in message) resolve(message.result);
      else reject(new InputError(message.fault));
    });
  });
}

/** The other end of `resultOf`, for the thread's script. */
export async function answer<News>(work: (send: (news: News) => void) => unknown): Promise<void> {
  try {
    parentPort?.postMessage({ result: await work((news) => parentPort?.postMessage({ news })) });
  } catch (error) {
    parentPort?.postMessage({ fault: describeError(error) });
  }
}
