import { counted, grouped } from "../../engine/errors.ts";
import { totalOfTally } from "../../engine/model/tally.ts";
import { boundText, estimateText, outlookText, timeText } from "../../explorer/congruences/count-text.ts";
import { partIn } from "../../workspace/job.ts";
import { useJob } from "../hooks.ts";
import { useCapabilities } from "../results.ts";

/** The middle of a longer number is left out. */
const MAX_DIGITS = 30;

interface CountStatus {
  readonly text?: string;
  /** The whole of a number that is too long for the line. */
  readonly title?: string;
  /** The count would take long, and waits to be asked for. */
  readonly isHeld?: boolean;
}

function exact(total: bigint | number, noun: string, limit: string): CountStatus {
  const [digits, whole] = [String(total).length, grouped(total)];
  if (digits <= MAX_DIGITS) return { text: counted(total, noun) + limit };
  const groups = whole.split(",");
  const short = [...groups.slice(0, 3), "…", ...groups.slice(-2)].join(",");
  return { text: `${short} (${grouped(digits)} digits) ${noun}s${limit}`, title: whole };
}

/** What the status line says of the number of congruences. */
export function useCountStatus(): CountStatus {
  const [census, count, estimating, diagram] = [
    useJob("census"),
    useJob("count"),
    useJob("estimate"),
    useJob("diagram"),
  ];
  const isWords = useCapabilities().boundIndex;
  const scope = census.request;
  if (!scope) {
    const drawn = diagram.phase === "done" ? diagram.result : undefined;
    return {
      text:
        drawn && `${counted(drawn.value.nodes.length, `${drawn.request.side} congruence`)} from your pairs`,
    };
  }
  if (census.phase === "failed") return { text: `The ${scope.side} congruences are past a limit` };
  if (census.phase === "stopped") return { text: "Stopped before the congruences were found" };
  if (census.phase !== "done") return {};
  const noun = `${scope.side} congruence`;
  const limit = isWords ? ` with at most ${counted(scope.bound, "class", "classes")}` : "";
  const tally = census.result?.value.tally;
  if (tally) return exact(totalOfTally(tally), noun, limit);

  const counting = partIn(count);
  const estimate = partIn(estimating);
  if (counting?.isComplete) return exact(counting.atLeast, noun, limit);
  if (estimate?.isExact) return exact(estimate.atLeast, noun, limit);
  const partial = { atLeast: counting?.atLeast ?? 0n, estimate };
  const [found, about] = [boundText(partial, noun, limit), estimateText(partial)];
  if (count.phase === "stopped") return { text: `Stopped with a partial count: at least ${found}${about}` };
  if (count.phase === "failed")
    return { text: `The count is partial: at least ${found}${about}. ${count.fault}` };
  if (!estimate && partial.atLeast === 0n) return {};
  const outlook = counting?.outlook;
  if (count.phase === "done" && outlook)
    return {
      text: `At least ${found}${about} · Counting them would take ${timeText(outlook)}`,
      isHeld: true,
    };
  return { text: `At least ${found} so far${about}${outlook ? ` · ${outlookText(outlook)}` : ""}` };
}
