import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { App, expect, FIRST_SCREEN, P2_FRAGMENT, test } from "./app.ts";

const FOLDER = "/courses/algebra/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

test.use({ serviceWorkers: "allow" });

/** A plain static host, with the app under a sub-path and a copy in next/ below it. `change` may rewrite or withhold a file. */
async function host(change = (_name, body) => body) {
  const server = createServer(async ({ url }, response) => {
    const name = url.startsWith(FOLDER)
      ? url
          .slice(FOLDER.length)
          .replace(/^next\//, "")
          .split("?")[0] || "index.html"
      : "missing";
    const body = change(name, await readFile(`dist/app/${name}`).catch(() => undefined));
    response
      .writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}${FOLDER}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function visit(app, address, status = FIRST_SCREEN.status) {
  await app.page.goto(address);
  await app.shows(status);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

test("under a sub-path, and then with the host gone, everything works", async ({ app, context }) => {
  const { address, close } = await host();
  await visit(app, address);
  expect(await app.link()).toContain(`${address}#d=`);
  close();
  const later = new App(await context.newPage());
  await later.page.goto(`${address}#gap=${encodeURIComponent("S := FullTransformationMonoid(3);")}`);
  await later.shows("7 two-sided congruences");
  expect(String((await later.exported("SVG")).buffer).match(/class="node"/g)).toHaveLength(7);
});

test("another page in the app's folder is left alone", async ({ app, page }) => {
  const { address, close } = await host((name, body) =>
    name.endsWith("notes.html") ? "<h1>Notes</h1>" : body,
  );
  await visit(app, address);
  for (const name of ["notes.html", "week1/notes.html"]) {
    await page.goto(address + name);
    await expect(page.getByRole("heading")).toHaveText("Notes");
  }
  close();
  await page.goto(`${address}?from=course`);
  await app.shows(FIRST_SCREEN.status);
});

test("one copy leaves the offline files of a copy below it alone", async ({ app, page }) => {
  const { address, close } = await host();
  await visit(app, `${address}next/`);
  await visit(app, address);
  close();
  await page.goto(`${address}next/`);
  await app.shows(FIRST_SCREEN.status);
});

test("a newer link offers the update, which keeps the link and the work", async ({ app, page, context }) => {
  let isNew = false;
  const renewed = {
    "sw.js": (text) => text.replace(/(url:"index.html",revision:")/, "$1new"),
    "index.html": (text) => text.replace("<html", '<html data-version="new"'),
  };
  const { address, close } = await host((name, body) => (isNew && renewed[name]?.(String(body))) || body);
  await visit(app, address + P2_FRAGMENT, "13 two-sided congruences");
  await app.field("Degree").fill("3");
  await app.shows("16 two-sided congruences");
  // A Chromium that has just started stalls its first check for updates if a second tab has opened before it.
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const other = new App(await context.newPage());
  await visit(other, address, /congruences/);
  await page.bringToFront();
  const link = `${address}#d=99.abcdefghijkl.m`;
  await page.goto(link);
  await app.button("Update and open it").click();
  await expect(app.alert).toContainText("No newer version");
  await app.settle();
  isNew = true;
  await page.reload();
  await app.shows("16 two-sided congruences");
  await app.button("Update and open it").click();
  await expect(page.locator("html")).toHaveAttribute("data-version", "new");
  expect(page.url()).toBe(link);
  await app.shows("16 two-sided congruences");
  await other.button("Update").click();
  await expect(other.page.locator("html")).toHaveAttribute("data-version", "new");
  close();
});

for (const part of ["entry", "service", "open"]) {
  test(`a worker without its "${part}" chunk is not blamed on memory`, async ({ app, page }) => {
    let isMissing = true;
    const { address, close } = await host((name, body) =>
      name === "sw.js" || (isMissing && name.startsWith(`assets/${part}-`)) ? undefined : body,
    );
    await page.goto(address);
    await app.openFile("table.txt", "1 1\n1 1");
    await expect(app.alert.filter({ hasText: "table.txt" })).toContainText("could not be loaded");
    isMissing = false;
    await app.openFile("table.txt", "1 1\n1 1");
    await app.shows("2 two-sided congruences");
    close();
  });
}

test("a new version waits, and an open tab keeps the files that it needs", async ({ app, page }) => {
  let isNew = false;
  const newWorker = (body) => String(body).replace(/\{url:"assets\/[^}]*\},/g, "");
  const { address, close } = await host((name, body) =>
    !isNew ? body : name === "sw.js" ? newWorker(body) : name.startsWith("assets/") ? undefined : body,
  );
  await visit(app, address);
  isNew = true;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe("installed");
  await expect(app.button("Update")).toBeVisible();
  expect(String((await app.exported("TikZ")).buffer)).toContain("tikzpicture");
  close();
});

test("the policy allows no inline script, and LaTeX makes no link or request", async ({ app, page }) => {
  await app.open();
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    "content",
    /^default-src 'none'; script-src 'self';/,
  );
  await app.button("Name this congruence").click();
  for (const latex of ["\\href{./x}{y}", "\\includegraphics{./x.png}", "<img src=x onerror=alert(1)>"]) {
    await app.field("Name, in LaTeX").fill(latex);
    await expect(app.selected.getByRole("img")).toHaveAccessibleName(latex);
    await expect(page.locator("main :is(a, img)")).toHaveCount(0);
  }
});
