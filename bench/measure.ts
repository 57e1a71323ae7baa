import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Job {
  readonly script: string;
  readonly threads: number;
  /** A second script for the same session, which is timed apart. */
  readonly walk?: string;
}

/** The clock runs inside the process, around the script, so start-up is left out. */
export interface Run {
  readonly output: string;
  readonly seconds: number;
  /** The largest resident size of the whole process, where the system tells it. */
  readonly peakBytes?: number;
  /** What the script's variables keep alive. */
  readonly heldBytes?: number;
  readonly walk?: Pick<Run, "output" | "seconds" | "peakBytes">;
}

/** Once the runs of a case have taken this long, it is not repeated. */
export const REPEAT_SECONDS = 10;

/** Runs one of the benchmark's programs, which reads JSON and prints JSON. */
export function inFreshProcess<Result>(name: string, job: unknown): Result {
  const program = fileURLToPath(new URL(`./${name}.js`, import.meta.url));
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--expose-gc", program], {
    input: JSON.stringify(job),
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`The process failed: ${stderr}`);
  return JSON.parse(stdout);
}

export const runOurs = (job: Job) => inFreshProcess<Run>("run-case", job);

/** A value, and the seconds that it took in this process. */
export function timed<Value>(run: () => Value): [Value, number] {
  const start = performance.now();
  return [run(), (performance.now() - start) / 1000];
}

export function checkAnswer(who: string, output: string, answer: readonly (number | bigint)[]): void {
  if (output.trim() !== answer.join(" "))
    throw new Error(`${who}: expected ${answer.join(" ")}, found ${output.trim().slice(0, 200)}`);
}

let unit: number | undefined;

/** The seconds that we take to count the congruences of T₇, measured once. */
export function unitSeconds(): number {
  if (unit !== undefined) return unit;
  const run = runOurs({ script: "Length(CongruencesOfSemigroup(FullTransformationMonoid(7)));", threads: 1 });
  checkAnswer("T₇", run.output, [20]);
  unit = run.seconds;
  return unit;
}

/** The run of median time, the slower if there are two, with the greatest peak of all. */
export function medianRun(most: number, run: () => Run): Run {
  const runs: Run[] = [];
  for (let spent = 0; runs.length < most && spent < REPEAT_SECONDS; ) {
    const next = run();
    runs.push(next);
    spent += next.seconds + (next.walk?.seconds ?? 0);
  }
  runs.sort((first, second) => first.seconds - second.seconds);
  const peakBytes = Math.max(...runs.map((each) => each.peakBytes ?? 0)) || undefined;
  return { ...runs[runs.length >> 1], peakBytes };
}
