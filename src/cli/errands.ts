// What the threads of a count are asked, and what they answer.

import type { MessagePort } from "node:worker_threads";
import type { Count } from "../engine/counting/count.ts";
import type { Estimate } from "../engine/counting/estimate.ts";
import type { Plan, Standing } from "../engine/counting/plan.ts";
import type { Memory } from "../engine/counting/remembered.ts";
import type { Share } from "../engine/lattices/search.ts";
import type { Side } from "../engine/side.ts";
import type { Wanted } from "../explorer/opening/offers.ts";
import { threadLane } from "./thread.ts";

export interface CountRequest {
  readonly bytes: Uint8Array;
  readonly wanted?: Wanted;
  readonly reading?: number;
  readonly side?: Side;
  readonly bound?: number;
  readonly threads: number;
  readonly estimate?: boolean;
  readonly part?: Share;
  /** What the file for this part holds now. */
  readonly previous?: string;
}

export type CountingNews =
  | { readonly note: string }
  /** What is being done before the counting starts. */
  | { readonly task: string }
  | { readonly side: Side }
  | { readonly count: Count }
  | { readonly estimate: Estimate }
  | { readonly standing: Standing };

export interface Assignment {
  readonly plan: Plan;
  readonly pieces: readonly number[];
  readonly memory: Memory;
  /** Shared between threads: the position of the next piece to take, and the number of results sent. */
  readonly counters: Int32Array;
}

export interface CountingService {
  /** Gives the line to print. */
  lead(request: CountRequest): Promise<string>;
  help(assignment: Assignment, port: MessagePort): void;
  estimate(count: Count): Promise<Estimate>;
}

/** Only the lead builds the semigroup. Counting makes short-lived garbage, and large nurseries would add up. */
export const countingLane = (errand: keyof CountingService) =>
  threadLane<CountingService, CountingNews>("./counting-thread.js", {
    maxYoungGenerationSizeMb: errand === "lead" ? 32 : 8,
  });
