import type { Count } from "../engine/counting/count.ts";
import { bestEstimate, type Estimate } from "../engine/counting/estimate.ts";
import { countPart, MAX_REMEMBERED_BYTES, MIN_WATCHED_PIECES } from "../engine/counting/plan.ts";
import type { Share } from "../engine/lattices/search.ts";
import { send, sendThrottled } from "./notes.ts";

export const estimate = (count: Count): Estimate =>
  bestEstimate(count, (estimate) => send({ note: "estimate", estimate }));

export function countShare(count: Count, share: Share): bigint {
  return countPart(count, share, {
    fewest: MIN_WATCHED_PIECES,
    bytes: MAX_REMEMBERED_BYTES / share.of,
    watch: (standing) => sendThrottled({ note: "standing", standing }),
  });
}
