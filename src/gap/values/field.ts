import { range } from "../../engine/arrays.ts";
import { checkPrime, powersOfRoot } from "../../engine/elements/matrix.ts";
import { InputError } from "../../engine/errors.ts";
import { spend } from "../budget.ts";
import type { Arithmetic } from "../syntax/tree.ts";
import { isInteger } from "./numbers.ts";
import { GapObject, mismatch, type Value } from "./value.ts";

let lastPrime = 2;

/** The powers of Z(p). A script pays for them each time that it turns to another prime. */
export function powersOfZ(prime: number): readonly number[] {
  const powers = powersOfRoot(prime);
  if (prime !== lastPrime) spend(prime);
  lastPrime = prime;
  return powers;
}

const residue = (value: number | bigint, modulus: number) =>
  (Number(BigInt(value) % BigInt(modulus)) + modulus) % modulus;

/** An integer or an element of GF(prime), as an integer from 0 to prime - 1. */
export function asResidue(value: Value, prime: number): number {
  if (value instanceof FieldElement) return value.in(prime);
  return isInteger(value) ? residue(value, prime) : mismatch(`an element of GF(${prime})`, value);
}

export class FieldElement extends GapObject {
  readonly noun = "an element of a field";

  constructor(
    readonly prime: number,
    readonly value: number,
  ) {
    super();
  }

  in(prime: number): number {
    if (prime === this.prime) return this.value;
    throw new InputError(`Expected an element of GF(${prime}), found one of GF(${this.prime}).`);
  }

  /** -1 for zero. */
  private logarithm(): number {
    return powersOfZ(this.prime).indexOf(this.value);
  }

  private power(exponent: number | bigint): number {
    if (this.value === 0 && exponent < 0) throw new InputError("Division by zero.");
    if (this.value === 0) return Number(exponent === 0);
    return powersOfZ(this.prime)[residue(BigInt(this.logarithm()) * BigInt(exponent), this.prime - 1)];
  }

  view(): string {
    const logarithm = this.logarithm();
    if (logarithm < 0) return `0*Z(${this.prime})`;
    return `Z(${this.prime})${logarithm === 1 ? "" : `^${logarithm}`}`;
  }

  override compare(other: FieldElement): number {
    return this.prime - other.prime || this.logarithm() - other.logarithm();
  }

  override operate(operator: Arithmetic, left: Value, right: Value): Value | undefined {
    const { prime } = this;
    if (operator === "^") return isInteger(right) ? new FieldElement(prime, this.power(right)) : undefined;
    if (operator === "mod" || ![left, right].every((x) => isInteger(x) || x instanceof FieldElement))
      return undefined;
    const [x, y] = [asResidue(left, prime), asResidue(right, prime)];
    const factor = operator === "/" ? new FieldElement(prime, y).power(-1) : y;
    const result = operator === "+" ? x + y : operator === "-" ? x - y : x * factor;
    return new FieldElement(prime, residue(result, prime));
  }
}

export class FieldValue extends GapObject {
  readonly noun = "a field";

  constructor(readonly prime: number) {
    super();
    checkPrime(prime);
  }

  view(): string {
    return `GF(${this.prime})`;
  }

  override compare(other: FieldValue): number {
    return this.prime - other.prime;
  }

  override size(): number {
    return this.prime;
  }

  override members(): Value[] {
    return range(this.prime).map((value) => new FieldElement(this.prime, value));
  }
}
