// How large a figure is on paper, and how heavy its lines must be there.

import type { Box } from "../box.ts";
import { FONT_SIZE } from "../labels/measure.ts";
import type { Scene, Size } from "../scene.ts";

/** At its natural size, a label's 16 pixels are the 10 points of a paper's text. */
export const POINTS_PER_PIXEL = 10 / FONT_SIZE;
export const CENTIMETRES_PER_PIXEL = (POINTS_PER_PIXEL * 2.54) / 72.27;

/** In centimetres: one of a journal's two columns, the text of LaTeX's article class, and a 16:9 Beamer frame. */
export const ROOMS = {
  column: { width: 8.5, height: 22 },
  page: { width: 12, height: 19 },
  slide: { width: 14, height: 7.5 },
} as const;

/** A room that the figure is reduced to fit, or its exact width in centimetres. */
export type Width = keyof typeof ROOMS | number;

export const MIN_WIDTH_CENTIMETRES = 2;
export const MAX_WIDTH_CENTIMETRES = 200;

/** TeX's lengths end at 575 cm, and TikZ adds some of them together. */
export const MAX_CENTIMETRES = 250;

const MIN_LEGIBLE_POINTS = 7;
export const MIN_LEGIBLE_SCALE = MIN_LEGIBLE_POINTS / (FONT_SIZE * POINTS_PER_PIXEL);

/** A press loses lines under 0.3 pt. This leaves that much when a slide's figure is moved to a page. */
const MIN_LINE_POINTS = 0.36;

export interface PrintSize {
  /** The share of its natural size at which the figure is set. */
  readonly scale: number;
  /** In centimetres. */
  readonly width: number;
  readonly height: number;
  readonly labelPoints: number;
  /** The least width of a line, in the scene's pixels. */
  readonly hairline: number;
}

export const roomOf = (wanted: Width): Size =>
  typeof wanted === "number" ? { width: wanted, height: MAX_CENTIMETRES } : ROOMS[wanted];

export function printSizeOf({ left, right, top, bottom }: Box, wanted: Width): PrintSize {
  const [width, height] = [right - left, bottom - top].map((pixels) => pixels * CENTIMETRES_PER_PIXEL);
  const room = roomOf(wanted);
  const scale = Math.min(typeof wanted === "number" ? Infinity : 1, room.width / width, room.height / height);
  return {
    scale,
    width: scale * width,
    height: scale * height,
    labelPoints: scale * FONT_SIZE * POINTS_PER_PIXEL,
    hairline: MIN_LINE_POINTS / (scale * POINTS_PER_PIXEL),
  };
}

/** Rounded down, so that a size under the legible one is never shown as that. */
export const formatPoints = (points: number) =>
  points < 0.1 ? "under 0.1 pt" : `${Math.floor(points * 10 + 1e-6) / 10} pt`;

export const hasLabels = (scene: Scene) => scene.kind !== "graph" || scene.nodes.some(({ label }) => label);

/** A sentence, if the scene's labels are too small to read at this size. */
export function illegibility(scene: Scene, { labelPoints, width }: PrintSize): string | undefined {
  if (!hasLabels(scene) || labelPoints + 1e-6 >= MIN_LEGIBLE_POINTS) return undefined;
  return `At ${Number(width.toFixed(1))} cm wide the labels are ${formatPoints(labelPoints)}, and print needs ${MIN_LEGIBLE_POINTS} pt.`;
}

/** A width as it is typed: a room's name, or centimetres with or without "cm". */
export function readWidth(text: string): Width | undefined {
  const centimetres = Number(/^\s*(\d+(?:[.,]\d+)?)\s*(?:cm)?\s*$/.exec(text)?.[1].replace(",", "."));
  if (centimetres >= MIN_WIDTH_CENTIMETRES && centimetres <= MAX_WIDTH_CENTIMETRES) return centimetres;
  return (Object.keys(ROOMS) as (keyof typeof ROOMS)[]).find((room) => room === text);
}
