import fc from "fast-check";
import { expect, it } from "vitest";
import { range } from "../../engine/arrays.ts";
import { plainLabel } from "../labels/compose.ts";
import { labelSize } from "../labels/measure.ts";
import { textLabel } from "../labels/text-label.ts";
import { userLabel } from "../labels/user-label.ts";
import { chain, cube, PENTAGON } from "../layout/orders.test-support.ts";
import { say } from "../sentence.ts";
import { decorated, ELEMENTS, eggBoxScene, figureOf, hasseScene } from "./figures.test-support.ts";
import { LEGEND_SCALE } from "./legend.ts";
import { inOneLine, wrapping } from "./lines.ts";
import { pathOperators } from "./pdf-paths.ts";
import { illegibility, ROOMS, readWidth } from "./print-size.ts";
import { sheetOf } from "./sheet.ts";
import { writeFigure } from "./writers.ts";

const sentence = say`${plainLabel("R_{2}")}: all up to rank 2 is one class, and the cosets are merged in rank 3`;
const large = decorated(hasseScene(cube(8), plainLabel));
const explained = { ...hasseScene(chain(9), plainLabel), notes: range(14).map(() => sentence) };
const scenes = [hasseScene(PENTAGON, plainLabel), large, explained, eggBoxScene(ELEMENTS, true)];

it("a figure fits its room without growing, and takes an exact width", () => {
  for (const scene of scenes) {
    for (const [width, room] of Object.entries(ROOMS)) {
      const { size } = sheetOf(scene, { width });
      expect(Math.max(size.width / room.width, size.height / room.height, size.scale)).toBeCloseTo(1);
    }
    expect(sheetOf(scene, { width: 15 }).size.width).toBeCloseTo(15);
  }
  expect(["9", "8,5 cm", "slide", "0", "wide"].map(readWidth)).toEqual([
    9,
    8.5,
    "slide",
    undefined,
    undefined,
  ]);
});

it.each([undefined, "column", "page", "slide"])(
  "no line is under 0.3 pt at 12 cm, with the width %s",
  async (width) => {
    const write = (format) => writeFigure(format, figureOf(large), { width });
    const svg = await write("svg");
    const pointsPerPixel = ((12 / 2.54) * 72) / Number(/viewBox="\S+ \S+ (\S+)/.exec(svg)[1]);
    const strokes = [...svg.matchAll(/stroke-width="([\d.]+)/g)];
    const widths = [...(await write("tikz")).matchAll(/line width=([\d.]+)pt/g)];
    expect(Math.min(strokes.length, widths.length)).toBeGreaterThan(0);
    for (const [, pixels] of strokes) expect(pixels * pointsPerPixel).toBeGreaterThan(0.3);
    for (const [, points] of widths) expect(Number(points)).toBeGreaterThan(0.3);
  },
);

it("warns just when there are labels and they are under 7 pt", () => {
  const warning = (scene) => illegibility(scene, sheetOf(scene, {}).size);
  expect(warning(scenes[0])).toBeUndefined();
  expect(warning(large)).toMatch(/12 cm wide the labels are [0-6]/);
  expect(warning(hasseScene(cube(8), () => undefined))).toBeUndefined();
});

it("a legend keeps to 7 pt, however far its graph is reduced", () => {
  for (const scene of [large, explained]) {
    const { content, size } = sheetOf(scene, { width: "column" });
    expect(content.legend.entries.length).toBeGreaterThan(0);
    expect(size.labelPoints * LEGEND_SCALE * content.legend.zoom).toBeGreaterThan(6.9);
  }
});

it("prose is wrapped within its room, and loses nothing", () => {
  const letters = (tex) => tex.replace(/\\text|[{}]/g, "");
  fc.assert(
    fc.property(fc.integer({ min: 100, max: 700 }), (room) => {
      const lines = wrapping(sentence)(room, 0);
      expect(letters(lines.map(({ tex }) => tex).join(""))).toBe(letters(inOneLine(sentence).tex));
      for (const line of lines) expect(labelSize(line).width).toBeLessThanOrEqual(room);
    }),
  );
});

it("a sentence prints its signs as they are, and breaks in a plain name but never in a formula", () => {
  expect(inOneLine(["50% of {ρ}"]).tex).toBe("\\text{50}{\\%}\\text{ of }{\\{}{\\rho}{\\}}\\text{}");
  const formula = userLabel("\\left(\\text{a b c}\\right)");
  const lines = wrapping(say`${textLabel("my name")} is ${formula}`)(1, 0);
  expect(lines.map(({ tex }) => tex.replaceAll("\\text{}", ""))).toEqual([
    "\\text{my }",
    "\\text{name}\\text{ }",
    "\\text{is }",
    formula.tex,
  ]);
});

it("a quadratic curve becomes the same cubic in a PDF, and T reflects its control", () => {
  expect(pathOperators("M0 0Q3 3 6 0T12 0V3H0Z")).toBe(
    "0 0 m 2 2 4 2 6 0 c 8 -2 10 -2 12 0 c 12 3 l 0 3 l h",
  );
});
