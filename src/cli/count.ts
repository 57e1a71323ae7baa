import { availableParallelism, constants } from "node:os";
import type { Count } from "../engine/counting/count.ts";
import { bestEstimate, type Estimate } from "../engine/counting/estimate.ts";
import { Forecast } from "../engine/counting/forecast.ts";
import { type Standing, WHOLE } from "../engine/counting/plan.ts";
import { grouped, InputError } from "../engine/errors.ts";
import type { Share } from "../engine/lattices/search.ts";
import { boundedCount } from "../engine/model/bounded-count.ts";
import { watchProgress } from "../engine/progress.ts";
import { build } from "../engine/semigroups/build.ts";
import type { Side } from "../engine/side.ts";
import {
  boundText,
  estimateText,
  leading,
  lowerBoundOf,
  outlookText,
  type PartialCount,
} from "../explorer/congruences/count-text.ts";
import { settingOf } from "../explorer/congruences/setting.ts";
import { open } from "../explorer/opening/open.ts";
import { recipeOf } from "../notation/recipes.ts";
import { startErrand } from "./counter.ts";
import { partLine } from "./parts.ts";
import { chosenReading } from "./reading.ts";
import { clearStatus, showProgress, showStatus } from "./status-line.ts";
import { resultOf } from "./thread.ts";

interface Options {
  readonly side?: Side;
  readonly bound?: number;
  readonly threads?: number;
  readonly estimate?: boolean;
  readonly part?: Share;
  readonly reading?: number;
}

/** A count that ends within so many milliseconds pays for no estimate. */
const ESTIMATE_DELAY = 300;

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

async function jobOf(bytes: Uint8Array, options: Options) {
  const { work } = chosenReading(await open(bytes), options.reading);
  const { side = work.side, bound } = options;
  const recipe = recipeOf(work.definition);
  if (bound !== undefined) {
    const semigroup = { recipe, listed: () => build(recipe) };
    return { recipe, side, bound, count: boundedCount(semigroup, side, bound) };
  }
  const { subject, space } = settingOf({ ...work, side, restricted: false });
  if (subject.words) {
    const size = subject.words.isInfinite ? "is infinite" : "is not found to be finite within the limit";
    throw new InputError(
      `The semigroup ${size}, so give --bound N for the congruences with at most N classes.`,
    );
  }
  return { recipe, side, count: space.countable() };
}

function printEstimate(count: Count, noun: string): void {
  const last = bestEstimate(count, ({ about }) => showStatus(() => `Estimating: about ${grouped(about)}…`));
  clearStatus();
  console.error(
    last.isExact
      ? "Note: This estimate is exact."
      : `Note: This is an estimate. It is proved that there are at least ${boundText(last, noun)}.`,
  );
  console.log(String(last.about));
}

type Outcome =
  | { readonly signal: (typeof SIGNALS)[number]; readonly partial: PartialCount }
  /** With the number of pieces in the whole count. */
  | { readonly total: bigint; readonly pieces: number };

/** Other threads do the work, so that this one can show progress and hear an interrupt. */
function follow(count: Count, { part, threads = availableParallelism() }: Options): Promise<Outcome> {
  const ended = new AbortController();
  const forecast = new Forecast();
  let partial: PartialCount = { atLeast: 0n };
  // Short enough for 80 columns.
  const status = () =>
    `At least ${leading(lowerBoundOf(partial))}${part ? " in this part" : estimateText(partial)}` +
    (partial.outlook ? `; ${outlookText(partial.outlook)}` : "");
  function learn(news: Partial<PartialCount>): void {
    partial = { ...partial, ...news };
    if (lowerBoundOf(partial) > 0n) showStatus(status, true);
  }
  function estimate(): void {
    // A count goes on without an estimate that cannot be made.
    const thread = startErrand({ errand: "estimate", count });
    const hear = (estimate: Estimate) => learn({ estimate });
    resultOf<Estimate, Estimate>(thread, ended.signal, hear).then(hear, () => {});
  }
  const leader = startErrand({ errand: "lead", count, part: part ?? WHOLE, threadCount: threads });
  const timer = setTimeout(() => part || estimate(), ESTIMATE_DELAY);
  return new Promise<Outcome>((resolve, reject) => {
    resultOf<Standing, Outcome>(leader, ended.signal, (standing) => {
      const outlook = forecast.update(standing, performance.now() / 1000, partial.estimate?.about);
      learn({ atLeast: standing.atLeast, outlook });
    }).then(resolve, reject);
    for (const signal of SIGNALS) process.once(signal, () => resolve({ signal, partial }));
  }).finally(() => {
    clearTimeout(timer);
    ended.abort();
    clearStatus();
  });
}

/** Gives the exit code. Standard output has a bare number, or a part's line, only if the count is complete. */
export async function printCount(bytes: Uint8Array, options: Options): Promise<number> {
  watchProgress(showProgress);
  const job = await jobOf(bytes, options);
  const noun = `${job.side} congruence`;
  if (options.estimate) {
    printEstimate(job.count, noun);
    return 0;
  }
  const { part } = options;
  const outcome = await follow(job.count, options);
  if ("total" in outcome) {
    const { total, pieces } = outcome;
    console.log(part ? partLine({ ...job, pieces }, part, total) : String(total));
    return 0;
  }
  const { signal, partial } = outcome;
  const progress = partial.outlook ? ` (${outlookText(partial.outlook)})` : "";
  console.error(
    `Interrupted${progress}. ${part ? "This part has" : "There are"} at least ${boundText(partial, noun)}${estimateText(partial)}.`,
  );
  if (!part) console.log(`at least ${lowerBoundOf(partial)}`);
  return 128 + constants.signals[signal];
}
