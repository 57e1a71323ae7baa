// What tells the J-classes apart where one rank does not: the ranks in a product, or a rank and a twist.

import { cached } from "../cached.ts";
import { isConcrete, rankOf } from "../elements/concrete.ts";
import { jClasses } from "../semigroups/green.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";
import { jStructure } from "./j-classes.ts";
import { entriesOf } from "./products.ts";

export interface JCoordinates {
  readonly kind: "ranks" | "rank and twist";
  /** By J-class. The zero of a twisted monoid has none. */
  readonly values: readonly (readonly number[])[];
}

type Reader = (semigroup: Semigroup, x: number) => (number | undefined)[];

/** A factor with one J-class, such as a group, tells nothing apart and is left out. */
const ranksOf: Reader = (semigroup, x) => {
  const { factors } = semigroup;
  if (factors) return entriesOf(factors, x).flatMap((entry, k) => ranksOf(factors[k], entry));
  const { classes } = jStructure(semigroup);
  return classes.length === 1 ? [] : [classes[jClasses(semigroup).lookup[x]].rank];
};

const rankAndTwistOf: Reader = (semigroup, x) => {
  const element = semigroup.element(x);
  if (element.kind !== "tuple") return [];
  const [twist, diagram] = element.parts;
  return twist.kind === "name" && isConcrete(diagram) ? [rankOf(diagram), Number(twist.name)] : [undefined];
};

/** Undefined unless every J-class has coordinates, and no two have the same. */
export const jCoordinates = cached((semigroup: Semigroup): JCoordinates | undefined => {
  if (!semigroup.factors && !semigroup.isTwisted) return undefined;
  const [kind, read] = semigroup.factors
    ? (["ranks", ranksOf] as const)
    : (["rank and twist", rankAndTwistOf] as const);
  const values: number[][] = [];
  for (const { base } of jStructure(semigroup).classes) {
    const numbers = read(semigroup, base);
    if (!numbers.every((number) => number !== undefined)) return undefined;
    values.push(numbers);
  }
  return values.length > 1 && new Set(values.map(String)).size === values.length
    ? { kind, values }
    : undefined;
});
