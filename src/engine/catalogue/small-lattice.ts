// The congruences of a small table. An equivalence on 7 elements is a set of their 21 pairs, which fits in one
// integer, and there are only 877 to try. This is about a hundred times quicker than building the semigroup.

import { range } from "../arrays.ts";
import { memo } from "../cached.ts";
import { lowestBit } from "../lattices/bits.ts";
import type { Side } from "../side.ts";
import { MAX_SMALL_ORDER, type SmallTable } from "./keys.ts";

/** The equivalences on 7 elements, all of which are congruences of a left zero semigroup. */
export const MAX_SMALL_LATTICE = 877;

const pairBit = (x: number, y: number) =>
  x === y ? 0 : 1 << ((Math.max(x, y) * (Math.max(x, y) - 1)) / 2 + Math.min(x, y));

const PAIR_BITS = Int32Array.from(range(64), (k) => pairBit(k >> 3, k & 7));

/** All of them, as sets of pairs. They increase as numbers, so each comes after those that it contains. */
const equivalences = memo((order: number): Int32Array => {
  let lookups: number[][] = [[]];
  for (let x = 0; x < order; x++)
    lookups = lookups.flatMap((lookup) => range(Math.max(-1, ...lookup) + 2).map((k) => [...lookup, k]));
  const pairsOf = (lookup: readonly number[]) =>
    lookup.reduce(
      (set, k, x) => lookup.reduce((more, l, y) => (k === l ? more | pairBit(x, y) : more), set),
      0,
    );
  return Int32Array.from(lookups, pairsOf).sort();
}, MAX_SMALL_ORDER);

/** Each as a set of pairs, from the trivial congruence to the universal. */
export function smallCongruences({ order, cells }: SmallTable, side: Side): number[] {
  const [isLeft, isRight] = [side !== "right", side !== "left"];
  // For each pair, the pairs that one multiplication takes it to.
  const translates: number[] = [];
  for (let x = 0; x < order; x++) {
    for (let y = 0; y < x; y++) {
      let set = 0;
      for (let z = 0; z < order; z++) {
        if (isRight) set |= PAIR_BITS[8 * cells[x * order + z] + cells[y * order + z]];
        if (isLeft) set |= PAIR_BITS[8 * cells[z * order + x] + cells[z * order + y]];
      }
      translates.push(set);
    }
  }
  const [all, found] = [equivalences(order), [] as number[]];
  for (let k = 0; k < all.length; k++) {
    const pairs = all[k];
    let unchecked = pairs;
    while (unchecked !== 0 && (translates[lowestBit(unchecked)] & ~pairs) === 0) unchecked &= unchecked - 1;
    if (unchecked === 0) found.push(pairs);
  }
  return found;
}

type Covers = readonly (readonly number[])[];

interface SmallLattice {
  readonly congruences: readonly number[];
  readonly upperCovers: Covers;
  readonly lowerCovers: Covers;
}

export function smallLattice(congruences: readonly number[]): SmallLattice {
  const lowerCovers = congruences.map((): number[] => []);
  const upperCovers = congruences.map((lower, x) => {
    const covers: number[] = [];
    for (let y = x + 1; y < congruences.length; y++) {
      const outside = ~congruences[y];
      if ((lower & outside) !== 0 || covers.some((z) => (congruences[z] & outside) === 0)) continue;
      covers.push(y);
      lowerCovers[y].push(x);
    }
    return covers;
  });
  return { congruences, upperCovers, lowerCovers };
}

/** Any two covers of one element have a cover in common. */
const isSemimodular = (covers: Covers) =>
  covers.every((next) =>
    next.every((a) => next.every((b) => b >= a || covers[a].some((c) => covers[b].includes(c)))),
  );

const isModular = ({ upperCovers, lowerCovers }: SmallLattice) =>
  isSemimodular(lowerCovers) && isSemimodular(upperCovers);

/** A modular lattice is distributive just when its height is its number of join-irreducibles. */
function isDistributive(lattice: SmallLattice): boolean {
  let height = 0;
  for (let x = 0; lattice.upperCovers[x].length > 0; x = lattice.upperCovers[x][0]) height++;
  return lattice.lowerCovers.filter(({ length }) => length === 1).length === height && isModular(lattice);
}

/** A join is the top just when no coatom is above both. */
function isComplemented({ congruences, lowerCovers }: SmallLattice): boolean {
  const coatoms = lowerCovers[congruences.length - 1].map((x) => congruences[x]);
  return congruences.every((x) =>
    congruences.some((y) => (x & y) === 0 && coatoms.every((coatom) => ((x | y) & ~coatom) !== 0)),
  );
}

export const LATTICE_LAWS = {
  distributive: isDistributive,
  modular: isModular,
  "upper-semimodular": ({ upperCovers }) => isSemimodular(upperCovers),
  "lower-semimodular": ({ lowerCovers }) => isSemimodular(lowerCovers),
  complemented: isComplemented,
  chain: ({ upperCovers }) => upperCovers.every(({ length }) => length < 2),
  "one-atom": ({ upperCovers }) => upperCovers[0].length === 1,
} satisfies Record<string, (lattice: SmallLattice) => boolean>;

export type LatticeLaw = keyof typeof LATTICE_LAWS;
