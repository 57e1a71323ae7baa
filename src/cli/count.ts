import { availableParallelism, constants } from "node:os";
import type { Count } from "../engine/counting/count.ts";
import { Forecast } from "../engine/counting/forecast.ts";
import { counted } from "../engine/errors.ts";
import {
  boundText,
  estimateText,
  leading,
  lowerBoundOf,
  outlookText,
  type PartialCount,
} from "../explorer/congruences/count-text.ts";
import { type CountingNews, type CountRequest, countingLane } from "./errands.ts";
import { readInput } from "./input.ts";
import { note, outputTo, print } from "./output.ts";
import { clearStatus, showStatus } from "./status-line.ts";

interface Options extends Partial<Omit<CountRequest, "bytes" | "previous">> {
  readonly output?: string;
  /** In seconds. */
  readonly timeLimit?: number;
}

/** A count that ends within so many milliseconds pays for no estimate. */
const ESTIMATE_DELAY = 300;
const WATCH_MILLISECONDS = 100;

/** What is known of a count that is under way in other threads. */
class Progress {
  noun = "congruence";
  partial: PartialCount;
  private task?: string = "Reading the semigroup…";
  private readonly forecast = new Forecast();

  constructor(private readonly isPart: boolean) {
    // Every semigroup has the congruence with one class, but it may belong to another part.
    this.partial = { atLeast: isPart ? 0n : 1n };
  }

  hear(news: CountingNews): void {
    const { partial } = this;
    if ("note" in news) {
      clearStatus();
      note(news.note);
    } else if ("side" in news) this.noun = `${news.side} congruence`;
    else if ("task" in news) this.task = news.task;
    else if ("estimate" in news) this.learn(news);
    else if ("standing" in news) {
      const { standing } = news;
      const outlook = this.forecast.update(standing, performance.now() / 1000, partial.estimate?.about);
      this.learn({ atLeast: standing.atLeast || partial.atLeast, outlook });
    }
  }

  private learn(news: Partial<PartialCount>): void {
    this.partial = { ...this.partial, ...news };
    this.task = undefined;
  }

  /** Short enough for 80 columns. */
  status(): string {
    const { partial, task } = this;
    const found = `At least ${leading(lowerBoundOf(partial))}${this.isPart ? " in this part" : estimateText(partial)}`;
    return task ?? found + (partial.outlook ? `; ${outlookText(partial.outlook)}` : "");
  }

  proven(): string {
    const { partial } = this;
    const start = this.isPart ? "This part has" : lowerBoundOf(partial) === 1n ? "There is" : "There are";
    return `${start} at least ${boundText(partial, this.noun)}`;
  }
}

async function complete(
  file: string,
  options: Options,
  progress: Progress,
  ended: AbortSignal,
): Promise<void> {
  const bytes = await readInput(file);
  const output = outputTo(options.output, file);
  const { threads = availableParallelism(), part } = options;
  const request = { ...options, bytes, threads, previous: part && output.previous() };
  function hear({ note: news }: { note: CountingNews }): void {
    if ("count" in news) setTimeout(estimate, ESTIMATE_DELAY, news.count).unref();
    else progress.hear(news);
  }
  function estimate(count: Count): void {
    countingLane("estimate")
      .runAndEnd((service) => service.estimate(count), ended, hear)
      .then((estimate) => progress.hear({ estimate }))
      // A count goes on without an estimate that cannot be made.
      .catch(() => {});
  }
  const line = await countingLane("lead").runAndEnd((service) => service.lead(request), ended, hear);
  clearStatus();
  if (options.estimate) {
    const isExact = progress.partial.estimate?.isExact;
    note(isExact ? "This estimate is exact." : `This is only an estimate. ${progress.proven()}.`);
  }
  output.write(`${line}\n`);
}

/** Prints a bare number, or a part's line, only if the count is complete. Otherwise it ends the process. */
export async function printCount(file: string, options: Options): Promise<void> {
  const { part, timeLimit = Infinity } = options;
  const progress = new Progress(part !== undefined);
  const ended = new AbortController();
  function stop(cause: string, exitCode: number): void {
    const { partial } = progress;
    clearStatus();
    const outlook = partial.outlook ? ` (${outlookText(partial.outlook)})` : "";
    print(`${cause}${outlook}. ${progress.proven()}${estimateText(partial)}.\n`, 2);
    try {
      if (!part) print(`at least ${lowerBoundOf(partial)}\n`);
    } finally {
      process.exit(exitCode);
    }
  }
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.once(signal, () => stop("Interrupted", 128 + constants.signals[signal]));
  const watch = setInterval(() => {
    showStatus(() => progress.status(), true);
    if (performance.now() > 1000 * timeLimit)
      stop(`Error, The time limit of ${counted(timeLimit, "second")} ran out`, 1);
  }, WATCH_MILLISECONDS);
  await complete(file, options, progress, ended.signal).finally(() => {
    clearInterval(watch);
    ended.abort();
  });
}
