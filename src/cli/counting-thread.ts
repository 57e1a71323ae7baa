import { workerData } from "node:worker_threads";
import { helpCount } from "./counter.ts";
import type { Errand } from "./errands.ts";
import { answer } from "./thread.ts";

const errand: Errand = workerData;

await answer(async (send) => {
  if (errand.errand === "help") return helpCount(errand.assignment, errand.port);
  if (errand.errand === "estimate")
    return (await import("../engine/counting/estimate.ts")).bestEstimate(errand.count, send);
  return (await import("./counting.ts")).counting(errand.request, send);
});
