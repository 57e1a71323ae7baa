// Boxes with their captions, set out as a Hasse diagram of the J-order.

import { positionsIn } from "../../engine/arrays.ts";
import { type Cover, listsOfPairs, sourcesFirst } from "../../engine/lattices/poset.ts";
import { boxAbout } from "../box.ts";
import { labelSize } from "../labels/measure.ts";
import { layOutOrder } from "../layout/layout.ts";
import type { Label, Point, Size } from "../scene.ts";
import type { Plate, PlatePart } from "./plate.ts";

const CAPTION_GAP = 14;
const LINE_HEIGHT = 21;
const CHAIN_GAP = 16;

export interface SizedBox extends Size {
  parts(centre: Point): PlatePart[];
  /** The lines of its caption. */
  readonly lines: readonly Label[];
}

const captionSize = ({ lines }: SizedBox): Size => ({
  width: Math.max(0, ...lines.map((line) => labelSize(line).width)),
  height: lines.length * LINE_HEIGHT,
});

const coverRule = (from: Point, to: Point): PlatePart => ({ kind: "rule", from, to, weight: "plain" });

/** A chain is a column of boxes, with the captions in a column beside it. */
function chainPlate(boxes: readonly SizedBox[]): Plate {
  const half = Math.max(...boxes.map(({ width }) => width)) / 2;
  const left = half + CAPTION_GAP;
  let top = CHAIN_GAP;
  const centres = boxes.map((box) => {
    const height = Math.max(box.height, captionSize(box).height);
    top -= CHAIN_GAP + height;
    return { x: 0, y: top + height / 2 };
  });
  const parts = boxes.flatMap((box, index) => [
    ...box.parts(centres[index]),
    ...box.lines.map((label, line): PlatePart => {
      const y = centres[index].y + (line - (box.lines.length - 1) / 2) * LINE_HEIGHT;
      return { kind: "words", start: { x: left, y }, label };
    }),
  ]);
  const widest = Math.max(...boxes.map((box) => captionSize(box).width));
  return {
    bounds: { left: -half, right: widest > 0 ? left + widest : half, top, bottom: 0 },
    parts: [coverRule(centres[0], centres[centres.length - 1]), ...parts],
  };
}

/** In any other order each caption stands under its box. */
export function jOrderPlate(given: readonly SizedBox[], givenCovers: readonly Cover[]): Plate {
  const sequence = sourcesFirst(listsOfPairs(given.length, givenCovers));
  const position = positionsIn(sequence);
  const covers = givenCovers.map(
    ([lower, upper]): Cover => [position.get(lower) ?? 0, position.get(upper) ?? 0],
  );
  const boxes = sequence.map((box) => given[box]);
  if (covers.filter(([lower, upper]) => upper === lower + 1).length === boxes.length - 1)
    return chainPlate(boxes);
  const sizes = boxes.map((box) => ({
    width: Math.max(box.width, captionSize(box).width),
    height: box.height + captionSize(box).height,
  }));
  const [{ positions }] = layOutOrder({ size: boxes.length, covers }, sizes, "layered");
  const edge = (box: number, sign: number) => ({
    x: positions[box].x,
    y: positions[box].y + (sign * sizes[box].height) / 2,
  });
  const parts = boxes.flatMap((box, index) => {
    const { x, y } = edge(index, -1);
    return [
      ...box.parts({ x, y: y + box.height / 2 }),
      ...box.lines.map(
        (face, line): PlatePart => ({
          kind: "face",
          face,
          centre: { x, y: y + box.height + (line + 0.55) * LINE_HEIGHT },
        }),
      ),
    ];
  });
  const lines = covers.map(([lower, upper]) => coverRule(edge(lower, -1), edge(upper, 1)));
  return { bounds: boxAbout(positions, sizes), parts: [...lines, ...parts] };
}
