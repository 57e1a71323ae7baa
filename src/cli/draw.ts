import { writeFile } from "node:fs/promises";
import { LimitError } from "../engine/errors.ts";
import type { DrawOptions } from "./draw-options.ts";
import type { DrawingNews, DrawingStage } from "./drawing.ts";
import { fileError } from "./input.ts";
import { clearStatus, showStatus } from "./status-line.ts";
import { resultOf, startThread } from "./thread.ts";

/** Of the processor's time, so that a busy machine refuses no more than an idle one. */
const MAX_SILENT_SECONDS = 2;
/** A stage gets this long, even if those before it have used up the time. */
const MIN_STAGE_SECONDS = 1;
const WATCH_MILLISECONDS = 50;

const secondsUsed = () => process.cpuUsage().user / 1e6;

/** The text of the file. When time is up, a stage that is worth waiting for is told of, and any other is given up. */
function watchedDrawing(bytes: Uint8Array, options: DrawOptions): Promise<string> {
  const thread = startThread("./drawing-thread.js", { workerData: { bytes, options } });
  const ended = new AbortController();
  let stage: DrawingStage = { task: "building the semigroup", help: [], isAwaited: true };
  let deadline = MAX_SILENT_SECONDS;
  let watch: NodeJS.Timeout;
  return new Promise<string>((resolve, reject) => {
    watch = setInterval(() => {
      showStatus(() => `Still ${stage.task}, after ${Math.round(performance.now() / 1000)} s…`);
      if (secondsUsed() < deadline) return;
      clearStatus();
      const { task, help, isAwaited } = stage;
      deadline = Infinity;
      if (isAwaited || options.wait)
        console.error(
          `Note: Still ${task}.${help.length > 0 ? ` ${help.join(" or ")} may be quicker.` : ""}`,
        );
      else {
        const flags = [...help, "--wait to go on regardless"].join(", or ");
        reject(new LimitError(`After ${MAX_SILENT_SECONDS} s this is still ${task}. Try ${flags}.`));
      }
    }, WATCH_MILLISECONDS);
    resultOf<DrawingNews, string>(thread, ended.signal, (news) => {
      clearStatus();
      if (typeof news === "string") return console.error(`Note: ${news}`);
      stage = news;
      deadline = Math.max(MAX_SILENT_SECONDS, secondsUsed() + MIN_STAGE_SECONDS);
    }).then(resolve, reject);
  }).finally(() => {
    clearInterval(watch);
    ended.abort();
    clearStatus();
  });
}

export async function draw(bytes: Uint8Array, options: DrawOptions): Promise<void> {
  const [text, { output }] = [await watchedDrawing(bytes, options), options];
  if (output === undefined || output === "-") process.stdout.write(text);
  else
    await writeFile(output, text).catch((error: unknown) =>
      Promise.reject(fileError("write", output, error)),
    );
}
