// Bundles the benchmark and runs it. Each run has a folder of its own, so that two cannot overwrite each other.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { bringUpToDate, tool } from "./shell.mjs";

bringUpToDate();
const { build } = await import("esbuild");
const { ensureChromium } = await import("./chromium.mjs");
const filters = process.argv.slice(2).filter((word) => !/^(?:-|\d+$)/.test(word));
if (filters.length === 0 || filters.some((filter) => "in the browser".includes(filter.toLowerCase())))
  process.env.CHROMIUM = await ensureChromium();

mkdirSync("node_modules/.cache", { recursive: true });
const outdir = mkdtempSync("node_modules/.cache/bench-");
try {
  await build({
    entryPoints: [
      "bench/main.ts",
      "bench/run-algebra.ts",
      "bench/run-case.ts",
      "bench/run-naming.ts",
      "src/cli/counting-thread.ts",
    ],
    entryNames: "[name]",
    outdir,
    bundle: true,
    // As in the command, so that a worker loads no more than it does there.
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
  writeFileSync(`${outdir}/package.json`, '{ "type": "module" }');
  const { status } = spawnSync(process.execPath, [`${outdir}/main.js`, ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
} finally {
  rmSync(outdir, { recursive: true, force: true });
}
// The linter wants the columns of a table lined up.
if (process.argv.includes("--write")) tool("biome", ["format", "--write", "docs/speed.md"]);
