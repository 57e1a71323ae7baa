// Uses only Node's own modules, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Whether the command succeeded. */
export function attempt(command, operands, options = {}) {
  const shell = process.platform === "win32" && command !== process.execPath;
  return spawnSync(command, operands, { stdio: "inherit", shell, ...options }).status === 0;
}

export function run(command, operands, options) {
  if (attempt(command, operands, options)) return;
  console.error(`\nFailed: ${[command, ...operands].join(" ")}`);
  process.exit(1);
}

export const tool = (name, operands, options) => run("npx", ["--no", "--", name, ...operands], options);

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const inside = statSync(path).isDirectory()
    ? readdirSync(path).map((name) => changedAt(join(path, name)))
    : [];
  return Math.max(statSync(path).mtimeMs, ...inside);
}

/** Installs and builds whatever is missing or older than its source. */
export function bringUpToDate() {
  if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json"))
    run("npm", ["ci", "--include=dev"]);
  const sources = [
    "src",
    "docs",
    "README.md",
    "public",
    "scripts",
    "index.html",
    "vite.config.ts",
    "package-lock.json",
  ];
  // The types are written last, so they stand for a build that finished.
  if (changedAt("dist/types/index.d.ts") < Math.max(...sources.map(changedAt)))
    run(process.execPath, ["scripts/build.mjs"]);
}
