import { expect, test } from "./app.ts";

test("another reading is one click away, and a doubtful line is asked about", async ({ app, page }) => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  await app.open();
  await app.openFile("maps.txt", "[1,1,1]\n[2,2,2]\n[1,2,3]");
  await expect(app.field("2 times 1")).toHaveValue("2");
  await page.locator(".notice").getByRole("button", { name: "Transpose" }).click();
  await expect(app.field("2 times 1")).toHaveValue("1");
  await button("Read as 3 transformations").click();
  await expect(app.field("Kind")).toHaveValue("transformation");
  await button("As first read").click();
  await expect(app.field("2 times 1")).toHaveValue("2");

  await app.openFile("notes.txt", "<x, y | xx = x, yy = y>\nwhere x and y commute");
  await expect(page.getByRole("dialog")).toContainText("Line 2 has “where x and y commute”");
  await button("Add xy = yx").click();
  await app.shows("4 two-sided congruences");
});

test("a family is found by a word in its description", async ({ app, page }) => {
  await app.openP2();
  await app.field("Family").selectOption({ label: "Search the families…" });
  await page.getByLabel("Search by name or description").fill("telephone");
  await page.getByRole("button", { name: /Gossip monoid/ }).click();
  await expect(app.field("Family")).toHaveValue("GossipMonoid");
  await expect(page.getByText("11 elements").first()).toBeVisible();
});

test("a regular expression shows its minimal automaton, and a huge one is refused", async ({ app, page }) => {
  await app.openP2();
  await app.field("Kind").selectOption("automaton");
  await app.field("Expression or automaton").fill("(a|b)*ab");
  await expect(page.getByText("5 elements").first()).toBeVisible();
  await app.button("Show the minimal automaton").click();
  await expect(page.getByText("The classes are the states of the minimal automaton")).toBeVisible();
  await app.field("Expression or automaton").fill("(a|b)*a(a|b){30}");
  await expect(app.alert).toContainText("more than 4,000 states");
});
