// What keeps related elements related: multiplication in a semigroup, and the translations of an algebra.

import { isAlgebra } from "../../engine/algebras/algebra.ts";
import { buildAlgebra, buildCarrier } from "../../engine/algebras/build.ts";
import { brokenPairs, type TranslatedPair, translationSteps } from "../../engine/algebras/proofs.ts";
import type { Translation } from "../../engine/algebras/translations.ts";
import { breaches } from "../../engine/congruences/compatibility.ts";
import type { Partition } from "../../engine/congruences/partition.ts";
import { type Consequence, closureSteps } from "../../engine/congruences/proofs.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Carrier, Pair } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import { type Member, type MemberPair, memberAt, membersAt } from "../semigroup/subject.ts";

/** An operation, by its name, with all its arguments fixed but the one at `position`. */
export interface NamedTranslation {
  readonly operation: string;
  readonly position: number;
  readonly others: readonly Member[];
}

/** A pair with what is applied to both its members: a multiplication on one side, or a translation of an algebra. */
export type Translated = { readonly pair: MemberPair } & (
  | { readonly multiplier: Member; readonly side: "left" | "right"; readonly translation?: undefined }
  | { readonly translation: NamedTranslation }
);

/** The pair shares a class, but its `products` do not. */
export type Failure = Translated & { readonly products: MemberPair };

export function namedTranslation(
  recipe: Recipe,
  { operation, position, others }: Translation,
): NamedTranslation {
  const { name } = buildAlgebra(recipe).operations[operation];
  return { operation: name, position, others: others.map((x) => memberAt(recipe, x)) };
}

/** The closure of `pairs`, a merge at a time. */
export const mergesOf = (
  carrier: Carrier,
  side: Side,
  pairs: readonly Pair[],
): (Consequence | TranslatedPair)[] =>
  isAlgebra(carrier) ? translationSteps(carrier, pairs) : closureSteps(carrier, side, pairs);

/** What a merge follows from. A generating pair has none. */
export function sourceOf(recipe: Recipe, { source }: Consequence | TranslatedPair): Translated | undefined {
  if (!source) return undefined;
  return "translation" in source
    ? { pair: membersAt(recipe, source.from.pair), translation: namedTranslation(recipe, source.translation) }
    : {
        pair: membersAt(recipe, source.pair),
        multiplier: memberAt(recipe, source.multiplier),
        side: source.side,
      };
}

/** Up to `most` reasons why a partition is no congruence: of an algebra, or of a semigroup on each of `sides`. */
export function failuresIn(
  recipe: Recipe,
  partition: Partition,
  sides: readonly ("left" | "right")[],
  most: number,
): Failure[] {
  const carrier = buildCarrier(recipe);
  if (isAlgebra(carrier)) {
    return brokenPairs(carrier, partition, most).map(({ pair, translation, images }) => ({
      pair: membersAt(recipe, pair),
      translation: namedTranslation(recipe, translation),
      products: membersAt(recipe, images),
    }));
  }
  return sides.flatMap((side) =>
    breaches(carrier, side, partition, most).map(({ pair, multiplier, products }) => ({
      pair: membersAt(recipe, pair),
      multiplier: memberAt(recipe, multiplier),
      side,
      products: membersAt(recipe, products),
    })),
  );
}
