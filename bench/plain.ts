// The plainest semigroups, whose lattices are huge, against our own time for the congruences of T₇.

import { availableParallelism } from "node:os";
import { range } from "../src/engine/arrays.ts";
import { grouped } from "../src/engine/errors.ts";
import { duration, megabytes, rounded, type Tables, verdict } from "./markdown.ts";
import { checkAnswer, medianRun, runOurs, unitSeconds } from "./measure.ts";

const TITLE = "Plain semigroups, counted";
const MAX_MEGABYTES = 500;

/** By Bell's triangle. */
function bellNumber(n: number): bigint {
  let row = [1n];
  for (const _ of range(n - 1)) {
    const next = row.slice(-1);
    for (const above of row) next.push(next[next.length - 1] + above);
    row = next;
  }
  return row[row.length - 1];
}

const table = (order: number, entry: string) =>
  `SemigroupByMultiplicationTable(List([1 .. ${order}], x -> List([1 .. ${order}], y -> ${entry})))`;

const count = (operands: string) => `Print(NumberOfCongruences(${operands}));`;

const REFUSAL = /more than [\d,]+ join-irreducible/;

interface PlainCase {
  readonly name: string;
  readonly script: string;
  /** With its short name. Absent if the count must be refused. */
  readonly answer?: readonly [bigint, string?];
  readonly units: number;
}

const CASES: readonly PlainCase[] = [
  {
    name: "a chain of 1,000, as a table",
    script: count(table(1000, "Minimum(x, y)")),
    answer: [2n ** 999n, "2⁹⁹⁹"],
    units: 3,
  },
  ...["Zero", "LeftZero", "RightZero"].map(
    (kind): PlainCase => ({
      name: `\`${kind}Semigroup(100)\``,
      script: count(`${kind}Semigroup(100)`),
      answer: [bellNumber(100), "Bell(100)"],
      units: 0.5,
    }),
  ),
  {
    name: "right zero of order 100, as a table",
    script: count(table(100, "y")),
    answer: [bellNumber(100), "Bell(100)"],
    units: 0.5,
  },
  {
    name: "monoid ⟨a ∣ a¹⁰⁰⁰⁰ = 1⟩",
    script: `F := FreeMonoid(1);; ${count("F / [[F.1^10000, One(F)]]")}`,
    answer: [25n],
    units: 0.5,
  },
  { name: "`ZeroSemigroup(1000)`", script: count("ZeroSemigroup(1000)"), units: 1 },
  { name: "null of order 1,000, as a table", script: count(table(1000, "1")), units: 1 },
  {
    name: "`LeftZeroSemigroup(1000)`, at most 1 class",
    script: count("LeftZeroSemigroup(1000), 1"),
    answer: [1n],
    units: 1,
  },
];

export function measurePlain(
  tables: Tables,
  runs: number,
  isChosen: (title: string, name: string) => boolean,
): void {
  tables.begin(TITLE, ["Case", "Answer", "Time", "Memory", "In units of T₇", "Target"]);
  for (const { name, script, answer, units } of CASES.filter(({ name }) => isChosen(TITLE, name))) {
    const { seconds, peakBytes = 0 } = medianRun(runs, () => {
      const run = runOurs({ script, threads: availableParallelism() });
      if (answer) checkAnswer(name, run.output, [answer[0]]);
      else if (!REFUSAL.test(run.output))
        throw new Error(`${name}: expected a refusal, found ${run.output.slice(0, 200)}`);
      return run;
    });
    const taken = seconds / unitSeconds();
    tables.row(
      name,
      answer ? (answer[1] ?? grouped(answer[0])) : "refused",
      duration(seconds),
      megabytes(peakBytes),
      rounded(taken),
      `${verdict(`${units}`, taken <= units)}; ${verdict(`${MAX_MEGABYTES} MB`, peakBytes <= MAX_MEGABYTES * 1e6)}`,
    );
  }
}
