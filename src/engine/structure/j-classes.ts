// The J-classes of a semigroup, with their shapes, groups and names.

import { compareLists } from "../arrays.ts";
import { cached } from "../cached.ts";
import { type Partition, rankingOf, representatives } from "../congruences/partition.ts";
import { isConcrete, rankOf } from "../elements/concrete.ts";
import { type Subgroup, subgroupOn } from "../groups/group.ts";
import { heightsIn } from "../lattices/poset.ts";
import { jClasses, jOrderEdges, lClasses, rClasses } from "../semigroups/green.ts";
import type { Pair, Semigroup } from "../semigroups/semigroup.ts";

export interface JClass {
  /** Its position in `jClasses`. */
  readonly index: number;
  readonly members: Int32Array;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly cellSize: number;
  /** An idempotent, if it has any. */
  readonly base: number;
  readonly isRegular: boolean;
  /** The rank of its elements, where they have one. */
  readonly rank?: number;
}

interface JStructure {
  /** From the minimal ideal upwards, as `jClasses` numbers them. */
  readonly classes: readonly JClass[];
  /** Pairs [lower, upper] whose transitive closure is the J-order. */
  readonly edges: readonly Pair[];
  /** The length of a longest chain under each. */
  readonly heights: readonly number[];
  readonly isChain: boolean;
  /** The place of each R-class among the rows of its box, and of each L-class among the columns. */
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
}

/** The place of each R- or L-class in its J-class, and how many each J-class has. */
function placesIn(j: Partition, finer: Partition): [places: Int32Array, counts: Int32Array] {
  const counts = new Int32Array(j.classCount);
  return [representatives(finer).map((x) => counts[j.lookup[x]]++), counts];
}

export const jStructure = cached((semigroup: Semigroup): JStructure => {
  const [j, r, l] = [jClasses(semigroup), rClasses(semigroup), lClasses(semigroup)];
  const [[rowOf, rowCounts], [columnOf, columnCounts]] = [placesIn(j, r), placesIn(j, l)];
  const { order, ends } = rankingOf(j);
  const classes = Array.from(ends, (end, index): JClass => {
    const members = order.subarray(ends[index - 1] ?? 0, end);
    const [rowCount, columnCount] = [rowCounts[index], columnCounts[index]];
    // Every row of a regular class has an idempotent, so the first is enough.
    const idempotent = members.find((x) => rowOf[r.lookup[x]] === 0 && semigroup.product(x, x) === x) ?? -1;
    const element = semigroup.element(members[0]);
    const held = isConcrete(element) ? rankOf(element) : undefined;
    const rank = held && semigroup.hasExtraPoint ? held - 1 : held;
    const [isRegular, cellSize] = [idempotent >= 0, members.length / rowCount / columnCount];
    return {
      index,
      members,
      rowCount,
      columnCount,
      cellSize,
      rank,
      isRegular,
      base: isRegular ? idempotent : members[0],
    };
  });
  const edges = jOrderEdges(semigroup);
  const heights = heightsIn({ size: classes.length, covers: edges });
  return { classes, edges, heights, isChain: heights.at(-1) === classes.length - 1, rowOf, columnOf };
});

/** The base's H-class. */
export const baseCell = cached(({ members, base, cellSize }: JClass, semigroup: Semigroup): number[] => {
  const [r, l] = [rClasses(semigroup).lookup, lClasses(semigroup).lookup];
  return cellSize === 1 ? [base] : [...members.filter((x) => r[x] === r[base] && l[x] === l[base])];
});

/** The group of a J-class, on its base's H-class. Without an idempotent it is Schützenberger's: (hs)(ht) = hst. */
export const groupOfClass = cached((jClass: JClass, semigroup: Semigroup): Subgroup => {
  const { base, isRegular } = jClass;
  if (isRegular) return subgroupOn(semigroup, baseCell(jClass, semigroup));
  const { generators, right, product } = semigroup;
  const { lookup } = rClasses(semigroup);
  // For each x in the base's row, a t with base · t = x. The base itself needs none.
  const multipliers = new Map([[base, -1]]);
  for (const [x, t] of multipliers) {
    for (const [letter, generator] of generators.entries()) {
      const next = right[x * generators.length + letter];
      if (lookup[next] === lookup[base] && !multipliers.has(next))
        multipliers.set(next, t < 0 ? generator : product(t, generator));
    }
  }
  const times = (x: number, y: number) => (y === base ? x : product(x, multipliers.get(y) ?? y));
  return subgroupOn({ ...semigroup, product: times }, baseCell(jClass, semigroup));
});

/** What each J-class is called: its rank where that tells them all apart, and otherwise a number from 1. */
interface JNames {
  readonly byRank: boolean;
  readonly numbers: readonly number[];
}

/** The numbers rise with the J-order. Ties go by shape and then by least element, so generators play no part. */
export const jNames = cached((semigroup: Semigroup): JNames => {
  const { classes, heights } = jStructure(semigroup);
  const ranks = classes.flatMap(({ rank }) => rank ?? []);
  if (new Set(ranks).size === classes.length) return { byRank: true, numbers: ranks };
  const shapes = classes.map(({ index, rank = 0, members, rowCount, isRegular }) => [
    heights[index],
    rank,
    members.length,
    rowCount,
    Number(isRegular),
  ]);
  const least = cached(
    ({ members }: JClass) => Array.from(members, (x) => JSON.stringify(semigroup.element(x))).sort()[0],
  );
  const order = classes.toSorted(
    (x, y) => compareLists(shapes[x.index], shapes[y.index]) || (least(x) < least(y) ? -1 : 1),
  );
  const numbers = classes.map(() => 0);
  for (const [position, { index }] of order.entries()) numbers[index] = position + 1;
  return { byRank: false, numbers };
});
