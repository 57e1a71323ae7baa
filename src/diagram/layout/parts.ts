import { positionsIn } from "../../engine/arrays.ts";
import { classesOf, partitionWithBlocks } from "../../engine/congruences/partition.ts";
import { neighbours, type Order } from "../../engine/lattices/poset.ts";

/** A part of an order, numbered afresh. `nodes` gives each node's number in the whole. */
export interface Suborder extends Order {
  readonly nodes: readonly number[];
}

/** The parts on the given ascending lists of nodes. */
export function partsOn(order: Order, lists: readonly (readonly number[])[]): Suborder[] {
  const { above } = neighbours(order);
  return lists.map((nodes) => {
    const position = positionsIn(nodes);
    const covers = nodes.flatMap((node, lower) =>
      above[node].flatMap((next) => {
        const upper = position.get(next);
        return upper === undefined ? [] : [[lower, upper] as const];
      }),
    );
    return { size: nodes.length, covers, nodes };
  });
}

/** The connected components, largest first. */
export function components(order: Order): Suborder[] {
  const pieces = classesOf(partitionWithBlocks(order.size, order.covers));
  const largestFirst = pieces.sort((a, b) => b.length - a.length);
  return partsOn(order, largestFirst);
}

/**
 * A connected order, cut at each node that is comparable with all the others. The blocks come lowest
 * first, and the last node of one is the first of the next.
 */
export function blocks(order: Order): Suborder[] {
  const { below, above } = neighbours(order);
  const lastMinimal = below.findLastIndex((covered) => covered.length === 0);
  const lists = [[0]];
  let reach = 0;
  for (let node = 1; node < order.size; node++) {
    reach = Math.max(reach, above[node - 1].length === 0 ? order.size : Math.max(...above[node - 1]));
    lists[lists.length - 1].push(node);
    if (reach <= node && lastMinimal < node && node < order.size - 1) lists.push([node]);
  }
  return partsOn(order, lists);
}
