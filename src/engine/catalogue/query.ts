import { areIsomorphic } from "../digraphs/isomorphism.ts";
import { listsOfPairs, type Order } from "../lattices/poset.ts";
import type { Side } from "../side.ts";
import { PART_LENGTH, type Part, tablesOf } from "./catalogue.ts";
import { type Identity, obeys } from "./identity.ts";
import { type SmallTable, transposed } from "./keys.ts";
import { type PropertyName, SEMIGROUP_PROPERTIES } from "./property-list.ts";
import { LATTICE_LAWS, type LatticeLaw, smallCongruences, smallLattice } from "./small-lattice.ts";

/** Congruences, summed over the lattices whose verdicts are remembered. Each takes about 8 bytes. */
const MAX_REMEMBERED = 4_000_000;

/** What is asked of a semigroup. A property or a law is required if true, and excluded if false. */
export interface CatalogueQuery {
  readonly properties: readonly (readonly [PropertyName, boolean])[];
  readonly identities: readonly Identity[];
  /** The rest is about the lattice on this side. */
  readonly side: Side;
  readonly size?: readonly [least: number, most: number];
  readonly laws: readonly (readonly [LatticeLaw, boolean])[];
  readonly shape?: Order;
}

type Test = (table: SmallTable) => boolean;

function latticeTest({ side, size, laws, shape }: CatalogueQuery): Test {
  if (!size && !shape && laws.length === 0) return () => true;
  const [least, most] = size ?? [1, Infinity];
  const wanted = shape ? listsOfPairs(shape.size, shape.covers) : [];
  // Many tables have the very same congruences.
  const verdicts = new Map<string, boolean>();
  let remembered = 0;
  return (table) => {
    const congruences = smallCongruences(table, side);
    const { length } = congruences;
    if (length < least || length > most || (shape && length !== shape.size)) return false;
    if (!shape && laws.length === 0) return true;
    const key = congruences.join();
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      const lattice = smallLattice(congruences);
      verdict =
        laws.every(([law, holds]) => LATTICE_LAWS[law](lattice) === holds) &&
        (!shape ||
          (lattice.upperCovers.flat().length === shape.covers.length &&
            areIsomorphic(lattice.upperCovers, wanted)));
      remembered += length;
      if (remembered < MAX_REMEMBERED) verdicts.set(key, verdict);
    }
    return verdict;
  };
}

/**
 * Gives the numbers in a part that answer the query. A semigroup and its dual share a number, so both are tried,
 * and the number is negated where only the dual answers.
 */
export function searcher(query: CatalogueQuery): (part: Part) => Int32Array {
  const { properties, identities, side } = query;
  const hasLattice = latticeTest(query);
  const hasProperties: Test = (table) =>
    properties.every(([property, holds]) => SEMIGROUP_PROPERTIES[property].inTable(table) === holds) &&
    identities.every((identity) => obeys(table, identity));
  const isSided =
    identities.length > 0 || properties.some(([name]) => "isSided" in SEMIGROUP_PROPERTIES[name]);
  function sign(table: SmallTable): number {
    const isCandidate = hasProperties(table);
    if (isCandidate && hasLattice(table)) return 1;
    if (isCandidate ? side === "two-sided" : !isSided) return 0;
    const dual = transposed(table);
    return (!isSided || hasProperties(dual)) && hasLattice(dual) ? -1 : 0;
  }
  return (part) =>
    Int32Array.from(tablesOf(part), (table, k) => sign(table) * (part.index * PART_LENGTH + k + 1)).filter(
      (number) => number !== 0,
    );
}
