import { compareLists } from "../arrays.ts";
import { checkNotEmpty, InputError } from "../errors.ts";
import { bipartitions } from "./bipartition.ts";
import type { ConcreteElement, ConcreteKind, Element, ElementOf } from "./element.ts";
import type { Coding, ElementKind } from "./kind.ts";
import { booleanMatrices, fieldMatrices } from "./matrix.ts";
import { partialPermutations } from "./partial-permutation.ts";
import { permutations, transformations } from "./transformation.ts";

const KINDS: { [Kind in ConcreteKind]: ElementKind<ElementOf<Kind>> } = {
  transformation: transformations,
  "partial permutation": partialPermutations,
  permutation: permutations,
  bipartition: bipartitions,
  "boolean matrix": booleanMatrices,
  "field matrix": fieldMatrices,
};

/** In the order in which menus list them. */
export const ELEMENT_KINDS = Object.keys(KINDS).filter((kind): kind is ConcreteKind => kind in KINDS);

export function isConcrete(element: Element): element is ConcreteElement {
  return element.kind in KINDS;
}

/** The kind that all of `elements` share. */
export function kindOf(elements: readonly ConcreteElement[]): ElementKind<ConcreteElement> {
  checkNotEmpty(elements, "generator");
  const { kind } = elements[0];
  const other = elements.findIndex((element) => element.kind !== kind);
  if (other >= 0) {
    throw new InputError(
      `Element ${other + 1}: expected a ${kind}, like the first, found a ${elements[other].kind}.`,
    );
  }
  return KINDS[kind];
}

/** The number of points, or of rows, that the element is stored with. Fixed points at the end count. */
export const degreeOf = (element: ConcreteElement): number => kindOf([element]).degree(element);

/**
 * The number of images or of transverse blocks, or the rank over the field; undefined for a Boolean matrix.
 * Fixed points at the end count, so compare ranks within one semigroup, whose elements have one degree.
 */
export const rankOf = (element: ConcreteElement): number | undefined => kindOf([element]).rank(element);

/** The order of a matrix's field. Other elements give 2, which is what their definitions store. */
export const primeOf = (element: ConcreteElement): number => ("prime" in element ? element.prime : 2);

/** The row of an element that `coding` was made for. */
export function rowOf(coding: Coding<ConcreteElement>, element: ConcreteElement): readonly number[] {
  const row = coding.encode(element);
  if (!row)
    throw new InputError(
      `This ${element.kind} sends a point to a number that is larger than its number of points.`,
    );
  return row;
}

export function multiplyElements(first: ConcreteElement, second: ConcreteElement): ConcreteElement {
  const coding = kindOf([first, second]).coding([first, second]);
  const product = new Int32Array(coding.width);
  coding.multiply(
    Int32Array.from([...rowOf(coding, first), ...rowOf(coding, second)]),
    0,
    coding.width,
    product,
  );
  return coding.decode(product);
}

/** A total order on elements that can be multiplied together; 0 just when they are equal. */
export function compareElements(first: ConcreteElement, second: ConcreteElement): number {
  const coding = kindOf([first, second]).coding([first, second]);
  return compareLists(rowOf(coding, first), rowOf(coding, second));
}
