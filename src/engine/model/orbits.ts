// Congruences up to symmetry.

import { canonicalPartition, classesOf, type Partition, representatives } from "../congruences/partition.ts";
import { UnionFind } from "../congruences/union-find.ts";
import { automorphismsOf } from "../digraphs/automorphisms.ts";
import { orderBy } from "../lattices/poset.ts";
import { letterSymmetries } from "../presentations/letter-symmetries.ts";
import { standardGraph } from "../presentations/word-graph.ts";
import { report } from "../progress.ts";
import { Congruence, carrierOf, type ElementPair } from "./congruence.ts";
import type { Listing, Poset } from "./listing.ts";
import type { Space } from "./space.ts";
import { relationsOf, spellingOf } from "./spelling.ts";
import { WordCongruence } from "./word-congruence.ts";
/** A group that permutes the congruences of a space and keeps their order. */
export interface Symmetry {
  readonly kind: "automorphisms" | "conjugation" | "letters";
  /** Of the group, where it is known. */
  readonly order?: bigint;
  readonly generators: readonly ((congruence: Congruence) => Congruence)[];
}

/** Lists the semigroup. */
export function symmetryOfElements({ semigroup, side, adopt }: Space): Symmetry {
  const { generators, order } = automorphismsOf(carrierOf(semigroup));
  return {
    kind: order === undefined ? "conjugation" : "automorphisms",
    order,
    generators: generators.map((images) => (congruence) => {
      const { lookup } = congruence.partition();
      return adopt(Congruence.ofPartition(semigroup, side, canonicalPartition(images.map((x) => lookup[x]))));
    }),
  };
}

/** For a space of words, all of whose congruences contain `pairs`. */
export function symmetryOfLetters({ semigroup, side }: Space, pairs: readonly ElementPair[]): Symmetry {
  const { letters, relations } = spellingOf(semigroup).presentation;
  return {
    kind: "letters",
    generators: letterSymmetries(letters.length, [relations, relationsOf(semigroup, pairs)]).map(
      (images) => (congruence) => {
        if (!(congruence instanceof WordCongruence)) throw new Error("Only words have letters to permute.");
        const { letterCount, nodeCount, targets } = congruence.graph();
        const step = (node: number, letter: number) => targets[node * letterCount + images[letter]];
        return WordCongruence.ofGraph(semigroup, side, standardGraph(letterCount, nodeCount, step));
      },
    ),
  };
}

/** The positions in a list, by orbit. Orbits are numbered by their first members, so lower ones come first. */
export function orbitsOf({ size, at, positionOf }: Listing, { generators }: Symmetry): Partition {
  const orbits = new UnionFind(size);
  for (let position = 0; position < size; position++) {
    if (position % 4096 === 4095) report("Finding the orbits", position);
    const congruence = at(position);
    for (const move of generators) orbits.union(position, positionOf(move(congruence)));
  }
  return canonicalPartition(orbits.roots());
}

/**
 * One orbit is under another if a member of it is. The members of the orbit `opened` each stand for themselves.
 * `blocks` has the positions that each node stands for.
 */
export function orbitPoset(listing: Listing, orbits: Partition, opened = -1): Poset & { blocks: number[][] } {
  const firsts = representatives(orbits);
  const { lookup, classCount } = canonicalPartition(
    orbits.lookup.map((orbit, position) => (orbit === opened ? position : firsts[orbit])),
  );
  const blocks = classesOf({ lookup, classCount });
  const above = blocks.map(([first]) => {
    const nodes = listing.upperCovers(first).map((upper) => lookup[upper]);
    // An orbit that is under one member of the opened orbit is under them all.
    const isUnderOpened = nodes.some((node) => orbits.lookup[blocks[node][0]] === opened);
    return { nodes: new Set(nodes), isUnderOpened };
  });
  const isBelow = (lower: number, upper: number) =>
    above[lower].nodes.has(upper) ||
    (above[lower].isUnderOpened && orbits.lookup[blocks[upper][0]] === opened);
  return { blocks, members: blocks.map(([first]) => listing.at(first)), order: orderBy(classCount, isBelow) };
}
