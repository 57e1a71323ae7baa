import { identityArray, range } from "../arrays.ts";
import { automorphismsOf } from "../digraphs/automorphisms.ts";
import type { Irreducibles } from "../lattices/irreducibles.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";
import { report } from "../progress.ts";
import { RowSet } from "../row-set.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";

/** Permutations of the irreducibles that come from automorphisms of the lattice. They make a group. */
export type Symmetries = readonly Int32Array[];

/** Entries in all the permutations together. Past this a subgroup is used. */
const MAX_GROUP_CELLS = 2 ** 20;

function groupOf(degree: number, generators: Symmetries): Symmetries | undefined {
  const group = new RowSet(degree);
  group.add(identityArray(degree));
  for (let next = 0; next < group.size; next++) {
    for (const generator of generators) group.add(group.row(next).map((j) => generator[j]));
    if (group.size * degree > MAX_GROUP_CELLS) return undefined;
  }
  return range(group.size).map((position) => group.row(position).slice());
}

/** A few milliseconds' search. */
const MAX_SYMMETRY_STEPS = 500_000;

/** A larger group comes from elements that are all alike, and their residuals are equal with no help. */
const MAX_AUTOMORPHISMS = 5040;

/** The action of the semigroup's automorphisms or, where those are too many or too hard to find, of conjugation. */
export function symmetriesOf(semigroup: Semigroup, irreducibles: Irreducibles): Symmetries {
  const { count, first, second, lower, lowerStarts } = irreducibles;
  const all = automorphismsOf(semigroup, MAX_SYMMETRY_STEPS);
  const { generators } = (all.order ?? 0) > MAX_AUTOMORPHISMS ? automorphismsOf(semigroup, 0) : all;
  const permutations = generators.map(() => new Int32Array(count));
  const partition = new UndoablePartition(irreducibles);
  const { labels } = partition;
  // The image of j is the least irreducible that relates the image of its pair, so it is the last to be written.
  for (let k = generators.length > 0 ? count - 1 : -1; k >= 0; k--) {
    if (k % 256 === 255) report("Finding the symmetries", count - k);
    const under = new Set([k]);
    for (const j of under)
      for (const next of lower.subarray(lowerStarts[j], lowerStarts[j + 1])) under.add(next);
    partition.undoTo(0);
    for (const j of under) partition.include(j);
    for (const [index, images] of generators.entries()) {
      for (let j = 0; j < count; j++)
        if (labels[images[first[j]]] === labels[images[second[j]]]) permutations[index][j] = k;
    }
  }
  let group: Symmetries = [identityArray(count)];
  const kept: Int32Array[] = [];
  for (const permutation of permutations) {
    const larger = groupOf(count, [...kept, permutation]);
    if (!larger) continue;
    kept.push(permutation);
    group = larger;
  }
  return group;
}
