import { expect, test } from "./app.ts";

test("a dialog whose download fails does so alone, and can be tried again", async ({ app, page }) => {
  await app.openP2();
  await page.route("**/ExportDialog-*.js", (route) => route.abort());
  await app.button("Export").click();
  await expect(app.alert).toContainText("could not be loaded");
  await app.button("Close").click();
  expect(await app.link()).toContain("#d=");
  await app.button("Export").click();
  await expect(app.alert).toContainText("could not be loaded");
  await page.unroute("**/ExportDialog-*.js");
  await Promise.all([page.waitForEvent("load"), app.button("Reload the page").click()]);
  await app.shows("13 two-sided congruences");
  expect((await app.exported("SVG")).name).toMatch(/\.svg$/);
});

test("a database that never answers, or is newer, is reported as that", async ({ app, page }) => {
  await app.open();
  await page.evaluate(
    () => new Promise((done) => (indexedDB.open("congruence-explorer", 2).onsuccess = done)),
  );
  await expect(app.alert).toContainText("newer version");
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
  });
  await app.open();
  await expect(app.alert).toContainText("blocks storage");
});

test("work is stored again when the site's data is cleared under it", async ({ app, page, context }) => {
  const stored = () =>
    page.evaluate(async () => {
      const answer = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
      if ((await indexedDB.databases()).length === 0) return 0;
      const database = await answer(indexedDB.open("congruence-explorer"));
      return answer(database.transaction("documents").objectStore("documents").count());
    });
  await app.openP2();
  await expect.poll(stored).toBe(1);
  const browser = await context.newCDPSession(page);
  await browser.send("Storage.clearDataForOrigin", {
    origin: new URL(page.url()).origin,
    storageTypes: "all",
  });
  await expect.poll(stored).toBe(1);
});

test("the browser's Back returns from a result of the catalogue, and Help reaches the manual", async ({
  app,
  page,
}) => {
  await app.open("#find=orders=3&yes=band");
  await page
    .getByRole("button", { name: /^Order 3, number/ })
    .first()
    .click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.goBack();
  await expect(app.field("Order (size)")).toHaveValue("3");
  await app.button("Close").click();
  await app.button("Help").click();
  const [guide] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: /guide/ }).click(),
  ]);
  await expect(guide.getByRole("heading", { level: 1 })).toBeVisible();
  await expect
    .poll(() =>
      guide
        .getByRole("img")
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
});
