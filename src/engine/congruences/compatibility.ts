import { actingGraphs, type Carrier, type CayleyGraphs, type Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { generatedCongruence, type ListedCongruence } from "./congruence.ts";
import { type Partition, refinedUnder, representatives } from "./partition.ts";

/** Up to `most` places where a `pair` shares a class, but its `images` under a `letter` of the graph do not. */
export function brokenEdges(graph: Int32Array, partition: Partition, most: number) {
  const { lookup } = partition;
  const letterCount = graph.length / lookup.length;
  const first = representatives(partition);
  const found: { pair: Pair; letter: number; images: Pair }[] = [];
  for (let y = 0; y < lookup.length && found.length < most; y++) {
    const x = first[lookup[y]];
    for (let letter = 0; letter < letterCount && x !== y; letter++) {
      const u = graph[x * letterCount + letter];
      const v = graph[y * letterCount + letter];
      if (lookup[u] !== lookup[v]) found.push({ pair: [x, y], letter, images: [u, v] });
    }
  }
  return found.slice(0, most);
}

/** Up to `most` reasons why a partition is not a congruence on one side. Generators are the only multipliers needed. */
export function breaches(
  semigroup: CayleyGraphs,
  side: "left" | "right",
  partition: Partition,
  most: number,
) {
  return brokenEdges(semigroup[side], partition, most).map(({ pair, letter, images }) => ({
    pair,
    multiplier: semigroup.generators[letter],
    products: images,
  }));
}

export function isCongruence(semigroup: CayleyGraphs, side: Side, partition: Partition): boolean {
  return actingGraphs(semigroup, side).every((graph) => brokenEdges(graph, partition, 1).length === 0);
}

export function leastCongruenceAbove<On extends Carrier>(
  semigroup: On,
  side: Side,
  partition: Partition,
): ListedCongruence<On> {
  const first = representatives(partition);
  return generatedCongruence(
    semigroup,
    side,
    Array.from(partition.lookup, (label, x): Pair => [first[label], x]),
  );
}

export function greatestCongruenceBelow<On extends Carrier>(
  semigroup: On,
  side: Side,
  partition: Partition,
): ListedCongruence<On> {
  return { semigroup, side, ...refinedUnder(actingGraphs(semigroup, side), partition) };
}
