import type { Box } from "../box.ts";
import { DOT_RADIUS, type ElementPicture } from "../picture.ts";
import type { Point } from "../scene.ts";
import type { Palette } from "./palette.ts";
import { CHIP_RADIUS, type Plate, type PlatePart, piecesAt, TAG_SCALE } from "./plate.ts";
import type { PrintSheet } from "./sheet.ts";
import {
  centimetres,
  coordinate,
  fixedPoints,
  mathOf,
  scaledPoints,
  type TikzPicture,
  tikzPath,
} from "./tikz-syntax.ts";

function rectangle({ left, right, top, bottom }: Box): string {
  return `${coordinate({ x: left, y: top })} rectangle ${coordinate({ x: right, y: bottom })}`;
}

function pictureCommand({ width, height, dots, paths }: ElementPicture, centre: Point): string {
  const shift = `shift={${coordinate({ x: centre.x - width / 2, y: centre.y - height / 2 })}}`;
  const lines = paths.length > 0 ? `\\draw[plain rule, ${shift}] ${tikzPath(paths.join(" "))}; ` : "";
  return `${lines}\\fill[dots, ${shift}] ${dots.map((dot) => `${coordinate(dot)} circle[]`).join(" ")};`;
}

function partCommand(part: PlatePart, palette: Palette): string {
  switch (part.kind) {
    case "ground":
      return `\\fill[${part.fill === "paper" ? "white" : part.fill}] ${rectangle(part.box)};`;
    case "cell":
      return `\\draw[thin rule, grey] ${rectangle(part.box)};`;
    case "frame":
      return `\\draw[heavy rule] ${rectangle(part.box)};`;
    case "rule":
      return `\\draw[${part.weight} rule] ${coordinate(part.from)} -- ${coordinate(part.to)};`;
    case "chip":
      return palette.classFill
        ? `\\fill[class${part.colour + 1}${part.rounded ? ", chip" : ""}] ${rectangle(part.box)};`
        : "";
    case "face":
      return piecesAt(part.face, part.centre)
        .map(({ piece, centre }) =>
          "tex" in piece
            ? `\\node[element] at ${coordinate(centre)} ${mathOf(piece)};`
            : pictureCommand(piece, centre),
        )
        .join(" ");
    case "words":
      return `\\node[element, anchor=mid west] at ${coordinate(part.start)} ${mathOf(part.label)};`;
    case "tag":
      return `\\node[tag] at ${coordinate(part.centre)} ${mathOf(part.label)};`;
  }
}

export function plateTikz({ parts }: Plate, { palette, size }: PrintSheet): TikzPicture {
  const colours = new Map(
    (["ink", "group", "tint", "grey"] as const).map((name): [string, string] => [name, palette[name]]),
  );
  for (const part of parts) {
    if (part.kind === "chip" && palette.classFill)
      colours.set(`class${part.colour + 1}`, palette.classFill(part.colour));
  }
  const styles = [
    "element/.style={anchor=mid, text=ink, inner sep=0pt}",
    `tag/.style={element, scale=${TAG_SCALE}}`,
    `chip/.style={rounded corners=${scaledPoints(CHIP_RADIUS)}}`,
    `dots/.style={ink, radius=${centimetres(DOT_RADIUS)}}`,
    "plain rule/.style={ink}",
    ...(["thin", "heavy"] as const).map(
      (weight) => `${weight} rule/.style={ink, line width=${fixedPoints(palette.lines[weight], size)}}`,
    ),
  ];
  return {
    colours,
    styles,
    commands: parts.map((part) => partCommand(part, palette)).filter(Boolean),
  };
}
