// A congruence's anatomy, small enough for a node: a bar for each J-class. It is made of TeX's rules, so that the
// screen and every export set it as they do any label.

import { range } from "../../engine/arrays.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { anatomyOf, type Fate } from "../../engine/structure/anatomy.ts";
import { type JClass, jNames, jStructure } from "../../engine/structure/j-classes.ts";
import type { Label, Size } from "../scene.ts";
import { type Sentence, say } from "../sentence.ts";
import { FONT_SIZE } from "./measure.ts";

/** With more J-classes the bars could not be told apart. */
const MAX_BARS = 48;
const [BAR_HEIGHT, GAP, SINGLE_WIDTH, SHARED_WIDTH] = [6, 2.5, 26, 12];

/** Left, bottom, width and height, as fractions of the bar. */
type Rectangle = readonly [number, number, number, number];

const LINE: Rectangle = [0, 0.44, 1, 0.12];

const BARS = {
  "one class": { text: "■", rectangles: [[0, 0, 1, 1]] },
  falls: {
    text: "▼",
    rectangles: [
      [0, 0.66, 1, 0.34],
      [0.18, 0.33, 0.64, 0.34],
      [0.38, 0, 0.24, 0.34],
    ],
  },
  rows: { text: "▥", rectangles: [0, 0.28, 0.56, 0.84].map((x): Rectangle => [x, 0, 0.16, 1]) },
  columns: {
    text: "▤",
    rectangles: [
      [0, 0, 1, 0.32],
      [0, 0.68, 1, 0.32],
    ],
  },
  cosets: { text: "▪", rectangles: [LINE] },
  alone: { text: "─", rectangles: [LINE] },
} satisfies Record<string, { text: string; rectangles: readonly Rectangle[] }>;

function barOf(fate: Fate, { members, rowCount, columnCount }: JClass): keyof typeof BARS {
  if (fate.classCount === 1 && (members.length > 1 || fate.fallen > 0 || fate.receives)) return "one class";
  if (fate.fallen > 0) return "falls";
  if (fate.rowBlocks.classCount < rowCount) return "rows";
  if (fate.columnBlocks.classCount < columnCount) return "columns";
  return fate.classCount < members.length ? "cosets" : "alone";
}

const ems = (pixels: number) => `${Number((pixels / FONT_SIZE).toFixed(3))}em`;

function ruled(rectangles: readonly Rectangle[], { width, height }: Size): string {
  // The picture is centred a quarter of an em above the baseline, as a formula is.
  const rules = rectangles.map(
    ([x, y, across, up]) =>
      `\\kern${ems(x)}\\rule[${ems(y - height / 2 + FONT_SIZE / 4)}]{${ems(across)}}{${ems(up)}}\\kern${ems(-x - across)}`,
  );
  return `${rules.join("")}\\kern${ems(width)}`;
}

export function miniature(congruence: ListedCongruence): Label | undefined {
  const { classes, heights } = jStructure(congruence.semigroup);
  if (classes.length > MAX_BARS) return undefined;
  const { numbers } = jNames(congruence.semigroup);
  const fates = anatomyOf(congruence);
  const levels = range(Math.max(...heights) + 1).map((height) =>
    classes
      .filter(({ index }) => heights[index] === height)
      .sort((x, y) => numbers[x.index] - numbers[y.index]),
  );
  const widest = Math.max(...levels.map(({ length }) => length));
  const width = widest === 1 ? SINGLE_WIDTH : SHARED_WIDTH;
  const size = { width: widest * (width + GAP) - GAP, height: levels.length * (BAR_HEIGHT + GAP) - GAP };
  const rectangles = levels.flatMap((level, height) =>
    level.flatMap((jClass, place) => {
      const [fate, left] = [fates[jClass.index], (place + (widest - level.length) / 2) * (width + GAP)];
      const bar = barOf(fate, jClass);
      // The block on the line grows with the subgroup, and stops short of looking like one class.
      const share = (0.7 * Math.log(jClass.members.length / fate.classCount)) / Math.log(jClass.cellSize);
      const parts: readonly Rectangle[] =
        bar === "cosets" ? [LINE, [0.5 - share / 2, 0.1, share, 0.8]] : BARS[bar].rectangles;
      return parts.map(
        ([x, y, across, up]): Rectangle => [
          left + x * width,
          height * (BAR_HEIGHT + GAP) + y * BAR_HEIGHT,
          across * width,
          up * BAR_HEIGHT,
        ],
      );
    }),
  );
  const text = levels.map((level) =>
    level.map((jClass) => BARS[barOf(fates[jClass.index], jClass)].text).join(""),
  );
  return { tex: ruled(rectangles, size), text: text.join(" "), size };
}

export const MINIATURE_NOTES: readonly Sentence[] = [
  say`Each node has a bar for each J-class, with the lowest at the bottom. A solid bar lies in one class.`,
  say`A wedge is related to a lower J-class. A plain line has each element in its own class.`,
  say`Upright strips mean that rows are merged, level strips columns, and a block on a line cosets.`,
];
