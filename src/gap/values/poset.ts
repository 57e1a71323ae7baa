import type { Listing } from "../../engine/model/listing.ts";
import type { Side } from "../../engine/side.ts";
import { spend } from "../budget.ts";
import { CongruenceValue } from "./congruence.ts";
import { DigraphValue } from "./digraph.ts";
import { LazyList } from "./lists.ts";
import type { SemigroupValue } from "./semigroup.ts";
import { expecting } from "./value.ts";

/** Congruences on one semigroup, with their order. Neither need be stored. */
export interface Congruences {
  readonly semigroup: SemigroupValue;
  readonly side: Side;
  readonly size: number;
  at(position: number): CongruenceValue;
  /** The positions of the congruences that contain this one, itself included. */
  above(position: number): number[];
  /** Only a lattice has these. */
  upperCovers?(position: number): number[];
}

function positionsWhere(start: number, end: number, holds: (position: number) => boolean): number[] {
  spend((end - start) / 64);
  const positions = [];
  for (let position = start; position < end; position++) if (holds(position)) positions.push(position);
  return positions;
}

export function ofListing(semigroup: SemigroupValue, side: Side, listing: Listing): Congruences {
  const { size, at, isBelow, upperCovers } = listing;
  return {
    semigroup,
    side,
    size,
    at: (position) => new CongruenceValue(semigroup, at(position)),
    above: (lower) => positionsWhere(lower, size, (upper) => isBelow(lower, upper)),
    upperCovers,
  };
}

export function ofList(semigroup: SemigroupValue, side: Side, list: readonly CongruenceValue[]): Congruences {
  return {
    semigroup,
    side,
    size: list.length,
    at: (position) => list[position],
    above(lower) {
      spend(list.length);
      return positionsWhere(0, list.length, (upper) => list[upper].includes(list[lower]));
    },
  };
}

export const lazyList = ({ size, at }: Congruences): LazyList => new LazyList(size, at);

/** What makes a poset a Cayley digraph: each vertex has an edge to its join with each generator. */
interface Cayley {
  generators(): readonly CongruenceValue[];
  joins?(position: number): number[];
}

/** Its edges are the whole order, loops included, unless it has `joins`. */
export class PosetValue extends DigraphValue {
  constructor(
    readonly congruences: Congruences,
    readonly cayley?: Cayley,
  ) {
    super(congruences.size, cayley?.joins ?? congruences.above);
  }

  override edgeCount(): number {
    return this.cayley?.joins ? this.vertexCount * this.cayley.generators().length : super.edgeCount();
  }

  override view(): string {
    const { size, side, semigroup, upperCovers } = this.congruences;
    const title = this.cayley?.joins ? "Cayley digraph" : upperCovers ? "lattice" : "poset";
    return `<${title} of ${size} ${side} congruence${size === 1 ? "" : "s"} over ${semigroup.view()}>`;
  }
}

export const asPoset = expecting(PosetValue, "a congruence poset");
