import { positionsIn } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { canonicalPartition } from "../../engine/congruences/partition.ts";
import { areIsomorphicSemigroups, isomorphismSearch } from "../../engine/digraphs/semigroup-isomorphism.ts";
import { InputError } from "../../engine/errors.ts";
import { spellingOf } from "../../engine/model/spelling.ts";
import { spend } from "../budget.ts";
import { asMapping, Mapping } from "../values/collection.ts";
import { setOf } from "../values/compare.ts";
import { asCongruence, CongruenceValue, congruenceOf } from "../values/congruence.ts";
import { ClassValue, divisors, quotientBy } from "../values/congruence-class.ts";
import type { ElementValue } from "../values/element.ts";
import { generatorsOf } from "../values/generators.ts";
import { listOf } from "../values/lists.ts";
import { PathValue } from "../values/path.ts";
import { asSemigroup, SemigroupValue } from "../values/semigroup.ts";
import { FAIL, mismatch, type Value } from "../values/value.ts";
import { define, type Topic } from "./define.ts";
import { BY_IMAGES, infinitePresentation, kernelOnWords } from "./homomorphisms.ts";
import { wordIn } from "./presentations.ts";
import { REPRESENTATIONS, represented } from "./representations.ts";
import { elementsAmong, generated } from "./semigroups.ts";

function naturalMap(value: Value): Mapping {
  const congruence = asCongruence(value);
  const quotient = quotientBy(congruence);
  return new Mapping(congruence.semigroup, quotient, (x) =>
    quotient.recipe.kind === "presentation"
      ? wordIn(quotient, spellingOf(congruence.semigroup).wordOf(x.element))
      : new ClassValue(congruence, x),
  );
}

function closedSemigroup(collection: Value): Value {
  if (collection instanceof SemigroupValue) return collection;
  const elements = elementsAmong([setOf(collection)]);
  const semigroup = generated(elements, "semigroup");
  return semigroup.size() === elements.length ? semigroup : FAIL;
}

function congruenceOfQuotient(value: Value): CongruenceValue {
  return divisors.get(asSemigroup(value)) ?? mismatch("a quotient by a congruence", value);
}

function endOf(value: Value, end: "source" | "range"): Value {
  if (value instanceof PathValue) return value.vertexAt(end);
  return value instanceof CongruenceValue ? value.semigroup : asMapping(value)[end];
}

/** The index of the image of each element. */
const imagesOf = cached((mapping: Mapping) =>
  listOf(mapping.source).map((x) => mapping.range.indexOf(mapping.image(x))),
);

function kernelOf(mapping: Mapping): CongruenceValue {
  const presentation = infinitePresentation(mapping.source);
  if (presentation) return kernelOnWords(mapping, presentation);
  const [semigroup, images] = [mapping.source.listed(), imagesOf(mapping)];
  const first = positionsIn(images);
  const labels = images.map((image, x) => first.get(image) ?? x);
  return congruenceOf(mapping.source, { semigroup, side: "two-sided", ...canonicalPartition(labels) });
}

function preimages(mapping: Mapping, y: Value): ElementValue[] {
  const wanted = mapping.range.indexOf(y);
  spend(imagesOf(mapping).length / 16);
  return mapping.source.elements(imagesOf(mapping).flatMap((image, x) => (image === wanted ? [x] : [])));
}

function inverseOf(mapping: Mapping): Mapping {
  const { source, range } = mapping;
  const back = positionsIn(imagesOf(mapping));
  if (back.size !== source.size() || back.size !== range.size())
    throw new InputError("This mapping is not a bijection, so it has no inverse.");
  return new Mapping(range, source, (y) => source.element(back.get(range.indexOf(y)) ?? -1));
}

export const MAPPINGS: Topic = {
  title: "Mappings and isomorphisms",
  functions: [
    ...BY_IMAGES,
    define(
      "HomomorphismQuotientSemigroup(rho)",
      "The mapping that sends each element to its class.",
      ([rho]) => naturalMap(rho),
    ),
    define("QuotientSemigroupHomomorphism(Q)", "The mapping from S onto Q = S / rho.", ([Q]) =>
      naturalMap(congruenceOfQuotient(Q)),
    ),
    define("QuotientSemigroupCongruence(Q)", "The congruence rho, where Q = S / rho.", ([Q]) =>
      congruenceOfQuotient(Q),
    ),
    define(
      "QuotientSemigroupPreimage(Q)",
      "The semigroup S, where Q = S / rho.",
      ([Q]) => congruenceOfQuotient(Q).semigroup,
    ),
    define(
      "KernelOfSemigroupHomomorphism(map)",
      "The congruence that relates elements with the same image.",
      ([map]) => kernelOf(asMapping(map)),
    ),
    define("PreImagesElm(map, y)", "The elements whose image is y.", ([map, y]) =>
      preimages(asMapping(map), y),
    ),
    define(
      "PreImagesRepresentative(map, y)",
      "One element whose image is y, or fail.",
      ([map, y]) => preimages(asMapping(map), y)[0] ?? FAIL,
    ),
    define("InverseGeneralMapping(map)", "The inverse of a bijection.", ([map]) => inverseOf(asMapping(map))),
    define("IsIsomorphicSemigroup(S, T)", "Whether two finite semigroups are isomorphic.", ([S, T]) =>
      areIsomorphicSemigroups(asSemigroup(S).listed(), asSemigroup(T).listed(), spend),
    ),
    define(
      "IsomorphismSemigroups(S, T)",
      "An isomorphism from S to T, or fail if there is none.",
      ([S, T]) => {
        const [source, range] = [asSemigroup(S), asSemigroup(T)];
        const [first, second] = [source.listed(), range.listed()];
        const images =
          areIsomorphicSemigroups(first, second, spend) && isomorphismSearch(first, second, spend).extend([]);
        return images
          ? new Mapping(source, range, (x) => range.element(images.get(source.indexOf(x)) ?? -1))
          : FAIL;
      },
    ),
    define(
      ["AsSemigroup([filter, ]S)", "AsMonoid"],
      "A copy of S of the kind that the filter names, such as IsTransformationSemigroup. Without a filter, it turns a list that is closed under multiplication into a semigroup.",
      ([first, S]) => (S === undefined ? closedSemigroup(first) : represented(first, asSemigroup(S)).range),
    ),
    define(
      ["IsomorphismSemigroup(filter, S)", "IsomorphismMonoid"],
      "An isomorphism onto a semigroup of the kind that the filter names, such as IsTransformationSemigroup.",
      ([filter, S]) => represented(filter, asSemigroup(S)),
    ),
    ...Object.keys(REPRESENTATIONS).map((filter) =>
      define(`Isomorphism${filter.slice(2)}(S)`, `Short for IsomorphismSemigroup(${filter}, S).`, ([S]) =>
        REPRESENTATIONS[filter](asSemigroup(S)),
      ),
    ),
    define(
      "Source(map)",
      "The domain of a mapping, the first vertex of a path, or the semigroup of a congruence.",
      ([map]) => endOf(map, "source"),
    ),
    define(
      "Range(map)",
      "The codomain of a mapping, the last vertex of a path, or the semigroup of a congruence.",
      ([map]) => endOf(map, "range"),
    ),
    define(
      ["Image(map[, x])", "ImageElm"],
      "The image of an element, or of the whole source.",
      ([map, x]) => {
        const mapping = asMapping(map);
        if (x !== undefined) return mapping.image(x);
        const images = generatorsOf(mapping.source).map((generator) => mapping.image(generator));
        return generated(images, "semigroup");
      },
    ),
  ],
};
