import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";

const { CHROMIUM, APP_ADDRESS } = process.env;

/** Chromium reads one such list, so this one replaces Playwright's. */
const UNWANTED_FEATURES = [
  // For each test these would start processes that nothing uses, which costs more than loading the app.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  // Playwright turns these off, since they disturb its control of a page or call other hosts.
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "TcpPortRandomizationWin",
  "ThirdPartyStoragePartitioning",
];

/** A page lives for only a few seconds here, so optimising its code early and collecting its garbage cost more than they save. */
const SHORT_LIFE = [
  "--invocation-count-for-maglev=4000",
  "--invocation-count-for-turbofan=30000",
  "--min-semi-space-size=32",
  "--initial-old-space-size=256",
];

export default defineConfig({
  testDir: "e2e",
  // Generous, since no test measures time: the benchmark does.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  fullyParallel: true,
  // A test spends some of its time waiting, so two cores have room for three.
  workers: Math.max(3, availableParallelism() >> 1),
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL: APP_ADDRESS,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    actionTimeout: 45_000,
    // Painting each frame of a glide is slow without a graphics card. The tests that are about motion ask for it.
    reducedMotion: "reduce",
    launchOptions: {
      executablePath: CHROMIUM,
      args: [
        "--disable-gpu",
        `--disable-features=${UNWANTED_FEATURES.join()}`,
        `--js-flags=${SHORT_LIFE.join(" ")}`,
      ],
    },
  },
  webServer: {
    command: "node dist/cli/main.js serve --port 0",
    wait: { stdout: /(?<APP_ADDRESS>http:\S+)/ },
  },
});
