import { expect, test } from "./app.ts";

async function describeAs(app, name, values) {
  const section = app.page.getByRole("region", { name, exact: true });
  await app.settle();
  if ((await section.count()) === 0) await app.button(/^Other ways to describe/).click();
  if ((await section.getByRole("textbox").count()) === 0) await app.button(`Edit the ${name}`).click();
  for (const [index, value] of values.entries()) await section.getByRole("textbox").nth(index).fill(value);
  await section.getByRole("button", { name: "Select this congruence" }).click();
}

test("a linked triple is drawn on the matrix, and a wrong one has a witness", async ({ app, page }) => {
  await app.openExample("Linked triples");
  await expect(page.getByRole("table", { name: "Sandwich matrix in blocks" })).toBeVisible();
  await describeAs(app, "linked triple", ["", "1 2", ""]);
  await expect(app.alert).toContainText("cross-ratio (1,2,3)");
  await describeAs(app, "linked triple", ["(1,2), (1,2,3)", "1 2", ""]);
  await expect(app.selected).toContainText("5 classes");
});

test("a kernel and a trace, and the minimum group congruence", async ({ app, page }) => {
  await app.openExample("Kernel and trace");
  await expect(
    page.getByRole("figure", { name: "Trace on the idempotents", exact: true }).getByRole("img"),
  ).toHaveCount(8);
  await describeAs(app, "kernel and trace", ["[2,1,3]", ""]);
  await expect(app.alert).toContainText("kernel");
  await describeAs(app, "kernel and trace", ["", ""]);
  await expect(app.selected).toContainText("34 classes");
  await app.button("Other special congruences…").click();
  await app.button(/minimum group$/).click();
  await expect(app.selected).toContainText("1 class");
});

test("a Wang pair is chosen on the graph", async ({ app, page }) => {
  await app.openExample("Wang pairs");
  const section = page.getByRole("region", { name: "Wang pair", exact: true });
  await section.getByRole("button", { name: "Vertex 1" }).click();
  await expect(app.alert).toBeVisible();
  await section.getByRole("button", { name: "Vertex 1, in H" }).click();
  await expect(section.getByRole("img", { name: "W = {1}" })).toBeVisible();
  await expect(app.selected).toContainText("5 classes");
});

test("a Rees ideal is shaded, on two sides and on one", async ({ app, page }) => {
  await app.openExample("All maps on three points");
  await describeAs(app, "Rees ideal", ["[1,1,2]"]);
  await expect(app.selected).toContainText("7 classes");
  await expect(page.locator("[data-shaded]")).toHaveCount(2);
  await app.choose("right");
  await app.shows("287 right congruences");
  await describeAs(app, "Rees ideal", ["[1,1,2]"]);
  await expect(app.selected).toContainText(/19 classes.*Rees/);
  await app.button(/trivial$/).click();
  await expect(app.selected).toContainText("27 classes");
});

test("an infinite semigroup has a bound on the index, a poset and word graphs", async ({ app, page }) => {
  await app.openP2();
  await app.field("Kind").selectOption("presentation");
  await app.field("Relations").fill("monoid <a, b | >");
  await app.shows("27 two-sided congruences with at most 3 classes");
  await app.field("Greatest number of classes").fill("4");
  await app.shows("94 two-sided congruences with at most 4 classes");
  await app.addPair("a^2", "1");
  await app.addPair("b", "a");
  await expect(
    page.getByRole("figure", { name: "Action on the classes" }).locator(".scene-node"),
  ).toHaveCount(2);
  await app.field("Show only the congruences that contain these pairs").check();
  await app.shows("2 two-sided congruences with at most 4 classes");
});

test("several congruences give a poset, a semilattice and an interval", async ({ app, page }) => {
  await app.openP2();
  await app.tool("compare").check();
  await app.clickNode("ρ0");
  await expect(app.button(/^Their join/)).toContainText("4 classes");
  await app.clickNode("λ0");
  await expect(page.getByText("3 congruences are selected")).toBeVisible();
  for (const [button, count] of [
    ["these congruences", 3],
    ["these and their joins", 7],
    ["the interval from meet to join", 8],
  ]) {
    await app.button(button).click();
    await expect(app.nodes()).toHaveCount(count);
  }
  await app.button("Show all the congruences").click();
  await expect(app.nodes()).toHaveCount(13);
});
