// Answers the page from inside a worker.

import { expose } from "comlink";
import { describeError, errorKind } from "../engine/errors.ts";
import { watchProgress } from "../engine/progress.ts";
import { sendThrottled } from "./notes.ts";
import { service } from "./service.ts";

const withPlainErrors = Object.entries(service).map(([name, method]) => [
  name,
  async (...operands: unknown[]) => {
    try {
      return await Reflect.apply(method, undefined, operands);
    } catch (error) {
      // Comlink keeps only the message of an Error, but copies a plain object whole.
      throw { kind: errorKind(error), message: describeError(error) };
    }
  },
]);

watchProgress((task, count) => sendThrottled({ note: "progress", task, count }));
expose(Object.fromEntries(withPlainErrors));
