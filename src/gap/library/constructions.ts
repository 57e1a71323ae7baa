import { range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { classesOf, representatives } from "../../engine/congruences/partition.ts";
import { reachable } from "../../engine/digraphs/reachability.ts";
import { InputError } from "../../engine/errors.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { jClasses } from "../../engine/semigroups/green.ts";
import { idealGenerators } from "../../engine/semigroups/ideals.ts";
import { idempotents, identityOf } from "../../engine/semigroups/properties.ts";
import { allocate, checkLength, checkRoom } from "../budget.ts";
import { Mapping } from "../values/collection.ts";
import type { ElementValue } from "../values/element.ts";
import { gather, listOf } from "../values/lists.ts";
import { asIndex } from "../values/numbers.ts";
import { divide } from "../values/quotient.ts";
import { asSemigroup, derived, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { FAIL, mismatch, type Value } from "../values/value.ts";
import { define, spread, type Topic } from "./define.ts";
import { classesBelow } from "./green.ts";
import { elementsAmong } from "./semigroups.ts";

export function idealOf(semigroup: SemigroupValue, elements: readonly number[]): SemigroupValue {
  if (elements.length === 0)
    throw new InputError("Expected at least one element to generate from, found none.");
  return semigroupOf({ kind: "ideal", base: semigroup.recipe, elements });
}

export function asIdeal(value: Value): { parent: SemigroupValue; generators: ElementValue[] } {
  if (!(value instanceof SemigroupValue) || value.recipe.kind !== "ideal") return mismatch("an ideal", value);
  const parent = value.ingredient(0);
  return { parent, generators: parent.elements(value.recipe.elements) };
}

/** One for each antichain of J-classes. A class is numbered after those below it, so only those need ruling out. */
function* idealsOf(semigroup: SemigroupValue): Generator<SemigroupValue> {
  const classes = jClasses(semigroup.listed());
  const [first, below] = [representatives(classes), reachable(classesBelow(semigroup.listed()))];
  // Classes of one height are incomparable, so each set of them generates an ideal of its own.
  const [heights, widths]: number[][] = [[], []];
  for (const lower of classesBelow(semigroup.listed())) {
    const height = [...lower].reduce((most, other) => Math.max(most, 1 + (heights[other] ?? -1)), 0);
    heights.push(height);
    widths[height] = (widths[height] ?? 0) + 1;
  }
  for (const width of widths) checkRoom(2 ** width - 1, 2 ** width * 64);
  function* extensions(chosen: readonly number[], candidates: readonly number[]): Generator<SemigroupValue> {
    checkLength(2 ** chosen.length);
    for (const [k, top] of candidates.entries()) {
      allocate(100 + k);
      yield idealOf(semigroup, [...chosen, first[top]]);
      yield* extensions(
        [...chosen, first[top]],
        candidates.slice(0, k).filter((other) => !hasBit(below[top], other)),
      );
    }
  }
  yield* extensions([], range(classes.classCount));
}

type Wrapping = "dual" | "adjoined zero" | "adjoined identity";

const wrappings = cached((_: SemigroupValue): Partial<Record<Wrapping, SemigroupValue>> => ({}));

/** Repeated calls return the same semigroup, so that elements from each can be multiplied together. */
function wrapped(value: Value, kind: Wrapping): SemigroupValue {
  const base = asSemigroup(value);
  const known = wrappings(base);
  known[kind] ??= semigroupOf({ kind, base: base.recipe });
  return known[kind];
}

function inclusion(value: Value, kind: Wrapping): Mapping {
  const range = wrapped(value, kind);
  return new Mapping(asSemigroup(value), range, ({ element }) => range.wrap(element));
}

function projection([S, position]: Value[]): Mapping {
  const product = asSemigroup(S);
  if (product.recipe.kind !== "product") mismatch("a direct product", S);
  const k = asIndex(position, product.recipe.factors.length);
  const factor = product.ingredient(k);
  return new Mapping(product, factor, ({ element }) =>
    factor.wrap(element.kind === "tuple" ? element.parts[k] : element),
  );
}

export const CONSTRUCTIONS: Topic = {
  title: "Ideals, quotients and other constructions",
  functions: [
    define(
      ["SemigroupIdeal(S, x, ...)", "SemigroupIdealByGenerators"],
      "The two-sided ideal that elements, or lists of them, generate.",
      ([S, ...elements]) =>
        idealOf(
          asSemigroup(S),
          elementsAmong(elements).map((x) => asSemigroup(S).indexOf(x)),
        ),
    ),
    define("MinimalIdeal(S)", "The least two-sided ideal.", ([S]) =>
      idealOf(asSemigroup(S), [jClasses(asSemigroup(S).listed()).lookup.indexOf(0)]),
    ),
    define("RepresentativeOfMinimalIdeal(S)", "One element of the least ideal.", ([S]) =>
      asSemigroup(S).element(jClasses(asSemigroup(S).listed()).lookup.indexOf(0)),
    ),
    define("Ideals(S)", "All the two-sided ideals.", ([S]) => gather(idealsOf(asSemigroup(S)))),
    define("MinimalIdealGeneratingSet(I)", "A smallest set of elements that generates the ideal.", ([I]) => {
      const { parent } = asIdeal(I);
      const listed = parent.listed();
      const members = listOf(I).map((x) => parent.indexOf(x));
      return parent.elements(idealGenerators(listed, "two-sided", members));
    }),
    define(
      "IsSemigroupIdeal(x)",
      "Whether x was made as an ideal.",
      ([x]) => x instanceof SemigroupValue && x.recipe.kind === "ideal",
    ),
    define(
      "GeneratorsOfSemigroupIdeal(I)",
      "The elements that an ideal was made from.",
      ([I]) => asIdeal(I).generators,
    ),
    define(
      ["SupersemigroupOfIdeal(I)", "Parent"],
      "The semigroup of which I is an ideal.",
      ([I]) => asIdeal(I).parent,
    ),
    define("IdempotentGeneratedSubsemigroup(S)", "The subsemigroup that the idempotents generate.", ([S]) =>
      derived(asSemigroup(S).subsemigroup(idempotents(asSemigroup(S).listed()))),
    ),
    define(
      "GroupOfUnits(S)",
      "The subsemigroup of the invertible elements, or fail without an identity.",
      ([S]) => {
        const listed = asSemigroup(S).listed();
        if (identityOf(listed) < 0) return FAIL;
        return derived(asSemigroup(S).subsemigroup(classesOf(jClasses(listed)).at(-1) ?? []));
      },
    ),
    define(
      ["QuotientSemigroup(S, rho)", "FactorFreeSemigroupByRelations", "FactorFreeMonoidByRelations"],
      "S / rho, for a congruence, a list of pairs or an ideal.",
      ([S, rho]) => divide(asSemigroup(S), rho),
    ),
    define(
      "DirectProduct(S, ...)",
      "The direct product of semigroups, or of one list of them.",
      (operands) => {
        const factors = operands[0] instanceof SemigroupValue ? operands : spread(operands);
        if (factors.length === 0) throw new InputError("A direct product needs at least one factor.");
        return semigroupOf({ kind: "product", factors: factors.map((factor) => asSemigroup(factor).recipe) });
      },
    ),
    define("Projection(S, k)", "The mapping from a direct product onto its factor k.", projection),
    define("DualSemigroup(S)", "The same elements, multiplied the other way round.", ([S]) =>
      wrapped(S, "dual"),
    ),
    define("AntiIsomorphismDualSemigroup(S)", "The mapping from S to its dual.", ([S]) =>
      inclusion(S, "dual"),
    ),
    define("MagmaWithZeroAdjoined(S)", "S with a new zero.", ([S]) => wrapped(S, "adjoined zero")),
    define("InjectionZeroMagma(S)", "The mapping from S into S with a new zero.", ([S]) =>
      inclusion(S, "adjoined zero"),
    ),
    define("MonoidByAdjoiningIdentity(S)", "S with a new identity.", ([S]) =>
      wrapped(S, "adjoined identity"),
    ),
  ],
};
