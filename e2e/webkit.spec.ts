// Playwright drives only its own build of WebKit. This speaks WebDriver to WebKitGTK, as Linux distributions ship it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { expect, test } from "@playwright/test";
import { FIRST_SCREEN } from "./app.ts";

const isOnPath = (name) => process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, name)));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function inWebKit(use) {
  const port = await freePort();
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1440x900x24", "WebKitWebDriver", `--port=${port}`],
    {
      detached: true,
      stdio: "ignore",
    },
  );
  async function send(path, body) {
    const options = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, options)).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    await expect(() => send("/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await send("/session", { capabilities: {} });
    await use((path, body) => send(`/session/${sessionId}${path}`, body));
  } finally {
    process.kill(-driver.pid);
  }
}

test("the main job, a bad input and a reload work in WebKit", async ({ baseURL }) => {
  const missing = ["WebKitWebDriver", "xvfb-run"].filter((name) => !isOnPath(name));
  if (missing.length > 0) console.warn(`Skipped the test in WebKit: ${missing.join(" and ")} not on PATH.`);
  test.skip(missing.length > 0, "WebKitGTK's driver or xvfb is not installed.");
  await inWebKit(async (send) => {
    const run = (script, ...args) => send("/execute/sync", { script, args });
    const textOf = (selector) =>
      run("return document.querySelector(arguments[0])?.textContent ?? ''", selector);
    const shows = (selector, text) => expect.poll(() => textOf(selector)).toContain(text);
    const on = (xpath, action, body = {}) =>
      expect(async () => {
        const [element] = Object.values(await send("/element", { using: "xpath", value: xpath }));
        await send(`/element/${element}/${action}`, body);
      }).toPass({ timeout: 45_000 });
    const press = (name) => on(`//*[self::button or self::label][normalize-space()="${name}"]`, "click");
    const type = (label, text) => on(`//*[@aria-label="${label}"]`, "value", { text });
    const follow = (script) => run("location.hash = arguments[0]", `#gap=${encodeURIComponent(script)}`);
    const ENTER = "\ue007";

    await send("/window/rect", { width: 1440, height: 900 });
    await send("/url", { url: baseURL });
    await shows('[role="status"]', FIRST_SCREEN.status);
    await follow(
      "S := Semigroup(Transformation([2,3,1]), Transformation([2,1,3]), Transformation([1,1,3]));",
    );
    await shows('[role="status"]', "7 two-sided congruences");
    await type("First element", "[1,1,1]");
    await type("Second element", `[2,2,2]${ENTER}`);
    await shows('[data-testid="selected"]', "25 classes");

    // A lazy chunk throws this error. A worker that ran twice would not know its class, and would blame itself.
    await run("location.hash = '#d=1.abcdefghijklmnop.x'");
    await shows('[role="alert"]', "This link is damaged");
    expect(await textOf('[role="alert"]')).not.toContain("itself failed");
    await press("Open");
    await on("//dialog//textarea", "value", { text: `[[1,2],[2,7]]` });
    await press("Open the text");
    await shows('[role="alert"]', "Could not open the pasted text");
    expect(await textOf('[role="alert"]')).toMatch(/Row 2, column 2.*7/);

    await press("right");
    await send("/refresh", {});
    await shows('[role="status"]', "287 right congruences");
    await shows(".document-name", "Saved in this browser");
    await press("Export");
    await expect
      .poll(() => run("return document.querySelector('.proof img')?.naturalWidth ?? 0"))
      .toBeGreaterThan(0);
    writeFileSync(test.info().outputPath("webkit.png"), await send("/screenshot"), "base64");
  });
});
