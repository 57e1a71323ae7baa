import { writeSync } from "node:fs";
import type { Counter } from "../engine/counting/count.ts";
import { watchProgress } from "../engine/progress.ts";
import { Session } from "../gap/session.ts";
import { clearStatus, showProgress } from "./status-line.ts";

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Writes at once and in full, so that the two streams stay in order. False if the reader has gone. */
function write(descriptor: number, text: string): boolean {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      const code = error instanceof Error && "code" in error ? error.code : undefined;
      if (code === "EAGAIN") Atomics.wait(pause, 0, 0, 1);
      else if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return false;
      else throw error;
    }
  }
  return true;
}

/** Runs a script as a GAP session would, and gives the exit code. It stops early if nobody reads its output. */
export function runScript(text: string, counter: Counter): number {
  watchProgress(showProgress);
  const session = new Session({ counter });
  let exitCode = 0;
  session.run(text, (output) => {
    clearStatus();
    if (output.kind === "error") {
      exitCode = 1;
      write(2, `${output.text}\n`);
    } else if (!write(1, output.kind === "value" ? `${output.text}\n` : output.text)) session.stop();
  });
  return exitCode;
}
