import type { Order } from "../engine/lattices/poset.ts";
import { boxAbout } from "./box.ts";
import { sceneBounds } from "./geometry.ts";
import type { GraphScene, Point } from "./scene.ts";

/** A diagram as bare dots and lines, in SVG's syntax. The library stores it in this form. */
export interface Sketch {
  readonly box: string;
  readonly edges: string;
  readonly dots: string;
  /** Whether there are so many dots that they are drawn smaller. */
  readonly isDense: boolean;
}

const MAX_LARGE_DOTS = 60;

/** The thumbnail of a scene. Its dots are smaller if there are more than `mostLargeDots`. */
export function sketchOf(scene: Pick<GraphScene, "nodes" | "edges">, mostLargeDots = MAX_LARGE_DOTS): Sketch {
  const { left, top, width, height } = sceneBounds(scene);
  const margin = Math.max(width, height, 200) / 16;
  const places = scene.nodes.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`);
  return {
    box: `${left - margin} ${top - margin} ${width + 2 * margin} ${height + 2 * margin}`,
    edges: scene.edges.map(({ from, to }) => `M${places[from]}L${places[to]}`).join(""),
    dots: places.map((place) => `M${place}h0`).join(""),
    isDense: places.length > mostLargeDots,
  };
}

/** An order at given places, as a scene for `sketchOf`. Its nodes have a size only to leave room round the dots. */
export function bareScene({ covers }: Order, places: readonly Point[]): Pick<GraphScene, "nodes" | "edges"> {
  const { left, right, top, bottom } = boxAbout(places);
  const side = Math.max(right - left, bottom - top) / 5;
  return {
    nodes: places.map((place) => ({ ...place, width: side, height: side, marks: [] })),
    edges: covers.map(([from, to]) => ({ from, to })),
  };
}
