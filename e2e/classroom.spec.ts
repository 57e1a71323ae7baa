import { expect, test } from "./app.ts";

test("each step of the first lesson shows what it says", async ({ app, page }) => {
  const lit = app.nodes("lit");
  const verdict = page.locator(".ruling");
  const steps = {
    async "What is a congruence?"() {
      await expect(verdict).toContainText("This is a congruence");
      await expect(verdict).toBeHidden();
    },
    async "Most partitions are not"() {
      await expect(verdict).toContainText("This is not a congruence");
      await expect(page.getByText("are in different classes").first()).toBeVisible();
      await expect(app.button("syntactic congruence")).toHaveCount(0);
      await app.button("Show all the panels and tools").click();
      await expect(app.button("syntactic congruence")).toBeVisible();
    },
    async "A pair forces others"() {
      await expect(page.getByText("Step 1 of 3: there are 5 classes")).toBeVisible();
      await app.button("Step forwards").click();
      await expect(page.getByText(/^Multiply/)).toBeVisible();
      await app.button("To the end").click();
      await expect(page.getByText("this partition is a congruence")).toBeVisible();
      await app.button("Step back").click();
      await expect(page.getByText("Step 2 of 3")).toBeVisible();
      await app.tool("why").check();
      await app.field("Is this element").fill("2");
      await app.field("related to this one?").fill("5");
      await expect(page.getByRole("list", { name: "Chain" })).toHaveText(/2.*4.*5.*1.*5.*5|2.*5.*4.*5.*1.*5/);
    },
    async "The congruences form a lattice"() {
      await app.shows("14 two-sided congruences");
      await expect(app.button(/^Their meet/)).toContainText("6 classes");
      await expect(app.button(/^Their join/)).toContainText("2 classes");
      await expect(lit).toHaveCount(2);
      await app.diagram.press("ArrowUp");
      await expect(app.selected).toContainText("3 classes");
    },
    async "The quotient"() {
      await expect(lit).toHaveCount(6);
      await app.button("Open S/ρ").click();
      await app.shows("7 two-sided congruences");
    },
    async "The correspondence theorem"() {
      await app.shows("7 two-sided congruences");
      await app.button("Back from S/ρ to S").click();
      await app.shows("14 two-sided congruences");
      await expect(lit).toHaveCount(6);
    },
  };
  await app.open("#lesson=1");
  for (const [title, check] of Object.entries(steps)) {
    await app.button(/^\d+ of \d+$/).click();
    await page.getByRole("list", { name: "Steps" }).getByRole("button", { name: title }).last().click();
    await test.step(title, check);
  }
});

test("the main job is done by keyboard alone", async ({ app, page }) => {
  const { keyboard } = page;
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 200 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await app.openP2();
  await tabTo(app.field("Kind"));
  await keyboard.type("Tr");
  await tabTo(app.field("Generators"));
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("[2,3,1]\n[2,1,3]\n[1,1,3]");
  await app.shows("7 two-sided congruences");
  await tabTo(app.field("First element"));
  await keyboard.type("[1,1,1]");
  await keyboard.press("Tab");
  await keyboard.type("[2,2,2]\n");
  await expect(app.selected).toContainText("25 classes");
  await tabTo(app.diagram);
  await keyboard.press("ArrowUp");
  await expect(app.selected).toContainText("16 classes");
  await tabTo(page.getByRole("radio", { name: "two-sided" }));
  await keyboard.press("ArrowLeft");
  await app.shows("287 right congruences");
  await keyboard.press("ControlOrMeta+e");
  await expect(app.button("Download")).toBeEnabled();
  await tabTo(app.button("Download"));
  const [download] = await Promise.all([page.waitForEvent("download"), keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toMatch(/\.svg$/);
});

test("a property that fails lights its witness, and a term gives its definition", async ({ app, page }) => {
  await app.openExample("Every partition");
  await app.drawer("properties").click();
  await app.button("modular: show a pentagon").click();
  await expect(app.nodes("lit")).toHaveCount(5);
  await expect(app.nodes("selected")).toHaveCount(0);
  await app.button("modular").click();
  await expect(page.getByText("the pentagon N₅ is not a sublattice")).toBeVisible();
});

test("presenting is driven by keys, and answers why", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.openP2();
  await app.command("present").click();
  await expect(app.field("Kind")).toHaveCount(0);
  await app.elements.nth(2).click();
  await app.elements.nth(11).click();
  await app.button("Are they related?").click();
  await expect(page.getByRole("list", { name: "Chain" })).toBeVisible();
  await page.keyboard.press("ArrowUp");
  await expect(app.selected).toContainText(/[45] classes/);
  await page.keyboard.press("c");
  await expect(page.getByRole("list", { name: "Classes" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.field("Kind")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("nodes and elements are tapped, a partition is grouped by hand, and nothing overflows", async ({
    app,
    page,
  }) => {
    await app.openP2();
    await expect(app.node("Δ")).toBeInViewport();
    await app.button("Edit the semigroup and its pairs").tap();
    const { x, y } = await app.centreOf("R0");
    await page.touchscreen.tap(x, y);
    await expect(app.selected).toContainText("12 classes");
    await app.tool("test").check();
    for (const index of [11, 12, 13, 14]) await app.elements.nth(index).tap();
    await app.button("Make these one class").tap();
    await expect(page.locator(".ruling")).toContainText("This is a congruence");
    for (const title of [
      "Linked triples",
      "The diamond",
      "Principal congruences",
      "Infinite, by low index",
    ]) {
      await app.followExample(title);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});
