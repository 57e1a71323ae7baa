import type { Count } from "../counting/count.ts";
import { joinIrreducibles } from "../lattices/irreducibles.ts";
import { isAlgebraRecipe } from "../semigroups/recipe.ts";
import type { Side } from "../side.ts";
import type { LazySemigroup } from "./congruence.ts";
import { queryOf } from "./low-index.ts";
import { spaceOf } from "./spaces.ts";
import { ownPresentation } from "./spelling.ts";

/** The congruences with at most `classCount` classes. A presented semigroup is not listed, unless it is already. */
export function boundedCount(
  semigroup: LazySemigroup,
  side: Side,
  classCount: number,
  isListed = false,
): Count {
  if (isAlgebraRecipe(semigroup.recipe)) {
    // An algebra has no presentation to search by, so every congruence is met.
    const within = spaceOf(semigroup, side)
      .count()
      .filter(([classes]) => classes <= classCount);
    return { kind: "found", total: within.reduce((total, [, count]) => total + BigInt(count), 0n) };
  }
  const query = () => queryOf(semigroup, side, { classCount, pairs: [] });
  if (ownPresentation(semigroup.recipe) && !isListed) return { kind: "bounded", query: query() };
  const listed = semigroup.listed();
  if (classCount >= listed.size) return spaceOf(semigroup, side).countable();
  // Where the bound rules out few congruences, it is quicker to meet them all.
  const irreducibles = 2 * classCount >= listed.size ? joinIrreducibles(listed, side) : undefined;
  return { kind: "bounded", query: query(), irreducibles };
}
