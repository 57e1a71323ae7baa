import { expect, test } from "./app.ts";

test.use({ isNewcomer: true, viewport: { width: 1280, height: 720 } });

// The steps are those of docs/guide.md. With PICTURES=1 the test also takes the manual's pictures.
test("the guide can be followed word for word", async ({ app, page }) => {
  const picture = async (name) => {
    await app.settle();
    if (!process.env.PICTURES) return;
    await app.diagram.evaluate((diagram) => diagram.blur());
    await page.waitForTimeout(2000);
    await page.screenshot({ path: `docs/pictures/${name}.png` });
  };
  const answer = page.locator(".tool .answer").first();
  await app.open();
  await picture("first");

  await app.button("Type a table").click();
  await app.field("Name of element 1").click();
  for (const key of ["0", "1", "2", "3"].flatMap((name) => [name, "Tab"]))
    await page.keyboard.press(key, { delay: 50 });
  await page.keyboard.type("0000012302020321", { delay: 50 });
  await app.shows("5 two-sided congruences");
  await app.clickNode("0,2∣1∣3");
  await expect(app.selected).toContainText("3 classes");
  await picture("table");

  await app.choose("Test");
  await app.field("Your partition").fill("0, 1 | 2, 3");
  await expect(answer).toContainText(/not a congruence/i);
  await picture("test");

  await app.addPair("1", "2");
  await app.choose("Why?");
  await expect(app.selected).toContainText("1 class");
  await page.locator(".question input").first().fill("0");
  await page.locator(".question input").last().fill("3");
  await expect(answer).toContainText(/related/i);
  await picture("why");

  await app.choose("Quotient");
  await app.clickNode("0,2∣1,3");
  await expect(answer).toContainText("2 elements");
  await picture("quotient");

  await app.button("Export").click();
  await app.choose("PDF");
  await picture("export");
  const { name, buffer } = await app.download("Download");
  expect([name.endsWith(".pdf"), buffer.subarray(0, 4).toString()]).toEqual([true, "%PDF"]);
});
