import { expect, test } from "./app.ts";
import { audit } from "./audit.ts";

const LAPTOP = { width: 1280, height: 720 };
const WHOLLY = { ratio: 0.99 };

/** The cyclic group of order 4, row by row, with the identity a. */
const CYCLIC = "abcd bcda cdab dabc";

const widthOf = async (part) => (await part.boundingBox()).width;

for (const [colorScheme, viewport] of [
  ["light", LAPTOP],
  ["dark", { width: 1024, height: 768 }],
] as const) {
  test.describe(`at ${viewport.width} × ${viewport.height}, starting in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, viewport });

    test("a newcomer types a table, and learns where a guess fails", async ({ app, page }) => {
      await app.open();
      await app.button("Type a table").click();
      await expect(app.field("a times a")).toBeFocused();
      await expect(page.getByText("16 cells left to fill")).toBeVisible();
      await audit(app, "an empty table");
      await expect(app.alert).toHaveCount(0);
      await expect(page.locator('.grid [aria-invalid="true"], .facts')).toHaveCount(0);
      await page.keyboard.type(CYCLIC);
      await app.shows("3 two-sided congruences");

      await app.tool("test").check();
      await app.field("Your partition").fill("a, b");
      const ruling = page.locator(".ruling");
      await expect(ruling).toContainText("This is not a congruence:");
      await expect(ruling).toContainText("is not related to");
      await expect(ruling).toBeInViewport(WHOLLY);
      await expect(page.locator("[data-ringed]")).toHaveText(["b", "c"]);
      await expect(page.locator(".products")).toBeInViewport(WHOLLY);
      const tabs = await page.getByRole("radiogroup", { name: "Tool" }).getByRole("radio").all();
      expect(new Set(await Promise.all(tabs.map(async (tab) => (await tab.boundingBox())?.y))).size).toBe(1);
      await audit(app, "a guess that fails");

      await app.command("present").click();
      await expect(page.getByTestId("pictured")).toHaveText(/Your partition.*3 classes/);
      await expect(app.selected).toHaveCount(0);
      await expect(ruling).toBeInViewport(WHOLLY);
      await app.field("Your partition").fill("ac|bd");
      await expect(ruling).toHaveText("This is a congruence, with 2 classes.");
      await app.tool("why").check();
      await expect(app.selected).toContainText("4 classes");
      await app.elements.nth(0).click();
      await app.elements.nth(2).click();
      await expect(app.field("Is this element")).toHaveValue("a");
      await expect(app.field("related to this one?")).toHaveValue("c");
      await expect(page.getByText("No, they are not related.")).toBeInViewport();
      await audit(app, "a tool while presenting");
    });
  });
}

test.describe("on a laptop", () => {
  test.use({ viewport: LAPTOP });

  test("the table takes a spreadsheet's keys, and no earlier table's facts", async ({ app, page }) => {
    const { keyboard } = page;
    await app.openExample("A first table");
    await app.field("p times p").click();
    for (const [key, cell] of [
      ["ArrowRight", "p times n"],
      ["Enter", "n times n"],
      ["n", "n times z"],
      ["Tab", "n times z"],
      ["ArrowUp", "p times z"],
      ["ArrowUp", "Name of element 3"],
      ["Enter", "p times p"],
      ["n", "p times n"],
    ]) {
      await keyboard.press(key);
      await expect(app.field(cell), key).toBeFocused();
    }
    await keyboard.press("p");
    await expect(app.alert).toContainText("not associative");
    await expect(page.locator(".facts")).toHaveCount(0);
    await app.button("Clear the cells").click();
    await app.field("n times z").fill("q");
    await expect(app.alert).toHaveText(/^Row 2, column 3: .*q/);
    await app.button("More elements").click();
    await expect(page.getByText("15 cells left to fill")).toBeVisible();
  });

  test("the room goes to what is in use, and can be dragged and maximised", async ({ app, page }) => {
    const [tool, diagram] = [page.locator(".tools"), page.locator(".diagram-pane")];
    await app.openExample("A first table");
    await app.tool("watch").check();
    expect((await tool.boundingBox())?.height).toBeGreaterThan(500);
    const before = await widthOf(diagram);
    expect(before).toBeLessThan(await widthOf(tool));

    const edge = page.getByRole("separator", { name: "Width of the classes" });
    const { x, y } = await edge.boundingBox();
    await page.mouse.move(x, y + 200);
    await page.mouse.down();
    await page.mouse.move(x + 100, y + 200);
    await page.mouse.up();
    expect(await widthOf(diagram)).toBeCloseTo(before + 100, -1);
    await edge.press("ArrowLeft");
    expect(await widthOf(diagram)).toBeLessThan(before + 80);
    await edge.press("Enter");
    expect(await widthOf(diagram)).toBe(before);

    for (const [name, pane] of [
      ["diagram", diagram],
      ["tool", tool],
    ] as const) {
      await pane.hover();
      await app.button(`Maximise the ${name}`).click();
      expect(await widthOf(pane)).toBe(LAPTOP.width);
      await page.keyboard.press("Escape");
    }
    await expect(app.node("Δ")).toBeInViewport();

    await app.button("Play").click();
    await expect(page.getByTestId("pictured")).toHaveText(/After 1 of 1 merge.*2 classes/);
    await expect(app.button("Play")).toBeVisible();

    await app.drawer("properties").click();
    await app.command("console").click();
    await expect(app.field("GAP input")).toBeVisible();
    const [drawer, console] = await Promise.all(
      [".drawer", ".console"].map((part) => page.locator(part).boundingBox()),
    );
    expect(drawer.y + drawer.height).toBeLessThanOrEqual(console.y + 1);
  });

  test("a picture is one stop of the Tab key, with arrows inside it", async ({ app, page }) => {
    const { keyboard } = page;
    await app.openP2();
    const elements = page.locator(".class-view .element");
    await keyboard.press("Tab");
    await keyboard.press("Enter");
    await expect(app.tool("describe")).toBeFocused();
    await app.field("Draw the elements").focus();
    await keyboard.press("Tab");
    await expect(page.locator(".class-view :focus")).toHaveCount(1);
    const reached = new Set();
    for (let presses = 0; presses < 40; presses++) {
      reached.add(
        await page.evaluate(
          () => document.activeElement?.matches(".element") && document.activeElement.title,
        ),
      );
      await keyboard.press("ArrowRight");
    }
    reached.delete(false);
    expect(reached.size).toBe(await elements.count());
    await elements.first().focus();
    await keyboard.press("ArrowDown");
    await keyboard.press("Enter");
    await expect(elements.first()).toHaveAttribute("aria-pressed", "false");
    await expect(page.locator('.class-view [aria-pressed="true"]')).toBeFocused();
    await keyboard.press("Tab");
    await expect(app.button("Clear the picked elements")).toBeFocused();
  });

  test("the examples are searched, and a pair's error and edit end with their semigroup", async ({
    app,
    page,
  }) => {
    await app.open();
    await app.button("Edit pair 1").click();
    await app.field("First element").fill("nonsense");
    await app.button("Change pair").click();
    await expect(app.alert).toBeVisible();
    await app.command("examples").click();
    await expect(page.getByRole("heading", { name: "Infinite semigroups" })).toBeAttached();
    await app.field("Search the examples").fill("klein");
    await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
    await app.button(/^The diamond/).click();
    await app.shows("5 two-sided congruences");
    await expect(app.alert).toHaveCount(0);
    await expect(app.button("Add pair")).toBeVisible();
    await expect(app.field("First element")).toHaveValue("");
    await expect(page.locator(".products")).toBeInViewport(WHOLLY);
  });
});

test("fields and buttons do what a person expects", async ({ app, page }) => {
  await app.openExample("Infinite, by low index");
  const bound = app.field("Greatest number of classes");
  await bound.press("End");
  await bound.press("Backspace");
  await bound.press("0");
  await expect(app.alert).toContainText("from 1 to 1,000");
  await bound.press("Backspace");
  await bound.press("2");
  await app.shows(/with at most 2 classes/);

  await app.example("A cube");
  await app.field("First element").fill("1");
  await app.field("Second element").fill("2");
  await app.button("Add pair").dblclick({ delay: 100 });
  await expect(app.selected).toContainText("2 classes");
  await expect(page.locator(".pairs li")).toHaveCount(2);
  await expect(app.alert).toHaveCount(0);

  const picked = page.locator('.element[aria-pressed="true"]');
  await app.tool("why").check();
  await app.elements.first().click();
  await expect(picked).toHaveCount(1);
  await app.tool("test").check();
  await expect(picked).toHaveCount(0);

  await app.command("export").click();
  await app.field("Width").selectOption("exact");
  await app.field("Centimetres").fill("wide");
  await page.keyboard.press("Enter");
  await expect(app.alert).toContainText("from 2 to 200");
  await app.field("Centimetres").fill("9");
  await page.keyboard.press("Enter");
  await expect(app.alert).toHaveCount(0);
  await app.openP2();
  await app.command("export").click();
  await expect(app.field("Centimetres")).toHaveValue("9");
});

test("the tabs of the five views stay on one line as the diagram narrows", async ({ app, page }) => {
  await app.openP2();
  for (let width = 1280; width >= 780; width -= 25) {
    await page.setViewportSize({ width, height: 720 });
    await app.settle();
    const tops = await page
      .getByRole("radiogroup", { name: "Diagram" })
      .getByRole("radio")
      .evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
    expect(tops, `${width} px`).toEqual(Array(5).fill(tops[0]));
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tapped node and its classes are both in sight", async ({ app, page }) => {
    await app.openExample("The diamond");
    const { x, y } = await app.centreOf("∇");
    await page.touchscreen.tap(x, y);
    await expect(app.selected).toContainText("1 class");
    await expect(app.diagram).toBeInViewport(WHOLLY);
    await expect(page.locator(".products")).toBeInViewport(WHOLLY);
    await audit(app, "a phone");
  });
});
