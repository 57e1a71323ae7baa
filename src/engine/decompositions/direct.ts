// Direct decompositions. α and β are factor congruences just when α ∧ β = Δ and |A/α| · |A/β| = |A|.

import { listIn, totalOf } from "../arrays.ts";
import { comparePartitions, type Partition } from "../congruences/partition.ts";
import { isPrime } from "../integers.ts";
import { isSubset, wordsFor } from "../lattices/bits.ts";
import { type Irreducibles, irreduciblesBelow } from "../lattices/irreducibles.ts";
import { searchCongruences } from "../lattices/search.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";

/** Congruences that are looked at, and those with classes of equal size that are compared in pairs. */
const MAX_SEARCHED = 50_000;
const MAX_COMPARED = 4000;

interface Candidate {
  readonly bits: Int32Array;
  readonly classCount: number;
}

/** The congruences other than ∇ whose classes all have one size, as a factor congruence's do, by their number of classes. */
function uniformCongruences(irreducibles: Irreducibles, limit: number) {
  const size = irreducibles.elementCount;
  const byClassCount = new Map<number, Candidate[]>();
  const sizes = new Int32Array(size);
  let count = 0;
  const visit = (labels: Int32Array, classCount: number) => {
    if (classCount === 1 || size % classCount !== 0) return;
    sizes.fill(0);
    if (labels.every((label) => ++sizes[label] <= size / classCount) && ++count <= MAX_COMPARED)
      listIn(byClassCount, classCount).push({ bits: irreduciblesBelow(irreducibles, labels), classCount });
  };
  const searched = totalOf(searchCongruences(irreducibles, { visit, limit }));
  return { byClassCount, isComplete: searched < limit && count <= MAX_COMPARED };
}

/**
 * Congruences such that the algebra is the direct product of their quotients, in the fixed order: Δ alone if no
 * product is found. If the search `isComplete`, none of those quotients is a product of smaller algebras.
 */
export function directFactors(
  irreducibles: Irreducibles,
  limit = MAX_SEARCHED,
): { factors: Partition[]; isComplete: boolean } {
  const size = irreducibles.elementCount;
  const partition = new UndoablePartition(irreducibles);
  if (isPrime(size)) return { factors: [partition.canonical()], isComplete: true };
  const { byClassCount, isComplete } = uniformCongruences(irreducibles, limit);

  function split(base: Candidate): Candidate[] {
    const above = (classCount: number) =>
      byClassCount.get(classCount)?.filter(({ bits }) => isSubset(base.bits, bits)) ?? [];
    for (let classCount = 2; classCount * classCount <= base.classCount; classCount++) {
      const partners = above(base.classCount / classCount);
      for (const first of above(classCount)) {
        const second = partners.find(({ bits }) =>
          bits.every((word, place) => (word & first.bits[place]) === base.bits[place]),
        );
        if (second) return [first, second].flatMap(split);
      }
    }
    return [base];
  }

  const factors = split({ bits: new Int32Array(wordsFor(irreducibles.count)), classCount: size });
  return {
    factors: factors.map(({ bits }) => partition.load(bits).canonical()).sort(comparePartitions),
    isComplete,
  };
}
