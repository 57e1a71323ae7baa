import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import { writeFragment } from "../src/document/link.ts";
import { newWork } from "../src/document/schema.ts";
import { EXAMPLES } from "../src/explorer/examples/examples.ts";
import { test as base } from "./tab.ts";

// The labels of the controls that many tests use. A test names such a control by its key.
const TOOLS = {
  describe: "Describe",
  test: "Test",
  watch: "Watch",
  why: "Why?",
  quotient: "Quotient",
  compare: "Compare",
};
const VIEWS = {
  lattice: "Lattice",
  irreducibles: "Irreducibles",
  orbits: "Orbits",
  principal: "Principal",
  cayley: "Cayley digraph",
};
const CLASS_VIEWS = { eggBox: "Egg-box", classes: "Classes", table: "Table", action: "Action" };
const DRAWERS = { list: "List", properties: "Properties", style: "Style" };
const COMMANDS = {
  examples: "Examples",
  open: "Open",
  save: "Save",
  share: "Share",
  export: "Export",
  undo: "Undo",
  redo: "Redo",
  present: "Present",
  console: "Console",
  help: "Help",
};

/** What a first visit shows. A test that needs a particular semigroup opens it instead. */
export const FIRST_SCREEN = { name: "Multiplication table", status: "5 two-sided congruences" };

/** The partition monoid P₂, which has 13 congruences, with a pair that selects one of 6 classes. */
export const P2_FRAGMENT = writeFragment(
  newWork({
    definition: { kind: "family", name: "PartitionMonoid", parameters: ["2"] },
    pairs: [["c", "cbabc"]],
  }),
);

export const gapFragment = (script: string) => `#gap=${encodeURIComponent(script)}`;

function exampleFragment(title: string) {
  const example = EXAMPLES.find((example) => example.title.startsWith(title));
  if (!example) throw new Error(`No example's title starts with "${title}".`);
  return writeFragment({ ...example.work, caption: { title: example.title, text: example.notice } });
}

/** The app as a user meets it: by roles and names. */
export class App {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get status() {
    // Every wait reads it, and a search by role would examine the whole page each time.
    return this.page.locator('[role="status"]');
  }

  get selected() {
    return this.page.getByTestId("selected");
  }

  get alert() {
    return this.page.getByRole("alert");
  }

  get diagram() {
    return this.page.getByRole("application");
  }

  get elements() {
    return this.page.getByRole("group", { name: "Elements by class" }).getByRole("button");
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name: string) {
    return this.page.getByLabel(name, { exact: true });
  }

  radio(name: string) {
    return this.page.getByRole("radio", { name, exact: true });
  }

  tool(key: keyof typeof TOOLS) {
    return this.radio(TOOLS[key]);
  }

  view(key: keyof typeof VIEWS) {
    return this.radio(VIEWS[key]);
  }

  classView(key: keyof typeof CLASS_VIEWS) {
    return this.radio(CLASS_VIEWS[key]);
  }

  drawer(key: keyof typeof DRAWERS) {
    return this.button(DRAWERS[key]);
  }

  command(key: keyof typeof COMMANDS) {
    return this.button(COMMANDS[key]);
  }

  /** The labels of the diagram's nodes: all of them, or those with this emphasis. */
  nodes(emphasis?: "lit" | "selected") {
    return this.page.locator(emphasis ? `.node-label[data-emphasis="${emphasis}"]` : ".node-label");
  }

  /** The label of a node, by its typeset text, such as "ρ4". */
  node(text: string) {
    return this.page.locator(".node-label > span").filter({ hasText: new RegExp(`^${text}\\W*$`) });
  }

  async centreOf(text: string) {
    await this.settle();
    await this.node(text).hover({ force: true });
    const box = await this.node(text).boundingBox();
    if (!box) throw new Error(`${text} is not on screen`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async clickNode(text: string) {
    const { x, y } = await this.centreOf(text);
    await this.page.mouse.click(x, y);
  }

  async choose(name: string) {
    await this.radio(name).check();
  }

  /** Waits until no job runs and the result is painted. */
  async settle() {
    await this.page.waitForFunction(
      () =>
        document.querySelector('[role="status"][aria-busy="false"]') &&
        !document.querySelector("[data-gliding]") &&
        new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(true)))),
    );
  }

  async shows(status: string | RegExp) {
    await expect(this.status).toHaveText(status);
    await this.settle();
  }

  async open(fragment = "", status: string | RegExp = /congruence/) {
    // A change of fragment alone would not load the page again.
    if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
    await this.page.goto(`./${fragment}`);
    await this.shows(status);
  }

  openGap(script: string, status?: string | RegExp) {
    return this.open(gapFragment(script), status);
  }

  openP2() {
    return this.open(P2_FRAGMENT, "13 two-sided congruences");
  }

  /** Starts on an example, which is quicker than going through the first screen and the gallery. */
  openExample(title: string) {
    return this.open(exampleFragment(title));
  }

  /** Follows a link in the page that is open, which is quicker than loading it again. */
  async follow(fragment: string, status: string | RegExp) {
    await this.page.evaluate(
      (hash) =>
        new Promise((done) => {
          addEventListener("hashchange", () => requestAnimationFrame(done), { once: true });
          location.hash = hash;
        }),
      fragment,
    );
    await this.shows(status);
  }

  /** Follows the link of an example. The gallery costs more, as it sketches all of them. */
  async followExample(title: string) {
    await this.follow(exampleFragment(title), /./);
    await expect(this.page.locator(".captioned")).toContainText(title);
    await this.settle();
  }

  async example(title: string) {
    await this.command("examples").click();
    await this.button(new RegExp(`^${title}`)).click();
    await this.settle();
  }

  async addPair(first: string, second: string) {
    await this.field("First element").fill(first);
    await this.field("Second element").fill(second);
    await this.button("Add pair").click();
  }

  async download(button: string | Locator) {
    const target = typeof button === "string" ? this.button(button) : button;
    const [download] = await Promise.all([this.page.waitForEvent("download"), target.click()]);
    return {
      name: download.suggestedFilename(),
      buffer: await readFile(await download.path()),
      mimeType: "application/octet-stream",
    };
  }

  saved() {
    return this.download(this.command("save"));
  }

  async exported(format: string, figure?: string) {
    await this.settle();
    await this.command("export").click();
    if (figure) await this.field("Figure").selectOption({ label: figure });
    await this.choose(format);
    const file = await this.download("Download");
    await this.button("Close").click();
    return file;
  }

  async openFile(name: string, content: string | Buffer) {
    await this.command("open").click();
    await this.field("File").setInputFiles({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    });
  }

  async link() {
    await this.command("share").click();
    const field = this.page.getByRole("textbox", { name: "Link" });
    await expect(field).toHaveValue(/#d=/);
    const link = await field.inputValue();
    await this.button("Close").click();
    return link;
  }
}

/** As for someone who has asked for every part of the screen in an earlier visit. */
function unfoldEverything() {
  try {
    localStorage.setItem("congruence-explorer:unfolded", "editor diagrams pictures structure");
  } catch {
    // A blank page has no storage, and some tests block it.
  }
}

/** Every test also fails on an uncaught error, a breach of the security policy, or a request to another host. */
export const test = base.extend<{ app: App; isNewcomer: boolean }>({
  isNewcomer: [false, { option: true }],
  app: async ({ page, isNewcomer }, use) => {
    if (!isNewcomer) await page.context().addInitScript(unfoldEverything);
    const faults: string[] = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      "request",
      (request) =>
        /^(?:blob:)?http:\/\/127\.0\.0\.1:|^about:/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
