import { InputError } from "../../engine/errors.ts";
import { groupParts } from "../../engine/presentations/groups.ts";
import { asPair, CongruenceValue, congruenceByPairs } from "./congruence.ts";
import { quotientBy } from "./congruence-class.ts";
import { isList, listOf } from "./lists.ts";
import { SemigroupValue, semigroupOf } from "./semigroup.ts";
import { mismatch, type Value } from "./value.ts";
import { WordValue } from "./word.ts";

/** `S / rho`, `S / pairs`, `G / relators` and `S / ideal`. */
export function divide(semigroup: SemigroupValue, divisor: Value): SemigroupValue {
  if (isList(divisor)) {
    const isRelator = (x: Value): x is WordValue =>
      x instanceof WordValue && groupParts(x.presentation) !== undefined;
    const pairs = listOf(divisor).map((pair) =>
      asPair(semigroup, isRelator(pair) ? [pair, pair.power(0n)] : pair),
    );
    return quotientBy(congruenceByPairs(semigroup, "two-sided", pairs));
  }
  if (divisor instanceof CongruenceValue) {
    if (!divisor.semigroup.equals(semigroup)) throw new InputError("The congruence is on another semigroup.");
    return quotientBy(divisor);
  }
  if (
    divisor instanceof SemigroupValue &&
    divisor.recipe.kind === "ideal" &&
    divisor.ingredient(0).equals(semigroup)
  ) {
    return semigroupOf({ ...divisor.recipe, kind: "rees quotient" });
  }
  return mismatch("a congruence, a list of pairs or an ideal of the semigroup", divisor);
}
