// What is drawn round a node, apart from its marks. Places are from the node's centre.

import { type Box, boxAbout } from "./box.ts";
import { labelSize } from "./labels/measure.ts";
import { marksHeight, marksWidth } from "./marks.ts";
import { polyline } from "./path.ts";
import type { Annotated, OutsideLabel } from "./scene.ts";

/** How far a stub reaches beyond its node. */
const STUB_LENGTH = 15;

/** The label inside the node, unless it stands beside it. */
export const innerLabel = ({ label, labelOffset }: Annotated) =>
  labelOffset === undefined ? label : undefined;

/** The label if it stands beside the node, and then the asides. */
export function writingOutside({ label, labelOffset, asides = [] }: Annotated): readonly OutsideLabel[] {
  return label && labelOffset !== undefined ? [{ label, x: labelOffset, y: 0 }, ...asides] : asides;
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
  return boxAbout(
    [{ x: badges / 2, y: 0 }, ...writing],
    [{ width: node.width + badges, height }, ...writing.map(({ label }) => labelSize(label))],
  );
}
