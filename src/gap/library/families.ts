import { range } from "../../engine/arrays.ts";
import { partialPermutation } from "../../engine/elements/partial-permutation.ts";
import { permutation, transformation } from "../../engine/elements/transformation.ts";
import { FAMILIES, familyRecipe, familySize } from "../../engine/families/families.ts";
import type { Family } from "../../engine/families/family.ts";
import { wreathImages } from "../../engine/families/wreath.ts";
import { checkLength } from "../budget.ts";
import { checkDegree } from "../values/concrete.ts";
import { gapDegree } from "../values/concrete-text.ts";
import { FieldValue } from "../values/field.ts";
import { generatorsOf, isPermutationGroup, monoidIdentity } from "../values/generators.ts";
import { asInteger } from "../values/numbers.ts";
import { asSemigroup, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { FunctionValue, mismatch, type Value } from "../values/value.ts";
import { type ConsoleFunction, define, type Topic } from "./define.ts";
import { imagesUpTo } from "./elements.ts";
import { degreeOfMaps, elementKindOf, represented } from "./representations.ts";
import { permutationsOf } from "./semigroups.ts";

/** As in GAP: partial permutations of n copies of the group's points. */
function brandtSemigroup(group: Value | undefined, count: Value): SemigroupValue {
  const permutations =
    group === undefined ? [] : permutationsOf(group).filter((generator) => gapDegree(generator) > 0);
  const degree = Math.max(1, ...permutations.map(gapDegree));
  const n = asInteger(count, 1);
  checkDegree(degree * n);
  const points = range(degree);
  const maps = [
    ...permutations.map(({ images }) => points.map((point) => images[point] ?? point)),
    ...range(n - 1).map((copy) => points.map((point) => point + (copy + 1) * degree)),
  ];
  const generators = n === 1 ? [...maps, points, []] : maps;
  return semigroupOf({
    kind: "generators",
    closure: "inverse semigroup",
    generators: generators.map(partialPermutation),
  });
}

function memberOf(name: string, operands: readonly Value[]): SemigroupValue {
  const parameters = operands.map((operand) =>
    operand instanceof FieldValue ? operand.prime : asInteger(operand),
  );
  // This refuses parameters that name no member.
  familySize(name, parameters);
  return semigroupOf(familyRecipe(name, parameters));
}

/** M ≀ S on one copy of the points of M for each point of S. */
function wreathProduct([first, second]: Value[]): SemigroupValue {
  const factors = [first, second].map(asSemigroup);
  const [inner, outer] = factors.map((factor) => {
    if (!/^(?:transformation|permutation)$/.test(elementKindOf(factor) ?? "") || !monoidIdentity(factor))
      mismatch("a transformation monoid or a permutation group", factor);
    const degree = Math.max(1, degreeOfMaps(factor));
    return generatorsOf(factor).map((generator) => imagesUpTo(generator, degree));
  });
  const [m, n] = [inner[0].length, outer[0].length];
  checkDegree(m * n);
  const inCopy = (images: number[], copy: number) =>
    wreathImages(m, range(n), (k) => (k === copy ? images : range(m)));
  const lifted = outer.map((images) => wreathImages(m, images));
  const make = factors.every(({ recipe }) => isPermutationGroup(recipe)) ? permutation : transformation;
  checkLength(n * inner.length * m * n);
  const maps = [...lifted, ...range(n).flatMap((copy) => inner.map((images) => inCopy(images, copy)))];
  return semigroupOf({
    kind: "generators",
    closure: "monoid",
    generators: maps.map((images) => make(images)),
  });
}

/** A filter may come first, to choose the kind of the elements. */
function withFilter(
  operands: readonly Value[],
  make: (parameters: readonly Value[]) => SemigroupValue,
): SemigroupValue {
  const [first, ...rest] = operands;
  return first instanceof FunctionValue ? represented(first, make(rest)).range : make(operands);
}

/** Functions that take more than the parameters of their families, and so stand in for the usual ones. */
const WIDER_FUNCTIONS = [
  define(
    "BrandtSemigroup([filter, ][group, ]dimension)",
    "Brandt semigroup over a permutation group, a cyclic group of a given order, or the trivial group.",
    (operands) =>
      withFilter(operands, (given) => {
        if (given.length === 1) return brandtSemigroup(undefined, given[0]);
        return given[0] instanceof SemigroupValue
          ? brandtSemigroup(given[0], given[1])
          : memberOf("BrandtSemigroup", given);
      }),
  ),
];

function familyFunction({ name, synonyms = [], title, parameters }: Family): ConsoleFunction {
  const names = parameters.map((parameter) => parameter.name.split(" ")[0]).join(", ");
  const run = (operands: Value[]) => withFilter(operands, (given) => memberOf(name, given));
  return (
    WIDER_FUNCTIONS.find((wider) => wider.name === name) ??
    define([`${name}([filter, ]${names})`, ...synonyms], `${title}.`, run)
  );
}

export const NAMED_FAMILIES: Topic = {
  title: "Families",
  functions: [
    ...FAMILIES.map(familyFunction),
    define(
      "WreathProduct(M, S)",
      "The wreath product of two transformation monoids or permutation groups. It acts on one copy of the points of M for each point of S.",
      wreathProduct,
    ),
    define("TrivialSemigroup([filter])", "The semigroup with one element.", (operands) =>
      withFilter(operands, () =>
        semigroupOf({ kind: "generators", closure: "monoid", generators: [transformation([])] }),
      ),
    ),
  ],
};
