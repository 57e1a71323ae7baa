// The jobs whose results the panels show. schedule.ts says when each runs.

import type { Count } from "../engine/counting/count.ts";
import type { Inputs, Scope } from "../explorer/dependencies.ts";
import type { DiagramRequest } from "../explorer/diagram/diagram.ts";
import type { FrameRequest } from "../explorer/diagram/frame.ts";
import type { InspectionRequest } from "../explorer/inspection/inspection.ts";
import { call, type Lanes, type Operands, REQUESTS, type Reply, type RequestName } from "../workers/lanes.ts";
import { countInPool, estimateInWorker, tallyInPool } from "../workers/pool.ts";
import { Job, progressTo } from "./job.ts";
import { seriesJob } from "./series-job.ts";

/** A job that is one call to a worker. */
export function workerJob<Request extends object, Name extends RequestName>(
  lanes: Lanes,
  name: Name,
  operandsOf: (request: Request) => Operands<Name>,
): Job<Request, Reply<Name>> {
  return new Job(REQUESTS[name][1], (request, { signal, update }) =>
    call(lanes, name, operandsOf(request), signal, progressTo(update)),
  );
}

/** `isAsked` tells whether the user has asked for that count, however long it takes. */
export function newJobs(lanes: Lanes, isAsked: (scope: Scope) => boolean) {
  const building = () => workerJob(lanes, "summarise", ({ definition }: Inputs<"summary">) => [definition]);
  /** Gives no tally if there are too many congruences to draw. Then the estimate, the count and the tally are run. */
  const census = workerJob(lanes, "census", (scope: Scope) => [scope]);

  /** Its result is what it has so far, until it is done. */
  const largeJob = <Value>(
    task: string,
    perform: (
      scope: Scope,
      count: Count,
      signal: AbortSignal,
      progress: (value: Value) => void,
    ) => Promise<Value>,
  ) =>
    new Job<Scope, Value>(task, async (request, { signal, update }) => {
      update({ result: undefined });
      const count = census.value?.count;
      if (!count) throw new Error("There is nothing to count.");
      return perform(request, count, signal, (value) => update({ result: { request, value } }));
    });
  const estimate = largeJob<Reply<"estimate">>("Estimating", (_, ...rest) => estimateInWorker(...rest));

  return {
    draft: building(),
    /** Finds what the pairs and names become, if a draft is the same semigroup as one before it. */
    carry: workerJob(lanes, "carryOver", (request: Operands<"carryOver">) => request),
    summary: building(),
    series: seriesJob(lanes),
    census,
    count: largeJob<Awaited<ReturnType<typeof countInPool>>>("Counting", (scope, count, ...rest) =>
      countInPool(
        count,
        { isAsked: isAsked(scope), estimate: () => estimate.state.result?.value.about },
        ...rest,
      ),
    ),
    estimate,
    tally: largeJob<Reply<"tally">>("Sorting by number of classes", (scope, _, ...rest) =>
      tallyInPool(scope, ...rest),
    ),
    diagram: workerJob(lanes, "diagram", (request: DiagramRequest) => [request]),
    frame: workerJob(lanes, "frame", (request: FrameRequest) => [request]),
    inspection: workerJob(lanes, "inspect", (request: InspectionRequest) => [request]),
  };
}

export type Jobs = ReturnType<typeof newJobs>;
