import { workerData } from "node:worker_threads";
import { MIN_WATCHED_PIECES, planOf } from "../engine/counting/plan.ts";
import { countOnThreads, type Errand, helpCount } from "./counter.ts";
import { answer } from "./thread.ts";

const errand: Errand = workerData;

await answer(async (send) => {
  if (errand.errand === "help") return helpCount(errand.assignment, errand.port);
  if (errand.errand === "estimate")
    return (await import("../engine/counting/estimate.ts")).bestEstimate(errand.count, send);
  const { count, part, threadCount } = errand;
  const plan = planOf(count, part.of, MIN_WATCHED_PIECES);
  return { total: countOnThreads(plan, part, threadCount, send), pieces: plan.size };
});
