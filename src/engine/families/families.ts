import { counted, InputError } from "../errors.ts";
import type { Recipe } from "../semigroups/recipe.ts";
import { ABSTRACT_FAMILIES } from "./abstract.ts";
import { BLOCK_BIJECTION_FAMILIES } from "./block-bijections.ts";
import { RELATION_FAMILIES } from "./boolean.ts";
import { DIAGRAM_FAMILIES, TWISTED_FAMILIES } from "./diagrams.ts";
import { checkParameters, type Family } from "./family.ts";
import { GROUP_FAMILIES } from "./groups.ts";
import { PARTIAL_PERMUTATION_FAMILIES, TRANSFORMATION_FAMILIES } from "./maps.ts";
import { MATRIX_FAMILIES } from "./matrices.ts";
import { PRESENTED_FAMILIES } from "./presented.ts";
import { WREATH_FAMILIES } from "./wreath.ts";

export const FAMILIES_BY_TOPIC: Readonly<Record<string, readonly Family[]>> = {
  Transformations: TRANSFORMATION_FAMILIES,
  "Partial permutations": PARTIAL_PERMUTATION_FAMILIES,
  Diagrams: DIAGRAM_FAMILIES,
  "Twisted diagrams": TWISTED_FAMILIES,
  "Block bijections": BLOCK_BIJECTION_FAMILIES,
  Groups: GROUP_FAMILIES,
  "Wreath products": WREATH_FAMILIES,
  Matrices: [...MATRIX_FAMILIES, ...RELATION_FAMILIES],
  Words: PRESENTED_FAMILIES,
  "Bands and others": ABSTRACT_FAMILIES.map((family) => ({ ...family, isAbstract: true })),
};

export const FAMILIES: readonly Family[] = Object.values(FAMILIES_BY_TOPIC).flat();

export function familyNamed(name: string): Family {
  const family = FAMILIES.find((candidate) => candidate.name === name);
  if (!family) throw new InputError(`There is no family called ${JSON.stringify(name.slice(0, 60))}.`);
  return family;
}

/** The size of a member, if it is known without listing it. Throws if the parameters name no member. */
export function familySize(name: string, values: readonly number[]): bigint | undefined {
  const family = familyNamed(name);
  if (values.length !== family.parameters.length) {
    throw new InputError(
      `${name}: expected ${counted(family.parameters.length, "parameter")}, found ${values.length}.`,
    );
  }
  checkParameters(family, values);
  return family.size?.(...values);
}

/** The recipe for a member. That of an infinite one is its presentation, from which all else is found. */
export function familyRecipe(name: string, parameters: readonly number[]): Recipe {
  const family = familyNamed(name);
  if (!family.isInfinite) return { kind: "family", name, parameters };
  familySize(name, parameters);
  const member = family.member(...parameters);
  return "kind" in member ? member : { kind: "family", name, parameters };
}
