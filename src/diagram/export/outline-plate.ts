import { type Box, boxAround } from "../box.ts";
import { boxDimensions, captionLines, gridOf } from "../outline-grid.ts";
import type { OutlinedBox, OutlineScene, Point } from "../scene.ts";
import { jOrderPlate, type SizedBox } from "./j-order-plate.ts";
import { wrapping } from "./lines.ts";
import { chipParts, type Plate, type PlatePart } from "./plate.ts";

/** In print the grids are larger than on screen, where they share a narrow panel. */
const SCALE = 1.7;
const MARGIN = 3;
const CAPTION_WIDTH = 340;

function sizedBox(box: OutlinedBox): SizedBox {
  const grid = gridOf(box);
  const size = { width: SCALE * grid.width + 2 * MARGIN, height: SCALE * grid.height + 2 * MARGIN };
  const parts = (centre: Point): PlatePart[] => {
    const frame = boxAround(centre, size);
    const [x, y] = [frame.left + MARGIN, frame.top + MARGIN];
    const placed = ({ left, right, top, bottom }: Box): Box => ({
      left: x + SCALE * left,
      right: x + SCALE * right,
      top: y + SCALE * top,
      bottom: y + SCALE * bottom,
    });
    const { colour, isChanged } = box;
    return [
      { kind: "ground", box: frame, fill: "paper" },
      ...grid.blocks
        .map(placed)
        .flatMap((block): PlatePart[] => [
          { kind: "ground", box: block, fill: isChanged ? "tint" : "paper" },
          ...chipParts(block, colour, false),
        ]),
      ...grid.groups.map((group): PlatePart => ({ kind: "ground", box: placed(group), fill: "grey" })),
      ...grid.blocks.map((block): PlatePart => ({ kind: "cell", box: placed(block) })),
    ];
  };
  const lines = captionLines(box.caption, boxDimensions(box)).flatMap((line) =>
    wrapping(line)(CAPTION_WIDTH, 0),
  );
  return { ...size, parts, lines };
}

export const outlinePlate = ({ boxes, covers }: OutlineScene): Plate =>
  jOrderPlate(boxes.map(sizedBox), covers);
