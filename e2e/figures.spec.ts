import { App, expect, FIRST_SCREEN, test } from "./app.ts";
import { emptyStorage } from "./tab.ts";

const nodesOf = async (app) => JSON.parse(String((await app.exported("JSON")).buffer)).congruences;

test("a node is dragged within the order, and that can be undone", async ({ app, page }) => {
  await app.openP2();
  const before = await nodesOf(app);
  const { x, y } = await app.centreOf("ρ0");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 200, y - 400, { steps: 8 });
  await page.mouse.up();
  const after = await nodesOf(app);
  expect(after[1].x).toBeLessThan(before[1].x - 80);
  expect(after[1].y).toBeLessThan(before[1].y);
  expect(after[1].y).toBeGreaterThan(after[3].y);
  await app.command("undo").click();
  expect(await nodesOf(app)).toEqual(before);
});

test("each format is exported, and a user's name stays text in it", async ({ app, page }) => {
  await app.openP2();
  await app.button("Name this congruence").click();
  await app.field("Name, in LaTeX").fill("=<b>&%");
  await expect(app.node("=<b>&%")).toBeVisible();
  await expect(page.locator("b")).toHaveCount(0);
  const text = async (format, figure?) => String((await app.exported(format, figure)).buffer);
  expect(await text("SVG")).not.toMatch(/foreignObject|<b>/);
  expect(await text("TikZ")).toMatch(/\\begin\{tikzpicture\}.*\\&/s);
  expect(await text("DOT")).toMatch(/graph/);
  expect(await text("CSV")).toContain(`"'=<b>&%"`);
  expect(await text("GAP")).toMatch(/PartitionMonoid\(2\).*# 15\n.*# 6\n.*# 13\n/s);
  expect((await nodesOf(app))[4].name).toBe("=<b>&%");
  const [svg, png] = [await text("SVG"), (await app.exported("PNG")).buffer];
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual([
    "PNG",
    Math.round((300 / 2.54) * Number(/width="([\d.]+)cm/.exec(svg)[1])),
  ]);
  expect(await text("PDF")).toMatch(/^%PDF-1\.4.*%%EOF\n$/s);

  expect(await text("SVG", "Egg-box diagram")).toContain("<svg");
  await app.classView("table").check();
  expect((await text("CSV", "Multiplication table")).trim().split("\n")).toHaveLength(16);
  await app.classView("classes").check();
  expect((await text("CSV", "List of classes")).trim().split("\n")).toHaveLength(1 + 6);
  await app.classView("action").check();
  expect(await text("DOT", "Action on the classes")).toContain("digraph");
});

test("a figure is previewed at its size, and one that cannot be read there offers another view", async ({
  app,
  page,
}) => {
  await app.openGap("S := LeftZeroSemigroup(6);", "203 two-sided congruences");
  await app.button("Show the whole diagram").click();
  await app.command("export").click();
  await app.field("Width").selectOption("column");
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("alert")).toContainText("At 8.5 cm wide");
  await expect
    .poll(async () => (await dialog.getByRole("img", { name: /^Preview/ }).boundingBox()).width)
    .toBeCloseTo((8.5 * 96) / 2.54, 0);
  await dialog.getByRole("button", { name: "Up to symmetry" }).click();
  await expect(dialog).toContainText("11 orbits");
  await expect(dialog.getByRole("alert")).toHaveCount(0);
  const { name, buffer } = await app.download("Download");
  expect(name).toMatch(/6-orbits\.svg$/);
  expect(String(buffer).match(/class="node"/g)).toHaveLength(11);
});

test("a link, a saved file and a figure each restore the document where nothing is stored", async ({
  app,
  browser,
  baseURL,
}) => {
  await app.openExample("Cosets");
  await app.drawer("style").click();
  await app.field("Labels").selectOption("partition");
  await app.diagram.press("ArrowRight");
  await app.diagram.press("Alt+ArrowUp");
  const saved = await app.saved();
  const link = await app.link();
  async function expectRestored(other) {
    await other.shows("6 right congruences");
    expect(String((await other.saved()).buffer)).toBe(String(saved.buffer));
  }
  for (const file of [saved, await app.exported("SVG"), await app.exported("TikZ")]) {
    await emptyStorage(app.page);
    await app.open("", FIRST_SCREEN.status);
    await app.openFile(file.name, file.buffer);
    await expectRestored(app);
  }
  const other = new App(await browser.newPage({ baseURL }));
  await other.page.goto(link);
  await expectRestored(other);
  await other.page.close();
});

test("work that is too large for a link is offered as a file", async ({ app, page }) => {
  await app.openP2();
  await app.field("Kind").selectOption("presentation");
  await app
    .field("Relations")
    .fill(Array.from({ length: 14_000 }, (_, k) => ((k * k * 7919) % 1_000_003).toString(36)).join("?"));
  await app.command("share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
  expect((await app.download("Save as a file")).name).toBe("Presentation.json");
});

test("the embed code shows the diagram and the classes in another page", async ({ app, page }) => {
  await app.openP2();
  await app.command("share").click();
  const field = page.getByRole("textbox", { name: "Embed code" });
  await expect(field).toHaveValue(/<iframe/);
  const code = await field.inputValue();
  await page.goto("./no-such-page");
  await page.setContent(code);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("status")).toHaveText("13 two-sided congruences");
  await expect(frame.getByRole("button", { name: "Export" })).toHaveCount(0);
  await expect(frame.getByRole("link", { name: "Open in Congruence Explorer" })).toHaveAttribute(
    "href",
    /#d=3\.[\w.-]+$/,
  );
});
