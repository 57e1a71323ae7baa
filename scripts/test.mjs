import { bringUpToDate, tool } from "./shell.mjs";

bringUpToDate();
tool("biome", ["ci", "--error-on-warnings"]);
tool("tsc", []);
tool("vitest", ["run"]);
const { ensureChromium } = await import("./chromium.mjs");
// The headless shell has no windows or toolbars to paint, so it runs the tests faster.
const CHROMIUM = await ensureChromium("chromium-headless-shell");
tool("playwright", ["test"], { env: { ...process.env, CHROMIUM } });
