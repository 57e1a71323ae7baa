// Properties of S/ρ, for a two-sided ρ, read off the classes without building the quotient.

import type { ListedCongruence } from "../congruences/congruence.ts";
import { idempotents } from "../semigroups/properties.ts";
import { jStructure } from "./j-classes.ts";
import type { QuotientProperty } from "./quotient-properties.ts";

/** Each idempotent of a finite quotient is the class of an idempotent. These are one for each. */
export function idempotentClasses({
  semigroup,
  lookup,
}: Pick<ListedCongruence, "semigroup" | "lookup">): number[] {
  return [...new Map(idempotents(semigroup).map((e) => [lookup[e], e])).values()];
}

/** Likewise each regular element is the class of a regular one. */
function hasRegularQuotient({ semigroup, lookup, classCount }: ListedCongruence): boolean {
  const isRegularClass = new Uint8Array(classCount);
  for (const { members, isRegular } of jStructure(semigroup).classes)
    if (isRegular) for (const x of members) isRegularClass[lookup[x]] = 1;
  return !isRegularClass.includes(0);
}

function commute({ semigroup: { product }, lookup }: ListedCongruence, elements: readonly number[]): boolean {
  return elements.every((x) =>
    elements.every((y) => y >= x || lookup[product(x, y)] === lookup[product(y, x)]),
  );
}

export function quotientIs(congruence: ListedCongruence, property: QuotientProperty): boolean {
  switch (property) {
    case "group":
      return idempotentClasses(congruence).length === 1 && hasRegularQuotient(congruence);
    case "semilattice":
      return quotientIs(congruence, "commutative") && quotientIs(congruence, "band");
    case "band":
      return idempotentClasses(congruence).length === congruence.classCount;
    case "commutative":
      return commute(congruence, congruence.semigroup.generators);
    case "inverse":
      return hasRegularQuotient(congruence) && commute(congruence, idempotentClasses(congruence));
  }
}
