import type { DrawOptions } from "./draw-options.ts";
import { drawing } from "./drawing.ts";
import { answerCommand, sendNews } from "./thread.ts";

export const drawingService = {
  draw: (bytes: Uint8Array, options: DrawOptions) => drawing(bytes, options, sendNews),
};

answerCommand(drawingService);
