import { expect, test } from "./app.ts";
import { audit } from "./audit.ts";

test("a family becomes a series, is read and exported, and a member opens alone", async ({ app, page }) => {
  await app.openP2();
  await app.field("Family").selectOption("FullTransformationMonoid");
  await app.button("Try several values of the degree").click();
  await app.field("Last n").fill("6");
  await app.shows("The two-sided congruences for n = 2 to 6");
  await expect(page.locator(".series .answer").getByRole("img").first()).toHaveAttribute(
    "aria-label",
    "3n − 1",
  );
  await expect(page.getByRole("row", { name: /^congruences/ }).getByRole("cell")).toHaveText([
    "4",
    "7",
    "11",
    "14",
    "17",
    /./,
  ]);
  await app.button("R₂ for n = 4").click();
  await expect(app.selected).toContainText("169 classes");
  await expect(page.locator(".series-row [aria-pressed=true]")).toHaveCount(4);
  await audit(app, "a series");
  expect(String((await app.exported("LaTeX table")).buffer)).toContain("congruences & 4 & 7 & 11 & 14 & 17");
  await app.button("Open the member n = 3 alone").click();
  await app.shows("7 two-sided congruences");
  await expect(app.selected).toContainText("7 classes");
  await page.goBack();
  await app.shows("The two-sided congruences for n = 2 to 6");
});
