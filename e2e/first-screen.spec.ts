import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, FIRST_SCREEN, test } from "./app.ts";

const MAX_BYTES = 600_000;
const MAX_CONTROLS = 55;

test.use({ isNewcomer: true, needsNewProfile: true });

test("the first screen has at most 55 controls, and what is unfolded stays so", async ({ app, page }) => {
  await app.open("", FIRST_SCREEN.status);
  await expect(page.getByRole("region", { name: "Ways in" })).toContainText("A congruence sorts");
  await expect(page.locator(".products")).toBeInViewport({ ratio: 0.99 });
  await expect(app.nodes()).toHaveCount(5);
  await expect(page.getByRole("main")).not.toContainText(/Rees|inverse|catalogue|principal|egg-box/i, {
    useInnerText: true,
  });
  await app.diagram.hover();
  const controls = page
    .locator('button, a, input, select, textarea, summary, [tabindex="0"]')
    .filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(MAX_CONTROLS);

  for (const name of [
    "More diagrams…",
    "More pictures…",
    "Show the structure theory…",
    "Edit this semigroup",
  ])
    await app.button(name).click();
  await app.open("", FIRST_SCREEN.status);
  await expect(app.view("cayley")).toBeVisible();
  await expect(app.classView("eggBox")).toBeVisible();
  await expect(page.locator(".facts")).toContainText("commutative inverse monoid");
  await app.button("A research example: P₄").click();
  await app.shows("20 two-sided congruences");
});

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
