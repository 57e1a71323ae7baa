import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { newWork } from "../document/schema.ts";
import { adopt } from "../workspace/documents.ts";
import { workOf } from "./entries.ts";
import { restoreLibrary, writeLibraryFile } from "./library-file.ts";
import { allEntries, duplicate, emptyBin, listDocuments, putInBin, rename, reopen } from "./shelf.ts";
import { Browser } from "./storage.test-support.ts";

// The test says when a tab saves.
beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

const table = (guess, title = "") => newWork({ definition: { kind: "table", text: "1" }, guess, title });
const guessesIn = (browser) => [...browser.documents.values()].map((entry) => workOf(entry).guess).sort();
const stateOf = ({ library }) => library.status.getState();

async function tabWith(browser, guess, title) {
  const tab = await browser.openTab();
  adopt(tab.workspace, table(guess, title));
  await tab.library.flush();
  return tab;
}

const ACTIONS = [
  "edit",
  "edit",
  "open",
  "reopen",
  "undo",
  "redo",
  "save",
  "save",
  "begin to save",
  "reload",
  "close",
  "fail",
  "mend",
];

test("under any interleaving in two tabs, nothing that was reported as kept is lost", async () => {
  const actions = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(1), fc.nat(9)), {
    maxLength: 40,
    size: "max",
  });
  const law = fc.asyncProperty(actions, async (steps) => {
    const browser = new Browser();
    const tabs = [await browser.openTab(), await browser.openTab()];
    // Each version of a document has a guess of its own. One may be lost only to a version that the user made from it.
    const [promised, replaced] = [new Set(), new Set()];
    let versions = 0;
    const change = ({ workspace }, action) => {
      const before = workspace.history.state;
      action(workspace);
      const after = workspace.history.state;
      if (after.filing === before.filing && after.work !== before.work) replaced.add(before.work.guess);
    };
    const hear = (tab) =>
      stateOf(tab).state === "kept" && !stateOf(tab).fault && promised.add(tab.workspace.work.guess);
    const check = () =>
      expect(guessesIn(browser)).toEqual(
        expect.arrayContaining([...promised].filter((it) => !replaced.has(it))),
      );
    for (const [action, which, choice] of steps) {
      const tab = tabs[which];
      if (action === "edit") change(tab, ({ edit }) => edit({ guess: `v${versions++}` }));
      if (action === "open") adopt(tab.workspace, table(`v${versions++}`));
      if (action === "undo" || action === "redo")
        change(tab, ({ history }) => history.travel(action === "undo" ? -1 : 1));
      if (action === "save") await tab.library.flush();
      if (action === "begin to save") void tab.library.flush();
      if (action === "fail" || action === "mend") browser.refusal = action === "fail" ? "full" : undefined;
      if (action === "reopen") {
        const entries = [...browser.documents.values()];
        if (entries.length > 0) await reopen(tab.library, entries[choice % entries.length]);
      }
      tabs.forEach(hear);
      check();
      if (action === "reload" || action === "close") {
        const { work, filing } = tab.workspace.history.state;
        // A page that closes without a question has promised the work on its screen.
        const isPromised = tab.close() && !filing.isUntouched && !browser.refusal;
        tabs[which] = await browser.openTab(action === "reload" ? tab.session : undefined);
        if (isPromised) promised.add(work.guess);
      }
    }
    browser.refusal = undefined;
    for (const { library } of [...tabs, ...tabs]) await library.flush();
    for (const tab of tabs) expect(stateOf(tab)).toEqual({ state: expect.not.stringMatching("saving") });
    tabs.forEach(hear);
    check();
  });
  await fc.assert(law, { numRuns: 150 });
});

test("a reload brings back the document, its history and the console", async () => {
  const browser = new Browser();
  const tab = await tabWith(browser, "first");
  tab.workspace.edit({ guess: "second" });
  tab.workspace.setScreen({ console: { unsent: "1 +" }, isConsoleOpen: true });
  expect(tab.close()).toBe(true);
  const { workspace } = await browser.openTab(tab.session);
  expect(guessesIn(browser)).toEqual(["second"]);
  expect(workspace.screen).toMatchObject({ console: { unsent: "1 +" }, isConsoleOpen: true });
  workspace.history.travel(-1);
  expect(workspace.work.guess).toBe("first");
});

test("a tab that touched nothing makes no other version, and the next visit opens the newer one", async () => {
  const browser = new Browser();
  const first = await tabWith(browser, "old", "Mine");
  const second = await browser.openTab();
  first.workspace.edit({ guess: "new" });
  await first.library.flush();
  await second.library.flush();
  expect(stateOf(second).state).toBe("behind");
  first.close();
  second.close();
  expect((await browser.openTab()).workspace.work).toMatchObject({ guess: "new", title: "Mine" });
  expect(guessesIn(browser)).toEqual(["new"]);
});

test("when both tabs change a document, each version is kept", async () => {
  const browser = new Browser();
  const first = await tabWith(browser, "old", "Mine");
  const second = await browser.openTab();
  first.workspace.edit({ guess: "one" });
  second.workspace.edit({ guess: "two" });
  await Promise.all([first.library.flush(), second.library.flush()]);
  expect(guessesIn(browser)).toEqual(["one", "two"]);
  expect(second.workspace.work.title).toBe("Mine (other version)");
});

test("a tab hears of a change that another made just before it was reloaded, and keeps its own version", async () => {
  const browser = new Browser();
  const first = await tabWith(browser, "old", "Mine");
  const second = await browser.openTab();
  second.workspace.edit({ guess: "new" });
  second.close();
  await browser.openTab(second.session);
  first.close();
  await browser.openTab(first.session);
  expect(guessesIn(browser)).toEqual(["new", "old"]);
});

test("the document on screen is stored again when the site's data is cleared", async () => {
  const browser = new Browser();
  const tab = await tabWith(browser, "mine");
  browser.clear();
  expect(stateOf(tab).state).toBe("saving");
  await tab.library.flush();
  expect([stateOf(tab).state, guessesIn(browser)]).toEqual(["kept", ["mine"]]);
});

test.each(["full", "blocked", "newer"])(
  "storage that is %s is reported so, until it works again",
  async (reason) => {
    const browser = new Browser();
    browser.refusal = reason;
    const tab = await tabWith(browser, "mine");
    expect([stateOf(tab).fault, tab.library.prepareToClose()]).toEqual([reason, false]);
    expect(await allEntries(tab.library)).toHaveLength(1);
    browser.refusal = undefined;
    await vi.advanceTimersByTimeAsync(6000);
    expect([stateOf(tab), guessesIn(browser)]).toEqual([{ state: "kept" }, ["mine"]]);
  },
);

test("an example joins the library at its first change, and a file that is opened twice is listed once", async () => {
  const browser = new Browser();
  const { workspace, library } = await tabWith(browser, "file");
  adopt(workspace, table("file"));
  adopt(workspace, table("example"), true);
  workspace.edit({ selection: ["a"] });
  await library.flush();
  expect(guessesIn(browser)).toEqual(["file"]);
  workspace.edit({ side: "left" });
  await library.flush();
  expect(guessesIn(browser)).toEqual(["example", "file"]);
});

test("documents are renamed, duplicated, binned, saved and restored", async () => {
  const { workspace, library } = await tabWith(new Browser(), "mine", "Old");
  const listed = async (from = library) => listDocuments(await allEntries(from));
  await rename(library, (await listed())[0].entry, " New ");
  expect(workspace.work.title).toBe("New");
  await duplicate(library, (await listed())[0]);
  const saved = new Blob([await writeLibraryFile(library)]);
  const { entry } = (await listed()).find(({ name }) => name === "New");
  await putInBin(library, entry);
  await emptyBin(library, [entry]);
  expect((await listed()).map(({ name }) => name)).toEqual(["New (copy)"]);
  expect(await restoreLibrary(library, saved)).toBe("1 document restored, and 1 here already.");
  expect((await listed()).map(({ name }) => name).sort()).toEqual(["New", "New (copy)"]);
});
