// A node's x is a sum over the irreducibles below it, or over its coordinates in a product, and its height
// is its rank. So the copies of a factor come out parallel, as do the covers of a distributive lattice.

import { range } from "../../engine/arrays.ts";
import { randomItem, seededRandom, takesStep } from "../../engine/random.ts";
import { CrossingTable } from "./crossing-table.ts";
import { type Drawing, fitByStretching } from "./fit.ts";
import { isGraded, type Levels, pitch, spanOf } from "./levels.ts";
import type { AdditiveTerm, Direction } from "./terms.ts";

const MAX_GREEDY_COEFFICIENT = 400;
const SHAPE_SCALES = [1, 1.25, 1.5, 2, 3, -1, -1.25, -1.5, -2, -3];
const MAX_CROWDING = 6;
const MAX_STEPS_PER_TERM = 60;

/** The search only estimates how large a drawing must be, so this many of its best are fitted and compared. */
const MAX_FINALISTS = 12;

/** The coefficients of each direction's terms, and then of its shape. */
type Coefficients = readonly (readonly number[])[];

function termsOf({ terms, shape }: Direction): readonly AdditiveTerm[] {
  return shape ? [...terms, shape] : terms;
}

function uniform({ terms, shape }: Direction, slope: number, scale: number): number[] {
  return [...terms.map(() => slope), ...(shape ? [scale] : [])];
}

function addTerms(x: number[], direction: Direction, coefficients: readonly number[]): number[] {
  termsOf(direction).forEach((term, index) => {
    for (let node = 0; node < x.length; node++) x[node] += coefficients[index] * term[node];
  });
  return x;
}

/** The pairs of nodes that are less than 2 apart in a row, counted up to `most`. */
function collisions(rows: Levels["rows"], x: readonly number[], most = Infinity): number {
  let count = 0;
  for (const row of rows) {
    for (let i = 1; i < row.length && count < most; i++) {
      for (let j = 0; j < i; j++) if (Math.abs(x[row[i]] - x[row[j]]) < 1.99) count++;
    }
  }
  return count;
}

/**
 * Gives each direction the most upright slope that parts the nodes to which no later direction adds. In a
 * distributive lattice or a product, that ends with all the nodes apart.
 */
function greedyCoefficients(levels: Levels, directions: readonly Direction[]): Coefficients {
  const last = levels.rank.map((_, node) =>
    directions.findLastIndex(({ terms }) => terms.some((term) => term[node] !== 0)),
  );
  const x = levels.rank.map(() => 0);
  return directions.map((direction, index) => {
    const settled = levels.rows.map((row) => row.filter((node) => last[node] <= index));
    const steps = x.map((_, node) => direction.terms.reduce((sum, term) => sum + term[node], 0));
    const collides = (rows: Levels["rows"], slope: number, scale: number) =>
      collisions(
        rows,
        x.map((value, node) => value + slope * steps[node] + scale * (direction.shape?.[node] ?? 0)),
        1,
      ) > 0;
    // Nodes that the slope moves alike can be parted only by widening the shape.
    const alike = (row: number[]) =>
      [...new Set(row.map((node) => steps[node]))].map((step) => row.filter((node) => steps[node] === step));
    const groups = settled.flatMap(alike);
    let [slope, scale] = [0, 1];
    while (direction.shape && scale < MAX_GREEDY_COEFFICIENT && collides(groups, 0, scale)) scale++;
    const most = collides(groups, 0, scale) ? 0 : MAX_GREEDY_COEFFICIENT;
    while (slope < most && collides(settled, slope, scale)) slope = slope > 0 ? -slope : 2 - slope;
    addTerms(x, direction, uniform(direction, slope, scale));
    return uniform(direction, slope, scale);
  });
}

/**
 * Chooses a shear, which changes no crossing. A factor with a shape is set upright. Otherwise the
 * slopes are balanced, which turns a grid onto its corner and puts the top of a cube over its bottom.
 */
function sheared(levels: Levels, directions: readonly Direction[], coefficients: Coefficients): number[] {
  const shaped = coefficients.filter((_, index) => directions[index].shape).map(([slope]) => slope);
  const slopes = [...new Set(shaped.length > 0 ? shaped : coefficients.flat())];
  const shear = slopes.reduce((sum, slope) => sum + slope, 0) / slopes.length;
  const x = levels.rank.map((rank) => -shear * rank);
  for (const [index, direction] of directions.entries()) addTerms(x, direction, coefficients[index]);
  return x;
}

/** Simulated annealing on whole coefficients, for few crossings, few slopes and a narrow drawing. Best first. */
function improve(
  levels: Levels,
  directions: readonly Direction[],
  start: Coefficients,
  budget: number,
): Coefficients[] {
  const table = new CrossingTable(levels);
  const random = seededRandom();
  const height = 2 * spanOf(levels.rank);
  const costOf = (coefficients: Coefficients) => {
    const x = sheared(levels, directions, coefficients);
    table.load(x);
    const crowding = table.crowding();
    const faults = collisions(levels.rows, x) + (crowding > MAX_CROWDING ? table.grazeCount() / 2 : 0);
    const cost =
      Math.log(table.crossings() + 2) +
      1.2 * Math.log(Math.min(crowding, MAX_CROWDING) * (height + 2 * spanOf(x))) +
      0.05 *
        new Set(coefficients.flatMap((list, index) => list.slice(0, directions[index].terms.length))).size;
    // Nodes that coincide hide crossings, so any drawing with a fault must lose to any without.
    return faults > 0 ? 100 + 0.2 * faults + cost / 10 : cost;
  };
  const count = start.flat().length;
  const steps = Math.min(
    MAX_STEPS_PER_TERM * (count + 6 * directions.filter(({ shape }) => shape).length),
    budget / (table.pairCount + (40 + count) * levels.size),
  );
  const indices = range(directions.length);
  let present = { coefficients: start, cost: costOf(start) };
  // Drawings that cost the same are mostly mirror images.
  const byCost = new Map([[Math.round(1e6 * present.cost), start]]);
  for (let step = 0; step < steps; step++) {
    const coefficients = present.coefficients.map((list) => [...list]);
    const [one, other, kind] = [randomItem(indices, random), randomItem(indices, random), random()];
    const shift = randomItem([-4, -3, -2, -2, -1, 1, 2, 2, 3, 4], random);
    const turn = (index: number, slope: number) =>
      coefficients[index].fill(slope, 0, directions[index].terms.length);
    if (kind < 0.3) {
      turn(one, present.coefficients[other][0]);
      turn(other, present.coefficients[one][0]);
    } else if (kind < 0.6 && directions[one].shape) {
      // In a product, small steps from a good drawing lead to bad ones, so take a large step.
      coefficients[one] = uniform(
        directions[one],
        Math.round(16 * random() - 8),
        randomItem(SHAPE_SCALES, random),
      );
    } else if (kind < 0.75) turn(one, coefficients[one][0] + shift);
    else coefficients[one][Math.floor(random() * directions[one].terms.length)] += shift;
    const cost = costOf(coefficients);
    if (takesStep(cost - present.cost, 0.12 * (1 - step / steps), random)) present = { coefficients, cost };
    if (!byCost.has(Math.round(1e6 * cost))) byCost.set(Math.round(1e6 * cost), coefficients);
  }
  return [...byCost].sort(([a], [b]) => a - b).map(([, coefficients]) => coefficients);
}

/** Additive drawings, improved by a search if there is a `budget`. Empty if the nodes could not be separated. */
export function additiveDrawings(
  levels: Levels,
  directions: readonly Direction[],
  budget: number,
): Drawing[] {
  const start = greedyCoefficients(levels, directions);
  const found = budget > 0 ? improve(levels, directions, start, budget) : [start];
  const unit = 0.56 * pitch(levels);
  // No cover of a graded order passes a row, and there the estimate is good.
  return found.slice(0, isGraded(levels) ? 1 : MAX_FINALISTS).flatMap((coefficients) => {
    const x = sheared(levels, directions, coefficients).map((value) => value * unit);
    return fitByStretching(levels, x) ?? [];
  });
}
