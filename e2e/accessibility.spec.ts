import { expect, gapFragment, P2_FRAGMENT, test } from "./app.ts";
import { audit } from "./audit.ts";

test.describe("axe finds nothing in either theme", () => {
  test("in the views, drawers and tools", async ({ app }) => {
    await app.open();
    // Twice, so that every rule runs in each theme: the header's switch differs between them.
    await audit(app, "first screen");
    await audit(app, "first screen");
    await app.follow(P2_FRAGMENT, "13 two-sided congruences");
    for (const [diagram, classes, drawer, tool] of [
      ["cayley", "classes", "style", "watch"],
      ["principal", "table", "list", "quotient"],
      ["lattice", "action", "properties", "compare"],
    ]) {
      for (const tab of [app.view(diagram), app.classView(classes), app.tool(tool)]) await tab.check();
      await app.drawer(drawer).click();
      await audit(app, diagram);
    }
    await app.clickNode("ρ0");
    await app.classView("eggBox").check();
    await audit(app, "two congruences");
    await app.tool("test").check();
    await app.field("Your partition").fill("a, b");
    await audit(app, "a partition");
    await app.tool("describe").check();
    await app.elements.nth(2).click();
    await app.elements.nth(3).click();
    await audit(app, "picked elements");
    await app.button("Are they related?").click();
    await audit(app, "why");
    await app.command("present").click();
    await audit(app, "presenting");
  });

  test("in the editors and descriptions", async ({ app }) => {
    await app.open();
    for (const title of [
      "A first table",
      "Kernel and trace",
      "Linked triples",
      "Wang pairs",
      "Up to a scalar",
      "Infinite",
      "More than a product",
    ]) {
      await app.followExample(title);
      await audit(app, title);
    }
    await app.follow(gapFragment("S := FullTransformationMonoid(5);"), "14 two-sided congruences");
    await app.field("Degree").fill("0");
    await expect(app.alert).toBeVisible();
    await audit(app, "an outline and an error");
    await app.openGap("S := LeftZeroSemigroup(8);", "4,140 two-sided congruences");
    await audit(app, "a large lattice");
  });

  test("in the search of families, an automaton and the least congruences", async ({ app, page }) => {
    await app.openP2();
    await app.button("Other special congruences…").click();
    await audit(app, "least and greatest");
    await app.field("Family").selectOption({ label: "Search the families…" });
    await expect(page.getByLabel("Search by name or description")).toBeVisible();
    await audit(app, "families");
    await page.getByRole("button", { name: /Gossip monoid/ }).click();
    await app.field("Kind").selectOption("automaton");
    await app.button("Show the minimal automaton").click();
    await audit(app, "an automaton");
  });

  test("in the dialogs and the console", async ({ app, page }) => {
    await app.openP2();
    for (const name of ["examples", "open", "share", "export", "help"]) {
      await app.command(name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await audit(app, name);
      await app.button("Close").click();
    }
    await app.command("console").click();
    await app.field("GAP input").fill("S; nothing;");
    await page.keyboard.press("Enter");
    await audit(app, "console");
  });
});
