import { closureOf, range, totalOf } from "../arrays.ts";
import { cached } from "../cached.ts";
import { classOf } from "../congruences/partition.ts";
import { greatestCommonDivisor } from "../integers.ts";
import { joinIrreducibles } from "../lattices/irreducibles.ts";
import { congruenceLattice } from "../lattices/lattice.ts";
import { searchCongruences } from "../lattices/search.ts";
import { subsemigroup } from "../semigroups/constructions.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import { identityOf } from "../semigroups/properties.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";

/** A group inside another semigroup. `inclusion` gives each element's index there. */
export type Subgroup = Semigroup & { readonly inclusion: readonly number[] };

/** Normal subgroups that are listed to split a group, or to tell two of one type apart. */
const MAX_NORMAL_SUBGROUPS = 3000;

/** `members` must form a group. The later ones have longer words, and so tend to generate more. */
export function subgroupOn(parent: Semigroup, members: readonly number[]): Subgroup {
  return subsemigroup(parent, greedyGenerators(members.toReversed(), parent.product).generators);
}

/** x, x², …, up to the identity. */
export function powersOf(group: Semigroup, x: number): number[] {
  const powers = [x];
  for (let power = x; power !== identityOf(group); powers.push(power)) power = group.product(power, x);
  return powers;
}

/** The order of each element. One walk through a cyclic subgroup serves all its members. */
export const elementOrders = cached((group: Semigroup): Int32Array => {
  const orders = new Int32Array(group.size);
  for (let x = 0; x < group.size; x++) {
    if (orders[x] > 0) continue;
    const powers = powersOf(group, x);
    for (const [k, power] of powers.entries())
      orders[power] = powers.length / greatestCommonDivisor(powers.length, k + 1);
  }
  return orders;
});

/** The conjugacy classes of the elements of one order. */
export function conjugacyClasses(group: Semigroup, order: number): number[][] {
  const { generators, right, product } = group;
  const inverses = generators.map((g) => powersOf(group, g).at(-2) ?? g);
  const waiting = new Set(range(group.size).filter((x) => elementOrders(group)[x] === order));
  return Array.from(waiting, (first) => {
    const conjugates = closureOf(waiting.has(first) ? [first] : [], (x) =>
      inverses.map((inverse, letter) => right[product(inverse, x) * generators.length + letter]),
    );
    for (const x of conjugates) waiting.delete(x);
    return [...conjugates];
  }).filter(({ length }) => length > 0);
}

/** From small to large, each as its members. Undefined if there are too many to list. */
export const normalSubgroups = cached((group: Semigroup): number[][] | undefined => {
  const limit = MAX_NORMAL_SUBGROUPS;
  if (totalOf(searchCongruences(joinIrreducibles(group, "two-sided"), { limit })) === limit) return undefined;
  const lattice = congruenceLattice(group, "two-sided");
  return range(lattice.size).map((position) => classOf(identityOf(group), lattice.congruence(position)));
});
