// Chooses and places the part of an order round one node that fits a given room. Nodes stand in rows and each
// cover joins neighbouring rows. A node is added only if all still fits and no cover passes through a node.

import { leastBy, range, totalOf } from "../../engine/arrays.ts";
import type { Cover, Order } from "../../engine/lattices/poset.ts";
import { boxAround, passesThrough } from "../box.ts";
import { rounded } from "../path.ts";
import type { Point, Size } from "../scene.ts";

/** More than this is as hard to read as the whole. */
const MAX_NODES = 34;
/** Crossings at which no more nodes are added round the centre's own covers. */
const MAX_CROSSINGS = 30;
/** The share of the room's width that is used unless the centre's covers need more, so that labels are larger. */
const USUAL_WIDTH = 0.87;
/** Nodes that may be tried and refused, since asking for a node's covers can be slow. */
const MAX_REFUSALS = 60;
const GAPS = { least: 8, usual: 14, most: 56 };
const MIN_RISE = 62;
/** The rise for each unit of width at which the outer covers of a close fan clear its inner nodes. */
const FAN_RISE = 0.34;
/** Above the top row and under the bottom one, for half a node and the stubs of its further covers. */
const BORDER = 32;

/** An order that need not be known in full. */
export interface Surroundings {
  /** The covers of a node, as far as they are known. Each cover need be given from only one of its ends. */
  above(node: number): readonly number[];
  below(node: number): readonly number[];
  sizeOf(node: number): Size;
  /** Left to right. It is the same whichever node is the centre, so that a walk keeps its bearings. */
  compare(first: number, second: number): number;
  /** A node of each part that no cover leads to, nearest first, with its row counted up from the centre's. */
  strays?(): [node: number, row: number][];
  /** Nodes that have the same covers as the centre. They share its row, and only its covers are added to them. */
  readonly twins?: readonly number[];
}

interface Focus {
  /** From the lowest row up, and from left to right. */
  readonly nodes: readonly number[];
  readonly positions: Point[];
  readonly order: Order;
}

/** As many as fit in a row, evenly spaced in the list, so that they show the range of the rest. */
function sampleOf(nodes: readonly number[], most: number): number[] {
  const length = Math.min(nodes.length, Math.max(1, most));
  return range(length).map((index) => nodes[Math.floor(((index + 0.5) * nodes.length) / length)]);
}

class Rows {
  readonly rowOf = new Map<number, number>();
  private places = new Map<number, Point>();
  private covers: Cover[] = [];

  constructor(
    private readonly around: Surroundings,
    private readonly room: Size,
    private readonly rise: number,
  ) {}

  /** The places of a row's nodes, unless they are too wide. */
  private spread(nodes: readonly number[], row: number, leastGap: number): [number, Point][] | undefined {
    const widths = nodes.map((node) => this.around.sizeOf(node).width);
    const filled = totalOf(widths);
    const gap =
      nodes.length > 1 ? Math.min(GAPS.most, (this.room.width - filled) / (nodes.length - 1)) : GAPS.most;
    if (gap < leastGap - 0.01) return undefined;
    let left = -(filled + gap * (nodes.length - 1)) / 2;
    return nodes.map((node, index) => {
      const x = rounded(left + widths[index] / 2);
      left += widths[index] + gap;
      return [node, { x, y: rounded(-row * this.rise) }];
    });
  }

  /** Whether the node was added. The centre's own covers and twins may stand closer than the rest. */
  add(node: number, row: number, isClose = false): boolean {
    const { around, room, rise } = this;
    const rows = [row, ...this.rowOf.values()];
    const span = Math.max(...rows) - Math.min(...rows);
    if (span > 2 && span * rise + 2 * BORDER > room.height) return false;
    const shown = [...this.rowOf.keys()];
    const fellows = [node, ...shown.filter((other) => this.rowOf.get(other) === row)];
    const spread = this.spread(fellows.sort(around.compare), row, isClose ? GAPS.least : GAPS.usual);
    if (!spread) return false;

    const isLink = ([lower, upper]: Cover) =>
      around.above(lower).includes(upper) || around.below(upper).includes(lower);
    const links = shown
      .flatMap((other): Cover[] => [
        [node, other],
        [other, node],
      ])
      .filter(isLink);
    const rowAt = (end: number) => this.rowOf.get(end) ?? row;
    if (links.some(([lower, upper]) => rowAt(upper) !== rowAt(lower) + 1)) return false;

    const places = new Map([...this.places, ...spread]);
    const covers = [...this.covers, ...links];
    const ends = covers.map((cover) => cover.map((end) => places.get(end) ?? { x: 0, y: 0 }));
    const isCrossed = ([other, place]: [number, Point]) => {
      const box = boxAround(place, around.sizeOf(other));
      return covers.some((cover, k) => !cover.includes(other) && passesThrough(ends[k][0], ends[k][1], box));
    };
    const crossings = ends.flatMap(([a, b], k) =>
      ends.slice(0, k).filter(([c, d]) => a.y === c.y && (a.x - c.x) * (b.x - d.x) < 0),
    );
    if (crossings.length > MAX_CROSSINGS || [...places].some(isCrossed)) return false;
    this.rowOf.set(node, row);
    Object.assign(this, { places, covers });
    return true;
  }

  focus(): Focus {
    const placed = [...this.places].sort(([, a], [, b]) => b.y - a.y || a.x - b.x);
    const nodes = placed.map(([node]) => node);
    const covers = this.covers.map(([lower, upper]): Cover => [nodes.indexOf(lower), nodes.indexOf(upper)]);
    return { nodes, positions: placed.map(([, place]) => place), order: { size: nodes.length, covers } };
  }
}

export function focusOn(centre: number, around: Surroundings, room: Size): Focus {
  const samples = [around.above(centre), around.below(centre), around.twins ?? []].map((covers) => {
    const all = covers.toSorted(around.compare);
    const widthOf = (nodes: readonly number[]) =>
      totalOf(nodes.map((node) => around.sizeOf(node).width + GAPS.least));
    let most = Math.min(all.length, MAX_NODES / 2);
    while (most > 1 && widthOf(sampleOf(all, most)) > room.width + GAPS.least) most--;
    const nodes = sampleOf(all, most);
    return { nodes, needed: widthOf(nodes) - GAPS.least };
  });
  const width = Math.max(USUAL_WIDTH * room.width, ...samples.map(({ needed }) => needed));
  const height = (room.height * Math.min(width, room.width)) / room.width;
  const [upper, lower, twins] = samples;
  // Covers between two wide rows lean twice as far as those of a fan.
  const fan =
    Math.max(upper.needed, lower.needed) + (around.twins ? twins.needed + around.sizeOf(centre).width : 0);
  const tallest = Math.max(
    ...[centre, ...samples.flatMap(({ nodes }) => nodes)].map((node) => around.sizeOf(node).height),
  );
  const least = Math.max(MIN_RISE, tallest + 30);
  const steps = Math.max(2, Math.floor((height - 2 * BORDER) / Math.max(least, FAN_RISE * fan)));
  const rise = Math.floor(Math.max(least, Math.min(least + FAN_RISE * fan, (height - 2 * BORDER) / steps)));
  const rows = new Rows(around, { width, height }, rise);
  rows.add(centre, 0);
  const addCovers = (start: number, end?: number) => {
    for (const node of upper.nodes.slice(start, end)) rows.add(node, 1, true);
    for (const node of lower.nodes.slice(start, end)) rows.add(node, -1, true);
  };
  // Twins come after one cover on each side, so that each is joined to something, and before the other covers.
  const leading = around.twins ? 1 : 0;
  addCovers(0, leading);
  const line = [centre, ...(around.twins ?? [])].sort(around.compare);
  const distance = (node: number) => Math.abs(line.indexOf(node) - line.indexOf(centre));
  for (const node of line.toSorted((a, b) => distance(a) - distance(b)).slice(1, MAX_NODES / 2))
    rows.add(node, 0, true);
  addCovers(leading);
  if (!around.twins) grow(rows, around);
  return rows.focus();
}

/** Next comes the node that is best tied to those nearest the centre: first those that close a diamond. */
function grow(rows: Rows, around: Surroundings): void {
  const distances = new Map([...rows.rowOf].map(([node, row]) => [node, Math.abs(row)]));
  const refused = new Set<number>();
  const strays = around.strays?.() ?? [];
  while (rows.rowOf.size < MAX_NODES && refused.size < MAX_REFUSALS) {
    const ties = new Map<number, { row: number; distance: number; weight: number }>();
    for (const [node, row] of rows.rowOf) {
      const distance = (distances.get(node) ?? 0) + 1;
      for (const [step, covers] of [
        [1, around.above(node)],
        [-1, around.below(node)],
      ] as const) {
        for (const next of covers) {
          if (rows.rowOf.has(next) || refused.has(next)) continue;
          const tie = ties.get(next) ?? { row: row + step, distance, weight: 0 };
          ties.set(next, { ...tie, weight: tie.weight + 4 ** -distance });
        }
      }
    }
    const stray = ties.size === 0 && strays.shift();
    if (stray) ties.set(stray[0], { row: stray[1], distance: 0, weight: 1 });
    if (ties.size === 0) break;
    const [node, { row, distance }] = leastBy([...ties], ([, { weight }]) => -weight);
    if (rows.add(node, row)) distances.set(node, distance);
    else refused.add(node);
  }
}
