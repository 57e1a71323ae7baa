// All the congruences of an algebra, from a .ua file whose elements are shuffled.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import {
  type Tables as Algebra,
  type Operation,
  tabulated,
  valueAt,
} from "../src/engine/algebras/algebra.ts";
import { buildAlgebra } from "../src/engine/algebras/build.ts";
import { familyMember } from "../src/engine/algebras/families.ts";
import { range } from "../src/engine/arrays.ts";
import { grouped } from "../src/engine/errors.ts";
import { seededRandom } from "../src/engine/random.ts";
import { build } from "../src/engine/semigroups/build.ts";
import { writeUacalc } from "../src/notation/text/tables/write-uacalc.ts";
import { duration, megabytes, rounded, type Tables, verdict } from "./markdown.ts";
import { checkAnswer, inFreshProcess, medianRun, type Run, unitSeconds } from "./measure.ts";

const TITLE = "Algebras";
const MIN_MEAN_RATIO = 20;
const MAX_UNITS = 2;
const MAX_MEGABYTES = 500;
const PEER_MILLISECONDS = 300_000;

const S5 = { kind: "family", name: "SymmetricGroup", parameters: [5] } as const;

const onPoints = (size: number, operations: Operation[]) => ({ names: range(size).map(String), operations });

function shuffled(size: number, random: () => number): number[] {
  const keys = range(size).map(() => random());
  return range(size).sort((x, y) => keys[x] - keys[y]);
}

function renumbered({ names: { length: size }, operations }: Algebra): Algebra {
  const old = shuffled(size, seededRandom());
  const numbers = range(size).sort((x, y) => old[x] - old[y]);
  const moved = (operation: Operation) =>
    tabulated(
      operation.name,
      operation.arity,
      size,
      (values) =>
        numbers[
          valueAt(
            size,
            operation,
            values.map((x) => old[x]),
          )
        ],
    );
  return onPoints(size, operations.map(moved));
}

function regularAction(): Algebra {
  const { size, generators, product } = build(S5);
  return onPoints(
    size,
    generators.map((g) => tabulated(`g${g}`, 1, size, ([x]) => product(x, g))),
  );
}

/** A cyclic group's table is mixed by swapping two rows along one of their cycles, and transposing, many times over. */
function quasigroup(size: number): Algebra {
  const random = seededRandom();
  const any = () => Math.floor(random() * size);
  let rows = range(size).map((x) => range(size).map((y) => (x + y) % size));
  for (let turn = 1; turn <= 50 * size; turn++) {
    const [first, second] = [rows[any()], rows[any()]];
    const cycle = new Set([any()]);
    for (const column of cycle) cycle.add(first.indexOf(second[column]));
    for (const column of cycle) [first[column], second[column]] = [second[column], first[column]];
    if (turn % size === 0) rows = rows.map((row, x) => row.map((_, y) => rows[y][x]));
  }
  return onPoints(size, [tabulated("*", 2, size, ([x, y]) => rows[x][y])]);
}

/** A case is held to UACalc's time, or to a number of units, or is only shown. */
const CASES: readonly (readonly [
  name: string,
  make: () => Algebra,
  answer: number,
  target?: "peer" | "units",
])[] = [
  ["The group S₅", () => buildAlgebra(S5), 3, "peer"],
  ["The ring ℤ₁₈₀", () => familyMember("IntegersModulo", [180]), 18, "peer"],
  ["The lattice of subsets of 7 points", () => familyMember("BooleanLattice", [7]), 128, "peer"],
  ["A chain as a lattice", () => familyMember("Chain", [16]), 32_768, "peer"],
  ["S₅ acting on itself, by two maps", regularAction, 156, "peer"],
  [
    "x − y + z modulo 36",
    () => onPoints(36, [tabulated("m", 3, 36, ([x, y, z]) => (x - y + z + 36) % 36)]),
    9,
    "peer",
  ],
  ["The ring ℤ₁₀₀₀", () => familyMember("IntegersModulo", [1000]), 16, "units"],
  ["The lattice of partitions of 7 points", () => familyMember("PartitionLattice", [7]), 2, "units"],
  ["A random quasigroup", () => quasigroup(200), 2],
];

/** UACalc's clock leaves out its start and its reading of the file. Ours includes the reading. */
const PEER_PROGRAM = `public class Peer {
  public static void main(String[] arguments) throws Exception {
    var algebra = org.uacalc.io.AlgebraIO.readAlgebraFile(arguments[0]);
    long start = System.nanoTime();
    int count = algebra.con().cardinality();
    System.out.println("\\nanswer " + count + " " + (System.nanoTime() - start) / 1e9);
    System.exit(0);
  }
}`;

/** `home` holds UACalc's jars, at any depth, and may hold its compiled classes in a folder `classes`. */
function runPeer(home: string, folder: string, file: string): Run {
  const program = join(folder, "Peer.java");
  writeFileSync(program, PEER_PROGRAM);
  const jars = readdirSync(home, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".jar"),
  );
  const path = ["classes", ...jars].map((name) => join(home, name)).join(delimiter);
  const { stdout, stderr, error } = spawnSync("java", ["-Xmx2g", "-cp", path, program, file], {
    encoding: "utf8",
    timeout: PEER_MILLISECONDS,
    maxBuffer: 2 ** 28,
  });
  const [, output, seconds] = /^answer (\d+) (\S+)$/m.exec(stdout ?? "") ?? [];
  if (!output) throw new Error(`UACalc failed: ${error?.message ?? stderr}`);
  return { output, seconds: Number(seconds) };
}

/** UACalc is run if the variable UACALC gives its folder. */
export function measureAlgebras(
  tables: Tables,
  runs: number,
  isChosen: (title: string, name: string) => boolean,
): void {
  const home = process.env.UACALC;
  const folder = mkdtempSync(join(tmpdir(), "algebras-"));
  const file = join(folder, "algebra.ua");
  const ratios: number[] = [];
  tables.begin(TITLE, ["Case", "Elements", "Answer", "Ours", "Memory", "UACalc", "Ratio", "Target"]);
  try {
    for (const [name, make, answer, target] of CASES.filter(([name]) => isChosen(TITLE, name))) {
      const algebra = renumbered(make());
      writeFileSync(file, writeUacalc(algebra, "A"));
      const ours = medianRun(runs, () => inFreshProcess<Run>("run-algebra", file));
      const theirs =
        home && target === "peer" ? medianRun(runs, () => runPeer(home, folder, file)) : undefined;
      checkAnswer(name, ours.output, [answer]);
      let comparison = ["", "", ""];
      if (theirs) {
        checkAnswer(`UACalc, ${name}`, theirs.output, [answer]);
        const ratio = theirs.seconds / ours.seconds;
        ratios.push(ratio);
        comparison = [duration(theirs.seconds), `${rounded(ratio)}×`, verdict("1×", ratio >= 1)];
      } else if (target === "units") {
        const unit = unitSeconds();
        const isMet = ours.seconds <= MAX_UNITS * unit && (ours.peakBytes ?? 0) <= 1e6 * MAX_MEGABYTES;
        comparison = [
          "",
          `${rounded(ours.seconds / unit)} units`,
          verdict(`${MAX_UNITS} units, ${MAX_MEGABYTES} MB`, isMet),
        ];
      }
      tables.row(
        name,
        grouped(algebra.names.length),
        grouped(answer),
        duration(ours.seconds),
        megabytes(ours.peakBytes),
        ...comparison,
      );
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  if (ratios.length < CASES.filter(([, , , target]) => target === "peer").length) return;
  tables.meanRow(ratios, MIN_MEAN_RATIO);
}
