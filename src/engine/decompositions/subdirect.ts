// Subdirect decompositions, from the join-irreducible congruences alone: the lattice is never listed.

import { comparePartitions, type Partition } from "../congruences/partition.ts";
import { atomsAmong, type Irreducibles } from "../lattices/irreducibles.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";
import { report } from "../progress.ts";

/**
 * Meet-irreducible congruences whose meet is Δ, none of which can be left out, in the fixed order.
 *
 * A congruence that is maximal among those without some atom is meet-irreducible, since all above it have that atom.
 * And a meet is Δ just when each atom is missing from one of its terms. This is Birkhoff's proof.
 */
export function subdirectFactors(irreducibles: Irreducibles): Partition[] {
  const atoms = atomsAmong(irreducibles);
  const partition = new UndoablePartition(irreducibles);
  const timesMissing = new Int32Array(irreducibles.count);
  const factors: { factor: Partition; missing: number[] }[] = [];
  for (const atom of atoms) {
    if (timesMissing[atom] > 0) continue;
    report("Finding a subdirect decomposition", factors.length);
    // One pass is enough, as the irreducibles go from small to large, and one that is refused stays refused.
    for (let j = 0; j < irreducibles.count; j++) {
      if (!partition.canInclude(j)) continue;
      const before = partition.mergeCount;
      partition.include(j);
      if (partition.contains(atom)) partition.undoTo(before);
    }
    const missing = atoms.filter((other) => !partition.contains(other));
    for (const other of missing) timesMissing[other]++;
    factors.push({ factor: partition.canonical(), missing });
    partition.undoTo(0);
  }
  const needed: Partition[] = [];
  for (const { factor, missing } of factors) {
    if (missing.some((atom) => timesMissing[atom] === 1)) needed.push(factor);
    else for (const atom of missing) timesMissing[atom]--;
  }
  return needed.sort(comparePartitions);
}
