import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const FOLDERS = ["src", "test"];

/** The test files that replace a module or a global. Each needs a process of its own. */
const mocking = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (path) => `${folder}/${path.replaceAll("\\", "/")}`,
  ),
).filter(
  (path) =>
    path.endsWith(".test.ts") &&
    /\bvi\.(?:mock|doMock|stubGlobal|resetModules)\(/.test(readFileSync(path, "utf8")),
);

export default defineConfig({
  test: {
    setupFiles: ["test/seed.ts"],
    testTimeout: 120_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "mocking", include: mocking } },
      {
        extends: true,
        test: {
          name: "plain",
          include: FOLDERS.map((folder) => `${folder}/**/*.test.ts`),
          exclude: mocking,
          // These files share their processes, so a module is loaded and optimised once.
          isolate: false,
        },
      },
    ],
  },
});
