import { execFileSync, spawnSync } from "node:child_process";
import { nodeSize } from "../src/diagram/labels/measure.ts";
import { countCrossings } from "../src/diagram/layout/crossings.ts";
import { layOutOrder, type Order } from "../src/diagram/layout/layout.ts";
import type { Point } from "../src/diagram/scene.ts";
import { range } from "../src/engine/arrays.ts";
import { congruenceLattice } from "../src/engine/lattices/lattice.ts";
import { coversOf } from "../src/engine/model/listing.ts";
import { build } from "../src/engine/semigroups/build.ts";
import { SIDES } from "../src/engine/side.ts";
import { openScript } from "../src/gap/open-script.ts";
import { SMALL_LATTICES } from "./small-lattices.ts";

export interface CrossingTotals {
  readonly lattices: number;
  readonly ours: number;
  readonly dot: number;
}

/** Both programs draw circles of the size that a short label needs. */
const NODE = nodeSize({ tex: "1", text: "1" });

export function smallLattices(): Order[] {
  return SMALL_LATTICES.flatMap(([script, counts]) => {
    const semigroup = build(openScript(script).recipe);
    return SIDES.filter((side) => side in counts).map((side) => {
      const lattice = congruenceLattice(semigroup, side);
      if (lattice.size !== counts[side])
        throw new Error(`${script} has ${counts[side]} ${side} congruences, but ${lattice.size} were found.`);
      return { size: lattice.size, covers: coversOf(lattice) };
    });
  });
}

export function dotPositions({ size, covers }: Order): Point[] {
  const input = [
    `digraph { rankdir=BT; node [shape=circle, fixedsize=true, width=${NODE.width / 72}, label=""]`,
    ...range(size),
    ...covers.map(([lower, upper]) => `${lower} -> ${upper}`),
    "}",
  ].join("\n");
  const positions: Point[] = [];
  for (const line of execFileSync("dot", ["-Tplain"], { input, encoding: "utf8" }).split("\n")) {
    const [kind, node, x, y] = line.split(" ");
    if (kind === "node") positions[Number(node)] = { x: Number(x), y: Number(y) };
  }
  return positions;
}

/**
 * The crossings in the layouts that we offer first, and those of straight covers between Graphviz's nodes.
 * Without Graphviz the result is undefined, and `onSkip` is told why.
 */
export function compareCrossings(
  onSkip: (reason: string) => void = console.error,
): CrossingTotals | undefined {
  if (spawnSync("dot", ["-V"]).error) {
    onSkip("Crossings are not compared, as Graphviz's dot is not installed.");
    return undefined;
  }
  const orders = smallLattices();
  const total = (draw: (order: Order) => readonly Point[]) =>
    orders.reduce((sum, order) => sum + countCrossings(order.covers, draw(order)), 0);
  return {
    lattices: orders.length,
    ours: total((order) => layOutOrder(order, Array(order.size).fill(NODE))[0].positions),
    dot: total(dotPositions),
  };
}
