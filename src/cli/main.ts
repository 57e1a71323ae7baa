#!/usr/bin/env node
import { parseArgs } from "node:util";
import { describeError, InputError } from "../engine/errors.ts";
import type { Share } from "../engine/lattices/search.ts";
import { SIDES } from "../engine/side.ts";
import { oneOf, secondsOf, wholeNumber } from "./flags.ts";
import { readInput } from "./input.ts";
import { print } from "./output.ts";
import { clearStatus } from "./status-line.ts";

/** Each option, with the commands that have it. */
const OPTIONS = {
  help: { type: "boolean", short: "h", of: [] },
  port: { type: "string", of: ["serve"] },
  threads: { type: "string", of: ["count", "run"] },
  side: { type: "string", of: ["count", "draw"] },
  view: { type: "string", of: ["draw"] },
  format: { type: "string", of: ["draw"] },
  reading: { type: "string", of: ["count", "draw", "sum"] },
  algebra: { type: "boolean", of: ["count", "draw", "sum"] },
  bound: { type: "string", of: ["count", "draw"] },
  labels: { type: "string", of: ["draw"] },
  marks: { type: "string", of: ["draw"] },
  legend: { type: "boolean", of: ["draw"] },
  width: { type: "string", of: ["draw"] },
  wait: { type: "boolean", of: ["draw"] },
  n: { type: "string", of: ["draw"] },
  estimate: { type: "boolean", of: ["count"] },
  part: { type: "string", of: ["count"] },
  of: { type: "string", of: ["sum"] },
  "time-limit": { type: "string", of: ["count", "draw"] },
  output: { type: "string", short: "o", of: ["count", "draw"] },
} as const;

const OPTION_NAMED = new Map<string, { type: string; of: readonly string[] }>(Object.entries(OPTIONS));

async function partOf(text: string | undefined): Promise<Share | undefined> {
  if (text === undefined) return undefined;
  const { MAX_PARTS: most } = await import("./parts.ts");
  const [, part, of] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (part >= 1 && part <= of && of <= most) return { index: part - 1, of };
  throw new InputError(`--part: expected K/N, with K from 1 to N and N at most ${most}, found "${text}".`);
}

/** Checked here, since the messages of strict parsing run to several lines and speak of "arguments". */
function readArguments() {
  const config = { options: OPTIONS, allowPositionals: true };

  for (const token of parseArgs({ ...config, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = OPTION_NAMED.get(name)?.type;
    if (!type) throw new InputError(`There is no option ${rawName}. See --help.`);
    if (type === "boolean" && value !== undefined)
      throw new InputError(`${rawName} takes no value. See --help.`);
    if (type === "string" && (value === undefined || (!inlineValue && /^-./.test(value))))
      throw new InputError(`${rawName} needs a value after it, which may not start with a dash. See --help.`);
  }
  return parseArgs(config);
}

/** Each command is loaded on demand, so that none pays for the others' start-up. */
async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  if (values.help) {
    print(`${(await import("./help.ts")).HELP}\n`);
    return 0;
  }
  const [name = "serve", ...files] = positionals;
  const command = oneOf("The command", name, ["serve", "run", "draw", "count", "sum"] as const);
  const stray = Object.keys(values).find((flag) => !OPTION_NAMED.get(flag)?.of.includes(command));
  if (stray) throw new InputError(`${command} has no option --${stray}. See --help.`);
  const reading = wholeNumber("--reading", values.reading, 1, 1000);
  const wanted = values.algebra ? "algebra" : "semigroup";
  if (command === "sum") {
    if (files.length === 0)
      throw new InputError("sum needs the names of the files that hold the parts. See --help.");
    await (await import("./sum.ts")).printSum(files, values.of, reading, wanted);
    return 0;
  }
  if (files.length !== (command === "serve" ? 0 : 1)) {
    throw new InputError(
      `${command} takes ${command === "serve" ? "no file" : "one file"}, but was given ${files.length}. See --help.`,
    );
  }
  if (command === "serve") {
    const { serve } = await import("./serve.ts");
    print(`Congruence Explorer is at ${await serve(wholeNumber("--port", values.port, 0, 65_535))}\n`);
    return 0;
  }
  const threads = wholeNumber("--threads", values.threads, 1, 256);
  const side = values.side === undefined ? undefined : oneOf("--side", values.side, SIDES);
  const timeLimit = secondsOf("--time-limit", values["time-limit"]);
  if (command === "count") {
    const [{ estimate, output }, part] = [values, await partOf(values.part)];
    if (estimate && part)
      throw new InputError("--estimate is for a whole count, so it cannot be used with --part.");
    const bound = wholeNumber("--bound", values.bound, 1, 1_000_000_000);
    const { printCount } = await import("./count.ts");
    await printCount(files[0], { side, bound, threads, wanted, reading, estimate, part, output, timeLimit });
    return 0;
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
  await draw(files[0], { ...drawOptionsOf(values), side, wanted, reading, timeLimit });
  return 0;
}

process.exitCode = await main().catch((error: unknown) => {
  clearStatus();
  print(`Error, ${describeError(error)}\n`, 2);
  // A server that could not print its address would otherwise go on.
  process.exit(1);
});
