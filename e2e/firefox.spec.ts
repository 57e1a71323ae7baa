// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have.
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { FIRST_SCREEN } from "./app.ts";

const onPath = ["firefox", "firefox-esr"].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath =
  process.env.FIREFOX ?? onPath.find((path) => spawnSync(path, ["--version"]).status === 0);

test("the main job works in Firefox", async ({ baseURL }) => {
  test.skip(!executablePath, "Firefox is not on PATH or in FIREFOX.");
  const browser = await launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    const shows = (selector, text) =>
      expect
        .poll(() => page.$eval(selector, (element) => element.textContent).catch(() => ""))
        .toContain(text);
    const press = (name) => page.locator(`button::-p-text(${name})`).click();
    await page.goto(baseURL);
    await shows('[role="status"]', FIRST_SCREEN.status);
    await press("Edit this semigroup");
    await page.waitForSelector(".builder select");
    await page.select(".builder select", "transformation");
    await page.locator(".builder textarea").fill("[2,3,1]\n[2,1,3]\n[1,1,3]");
    await shows('[role="status"]', "7 two-sided congruences");
    await page.type('[aria-label="First element"]', "[1,1,1]");
    await page.type('[aria-label="Second element"]', "[2,2,2]\n");
    await shows('[data-testid="selected"]', "25 classes");
    await page.focus('[role="application"]');
    await page.keyboard.press("ArrowUp");
    await shows('[data-testid="selected"]', "16 classes");
    await page.screenshot({ path: test.info().outputPath("firefox.png") });
    await page.click('[aria-label="Side"] label:last-child');
    await shows('[role="status"]', "287 right congruences");
    await press("Export");
    await expect
      .poll(() => page.$eval(".proof img", (image) => image.naturalWidth).catch(() => 0))
      .toBeGreaterThan(0);
    await page.click('[aria-label="Format"] label::-p-text(TikZ)');
    await shows(".preview pre", "tikzpicture");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
