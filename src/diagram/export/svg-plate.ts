import type { Box } from "../box.ts";
import { polyline } from "../path.ts";
import { DOT_RADIUS, type ElementPicture } from "../picture.ts";
import type { Point } from "../scene.ts";
import { PAPER, type Palette } from "./palette.ts";
import { CHIP_RADIUS, type PlatePart, piecesAt, TAG_SCALE } from "./plate.ts";
import { translation } from "./svg-graph.ts";
import type { Typesetter } from "./typesetter.ts";
import { type Attributes, tag } from "./xml.ts";

function rectangle({ left, right, top, bottom }: Box, attributes: Attributes): string {
  return tag("rect", { x: left, y: top, width: right - left, height: bottom - top, ...attributes });
}

function pictureSvg({ width, height, dots, paths }: ElementPicture, centre: Point, palette: Palette): string {
  const lines =
    paths.length > 0 ? tag("path", { d: paths.join(" "), fill: "none", stroke: palette.ink }) : "";
  const points = dots.map(({ x, y }) => tag("circle", { cx: x, cy: y, r: DOT_RADIUS }));
  const transform = translation({ x: centre.x - width / 2, y: centre.y - height / 2 });
  return tag("g", { class: "picture", transform }, lines + points.join(""));
}

export function partSvg(part: PlatePart, palette: Palette, typesetter: Typesetter): string {
  switch (part.kind) {
    case "ground":
      return rectangle(part.box, { fill: part.fill === "paper" ? PAPER : palette[part.fill] });
    case "cell":
      return rectangle(part.box, { fill: "none", stroke: palette.grey, "stroke-width": palette.lines.thin });
    case "frame":
      return rectangle(part.box, {
        class: "d-class",
        fill: "none",
        stroke: palette.ink,
        "stroke-width": palette.lines.heavy,
      });
    case "rule":
      return tag("path", {
        d: polyline(part.from, part.to),
        stroke: palette.ink,
        "stroke-width": palette.lines[part.weight],
      });
    case "chip": {
      // Smoothing would leave a hairline between cells that touch.
      const outline = part.rounded ? { rx: CHIP_RADIUS } : { "shape-rendering": "crispEdges" };
      return palette.classFill
        ? rectangle(part.box, { fill: palette.classFill(part.colour), ...outline })
        : "";
    }
    case "face":
      return piecesAt(part.face, part.centre)
        .map(({ piece, centre }) =>
          "tex" in piece
            ? typesetter.place(piece, centre, { anchor: "line" })
            : pictureSvg(piece, centre, palette),
        )
        .join("");
    case "words":
      return typesetter.place(part.label, part.start, { anchor: "start" });
    case "tag":
      return typesetter.place(part.label, part.centre, { anchor: "line", scale: TAG_SCALE });
  }
}
