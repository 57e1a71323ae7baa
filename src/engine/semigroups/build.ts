import { transitionMonoid } from "../automata/transition-monoid.ts";
import { cached } from "../cached.ts";
import { generatedCongruence } from "../congruences/congruence.ts";
import { reesCongruence } from "../congruences/rees.ts";
import { checkNotEmpty, InputError } from "../errors.ts";
import { familyNamed, familySize } from "../families/families.ts";
import {
  adjoined,
  directProduct,
  dual,
  generatorsOfSubset,
  quotient,
  subsemigroup,
} from "./constructions.ts";
import { checkSize } from "./enumerate.ts";
import { generatedSemigroup } from "./generated.ts";
import { graphInverseSemigroup } from "./graph-inverse.ts";
import { generatedIdeal } from "./ideals.ts";
import { presentedSemigroup } from "./presented.ts";
import type { Recipe } from "./recipe.ts";
import { reesMatrixSemigroup } from "./rees-matrix.ts";
import type { Semigroup } from "./semigroup.ts";
import { tableSemigroup } from "./table.ts";

/** Enumerates a recipe, once for each recipe object. Throws if the semigroup is infinite or too large. */
export const build = cached((recipe: Recipe): Semigroup => {
  const semigroup = enumerated(recipe);
  return hasExtraPoint(recipe) ? Object.assign(semigroup, { hasExtraPoint: true }) : semigroup;
});

function hasExtraPoint(recipe: Recipe): boolean {
  if ("base" in recipe) return hasExtraPoint(recipe.base);
  return recipe.kind === "family" && familyNamed(recipe.name).hasExtraPoint === true;
}

function enumerated(recipe: Recipe): Semigroup {
  switch (recipe.kind) {
    case "generators":
      return generatedSemigroup(recipe.generators, recipe.closure);
    case "family": {
      checkSize(familySize(recipe.name, recipe.parameters) ?? 0);
      const member = familyNamed(recipe.name).member(...recipe.parameters);
      return "kind" in member ? build(member) : member;
    }
    case "table":
      return tableSemigroup(recipe);
    case "rees":
      return reesMatrixSemigroup(recipe);
    case "graph":
      return graphInverseSemigroup(recipe.graph);
    case "presentation":
      return presentedSemigroup(recipe.presentation);
    case "automaton":
      return transitionMonoid(recipe.automaton);
    case "algebra":
      throw new InputError("This works only on a semigroup, but it was given an algebra.");
    case "product":
      if (recipe.factors.length === 0) throw new InputError("A direct product needs at least one factor.");
      return directProduct(recipe.factors.map((factor) => build(factor)));
    default:
      return construct(recipe, build(recipe.base));
  }
}

function construct(recipe: Extract<Recipe, { base: Recipe }>, base: Semigroup): Semigroup {
  if ("elements" in recipe) checkNotEmpty(recipe.elements, "element to generate from");
  switch (recipe.kind) {
    case "dual":
      return dual(base);
    case "adjoined zero":
      return adjoined(base, "zero");
    case "adjoined identity":
      return adjoined(base, "identity");
    case "subsemigroup":
      return subsemigroup(base, recipe.elements);
    case "ideal":
      return subsemigroup(base, generatorsOfSubset(base, generatedIdeal(base, "two-sided", recipe.elements)));
    case "rees quotient":
      return quotient(base, reesCongruence(base, "two-sided", recipe.elements));
    case "quotient":
      return quotient(base, generatedCongruence(base, "two-sided", recipe.pairs));
  }
}
