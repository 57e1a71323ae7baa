import { type Factor, productFactors } from "../../diagram/layout/factors.ts";
import { layOutOrder } from "../../diagram/layout/layout.ts";
import type { Label, Point } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import type { Cover } from "../../engine/lattices/poset.ts";
import type { Diagram } from "./diagram.ts";
import { boundsOf, boxed, type DiagramNode, roomFor } from "./nodes.ts";

/** Between one factor and the next, for the sign. */
const GAP = 64;

const TIMES: Label = { tex: "\\times", text: "×" };

/**
 * The factors of a product side by side, each as the ideal that is isomorphic to it. The selection has a coordinate
 * in each, and choosing a node changes that coordinate alone.
 */
export function factorsOf(whole: Diagram, selectedKey: string | undefined): Diagram {
  const factors = productFactors(whole.order) ?? [];
  const all = range(whole.nodes.length);
  const selected = Math.max(
    0,
    whole.nodes.findIndex(({ key }) => key === selectedKey),
  );
  const [nodes, positions, covers]: [DiagramNode[], Point[], Cover[]] = [[], [], []];
  let [left, crossings] = [0, 0];
  for (const factor of factors) {
    const along = (node: number, isFixed: (other: Factor) => number) =>
      factors.every((other) => other === factor || other.coordinates[node] === isFixed(other));
    const line = (through: number) =>
      all
        .filter((node) => along(node, (other) => other.coordinates[through]))
        .sort((first, second) => factor.coordinates[first] - factor.coordinates[second]);
    const choices = line(selected);
    const own = line(0).map((node, index) => ({
      ...boxed(whole.nodes[node]),
      leadsTo: whole.nodes[choices[index]].key,
    }));
    const [layout] = layOutOrder(
      factor,
      own.map((node) => roomFor(node, whole.marks)),
    );
    const box = boundsOf(own, layout.positions, whole.marks);
    const placed = layout.positions.map(({ x, y }) => ({
      x: x - box.left + left,
      y: y - (box.top + box.bottom) / 2,
    }));
    if (left > 0)
      own[0] = { ...own[0], asides: [{ label: TIMES, x: left - GAP / 2 - placed[0].x, y: -placed[0].y }] };
    covers.push(
      ...factor.covers.map(([lower, upper]): Cover => [lower + nodes.length, upper + nodes.length]),
    );
    nodes.push(...own);
    positions.push(...placed);
    left += box.width + GAP;
    crossings += layout.crossings;
  }
  return {
    ...whole,
    id: `${whole.id} factors`,
    title: `${whole.title}, as a product`,
    framing: "factors",
    caption:
      "The lattice is the product of these factors. Each congruence is the join of one node from each factor.",
    order: { size: nodes.length, covers },
    nodes,
    layout: { method: "layered", positions, crossings },
    size: boundsOf(nodes, positions, whole.marks),
  };
}
