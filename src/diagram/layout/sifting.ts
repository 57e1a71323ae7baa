import { seededRandom } from "../../engine/random.ts";
import type { Levels } from "./levels.ts";
import { RowOrders } from "./row-orders.ts";

const MAX_ROUNDS_PER_NODE = 3;
const MAX_SWEEPS = 6;

/** Sifts the rows up and down until a sweep gains nothing. Returns the number of sweeps. */
function descend(orders: RowOrders): number {
  const { length } = orders.rows;
  for (let sweep = 1; ; sweep++) {
    let gain = 0;
    for (let step = 0; step < length; step++)
      gain += orders.sift(sweep % 2 ? step : length - 1 - step, sweep % 2 === 0);
    if (gain === 0 || sweep === MAX_SWEEPS) return sweep;
  }
}

function shuffle(items: number[], random: () => number): void {
  for (let end = items.length - 1; end > 0; end--) {
    const other = Math.floor(random() * (end + 1));
    [items[end], items[other]] = [items[other], items[end]];
  }
}

/**
 * Iterated local search for orders with few crossings. A round disturbs one row, lets the other rows follow it
 * by their barycentres, and sifts. Early rounds shuffle the row, and later ones turn part of it round.
 */
export function siftedOrders(levels: Levels, budget: number): RowOrders {
  const orders = new RowOrders(levels);
  const random = seededRandom();
  const top = orders.rows.length - 1;
  const rounds = MAX_ROUNDS_PER_NODE * levels.size;
  let best = { rows: orders.rows, crossings: Infinity };
  for (let round = 0, work = 0; round === 0 || (round < rounds && work < budget); round++) {
    const afresh = Math.max(round / rounds, work / budget) < 0.5;
    const index = Math.floor(((top + 1) * (random() + random())) / 2);
    const rows = best.rows.map((row) => [...row]);
    if (afresh) shuffle(rows[index], random);
    else {
      const [from, to] = [random(), random()]
        .sort((a, b) => a - b)
        .map((share) => Math.round(share * rows[index].length));
      rows[index].splice(from, 0, ...rows[index].splice(from, to - from).reverse());
    }
    orders.restore(rows);
    orders.follow(index, 1);
    orders.follow(index, -1);
    for (let pass = 0; pass < (afresh ? 3 : 0); pass++) {
      orders.follow(0, 1);
      orders.follow(top, -1);
    }
    work += orders.sweepCost * (descend(orders) + 1);
    const crossings = orders.crossings();
    if (crossings <= best.crossings) best = { rows: orders.rows, crossings };
  }
  orders.restore(best.rows);
  return orders;
}
