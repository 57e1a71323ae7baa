import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "congruence-explorer-"));
const inFolder = (command, operands, input = "") =>
  execFileSync(command, operands, { cwd: folder, input, encoding: "utf8" });

beforeAll(() => {
  // Packed from a copy without scripts: packing the checkout would build it again under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of manifest.files) cpSync(name, join(folder, "source", name), { recursive: true });
  writeFileSync(join(folder, "source", "package.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const [{ filename }] = JSON.parse(inFolder("npm", ["pack", "./source", "--json"]));
  inFolder("npm", ["install", "--offline", "--no-audit", `./${filename}`]);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("the installed command runs a script, draws a lattice and has the app", () => {
  const installed = join(folder, "node_modules", ".bin", "congruence-explorer");
  expect(inFolder(installed, ["run", "-"], "Length(CongruencesOfSemigroup(PartitionMonoid(2)));")).toBe(
    "13\n",
  );
  expect(inFolder(installed, ["draw", "-"], "PartitionMonoid(2);").match(/class="node"/g)).toHaveLength(13);
  expect(existsSync(join(folder, "node_modules/congruence-explorer/dist/app/index.html"))).toBe(true);
});

test("the manual's example has its types, and prints what its comments say", () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync("docs/api.md", "utf8"));
  writeFileSync(
    join(folder, "example.ts"),
    `${example}\n// @ts-expect-error\nexport const wrong = () => S.lattice("up");\n`,
  );
  inFolder(resolve("node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "example.ts"]);
  expect(inFolder(process.execPath, ["example.js"]).trim().split("\n")).toEqual(
    [...example.matchAll(/\/\/ (.*)/g)].map(([, printed]) => printed),
  );
});

test("every link between the pages of the manual leads somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([\w./-]+\.[a-z]+|LICENSE)(?:#[\w-]+)?\)/g)].map(
      ([, path]) => join(dirname(page), path),
    ),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});

test("the app and the command carry the licence of what they bundle, in workers too", () => {
  const noticed = (file) =>
    readFileSync(join(folder, "node_modules/congruence-explorer/dist", file), "utf8")
      .split(/^## (?=\S+ - \d)/m)
      .slice(1);
  const shared = ["@mathjax/src", "@mathjax/mathjax-tex-font", "fflate", "papaparse"];
  for (const [file, names] of [
    ["licences.txt", shared],
    ["app/licences.txt", [...shared, "workbox-precaching", "react", "@fontsource-variable/source-serif-4"]],
  ]) {
    expect(noticed(file).map((notice) => notice.split(" ")[0])).toEqual(expect.arrayContaining(names));
    expect(
      noticed(file).filter((notice) => !/permission|redistribution|public domain/i.test(notice)),
    ).toEqual([]);
  }
});

test("every font that the app ships is named under the Open Font License", () => {
  const notices = readFileSync("dist/app/licences.txt", "utf8")
    .split(/^##+ /m)
    .filter((notice) => notice.includes("SIL OPEN FONT LICENSE Version 1.1"));
  const families = readdirSync("dist/app/assets")
    .filter((name) => /\.(woff2?|[ot]tf)$/.test(name))
    .map((name) => /^(KaTeX_\w+|[a-z]+-[a-z]+)/.exec(name)[0]);
  expect(families).toContain("KaTeX_Main");
  expect(families.filter((family) => !notices.some((notice) => notice.includes(family)))).toEqual([]);
});

test("the citation credits the GAP packages whose functions the console has", () => {
  expect(readFileSync("CITATION.cff", "utf8")).toMatch(/title: Semigroups.*title: Smallsemi.*Distler/s);
});

test("the tools run on every Node that the package admits", () => {
  const rangeOf = (path) => JSON.parse(readFileSync(join(path, "package.json"), "utf8")).engines.node;
  const numbers = (range) => range.match(/\d+/g).map(Number);
  const admits = (range, [major, minor]) =>
    range.split("||").some((part) => {
      const [least, leastMinor = 0] = numbers(part);
      return major === least ? minor >= leastMinor : major > least && part.includes(">=");
    });
  const versions = Array.from({ length: 12 * 25 }, (_, k) => [18 + Math.floor(k / 25), k % 25]);
  const admitted = versions.filter((version) => admits(rangeOf("."), version));
  expect(admitted).toContainEqual([20, 19]);
  for (const tool of ["vite", "vitest", "vite-plugin-pwa", "@vitejs/plugin-react"])
    expect(admitted.filter((version) => !admits(rangeOf(`node_modules/${tool}`), version))).toEqual([]);
});
