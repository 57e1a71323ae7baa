// A handout's figures: how small each may be set, and what stands in for one that is too large for the paper.

import { LEGEND_SCALE } from "../../../diagram/export/legend.ts";
import { TAG_SCALE } from "../../../diagram/export/plate.ts";
import { ROOMS } from "../../../diagram/export/print-size.ts";
import { type PrintSheet, sheetOf } from "../../../diagram/export/sheet.ts";
import { writeFigure } from "../../../diagram/export/writers.ts";
import { EDGE_LABEL_SCALE, zoomToFit } from "../../../diagram/geometry.ts";
import type { EggBoxScene, Scene, Size } from "../../../diagram/scene.ts";
import { range } from "../../../engine/arrays.ts";
import { attempt } from "../../../engine/errors.ts";
import { heightsIn } from "../../../engine/lattices/poset.ts";
import { type Handout, type HandoutStep, paragraphOf } from "./handout.ts";

export type Paper = "page" | "slide";

/** In centimetres, the most that a figure may take. */
export const FIGURE_ROOMS: Record<Paper, Size> = {
  page: { width: 16, height: 20 },
  slide: { width: 14.8, height: ROOMS.slide.height },
};

/** TeX's point is a little less than that of a PDF, in which no text is to be under 7. */
export const MIN_POINTS = 7.05;
const LABEL_POINTS = 10;
/** Any smaller, and a subscript of the least size would be as large as its letter. */
const MIN_LABEL_SCALE = 0.79;

/** Its size is in centimetres at scale 1, where its labels are 10 pt. */
export interface Measured extends Size {
  /** The scale at which its file draws it. */
  readonly written: number;
  /** The least scale at which it can be read. */
  readonly least: number;
  /** The size of its smallest formula at scale 1. */
  readonly formulaPoints: number;
}

export interface WrittenFigure extends Measured {
  readonly title: string;
  /** The text of its file. */
  readonly text: string;
  /** Whether it is one of the parts into which a figure was cut. */
  readonly isPart: boolean;
}

/** The sizes of a figure's formulas, and of the marks of its classes, as shares of a label's. */
function textScales({ content }: PrintSheet): { formula: number; tag: number } {
  if (!("scene" in content))
    return { formula: 1, tag: content.parts.some(({ kind }) => kind === "tag") ? TAG_SCALE : 1 };
  const { scene, legend } = content;
  const ofLegend = legend.entries.length > 0 ? legend.zoom * LEGEND_SCALE : 1;
  const ofEdges = scene.edges.some(({ label }) => label) ? EDGE_LABEL_SCALE : 1;
  return { formula: Math.min(1, ofLegend, ofEdges), tag: 1 };
}

function measure(scene: Scene, paper: Paper): Measured {
  const sheet = sheetOf(scene, { monochrome: false, width: paper });
  const [{ width, height, scale }, { formula, tag }] = [sheet.size, textScales(sheet)];
  return {
    width: width / scale,
    height: height / scale,
    written: scale,
    least: Math.max(MIN_LABEL_SCALE, MIN_POINTS / (LABEL_POINTS * Math.min(formula, tag))),
    formulaPoints: LABEL_POINTS * formula,
  };
}

/** An egg-box in as few parts as can be read, from the top down. */
function inParts(scene: EggBoxScene, isLegible: (part: Scene) => boolean): Scene[] {
  const depths = heightsIn({
    size: scene.boxes.length,
    covers: scene.covers.map(([lower, upper]) => [upper, lower]),
  });
  const partWith = (boxes: readonly number[]): Scene => ({
    ...scene,
    boxes: boxes.map((box) => scene.boxes[box]),
    covers: scene.covers
      .map(([lower, upper]) => [boxes.indexOf(lower), boxes.indexOf(upper)] as const)
      .filter((cover) => !cover.includes(-1)),
  });
  const runs: number[][] = [];
  for (const box of range(scene.boxes.length).sort((x, y) => depths[x] - depths[y])) {
    const last = runs.at(-1);
    if (last && isLegible(partWith([...last, box]))) last.push(box);
    else runs.push([box]);
  }
  return runs.map(partWith);
}

/** A page takes a figure even if it must be reduced too far, since a PDF can be enlarged. A slide does not. */
function printable(scene: Scene, paper: Paper): Scene[] {
  const isLegible = (part: Scene) => {
    const { value: measured } = attempt(() => measure(part, paper));
    return measured !== undefined && zoomToFit(measured, FIGURE_ROOMS[paper]) >= measured.least;
  };
  if (isLegible(scene)) return [scene];
  if (scene.kind === "egg-box") {
    // Elements can take less room as text than as diagrams.
    for (const pictures of [scene.pictures, false]) {
      const parts = inParts({ ...scene, pictures }, isLegible);
      if (parts.every(isLegible)) return parts;
    }
  }
  if (scene.kind === "operations" && scene.tables.every(isLegible)) return [...scene.tables];
  return paper === "page" ? [scene] : [];
}

export type WrittenStep = Omit<HandoutStep, "figures"> & { readonly figures: readonly WrittenFigure[] };

export type WrittenHandout = Omit<Handout, "steps"> & { readonly steps: readonly WrittenStep[] };

const TOO_LARGE = "One figure of this step is too large to be read on a slide, and is left out.";

/** The figures carry no link, which would hold the answers. */
export async function withFiguresAs(
  format: "svg" | "tikz",
  { title, steps }: Handout,
  paper: Paper = "page",
): Promise<WrittenHandout> {
  const written: WrittenStep[] = [];
  for (const step of steps) {
    const printed = step.figures.map((scene) => printable(scene, paper));
    const figures = [];
    for (const { scene, isPart } of printed.flatMap((parts) =>
      parts.map((scene) => ({ scene, isPart: parts.length > 1 })),
    )) {
      const figure = { scene, link: "", semigroup: { name: "", size: "" }, side: "two-sided" } as const;
      const text = await writeFigure(format, figure, { monochrome: false, standalone: false, width: paper });
      figures.push({ title: scene.title, text, isPart, ...measure(scene, paper) });
    }
    const notes = printed.filter(({ length }) => length === 0).map(() => paragraphOf(TOO_LARGE));
    written.push({ ...step, words: [...step.words, ...notes], figures });
  }
  return { title, steps: written };
}

export interface Placed {
  readonly figure: WrittenFigure;
  readonly scale: number;
}

/** In centimetres, between two figures, and between a figure and the words beside it. */
export const GAP = 0.5;

export const widthOf = (row: readonly Placed[]) =>
  row.reduce((sum, { figure, scale }) => sum + scale * figure.width + GAP, -GAP);

/**
 * Side by side, as near to the scale `wanted` as the room allows. Undefined if they do not fit at a legible size.
 * The parts of one figure stay at their least scale, so that they match.
 */
export function inOneRow(
  figures: readonly WrittenFigure[],
  room: Size,
  wanted: number,
): Placed[] | undefined {
  if (figures.some((figure) => zoomToFit(figure, room) < figure.least)) return undefined;
  for (let common = wanted; ; common -= 0.02) {
    const row = figures.map((figure) => ({
      figure,
      scale: Math.max(figure.least, Math.min(figure.isPart ? 0 : common, room.height / figure.height)),
    }));
    if (widthOf(row) <= room.width + 1e-6) return row;
    if (common < MIN_LABEL_SCALE) return undefined;
  }
}

/** In their order, with as many in each row as can be read. */
export function inRows(figures: readonly WrittenFigure[], room: Size, wanted: number): Placed[][] {
  const rows: Placed[][] = [];
  for (const figure of figures) {
    const last = rows.at(-1)?.map((placed) => placed.figure);
    const beginsParts = figure.isPart && !last?.at(-1)?.isPart;
    const longer = last && !beginsParts && inOneRow([...last, figure], room, wanted);
    if (longer) rows[rows.length - 1] = longer;
    else rows.push(inOneRow([figure], room, wanted) ?? [{ figure, scale: zoomToFit(figure, room) }]);
  }
  return rows;
}

/** On a page, figures are a little smaller than the words. */
export const rowsOnPage = ({ figures }: WrittenStep) => inRows(figures, FIGURE_ROOMS.page, 0.9);
