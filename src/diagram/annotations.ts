// What is drawn round a node, apart from its marks. Places are from the node's centre.

import { type Box, boxAbout } from "./box.ts";
import { labelSize } from "./labels/measure.ts";
import { marksHeight, marksWidth } from "./marks.ts";
import { polar, polyline } from "./path.ts";
import type { Annotated, OutsideLabel, Point, SceneNode, Size } from "./scene.ts";
import type { Label } from "./sentence.ts";

/** How far a stub reaches beyond its node. */
const STUB_LENGTH = 15;

/** The length of the arrow into a start state, and the gap between the two outlines of an accepting state. */
const START_LENGTH = 24;
export const RING_GAP = 3;

/** The inner outline of an accepting state. */
export const ringOf = ({ width, height, isAccepting }: Annotated): Size | undefined =>
  isAccepting ? { width: width - 2 * RING_GAP, height: height - 2 * RING_GAP } : undefined;

/** The arrow into a start state. It meets the node in the middle of a side, or anywhere on a circle. */
export function startArrowOf({ width, height, start }: Annotated): { tail: Point; tip: Point } | undefined {
  if (start === undefined) return undefined;
  const tip = { x: (width / 2) * Math.cos(start), y: (height / 2) * Math.sin(start) };
  return { tail: polar(tip, START_LENGTH, start), tip };
}

/** The label inside the node, unless it stands beside it. */
export const innerLabel = ({ label, labelOffset }: Annotated) =>
  labelOffset === undefined ? label : undefined;

/** The label if it stands beside the node, and then the asides. */
export function writingOutside({ label, labelOffset, asides = [] }: Annotated): readonly OutsideLabel[] {
  return label && labelOffset !== undefined ? [{ label, x: labelOffset, y: 0 }, ...asides] : asides;
}

/** A shaded tab runs from the centre of a node under the size of its orbit, to show whose that is. */
export const TAB_RADIUS = 6;

export function tabOf({ asides, orbitSize }: SceneNode): (Point & Size) | undefined {
  if (!orbitSize || !asides) return undefined;
  const [{ x, label }] = asides;
  const width = Math.abs(x) + labelSize(label).width / 2 + 2;
  return { x: (Math.sign(x) * width) / 2, y: 0, width, height: 20 };
}

/** A path to be stroked: a dotted stub on each side where the order goes on unseen. It leans, so that two never look like one line. */
export function stubPath({ height, continues = [] }: Annotated): string {
  return continues
    .flatMap((way) =>
      [3, 8, 13].map((start) =>
        polyline(
          ...[start, start + 2].map((reach) => ({
            x: 0.45 * reach + 2,
            y: (way === "up" ? -1 : 1) * (height / 2 + reach),
          })),
        ),
      ),
    )
    .join(" ");
}

/** The box about a node, its marks and all that is drawn round it. */
export function reachOf(node: Annotated, markCount: number): Box {
  const writing = writingOutside(node);
  const badges = marksWidth(markCount);
  const height = Math.max(
    node.height + (node.continues?.length ? 2 * STUB_LENGTH : 0),
    marksHeight(markCount),
  );
  const tail = startArrowOf(node)?.tail ?? { x: 0, y: 0 };
  return boxAbout(
    [{ x: badges / 2, y: 0 }, tail, ...writing],
    [
      { width: node.width + badges, height },
      { width: 0, height: 0 },
      ...writing.map(({ label }) => labelSize(label)),
    ],
  );
}

/** A node in the colour of its set, with the set's name on its right for those who cannot see colour. */
export function inSet(node: SceneNode, colour: number | undefined, label: Label, gap = 3): SceneNode {
  return { ...node, colour, asides: [{ label, x: (node.width + labelSize(label).width) / 2 + gap, y: 0 }] };
}
