import type { ConcreteElement } from "./element.ts";

/** Multiplies two rows of `rows`, which start at `first` and `second`, into `product`. */
export type RowProduct = (rows: Int32Array, first: number, second: number, product: Int32Array) => void;

/** Elements of one degree as integer rows of one width, equal just when the elements are. */
export interface Coding<E> {
  readonly width: number;
  /** Undefined for an element that does not fit this degree. */
  encode(element: E): readonly number[] | undefined;
  decode(row: Int32Array): E;
  readonly multiply: RowProduct;
}

/** All that the engine knows of one kind of element. */
export interface ElementKind<E extends ConcreteElement> {
  /** The number of points, or of rows, that the element is stored with. */
  degree(element: E): number;
  /** Undefined if this kind has no rank. */
  rank(element: E): number | undefined;
  /** The coding for `elements` and their products. Throws if they cannot be multiplied together. */
  coding(elements: readonly E[]): Coding<E>;
  /** The identity of the monoid that `elements` generate. */
  identity(elements: readonly E[]): E;
  /** The inverse in this kind's natural inverse monoid, if the element lies in it. */
  inverse(element: E): E | undefined;
  /** True if the elements with inverses form several inverse monoids, which must not be mixed. */
  readonly hasSeveralInverseMonoids?: boolean;
}
