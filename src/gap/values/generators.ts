import { range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { isConcrete, kindOf } from "../../engine/elements/concrete.ts";
import { LimitError } from "../../engine/errors.ts";
import { familyNamed } from "../../engine/families/families.ts";
import { GROUP_FAMILIES } from "../../engine/families/groups.ts";
import { closedGenerators } from "../../engine/semigroups/generated.ts";
import { graphGenerators } from "../../engine/semigroups/graph-inverse.ts";
import { identityOf } from "../../engine/semigroups/properties.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { emptyWordOf } from "../../engine/semigroups/semigroup.ts";
import { MAX_FAMILY_DEGREE } from "../limits.ts";
import { equal } from "./compare.ts";
import type { ElementValue, Home } from "./element.ts";

export function hasConcreteElements(recipe: Recipe): boolean {
  if (recipe.kind !== "family") return recipe.kind === "generators";
  return !familyNamed(recipe.name).isAbstract;
}

export function isPermutationGroup(recipe: Recipe): boolean {
  if (recipe.kind === "family") return GROUP_FAMILIES.some(({ name }) => name === recipe.name);
  if (recipe.kind === "subsemigroup") return isPermutationGroup(recipe.base);
  return recipe.kind === "generators" && recipe.generators[0].kind === "permutation";
}

/** The recipe that a family stands for, where it has one that needs no listing; otherwise `recipe`. */
export const expanded = cached((recipe: Recipe): Recipe => {
  if (recipe.kind !== "family" || !hasConcreteElements(recipe)) return recipe;
  if (!isPermutationGroup(recipe) && recipe.parameters[0] > MAX_FAMILY_DEGREE) {
    throw new LimitError(
      `The generators of a family can be listed only up to degree ${MAX_FAMILY_DEGREE}, the limit. You can still ask for its Size.`,
    );
  }
  const member = familyNamed(recipe.name).member(...recipe.parameters);
  return "kind" in member ? member : recipe;
});

/** Its generators as a semigroup, in GAP's order. */
export const generatorsOf = cached((semigroup: Home): ElementValue[] => {
  const recipe = expanded(semigroup.recipe);
  switch (recipe.kind) {
    case "generators": {
      const closed = closedGenerators(recipe.generators, recipe.closure);
      const generators = closed.map((element) => semigroup.wrap(element));
      if (!recipe.closure.endsWith("monoid") || isPermutationGroup(recipe)) return generators;
      const identity = semigroup.wrap(kindOf(closed).identity(closed));
      return generators.some((generator) => equal(generator, identity))
        ? generators
        : [identity, ...generators];
    }
    case "presentation": {
      const { letters, monoid } = recipe.presentation;
      const words = [...(monoid ? [[]] : []), ...letters.map((_, letter) => [letter])];
      return words.map((word) => semigroup.wrap({ kind: "word", letters, word }));
    }
    case "graph":
      return graphGenerators(recipe.graph).map((element) => semigroup.wrap(element));
    case "table":
      return semigroup.elements(range(recipe.rows.length));
    default: {
      const listed = semigroup.listed();
      return semigroup.elements([emptyWordOf(listed), ...listed.generators].filter((index) => index >= 0));
    }
  }
});

/** The identity of a semigroup that GAP counts as a monoid: it was made as one, or has the identity as a generator. */
export const monoidIdentity = cached((semigroup: Home): ElementValue | undefined => {
  const recipe = expanded(semigroup.recipe);
  if (recipe.kind === "presentation") return generatorsOf(semigroup)[0].one();
  if (recipe.kind === "graph") return undefined;
  if (semigroup.home()) {
    const isMonoid =
      semigroup.isMonoidTable ||
      (recipe.kind === "product" && recipe.factors.every((_, k) => monoidIdentity(semigroup.ingredient(k))));
    const identity = (isMonoid ? identityOf : emptyWordOf)(semigroup.listed());
    return identity < 0 ? undefined : semigroup.element(identity);
  }
  const generators = generatorsOf(semigroup);
  const elements = generators.map(({ element }) => element).filter(isConcrete);
  const identity = semigroup.wrap(kindOf(elements).identity(elements));
  const isReached =
    recipe.kind === "generators" ? generators.some((x) => equal(x, identity)) : semigroup.contains(identity);
  return isReached || isPermutationGroup(recipe) ? identity : undefined;
});

/** `S.1`, `S.2`, …: in a monoid, the generators other than the identity. As in GAP, some kinds keep it. */
export const namedGenerators = cached((semigroup: Home): ElementValue[] => {
  const generators = generatorsOf(semigroup);
  const identity = monoidIdentity(semigroup);
  const keepsIdentity = ["table", "dual", "quotient", "rees quotient"].includes(semigroup.recipe.kind);
  if (!identity || keepsIdentity || isPermutationGroup(semigroup.recipe)) return generators;
  if (semigroup.recipe.kind === "presentation") return generators.slice(1);
  const others = generators.filter((generator) => !equal(generator, identity));
  return others.length > 0 ? others : generators;
});
