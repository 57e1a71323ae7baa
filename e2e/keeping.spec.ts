import { App, expect, P2_FRAGMENT, test } from "./app.ts";

const isKept = (page) => expect(page.locator(".document-name")).toHaveAttribute("data-state", "kept");

test("a damaged link and a newer one are refused, and saved work is untouched", async ({ app }) => {
  await app.openP2();
  await app.field("Degree").fill("3");
  await app.shows("16 two-sided congruences");
  const fragment = new URL(await app.link()).hash;
  for (const [broken, message] of [
    [fragment.slice(0, -20), "damaged"],
    [fragment.replace("#d=3", "#d=7"), "newer"],
  ]) {
    await app.open(broken, "16 two-sided congruences");
    await expect(app.alert).toContainText(message);
  }
});

test("neither a link nor a second tab loses work", async ({ app, page, context }) => {
  await app.openP2();
  await app.field("Degree").fill("3");
  await app.shows("16 two-sided congruences");
  await isKept(page);
  const second = new App(await context.newPage());
  await second.open("", "16 two-sided congruences");
  await second.field("Degree").fill("1");
  await second.shows("2 two-sided congruences");
  await second.page.reload();
  await second.shows("2 two-sided congruences");
  await page.bringToFront();
  await page.reload();
  await app.shows("16 two-sided congruences");

  await app.openGap("S := FullTransformationMonoid(3);", "7 two-sided congruences");
  await app.command("open").click();
  await app.button("Partition monoid (3)").click();
  await app.shows("16 two-sided congruences");
});

test("blocked storage gets a message, and the app goes on", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await app.openP2();
  await expect(app.alert).toContainText("blocks storage");
  await app.field("Degree").fill("3");
  await app.shows("16 two-sided congruences");
});

test.describe(() => {
  // A browser that has written before may still count on the room that it had.
  test.use({ needsNewProfile: true });

  test("full storage is shown for as long as it lasts, and leaving asks first", async ({
    app,
    page,
    context,
  }) => {
    const browser = await context.newCDPSession(page);
    const origin = new URL(test.info().project.use.baseURL).origin;
    await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    await app.openP2();
    await app.field("Degree").fill("3");
    await expect(app.alert).toContainText("storage is full");
    await app.openFile("one.txt", "1 1\n1 1");
    await expect(page.getByRole("note")).toContainText("one.txt");
    await expect(app.alert).toContainText("storage is full");
    await expect(page.getByRole("banner")).toContainText("Not saved");

    const asking = page.waitForEvent("dialog");
    await page.close({ runBeforeUnload: true });
    await (await asking).dismiss();
    await browser.send("Storage.overrideQuotaForOrigin", { origin });
    await isKept(page);
    await expect(app.alert).toHaveCount(0);
    await app.command("open").click();
    await app.button("Partition monoid (3)").click();
    await app.shows("16 two-sided congruences");
  });
});

test("damaged storage gets a message, and is left as it is", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => localStorage.setItem("congruence-explorer:work:old", '{"format":"congr'));
  await page.reload();
  await expect(app.alert).toContainText("damaged");
  await app.follow(P2_FRAGMENT, "13 two-sided congruences");
  await app.field("Degree").fill("3");
  await isKept(page);
  expect(await page.evaluate(() => localStorage.getItem("congruence-explorer:work:old"))).toBe(
    '{"format":"congr',
  );
});

test("work that version 1 stored in the browser opens", async ({ app, page }) => {
  await app.open();
  const work = {
    definition: { kind: "family", name: "FullTransformationMonoid", parameters: ["3"] },
    side: "right",
  };
  const slot = {
    format: "congruence-explorer",
    version: 1,
    work,
    unfinished: false,
    untouched: false,
    savedAt: 1,
  };
  await page.evaluate(
    (text) => localStorage.setItem("congruence-explorer:work:one", text),
    JSON.stringify(slot),
  );
  await page.reload();
  await app.shows("287 right congruences");
});

test("a worker that dies is replaced, with the document intact", async ({ app, page }) => {
  await app.openP2();
  await app.choose("right");
  await app.settle();
  const before = await app.saved();
  for (const worker of page.workers()) {
    const closed = worker.waitForEvent("close");
    await worker.evaluate(() => void setTimeout(() => Reflect.apply(undefined, 0, [])));
    await closed;
  }
  expect((await app.saved()).buffer).toEqual(before.buffer);
  await app.choose("two-sided");
  await app.shows("13 two-sided congruences");
  await expect(app.selected).toContainText("6 classes");
});
