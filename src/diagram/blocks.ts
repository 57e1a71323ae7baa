// A soft outline round each class of a congruence, in a picture whose nodes are elements.

import { range } from "../engine/arrays.ts";
import { BLOCK_MARGIN } from "./geometry.ts";
import { cornerRadius } from "./labels/measure.ts";
import { polygon, polyline } from "./path.ts";
import type { GraphScene, Point, SceneBlock, SceneNode } from "./scene.ts";

/** The width of a band that joins two nodes of a block which is not drawn convex. */
const BAND_WIDTH = 16;

type Segment = readonly [Point, Point];

/** Positive if c is on one side of the line from a to b, and negative on the other. */
const turn = (a: Point, b: Point, c: Point) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** The corners of the convex hull, by Andrew's monotone chain. */
function hullOf(points: readonly Point[]): Point[] {
  const half = (sorted: readonly Point[]) => {
    const chain: Point[] = [];
    for (const point of sorted) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return [...half(sorted), ...half(sorted.toReversed())];
}

const sidesOf = (corners: readonly Point[]) =>
  corners.map((corner, index): Segment => [corner, corners[(index + 1) % corners.length]]);

function distanceFrom([a, b]: Segment, { x, y }: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(a.x + along * dx - x, a.y + along * dy - y);
}

const cross = ([a, b]: Segment, [c, d]: Segment) =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

function gapBetween(first: Segment, second: Segment): number {
  if (cross(first, second)) return 0;
  return Math.min(
    ...first.map((end) => distanceFrom(second, end)),
    ...second.map((end) => distanceFrom(first, end)),
  );
}

/** A node is all that lies within its corner radius of this rectangle. It has some width, since a line of no length may go undrawn. */
function coreOf(node: SceneNode): Point[] {
  const [dx, dy] = [node.width, node.height].map((length) => length / 2 - cornerRadius(node));
  const across = Math.max(dx, 0.1);
  return hullOf([-across, across].flatMap((x) => [-dy, dy].map((y) => ({ x: node.x + x, y: node.y + y }))));
}

/** Whether the node is further than `reach` from a convex polygon. */
function isClear(corners: readonly Point[], node: SceneNode, reach: number): boolean {
  const sides = sidesOf(corners);
  if (sides.length > 2 && sides.every(([a, b]) => turn(a, b, node) > 0)) return false;
  const core = sidesOf(coreOf(node));
  return sides.every((side) => core.every((own) => gapBetween(side, own) > reach + cornerRadius(node)));
}

/** The shortest bands that join up the members without touching another node, and whether they join all. By Kruskal's method. */
function bandsOf(scene: GraphScene, members: readonly number[], others: readonly SceneNode[]) {
  const { nodes, edges, directed } = scene;
  const covers = new Set(directed ? [] : edges.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]));
  const pairs = members.flatMap((a, index) =>
    members.slice(0, index).map((b) => ({
      a,
      b,
      isCover: covers.has(`${a} ${b}`),
      length: Math.hypot(nodes[a].x - nodes[b].x, nodes[a].y - nodes[b].y),
    })),
  );
  pairs.sort(
    (first, second) => Number(second.isCover) - Number(first.isCover) || first.length - second.length,
  );
  let parts = range(nodes.length);
  const bands: Segment[] = [];
  for (const { a, b, isCover } of pairs) {
    const [band, kept, merged] = [[nodes[a], nodes[b]] as const, parts[a], parts[b]];
    if ((kept === merged && !isCover) || !others.every((other) => isClear(band, other, BAND_WIDTH / 2)))
      continue;
    bands.push(band);
    parts = parts.map((part) => (part === merged ? kept : part));
  }
  return { bands, isJoined: members.every((member) => parts[member] === parts[members[0]]) };
}

/**
 * A block is convex if it then touches no other node and crosses no other block. Otherwise its nodes are joined by
 * bands. Where not even bands can join them it `isScattered`, and needs a mark on each node.
 */
export function outlined(
  scene: GraphScene,
  classes: readonly Omit<SceneBlock, "shapes">[],
): (SceneBlock & { readonly isScattered: boolean })[] {
  const radius = Math.max(...scene.nodes.map(cornerRadius)) + BLOCK_MARGIN;
  const hulls = classes.map(({ nodes }) => hullOf(nodes.flatMap((node) => coreOf(scene.nodes[node]))));
  const shapeOf = (corners: readonly Point[]) => ({ path: polygon(...corners), width: 2 * radius });
  return classes.map((block, index) => {
    const hull = hulls[index];
    const others = scene.nodes.filter((_, node) => !block.nodes.includes(node));
    const crosses = (other: readonly Point[]) =>
      other !== hull && sidesOf(other).some((side) => sidesOf(hull).some((own) => cross(side, own)));
    const isConvex = () => others.every((other) => isClear(hull, other, radius)) && !hulls.some(crosses);
    if (block.nodes.length === 1 || isConvex())
      return { ...block, shapes: [shapeOf(hull)], isScattered: false };
    const { bands, isJoined } = bandsOf(scene, block.nodes, others);
    const shapes = [
      ...bands.map((band) => ({ path: polyline(...band), width: BAND_WIDTH })),
      ...block.nodes.map((node) => shapeOf(coreOf(scene.nodes[node]))),
    ];
    return { ...block, shapes, isScattered: !isJoined };
  });
}

/** All the classes. A node that is in no block is in its own class. */
export function classesIn({
  nodes,
  blocks = [],
}: Pick<GraphScene, "nodes" | "blocks">): (readonly number[])[] {
  const drawn = blocks.map((block) => block.nodes);
  const alone = range(nodes.length).filter((node) => !drawn.some((members) => members.includes(node)));
  return [...drawn, ...alone.map((node) => [node])].sort((first, second) => first[0] - second[0]);
}
