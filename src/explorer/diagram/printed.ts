// The diagram for paper, where there is no screen to fit.

import {
  CENTIMETRES_PER_PIXEL,
  MIN_LEGIBLE_SCALE,
  roomOf,
  type Width,
} from "../../diagram/export/print-size.ts";
import type { GraphScene, Mark, Size } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { selectedIn, settingOf } from "../congruences/setting.ts";
import { MAX_DRAWN } from "../limits.ts";
import { type Diagram, diagramOf } from "./diagram.ts";
import { printedFrameOf } from "./frame.ts";
import { sceneOf } from "./scene.ts";

/** Pixels left for the figure's margins, and the most height that a focus takes for its width. */
const MARGINS = 24;
const MAX_FOCUS_ASPECT = 0.85;

const RELATIVE_MARKS: readonly Mark[] = ["ideal", "filter", "trace", "kernel"];

/** A focus of this size has legible labels at the given width. */
function focusRoom(wanted: Width): Size {
  const { width, height } = roomOf(wanted);
  const pixels = (centimetres: number) => centimetres / (MIN_LEGIBLE_SCALE * CENTIMETRES_PER_PIXEL) - MARGINS;
  return { width: pixels(width), height: pixels(Math.min(height, MAX_FOCUS_ASPECT * width)) };
}

/** The matches of a query are lit.  The selection is shown only where a focus or a mark is about it. */
export function printedDiagram(
  work: Work,
  width: Width,
  most = MAX_DRAWN,
  whole = diagramOf(work, most),
): { diagram: Diagram; scene: GraphScene } {
  const { diagram, lit } = printedFrameOf(work, whole, focusRoom(width), most);
  const isAboutSelection =
    diagram.framing === "focus" || diagram.marks.some((mark) => RELATIVE_MARKS.includes(mark));
  const key = isAboutSelection ? selectedIn(settingOf(work), work).congruence?.key() : undefined;
  const selected = key === undefined ? [] : [key];
  return { diagram, scene: sceneOf(diagram, work.arrangements, { selected, lit: work.query ? lit : [] }) };
}
