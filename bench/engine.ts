import { availableParallelism } from "node:os";
import { grouped } from "../src/engine/errors.ts";
import {
  BESIDE_GAP,
  BEYOND_GAP,
  CAYLEY_DIGRAPHS,
  type Case,
  EDGE_WALK,
  GROWTH,
  type Group,
  THREADED,
  UNIT,
} from "./cases.ts";
import { COUNTS, LONG_COUNTS } from "./counting.ts";
import { runGap, UnfinishedError } from "./gap.ts";
import { measureLargeLattices } from "./large-lattices.ts";
import { duration, megabytes, NOT_MEASURED, rounded, type Tables, verdict } from "./markdown.ts";
import { checkAnswer, type Job, medianRun, type Run, runOurs } from "./measure.ts";

export interface Settings {
  readonly tables: Tables;
  readonly hasPeer: boolean;
  /** The most runs of one case. */
  readonly runs: number;
  isChosen(title: string, name: string): boolean;
}

const BYTES_PER_CONGRUENCE = 200;

/** A count that takes one worker longer than this must gain so much from a second. */
const [LONG_SECONDS, MIN_GAIN] = [2, 1.6];

const answerOf = ({ answer }: Case) => answer.map(grouped).join("; ");

/** Measures the engine, table by table. Times that are compared are taken one after the other, as a machine's load drifts. */
class EngineBenchmark {
  private readonly settings: Settings;
  private readonly tables: Tables;
  private readonly measured = new Map<Case, Run>();
  private unitSeconds?: number;

  constructor(settings: Settings) {
    this.settings = settings;
    this.tables = settings.tables;
  }

  private ours(each: Case, threads = availableParallelism()): Run {
    const job: Job = {
      script: each.script,
      threads,
      walk: CAYLEY_DIGRAPHS.includes(each) ? EDGE_WALK : undefined,
    };
    const median = medianRun(this.settings.runs, () => {
      const run = runOurs(job);
      checkAnswer(each.name, run.output, each.answer);
      if (run.walk) checkAnswer(`${each.name}, walked`, run.walk.output, each.answer.slice(1));
      return run;
    });
    this.measured.set(each, median);
    return median;
  }

  /** GAP's run, or why there is none. */
  private theirs(each: Case): Run | string {
    if (!this.settings.hasPeer) return NOT_MEASURED;
    try {
      return medianRun(this.settings.runs, () => {
        const run = runGap(each.script);
        checkAnswer(`${each.name}, in GAP`, run.output, each.answer);
        return run;
      });
    } catch (error) {
      if (error instanceof UnfinishedError) return error.message;
      throw error;
    }
  }

  besideGap({ title, cases, meanTarget }: Group): void {
    this.tables.begin(title, [
      "Case",
      "Answer",
      "Time",
      "Memory",
      "GAP's time",
      "GAP's memory",
      "Ratio",
      "Target",
    ]);
    const ratios = [];
    for (const each of cases.filter(({ name }) => this.settings.isChosen(title, name))) {
      const [ours, theirs] = [this.ours(each), this.theirs(each)];
      const start = [each.name, answerOf(each), duration(ours.seconds), megabytes(ours.peakBytes)];
      const target = (ratio?: number) =>
        each.target ? verdict(`${each.target}×`, ratio === undefined ? undefined : ratio >= each.target) : "";
      if (typeof theirs === "string") {
        this.tables.row(...start, theirs, NOT_MEASURED, NOT_MEASURED, target());
        continue;
      }
      const ratio = theirs.seconds / ours.seconds;
      ratios.push(ratio);
      if (each === UNIT) this.unitSeconds = theirs.seconds;
      this.tables.row(
        ...start,
        duration(theirs.seconds),
        megabytes(theirs.peakBytes),
        `${rounded(ratio)}×`,
        target(ratio),
      );
    }
    if (meanTarget === undefined || ratios.length < cases.length) return;
    this.tables.meanRow(ratios, meanTarget);
  }

  edges(title: string): void {
    this.tables.begin(title, [
      "Case",
      "Every vertex",
      "Every edge, after that",
      "Bytes for each congruence",
      "Target",
    ]);
    for (const each of CAYLEY_DIGRAPHS.filter(({ name }) => this.settings.isChosen(title, name))) {
      const { seconds, walk, heldBytes = Number.NaN } = this.measured.get(each) ?? this.ours(each);
      const bytes = heldBytes / each.answer[0];
      this.tables.row(
        each.name,
        duration(seconds),
        walk ? duration(walk.seconds) : NOT_MEASURED,
        `${Math.round(bytes)}`,
        verdict(`${BYTES_PER_CONGRUENCE} bytes`, bytes < BYTES_PER_CONGRUENCE),
      );
    }
  }

  beyondGap(title: string, cases: typeof BEYOND_GAP): void {
    this.tables.begin(title, ["Case", "Answer", "Time", "Memory", "In units", "Target"]);
    for (const [each, target] of cases.filter(([{ name }]) => this.settings.isChosen(title, name))) {
      // A filter may have left out the case that sets the unit.
      if (this.unitSeconds === undefined) {
        const unit = this.theirs(UNIT);
        if (typeof unit !== "string") this.unitSeconds = unit.seconds;
      }
      const { seconds, peakBytes } = this.ours(each);
      const units = this.unitSeconds === undefined ? undefined : seconds / this.unitSeconds;
      const compared =
        units === undefined
          ? [NOT_MEASURED, `${target}`]
          : [rounded(units), verdict(`${target}`, units <= target)];
      this.tables.row(each.name, answerOf(each), duration(seconds), megabytes(peakBytes), ...compared);
    }
  }

  workers(title: string): void {
    this.tables.begin(title, ["Case", "One", "Two", "Gain", "Target"]);
    for (const each of [...THREADED, ...LONG_COUNTS].filter(({ name }) =>
      this.settings.isChosen(title, name),
    )) {
      const [one, two] = [1, 2].map((threads) => this.ours(each, threads).seconds);
      this.tables.row(
        each.name,
        duration(one),
        duration(two),
        `${rounded(one / two)}×`,
        one > LONG_SECONDS ? verdict(`${MIN_GAIN}×`, one >= MIN_GAIN * two) : "",
      );
    }
  }

  growth(title: string): void {
    this.tables.begin(title, ["Two-sided lattice", "Elements", "Answer", "Time", "Exponent"]);
    for (const members of GROWTH) {
      let previous: { elementCount: number; seconds: number } | undefined;
      for (const each of members.filter(({ name }) => this.settings.isChosen(title, name))) {
        const { elementCount } = each;
        const { seconds } = this.ours(each);
        const exponent =
          previous && Math.log(seconds / previous.seconds) / Math.log(elementCount / previous.elementCount);
        this.tables.row(
          each.name,
          grouped(elementCount),
          answerOf(each),
          duration(seconds),
          exponent?.toFixed(1) ?? "",
        );
        previous = { elementCount, seconds };
      }
    }
  }
}

export function measureEngine(settings: Settings): void {
  const benchmark = new EngineBenchmark(settings);
  for (const group of BESIDE_GAP) benchmark.besideGap(group);
  benchmark.edges("Cayley digraphs: edges and memory");
  benchmark.beyondGap("Beyond GAP", BEYOND_GAP);
  benchmark.beyondGap("Counting right congruences by structure", COUNTS);
  measureLargeLattices(settings);
  benchmark.workers("From one worker to two");
  benchmark.growth("Growth along a family");
}
