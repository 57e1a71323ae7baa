import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { manual } from "./scripts/manual.ts";
import { noticesFor } from "./scripts/notices.mjs";

// KaTeX, Cytoscape and CodeMirror write styles of their own. With no source but this site, a style can fetch nothing.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, since a static host sends no headers. The development server needs more than it allows. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

/** Every browser that runs the app reads WOFF2. */
const onlyWoff2: Plugin = {
  name: "only-woff2",
  enforce: "pre",
  transform: (css, id) =>
    id.endsWith("katex.min.css")
      ? css.replace(/,url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g, "")
      : undefined,
};

/** Every file that goes into the page or a worker. */
const bundled = new Set<string>();

const listBundled: Plugin = {
  name: "list-bundled",
  generateBundle(_options, bundle) {
    for (const output of Object.values(bundle))
      for (const path of output.type === "chunk" ? output.moduleIds : output.originalFileNames)
        bundled.add(path);
  },
};

/** Runs last, since Workbox builds the service worker apart from the rest. Each of its packages leaves a mark there. */
const writeLicences: Plugin = {
  name: "write-licences",
  apply: "build",
  closeBundle: {
    order: "post",
    sequential: true,
    handler(error) {
      if (error) return;
      const { outDir } = this.environment.config.build;
      for (const [, part] of readFileSync(join(outDir, "sw.js"), "utf8").matchAll(/workbox:([a-z-]+):\d/g))
        bundled.add(`node_modules/workbox-${part}/`);
      writeFileSync(join(outDir, "licences.txt"), noticesFor("Congruence Explorer", bundled));
    },
  },
};

/** WebKit runs a worker's entry again when a chunk imports it, and then every call has two replies. */
const entryStandsAlone: Plugin = {
  name: "entry-stands-alone",
  generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter((output) => output.type === "chunk");
    const imported = new Set(chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]));
    if (chunks.some(({ isEntry, fileName }) => isEntry && imported.has(fileName)))
      this.error("A chunk imports the worker's entry.");
  },
};

export default defineConfig({
  base: "./",
  // The target is of browsers that know light-dark(), which would otherwise be rewritten.
  build: {
    outDir: "dist/app",

    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1600,
    cssTarget: ["chrome123", "firefox125", "safari17.5"],
  },
  worker: {
    format: "es",
    plugins: () => [listBundled, entryStandsAlone],
    rolldownOptions: {
      output: {
        // All that the entry needs goes into a chunk of its own, for the lazy chunks to import.
        codeSplitting: {
          groups: [{ name: "service", tags: ["$initial"], test: (id) => !id.endsWith("/workers/entry.ts") }],
        },
      },
    },
  },
  plugins: [
    react(),
    contentSecurityPolicy,
    onlyWoff2,
    manual,
    listBundled,
    writeLicences,
    VitePWA({
      injectRegister: false,
      manifest: {
        name: "Congruence Explorer",
        short_name: "Congruences",
        theme_color: "#3d4fb0",
        background_color: "#fffefb",
        icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
      },
      workbox: {
        globPatterns: ["**/*.{html,js,css,woff2,png}"],
        // It answers only for the app's own files, so other pages in the same folder stay as they are.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        // That would delete the cache of any copy in a folder below this one. Our own old files are removed without it.
        cleanupOutdatedCaches: false,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        maximumFileSizeToCacheInBytes: 4_000_000,
      },
    }),
  ],
});
