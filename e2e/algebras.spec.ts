import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./app.ts";

test("N₅ is drawn by hand, its congruences are shaded and explained, and its figure compiles", async ({
  app,
  page,
}, info) => {
  await app.open("#gap=S:=CyclicGroup(2);");
  await app.field("Kind").selectOption("lattice");
  await app.button("Clear the lines").click();
  const line = async ([lower, upper]: string) => {
    await app.button(`Element ${lower}`).click();
    await app.button(`Element ${upper}`).press("Enter");
    await app.settle();
  };
  for (const ends of ["0a", "ac", "c1", "0b"]) await line(ends);
  await expect(app.alert).toContainText("a and b have no join");
  await expect(page.locator('.poset [data-emphasis="lit"]')).toHaveCount(2);
  await line("b1");
  await app.shows("5 congruences");

  const blocks = page.locator(".class-view .block");
  await expect(blocks).toHaveCount(5);
  for (const [name, count] of [
    ["∇", 1],
    ["0,a,c∣1,b", 2],
    ["0,b∣a,c,1", 2],
  ] as const) {
    await app.clickNode(name);
    await expect(blocks).toHaveCount(count);
  }
  for (const name of ["a", "c"]) await app.button(name).click();
  await app.button("Add as a pair").click();
  await expect(blocks).toHaveCount(4);
  await app.addPair("0", "b");
  await app.choose("Why?");
  for (const name of ["c", "1"]) await app.button(name).click();
  await expect(page.locator(".answer").first()).toContainText(/related/);
  await expect(page.locator(".class-view [data-lit]")).toHaveCount(2);
  await expect(page.getByText(/semigroup|two-sided|egg-box|console/i).filter({ visible: true })).toHaveCount(
    0,
  );

  const { buffer } = await app.exported("TikZ", "Classes on the Hasse diagram");
  expect(String(buffer).match(/filldraw\[block/g)).toHaveLength(2);
  expect(String((await app.exported("UACalc")).buffer)).toContain("<cardinality>5");
  test.skip(spawnSync("kpsewhich", ["tikz.sty"]).status !== 0, "pdflatex with TikZ is not installed");
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("figure.tex"), buffer);
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", "figure.tex"],
    { cwd: info.outputDir },
  );
  expect(status, String(stdout)).toBe(0);
});

test("a table that is not associative is studied as it is, and an operation is added and switched off", async ({
  app,
}) => {
  await app.open("#gap=S:=CyclicGroup(2);");
  await app.field("Kind").selectOption("table");
  await app.addPair("a", "b");
  await app.field("c times c").fill("a");
  await app.field("a times b").fill("a");
  await expect(app.alert).toContainText("not associative");
  await app.button("Study it as it is").click();
  await app.shows("3 congruences");
  await app.button("Unary").click();
  await app.field("f of a").click();
  await app.page.keyboard.type("bca");
  await app.shows("2 congruences");
  await app.field("Switched on").last().uncheck();
  await app.shows("3 congruences");
  await app.field("Name of element 1").fill("x");
  await app.page.keyboard.press("Enter");
  await expect(app.page.getByRole("list", { name: "Pairs" })).toContainText("x");
});
