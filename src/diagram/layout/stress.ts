import { leastBy, range } from "../../engine/arrays.ts";
import { distancesFrom } from "../../engine/digraphs/reachability.ts";
import { type Cover, neighbours } from "../../engine/lattices/poset.ts";
import { seededRandom } from "../../engine/random.ts";
import { rounded } from "../path.ts";
import type { Point, SceneEdge } from "../scene.ts";
import { countCrossings } from "./crossings.ts";

const STARTS = 6;
const STEPS = 120;

/** No two nodes end nearer than this share of an edge's length. */
const MIN_DISTANCE = 0.85;

/** Lengths of shortest paths. Nodes that no path joins are set a little further apart than any that one does. */
function distances(size: number, links: readonly Cover[]): number[][] {
  const { below, above } = neighbours({ size, covers: links });
  const adjacent = below.map((lower, node) => [...lower, ...above[node]]);
  const found = range(size).map((start) => distancesFrom(adjacent, start));
  const apart = 1.5 + Math.max(0, ...found.map((depths) => Math.max(...depths.values()))) / 2;
  return found.map((depths) => range(size).map((node) => depths.get(node) ?? apart));
}

/** Stress majorisation: each node in turn moves to where the others, on average, would have it. */
function relax(ideal: readonly (readonly number[])[], random: () => number): Point[] {
  const points = ideal.map(() => ({ x: 4 * random(), y: 4 * random() }));
  for (let step = 0; step < STEPS; step++) {
    points.forEach((point, node) => {
      let [x, y, total] = [0, 0, 0];
      for (let other = 0; other < points.length; other++) {
        if (other === node) continue;
        const dx = point.x - points[other].x;
        const dy = point.y - points[other].y;
        const [distance, wanted] = [Math.sqrt(dx * dx + dy * dy) || 1, ideal[node][other]];
        // Once the shape has formed, nodes that are too near push harder.
        const weight = (step > STEPS / 2 && distance < MIN_DISTANCE ? 4 : 1 / wanted) / wanted;
        x += weight * (points[other].x + (wanted * dx) / distance);
        y += weight * (points[other].y + (wanted * dy) / distance);
        total += weight;
      }
      if (total > 0) points[node] = { x: x / total, y: y / total };
    });
  }
  return points;
}

/** Positions for a graph with no order to show. Edges are about `length` long, and node 0 is on the left. */
export function stressLayout(size: number, edges: readonly SceneEdge[], length: number): Point[] {
  const pairs = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to }) => Math.min(from, to) * size + Math.max(from, to));
  const links = [...new Set(pairs)].map((key): Cover => [Math.floor(key / size), key % size]);
  const [ideal, random] = [distances(size, links), seededRandom()];
  const points = leastBy(
    range(STARTS).map(() => relax(ideal, random)),
    (candidate) => countCrossings(links, candidate),
  );
  const offsets = points.map(({ x, y }) => ({ x: x - points[0].x, y: y - points[0].y }));
  const angle = Math.atan2(
    offsets.reduce((sum, { y }) => sum + y, 0),
    offsets.reduce((sum, { x }) => sum + x, 0),
  );
  let nearest = MIN_DISTANCE;
  points.forEach((a, index) => {
    for (const b of points.slice(0, index)) nearest = Math.min(nearest, Math.hypot(a.x - b.x, a.y - b.y));
  });
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map(
    (value) => (value * length * MIN_DISTANCE) / nearest,
  );
  return offsets.map(({ x, y }) => ({ x: rounded(x * cos + y * sin), y: rounded(y * cos - x * sin) }));
}
