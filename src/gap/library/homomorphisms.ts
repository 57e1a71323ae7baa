import { range } from "../../engine/arrays.ts";
import { counted, InputError } from "../../engine/errors.ts";
import {
  brokenRelation,
  extendOnSemigroup,
  imageOfWord,
  kernelRelations,
  type Target,
} from "../../engine/homomorphisms.ts";
import type { Presentation } from "../../engine/presentations/presentation.ts";
import { spend } from "../budget.ts";
import { Mapping } from "../values/collection.ts";
import { equal } from "../values/compare.ts";
import { type CongruenceValue, congruenceByPairs } from "../values/congruence.ts";
import { asElement, type ElementValue } from "../values/element.ts";
import { generatorsOf } from "../values/generators.ts";
import { listOf } from "../values/lists.ts";
import { asSemigroup, derived, SemigroupValue } from "../values/semigroup.ts";
import { FAIL, type Value } from "../values/value.ts";
import { WordValue } from "../values/word.ts";
import { define } from "./define.ts";
import { wordIn } from "./presentations.ts";
import { generated } from "./semigroups.ts";

type ImageOf = (x: ElementValue) => ElementValue;

/** The presentation of a semigroup whose elements cannot be listed. */
export function infinitePresentation(semigroup: SemigroupValue): Presentation | undefined {
  const { recipe } = semigroup;
  return recipe.kind === "presentation" && semigroup.size() === Infinity ? recipe.presentation : undefined;
}

const ELEMENTS: Target<ElementValue> = {
  product(x, y) {
    spend(4);
    return x.product(y);
  },
  equal,
};

function extendOnElements(
  source: SemigroupValue,
  given: ElementValue[],
  images: ElementValue[],
): ImageOf | undefined {
  const listed = source.listed();
  const generators = given.map((generator, k) => ({ value: source.indexOf(generator), image: images[k] }));
  const { origins, clash } = extendOnSemigroup(listed, generators, ELEMENTS);
  if (clash || origins.size < listed.size) return undefined;
  return (x) => origins.get(source.indexOf(x))?.image ?? x;
}

function extendOnWords(
  presentation: Presentation,
  given: ElementValue[],
  images: ElementValue[],
): ImageOf | undefined {
  const wordOf = (x: ElementValue) => (x instanceof WordValue ? x.word : []);
  const spellings = given.map((x) => wordOf(x).join());
  const imageOfLetter = (spelling: string) => {
    if (spellings.includes(spelling)) return images[spellings.indexOf(spelling)];
    throw new InputError(
      "The semigroup is infinite, so each of GeneratorsOfSemigroup(S) must be given an image.",
    );
  };
  const letterImages = {
    letters: presentation.letters.map((_, letter) => imageOfLetter(String(letter))),
    identity: presentation.monoid ? imageOfLetter("") : undefined,
  };
  const imageOf: ImageOf = (x) => imageOfWord(wordOf(x), letterImages, ELEMENTS);
  const holds =
    !brokenRelation(presentation, letterImages, ELEMENTS) &&
    given.every((x, k) => equal(imageOf(x), images[k]));
  return holds ? imageOf : undefined;
}

/** The kernel of a homomorphism from a presented semigroup into a finite one: the relations of its image. */
export function kernelOnWords(mapping: Mapping, { monoid }: Presentation): CongruenceValue {
  const { source } = mapping;
  const images = generatorsOf(source).map((generator) => mapping.image(generator));
  const image = generated(images, "semigroup");
  const indices = images.map((x) => image.indexOf(x));
  const letterImages = monoid ? { letters: indices.slice(1), identity: indices[0] } : { letters: indices };
  const pairs = kernelRelations(image.listed(), letterImages).map(
    ([u, v]) => [wordIn(source, u), wordIn(source, v)] as const,
  );
  return congruenceByPairs(source, "two-sided", pairs);
}

function byImages([S, ...rest]: Value[]): Mapping | undefined {
  const source = asSemigroup(S);
  const named = rest[0] instanceof SemigroupValue ? rest[0] : undefined;
  const lists = rest.slice(named ? 1 : 0).map((list) => listOf(list).map(asElement));
  if (lists.length > 2) throw new InputError("Expected a semigroup as the second of four arguments.");
  const images = lists.at(-1) ?? generatorsOf(asSemigroup(rest[0]));
  const given = lists.length === 2 ? lists[0].map((x) => source.member(x)) : generatorsOf(source);
  if (given.length !== images.length) {
    throw new InputError(
      `Expected ${counted(given.length, "image")}, one for each generator, found ${images.length}.`,
    );
  }
  const target = named ?? derived(generated(images, "semigroup"));
  for (const image of images) target.member(image);
  const presentation = infinitePresentation(source);
  const imageOf = presentation
    ? extendOnWords(presentation, given, images)
    : extendOnElements(source, given, images);
  return imageOf && new Mapping(source, target, imageOf);
}

function isBijective(mapping: Mapping): boolean {
  const { source, range: target } = mapping;
  const { size } = source.listed();
  return (
    target.size() === size &&
    new Set(range(size).map((x) => target.indexOf(mapping.image(source.element(x))))).size === size
  );
}

export const BY_IMAGES = [
  define(
    "SemigroupHomomorphismByImages(S, T[, generators, images])",
    "The homomorphism that takes the generators to the images, or fail. You may leave out T, or the generators, or both of the lists.",
    (operands) => byImages(operands) ?? FAIL,
  ),
  define(
    "SemigroupIsomorphismByImages(S, T[, generators, images])",
    "The isomorphism from a finite S that takes the generators to the images, or fail.",
    (operands) => {
      const mapping = byImages(operands);
      return mapping && isBijective(mapping) ? mapping : FAIL;
    },
  ),
];
