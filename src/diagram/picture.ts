import { range } from "../engine/arrays.ts";
import { degreeOf, isConcrete } from "../engine/elements/concrete.ts";
import type { Element } from "../engine/elements/element.ts";
import { drawingOf } from "./element-drawings.ts";
import { joinLabels, plainLabel } from "./labels/compose.ts";
import { elementLabel } from "./labels/element-label.ts";
import { labelSize } from "./labels/measure.ts";
import { MAX_PICTURE_DEGREE } from "./limits.ts";
import { curve, polyline } from "./path.ts";
import type { Label, Point, Size } from "./scene.ts";

/** Two rows of dots: the points 1, …, n above, and their images or 1′, …, n′ below. */
export interface ElementPicture extends Size {
  readonly dots: Point[];
  /** SVG path data with only M, L and C, to be stroked. */
  readonly paths: string[];
}

/** The radius of a dot, in pixels. */
export const DOT_RADIUS = 1.9;

const PITCH = 14;
const MARGIN = 4;

/** Wide diagrams are taller, so that nested arcs stay apart. */
function rowDistance(degree: number): number {
  return Math.max(22, 14 + 2 * degree);
}

function dot(degree: number, point: number): Point {
  return { x: MARGIN + PITCH * (point % degree), y: MARGIN + (point < degree ? 0 : rowDistance(degree)) };
}

/** A curve that leaves both dots vertically, towards the middle of the picture. */
function bow(from: Point, to: Point, reach: number): string {
  const inwards = ({ x, y }: Point) => ({ x, y: y === MARGIN ? y + reach : y - reach });
  return curve(from, inwards(from), inwards(to), to);
}

/** Arcs join a block's neighbours in each row, and one line joins its two rows where they are nearest. */
function blockPaths(degree: number, points: readonly number[]): string[] {
  const rows = [points.filter((point) => point < degree), points.filter((point) => point >= degree)];
  const [upper, lower] = rows.map((row) => row.map((point) => dot(degree, point)));
  const height = rowDistance(degree);
  const arcs = [upper, lower].flatMap((row) =>
    row.slice(1).map((to, index) => {
      const span = (to.x - row[index].x) / PITCH;
      return bow(row[index], to, 7 + ((height / 2 - 7) * (span - 1)) / Math.max(1, degree - 2));
    }),
  );
  const [nearest] = upper
    .flatMap((from) => lower.map((to) => ({ from, to, shift: Math.abs(from.x - to.x) })))
    .sort((a, b) => a.shift - b.shift);
  if (!nearest) return arcs;
  const { from, to, shift } = nearest;
  return [...arcs, shift <= PITCH ? polyline(from, to) : bow(from, to, 0.72 * height)];
}

function mapPaths(degree: number, images: readonly number[]): string[] {
  return images.flatMap((image, point) =>
    image < 0 ? [] : [polyline(dot(degree, point), dot(degree, degree + image))],
  );
}

function partitionPaths(degree: number, blocks: readonly number[]): string[] {
  const members = (block: number) => range(blocks.length).filter((point) => blocks[point] === block);
  return [...new Set(blocks)].flatMap((block) => blockPaths(degree, members(block)));
}

/** The map diagram or partition diagram of an element, where it has one that is small enough to read. */
export function elementPicture(element: Element): ElementPicture | undefined {
  if (!isConcrete(element)) return undefined;
  const [degree, drawn] = [degreeOf(element), drawingOf(element).picture(element)];
  if (!drawn || degree === 0 || degree > MAX_PICTURE_DEGREE) return undefined;
  return {
    width: 2 * MARGIN + PITCH * (degree - 1),
    height: 2 * MARGIN + rowDistance(degree),
    dots: range(2 * degree).map((point) => dot(degree, point)),
    paths: "images" in drawn ? mapPaths(degree, drawn.images) : partitionPaths(degree, drawn.blocks),
  };
}

const COMMA: Label = { tex: "{,}\\;", text: "," };

type Piece = Label | ElementPicture;

/** Diagrams with the formulae between them. A piece's x is that of its centre, from the centre of the row. */
export interface PictureRow extends Size {
  readonly pieces: readonly { readonly piece: Piece; readonly x: number }[];
}

function piecesOf(element: Element): Piece[] {
  if (element.kind !== "tuple") return [elementPicture(element) ?? elementLabel(element, "display")];
  const entries = element.parts.flatMap((part, k) => [k === 0 ? plainLabel("(") : COMMA, ...piecesOf(part)]);
  return [...entries, plainLabel(")")];
}

/** An element's diagram, or a tuple such as (twist, diagram) with its entries drawn. Undefined if nothing is drawn. */
export function pictureRow(element: Element): PictureRow | undefined {
  if (element.kind !== "tuple" && !isConcrete(element)) return undefined;
  const pieces: Piece[] = [];
  for (const piece of piecesOf(element)) {
    const last = pieces.at(-1);
    if (last && "tex" in last && "tex" in piece) pieces[pieces.length - 1] = joinLabels([last, piece], "");
    else pieces.push(piece);
  }
  if (pieces.every((piece) => "tex" in piece)) return undefined;
  const sizes = pieces.map((piece) => ("tex" in piece ? labelSize(piece) : piece));
  const width = sizes.reduce((total, size) => total + size.width, 0);
  let right = -width / 2;
  return {
    width,
    height: Math.max(...sizes.map(({ height }) => height)),
    pieces: pieces.map((piece, k) => {
      right += sizes[k].width;
      return { piece, x: right - sizes[k].width / 2 };
    }),
  };
}
