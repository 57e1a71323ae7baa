// Reads an algebra and finds all its congruences, in a process of its own. The file's path comes from standard input.
import { readFileSync } from "node:fs";
import { readAlgebra } from "../src/index.ts";
import { type Run, timed } from "./measure.ts";

const path: string = JSON.parse(readFileSync(0, "utf8"));
const [size, seconds] = timed(() => readAlgebra(readFileSync(path)).lattice().size);
const run: Run = { output: String(size), seconds, peakBytes: 1024 * process.resourceUsage().maxRSS };
console.log(JSON.stringify(run));
