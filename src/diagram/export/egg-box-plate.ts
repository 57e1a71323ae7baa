import { range } from "../../engine/arrays.ts";
import { boxAround, boxFromCorner } from "../box.ts";
import { captionLines } from "../outline-grid.ts";
import type { EggBoxScene, Point } from "../scene.ts";
import { jOrderPlate, type SizedBox } from "./j-order-plate.ts";
import { wrapping } from "./lines.ts";
import { cellParts, cellSize, checkPlateSize, faceOf, type Plate, type PlatePart, rules } from "./plate.ts";

const PADDING = 5;
const SPACING = 3;
const SHADE_MARGIN = 6;
const CAPTION_WIDTH = 170;

type DClass = EggBoxScene["boxes"][number];

/** The H-classes of a D-class are of one size, and each holds its elements in a grid that is near square. */
function sizedBox({ rows, shaded, caption }: DClass, pictures: boolean): SizedBox {
  const cells = rows.flat().flatMap((hClass) => hClass.cells);
  const faces = new Map(cells.map((cell) => [cell, faceOf(cell.element, pictures)]));
  const cell = cellSize([...faces.values()], cells);
  const count = Math.max(1, ...rows.flat().map((hClass) => hClass.cells.length));
  const lines = Math.ceil(
    count / Math.max(1, Math.round(Math.sqrt((1.4 * count * cell.height) / cell.width))),
  );
  const across = Math.ceil(count / lines);
  const egg = {
    width: across * (cell.width + SPACING) - SPACING + 2 * PADDING,
    height: lines * (cell.height + SPACING) - SPACING + 2 * PADDING,
  };
  const columns = Math.max(1, ...rows.map((row) => row.length));
  const grid = { width: columns * egg.width, height: rows.length * egg.height };
  const margin = shaded ? SHADE_MARGIN : 0;
  const whole = { width: grid.width + 2 * margin, height: grid.height + 2 * margin };

  const hClassParts = (
    { cells: members, group }: DClass["rows"][number][number],
    corner: Point,
  ): PlatePart[] => [
    ...(group ? [{ kind: "ground", box: boxFromCorner(corner, egg), fill: "group" } as const] : []),
    ...members.flatMap((member, index) => {
      const x = corner.x + PADDING + (index % across) * (cell.width + SPACING);
      const y = corner.y + PADDING + Math.floor(index / across) * (cell.height + SPACING);
      return cellParts(member, faces.get(member) ?? faceOf(member.element, pictures), { x, y }, cell);
    }),
  ];
  const parts = (centre: Point): PlatePart[] => {
    const box = boxAround(centre, grid);
    const xs = range(columns).map((column) => box.left + column * egg.width);
    const ys = range(rows.length).map((row) => box.top + row * egg.height);
    return [
      ...(shaded ? [{ kind: "ground", box: boxAround(centre, whole), fill: "tint" } as const] : []),
      { kind: "ground", box, fill: "paper" },
      ...rows.flatMap((row, r) => row.flatMap((hClass, l) => hClassParts(hClass, { x: xs[l], y: ys[r] }))),
      ...rules(box, xs.slice(1), ys.slice(1), "thin"),
      { kind: "frame", box },
    ];
  };
  return {
    ...whole,
    parts,
    lines: caption ? captionLines(caption).flatMap((line) => wrapping(line)(CAPTION_WIDTH, 0)) : [],
  };
}

/** The D-classes as a Hasse diagram of the J-order. Groups are grey, and a shaded D-class has a tinted border. */
export function eggBoxPlate(scene: EggBoxScene): Plate {
  const elements = scene.boxes
    .flatMap(({ rows }) => rows.flat())
    .reduce((sum, { cells }) => sum + cells.length, 0);
  checkPlateSize(elements, "egg-box");

  // Boxes that stand side by side have no room to say what is merged, and their elements' marks show it anyway.
  const isChain = [0, 1].every(
    (end) => new Set(scene.covers.map((cover) => cover[end])).size === scene.covers.length,
  );
  const boxes = scene.boxes.map((box) =>
    isChain ? box : { ...box, caption: box.caption && { ...box.caption, fate: undefined } },
  );
  return jOrderPlate(
    boxes.map((box) => sizedBox(box, scene.pictures)),
    scene.covers,
  );
}
