import type { Page } from "@playwright/test";
import { EXAMPLES } from "../src/explorer/examples/examples.ts";
import { expect, test } from "./app.ts";
import { audit } from "./audit.ts";

test.use({ viewport: { width: 1280, height: 720 } });

const T3_RIGHT = "S := FullTransformationMonoid(3);; RightSemigroupCongruence(S, []);";

/** For each label of the diagram, its type size on the screen, and whether it is wholly in sight and uncovered. */
const labels = (page: Page) =>
  page.locator(".node-label .katex, .series-row .scene-node .katex").evaluateAll((elements) =>
    elements.map((element) => {
      const [box, canvas, zoom] = [
        element,
        element.closest(".canvas, .series-body"),
        document.querySelector(".zoom, .inspector"),
      ].map((part) => part.getBoundingClientRect());
      const { a: scale } = new DOMMatrix(getComputedStyle(element.closest(".overlay, .scene")).transform);
      return {
        pixels: scale * Number.parseFloat(getComputedStyle(element).fontSize),
        isSeen:
          box.left >= canvas.left &&
          box.right <= Math.min(canvas.right, zoom.left) &&
          box.top >= canvas.top &&
          box.bottom <= canvas.bottom,
      };
    }),
  );

test("no label is under 11 px, or out of sight, in the first view of any example", async ({ app, page }) => {
  await app.open();
  await app.command("examples").click();
  await expect(page.locator(".gallery button:has(.thumbnail) strong")).toHaveText(
    EXAMPLES.map(({ title }) => title),
  );
  await app.button("Close").click();
  for (const { title } of EXAMPLES) {
    await app.followExample(title);
    await expect
      .poll(async () => {
        const found = await labels(page);
        return found.length > 1 && found.filter(({ pixels, isSeen }) => pixels < 11 || !isSeen);
      }, title)
      .toEqual([]);
  }
});

test("a drawer leaves the labels legible, and a series of chains has its table in sight", async ({
  app,
  page,
}) => {
  await app.open();
  for (const title of ["The partition monoid P₄", "Every partition"]) {
    await app.example(title);
    await app.drawer("properties").click();
    await app.settle();
    await expect.poll(async () => (await labels(page))[0]?.pixels).toBeGreaterThanOrEqual(11);
    await app.drawer("properties").click();
  }
  await app.example("T₂ to T₆ side by side");
  await expect(page.locator(".series-table tr").last()).toBeInViewport({ ratio: 1 });
});

test("a large lattice opens on a focus that follows a walk, exports as seen, and leads to the whole", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.openGap(T3_RIGHT, "287 right congruences");
  await expect(page.getByText(/nearest to the selected one, of 287/)).toBeVisible();
  for (let step = 0; step < 9; step++) {
    await app.diagram.press("ArrowUp");
    await app.settle();
    await expect(app.nodes("selected")).toHaveCount(1);
  }
  await expect(app.selected).toContainText("universal");
  await audit(app, "the diagram");
  const shown = await app.nodes().count();
  expect(JSON.parse(String((await app.exported("JSON")).buffer)).congruences).toHaveLength(shown);

  await app.button("Show the whole diagram").click();
  await expect(app.nodes()).toHaveCount(0);
  await app.button("Show only the part near the selected congruence").click();
  await expect(app.nodes()).toHaveCount(shown);
});

test("irreducibles join, an orbit opens, and a product parts into its factors", async ({ app, page }) => {
  await app.openGap("S := LeftZeroSemigroup(6);", "203 two-sided congruences");
  await expect(page.getByText("The congruences form the lattice of partitions of 6 points.")).toBeVisible();
  await app.view("irreducibles").check();
  await expect(app.nodes()).toHaveCount(15);
  await app.clickNode("a,b.c.d.e.f");
  await expect(app.selected).toContainText("5 classes");
  await app.clickNode("a.b,c.d.e.f");
  await expect(app.selected).toContainText("4 classes");
  await expect(app.nodes("lit")).toHaveCount(3);

  await app.view("orbits").check();
  await expect(app.nodes()).toHaveCount(11);
  await app.clickNode("5\\+1");
  await expect(app.button("Show the congruences in this orbit")).toBeEnabled();
  await app.clickNode("5\\+1");
  await expect(app.nodes("lit").first()).toBeAttached();
  await app.button("Show this orbit as one node").click();
  await expect(app.nodes()).toHaveCount(11);

  await app.openGap("S := RectangularBand(3, 4);", "75 two-sided congruences");
  await app.button("Show the lattice as a product").click();
  await expect(app.nodes()).toHaveCount(15 + 5);
  await expect(app.nodes("selected")).toHaveCount(2);
});

test("the matches of a filter light up, and can be drawn alone", async ({ app, page }) => {
  await app.openGap("S := LeftZeroSemigroup(4);", "15 two-sided congruences");
  await app.drawer("list").click();
  for (const [condition, first, second] of [
    ["Relates", "a", "b"],
    ["Keeps apart", "a", "c"],
  ]) {
    await app.field(`${condition}: one element`).fill(first);
    await app.field(`${condition}: the other`).fill(second);
    await page.keyboard.press("Enter");
  }
  await expect(page.getByText("3 congruences listed.")).toBeVisible();
  await expect(app.nodes("lit")).toHaveCount(3);
  await audit(app, "the diagram");
  await app.field("Draw only these").check();
  await expect(app.nodes()).toHaveCount(3);
  await app.button("Clear the filter").click();
  await expect(app.nodes()).toHaveCount(15);
});

test("an embedded diagram leaves the wheel to its page", async ({ app, page }) => {
  await app.open();
  const link = `${await app.link()}&embed`;
  await page.goto("./no-such-page");
  await page.setContent(
    `<iframe src="${link}" width="1000" height="600"></iframe><div style="height: 3000px"></div>`,
  );
  await page.frameLocator("iframe").locator(".node-label .katex").first().hover({ force: true });
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test.describe("on a phone", () => {
  test.use({
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
    reducedMotion: "no-preference",
  });

  test("a tap finds its node after the diagram has moved, and a swipe scrolls the page", async ({
    app,
    page,
  }) => {
    await app.openP2();
    const tap = async (text: string) => {
      const box = await app.node(text).boundingBox();
      await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
      await expect(app.nodes("selected")).toHaveText(new RegExp(`^${text}`));
      await app.settle();
    };
    await app.diagram.scrollIntoViewIfNeeded();
    await tap("Δ");
    // As a notice does, this moves the diagram without a scroll or a change of size.
    await page
      .locator(".panels")
      .evaluate((panels) => Object.assign(panels.style, { position: "relative", top: "55px" }));
    await tap("∇");

    const place = () => page.locator(".overlay").evaluate(({ style }) => style.transform);
    const [before, box] = [await place(), await app.diagram.boundingBox()];
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const start = { x: box.x + 20, y: box.y + box.height - 20 };
    await touch("touchStart", start);
    for (let step = 1; step <= 8; step++) await touch("touchMove", { ...start, y: start.y - 20 * step });
    await touch("touchEnd");
    await expect.poll(async () => (await app.diagram.boundingBox()).y).toBeLessThan(box.y - 60);
    expect(await place()).toBe(before);
  });
});
