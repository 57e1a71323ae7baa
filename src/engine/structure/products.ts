// Congruences of a direct product, of semigroups or of algebras.

import { canonicalPartition, type Partition, representatives } from "../congruences/partition.ts";
import { UnionFind } from "../congruences/union-find.ts";

/** The entries of the tuple with this index, among the tuples in lexicographic order. */
export function entriesOf(factors: readonly { size: number }[], index: number): number[] {
  const entries = factors.map(() => 0);
  for (let k = factors.length - 1, rest = index; k >= 0; rest = Math.floor(rest / factors[k--].size))
    entries[k] = rest % factors[k].size;
  return entries;
}

/**
 * The α, β, … of which a congruence is the product α × β × …, or undefined if it is skew. It always lies in the product
 * of its projections, so the numbers of classes tell whether the two are equal. One pass over the elements.
 */
export function factorsOfCongruence(
  factors: readonly { size: number }[],
  congruence: Partition,
): Partition[] | undefined {
  const { lookup, classCount } = congruence;
  const first = representatives(congruence);
  let stride = lookup.length;
  const projections = factors.map(({ size }) => {
    stride /= size;
    const classes = new UnionFind(size);
    for (let x = 0; x < lookup.length; x++)
      classes.union(Math.floor(x / stride) % size, Math.floor(first[lookup[x]] / stride) % size);
    return canonicalPartition(classes.roots());
  });
  const count = projections.reduce((total, projection) => total * projection.classCount, 1);
  return count === classCount ? projections : undefined;
}
