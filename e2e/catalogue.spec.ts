import { expect, test } from "./app.ts";
import { audit } from "./audit.ts";

const answer = (app) => app.page.locator(".search-answer");
const cards = (app) => app.page.getByRole("list", { name: "Semigroups found" }).getByRole("button");

async function openFinder(app) {
  await app.command("examples").click();
  await app.choose("Small semigroups");
}

test("a few clicks find the smallest semigroup whose lattice is N₅, and open it", async ({ app, page }) => {
  await app.open();
  await openFinder(app);
  await expect(answer(app)).toHaveText("17,282 semigroups up to order 6");
  await app.button("Pentagon N₅").click();
  await expect(cards(app).first()).toContainText("Order 4, number 51");
  await cards(app).first().click();
  await app.shows("5 two-sided congruences");
  await expect(page.getByText("number 51 in the catalogue of semigroups with 4")).toBeVisible();
  await app.drawer("properties").click();
  await expect(app.button("modular: show a pentagon")).toBeVisible();
});

test("a search by the lattice on screen finds the semigroup on screen", async ({ app, page }) => {
  await app.openGap("S := SmallSemigroup(5, 1000);");
  await expect(page.getByText("number 1,000 in the catalogue of semigroups with 5")).toBeVisible();
  await openFinder(app);
  await app.field("Order (size)").fill("5");
  await app.button("The same lattice as on screen").click();
  await app.button("commutative").click();
  await app.button("commutative: required").click();
  await app.field("Identities").fill("x^5 = x^2, x^3 != x^2");
  await expect(cards(app).filter({ hasText: "Order 5, number 1,000" })).toBeVisible();
});

test("a search is a link, none is an answer, and a mistake gets a message", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#find=orders=1-6&yes=group&no=modular");
  await expect(answer(app)).toHaveText("No semigroups up to order 6");
  await app.button("modular: excluded").click();
  await expect(answer(app)).toHaveText("8 semigroups up to order 6");
  await app.button("Copy link").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/#find=orders=1-6&yes=group$/);
  await app.button("band").click();
  await app.button("band: required").click();
  await expect(answer(app)).toHaveText("7 semigroups up to order 6");
  await audit(app, "the catalogue");
  await app.field("Identities").fill("xyx = x+y");
  await expect(app.alert).toContainText('position 8: expected a variable, such as x, found "+"');
  await app.field("Order (size)").fill("8");
  await expect(app.alert).toContainText("The catalogue ends at order 7");
});

test("order 7 streams in, stops and goes on", async ({ app, page }) => {
  await page.goto("./#find=orders=7&yes=commutative");
  await page.getByRole("dialog").getByRole("button", { name: "Stop" }).click();
  await expect(answer(app)).toContainText("so far: stopped in order 7");
  await app.button("Go on").click();
  await expect(answer(app)).toHaveText("17,291 semigroups of order 7", { timeout: 60_000 });
  await expect(cards(app).first()).toContainText("Order 7, number 1");
});
