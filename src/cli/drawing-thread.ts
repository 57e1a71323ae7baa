import { workerData } from "node:worker_threads";
import { type DrawingNews, drawing } from "./drawing.ts";
import { answer } from "./thread.ts";

await answer<DrawingNews>((send) => drawing(workerData.bytes, workerData.options, send));
