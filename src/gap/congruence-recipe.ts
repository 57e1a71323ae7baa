import type { Element } from "../engine/elements/element.ts";
import { attempt } from "../engine/errors.ts";
import type { Recipe } from "../engine/semigroups/recipe.ts";
import type { Side } from "../engine/side.ts";
import { CongruenceValue, congruenceByPairs, elementPairs } from "./values/congruence.ts";
import { isPermutationGroup } from "./values/generators.ts";
import { SemigroupValue, semigroupOf } from "./values/semigroup.ts";
import type { Value } from "./values/value.ts";

/** A semigroup, or a congruence on it by generating pairs, as plain data. */
export interface CongruenceRecipe {
  recipe: Recipe;
  side?: Side;
  pairs?: readonly (readonly [Element, Element])[];
}

export function recipeOfValue(value: Value): CongruenceRecipe | undefined {
  if (value instanceof SemigroupValue) return { recipe: value.recipe };
  if (!(value instanceof CongruenceValue)) return undefined;
  const { semigroup, side } = value;
  const pairs = attempt(() => elementPairs(value.pairs())).value;
  return pairs ? { recipe: semigroup.recipe, side, pairs } : { recipe: semigroup.recipe };
}

/** Lists nothing. */
export function congruenceOfRecipe({
  recipe,
  side = "two-sided",
  pairs = [],
}: CongruenceRecipe): CongruenceValue {
  const semigroup = semigroupOf(recipe);
  return congruenceByPairs(
    semigroup,
    side,
    pairs.map(([x, y]) => [semigroup.wrap(x), semigroup.wrap(y)]),
  );
}

/** Groups, ideals, kernels and free semigroups are mostly made on the way to something else. */
function isIngredient({ recipe }: SemigroupValue): boolean {
  if (recipe.kind === "presentation") return recipe.presentation.relations.length === 0;
  return recipe.kind === "ideal" || isPermutationGroup(recipe);
}

/** Follows which semigroup a script is about, and the last congruence on it. */
export class LastDefined {
  private semigroup?: SemigroupValue;
  private isProper = false;
  private readonly met = new WeakSet<SemigroupValue>();
  private readonly congruences = new WeakMap<SemigroupValue, CongruenceValue>();

  /** A semigroup that is met in passing yields to any other, and one that is named S is never an ingredient. */
  note(value: Value | undefined, how: "in passing" | "made" | "named" = "made"): void {
    if (value instanceof SemigroupValue)
      this.choose(value, how === "named" || (how === "made" && !isIngredient(value) && !value.isDerived));
    if (!(value instanceof CongruenceValue)) return;
    const { semigroup } = value;
    this.congruences.set(semigroup, value);
    if (!this.met.has(semigroup)) this.choose(semigroup, how !== "in passing");
  }

  private choose(semigroup: SemigroupValue, isProper: boolean): void {
    if (isProper) this.met.add(semigroup);
    if (this.isProper && !isProper) return;
    this.semigroup = semigroup;
    this.isProper = isProper;
  }

  shown(): CongruenceRecipe | undefined {
    return this.semigroup && recipeOfValue(this.congruences.get(this.semigroup) ?? this.semigroup);
  }
}
