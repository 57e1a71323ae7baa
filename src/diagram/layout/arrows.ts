import { countBefore, leastBy, listIn, range } from "../../engine/arrays.ts";
import { controlPoint, distanceFromNode, edgeLabelSize, loopAngle } from "../geometry.ts";
import type { Point, SceneEdge, SceneNode } from "../scene.ts";
import { MAX_ARROW_TESTS } from "./limits.ts";

/** The difference in bend between neighbouring arrows on one pair of nodes. Their middles are half that apart. */
const LANE = 20;
const LABELLED_LANE = 56;

/** Pixels that an arrow tries to keep from a node that it passes. */
const BERTH = 7;

const MAX_LANES = 14;

function pointOn(from: Point, control: Point, to: Point, t: number): Point {
  const [a, b, c] = [(1 - t) * (1 - t), 2 * t * (1 - t), t * t];
  return { x: a * from.x + b * control.x + c * to.x, y: a * from.y + b * control.y + c * to.y };
}

/** How badly the curve with a given bend runs into the nodes in `others`: 0 if it is clear of them all. */
function obstruction(from: SceneNode, to: SceneNode, others: readonly SceneNode[]): (bend: number) => number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  const beside = others.flatMap((node) => {
    const t = ((node.x - from.x) * dx + (node.y - from.y) * dy) / (length * length);
    const offset = ((node.y - from.y) * dx - (node.x - from.x) * dy) / length;
    return node === from || node === to || t <= 0 || t >= 1 ? [] : [{ node, t, offset }];
  });
  return (bend) => {
    const control = controlPoint(from, to, bend);
    let total = 0;
    for (const { node, t, offset } of beside) {
      // The curve advances evenly along the chord, so it passes the node near the parameter t.
      const radius = Math.max(node.width, node.height) / 2 + BERTH;
      if (Math.abs(2 * t * (1 - t) * bend - offset) > radius * (1.5 + (2 * Math.abs(bend)) / length))
        continue;
      let nearest = BERTH;
      for (let step = -4; step <= 4; step++) {
        const point = pointOn(
          from,
          control,
          to,
          Math.min(1, Math.max(0, t + (step * radius) / (4 * length))),
        );
        nearest = Math.min(nearest, distanceFromNode(node, point));
      }
      total += BERTH - nearest + (nearest < 1 ? BERTH : 0);
    }
    return total;
  };
}

/** The directions in which marks and arrows, apart from loops, meet each node. */
export function anglesTaken(nodes: readonly SceneNode[], edges: readonly SceneEdge[]): number[][] {
  const taken = nodes.map(({ marks, start }) => [
    ...(marks.length > 0 ? [0] : []),
    ...(start === undefined ? [] : [start]),
  ]);
  for (const { from, to, bend = 0 } of edges) {
    if (from === to) continue;
    const control = controlPoint(nodes[from], nodes[to], bend);
    for (const end of [from, to])
      taken[end].push(Math.atan2(control.y - nodes[end].y, control.x - nodes[end].x));
  }
  return taken;
}

/** Gives each loop the direction, of the eight that loops have, that is furthest from all else at its node. */
function turnLoops(nodes: readonly SceneNode[], edges: SceneEdge[]): void {
  const taken = anglesTaken(nodes, edges);
  const used = nodes.map(() => new Set<number>());
  edges.forEach((edge, index) => {
    if (edge.from !== edge.to) return;
    const [angles, places] = [taken[edge.from], used[edge.from]];
    const ring = range(8).map((place) => place + 8 * Math.floor(places.size / 8));
    const crowding = (place: number) =>
      angles.reduce((most, angle) => Math.max(most, Math.cos(angle - loopAngle(place))), 0.3);
    const bend = leastBy(
      ring.filter((place) => !places.has(place)),
      crowding,
    );
    places.add(bend);
    angles.push(loopAngle(bend));
    edges[index] = { ...edge, bend };
  });
}

/** Slides each label along its arrow to where it is clearest of nodes, other labels and other arrows. */
function placeLabels(nodes: readonly SceneNode[], edges: SceneEdge[]): void {
  const along = ({ from, to, bend = 0 }: SceneEdge, t: number) =>
    pointOn(nodes[from], controlPoint(nodes[from], nodes[to], bend), nodes[to], t);
  const labelled = range(edges.length).filter(
    (index) => edges[index].label && edges[index].from !== edges[index].to,
  );
  const traces = labelled.map((index) => range(39).map((step) => along(edges[index], (step + 1) / 40)));
  const placed: SceneNode[] = [];
  labelled.forEach((index, own) => {
    const edge = edges[index];
    const boxAt = (t: number): SceneNode => ({ ...along(edge, t), ...edgeLabelSize(edge), marks: [] });
    const labelPosition = leastBy([0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.2], (t) => {
      const box = boxAt(t);
      const overlaps = (other: SceneNode) => distanceFromNode(other, box) < box.width / 2 + 6;
      const touches = (trace: Point[], which: number) =>
        which !== own && trace.some((point) => distanceFromNode(box, point) < 4);
      return (
        5 * (nodes.filter(overlaps).length + placed.filter(overlaps).length) + traces.filter(touches).length
      );
    });
    placed.push(boxAt(labelPosition));
    edges[index] = { ...edge, labelPosition };
  });
}

/**
 * The edges, in the same order, each with the least bend that keeps it off other nodes and apart from the
 * other arrows between its ends. Where no bend clears every node, the one that does least harm is taken.
 */
export function bendArrows(nodes: readonly SceneNode[], edges: readonly SceneEdge[]): SceneEdge[] {
  const bundles = new Map<number, number[]>();
  edges.forEach(({ from, to }, index) => {
    const key = Math.min(from, to) * nodes.length + Math.max(from, to);
    if (from !== to) listIn(bundles, key).push(index);
  });
  // In a crowded drawing, skip the test against nodes and only separate parallel arrows.
  const obstacles = bundles.size * nodes.length <= MAX_ARROW_TESTS ? nodes.toSorted((a, b) => a.y - b.y) : [];
  const bent = [...edges];
  for (const [key, bundle] of bundles) {
    const low = Math.floor(key / nodes.length);
    const [from, to] = [nodes[low], nodes[key % nodes.length]];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const lane = Math.max(bundle.some((index) => edges[index].label) ? LABELLED_LANE : LANE, length / 16);
    const margin = 40 + Math.abs(to.x - from.x) / 2;
    const [first, last] = [Math.min(from.y, to.y) - margin, Math.max(from.y, to.y) + margin].map((y) =>
      countBefore(obstacles, (node) => node.y < y),
    );
    const harm = obstruction(from, to, obstacles.slice(first, last));
    // An even number of arrows straddles the straight line.
    const start = bundle.length % 2 === 0 ? 0.5 : 0;
    const lanes: { bend: number; cost: number }[] = [];
    for (let step = start, clear = 0; clear < bundle.length && step < bundle.length + MAX_LANES / 2; step++) {
      for (const bend of step === 0 ? [0] : [step * lane, -step * lane]) {
        const damage = harm(bend);
        lanes.push({ bend, cost: damage + step / 2 });
        if (damage === 0) clear++;
      }
    }
    const chosen = lanes
      .sort((a, b) => a.cost - b.cost)
      .slice(0, bundle.length)
      .sort((a, b) => a.bend - b.bend);
    const direction = (index: number) => (edges[index].from === low ? 1 : -1);
    bundle
      .sort((a, b) => direction(b) - direction(a))
      .forEach((index, place) => {
        bent[index] = { ...edges[index], bend: direction(index) * chosen[place].bend + 0 };
      });
  }
  turnLoops(nodes, bent);
  if (bent.length ** 2 <= MAX_ARROW_TESTS / 20) placeLabels(nodes, bent);
  return bent;
}
