import { isAlgebra } from "../algebras/algebra.ts";
import { algebraIsomorphismSearch } from "../algebras/isomorphism.ts";
import { closureOf, identityArray, range } from "../arrays.ts";
import { LimitError, unless } from "../errors.ts";
import { identityOf } from "../semigroups/properties.ts";
import type { Carrier, Semigroup } from "../semigroups/semigroup.ts";
import { isomorphismSearch } from "./semigroup-isomorphism.ts";

/** Products that the search for all automorphisms may take. */
const MAX_AUTOMORPHISM_STEPS = 6_000_000;

/** A group of automorphisms of a semigroup. */
interface Automorphisms {
  /** Each gives the image of every element. */
  readonly generators: readonly Int32Array[];
  /** Known just when this is the group of all automorphisms. */
  readonly order?: bigint;
}

class TooCostly extends Error {}

const orbitOf = (x: number, permutations: readonly Int32Array[]) =>
  closureOf([x], (y) => permutations.map((images) => images[y]));

/**
 * Climbs the chain of stabilisers of the semigroup's generators, from the last. At each level one search is made
 * for each orbit of the group found so far, so even a group of order n! takes only n searches that succeed.
 */
function allAutomorphisms(semigroup: Carrier, charge: (steps: number) => void): Automorphisms {
  const search = isAlgebra(semigroup)
    ? algebraIsomorphismSearch(semigroup, semigroup, charge)
    : isomorphismSearch(semigroup, semigroup, charge);
  const { generators: base, candidates, extend } = search;
  const generators: Int32Array[] = [];
  let order = 1n;
  for (const level of range(base.length).reverse()) {
    let settled = orbitOf(base[level], generators);
    for (const image of candidates(level)) {
      if (settled.has(image)) continue;
      const found = extend([...base.slice(0, level), image]);
      if (found) generators.push(identityArray(semigroup.size).map((x) => found.get(x) ?? x));
      settled = new Set([...settled, ...orbitOf(image, generators)]);
    }
    order *= BigInt(orbitOf(base[level], generators).size);
  }
  return { generators, order };
}

/** The maps x ↦ g⁻¹xg for units g. A product is a unit only if its factors are, so the generators give them all. */
function conjugations(semigroup: Semigroup): Int32Array[] {
  const { size, generators, product } = semigroup;
  const identity = identityOf(semigroup);
  return generators.flatMap((unit) => {
    const inverse = range(size).find((x) => product(unit, x) === identity);
    return inverse === undefined ? [] : [identityArray(size).map((x) => product(product(inverse, x), unit))];
  });
}

/** All automorphisms, or else the conjugations by units if finding all would take more than `budget` products. */
export function automorphismsOf(semigroup: Carrier, budget = MAX_AUTOMORPHISM_STEPS): Automorphisms {
  let spent = 0;
  const spend = (steps: number) => {
    spent += steps;
    if (spent > budget) throw new TooCostly();
  };
  const all = unless(TooCostly, () => allAutomorphisms(semigroup, spend));
  if (all) return all;
  if (!isAlgebra(semigroup)) return { generators: conjugations(semigroup) };
  throw new LimitError(
    "Finding the automorphisms of this algebra would take too long, so its orbits cannot be drawn. You can still use the other diagrams.",
  );
}
