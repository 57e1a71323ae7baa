import axe from "axe-core";
import { expect } from "./app.ts";

/** The rules of axe whose verdict depends on the theme. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** Runs in the page, and returns only short texts: copying out axe's whole result takes longer than the audit. */
async function faults(runOnly?: string[]) {
  const { violations } = await window.axe.run({ preload: false, resultTypes: ["violations"], runOnly });
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

/**
 * Notes whatever axe finds in the page as it stands, and lets the test go on. It runs every rule in the present theme
 * and the colour rules in the other, and leaves the page in that other theme.
 */
export async function audit(app, view) {
  const { page } = app;
  const root = page.locator("html");
  await app.settle();
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axe.source}; undefined`);
  const theme = await root.getAttribute("data-theme");
  expect.soft(await page.evaluate(faults), `${view}, in the ${theme} theme`).toEqual([]);

  const other = theme === "dark" ? "light" : "dark";
  await page.emulateMedia({ colorScheme: other });
  await expect(root).toHaveAttribute("data-theme", other);
  expect.soft(await page.evaluate(faults, COLOUR_RULES), `${view}, in the ${other} theme`).toEqual([]);
}
