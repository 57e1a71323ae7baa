import { helpCount } from "./counter.ts";
import type { CountingService } from "./errands.ts";
import { answerCommand, sendNews } from "./thread.ts";

answerCommand({
  lead: async (request) => (await import("./counting.ts")).counting(request, sendNews),
  help: helpCount,
  estimate: async (count) =>
    (await import("../engine/counting/estimate.ts")).bestEstimate(count, (estimate) =>
      sendNews({ estimate }),
    ),
} satisfies CountingService);
