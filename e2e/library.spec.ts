import { readFileSync } from "node:fs";
import fc from "fast-check";
import { App, expect, FIRST_SCREEN, test } from "./app.ts";
import { audit } from "./audit.ts";

/** A left zero semigroup, which has 15 congruences. Its elements are `stem` with a letter. */
function table(stem) {
  const names = [..."abcd"].map((letter) => stem + letter);
  return [["*", ...names], ...names.map((name) => Array(5).fill(name))].map((row) => row.join()).join("\n");
}

const header = (app) => app.page.locator(".document-name");
const titles = (app) => app.page.getByRole("list", { name: "Documents" }).locator(".title");

async function openTable(app, stem) {
  await app.openFile(`${stem}.csv`, table(stem));
  await expect(header(app)).toContainText(stem);
  await app.shows("15 two-sided congruences");
}

async function reopen(app, title) {
  await app.command("open").click();
  await app.button(title).click();
  await expect(app.page.getByRole("dialog")).toHaveCount(0);
  await app.settle();
}

async function reload(app) {
  await app.page.reload();
  await app.shows(/congruence/);
}

async function name(app, latex) {
  await app.button("Name this congruence").click();
  await app.field("Name, in LaTeX").fill(latex);
  await app.page.keyboard.press("Enter");
}

async function libraryFile(app) {
  await app.command("open").click();
  const file = await app.download("Save the library");
  await app.button("Close").click();
  return file;
}

const documentsOf = async (app) => JSON.parse((await libraryFile(app)).buffer).documents;
const savedWork = async (app) => JSON.parse((await app.saved()).buffer).work;

test("a table outlasts a change of kind, a reload, and being reopened before an example", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    if (navigator.storage)
      navigator.storage.persist = async () => Object.assign(window, { hasAsked: true }).hasAsked;
  });
  await app.open();
  await openTable(app, "mine");
  await app.addPair("minea", "mineb");
  await expect(app.selected).toContainText("3 classes");
  await page.waitForFunction(() => window.hasAsked);
  await app.field("Kind").selectOption("presentation");
  await reload(app);
  await reopen(app, "mine");
  await app.example("The partition monoid P₂");
  await reopen(app, "mine");
  await expect(app.selected).toContainText("3 classes");
  expect((await app.saved()).name).toBe("mine.json");
  expect(await documentsOf(app)).toHaveLength(1);
});

test("names, 50 steps of Undo and the console survive a reload", async ({ app, page }) => {
  await app.openP2();
  await name(app, "\\theta");
  await app.field("Degree").fill("1");
  await app.shows("2 two-sided congruences");
  await app.command("console").click();
  await app.field("GAP input").fill("x := 6 * 7;");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("log")).toContainText("42");
  await app.settle();
  await app.field("GAP input").fill("x + 100");
  await page.evaluate(() => {
    const sides = document.querySelectorAll('[aria-label="Side"] input');
    for (let step = 0; step < 50; step++) [...sides].find(({ checked }) => !checked).click();
  });
  await reload(app);
  await expect(page.getByRole("log")).toContainText("42");
  await app.field("GAP input").press("Enter");
  await expect(page.getByRole("log")).toContainText("142");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect(app.field("GAP input")).toHaveText("x := 6 * 7;");
  await app.command("undo").evaluate((undo) => Array.from({ length: 50 }, () => undo.click()));
  await app.shows("2 two-sided congruences");
  await reload(app);
  await expect(app.command("redo")).toBeEnabled();
  await app.command("undo").click();
  await app.shows("13 two-sided congruences");
  await app.command("redo").click();
  await app.field("Degree").fill("2");
  await expect(app.node("θ")).toBeVisible();
});

test("documents are renamed, duplicated, binned, saved and restored", async ({ app, page, browser }) => {
  await app.open();
  for (const stem of ["first", "first", "second"]) await openTable(app, stem);
  await app.command("open").click();
  await expect(titles(app)).toHaveText(["second", "first"]);
  await expect(page.locator(".document svg.thumbnail")).toHaveCount(2);
  await app.button("Rename second").click();
  await page.keyboard.type("<b>Sheet</b> 3\n");
  await expect(header(app)).toContainText("<b>Sheet</b> 3");
  await app.button("Duplicate first").click();
  await app.button("Remove first").click();
  await expect(app.button("Undo removing first")).toBeFocused();
  await audit(app, "the library");
  await page.keyboard.press("Enter");
  await expect(titles(app)).toHaveText(["first (copy)", "<b>Sheet</b> 3", "first"]);
  await app.button("Remove <b>Sheet</b> 3").click();
  await expect(header(app)).toContainText(FIRST_SCREEN.name);
  const file = await app.download("Save the library");
  await page.getByText("Bin (1)").click();
  await app.button("Empty the bin").click();
  await app.button("Delete 1 document for good").click();
  await expect(page.getByText("Bin (1)")).toHaveCount(0);

  const other = new App(await browser.newPage());
  await other.open();
  await other.openFile(file.name, file.buffer);
  await expect(titles(other)).toHaveText(["first (copy)", "first"]);
  await other.page.getByText("Bin (1)").click();
  await other.button("Put back <b>Sheet</b> 3").click();
  await other.field("File").setInputFiles(file);
  await expect(other.page.getByRole("dialog")).toContainText("0 documents restored, and 3 here already");
  await other.button("Close").click();
  await other.openFile(file.name, file.buffer.subarray(0, 400));
  await expect(other.alert).toContainText("library is damaged");
  await other.page.close();
});

test("all that version 1 stored is in the library, whole", async ({ app, page }) => {
  // Written by version 1 itself.
  const real = JSON.parse(readFileSync("e2e/fixtures/version-1-storage.json", "utf8"));
  const unreadable = {
    "congruence-explorer:work:cut": '{"format":"congr',
    "congruence-explorer:work:new": '{"format":"congruence-explorer","version":99,"work":{},"savedAt":5}',
  };
  const slots = { ...real, ...unreadable };
  await page.goto("./icon.svg");
  await page.evaluate((stored) => void Object.assign(localStorage, stored), slots);
  await app.open("", "7 two-sided congruences");
  await reload(app);
  expect(await documentsOf(app)).toHaveLength(Object.keys(slots).length);

  const latestFirst = Object.values(real)
    .map((text) => JSON.parse(text))
    .sort((first, second) => second.savedAt - first.savedAt);
  for (const [place, { work }] of latestFirst.entries()) {
    await app.command("open").click();
    await titles(app).nth(place).click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    expect(await savedWork(app)).toEqual({ labels: "name", ...work });
  }
  await app.command("open").click();
  await expect(page.getByRole("dialog")).toContainText(/newer.*damaged/);
  expect(String((await app.download("Download Unreadable")).buffer)).toBe(Object.values(unreadable)[0]);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(slots);
});

const ACTIONS = [
  "file",
  "pair",
  "pair",
  "name",
  "kind",
  "example",
  "reload",
  "reload",
  "tab",
  "tab",
  "reopen",
];

test("random edits, reloads, examples and a second tab lose nothing", async ({ app, context }) => {
  const seed = Number(process.env.SEED ?? 1);
  const shuffled = fc.shuffledSubarray(ACTIONS, { minLength: ACTIONS.length });
  const actions = ["file", ...fc.sample(shuffled, { seed, numRuns: Number(process.env.ROUNDS ?? 2) }).flat()];
  const tabs = [app];
  const stems = [];
  /** The stem of a table, and a text that some document with that table must hold. */
  const pieces = [];
  const unusedPairs = new Map();
  const named = new Set();

  /** Edits are made to a table: the one on screen, or else one from the library. */
  async function stemOnScreen(tab, step) {
    const shown = /^t\d+x/.exec(await header(tab).innerText())?.[0];
    if (!shown) await reopen(tab, stems[step % stems.length]);
    return shown ?? stems[step % stems.length];
  }
  const perform = {
    async file(tab, step) {
      const stem = `t${step}x`;
      await openTable(tab, stem);
      stems.push(stem);
      pieces.push([stem, `"title":"${stem}`]);
      unusedPairs.set(stem, ["ab", "ad", "cd", "bc", "ac", "db"]);
    },
    async pair(tab, step) {
      const stem = await stemOnScreen(tab, step);
      const pair = [...(unusedPairs.get(stem).pop() ?? "")].map((letter) => stem + letter);
      if (pair.length === 0) return;
      await tab.addPair(...pair);
      await expect(tab.field("First element")).toHaveValue("");
      pieces.push([stem, JSON.stringify(pair)]);
    },
    async name(tab, step) {
      const stem = await stemOnScreen(tab, step);
      // A second name might replace the first.
      if (named.has(stem)) return;
      await tab.settle();
      await name(tab, `N_{${step}}`);
      named.add(stem);
      pieces.push([stem, `N_{${step}}`]);
    },
    kind: (tab, step) => tab.field("Kind").selectOption(["presentation", "graph", "dual"][step % 3]),
    example: (tab) => tab.example("The partition monoid P₂"),
    reload,
    reopen: (tab, step) => reopen(tab, stems[step % stems.length]),
    async tab() {
      if (tabs.length === 1) {
        tabs.push(new App(await context.newPage()));
        await tabs[1].open();
      }
      await tabs.reverse()[0].page.bringToFront();
    },
  };
  await app.open();
  for (const [step, action] of actions.entries())
    await test.step(`${step}: ${action}`, () => perform[action](tabs[0], step));

  for (const { page } of tabs) await page.goto("about:blank");
  const later = new App(await context.newPage());
  await later.open();
  const kept = (await documentsOf(later)).filter(({ isBinned }) => !isBinned).map(({ text }) => text);
  const isKept = ([stem, piece]) =>
    kept.some((text) => JSON.parse(text).work.definition.text?.includes(`${stem}d`) && text.includes(piece));
  expect(pieces.length).toBeGreaterThan(6);
  expect(pieces.filter((piece) => !isKept(piece))).toEqual([]);
});
