import type { Counter } from "../engine/counting/count.ts";
import { attempt } from "../engine/errors.ts";
import { watchProgress } from "../engine/progress.ts";
import { Session } from "../gap/session.ts";
import { print } from "./output.ts";
import { clearStatus, showProgress } from "./status-line.ts";

/** Runs a script as a GAP session would, and gives the exit code. It stops early if its output cannot be written. */
export function runScript(text: string, counter: Counter): number {
  watchProgress(showProgress);
  const session = new Session({ counter });
  let exitCode = 0;
  function fail(line: string): void {
    exitCode = 1;
    print(`${line}\n`, 2);
  }
  session.run(text, (output) => {
    clearStatus();
    if (output.kind === "error") return fail(output.text);
    const { value: isRead, fault } = attempt(() =>
      print(output.kind === "value" ? `${output.text}\n` : output.text),
    );
    if (fault) fail(`Error, ${fault}`);
    if (!isRead) session.stop();
  });
  return exitCode;
}
