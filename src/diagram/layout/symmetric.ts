import { leastBy, range } from "../../engine/arrays.ts";
import { randomItem, seededRandom, takesStep } from "../../engine/random.ts";
import { barycentreSweeps } from "./barycentre.ts";
import { CrossingTable } from "./crossing-table.ts";
import { isGraded, type Levels } from "./levels.ts";
import type { Mirror } from "./mirror.ts";

const STARTS = 4;
const MAX_MOVES_PER_NODE = 40;

/**
 * Whole values of x, opposite on each node and its image, with few crossings.
 *
 * Simulated annealing: a move sends a node to another place in its row and swaps it with the node that is
 * there, and does the same to their images.
 */
export function symmetricArrangement(levels: Levels, mirror: Mirror, budget: number): number[] {
  const { size, rows, rowOf } = levels;
  const table = new CrossingTable(levels);
  const random = seededRandom();
  const costOf = (x: readonly number[]) => {
    table.load(x);
    return table.crossings() + table.grazeCount();
  };
  const start = leastBy(
    range(STARTS).map(() => barycentreSweeps(levels, 6, random, mirror)),
    costOf,
  );
  const reach = Math.max(...start.map(Math.abs)) + (isGraded(levels) ? 0 : 2);
  const movable = range(size).filter((node) => mirror[node] !== node);
  const moves = Math.min(MAX_MOVES_PER_NODE * movable.length, budget / (table.pairCount + 10 * size));
  let present = { x: start, cost: costOf(start) };
  let best = present;
  for (let step = 0; step < moves && best.cost > 0; step++) {
    const x = [...present.x];
    const node = randomItem(movable, random);
    const aim = x[node] + Math.round((2 * random() - 1) * (random() < 0.6 ? 3 : 2 * reach));
    const rival = rows[rowOf[node]].find((other) => other !== node && Math.abs(x[other] - aim) < 2);
    const target = rival === undefined ? aim : x[rival];
    if (target === 0 || target === x[node] || Math.abs(target) > reach) continue;
    if (rival !== undefined) [x[rival], x[mirror[rival]]] = [x[node], -x[node]];
    [x[node], x[mirror[node]]] = [target, -target];
    const cost = costOf(x);
    if (takesStep(cost - present.cost, 1 - step / moves, random)) present = { x, cost };
    if (cost < best.cost) best = { x, cost };
  }
  return best.x;
}
