#!/usr/bin/env node
import { parseArgs } from "node:util";
import { FORMAT_KEYS } from "../diagram/export/formats.ts";
import { describeError, InputError } from "../engine/errors.ts";
import type { Share } from "../engine/lattices/search.ts";
import { SIDES } from "../engine/side.ts";
import { oneOf, wholeNumber } from "./flags.ts";
import { readInput } from "./input.ts";
import { clearStatus } from "./status-line.ts";

const HELP = `Congruences of semigroups, and their lattices.

Usage:
  congruence-explorer [serve] [--port N]
      Serve the app on 127.0.0.1 and print its address.
      Without --port, 4173 is used, or any free port if that is taken.

  congruence-explorer run FILE [--threads N]
      Run a GAP script. Counts use N threads; the default is one for each core.

  congruence-explorer draw FILE [--side left|right|two-sided] [--format ${FORMAT_KEYS.join("|")}] [-o OUT]
                          [--view V] [--labels L] [--marks M,...] [--legend] [--bound N] [--width W]
                          [--reading N] [--wait]
      Draw the lattice of the semigroup in any file that the app opens.
      The format is that of OUT's extension, or else SVG.
      --view is lattice, cayley, principal, irreducibles, orbits, focus, factors or egg-box.
      --labels is auto, structure, anatomy, name, classes, partition, pairs, description or none.
      --marks lists any of principal, minimal, join-irreducible, meet-irreducible, rees, two-sided,
          distinguished, and of ideal, filter, trace and kernel, which are about the saved selection.
      --legend explains the structural names.
      --bound is the most classes, for an infinite semigroup. The default is 3.
      --width fits the figure to a column, page or slide, or makes it so many centimetres wide.
      --wait goes on with a search or a drawing that would be given up after 2 s.
      Where a file can be read in several ways they are listed, and --reading takes the Nth.

  congruence-explorer count FILE [--side left|right|two-sided] [--bound N] [--threads N] [--reading N]
                           [--estimate | --part K/N]
      Print the number of congruences, or of those with at most --bound classes. Progress goes to standard error.
      --estimate prints an estimate within seconds.
      --part K/N counts the Kth of N parts, which can run anywhere, and prints a line of JSON.

  congruence-explorer sum PART...
      Print the total of the files that hold all the parts of one count.

FILE may be - for standard input. --help shows this page.`;

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  port: { type: "string" },
  threads: { type: "string" },
  side: { type: "string" },
  view: { type: "string" },
  format: { type: "string" },
  reading: { type: "string" },
  bound: { type: "string" },
  labels: { type: "string" },
  marks: { type: "string" },
  legend: { type: "boolean" },
  width: { type: "string" },
  wait: { type: "boolean" },
  estimate: { type: "boolean" },
  part: { type: "string" },
  output: { type: "string", short: "o" },
} as const;

const COMMANDS = {
  count: ["side", "bound", "threads", "reading", "estimate", "part"],
  sum: [] as string[],
  serve: ["port"],
  run: ["threads"],
  draw: [
    "side",
    "view",
    "labels",
    "marks",
    "legend",
    "bound",
    "width",
    "format",
    "output",
    "reading",
    "wait",
  ],
};

function partOf(text: string | undefined, most: number): Share | undefined {
  if (text === undefined) return undefined;
  const [, part, of] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (part >= 1 && part <= of && of <= most) return { index: part - 1, of };
  throw new InputError(`--part: expected K/N, with K from 1 to N and N at most ${most}, found "${text}".`);
}

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${error instanceof Error ? error.message.split(". ")[0] : error}. See --help.`);
  }
}

/** Each command is loaded on demand, so that none pays for the others' start-up. */
async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const [name = "serve", ...files] = positionals;
  const command = oneOf("The command", name, ["serve", "run", "draw", "count", "sum"] as const);
  const stray = Object.keys(values).find((flag) => !COMMANDS[command].includes(flag));
  if (stray) throw new InputError(`${command} has no option --${stray}. See --help.`);
  if (command === "sum") {
    if (files.length === 0)
      throw new InputError("sum takes the files of the parts, and found none. See --help.");
    const { sumOfParts } = await import("./parts.ts");
    const texts = [];
    for (const file of files)
      texts.push({ name: file, text: new TextDecoder().decode(await readInput(file)) });
    console.log(String(sumOfParts(texts)));
    return 0;
  }
  if (files.length !== (command === "serve" ? 0 : 1)) {
    throw new InputError(
      `${command} takes ${command === "serve" ? "no file" : "one file"}, and found ${files.length}. See --help.`,
    );
  }
  if (command === "serve") {
    const { serve } = await import("./serve.ts");
    console.log(`Congruence Explorer is at ${await serve(wholeNumber("--port", values.port, 0, 65_535))}`);
    return 0;
  }
  const threads = wholeNumber("--threads", values.threads, 1, 256);
  const side = values.side === undefined ? undefined : oneOf("--side", values.side, SIDES);
  const reading = wholeNumber("--reading", values.reading, 1, 1000);
  if (command === "count") {
    const [{ printCount }, { MAX_PARTS }] = await Promise.all([import("./count.ts"), import("./parts.ts")]);
    const [{ estimate }, part] = [values, partOf(values.part, MAX_PARTS)];
    if (estimate && part) throw new InputError("--estimate is for a whole count, so it takes no --part.");
    const bound = wholeNumber("--bound", values.bound, 1, 1_000_000_000);
    return printCount(await readInput(files[0]), { side, bound, threads, reading, estimate, part });
  }
  if (command === "run") {
    const [{ runScript }, { threadedCounter }, { decodeFile }] = await Promise.all([
      import("./run.ts"),
      import("./counter.ts"),
      import("../notation/files/decode.ts"),
    ]);
    const counter = threadedCounter(threads);
    return runScript(decodeFile(await readInput(files[0])).text, counter);
  }
  const [{ draw }, { drawOptionsOf }] = await Promise.all([import("./draw.ts"), import("./draw-options.ts")]);
  const options = { ...drawOptionsOf(values), side, reading };
  await draw(await readInput(files[0]), options);
  return 0;
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", () => process.exit());
process.exitCode = await main().catch((error: unknown) => {
  clearStatus();
  console.error(`Error, ${describeError(error)}`);
  return 1;
});
