import { generatedIdeal } from "../semigroups/ideals.ts";
import { actingGraphs, type Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import type { ListedCongruence } from "./congruence.ts";
import { classOf, classSizes, partitionWithBlocks } from "./partition.ts";

/** The congruence whose one large class is the ideal on `side` that `elements` generate. */
export function reesCongruence(
  semigroup: Semigroup,
  side: Side,
  elements: Iterable<number>,
): ListedCongruence {
  const ideal = generatedIdeal(semigroup, side, elements);
  return { semigroup, side, ...partitionWithBlocks(semigroup.size, [ideal]) };
}

/** The ideal of a Rees congruence, or undefined. The trivial congruence is Rees when some ideal is one element. */
export function reesIdeal(congruence: ListedCongruence): number[] | undefined {
  const { semigroup, side, lookup, classCount } = congruence;
  const letterCount = semigroup.generators.length;
  const graphs = actingGraphs(semigroup, side);
  const sizes = classSizes(congruence);
  // A class absorbs products as soon as one member does, since the classes are permuted as wholes.
  const absorbs = (x: number) =>
    graphs.every((graph) =>
      graph.subarray(x * letterCount, (x + 1) * letterCount).every((y) => lookup[y] === lookup[x]),
    );
  const member = lookup.findIndex(
    (label, x) => sizes[label] === semigroup.size - classCount + 1 && absorbs(x),
  );
  return member < 0 ? undefined : classOf(member, congruence);
}
