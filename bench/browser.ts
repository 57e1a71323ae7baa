import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Locator, type Page } from "@playwright/test";
import { writeFragment } from "../src/document/link.ts";
import { newWork } from "../src/document/schema.ts";
import { EXAMPLES } from "../src/explorer/examples/examples.ts";
import { duration, rounded, type Tables, verdict } from "./markdown.ts";
import { framesPerSecond, timeOfAction, timesOfLink, watchTasks } from "./page-probes.ts";

export const BROWSER_TITLE = "In the browser";

const VIEWPORT = { width: 1440, height: 900 };
/** Milliseconds between actions, so that each starts from a page at rest. */
const PAUSE = 400;
const PATIENCE = 60_000;
const FIRST_STATUS = "5 two-sided";

/** Work during which the main thread is watched: a script, and the status that it ends with. */
const JOBS = [
  ["FullTransformationMonoid(5);", "14 two-sided congruences"],
  ["FullTransformationMonoid(6);", "17 two-sided congruences"],
  ["RightSemigroupCongruence(CatalanMonoid(5), []);", "5,295,135 right congruences"],
] as const;

const WALKS = [
  ["P₄", "SemigroupCongruence(PartitionMonoid(4), []);", "20 two-sided"],
  ["T₃ on the right, in a focus", "RightSemigroupCongruence(FullTransformationMonoid(3), []);", "287 right"],
] as const;

const aboutATenth = (seconds: number) => verdict("about 100 ms", seconds <= 0.125);

const median = (values: readonly number[]) => values.toSorted((x, y) => x - y)[values.length >> 1];

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

const shows = (page: Page, text: string) =>
  page.locator('[role="status"][aria-busy="false"]', { hasText: text }).waitFor();

const linkTo = (script: string) => `#gap=${encodeURIComponent(script)}`;

const follow = (page: Page, script: string) =>
  page.evaluate((fragment) => location.assign(fragment), linkTo(script));

async function firstScreen(page: Page, address: string, tables: Tables): Promise<void> {
  const scripts = new Set<string>();
  page.on("request", (request) => request.url().endsWith(".js") && scripts.add(request.url()));
  await page.goto(address);
  await shows(page, FIRST_STATUS);
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  tables.row(
    "JavaScript of the first screen, workers included, gzipped",
    `${Math.round(bytes / 1000)} kB`,
    verdict("600 kB", bytes <= 600_000),
  );
}

/** The edit gives a semigroup that no worker has seen: the dual, or for an infinite one the quotient by its pairs. */
async function examples(page: Page, tables: Tables): Promise<void> {
  const [openings, edits]: [number, string][][] = [[], []];
  for (const { title } of [...EXAMPLES.slice(1), EXAMPLES[0]]) {
    await button(page, "Examples").click();
    await page
      .locator("svg.thumbnail")
      .nth(EXAMPLES.length - 1)
      .waitFor();
    await page.waitForTimeout(PAUSE);
    openings.push([
      await page.getByRole("dialog").getByText(title, { exact: true }).last().evaluate(timeOfAction),
      title,
    ]);
    await page.waitForTimeout(PAUSE);
    const kind = (await page.getByLabel("Greatest number of classes").count()) > 0 ? "quotient" : "dual";
    const construction = page.locator(`option[value="${kind}"]`).first();
    // Some examples, such as the algebras, offer no dual.
    if ((await construction.count()) === 0) continue;
    edits.push([await construction.evaluate(timeOfAction), title]);
    await button(page, "Remove the construction").first().waitFor();
    if (await page.getByText(/as it was before your edit/).count())
      throw new Error(`The edit of "${title}" was refused.`);
  }
  const [slowest, name] = edits.toSorted(([x], [y]) => y - x)[0];
  const [opening, edit] = [openings, edits].map((times) => median(times.map(([time]) => time)));
  tables.row(
    `An edit until all three panels are drawn: median of ${edits.length} examples`,
    duration(edit),
    verdict("100 ms", edit <= 0.1),
  );
  tables.row(`The slowest of those, "${name}"`, duration(slowest), verdict("200 ms", slowest <= 0.2));
  tables.row("Opening an example from the gallery: median", duration(opening), "");
}

async function longTasks(page: Page, tables: Tables): Promise<void> {
  for (const [script, status] of JOBS) {
    const tasks = await page.evaluateHandle(watchTasks);
    await follow(page, script);
    await shows(page, status);
    const longest = Math.max(0, ...(await tasks.jsonValue()));
    tables.row(
      `Longest main-thread task until "${status}"`,
      longest > 0 ? duration(longest) : "under 50 ms",
      verdict("100 ms", longest <= 0.1),
    );
  }
  await follow(page, "RightSemigroupCongruence(CatalanMonoid(6), []);");
  await page
    .getByRole("status")
    .filter({ hasText: /[1-9]\S* right congruences so far/ })
    .waitFor();
  const time = await button(page, "Stop").evaluate(timeOfAction);
  tables.row("From Stop until a count has ended", duration(time), verdict("200 ms", time <= 0.2));
}

/** The times of `count` presses of a key, each of which must change what `changing` says. */
async function presses(page: Page, target: Locator, key: string, count: number, changing: Locator) {
  const times = [];
  for (let press = 0; press < count; press++) {
    await page.waitForTimeout(PAUSE);
    const before = await changing.textContent();
    times.push(await target.evaluate(timeOfAction, key));
    if ((await changing.textContent()) === before) throw new Error(`${key} left "${before}" as it was.`);
  }
  return times;
}

async function steps(page: Page, tables: Tables): Promise<void> {
  const row = (name: string, times: number[]) =>
    tables.row(name, duration(median(times)), aboutATenth(median(times)));
  for (const [name, script, status] of WALKS) {
    await follow(page, script);
    await shows(page, status);
    const times = await presses(
      page,
      page.getByRole("application"),
      "ArrowUp",
      5,
      page.getByTestId("selected"),
    );
    row(`A step up a cover of ${name}: median of 5`, times);
  }
  const times = [];
  const position = page.getByRole("navigation", { name: "Lesson" }).getByRole("button", { name: / of / });
  for (const lesson of [1, 2, 3]) {
    await page.evaluate((fragment) => location.assign(fragment), `#lesson=${lesson}`);
    await position.filter({ hasText: /^\s*1 of/ }).waitFor();
    const count = Number(/of (\d+)/.exec((await position.textContent()) ?? "")?.[1]);
    times.push(...(await presses(page, page.locator("body"), "PageDown", count - 1, position)));
  }
  row(`A step to a built-in lesson's next picture: median of ${times.length}`, times);
}

async function estimates(page: Page, tables: Tables): Promise<void> {
  const start = performance.now();
  await follow(page, "ZeroSemigroup(100);");
  await page
    .getByRole("status")
    .filter({ hasText: /of an estimated|116 digits/ })
    .waitFor();
  const time = (performance.now() - start) / 1000;
  tables.row(
    "The count, or an estimate, for the null semigroup of order 100",
    duration(time),
    verdict("about 2 s", time <= 2.5),
  );
}

async function largeDiagram(page: Page, tables: Tables): Promise<void> {
  await follow(
    page,
    "SemigroupByMultiplicationTable(List([1 .. 10], x -> List([1 .. 10], y -> Minimum(x, y))));",
  );
  await shows(page, "512 two-sided");
  // The new element is a zero, so the chain gains a link and its lattice doubles.
  const time = await button(page, "More elements").evaluate(timeOfAction);
  await shows(page, "1,024 two-sided");
  tables.row(
    "1,024 congruences and 5,120 covers: found, laid out and drawn",
    duration(time),
    verdict("1 s", time <= 1),
  );
  const rate = await page.getByRole("application").evaluate(framesPerSecond);
  tables.row("Frames a second while zooming that diagram", rounded(rate), verdict("30", rate >= 30));
}

/** The numbers of congruences of Tₙ, from n = 2. */
const SERIES = [4, 7, 11, 14, 17];

/** Each try is in a page of its own, so that no worker remembers a member. */
async function series(browser: Browser, address: string, tables: Tables): Promise<void> {
  async function timesOf(links: readonly (readonly string[])[]) {
    const page = await newPage(browser);
    await page.goto(address);
    await shows(page, FIRST_STATUS);
    const times = [];
    for (const link of links) {
      await page.waitForTimeout(PAUSE);
      times.push(await page.evaluate(timesOfLink, link));
    }
    await page.close();
    return times;
  }
  const last = SERIES.length + 1;
  const members = await timesOf(
    SERIES.map((count, place) => [linkTo(`FullTransformationMonoid(${place + 2});`), `${count} two-sided`]),
  );
  const alone = members.reduce((sum, { whole }) => sum + whole, 0);
  const work = newWork({
    definition: { kind: "family", name: "FullTransformationMonoid", parameters: ["2"] },
    series: { template: { kind: "script", text: "FullTransformationMonoid(n);" }, from: 2, to: last },
  });
  const [{ first, whole }] = await timesOf([[writeFragment(work), `for n = 2 to ${last}`]]);
  tables.row(
    `The series of Tₙ for n = 2 to ${last}`,
    duration(whole),
    verdict(`${duration(alone)}, as its members take in turn`, whole <= alone),
  );
  tables.row("The first member of that series", duration(first), verdict("before the last", first < whole));
}

/** In a page of its own, since it takes some gigabytes. */
async function largestLattice(browser: Browser, address: string, tables: Tables): Promise<void> {
  const page = await newPage(browser);
  page.setDefaultTimeout(10 * PATIENCE);
  const start = performance.now();
  await page.goto(address + linkTo("PartitionMonoid(6);"));
  await shows(page, "26 two-sided");
  tables.row("The lattice of P₆: found and drawn", duration((performance.now() - start) / 1000), "");
  await page.close();
}

async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: "block" });
  page.setDefaultTimeout(PATIENCE);
  return page;
}

async function addressOf(server: ChildProcess): Promise<string> {
  const [line] = server.stdout ? await once(server.stdout, "data") : [];
  return /http\S+/.exec(String(line))?.[0] ?? "";
}

/** On the production build, in the Chromium that `CHROMIUM` names. */
export async function measureBrowser(tables: Tables): Promise<void> {
  const server = spawn(process.execPath, ["dist/cli/main.js", "serve", "--port", "0"]);
  let browser: Browser | undefined;
  try {
    const address = await addressOf(server);
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
    const page = await newPage(browser);
    tables.begin(BROWSER_TITLE, [
      `Headless Chromium ${browser.version().split(".")[0]}`,
      "Measured",
      "Target",
    ]);
    await firstScreen(page, address, tables);
    await button(page, "Edit this semigroup").click();
    for (const measure of [examples, longTasks, largeDiagram, estimates, steps]) await measure(page, tables);
    await page.close();
    for (const measure of [series, largestLattice]) await measure(browser, address, tables);
  } finally {
    await browser?.close();
    server.kill();
  }
}
