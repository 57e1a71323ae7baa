// Whether congruences permute: α ∘ β = β ∘ α.

import { isAlgebra } from "../algebras/algebra.ts";
import { groupIn } from "../algebras/laws.ts";
import { numberIn } from "../arrays.ts";
import { generatedCongruence } from "../congruences/congruence.ts";
import { classesOf, type Partition, representatives } from "../congruences/partition.ts";
import { joinIrreducibles } from "../lattices/irreducibles.ts";
import { report } from "../progress.ts";
import { isGroup } from "../semigroups/properties.ts";
import type { Carrier } from "../semigroups/semigroup.ts";

/** Elements, summed over the congruences that are made and the pairs of them that are compared. */
const MAX_STEPS = 10_000_000;

/** The first relates a to b and the second relates b to c. But no x has a related to x by the second and x to c by the first. */
export interface Unpermuted {
  readonly congruences: readonly [Partition, Partition];
  readonly path: readonly [a: number, b: number, c: number];
}

/** They permute just when any two classes of the first that meet one class of the second meet the same ones. */
function unpermuted(first: Partition, second: Partition): Unpermuted | undefined {
  const blocks = classesOf(first);
  const met = blocks.map((block) => new Set(block.map((x) => second.lookup[x])));
  const numbers = new Map<string, number>();
  const kinds = met.map((labels) => numberIn(numbers, [...labels].sort().join()));
  const leaders = representatives(second);
  for (const [x, label] of second.lookup.entries()) {
    const y = leaders[label];
    if (kinds[first.lookup[x]] === kinds[first.lookup[y]]) continue;
    for (const [b, c] of [
      [y, x],
      [x, y],
    ]) {
      const a = blocks[first.lookup[b]].find((member) => !met[first.lookup[c]].has(second.lookup[member]));
      if (a !== undefined) return { congruences: [first, second], path: [a, b, c] };
    }
  }
  return undefined;
}

/**
 * A congruence that permutes with two others permutes with their join, so only the join-irreducibles are compared.
 * With a group operation there is no need, since ab⁻¹c is the x that is wanted.
 */
export function permutability(carrier: Carrier, budget = MAX_STEPS): "all" | "not decided" | Unpermuted {
  if (isAlgebra(carrier) ? groupIn(carrier) : isGroup(carrier)) return "all";
  const { count, first, second } = joinIrreducibles(carrier, "two-sided");
  const earlier: Partition[] = [];
  let steps = 0;
  for (let j = 0; j < count; j++) {
    report("Composing congruences", j);
    const own = generatedCongruence(carrier, "two-sided", [[first[j], second[j]]]);
    const apart = earlier.filter((_, k) => own.lookup[first[k]] !== own.lookup[second[k]]);
    for (const other of apart) {
      const witness = unpermuted(other, own);
      if (witness) return witness;
    }
    earlier.push(own);
    steps += (1 + apart.length) * carrier.size;
    if (steps > budget && j + 1 < count) return "not decided";
  }
  return "all";
}
