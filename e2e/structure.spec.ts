import { expect, test } from "./app.ts";

const captions = (page, lit = "") => page.locator(`.j-caption${lit} .fate .visually-hidden`);

test("P₄ has the papers' names, an anatomy that lights what a cover changes, and boxes that open", async ({
  app,
  page,
}) => {
  await app.openGap(
    "S := PartitionMonoid(4);; x := Bipartition([[1, -1], [2, -2], [3, -3], [4], [-4]]);; SemigroupCongruence(S, [x, S.1 * x * S.1^-1 * x]);",
    "20 two-sided congruences",
  );
  await expect(app.selected.getByRole("img")).toHaveAccessibleName("R₃");
  await app.diagram.press("ArrowUp");
  await expect(app.selected.getByRole("img")).toHaveAccessibleName("R_{K₄}");
  await expect(captions(page)).toHaveText([
    "Each coset of K₄ is one class.",
    ...Array(3).fill("This box is in the same class as rank 0."),
    "This box lies in one class.",
  ]);
  await expect(captions(page, "[data-changed]")).toHaveText(["Each coset of K₄ is one class."]);
  await expect(
    page.getByText(
      "The elements of rank 3 or below form one class. In rank 4, elements are related if they differ only by a member of K₄.",
    ),
  ).toBeAttached();
  await app.button("Open rank 4").click();
  await expect(page.locator(".class-view .element")).toHaveCount(24);
  await app.button("Show all the boxes").click();
  const { congruences } = JSON.parse((await app.exported("JSON")).buffer.toString());
  expect(congruences.map(({ label }) => label)).toEqual(congruences.map(({ structure }) => structure));
  expect(new Set(congruences.map(({ structure }) => structure)).size).toBe(20);
});

test("a distinguished congruence is a click away, and its quotient keeps its colours", async ({
  app,
  page,
}) => {
  await app.openGap("S := BrauerMonoid(3);", "7 two-sided congruences");
  await app.button("Other special congruences…").click();
  await app.button(/commutative$/).click();
  await expect(app.selected).toContainText("3 classes");
  await app.tool("quotient").check();
  await expect(page.getByText("the group C₂ with a zero")).toBeAttached();
  const colours = () =>
    page
      .locator(".class-view .tag")
      .evaluateAll((all) => [...new Set(all.map(({ style }) => style.background))].sort());
  const before = await colours();
  await app.button(/^Open S/).click();
  await expect(page.locator(".class-view .element")).toHaveCount(3);
  expect(await colours()).toEqual(before);
});

test("Splash shows a picture in the console", async ({ app, page }) => {
  await app.openP2();
  await app.command("console").click();
  await page.locator(".cm-content").fill("Splash(DotString(S)); Splash(DotString(LatticeOfCongruences(S)));");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("img", { name: "Egg-box in outline" })).toBeVisible();
  await expect(page.getByRole("img", { name: "Poset of two-sided congruences" })).toBeVisible();
});
