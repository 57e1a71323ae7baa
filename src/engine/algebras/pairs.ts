// Which pairs of an algebra's elements have to be closed.

import { range } from "../arrays.ts";
import { rankingOf } from "../congruences/partition.ts";
import type { PairTable } from "../lattices/pair-table.ts";
import { strongComponents } from "../semigroups/components.ts";
import type { Algebra } from "./algebra.ts";
import { coversOfMeet, meetIn } from "./laws.ts";
import { generatingTranslations } from "./translations.ts";

/** No translation leads out of a strong component to a later one, so a pair's consequences tend to come before it. */
const rankingIn = (algebra: Algebra) =>
  rankingOf(strongComponents(algebra.size, [generatingTranslations(algebra).graph]));

/**
 * Pairs that give every principal congruence. The inverse of a translation that is a permutation is one of its powers,
 * so θ(a, b) = θ(ga, gb), and a need only be one root in each orbit. With a group operation this is θ(a, b) = θ(1, a⁻¹b),
 * and it serves for a quasigroup or a group action too.
 */
export function pairsUpToPermutations(algebra: Algebra): PairTable {
  const { size } = algebra;
  const { count, graph } = generatingTranslations(algebra);
  const { order, ranks } = rankingIn(algebra);
  const seenIn = new Int32Array(size).fill(-1);
  const permutations = range(count).filter((letter) =>
    order.every((x) => {
      const isNew = seenIn[graph[x * count + letter]] !== letter;
      seenIn[graph[x * count + letter]] = letter;
      return isNew;
    }),
  );
  const roots: number[] = [];
  const orbits = new Int32Array(size).fill(-1);
  // The permutation that takes x to its root takes y to `partners[x * size + y]`.
  const partners = new Uint16Array(size * size);
  for (const root of order) {
    if (orbits[root] >= 0) continue;
    orbits[root] = roots.push(root) - 1;
    for (let y = 0; y < size; y++) partners[root * size + y] = y;
    const reached = [root];
    for (const x of reached) {
      for (const letter of permutations) {
        const image = graph[x * count + letter];
        if (orbits[image] >= 0) continue;
        orbits[image] = orbits[root];
        reached.push(image);
        for (let y = 0; y < size; y++)
          partners[image * size + graph[y * count + letter]] = partners[x * size + y];
      }
    }
  }
  return {
    order,
    ranks,
    slotCount: roots.length * size,
    forEachPair(visit) {
      for (const [orbit, root] of roots.entries())
        for (const y of order) if (orbits[y] <= orbit && y !== root) visit(root, y, orbit * size + y);
    },
    slotOfConsequence: (x, y) =>
      orbits[x] < orbits[y]
        ? orbits[y] * size + partners[y * size + x]
        : orbits[x] * size + partners[x * size + y],
  };
}

/**
 * Pairs that give every join-irreducible congruence. In a lattice, with any further operations, they are the
 * join-irreducible elements with their lower covers: Freese, "Computing congruence lattices of finite lattices".
 */
export function pairsForIrreducibles(algebra: Algebra): PairTable {
  const meet = meetIn(algebra);
  if (!meet) return pairsUpToPermutations(algebra);
  const [NONE, SEVERAL] = [-1, -2];
  const lowerCover = new Int32Array(algebra.size).fill(NONE);
  for (const [lower, upper] of coversOfMeet(meet, algebra.size))
    lowerCover[upper] = lowerCover[upper] === NONE ? lower : SEVERAL;
  return {
    ...rankingIn(algebra),
    slotCount: algebra.size,
    forEachPair(visit) {
      for (const [upper, lower] of lowerCover.entries()) if (lower >= 0) visit(upper, lower, upper);
    },
    slotOfConsequence: (x, y) => (lowerCover[x] === y ? x : lowerCover[y] === x ? y : -1),
  };
}
