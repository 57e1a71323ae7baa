import type { Count } from "../engine/counting/count.ts";
import type { Estimate } from "../engine/counting/estimate.ts";
import { Forecast, type Outlook } from "../engine/counting/forecast.ts";
import type { Standing } from "../engine/counting/plan.ts";
import type { Share } from "../engine/lattices/search.ts";
import { sumOfTallies, type Tally } from "../engine/model/tally.ts";
import type { Scope } from "../explorer/dependencies.ts";
import { newLane, newPool, type WebLane } from "./lanes.ts";

/** Each worker holds its own copy of the problem. */
const MAX_WORKERS = 8;
/** Milliseconds for the page to paint the diagram before the count takes every core. */
const HEAD_START = 400;

/** In seconds. A count that still has longer than this to go after its trial waits to be asked for. */
const MAX_UNASKED = 600;
const TRIAL = 6;

/** Does one share of a job on each lane of a new pool. The workers end with the job, and their memory with them. */
async function inShares(
  pool: ReturnType<typeof newPool>,
  perform: (lane: WebLane, share: Share) => Promise<void>,
): Promise<void> {
  const shares = pool.lanes.map((_, index, { length }) => ({ index, of: length }));
  await new Promise((resolve) => setTimeout(resolve, HEAD_START));
  await pool.share(shares, perform).finally(() => pool.end());
}

export interface Counting {
  readonly atLeast: bigint;
  readonly isComplete: boolean;
  readonly outlook?: Outlook;
}

/** Unless `isAsked`, a count that proves long is given up, and its result is not complete. */
export function countInPool(
  count: Count,
  { isAsked, estimate }: { isAsked: boolean; estimate(): bigint | undefined },
  signal: AbortSignal,
  progress: (counting: Counting) => void,
): Promise<Counting> {
  const pool = newPool(MAX_WORKERS, 0);
  const parts: (Standing | undefined)[] = pool.lanes.map(() => undefined);
  const forecast = new Forecast();
  const held = new AbortController();
  let trialEnd: number | undefined;
  let atLeast = 0n;
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => held.abort(signal.reason));
    function record(index: number, standing: Standing): void {
      parts[index] = standing;
      const known = parts.filter((part) => part !== undefined);
      const whole = known.reduce((sum, part) => ({
        atLeast: sum.atLeast + part.atLeast,
        done: sum.done + part.done,
        of: sum.of + part.of,
      }));
      const seconds = performance.now() / 1000;
      const outlook = known.length === parts.length ? forecast.update(whole, seconds, estimate()) : undefined;
      const counting = { atLeast: whole.atLeast, isComplete: false, outlook };
      progress(counting);
      trialEnd ??= seconds + TRIAL;
      if (isAsked || seconds < trialEnd || !outlook || outlook.secondsLeft <= MAX_UNASKED) return;
      resolve(counting);
      held.abort();
    }
    inShares(pool, async (lane, share) => {
      const total = await lane.run(
        (service) => service.count(count, share),
        held.signal,
        (note) => note.note === "standing" && record(share.index, note.standing),
      );
      const of = parts[share.index]?.of ?? 0;
      parts[share.index] = { atLeast: total, done: of, of };
      atLeast += total;
    }).then(() => resolve({ atLeast, isComplete: true }), reject);
  });
}

/** Ever better estimates, from a worker of their own. */
export function estimateInWorker(
  count: Count,
  signal: AbortSignal,
  progress: (estimate: Estimate) => void,
): Promise<Estimate> {
  return newLane(0).runAndEnd(
    (service) => service.estimate(count),
    signal,
    (note) => note.note === "estimate" && progress(note.estimate),
  );
}

/** Meets every congruence, to see how many have each number of classes. */
export async function tallyInPool(
  scope: Scope,
  signal: AbortSignal,
  progress: (tally: Tally) => void,
): Promise<Tally> {
  const pool = newPool(MAX_WORKERS, 0);
  const parts: Tally[] = pool.lanes.map(() => []);
  const record = (index: number, tally: Tally) => {
    parts[index] = tally;
    progress(sumOfTallies(parts));
  };
  await inShares(pool, async (lane, share) => {
    const tally = await lane.run(
      (service) => service.tally(scope, share),
      signal,
      (note) => note.note === "tally" && record(share.index, note.tally),
    );
    record(share.index, tally);
  });
  return sumOfTallies(parts);
}
