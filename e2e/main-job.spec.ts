import { expect, test } from "./app.ts";

// Here the diagram glides, as most users see it.
test.use({ reducedMotion: "no-preference" });

test("generators, a pair, another side, and an SVG", async ({ app }) => {
  await app.openP2();
  await expect(app.selected).toContainText("6 classes");
  await app.field("Kind").selectOption("transformation");
  await app.field("Generators").fill("[2,3,1]\n[2,1,3]\n[1,1,3]");
  await app.shows("7 two-sided congruences");
  await expect(app.selected).toContainText("27 classes");
  await expect(app.button(/, class [A-Z]+$/)).toHaveCount(0);

  await app.addPair("[1,1,1]", "[2,2,2]");
  await expect(app.selected).toContainText("25 classes");
  await expect(app.button(/, class [A-Z]+$/)).toHaveCount(3);
  await expect(app.nodes("selected")).toHaveText(/R1/);
  await app.clickNode("R2");
  await expect(app.selected).toContainText("7 classes");

  await app.choose("right");
  await app.shows("287 right congruences");
  await app.button("Show the whole diagram").click();
  await app.settle();
  await app.command("export").click();
  await expect(app.button("Download")).toBeEnabled();
  const { name, buffer } = await app.download("Download");
  expect(name).toMatch(/^[\w-]*transformation[\w-]*\.svg$/i);
  expect(String(buffer).match(/class="node"/g)).toHaveLength(287);
});

test("bad input is named beside its field, and the picture and the text stay", async ({ app, page }) => {
  await app.openGap(
    "S := Semigroup(Transformation([2,3,1]), Transformation([1,1,1]));",
    "4 two-sided congruences",
  );
  await app.addPair("a", "[2,1,3]");
  await expect(app.alert).toHaveText(/Second element.*not an element/);
  await expect(app.field("Second element")).toHaveValue("[2,1,3]");
  await app.field("Second element").fill("");

  await app.field("Generators").fill("[2,3,1]\n[1,x,1]");
  await expect(app.alert).toHaveText(/Line 2.*found x/);
  await expect(page.getByText(/as it was before your edit/)).toBeVisible();
  await expect(app.node("∇")).toBeVisible();
  await page.reload();
  await expect(app.field("Generators")).toHaveValue("[2,3,1]\n[1,x,1]");
  await expect(app.node("∇")).toBeVisible();
});

test("undo, redo and a reload", async ({ app, page }) => {
  await app.openP2();
  await app.field("Degree").fill("3");
  await app.shows("16 two-sided congruences");
  await app.command("undo").click();
  await app.shows("13 two-sided congruences");
  await expect(app.selected).toContainText("6 classes");
  await app.command("redo").click();
  await app.shows("16 two-sided congruences");
  await page.reload();
  await app.shows("16 two-sided congruences");
});

test("the Cayley digraph, the principal poset and the views of the classes", async ({ app, page }) => {
  await app.openGap(
    "S := FullTransformationMonoid(2); SemigroupCongruence(S, [S.1, One(S)]);",
    "4 two-sided congruences",
  );
  await app.view("cayley").check();
  await expect(
    page.getByRole("group", { name: "Principal congruences" }).getByRole("checkbox", { checked: true }),
  ).toHaveCount(3);
  const edgeCount = async () => JSON.parse(String((await app.exported("JSON")).buffer)).edges.length;
  expect(await edgeCount()).toBe(6);
  await app.field("Show loops").check();
  expect(await edgeCount()).toBe(12);
  await app.view("principal").check();
  await expect(app.nodes()).toHaveCount(3);
  await app.classView("classes").check();
  await expect(page.getByRole("list", { name: "Classes" }).getByRole("listitem")).toHaveCount(2);
  await app.classView("table").check();
  await expect(page.getByRole("row")).toHaveCount(5);
  await app.elements.nth(0).click();
  await app.elements.nth(3).click();
  await app.button("Add as a pair").click();
  await expect(app.selected).toContainText("1 class");
});
