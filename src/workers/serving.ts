// Answers the page from inside a worker.

import { watchProgress } from "../engine/progress.ts";
import { answerCalls } from "./lane.ts";
import { sendThrottled } from "./notes.ts";
import { service } from "./service.ts";

watchProgress((task, count) => sendThrottled({ note: "progress", task, count }));
answerCalls(service);
