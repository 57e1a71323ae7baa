import type { Element } from "../../engine/elements/element.ts";
import { InputError } from "../../engine/errors.ts";
import type { LazySemigroup } from "../../engine/model/congruence.ts";
import { identityOf } from "../../engine/semigroups/properties.ts";
import { allocate } from "../budget.ts";
import type { Arithmetic } from "../syntax/tree.ts";
import { isInteger, magnitude, repeatedProduct } from "./numbers.ts";
import { expecting, GapObject, type Value } from "./value.ts";

/** A semigroup, as much as its elements and generators need to know of it. `SemigroupValue` is the only one. */
export interface Home extends GapObject, LazySemigroup {
  /** Orders elements of different semigroups. */
  readonly serial: number;
  readonly isMonoidTable: boolean;
  /** The base of a construction, or a factor of a product. */
  ingredient(position: number): Home;
  /** The semigroup in which its elements are multiplied, if they need one. */
  home(): Home | undefined;
  owns(value: ElementValue): boolean;
  contains(value: Value): boolean;
  wrap(element: Element): ElementValue;
  element(index: number): ElementValue;
  elements(indices: ArrayLike<number>): ElementValue[];
  /** The inverse, if there is just one. */
  inverseOf(value: Value): ElementValue | undefined;
  view(): string;
}

export type ValuePair = readonly [ElementValue, ElementValue];

/** An element of a semigroup. */
export abstract class ElementValue extends GapObject {
  abstract readonly element: Element;

  abstract override view(): string;

  /** The semigroup in which it is multiplied; none for an element that needs none, such as a transformation. */
  abstract home(): Home | undefined;

  /** Undefined where the two have no product. */
  abstract times(other: ElementValue): ElementValue | undefined;

  /** The identity and the inverse are looked up in its semigroup, unless its kind has a rule for them. */
  one(): ElementValue | undefined {
    const home = this.home();
    const identity = home ? identityOf(home.listed()) : -1;
    return identity < 0 ? undefined : home?.element(identity);
  }

  inverse(): ElementValue | undefined {
    return this.home()?.inverseOf(this);
  }

  product(other: ElementValue): ElementValue {
    const product = this.times(other);
    if (!product)
      throw new InputError(`You cannot multiply ${this.noun} by ${other.noun} of another semigroup.`);
    allocate(product.cells?.() ?? 0);
    return product;
  }

  inverted(): ElementValue {
    const inverse = this.inverse();
    if (!inverse) throw new InputError(`${brief(this)} has no inverse.`);
    return inverse;
  }

  power(exponent: bigint): ElementValue {
    if (exponent === 0n) {
      const one = this.one();
      if (!one) throw new InputError("The power 0 needs an identity, and this semigroup has none.");
      return one;
    }
    const base: ElementValue = exponent < 0n ? this.inverted() : this;
    return repeatedProduct(base, magnitude(exponent), (x, y) => x.product(y));
  }

  override operate(operator: Arithmetic, left: Value, right: Value): Value | undefined {
    if (left !== this) return undefined;
    if (operator === "^" && isInteger(right)) return this.power(BigInt(right));
    if (!(right instanceof ElementValue)) return undefined;
    if (operator === "*") return this.product(right);
    if (operator === "/") return this.product(right.inverted());
    return operator === "^" ? right.inverted().product(this).product(right) : undefined;
  }
}

export const asElement = expecting(ElementValue, "an element of a semigroup");

/** An element as a message shows it. */
export function brief(element: ElementValue): string {
  const text = element.view();
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}
