// These run the programs that people will give the files to.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, it } from "vitest";
import { range } from "../../engine/arrays.ts";
import { plainLabel } from "../labels/compose.ts";
import { anyLatex, anyName } from "../labels/labels.test-support.ts";
import { SYMBOL_OF_COMMAND } from "../labels/symbols.ts";
import { textLabel } from "../labels/text-label.ts";
import { userLabel } from "../labels/user-label.ts";
import { chain, cube, PENTAGON } from "../layout/orders.test-support.ts";
import { wordGraphScene } from "../layout/word-graph.ts";
import {
  AWKWARD_NAMES,
  awkwardLabel,
  cayleyScene,
  decorated,
  ELEMENTS,
  eggBoxScene,
  figureOf,
  hasseScene,
  namedElements,
  tableScene,
} from "./figures.test-support.ts";
import { FORMATS } from "./formats.ts";
import { mathOf } from "./tikz-syntax.ts";
import { writeFigure } from "./writers.ts";

const folder = mkdtempSync(join(tmpdir(), "figures-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A test that needs one or more `tools`, or a printed line to say that it is skipped. */
function withTool(tools, check, run) {
  const missing = [tools].flat().find((tool) => spawnSync(tool, [tool === "dot" ? "-V" : "--version"]).error);
  if (missing) process.stderr.write(`Skipped, as ${missing} is not installed: ${check}.\n`);
  it.skipIf(missing)(check, run);
}

/** Far past TeX's largest dimension. */
const vast = (scene) => ({
  ...scene,
  nodes: scene.nodes.map((node) => ({ ...node, x: 2000 * node.x, y: 2000 * node.y })),
});

const scenes = [
  { ...decorated(hasseScene(cube(5), awkwardLabel)), title: AWKWARD_NAMES.join() },
  decorated(hasseScene(PENTAGON, () => undefined)),
  hasseScene(chain(1), () => textLabel("W".repeat(20_000))),
  vast(hasseScene(PENTAGON, awkwardLabel)),
  cayleyScene([1, 2, 7], awkwardLabel),
  wordGraphScene("A word graph", range(3).map(awkwardLabel), [2, 3].map(awkwardLabel), [
    [1, 1],
    [0, 2],
    [2, 0],
  ]),
  eggBoxScene([...ELEMENTS, ...namedElements(AWKWARD_NAMES)], true),
  tableScene(namedElements(AWKWARD_NAMES.slice(0, 5))),
  vast(hasseScene(PENTAGON, plainLabel)),
  vast(cayleyScene([1, 2, 7], plainLabel)),
];

function writeAll(format, monochrome) {
  const accepted = scenes.filter(({ kind }) => kind === "graph" || !FORMATS[format].isForGraphsOnly);
  return Promise.all(
    accepted.map((scene) => writeFigure(format, figureOf(scene), { monochrome, standalone: false })),
  );
}

function expectToCompile(source, pages) {
  writeFileSync(join(folder, "figure.tex"), source);
  spawnSync("pdflatex", ["-interaction=batchmode", "-no-shell-escape", "figure.tex"], { cwd: folder });
  const log = readFileSync(join(folder, "figure.log"), "latin1");
  expect(log.match(/^(?:!|Missing character).*\n.*\n.*\n.*/gm)).toBeNull();
  expect(log).toContain(`Output written on figure.pdf (${pages} page`);
}

const article = (body) =>
  `\\documentclass{article}\\usepackage{amsmath,amssymb,tikz}\\begin{document}\n${body}\n\\end{document}`;

withTool("pdflatex", "TikZ snippets compile", async () => {
  const snippets = [...(await writeAll("tikz", false)), (await writeAll("tikz", true))[4]];
  // A picture that is taller than the page would otherwise be set after a blank one.
  const pages = snippets.map((snippet) => `\\setbox0=\\vbox{\n${snippet}}\\shipout\\box0`);
  expectToCompile(article(pages.join("\n")), snippets.length);
});

withTool("pdflatex", "a whole TikZ document compiles to one page", async () => {
  expectToCompile(await writeFigure("tikz", figureOf(scenes[3]), { monochrome: false, standalone: true }), 1);
});

withTool("pdflatex", "a link as long as that of a large table compiles", async () => {
  const figure = { ...figureOf(scenes[1]), link: `index.html#d=2.${"x".repeat(300_000)}` };
  expectToCompile(await writeFigure("tikz", figure, { monochrome: false, standalone: true }), 1);
});

withTool("pdflatex", "every symbol, and random names and LaTeX, compile", () => {
  const labels = [
    ...[...SYMBOL_OF_COMMAND.keys()].map(userLabel),
    ...fc.sample(anyName, 1000).map(textLabel),
    ...fc.sample(anyLatex, 2000).map(userLabel),
  ];
  expectToCompile(article(`${labels.map((label) => `\\setbox0=\\hbox${mathOf(label)}`).join("\n")}Done.`), 1);
});

const LATIN = [..."ŁłœŒąĘıİ§«»„ßøőçđþðŋșệǘĵ€¿"];
const labelled = (labels) => figureOf(hasseScene(chain(labels.length), (node) => labels[node]));

withTool("pdflatex", "Latin letters and signs compile as themselves", async () => {
  const source = await writeFigure("tikz", labelled(LATIN.map(textLabel)), { standalone: true });
  expect(source).not.toContain("[U+");
  expectToCompile(source, 1);
});

withTool("pdffonts", "a PDF needs no font, and has an outline for each Latin letter", async () => {
  expect(await writeFigure("svg", labelled(LATIN.map(textLabel)), {})).not.toMatch(/<text|U\+/);
  const letters = range(0x500).map((code) => String.fromCodePoint(code));
  const labels = [
    ...range(letters.length / 64).map((row) => textLabel(letters.slice(64 * row, 64 * row + 64).join(""))),
    ...[...SYMBOL_OF_COMMAND.keys(), ...fc.sample(anyLatex, 60)].map(userLabel),
  ];
  const input = await writeFigure("pdf", labelled(labels), {});
  expect(execFileSync("pdffonts", ["-"], { input, encoding: "utf8" }).trim().split("\n").slice(2)).toEqual(
    [],
  );
});

withTool("rsvg-convert", "SVG renders", async () => {
  for (const input of await writeAll("svg", false)) {
    const png = execFileSync("rsvg-convert", ["--width=300", "--height=300"], { input });
    expect(png.subarray(1, 4).toString()).toBe("PNG");
  }
});

/** The share of the pixels in which two greymaps of one size differ plainly. */
function difference(first, second) {
  const [a, b] = [first, second].map((greymap) =>
    greymap.subarray(-Math.min(first.length, second.length) + 20),
  );
  return (
    a.filter((grey, index) => Math.abs(grey - b[index]) > 128).length / a.filter((grey) => grey < 128).length
  );
}

withTool(["pdftoppm", "rsvg-convert"], "the PDF has the ink of the SVG, and no fault", async () => {
  const raster = (input) => {
    const flags = ["-gray", "-scale-to-x", "600", "-scale-to-y", "600", "-"];
    const { stdout, stderr } = spawnSync("pdftoppm", flags, { input });
    expect(String(stderr)).toBe("");
    return stdout;
  };
  const ruled = { tex: "\\rule{1em}{0.8em}\\overline{ab}", text: "", size: { width: 36, height: 18 } };
  for (const scene of [
    decorated(hasseScene(PENTAGON, () => ruled)),
    cayleyScene([1, 2, 7], plainLabel),
    eggBoxScene(ELEMENTS, true),
  ]) {
    const write = (format) => writeFigure(format, figureOf(scene), { monochrome: true, width: "page" });
    const converted = execFileSync("rsvg-convert", ["--format=pdf"], { input: await write("svg") });
    expect(difference(raster(converted), raster(await write("pdf")))).toBeLessThan(0.05);
  }
  for (const pdf of await writeAll("pdf", false)) raster(pdf);
});

withTool("dot", "DOT is drawn, with its labels as they were typed", async () => {
  const drawn = (await writeAll("dot", false)).map((input) =>
    execFileSync("dot", ["-Tjson"], { input, encoding: "utf8" }),
  );
  const texts = JSON.parse(drawn[0]).objects.map(
    (node) => node._ldraw_?.find(({ op }) => op === "T").text.split(" ")[0],
  );
  expect(texts.slice(0, 13)).toEqual(AWKWARD_NAMES.slice(0, 13));
});
