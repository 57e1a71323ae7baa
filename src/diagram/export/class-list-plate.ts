import { grouped } from "../../engine/errors.ts";
import { boxAround, boxFromCorner } from "../box.ts";
import { tagLabel } from "../labels/compose.ts";
import { labelSize } from "../labels/measure.ts";
import type { ClassListScene } from "../scene.ts";
import { inOneLine } from "./lines.ts";
import { cellSize, checkPlateSize, chipParts, faceOf, type Plate, type PlatePart, rules } from "./plate.ts";

/** A page's width at the natural size. A long list is wider, so that it keeps the shape of a page. */
const MIN_LINE_LENGTH = 520;
const PAGE_ASPECT = 0.72;
const GAP = 8;
const PADDING = 1;
/** Keeps one element's diagram apart from the next. */
const SPACING = 6;

/** Each class is a marked, framed block of its elements. Short ones share a line. */
export function classListPlate({ classes, pictures }: ClassListScene): Plate {
  const faces = classes.map(({ members }) => members.map(({ element }) => faceOf(element, pictures)));
  const count = faces.flat().length;
  checkPlateSize(count, "list");
  const chip = cellSize(faces.flat(), []);
  const cell = { width: chip.width + SPACING, height: chip.height + SPACING };
  const indent = Math.max(...classes.map(({ tag }) => labelSize(tagLabel(tag)).width)) + 5;
  const area = (count * cell.width + classes.length * (indent + 2 * GAP)) * (cell.height + GAP);
  const room = Math.max(MIN_LINE_LENGTH, Math.sqrt(PAGE_ASPECT * area));
  const most = Math.max(1, Math.floor((room - indent - 2 * PADDING) / cell.width));

  const parts: PlatePart[] = [];
  let [x, y, right, bottom] = [0, 0, 0, 0];
  for (const [index, { tag, colour, size, members }] of classes.entries()) {
    const more =
      size > members.length ? inOneLine([`and ${grouped(size - members.length)} more`]) : undefined;
    const across = Math.min(most, members.length);
    const grid = { width: across * cell.width, height: Math.ceil(members.length / across) * cell.height };
    const width = Math.max(grid.width, more ? labelSize(more).width + GAP : 0) + 2 * PADDING;
    if (x > 0 && x + indent + width > room) [x, y] = [0, bottom + GAP];
    const box = boxFromCorner(
      { x: x + indent, y },
      { width, height: grid.height + (more ? 22 : 0) + 2 * PADDING },
    );
    const [left, top] = [box.left + PADDING, box.top + PADDING];
    const label = tagLabel(tag);
    parts.push(
      {
        kind: "face",
        face: label,
        centre: { x: box.left - 4 - labelSize(label).width / 2, y: top + cell.height / 2 },
      },

      ...rules(box, [box.left, box.right], [box.top, box.bottom], "thin"),
    );
    for (const [k, face] of faces[index].entries()) {
      const centre = {
        x: left + ((k % across) + 0.5) * cell.width,
        y: top + (Math.floor(k / across) + 0.5) * cell.height,
      };
      parts.push(...chipParts(boxAround(centre, chip), colour, true), { kind: "face", face, centre });
    }
    if (more) parts.push({ kind: "words", label: more, start: { x: left + 4, y: top + grid.height + 11 } });
    [x, right, bottom] = [box.right + GAP, Math.max(right, box.right), Math.max(bottom, box.bottom)];
  }
  return { bounds: { left: 0, top: 0, right, bottom }, parts };
}
