import { type Remote, wrap } from "comlink";
import { RemoteError } from "../engine/errors.ts";
import type { Note } from "./notes.ts";
import type { Service } from "./service.ts";

export type RemoteService = Remote<Service>;
type Call<Value> = (service: RemoteService) => Promise<Value>;

/** Milliseconds that a superseded call may run on. If it ends in time, its worker and caches survive. */
const GRACE = 400;

const DEATH = "The computation stopped unexpectedly, perhaps for want of memory. Your work is intact.";

const UNLOADED =
  "Part of the app could not be loaded. The connection may be down, or the site updated. Reload the page: your work is intact.";

/** Browsers give a failed import no class of its own, so this is the one error that is told by its words. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

interface Running {
  readonly worker: Worker;
  readonly service: RemoteService;
  /** Its script has run. */
  isReady: boolean;
}

/**
 * One worker, taking calls in turn. A busy worker cannot hear a message, and there is no shared memory, so a call
 * is stopped by ending its worker. The next call starts a new one.
 */
export class Lane {
  private current?: Running;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly grace = GRACE) {}

  /** Rejects as soon as `signal` is aborted, so a stale result is never seen. */
  run<Value>(call: Call<Value>, signal?: AbortSignal, onNote?: (note: Note) => void): Promise<Value> {
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason));
      this.last = this.last.then(() => this.perform(call, signal, onNote).then(resolve, reject));
    });
  }

  start(): Running {
    if (this.current) return this.current;
    const worker = new Worker(new URL("./entry.ts", import.meta.url), { type: "module" });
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
    call: Call<Value>,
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
        worker.addEventListener(
          "message",
          ({ data }) => data?.note && !signal?.aborted && onNote?.(data),
          options,
        );
        worker.addEventListener(
          "error",
          () => reject(new RemoteError({ kind: "worker", message: running.isReady ? DEATH : UNLOADED })),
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
