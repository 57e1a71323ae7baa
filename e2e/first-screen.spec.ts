import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, FIRST_SCREEN, test } from "./app.ts";

const MAX_BYTES = 600_000;

test("the first screen fetches at most 600 kB of gzipped scripts, workers included", async ({
  app,
  page,
}) => {
  const scripts = new Set<string>();
  page.on("request", (request) => request.url().endsWith(".js") && scripts.add(request.url()));
  await app.open("", FIRST_SCREEN.status);
  await expect(app.elements.first()).toBeVisible();
  const sizes = [...scripts]
    .map((url) => new URL(url).pathname)
    .map((path) => [path, gzipSync(readFileSync(`dist/app${path}`)).length] as const);
  expect(sizes.map(([path]) => path)).toContainEqual(expect.stringMatching(/\/service-/));
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  expect(total, sizes.join("\n")).toBeLessThanOrEqual(MAX_BYTES);
});

test("a table inside a construction opens from its link", async ({ app }) => {
  await app.openP2();
  await app.page.locator('select:has(option[value="table"])').first().selectOption("table");
  await app.shows("3 two-sided congruences");
  await app.page.locator('select:has(option[value="dual"])').first().selectOption("dual");
  await expect(app.button("Remove the construction")).toBeVisible();
  await app.settle();
  await app.open(new URL(await app.link()).hash, "3 two-sided congruences");
  await expect(app.elements.first()).toBeVisible();
  await expect(app.alert).toHaveCount(0);
});
