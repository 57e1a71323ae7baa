import type { StylesheetJson } from "cytoscape";
import { MIN_LABEL_ZOOM } from "./overlay.ts";

const INKS = ["paper", "ink", "line", "accent", "accent-wash", "lit", "lit-wash"] as const;

export const COVER_WIDTH = 1.8;

/** Pixels that the canvas keeps clear round a fitted diagram. */
export const PADDING = 16;

export type Inks = Record<(typeof INKS)[number], string>;

/** A canvas cannot read the style sheet's variables for itself. */
export function inksOf(element: Element): Inks {
  const style = getComputedStyle(element);
  return Object.fromEntries(INKS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Inks;
}

/** Lines and dots keep their size on the screen from afar. The style changes in steps, since that is slow. */
export const styledZoomOf = (zoom: number) =>
  zoom >= MIN_LABEL_ZOOM
    ? 1
    : MIN_LABEL_ZOOM / 1.5 ** Math.ceil(Math.log(MIN_LABEL_ZOOM / zoom) / Math.log(1.5) - 0.5);

/** From too far for labels, each node is a dot of a few pixels. */
function dotStyles(inks: Inks, zoom: number, nodeCount: number): StylesheetJson {
  const plain = Math.min(8, Math.max(nodeCount > 600 ? 2.6 : 4.5, 32 * zoom));
  const dot = (selector: string, ink: string, size: number, layer: number): StylesheetJson[number] => ({
    selector,
    style: {
      shape: "ellipse",
      width: size / zoom,
      height: size / zoom,
      "background-color": ink,
      "border-width": 0,
      "z-index": layer,
    },
  });
  return [
    dot("node", inks.ink, plain, 1),
    dot("node.lit", inks.lit, plain + 4, 2),
    dot("node.selected", inks.accent, 12, 3),
  ];
}

export function styleOf(inks: Inks, zoom: number, nodeCount: number): StylesheetJson {
  return [
    {
      selector: "node",
      style: {
        shape: "round-rectangle",
        "corner-radius": "data(radius)",
        width: "data(width)",
        height: "data(height)",
        "background-color": inks.paper,
        "border-color": inks.ink,
        "border-width": 1.5,
        "overlay-opacity": 0,
      },
    },
    {
      selector: "node.lit",
      style: { "background-color": inks["lit-wash"], "border-color": inks.lit, "border-width": 3 },
    },
    {
      selector: "node.selected",
      style: { "background-color": inks.accent, "border-color": inks.accent, "border-width": 3 },
    },

    ...(zoom < 1 ? dotStyles(inks, zoom, nodeCount) : []),
  ];
}
