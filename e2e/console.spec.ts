import { expect, test } from "./app.ts";

async function run(app, text) {
  await app.settle();
  await app.field("GAP input").fill(text);
  await app.page.keyboard.press("Enter");
}

test.beforeEach(async ({ app }) => {
  await app.openP2();
  await app.command("console").click();
});

test("the console shares the screen's state both ways", async ({ app, page }) => {
  await run(app, "[Size(S), NrEquivalenceClasses(rho)]");
  await expect(page.getByRole("log")).toContainText("[ 15, 6 ]");
  await run(
    app,
    "gap> T := FullTransformationMonoid(3);;\ngap> c := RightSemigroupCongruence(T,\n> [T.1, T.2]);\n<right semigroup congruence>",
  );
  await app.button("Show").click();
  await app.shows("287 right congruences");
  await expect(app.selected).toContainText("18 classes");
});

test("completion, help, history and the place of an error", async ({ app, page }) => {
  await run(app, "x := Sise(S);");
  await expect(app.alert).toContainText(/line 1, column 6.*did you mean Size/);
  await expect(page.locator("mark")).toHaveText("S");
  await page.keyboard.press("ArrowUp");
  await expect(app.field("GAP input")).toHaveText("x := Sise(S);");
  await app.field("GAP input").fill("");
  await page.keyboard.type("NrEquivalenceCl");
  await page.getByRole("option", { name: "NrEquivalenceClasses" }).click();
  await expect(page.locator(".help-line")).toContainText("NrEquivalenceClasses(");
});

test("a long run is stopped, and the variables survive", async ({ app, page }) => {
  await run(app, "kept := 6 * 7;;");
  await run(app, "NumberOfRightCongruences(FullTransformationMonoid(5));");
  await app.button("Stop the run").click();
  await expect(page.getByRole("log")).toContainText("Stopped.");
  await run(app, "kept;");
  await expect(page.getByRole("log")).toContainText("42");
});
