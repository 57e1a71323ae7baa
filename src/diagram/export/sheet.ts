// A scene made ready for paper. The SVG, PDF and TikZ writers all start here.

import type { Box } from "../box.ts";
import { markPlaces } from "../marks.ts";
import { rounded } from "../path.ts";
import type { GraphScene, Scene, SceneBlock, SceneNode, Size } from "../scene.ts";
import { classListPlate } from "./class-list-plate.ts";
import { eggBoxPlate } from "./egg-box-plate.ts";
import type { ExportOptions } from "./figure.ts";
import { type PrintedLegend, placeLegend } from "./legend.ts";
import { matrixPlate } from "./matrix-plate.ts";
import { outlinePlate } from "./outline-plate.ts";
import { PAPER, type Palette, paletteFor } from "./palette.ts";
import type { Plate } from "./plate.ts";
import { CENTIMETRES_PER_PIXEL, type PrintSize, printSizeOf, roomOf, type Width } from "./print-size.ts";
import { operationsPlate, tablePlate } from "./table-plate.ts";

/** Pixels of paper round the drawing, or this share of its longer side if that is more. */
const MIN_MARGIN = 8;
const MARGIN_SHARE = 0.008;

/** A node is at least this many hairlines across, so that it shows among its covers. */
const MIN_NODE_HAIRLINES = 6;

/** A hollow badge would fill up with a line of more pixels than this. */
const MAX_BADGE_LINE = 1.3;

export interface GraphSheet {
  readonly scene: GraphScene;
  readonly legend: PrintedLegend;
  /** How far the nodes' badges are enlarged, so that they show in a figure that is much reduced. */
  readonly markZoom: number;
}

export interface PrintSheet {
  /** With the margin. */
  readonly bounds: Box;
  readonly size: PrintSize;
  readonly palette: Palette;
  readonly content: GraphSheet | Plate;
}

function plateOf(scene: Exclude<Scene, GraphScene>): Plate {
  switch (scene.kind) {
    case "table":
      return tablePlate(scene);
    case "operations":
      return operationsPlate(scene);
    case "outline":
      return outlinePlate(scene);
    case "egg-box":
      return eggBoxPlate(scene);
    case "class list":
      return classListPlate(scene);
    case "matrix":
      return matrixPlate(scene);
  }
}

/** A heavier outline grows outwards, and so leaves the label clear for one who zooms in. */
export function thickened<Node extends Size>(node: Node, { hairline }: PrintSize): Node {
  if (hairline < 2) return node;
  const grown = (length: number) => Math.round(Math.max(length + hairline, MIN_NODE_HAIRLINES * hairline));
  return { ...node, width: grown(node.width), height: grown(node.height) };
}

/** Where a node's badges go when they are enlarged, from the middle of its right side. */
export const badgePlaces = (node: SceneNode, zoom: number) =>
  markPlaces(node).map(({ mark, x, y }) => ({ mark, x: zoom * (x - node.width / 2), y: zoom * y }));

export const fillOf = ({ colour }: Pick<SceneNode, "colour">, { classFill }: Palette) =>
  colour === undefined ? undefined : classFill?.(colour);

/** Without colour, a block of several elements is grey. */
export const blockFill = (block: SceneBlock, palette: Palette) =>
  block.colour === undefined ? PAPER : (fillOf(block, palette) ?? palette.tint);

function withMargin({ left, right, top, bottom }: Box): Box {
  const margin = Math.max(MIN_MARGIN, MARGIN_SHARE * Math.max(right - left, bottom - top));
  const [x, y] = [left - margin, top - margin];
  return {
    left: x,
    top: y,
    right: x + Math.ceil(right + margin - x),
    bottom: y + Math.ceil(bottom + margin - y),
  };
}

/** The room in pixels at the natural size, less the most that `withMargin` adds. */
function roomInside(wanted: Width): Size {
  const { width, height } = roomOf(wanted);
  const inside = (centimetres: number) => centimetres / CENTIMETRES_PER_PIXEL - 2 * (MIN_MARGIN + 1);
  return { width: inside(width), height: inside(height) };
}

export function sheetOf(
  scene: Scene,
  { monochrome, width = "page" }: Pick<ExportOptions, "monochrome" | "width">,
): PrintSheet {
  const sheet = (drawn: Box) => {
    const bounds = withMargin(drawn);
    const size = printSizeOf(bounds, width);
    return { bounds, size, palette: paletteFor(monochrome, size.hairline) };
  };
  if (scene.kind !== "graph") {
    const plate = plateOf(scene);
    return { ...sheet(plate.bounds), content: plate };
  }
  const legend = placeLegend(scene, roomInside(width));
  const paper = sheet(legend.bounds);
  const nodes = scene.nodes.map((node) => thickened(node, paper.size));
  return {
    ...paper,
    content: {
      scene: { ...scene, nodes },
      legend,
      markZoom: Math.max(1, rounded(paper.size.hairline / MAX_BADGE_LINE)),
    },
  };
}
