// The workers of the page and the threads of the command. They differ only in how one is started.

import { type Endpoint, expose, type Remote, wrap } from "comlink";
import { range } from "../engine/arrays.ts";
import { describeError, errorKind, RemoteError } from "../engine/errors.ts";

/** A Web Worker, or what stands for one. An event of the type "error" may give its `cause`. */
interface AnyWorker extends EventTarget, Pick<Endpoint, "postMessage"> {
  terminate(): void;
}

type Call<Service, Value> = (service: Remote<Service>) => Promise<Value>;

/** Milliseconds that a superseded call may run on. If it ends in time, its worker and caches survive. */
const GRACE = 400;

const DEATH = "The computation stopped unexpectedly, perhaps for want of memory. Your work is intact.";

const UNLOADED =
  "Part of the app could not be loaded. The connection may be down, or the site updated. Reload the page: your work is intact.";

/** Browsers give a failed import no class of its own, so this is the one error that is told by its words. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

interface Running<Service> {
  readonly worker: AnyWorker;
  readonly service: Remote<Service>;
  /** Its script has run. */
  isReady: boolean;
}

/**
 * One worker, taking calls in turn. A busy worker cannot hear a message, so a call is stopped by ending its worker.
 * The next call starts a new one. During a call the worker may send notes, which are objects with a field `note`.
 */
export class Lane<Service, Note> {
  private current?: Running<Service>;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly startWorker: () => AnyWorker,
    private readonly grace = GRACE,
  ) {}

  /** Rejects as soon as `signal` is aborted, so a stale result is never seen. */
  run<Value>(
    call: Call<Service, Value>,
    signal?: AbortSignal,
    onNote?: (note: Note) => void,
  ): Promise<Value> {
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason));
      this.last = this.last.then(() => this.perform(call, signal, onNote).then(resolve, reject));
    });
  }

  /** For a worker that has only one job. Its memory goes with it. */
  runAndEnd<Value>(
    call: Call<Service, Value>,
    signal: AbortSignal,
    onNote: (note: Note) => void,
  ): Promise<Value> {
    return this.run(call, signal, onNote).finally(() => this.end());
  }

  start(): Running<Service> {
    if (this.current) return this.current;
    const worker = this.startWorker();
    const running = { worker, service: wrap<Service>(worker), isReady: false };
    worker.addEventListener("message", () => Object.assign(running, { isReady: true }), { once: true });
    worker.addEventListener("error", () => this.current === running && this.end());
    this.current = running;
    return running;
  }

  end(): void {
    this.current?.worker.terminate();
    this.current = undefined;
  }

  private async perform<Value>(
    call: Call<Service, Value>,
    signal?: AbortSignal,
    onNote?: (note: Note) => void,
  ): Promise<Value> {
    signal?.throwIfAborted();
    const running = this.start();
    const { worker, service } = running;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      // Comlink's promise never settles once its worker has gone.
      return await new Promise((resolve, reject) => {
        const hear = (event: Event) => {
          const { data } = event as MessageEvent;
          if (data?.note !== undefined && !signal?.aborted) onNote?.(data);
        };
        worker.addEventListener("message", hear, options);
        const death = () => new RemoteError({ kind: "worker", message: running.isReady ? DEATH : UNLOADED });
        worker.addEventListener(
          "error",
          (event) => reject("cause" in event ? event.cause : death()),
          options,
        );
        const abandon = () => {
          this.end();
          reject(signal?.reason);
        };
        const onAbort = () => {
          timer = setTimeout(abandon, signal?.reason === STOPPED ? 0 : this.grace);
        };
        signal?.addEventListener("abort", onAbort, options);
        call(service).then(resolve, (error) => {
          const isUnloaded = error.kind === "internal" && FAILED_IMPORT.test(error.message);
          // A worker remembers a failed import, so only a new one can try again.
          if (isUnloaded) this.end();
          reject(new RemoteError(isUnloaded ? { kind: "worker", message: UNLOADED } : error));
        });
      });
    } finally {
      clearTimeout(timer);
      listening.abort();
    }
  }
}

/** The reason to abort with when the user asked for it, and the worker is to end at once. */
export const STOPPED = new Error("Stopped.");

/** Workers that share jobs. A lane starts its worker on its first call. */
export class Pool<Service, Note> {
  readonly lanes: readonly Lane<Service, Note>[];

  constructor(size: number, makeLane: () => Lane<Service, Note>) {
    this.lanes = range(size).map(makeLane);
  }

  /** Gives each task in turn to the next lane that is free. When one fails, the others take no more. */
  async share<Task>(
    tasks: readonly Task[],
    perform: (lane: Lane<Service, Note>, task: Task) => Promise<void>,
  ): Promise<void> {
    let next = 0;
    const work = async (lane: Lane<Service, Note>) => {
      while (next < tasks.length) await perform(lane, tasks[next++]);
    };
    await Promise.all(this.lanes.map(work)).finally(() => {
      next = tasks.length;
    });
  }

  /** Frees the memory of the workers. */
  end(): void {
    for (const lane of this.lanes) lane.end();
  }
}

/** The worker's end of a lane. */
export function answerCalls(
  service: Record<string, (...operands: never[]) => unknown>,
  port?: Endpoint,
): void {
  const withPlainErrors = Object.entries(service).map(([name, method]) => [
    name,
    async (...operands: unknown[]) => {
      try {
        return await Reflect.apply(method, undefined, operands);
      } catch (error) {
        // Comlink keeps only the message of an Error, but copies a plain object whole.
        throw { kind: errorKind(error), message: describeError(error) };
      }
    },
  ]);
  expose(Object.fromEntries(withPlainErrors), port);
}
