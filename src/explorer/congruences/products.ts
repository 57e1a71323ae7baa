// The factors of a direct product, and the congruences on them.

import { buildCarrier } from "../../engine/algebras/build.ts";
import { cached } from "../../engine/cached.ts";
import { Congruence, lazySemigroup } from "../../engine/model/congruence.ts";
import { listedSpace } from "../../engine/model/listed.ts";
import { factorsOfCongruence } from "../../engine/structure/products.ts";
import { subjectOfRecipe } from "../semigroup/subject.ts";
import type { Setting } from "./setting.ts";

const factorRecipes = ({ subject: { recipe } }: Setting) =>
  recipe.kind === "product" && recipe.factors.length > 1 ? recipe.factors : [];

export const isProduct = (setting: Setting): boolean => factorRecipes(setting).length > 0;

export const factorSettings = cached((setting: Setting): Setting[] =>
  factorRecipes(setting).map((recipe) => ({
    subject: subjectOfRecipe(recipe),
    side: setting.side,
    space: listedSpace(lazySemigroup(recipe), setting.side),
  })),
);

/** The α, β, … of a congruence α × β × …. Undefined if it is skew, or if the subject is no product. */
export const factorsIn = cached((congruence: Congruence, setting: Setting): Congruence[] | undefined => {
  if (!isProduct(setting)) return undefined;
  const carriers = factorRecipes(setting).map(buildCarrier);
  return factorsOfCongruence(carriers, congruence.partition())?.map((partition, k) =>
    Congruence.ofPartition(factorSettings(setting)[k].space.semigroup, setting.side, partition),
  );
});

export const isSkew = (setting: Setting, congruence: Congruence): boolean =>
  isProduct(setting) && !factorsIn(congruence, setting);
