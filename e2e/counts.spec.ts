import { expect, gapFragment, test } from "./app.ts";

const link = (script) => `./${gapFragment(script)}`;

test("a count past 2⁵³ is exact, and the list still offers each number of classes", async ({ app, page }) => {
  await page.goto(link("S := LeftZeroSemigroup(25);"));
  await app.shows("4,638,590,332,229,999,353 two-sided congruences");
  await app.drawer("list").click();
  await expect(app.field("Number of classes").getByRole("option")).toHaveCount(26);
});

test("a count of hours shows a bound and an estimate, and waits to be asked", async ({ app, page }) => {
  test.slow();
  await page.goto(link("S := CatalanMonoid(6);; RightSemigroupCongruence(S, []);"));
  await expect(app.status).toContainText(
    /At least [1-9][\d,]+ right congruences, of an estimated .* would take/,
    {
      timeout: 60_000,
    },
  );
  await expect(app.status).toHaveAttribute("aria-busy", "false");
  await app.button("Count them all").click();
  await expect(app.status).toContainText(/so far, of an estimated .*% done/);
  await app.button("Stop").click();
  await expect(app.status).toContainText("Stopped with a partial count");
});
