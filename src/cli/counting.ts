// The work of `count`. All of it runs in a thread, so that the command hears an interruption at every stage.

import { MIN_WATCHED_PIECES, planOf, WHOLE } from "../engine/counting/plan.ts";
import { counted, InputError } from "../engine/errors.ts";
import { boundedCount } from "../engine/model/bounded-count.ts";
import { lazySemigroup } from "../engine/model/congruence.ts";
import { watchProgress } from "../engine/progress.ts";
import type { Side } from "../engine/side.ts";
import { settingOf } from "../explorer/congruences/setting.ts";
import { type Offer, open } from "../explorer/opening/open.ts";
import { recipeOf } from "../notation/recipes.ts";
import { countOnThreads } from "./counter.ts";
import type { CountingNews, CountRequest } from "./errands.ts";
import { checkSide, chosenReading } from "./reading.ts";
import { progressText } from "./status-line.ts";

function jobOf({ work }: Offer, side: Side, bound?: number) {
  if (bound !== undefined) {
    const recipe = recipeOf(work.definition);
    return { recipe, side, bound, count: boundedCount(lazySemigroup(recipe), side, bound) };
  }
  const { subject, space } = settingOf({ ...work, side, restricted: false });
  if (subject.words) {
    const size = subject.words.isInfinite ? "is infinite" : "is too large to list, and may be infinite";
    throw new InputError(
      `The semigroup ${size}. Give --bound N to count its congruences with at most N classes.`,
    );
  }
  return { recipe: subject.recipe, side, count: space.countable() };
}

/** The line to print: the total, the estimate, or the JSON of a part. */
export async function counting(request: CountRequest, send: (news: CountingNews) => void): Promise<string> {
  const { bound, part, previous } = request;
  watchProgress((task, count) => send({ task: progressText(task, count) }));
  const offer = chosenReading(await open(request.bytes, request.wanted), request.reading, (note) =>
    send({ note }),
  );
  if (offer.work.series)
    throw new InputError("This is a series, since n has no value. Give n a value, or use draw with --n.");
  checkSide(offer.work.definition, request.side);
  const side = request.side ?? offer.work.side;
  send({ side });
  send({ task: "Preparing the count…" });
  const job = jobOf(offer, side, bound);
  const { count } = job;
  if (request.estimate) {
    const { bestEstimate } = await import("../engine/counting/estimate.ts");
    const estimate = bestEstimate(count, (estimate) => send({ estimate }));
    send({ estimate });
    return String(estimate.about);
  }
  if (!part) send({ count });
  const plan = planOf(count, part?.of ?? 1, MIN_WATCHED_PIECES);
  const total = () => countOnThreads(plan, part ?? WHOLE, request.threads, (standing) => send({ standing }));
  if (!part) return String(total());

  const { countIn, headingOf, partLine } = await import("./parts.ts");
  const limit = bound === undefined ? "" : ` with at most ${counted(bound, "class")}`;
  const about = `${side} congruences of ${offer.name}${limit}`;
  const heading = headingOf({ ...job, pieces: plan.size, subtrees: plan.subtreeCount }, part, about);
  const known = countIn(previous ?? "", heading);
  if (known !== undefined) send({ note: `Part ${heading.part} of ${heading.parts} was already counted.` });
  return partLine(heading, known ?? total());
}
