import { bareScene, type Sketch, sketchOf } from "../../diagram/thumbnail.ts";
import { readShape } from "../../explorer/catalogue/search.ts";

export interface NamedShape {
  readonly name: string;
  /** As in a search. */
  readonly shape: string;
  readonly sketch: Sketch;
}

/** Pixels from one column or height to the next. */
const STEP = 200;

/** `places` has two digits for each element: its column, and its height. */
function named(name: string, shape: string, places: string): NamedShape {
  const positions = places.split(" ").map(([x, y]) => ({ x: STEP * Number(x), y: -STEP * Number(y) }));
  return { name, shape, sketch: sketchOf(bareScene(readShape(shape), positions)) };
}

export const SHAPES: readonly NamedShape[] = [
  named("Chain of 2", "1_", "00 01"),
  named("Chain of 3", "1_2_", "00 01 02"),
  named("Chain of 4", "1_2_3_", "00 01 02 03"),
  named("Square", "1.2_3_3_", "10 01 21 12"),
  named("Diamond M₃", "1.2.3_4_4_4_", "10 01 11 21 12"),
  named("Pentagon N₅", "1.2_3_4_4_", "20 02 43 04 26"),
  named("M₄", "1.2.3.4_5_5_5_5_", "30 03 23 43 63 36"),
  named("Hexagon", "1.2_3_4_5_5_", "10 01 21 02 22 13"),
  named("Grid of 2 by 3", "1.2_3_3.4_5_5_", "10 01 21 12 32 23"),
  named("Cube", "1.2.3_4.5_4.6_5.6_7_7_7_", "10 01 11 21 02 12 22 13"),
];
