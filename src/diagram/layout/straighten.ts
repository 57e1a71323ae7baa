// Given the order within each row, these choose x in pixels to make the covers as upright as possible:
// they minimise the sum of (run² / rise) over the covers.

import { countBefore, range } from "../../engine/arrays.ts";
import type { Cover } from "../../engine/lattices/poset.ts";
import { choleskySolver } from "./cholesky.ts";
import { fractionAt, type Levels, pitch } from "./levels.ts";

type Rows = readonly (readonly number[])[];

function separation({ sizes, gap }: Levels, left: number, right: number): number {
  return (sizes[left].width + sizes[right].width) / 2 + gap;
}

/** The least and the greatest node, where they exist, stand on the axis. */
function pinned({ below, above }: Levels): number[] {
  return [below, above].flatMap((side) => {
    const ends = range(side.length).filter((node) => side[node].length === 0);
    return ends.length === 1 ? ends : [];
  });
}

/** Moves a row's nodes apart, keeping their order, by the least weighted squares: pool adjacent violators. */
export function separateRow(
  levels: Levels,
  row: readonly number[],
  x: number[],
  weights?: readonly number[],
): void {
  const offsets = [0];
  const pools: { start: number; mean: number; weight: number }[] = [];
  row.forEach((node, index) => {
    if (index > 0) offsets.push(offsets[index - 1] + separation(levels, row[index - 1], node));
    const pool = { start: index, mean: x[node] - offsets[index], weight: weights?.[node] ?? 1 };
    for (let last = pools.at(-1); last && last.mean >= pool.mean; last = pools.at(-1)) {
      pool.mean = (pool.mean * pool.weight + last.mean * last.weight) / (pool.weight + last.weight);
      pool.weight += last.weight;
      pool.start = last.start;
      pools.pop();
    }
    pools.push(pool);
  });
  pools.forEach(({ start, mean }, pool) => {
    for (let index = start; index < (pools[pool + 1]?.start ?? row.length); index++)
      x[row[index]] = mean + offsets[index];
  });
}

/** Keeps the order within each row, and takes no notice of covers that pass a row. */
export function balanceRows(levels: Levels, rows: Rows): number[] {
  const adjacent = levels.below.map((lower, node) => [...lower, ...levels.above[node]]);
  const weights = adjacent.map(({ length }) => length);
  const fixed = pinned(levels);
  const free = rows.filter((row) => !fixed.includes(row[0]));
  const x = adjacent.map(() => 0);
  for (let sweep = 0; sweep < 30; sweep++) {
    for (const row of sweep % 2 === 0 ? free : free.toReversed()) {
      for (const node of row)
        x[node] = adjacent[node].reduce((sum, other) => sum + x[other], 0) / weights[node];
      separateRow(levels, row, x, weights);
    }
  }
  // Nodes of one width go on a grid of half their pitch, so that no cover is nearly upright but not quite.
  if (levels.sizes.some(({ width }) => width !== levels.sizes[0].width)) return x;
  const unit = pitch(levels) / 2;
  return x.map((value) => Math.sign(value) * Math.round(Math.abs(value) / unit + 1e-6) * unit);
}

/** The sum of `factors` times the x of `nodes` is at least `least`. */
interface Constraint {
  readonly nodes: readonly number[];
  readonly factors: readonly number[];
  readonly least: number;
}

export type IsLeftOf = (node: number, cover: Cover) => boolean;

function constraintsOf(levels: Levels, rows: Rows, isLeftOf: IsLeftOf): Constraint[] {
  // A small diagram has room to treat a passing cover as it would a node.
  const clearance = levels.size <= 12 ? levels.gap + 14 : 18;
  const constraints: Constraint[] = [];
  rows.forEach((row, index) => {
    row.slice(1).forEach((right, left) => {
      constraints.push({
        nodes: [row[left], right],
        factors: [-1, 1],
        least: separation(levels, row[left], right),
      });
    });
    for (const cover of levels.passing[index]) {
      const fraction = fractionAt(levels, cover, index);
      const place = countBefore(row, (node) => isLeftOf(node, cover));
      for (const side of [1, -1]) {
        const node = row[side === 1 ? place - 1 : place];
        if (node === undefined) continue;
        const factors = [side * (1 - fraction), side * fraction, -side];
        constraints.push({
          nodes: [...cover, node],
          factors,
          least: levels.sizes[node].width / 2 + clearance,
        });
      }
    }
  });
  return constraints;
}

/**
 * Also keeps every node on its side of each cover that passes its row, and so keeps the crossings.
 *
 * This is a quadratic programme, solved by the alternating direction method of multipliers. It stops
 * after `steps`, so the caller checks the result. `centring` is the pull of each row's middle towards the axis.
 */
export function straighten(
  levels: Levels,
  rows: Rows,
  isLeftOf: IsLeftOf,
  steps: number,
  centring = 0,
): number[] {
  const stiffness = 8;
  const constraints = constraintsOf(levels, rows, isLeftOf);
  const matrix = range(levels.size).map(() => new Float64Array(levels.size));
  const addSquare = (nodes: readonly number[], factors: readonly number[], weight: number) => {
    for (let i = 0; i < nodes.length; i++) {
      for (let j = 0; j < nodes.length; j++) matrix[nodes[i]][nodes[j]] += weight * factors[i] * factors[j];
    }
  };
  for (const cover of levels.covers)
    addSquare(cover, [-1, 1], 1 / (levels.rank[cover[1]] - levels.rank[cover[0]]));
  for (const { nodes, factors } of constraints) addSquare(nodes, factors, stiffness);
  for (const row of rows) addSquare([row[0], row[row.length - 1]], [1, 1], centring * row.length);
  for (const node of range(levels.size)) matrix[node][node] += 1e-4;
  for (const node of pinned(levels)) matrix[node][node] += 1e7;
  const solve = choleskySolver(matrix);

  const x = new Float64Array(levels.size);
  // For each constraint, its value plus its scaled multiplier. Reflecting that in the bound gives the target.
  const state = Float64Array.from(constraints, ({ least }) => least);
  for (let step = 0, movement = 1; step < steps && movement > 0.01; step++) {
    x.fill(0);
    for (let index = 0; index < constraints.length; index++) {
      const { nodes, factors, least } = constraints[index];
      const target = least + Math.abs(state[index] - least);
      for (let i = 0; i < nodes.length; i++) x[nodes[i]] += stiffness * factors[i] * target;
    }
    solve(x);
    movement = 0;
    for (let index = 0; index < constraints.length; index++) {
      const { nodes, factors, least } = constraints[index];
      let residual = -Math.max(least, state[index]);
      for (let i = 0; i < nodes.length; i++) residual += factors[i] * x[nodes[i]];
      state[index] += 1.7 * residual;
      movement = Math.max(movement, Math.abs(residual));
    }
  }
  return [...x];
}
