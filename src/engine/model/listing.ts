// Lists of congruences in the fixed order, with the order of containment among them.

import { compareLists, hashOf, listIn, range } from "../arrays.ts";
import { grouped, LimitError } from "../errors.ts";
import { listsOfPairs, type Order, orderBy } from "../lattices/poset.ts";
import { MAX_POSET } from "../limits.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import type { Congruence } from "./congruence.ts";

interface Sequence {
  readonly size: number;
  at(position: number): Congruence;
}

/** What a search has found, which may have been cut short. */
export interface Found extends Sequence {
  readonly complete: boolean;
}

/** Congruences that are closed under joins. Neither they nor their order need be stored. */
export interface Listing extends Sequence {
  positionOf(congruence: Congruence): number;
  isBelow(lower: number, upper: number): boolean;
  upperCovers(position: number): number[];
  join(first: number, second: number): number;
}

export interface Poset {
  readonly members: readonly Congruence[];
  readonly order: Order;
}

export const congruencesIn = ({ size, at }: Sequence): Congruence[] =>
  range(size).map((position) => at(position));

export function coversOf(list: Pick<Listing, "size" | "upperCovers">): Pair[] {
  return range(list.size).flatMap((lower) => list.upperCovers(lower).map((upper): Pair => [lower, upper]));
}

/** Distinct congruences of one space, numbered as they arrive. */
export class CongruenceSet {
  readonly members: Congruence[] = [];
  private readonly byHash = new Map<number, number[]>();

  constructor(congruences: Iterable<Congruence> = []) {
    for (const congruence of congruences) this.add(congruence);
  }

  /** Its number, or -1. */
  indexOf(congruence: Congruence): number {
    return this.search(congruence).number;
  }

  /** Whether it was new. */
  add(congruence: Congruence): boolean {
    const { hash, number } = this.search(congruence);
    if (number < 0) listIn(this.byHash, hash).push(this.members.push(congruence) - 1);
    return number < 0;
  }

  private search(congruence: Congruence): { hash: number; number: number } {
    const signature = congruence.signature();
    const hash = hashOf(signature, 0, signature.length);
    const isSame = (number: number) => compareLists(this.members[number].signature(), signature) === 0;
    return { hash, number: this.byHash.get(hash)?.find(isSame) ?? -1 };
  }
}

/** The distinct ones, in the fixed order. */
export function sorted(congruences: Iterable<Congruence>): Congruence[] {
  return new CongruenceSet(congruences).members.sort((first, second) => first.compare(second));
}

export function posetOf(congruences: Iterable<Congruence>): Poset {
  const members = sorted(congruences);
  return {
    members,
    order: orderBy(members.length, (lower, upper) => members[upper].contains(members[lower])),
  };
}

/** `members` are distinct and in the fixed order. Without `covers`, the whole order is found when first needed. */
export function listingOf(
  members: readonly Congruence[],
  covers?: (lower: Congruence) => Congruence[],
): Listing {
  let set: CongruenceSet | undefined;
  let above: number[][] | undefined;
  const isBelow = (lower: number, upper: number) => members[upper].contains(members[lower]);
  const positionOf = (congruence: Congruence) => {
    set ??= new CongruenceSet(members);
    return set.indexOf(congruence);
  };
  return {
    size: members.length,
    at: (position) => members[position],
    positionOf,
    isBelow,
    join: (first, second) => positionOf(members[first].join(members[second])),
    upperCovers(position) {
      if (covers) return covers(members[position]).map(positionOf);
      above ??= listsOfPairs(members.length, orderBy(members.length, isBelow).covers);
      return above[position];
    },
  };
}

function checkSize(what: string, size: number, most: number): void {
  if (size <= most) return;
  throw new LimitError(
    `${what} has more than ${grouped(most)} congruences, which is the limit for drawing it. Choose a smaller part of the lattice.`,
  );
}

/** All joins of one or more of `generators`, in the fixed order. */
export function joinsOf(generators: readonly Congruence[], most = MAX_POSET): Congruence[] {
  const joins = new CongruenceSet();
  for (const generator of sorted(generators)) {
    const earlier = [...joins.members];
    if (!joins.add(generator)) continue;
    for (const other of earlier) joins.add(other.join(generator));
    checkSize("The join semilattice", joins.members.length, most);
  }
  return sorted(joins.members);
}

/** The congruences from `lower` to `upper`, reached along covers. */
export function intervalOf(
  covers: (lower: Congruence) => Congruence[],
  [lower, upper]: readonly Congruence[],
  most: number,
): Congruence[] {
  const found = new CongruenceSet([lower]);
  for (const from of found.members) {
    for (const cover of covers(from)) if (upper.contains(cover)) found.add(cover);
    checkSize("The interval", found.members.length, most);
  }
  return found.members;
}
