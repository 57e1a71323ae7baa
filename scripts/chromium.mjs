import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { attempt } from "./shell.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const DOWNLOAD_TIME = 240_000;

/** A name on PATH may be only a stub, and a download may lack its libraries, so each is tried out. */
async function firstThatStarts(names) {
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  for (const executablePath of [process.env.CHROMIUM ?? "", ...onPath, chromium.executablePath()].filter(
    existsSync,
  )) {
    const browser = await chromium.launch({ executablePath }).catch(() => undefined);
    await browser?.close();
    if (browser) return executablePath;
  }
  return undefined;
}

function installSystemPackage() {
  const asRoot = (...command) =>
    process.getuid?.() === 0
      ? attempt("env", command)
      : attempt("sudo", ["--non-interactive", "env", ...command]);
  const apt = (...operands) => asRoot("DEBIAN_FRONTEND=noninteractive", "apt-get", ...operands);
  if (!attempt("apt-get", ["--version"], { stdio: "ignore" })) return;
  apt("update");
  apt("install", "--yes", "--no-install-recommends", "chromium", "fonts-dejavu-core");
}

/** The path of a Chromium that works: one that is there, else Playwright's download, else the system's package. */
export async function ensureChromium(...preferred) {
  const download = () =>
    attempt("npx", ["--no", "--", "playwright", "install", "--no-shell", "chromium"], {
      timeout: DOWNLOAD_TIME,
    });
  for (const obtain of [() => {}, download, installSystemPackage]) {
    obtain();
    const found = await firstThatStarts([...preferred, ...NAMES]);
    if (found) return found;
  }
  console.error(`No Chromium was found, and none could be installed. Run one of these, then try again:
  npx playwright install --with-deps chromium
  sudo apt-get install chromium
Or set CHROMIUM to the path of a Chromium or Chrome.`);
  process.exit(1);
}
