// A plate is any figure but a graph, laid out as rectangles, rules and elements. The writers share it.

import type { Element } from "../../engine/elements/element.ts";
import { grouped, LimitError } from "../../engine/errors.ts";
import { type Box, boxFromCorner } from "../box.ts";
import { tagLabel } from "../labels/compose.ts";
import { elementLabel } from "../labels/element-label.ts";
import { labelSize } from "../labels/measure.ts";
import { MAX_PICTURE_CELLS } from "../limits.ts";
import { type PictureRow, pictureRow } from "../picture.ts";
import type { GridCell, Label, Point, Size } from "../scene.ts";

export const TAG_SCALE = 0.9;
const MIN_TAG_WIDTH = 18;
export const CHIP_RADIUS = 3;

type Face = Label | PictureRow;

/** An element as its diagram, if `pictures` are wanted and it has one, and otherwise as a formula. */
export const faceOf = (element: Element, pictures: boolean): Face =>
  (pictures && pictureRow(element)) || elementLabel(element, "display");

/** The formulae and diagrams of a face, each with its own centre. */
export const piecesAt = (face: Face, centre: Point) =>
  "tex" in face
    ? [{ piece: face, centre }]
    : face.pieces.map(({ piece, x }) => ({ piece, centre: { x: centre.x + x, y: centre.y } }));

/** Parts are drawn in the order of their list. */
export type PlatePart =
  | { readonly kind: "ground"; readonly box: Box; readonly fill: "paper" | "group" | "tint" | "grey" }
  | { readonly kind: "cell" | "frame"; readonly box: Box }
  | {
      readonly kind: "rule";
      readonly from: Point;
      readonly to: Point;
      readonly weight: "thin" | "plain" | "heavy";
    }
  | { readonly kind: "chip"; readonly box: Box; readonly colour: number; readonly rounded: boolean }
  | { readonly kind: "face"; readonly centre: Point; readonly face: Face }
  | { readonly kind: "words"; readonly start: Point; readonly label: Label }
  | { readonly kind: "tag"; readonly centre: Point; readonly label: Label };

export interface Plate {
  readonly bounds: Box;
  readonly parts: readonly PlatePart[];
}

export function checkPlateSize(count: number, what: string): void {
  if (count <= MAX_PICTURE_CELLS) return;
  throw new LimitError(
    `A picture holds at most ${grouped(MAX_PICTURE_CELLS)} cells, and this ${what} has ${grouped(count)}. Export it as CSV.`,
  );
}

/** One size of cell that holds any of the faces, with a strip on its left for any of the tags. */
interface CellSize extends Size {
  readonly tagWidth: number;
}

const tagWidthOf = (tag: string) => Math.max(MIN_TAG_WIDTH, TAG_SCALE * labelSize(tagLabel(tag)).width + 6);

export function cellSize(faces: readonly Face[], cells: readonly GridCell[]): CellSize {
  const sizes = faces.map((face) => ("tex" in face ? labelSize(face) : face));
  const tagWidth = Math.max(0, ...cells.map(({ tag }) => (tag ? tagWidthOf(tag) : 0)));
  const height = Math.max(18, ...sizes.map((size) => size.height)) + 8;
  const width = Math.max(height, Math.max(0, ...sizes.map((size) => size.width)) + 10);
  return { width: width + tagWidth, height, tagWidth };
}

/** A patch of a class's colour, or nothing if there is no colour. */
export const chipParts = (box: Box, colour: number | undefined, rounded: boolean): PlatePart[] =>
  colour === undefined ? [] : [{ kind: "chip", box, colour, rounded }];

/** An element with its class's tag boxed and level with it, so that it is no power. The class's colour fills the tag, or else the cell. */
export function cellParts({ colour, tag }: GridCell, face: Face, corner: Point, size: CellSize): PlatePart[] {
  const inset = tag ? size.tagWidth : 0;
  const middle = { x: corner.x + (size.width + inset) / 2, y: corner.y + size.height / 2 };
  const element: PlatePart = { kind: "face", face, centre: middle };
  if (!tag) return [...chipParts(boxFromCorner(corner, size), colour, false), element];
  const box = boxFromCorner(corner, { ...size, width: inset });
  return [
    element,
    { kind: "ground", box, fill: "paper" },
    ...chipParts(box, colour, false),
    { kind: "cell", box },
    { kind: "tag", centre: { ...middle, x: corner.x + inset / 2 }, label: tagLabel(tag) },
  ];
}

/** Lines across a box: a vertical one at each x, and a horizontal one at each y. */
export function rules(
  box: Box,
  xs: readonly number[],
  ys: readonly number[],
  weight: "thin" | "heavy",
): PlatePart[] {
  return [
    ...xs.map((x) => ({ from: { x, y: box.top }, to: { x, y: box.bottom } })),
    ...ys.map((y) => ({ from: { x: box.left, y }, to: { x: box.right, y } })),
  ].map((line) => ({ kind: "rule", ...line, weight }));
}
