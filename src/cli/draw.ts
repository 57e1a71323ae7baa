import { counted, LimitError } from "../engine/errors.ts";
import type { DrawOptions } from "./draw-options.ts";
import type { DrawingNews, DrawingStage } from "./drawing.ts";
import type { drawingService } from "./drawing-thread.ts";
import { readInput } from "./input.ts";
import { note, outputTo } from "./output.ts";
import { clearStatus, showStatus } from "./status-line.ts";
import { threadLane } from "./thread.ts";

/** A stage that has run for so many milliseconds is told of, with the flags that would be quicker. */
const ADVICE_DELAY = 2000;
const WATCH_MILLISECONDS = 50;

const advice = ({ help }: DrawingStage) => (help.length > 0 ? ` ${help.join(" or ")} may be quicker.` : "");

/** The text of the file. The clock decides only what is said on the way, unless the user has set a time limit. */
function watchedDrawing(bytes: Uint8Array, options: DrawOptions): Promise<string> {
  const lane = threadLane<typeof drawingService, DrawingNews>("./drawing-thread.js");
  const ended = new AbortController();
  const { timeLimit = Infinity } = options;
  let stage: DrawingStage = { task: "building the semigroup", help: [] };
  let adviceDue = ADVICE_DELAY;
  let watch: NodeJS.Timeout;
  function hear({ note: news }: { note: DrawingNews }): void {
    clearStatus();
    if (typeof news === "string") note(news);
    else [stage, adviceDue] = [news, performance.now() + ADVICE_DELAY];
  }
  return new Promise<string>((resolve, reject) => {
    watch = setInterval(() => {
      const now = performance.now();
      showStatus(() => `Still ${stage.task}, after ${Math.round(now / 1000)} s…`);
      if (now > 1000 * timeLimit) {
        const limit = `The time limit of ${counted(timeLimit, "second")}`;
        reject(new LimitError(`${limit} ran out while ${stage.task}.${advice(stage)}`));
      } else if (now > adviceDue) {
        adviceDue = Infinity;
        clearStatus();
        note(`Still ${stage.task}.${advice(stage)}`);
      }
    }, WATCH_MILLISECONDS);
    lane.runAndEnd((service) => service.draw(bytes, options), ended.signal, hear).then(resolve, reject);
  }).finally(() => {
    clearInterval(watch);
    ended.abort();
    clearStatus();
  });
}

export async function draw(file: string, options: DrawOptions): Promise<void> {
  const bytes = await readInput(file);
  const output = outputTo(options.output, file);
  output.write(await watchedDrawing(bytes, options));
}
