import { rounded } from "../path.ts";
import type { ExportOptions, Figure } from "./figure.ts";
import { PAPER } from "./palette.ts";
import { type PrintSheet, sheetOf } from "./sheet.ts";
import { graphSvg } from "./svg-graph.ts";
import { partSvg } from "./svg-plate.ts";
import { escaped, group, tag } from "./xml.ts";

/** Some renderers refuse a picture past 32,767 pixels, so a larger drawing opens reduced to this. */
const MAX_PIXELS = 6000;

const frameOf = ({ bounds: { left, right, top, bottom } }: PrintSheet) => ({
  x: left,
  y: top,
  width: Math.round(right - left),
  height: Math.round(bottom - top),
});

/** The glyphs, the paper and the drawing. `spellsOut` is for a reader that has no fonts to fall back on. */
export async function sheetSvg(sheet: PrintSheet, { spellsOut = false } = {}): Promise<string[]> {
  const typesetter = new (await import("./typesetter.ts")).Typesetter(spellsOut);
  const { content, palette } = sheet;
  const markup =
    "scene" in content
      ? graphSvg(content, palette, typesetter)
      : content.parts.map((part) => partSvg(part, palette, typesetter));
  return [
    tag("defs", {}, `\n${typesetter.definitions().join("\n")}\n`),
    tag("rect", { class: "paper", ...frameOf(sheet), fill: PAPER }),
    group({ fill: palette.ink, "stroke-width": palette.lines.plain }, markup.filter(Boolean)),
  ];
}

/**
 * Plain SVG 1.1 with no style sheet. Only a character that TeX's fonts lack is left to the viewer's fonts.
 * Without a `width` it opens at its size on screen, with the lines that it would need on a page.
 */
export async function writeSvg(
  { scene, link }: Pick<Figure, "scene" | "link">,
  options: Pick<ExportOptions, "monochrome" | "width">,
): Promise<string> {
  const sheet = sheetOf(scene, options);
  const { x, y, width, height } = frameOf(sheet);
  const reduction = Math.min(1, MAX_PIXELS / Math.max(width, height));
  const length = (pixels: number, centimetres: number) =>
    options.width === undefined ? Math.ceil(pixels * reduction) : `${Number(centimetres.toFixed(3))}cm`;
  const children = [
    tag("metadata", {}, escaped(link)),
    tag("title", {}, escaped(scene.title)),
    ...(await sheetSvg(sheet)),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width: length(width, sheet.size.width),
    height: length(height, sheet.size.height),
    viewBox: [x, y, width, height].map(rounded).join(" "),
    role: "img",
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("svg", attributes, `\n${children.join("\n")}\n`)}\n`;
}
