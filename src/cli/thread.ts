// Work in a thread of its own, which leaves the command free to show progress, watch the time and hear an interrupt.

import { parentPort, type ResourceLimits, type TransferListItem, Worker } from "node:worker_threads";
import type { Endpoint } from "comlink";
import { answerCalls, Lane } from "../workers/lane.ts";

/** A thread of Node in the shape of a Web Worker. */
class Thread extends EventTarget {
  constructor(private readonly thread: Worker) {
    super();
    thread.on("message", (data) => this.dispatchEvent(new MessageEvent("message", { data })));
    thread.on("error", (cause) => this.dispatchEvent(Object.assign(new Event("error"), { cause })));
  }

  postMessage = (message: unknown, moved?: unknown[]) =>
    this.thread.postMessage(message, moved as TransferListItem[]);
  terminate = () => void this.thread.terminate();
}

/** `file` is the name of a built script beside this one, which calls `answerCommand`. */
export const threadLane = <Service, News>(file: string, resourceLimits?: ResourceLimits) =>
  new Lane<Service, { note: News }>(
    () => new Thread(new Worker(new URL(file, import.meta.url), { resourceLimits })),
    0,
  );

export const answerCommand = (service: Parameters<typeof answerCalls>[0]) =>
  answerCalls(service, parentPort as Endpoint);

export const sendNews = (note: unknown) => parentPort?.postMessage({ note });
