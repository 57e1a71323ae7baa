import { range } from "../engine/arrays.ts";
import { curve, polar, polygon } from "./path.ts";
import { MARKS, type Mark, type Point, type SceneNode } from "./scene.ts";

/** A filled badge is filled and not stroked; any other is stroked, 1px wide, and not filled. */
interface Badge {
  readonly path: string;
  readonly filled: boolean;
}

/** The shapes below are drawn in a square of side 8, and enlarged by this. */
const SCALE = 1.6;
const PITCH = 8.3 * SCALE;
const OFFSET = 4;

/** The radius of the blank disc behind a badge, which keeps a passing cover from running into it. */
export const MARK_CLEARING = 8;

function circle(centre: Point): string {
  const radius = 2.9 * SCALE;
  // The control points of four cubic arcs, 0.5523 radii along each tangent.
  const [reach, turn] = [radius * Math.hypot(1, 0.5523), Math.atan(0.5523)];
  const arcs = [0, 1, 2, 3].flatMap((quarter) => {
    const [start, end] = [(quarter * Math.PI) / 2, ((quarter + 1) * Math.PI) / 2];
    return [polar(centre, reach, start + turn), polar(centre, reach, end - turn), polar(centre, radius, end)];
  });
  return `${curve(polar(centre, radius, 0), ...arcs)} Z`;
}

/** A polygon from its corners' x and y in turn. */
function outline(...corners: number[]): (centre: Point) => string {
  return ({ x, y }) =>
    polygon(
      ...corners.flatMap((dx, index) =>
        index % 2 ? [] : [{ x: x + SCALE * dx, y: y + SCALE * corners[index + 1] }],
      ),
    );
}

function star(centre: Point): string {
  return polygon(
    ...range(10).map((k) => polar(centre, SCALE * (k % 2 ? 1.7 : 4.2), (k * Math.PI) / 5 - Math.PI / 2)),
  );
}

/** Points down for 1, and up for -1. A bare triangle would be taken for Δ or ∇. */
const arrow = (way: number) =>
  outline(
    ...[-0.7, -4, 0.7, -4, 0.7, 0.6, 2.6, 0.6, 0, 4, -2.6, 0.6, -0.7, 0.6].map((length) => way * length),
  );

const HALF_ARROW = [1.3, -0.6, 1.3, -2.4, 4, 0, 1.3, 2.4, 1.3, 0.6];
const BOTH_WAYS = outline(...HALF_ARROW, ...HALF_ARROW.map((length) => -length));

const badgeStyle =
  (filled: boolean) => (name: string, character: string, draw: (centre: Point) => string) => ({
    name,
    character,
    draw,
    filled,
  });
const [solid, hollow] = [badgeStyle(true), badgeStyle(false)];

/** Each mark's name in a legend, the character that stands for it in plain text, and its shape. */
export const MARK_STYLES: Record<Mark, ReturnType<typeof solid>> = {
  principal: solid("principal", "●", circle),
  minimal: solid("minimal", "■", outline(-2.6, -2.6, 2.6, -2.6, 2.6, 2.6, -2.6, 2.6)),
  "join-irreducible": solid("join-irreducible", "▼", outline(-3.4, -2.8, 3.4, -2.8, 0, 3.2)),
  "meet-irreducible": solid("meet-irreducible", "▲", outline(-3.4, 2.8, 3.4, 2.8, 0, -3.2)),
  rees: hollow("Rees", "◇", outline(0, -3, 3, 0, 0, 3, -3, 0)),
  "two-sided": solid("two-sided", "↔", BOTH_WAYS),
  ideal: solid("below the selected one", "⇓", arrow(1)),
  filter: solid("above the selected one", "⇑", arrow(-1)),
  distinguished: solid("least or greatest of a kind", "★", star),
  trace: hollow("same trace as the selected one", "○", circle),
  kernel: solid("same kernel as the selected one", "◆", outline(0, -3.6, 3.6, 0, 0, 3.6, -3.6, 0)),
  involution: solid("respects the involution", "⋈", outline(-3.2, -3, 3.2, 3, 3.2, -3, -3.2, 3)),
  skew: hollow("skew", "▱", outline(-1.3, -2, 3.4, -2, 1.3, 2, -3.4, 2)),
};

/** With these labels a product's congruences are named α × β, and the skew ones are marked without being asked for. */
export const marksSkew = (labels: string): boolean => labels === "auto" || labels === "structure";

function rowCount(marks: number): number {
  return marks <= 2 ? 1 : marks <= 6 ? 2 : 3;
}

/** How many of these a node may gain as the selection moves, and so must have room for. */
export function spareMarks(marks: readonly Mark[]): number {
  const beside = marks.filter((mark) => mark === "trace" || mark === "kernel").length;
  return beside + Number(marks.includes("ideal") || marks.includes("filter"));
}

/** How far a node's badges reach beyond its right side. */
export function marksWidth(marks: number): number {
  return marks === 0 ? 0 : OFFSET + PITCH * Math.ceil(marks / rowCount(marks));
}

export const marksHeight = (marks: number) => (marks === 0 ? 0 : PITCH * rowCount(marks));

/** A badge fits in a square of side 14. One for a legend is about the origin. */
export function markSymbol(mark: Mark, centre: Point = { x: 0, y: 0 }): Badge {
  return { path: MARK_STYLES[mark].draw(centre), filled: MARK_STYLES[mark].filled };
}

/** Where a node's badges go, from its centre: to its right, since covers leave above and below. */
export function markPlaces(node: SceneNode): (Point & { mark: Mark })[] {
  const marks = MARKS.filter((mark) => node.marks.includes(mark));
  const rows = rowCount(marks.length);
  return marks.map((mark, index) => ({
    mark,
    x: node.width / 2 + OFFSET + PITCH * (Math.floor(index / rows) + 0.5),
    y: PITCH * ((index % rows) - (rows - 1) / 2),
  }));
}

/** A node's badges, with paths relative to its centre. */
export function markShapes(node: SceneNode): (Badge & { mark: Mark })[] {
  return markPlaces(node).map(({ mark, ...centre }) => ({ mark, ...markSymbol(mark, centre) }));
}
