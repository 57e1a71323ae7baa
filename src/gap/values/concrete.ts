import { compareLists, range } from "../../engine/arrays.ts";
import {
  compareElements,
  degreeOf,
  kindOf,
  multiplyElements,
  primeOf,
} from "../../engine/elements/concrete.ts";
import type { ConcreteElement, ConcreteKind, ElementOf, Permutation } from "../../engine/elements/element.ts";
import { fieldMatrix } from "../../engine/elements/matrix.ts";
import { partialPermutation } from "../../engine/elements/partial-permutation.ts";
import { imagesToDegree, permutation, transformation } from "../../engine/elements/transformation.ts";
import { grouped, InputError, limitCheck } from "../../engine/errors.ts";
import { MAX_DEGREE } from "../../engine/limits.ts";
import type { Arithmetic } from "../syntax/tree.ts";
import { elementSource, elementView, gapDegree, gapKindOf } from "./concrete-text.ts";
import { ElementValue } from "./element.ts";
import { FieldElement } from "./field.ts";
import { asIndex, asInteger } from "./numbers.ts";
import { FAIL, mismatch, type Value } from "./value.ts";

/** A permutation also acts as a transformation, and as a partial permutation beside one. */
function alike(element: ConcreteElement, other: ConcreteElement): ConcreteElement {
  if (element.kind !== "permutation") return element;
  if (other.kind === "transformation") return transformation(element.images);
  if (other.kind !== "partial permutation") return element;
  const degree = Math.max(degreeOf(element), degreeOf(other));
  return partialPermutation(imagesToDegree(element.images, degree));
}

export class ConcreteValue extends ElementValue {
  readonly noun: string;

  constructor(readonly element: ConcreteElement) {
    super();
    this.noun = `a ${element.kind}`;
  }

  view(): string {
    return elementView(this.element);
  }

  override print(): string {
    return elementSource(this.element);
  }

  home(): undefined {
    return undefined;
  }

  times(other: ElementValue): ElementValue | undefined {
    if (!(other instanceof ConcreteValue)) return undefined;
    const [x, y] = [alike(this.element, other.element), alike(other.element, this.element)];
    return x.kind === y.kind ? new ConcreteValue(multiplyElements(x, y)) : undefined;
  }

  override one(): ElementValue {
    return new ConcreteValue(kindOf([this.element]).identity([this.element]));
  }

  override inverse(): ElementValue | undefined {
    const inverse = kindOf([this.element]).inverse(this.element);
    return inverse && new ConcreteValue(inverse);
  }

  override compare({ element: y }: ConcreteValue): number {
    const x = this.element;
    if (!("images" in x && "images" in y)) {
      return gapDegree(x) - gapDegree(y) || primeOf(x) - primeOf(y) || compareElements(x, y);
    }
    if (x.kind === "partial permutation") {
      const degree = gapDegree(x);
      return degree - gapDegree(y) || compareLists(x.images.slice(0, degree), y.images.slice(0, degree));
    }
    for (let point = 0; point < x.images.length || point < y.images.length; point++) {
      const order = (x.images[point] ?? point) - (y.images[point] ?? point);
      if (order !== 0) return order;
    }
    return 0;
  }

  override operate(operator: Arithmetic, left: Value, right: Value): Value | undefined {
    const { element } = this;
    if (operator === "^" && typeof left === "number" && "images" in element) {
      const point = asIndex(left);
      return (element.images[point] ?? (element.kind === "partial permutation" ? -1 : point)) + 1;
    }
    if (operator === "^" && left === this && right === -1) return this.inverse() ?? FAIL;
    const scalar = left === this ? right : left;
    if (operator === "*" && element.kind === "field matrix" && scalar instanceof FieldElement) {
      const rows = element.rows.map((row) =>
        row.map((entry) => (entry * scalar.in(element.prime)) % element.prime),
      );
      return new ConcreteValue(fieldMatrix(element.prime, rows));
    }
    return super.operate(operator, left, right);
  }

  override cells(): number {
    return 8 + gapKindOf(this.element).cells(this.element);
  }
}

export function asConcrete<Kind extends ConcreteKind>(value: Value, ...kinds: Kind[]): ElementOf<Kind> {
  const fits = (element: ConcreteElement): element is ElementOf<Kind> =>
    kinds.some((kind) => kind === element.kind);
  if (value instanceof ConcreteValue && fits(value.element)) return value.element;
  return mismatch(kinds.map((kind) => `a ${kind}`).join(" or "), value);
}

export const checkDegree = limitCheck(
  MAX_DEGREE,
  `This needs more than ${grouped(MAX_DEGREE)} points, the limit for a degree. Renumber the points from 1.`,
);

/** A point or a degree as the user wrote it. */
export function asDegree(value: Value, least = 1): number {
  if (typeof value === "number" || typeof value === "bigint") checkDegree(value);
  return asInteger(value, least);
}

export function permutationOfCycles(cycles: readonly (readonly Value[])[]): Permutation {
  const images = new Map<number, number>();
  for (const cycle of cycles) {
    const points = cycle.map((point) => asDegree(point) - 1);
    for (const [k, point] of points.entries()) {
      if (images.has(point)) throw new InputError(`The point ${point + 1} occurs twice in these cycles.`);
      images.set(point, points[(k + 1) % points.length]);
    }
  }
  return permutation(range(Math.max(-1, ...images.keys()) + 1).map((point) => images.get(point) ?? point));
}

/** The rows of a matrix, or the three parts of a Rees triple, for indexing. */
export function entriesOf(value: ElementValue): Value[] {
  const { element } = value;
  if (element.kind === "triple")
    return [element.column + 1, new ConcreteValue(element.entry), element.row + 1];
  if (element.kind === "boolean matrix") return element.rows.map((row) => row.map(Boolean));
  if (element.kind !== "field matrix") return mismatch("a list", value);
  return element.rows.map((row) => row.map((entry) => new FieldElement(element.prime, entry)));
}
