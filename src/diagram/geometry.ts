import { reachOf, startArrowOf } from "./annotations.ts";
import { type Box, boxAbout } from "./box.ts";
import { cornerRadius, FONT_SIZE, labelSize } from "./labels/measure.ts";
import { curve, polar, polygon, polyline } from "./path.ts";
import type { GraphScene, Point, SceneEdge, SceneNode, Size } from "./scene.ts";

/** The label of an edge is set at this share of the size of a node's. */
export const EDGE_LABEL_SCALE = 0.8;

/** How far the outline of a block stands from its nodes. */
export const BLOCK_MARGIN = 6;

const ARROW_LENGTH = 8;
const ARROW_HALF_WIDTH = 3.2;

type Cubic = readonly [Point, Point, Point, Point];

function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}

/** The blossom of a cubic. At (t, t, t) it is the curve's point, and mixed values give the controls of a piece. */
function blossom([a, b, c, d]: Cubic, r: number, s = r, t = r): Point {
  const middle = between(b, c, r);
  return between(between(between(a, b, r), middle, s), between(middle, between(c, d, r), s), t);
}

/** How far a point is outside a node's rounded box. Negative inside. */
export function distanceFromNode(node: SceneNode, { x, y }: Point): number {
  const radius = cornerRadius(node);
  const dx = Math.max(0, Math.abs(x - node.x) - node.width / 2 + radius);
  const dy = Math.max(0, Math.abs(y - node.y) - node.height / 2 + radius);
  return Math.sqrt(dx * dx + dy * dy) - radius;
}

/** The control point of the quadratic curve that `bend` stands for. */
export function controlPoint(from: Point, to: Point, bend: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const scale = bend / (Math.hypot(dx, dy) || 1);
  return { x: (from.x + to.x) / 2 - dy * scale, y: (from.y + to.y) / 2 + dx * scale };
}

/** The direction of a node's loop. The first points left, where there are no badges, and the rest go round the node. */
export function loopAngle(index: number): number {
  return Math.PI * [1, 0, 1.25, 0.75, 1.75, 0.25, 1.5, 0.5][index % 8];
}

/** An edge from centre to centre. A loop starts and ends inside its node, near the side that it leaves. */
function wholeCurve(nodes: readonly SceneNode[], { from, to, bend = 0 }: SceneEdge): Cubic {
  const [start, end] = [nodes[from], nodes[to]];
  if (from !== to) {
    const control = controlPoint(start, end, bend);
    return [start, between(start, control, 2 / 3), between(end, control, 2 / 3), end];
  }
  const angle = loopAngle(bend);
  const radius = cornerRadius(start);
  const root = {
    x: start.x + Math.round(Math.cos(angle)) * (start.width / 2 - radius),
    y: start.y + Math.round(Math.sin(angle)) * (start.height / 2 - radius),
  };
  const reach = 1.5 * (radius + 20 + 7 * Math.floor(bend / 8));
  return [root, polar(root, reach, angle - 0.52), polar(root, reach, angle + 0.52), root];
}

/** Bisects for the parameter, between one end and the middle, at which the curve is `distance` from a node. */
function leavingAt(cubic: Cubic, end: 0 | 1, node: SceneNode, distance: number): number {
  let [inside, outside]: number[] = [end, 0.5];
  // Between nodes of very different sizes the middle may itself be inside.
  while (distanceFromNode(node, blossom(cubic, outside)) < distance && Math.abs(outside - end) < 0.9) {
    outside += end === 0 ? 0.1 : -0.1;
  }
  for (let step = 0; step < 18; step++) {
    const middle = (inside + outside) / 2;
    if (distanceFromNode(node, blossom(cubic, middle)) < distance) inside = middle;
    else outside = middle;
  }
  return outside;
}

export function edgeLabelSize(edge: SceneEdge): Size {
  const { width, height } = edge.label ? labelSize(edge.label) : { width: 0, height: 0 };
  return { width: EDGE_LABEL_SCALE * width, height: EDGE_LABEL_SCALE * height };
}

/** An arrow's label sits on the line, and a loop's beyond its tip. */
function labelPlace(cubic: Cubic, edge: SceneEdge): Point {
  if (edge.from !== edge.to) return blossom(cubic, edge.labelPosition ?? 0.5);
  const [tip, angle, { width, height }] = [
    blossom(cubic, 0.5),
    loopAngle(edge.bend ?? 0),
    edgeLabelSize(edge),
  ];
  return { x: tip.x + Math.cos(angle) * (width / 2 + 4), y: tip.y + Math.sin(angle) * (height / 2 + 4) };
}

/** The visible part of an edge, from the border of one node to `gap` short of the other. */
export function edgeCurve(scene: GraphScene, edge: SceneEdge, gap = 0): Cubic {
  const cubic = wholeCurve(scene.nodes, edge);
  const [s, t] = [
    leavingAt(cubic, 0, scene.nodes[edge.from], 0),
    leavingAt(cubic, 1, scene.nodes[edge.to], gap),
  ];
  return [blossom(cubic, s), blossom(cubic, s, s, t), blossom(cubic, s, t, t), blossom(cubic, t)];
}

/** A closed path to be filled, with its point at `tip`, coming from the direction of `tail`. */
export function arrowhead(tail: Point, tip: Point, scale = 1): string {
  const angle = Math.atan2(tail.y - tip.y, tail.x - tip.x);
  const base = polar(tip, scale * ARROW_LENGTH, angle);
  const barb = (side: number) => polar(base, scale * ARROW_HALF_WIDTH, angle + (side * Math.PI) / 2);
  return polygon(tip, barb(1), polar(tip, 0.75 * scale * ARROW_LENGTH, angle), barb(-1));
}

/** Many arrows of a Cayley digraph end at one node, so each has a larger head on the way, where they are apart. */
export const EARLY_HEAD = { position: 0.64, scale: 1.4 };

export const hasEarlyHead = ({ from, to, colour, label }: SceneEdge) =>
  colour !== undefined && !label && from !== to;

/** `path` is to be stroked and `arrowhead` filled. `labelAt` is the centre of the label. */
export function edgePath(
  scene: GraphScene,
  edge: SceneEdge,
): { path: string; arrowhead?: string; labelAt: Point } {
  // The line stops inside the head, so that it does not blunt the point.
  const line = edgeCurve(scene, edge, scene.directed && !hasEarlyHead(edge) ? 0.7 * ARROW_LENGTH : 0);
  const path = edge.bend || edge.from === edge.to ? curve(...line) : polyline(line[0], line[3]);
  const labelAt = labelPlace(wholeCurve(scene.nodes, edge), edge);
  if (!scene.directed) return { path, labelAt };
  if (hasEarlyHead(edge)) {
    const { position, scale } = EARLY_HEAD;
    const tail = blossom(line, position, position, 0);
    return { path, labelAt, arrowhead: arrowhead(tail, blossom(line, position), scale) };
  }
  return { path, labelAt, arrowhead: arrowhead(line[3], edgeCurve(scene, edge, 0.5)[3]) };
}

/** The arrow into a start state, from the node's centre. `path` is to be stroked and `arrowhead` filled. */
export function startPath(node: SceneNode): { path: string; arrowhead: string } | undefined {
  const arrow = startArrowOf(node);
  if (!arrow) return undefined;
  const { tail, tip } = arrow;
  return { path: polyline(tail, between(tail, tip, 0.8)), arrowhead: arrowhead(tail, tip) };
}

/** The least box about the nodes, badges, curves and labels. It leaves out the legend. */
export function sceneBounds(scene: Pick<GraphScene, "nodes" | "edges" | "blocks">): Box & Size {
  const items: (Point & Size)[] = scene.nodes.map((node) => {
    const { left, right, top, bottom } = reachOf(node, node.marks.length);
    return {
      x: node.x + (left + right) / 2,
      y: node.y + (top + bottom) / 2,
      width: right - left,
      height: bottom - top,
    };
  });
  // Every node has room for an outline, so that the picture keeps its size from one congruence to the next.
  for (const { x, y, width, height } of scene.blocks ? scene.nodes : [])
    items.push({ x, y, width: width + 2 * BLOCK_MARGIN + 2, height: height + 2 * BLOCK_MARGIN + 2 });
  for (const edge of scene.edges) {
    if (!edge.bend && !edge.label && edge.from !== edge.to) continue;
    const cubic = wholeCurve(scene.nodes, edge);
    for (let step = 1; step < 12; step++) items.push({ ...blossom(cubic, step / 12), width: 4, height: 4 });
    if (edge.label) items.push({ ...labelPlace(cubic, edge), ...edgeLabelSize(edge) });
  }
  const box = items.length > 0 ? boxAbout(items, items) : { left: 0, right: 0, top: 0, bottom: 0 };
  return { ...box, width: box.right - box.left, height: box.bottom - box.top };
}

export const zoomToFit = ({ width, height }: Size, room: Size) =>
  Math.min(room.width / width, room.height / height);

/** At this zoom a label is 11 pixels high. */
export const MIN_READABLE_ZOOM = 11 / FONT_SIZE;
