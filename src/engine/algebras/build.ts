import { range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { generatedCongruence } from "../congruences/congruence.ts";
import { type Partition, representatives } from "../congruences/partition.ts";
import { InputError } from "../errors.ts";
import { build } from "../semigroups/build.ts";
import { namedByClasses, tuplesOf } from "../semigroups/naming.ts";
import { isAlgebraRecipe, type Recipe } from "../semigroups/recipe.ts";
import type { Carrier } from "../semigroups/semigroup.ts";
import { type Algebra, algebraOf, aritiesOf, checkTableSize, type Operation, tabulated } from "./algebra.ts";

/** The value of an operation at the images of `values` under `map`. */
function valueThrough(size: number, { table }: Operation, map: ArrayLike<number>, values: readonly number[]) {
  let cell = 0;
  for (const value of values) cell = cell * size + map[value];
  return table[cell];
}

/** A/θ. */
export function quotientAlgebra(base: Algebra, { lookup, classCount }: Partition): Algebra {
  const first = representatives({ lookup, classCount });
  return {
    ...namedByClasses(base, { lookup, classCount }),
    names: Array.from(first, (x) => `[${base.names[x]}]`),
    operations: base.operations.map((operation) =>
      tabulated(
        operation.name,
        operation.arity,
        classCount,
        (values) => lookup[valueThrough(base.size, operation, first, values)],
      ),
    ),
  };
}

/** An algebra's operations in the order of the first's: by name if it has the same names, or else as they stand. */
export function matchedOperations(
  first: Algebra,
  { operations }: Algebra,
  place: string,
  whose: string,
): readonly Operation[] {
  const named = first.operations.flatMap(({ name }) => operations.find((other) => other.name === name) ?? []);
  const matched = named.length === operations.length ? named : operations;
  const arities = (list: readonly Operation[]) => aritiesOf(list).join(", ") || "none";
  if (arities(matched) === arities(first.operations)) return matched;
  throw new InputError(
    `${place}: expected operations with the arities of ${whose} (${arities(first.operations)}), found ${arities(matched)}.`,
  );
}

/** Tuples in lexicographic order. The operations take their names from the first factor. */
export function productAlgebra(factors: readonly Algebra[]): Algebra {
  const { naming, strides, part } = tuplesOf(factors);
  const { size } = naming;
  const matched = factors.map((factor, place) =>
    matchedOperations(factors[0], factor, `Factor ${place + 1}`, "the first factor's"),
  );
  checkTableSize(size, aritiesOf(matched[0]));
  const parts = factors.map((_, k) => range(size).map((x) => part(x, k)));
  return {
    ...naming,
    names: range(size).map((x) => `(${factors.map(({ names }, k) => names[parts[k][x]])})`),
    operations: matched[0].map(({ name, arity }, index) =>
      tabulated(name, arity, size, (values) =>
        factors.reduce(
          (total, factor, k) =>
            total + strides[k] * valueThrough(factor.size, matched[k][index], parts[k], values),
          0,
        ),
      ),
    ),
  };
}

/** Makes the tables, once for each recipe object. A semigroup becomes an algebra with one operation. */
export const buildAlgebra = cached((recipe: Recipe): Algebra => {
  if (recipe.kind === "algebra") return algebraOf(recipe);
  if (recipe.kind === "product" && isAlgebraRecipe(recipe))
    return productAlgebra(recipe.factors.map((factor) => buildAlgebra(factor)));
  if (recipe.kind === "quotient" && isAlgebraRecipe(recipe)) {
    const base = buildAlgebra(recipe.base);
    return quotientAlgebra(base, generatedCongruence(base, "two-sided", recipe.pairs));
  }
  const { size, product, element, indexOf } = build(recipe);
  checkTableSize(size, [2]);
  const names = recipe.kind === "table" ? recipe.names : range(size).map((x) => String(x + 1));
  const operations = [tabulated("·", 2, size, (values) => product(values[0], values[1]))];
  return { size, names, operations, element, indexOf };
});

/** The listed elements of a semigroup or of an algebra. */
export const buildCarrier = (recipe: Recipe): Carrier =>
  isAlgebraRecipe(recipe) ? buildAlgebra(recipe) : build(recipe);
