import { expect, FIRST_SCREEN, test } from "./app.ts";

test("T₅ has its 14 congruences, and its classes can be browsed", async ({ app, page }) => {
  await app.openGap(
    "S := FullTransformationMonoid(5);; SemigroupCongruence(S, [S.1, S.1 ^ 2]);",
    "14 two-sided congruences",
  );
  await app.classView("classes").check();
  await app.button("Show all 3,005 elements").click();
  await app.field("Page").fill("26");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("list", { name: "Classes" }).getByRole("button")).toHaveCount(5);
});

test("millions of congruences are counted, filtered and walked", async ({ app, page }) => {
  await app.openGap(
    "S := CatalanMonoid(5);; RightSemigroupCongruence(S, []);",
    "5,295,135 right congruences",
  );
  await expect(page.getByText("too many congruences to draw")).toBeVisible();
  for (const classes of [41, 40, 39]) {
    await app.diagram.press("ArrowUp");
    await expect(app.selected).toContainText(`${classes} classes`);
    await app.settle();
  }
  await app.drawer("list").click();
  await app.field("Number of classes").selectOption("2");
  await page
    .getByRole("list", { name: "Congruences" })
    .getByRole("button", { name: /^2 classes/ })
    .first()
    .click();
  await expect(app.selected).toContainText(/^2 classes/);
  await app.addPair("a", "b");
  await expect(app.selected).toContainText("principal");
});

test("a count is stopped and keeps what it found, and does not trap the next visit", async ({
  app,
  page,
}) => {
  await page.goto(`./#gap=${encodeURIComponent("S := CatalanMonoid(6);; RightSemigroupCongruence(S, []);")}`);
  await expect(app.status).toContainText(/[1-9][\d,]+ right congruences so far/);
  const isMarkedUnfinished = async () => {
    const result = (request) =>
      new Promise((done) => request.addEventListener("success", () => done(request.result)));
    const library = await result(indexedDB.open("congruence-explorer"));
    const tabs = await result(library.transaction("tabs").objectStore("tabs").getAll());
    return tabs.some(({ unfinished }) => unfinished);
  };
  await expect.poll(() => page.evaluate(isMarkedUnfinished)).toBe(true);
  await app.button("Stop").click();
  await expect(app.status).toContainText(/Stopped with a partial count: at least [1-9]/);
  await app.addPair("a", "b");
  await expect(app.selected).toContainText("principal");
  await page.reload();
  await expect(app.status).toHaveText("Paused");
  await app.choose("two-sided");
  await app.example("A cube");
  await app.shows("8 two-sided congruences");
});

test("a link whose script runs long can be stopped, and leaves the address bar", async ({ app, page }) => {
  await page.goto(
    `./#gap=${encodeURIComponent("n := NumberOfRightCongruences(CatalanMonoid(7));; S := LeftZeroSemigroup(n);")}`,
  );
  await app.button("Stop").click();
  await app.shows(FIRST_SCREEN.status);
  expect(new URL(page.url()).hash).toBe("");
});

test("a script's error is an alert, even when an earlier semigroup opens", async ({ app }) => {
  await app.openGap("F := FreeMonoid(1); S := F / [[F.1 ^ (10 ^ 13), F.1]];");
  await expect(app.alert).toContainText("1,000,000 letters");
});

test("a lattice that is too large to list has some properties, and its pentagon is drawn", async ({
  app,
  page,
}) => {
  await app.openGap("LeftZeroSemigroup(8);", "4,140 two-sided congruences");
  await app.drawer("properties").click();
  await expect(page.locator(".properties").first().locator("strong")).toHaveText(["28", "no", "no"]);
  await expect(page.getByText("not decided: height, width")).toBeVisible();
  await app.button("modular: show a pentagon").click();
  await expect(app.nodes()).toHaveCount(5);
});
