import { grouped, InputError, limitCheck } from "../../engine/errors.ts";
import { cellsOf, spend } from "../budget.ts";
import { MAX_INTEGER_BITS } from "../limits.ts";
import type { Arithmetic } from "../syntax/tree.ts";
import { GapObject, type Integer, mismatch, type Value } from "./value.ts";

/** In lowest terms, with a denominator above 1. */
export class Fraction extends GapObject {
  readonly noun = "a fraction";

  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    super();
  }

  view(): string {
    return `${this.numerator}/${this.denominator}`;
  }

  override parts(): Value[] {
    return [this.numerator, this.denominator];
  }
}

type Rational = Integer | Fraction;

export const isInteger = (value: Value | undefined): value is Integer =>
  typeof value === "bigint" || Number.isInteger(value);

export const isNumber = (value: Value): value is Rational =>
  typeof value === "number" || typeof value === "bigint" || value instanceof Fraction;

export function integer(value: bigint): Integer {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function asBig(value: Value): bigint {
  return isInteger(value) ? BigInt(value) : mismatch("an integer", value);
}

export function asInteger(value: Value, least = -Infinity, greatest = Infinity): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= greatest)
    return value;
  if (greatest < Infinity) return mismatch(`an integer from ${least} to ${grouped(greatest)}`, value);
  const bound = least > -Infinity ? ` of at least ${least}` : "";
  return mismatch(
    `an integer${bound}${typeof value === "bigint" ? " that is within the limit of 2^53" : ""}`,
    value,
  );
}

/** A position or point as the user counts it, from 1, turned into one that counts from 0. */
export const asIndex = (value: Value, count = Infinity): number => asInteger(value, 1, count) - 1;

export const checkBits = limitCheck(
  MAX_INTEGER_BITS,
  `The result has more than ${grouped(MAX_INTEGER_BITS)} bits, the limit for an integer.`,
);

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** A positive power, by squaring. */
export function repeatedProduct<Factor>(
  base: Factor,
  exponent: bigint,
  times: (x: Factor, y: Factor) => Factor,
): Factor {
  let power = base;
  for (const digit of exponent.toString(2).slice(1)) {
    power = times(power, power);
    if (digit === "1") power = times(power, base);
  }
  return power;
}

function logarithm(value: bigint): number {
  const estimate = Math.log2(Number(magnitude(value)) || 1);
  return estimate < Infinity ? estimate : 4 * value.toString(16).length;
}

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [x, y] = [magnitude(first), magnitude(second)];
  const cost = Math.min(cellsOf(x), cellsOf(y)) / 2;
  while (y !== 0n) {
    spend(cost);
    [x, y] = [y, x % y];
  }
  return x;
}

function ratio(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 0n) throw new InputError("Division by zero.");
  checkBits(Math.max(logarithm(numerator), logarithm(denominator)));
  if (denominator === 1n) return integer(numerator);
  const common = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return denominator === common
    ? integer(numerator / common)
    : new Fraction(numerator / common, denominator / common);
}

function termsOf(value: Rational): [bigint, bigint] {
  return value instanceof Fraction ? [value.numerator, value.denominator] : [asBig(value), 1n];
}

function power(base: bigint, exponent: bigint): bigint {
  if (magnitude(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  checkBits(logarithm(base) * Number(exponent));
  return base ** exponent;
}

/** The inverse of a positive integer modulo another, by Euclid's algorithm. */
function reciprocal(value: bigint, modulus: bigint): bigint {
  let [x, y, s, t] = [modulus, value, 0n, 1n];
  while (y > 1n) {
    spend(cellsOf(x));
    [x, y, s, t] = [y, x % y, t, s - (x / y) * t];
  }
  if (y === 0n) throw new InputError("The denominator has no inverse for this modulus.");
  return t;
}

export function calculate(operator: Arithmetic, left: Rational, right: Rational): Value {
  if (typeof left === "number" && typeof right === "number") {
    let quick = Number.NaN;
    if (operator === "+") quick = left + right;
    else if (operator === "-") quick = left - right;
    else if (operator === "*") quick = left * right + 0;
    else if (operator === "mod" && left >= 0) quick = left % right;
    if (Number.isSafeInteger(quick) || quick === Infinity) return quick;
  }
  const [[a, b], [c, d]] = [termsOf(left), termsOf(right)];
  switch (operator) {
    case "+":
      return ratio(a * d + c * b, b * d);
    case "-":
      return ratio(a * d - c * b, b * d);
    case "*":
      return ratio(a * c, b * d);
    case "/":
      return ratio(a * d, b * c);
    case "mod": {
      const modulus = magnitude(asBig(right));
      if (modulus === 0n) throw new InputError("Division by zero.");
      return integer((((a * reciprocal(b, modulus)) % modulus) + modulus) % modulus);
    }
    case "^": {
      const [top, bottom] = [a, b].map((term) => power(term, magnitude(asBig(right))));
      return c < 0n ? ratio(bottom, top) : ratio(top, bottom);
    }
  }
}

export function compareNumbers(first: Rational, second: Rational): number {
  if (typeof first !== "object" && typeof second !== "object")
    return first < second ? -1 : Number(first > second);
  if (first === Infinity || second === Infinity) return first === Infinity ? 1 : -1;
  const [[a, b], [c, d]] = [termsOf(first), termsOf(second)];
  return compareNumbers(a * d, c * b);
}
