// A worker's tests share one tab, since the app loads at half the cost where its code has been compiled before.

import { test as base, type Page } from "@playwright/test";

/** Leaves the tab blank, with nothing stored. */
export async function emptyStorage(page: Page) {
  // The app writes as it closes, so it must be gone before its storage is emptied.
  await page.goto("./no-such-page");
  await page.evaluate(async () => {
    localStorage.clear();
    sessionStorage.clear();
    for (const { name } of await indexedDB.databases())
      await new Promise((onsuccess, onerror) =>
        Object.assign(indexedDB.deleteDatabase(name), { onsuccess, onerror }),
      );
  });
  await page.goto("about:blank");
}

/** Undoes whatever a test has done to the tab. */
async function clear(page: Page) {
  const context = page.context();
  for (const other of context.pages()) if (other !== page) await other.close();
  await page.removeAllListeners();
  await page.unrouteAll();
  await context.clearPermissions();
  await page.mouse.move(-1, -1);
  await emptyStorage(page);
}

/** Makes a page or a context note its initial scripts, so that they can be taken away again. */
function noteScripts(target, scripts) {
  const add = Object.getPrototypeOf(target).addInitScript;
  target.addInitScript = async (...operands) => void scripts.push(await add.apply(target, operands));
}

export const test = base.extend<{ needsNewProfile: boolean }, { tab: Page }>({
  /** For a test that must be the browser's very first visit, or that changes the browser itself. */
  needsNewProfile: [false, { option: true }],

  tab: [
    async ({ playwright, launchOptions, headless }, use, { project }) => {
      // Whatever is not given here would be taken from the worker's first test.
      const { baseURL, viewport, reducedMotion, serviceWorkers } = project.use;
      const usual = { baseURL, viewport, reducedMotion, serviceWorkers, hasTouch: false, isMobile: false };
      // Only a profile on disk keeps compiled code. Playwright makes a temporary one for the empty path.
      const profile = await playwright.chromium.launchPersistentContext("", {
        ...launchOptions,
        ...usual,
        headless,
        colorScheme: "light",
      });
      await use(profile.pages()[0]);
      await profile.close();
    },
    { scope: "worker" },
  ],

  browser: [({ tab }, use) => use(tab.context().browser()), { scope: "worker" }],

  context: ({ page }, use) => use(page.context()),

  page: async (
    { tab, browser, needsNewProfile, hasTouch, serviceWorkers, viewport, colorScheme, reducedMotion },
    use,
  ) => {
    // Touch and service workers are fixed when a profile is made.
    if (needsNewProfile || hasTouch || serviceWorkers === "allow") {
      const context = await browser.newContext();
      await use(await context.newPage());
      return context.close();
    }
    const scripts = [];
    for (const target of [tab, tab.context()]) noteScripts(target, scripts);
    await tab.bringToFront();
    await tab.setViewportSize(viewport);
    await tab.emulateMedia({ media: null, colorScheme, reducedMotion });
    await use(tab);
    for (const script of scripts) await script.dispose();
    await clear(tab);
  },
});
