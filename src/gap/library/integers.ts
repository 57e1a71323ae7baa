import { bell, binomial, factorial, stirlingRow } from "../../engine/families/counting.ts";
import { cellsOf, spend } from "../budget.ts";
import { compare } from "../values/compare.ts";
import { FieldElement } from "../values/field.ts";
import { stringIn } from "../values/lists.ts";
import {
  asBig,
  asInteger,
  checkBits,
  Fraction,
  greatestCommonDivisor,
  integer,
  isInteger,
  isNumber,
  magnitude,
} from "../values/numbers.ts";
import { arithmetic } from "../values/operators.ts";
import { FAIL, mismatch, type Value } from "../values/value.ts";
import { define, filter, spread, type Topic } from "./define.ts";

/** Greatest arguments at which the plain methods here take about a second. */
const MAX_FACTORIAL = 20_000;
const MAX_STIRLING = 1000;

function primeFactors(value: Value): number[] {
  const factors = [];
  let rest = asInteger(value, 1);
  for (let divisor = 2; divisor * divisor <= rest; divisor += divisor === 2 ? 1 : 2) {
    spend(0.5);
    for (; rest % divisor === 0; rest /= divisor) factors.push(divisor);
  }
  return rest > 1 || factors.length === 0 ? [...factors, rest] : factors;
}

function quotientOf(dividend: Value, divisor: Value): Value {
  return truncated(arithmetic("/", integer(asBig(dividend)), integer(asBig(divisor))));
}

function truncated(value: Value): Value {
  return value instanceof Fraction ? integer(value.numerator / value.denominator) : integer(asBig(value));
}

function leastCommonMultiple(m: Value, n: Value): Value {
  const factor = magnitude(asBig(n)) / (greatestCommonDivisor(asBig(m), asBig(n)) || 1n);
  return arithmetic("*", m, integer(factor));
}

const signOf = (value: Value) =>
  isNumber(value) ? Math.sign(compare(value, 0)) : mismatch("a number", value);

export const INTEGERS: Topic = {
  title: "Numbers",
  onlyComputes: true,
  functions: [
    filter("IsInt", "an integer", (x) => isInteger(x)),
    filter("IsPosInt", "a positive integer", (x) => isInteger(x) && x > 0),
    filter("IsRat", "an integer or a fraction", (x) => isNumber(x) && x !== Infinity),
    filter("IsInfinity", "infinity", (x) => x === Infinity),
    define("IsEvenInt(n)", "Whether n is even.", ([n]) => asBig(n) % 2n === 0n),
    define("IsOddInt(n)", "Whether n is odd.", ([n]) => asBig(n) % 2n !== 0n),
    define("Int(x)", "A number rounded towards 0, or the integer that a string spells, or fail.", ([x]) => {
      if (x instanceof FieldElement) return x.value;
      const text = stringIn(x);
      if (text === undefined) return truncated(x);
      checkBits(text.length * Math.log2(10));
      return /^(-?\d+)?$/.test(text) ? integer(BigInt(text)) : FAIL;
    }),
    define(["AbsInt(x)", "AbsoluteValue"], "The absolute value.", ([x]) => arithmetic("*", signOf(x), x)),
    define("SignInt(x)", "-1, 0 or 1.", ([x]) => signOf(x)),
    define("QuoInt(m, n)", "The quotient, rounded towards 0.", ([m, n]) => quotientOf(m, n)),
    define("RemInt(m, n)", "The remainder, with the sign of m.", ([m, n]) =>
      arithmetic("-", m, arithmetic("*", n, quotientOf(m, n))),
    ),
    define("NumeratorRat(x)", "The numerator in lowest terms.", ([x]) =>
      integer(x instanceof Fraction ? x.numerator : asBig(x)),
    ),
    define("DenominatorRat(x)", "The denominator in lowest terms.", ([x]) =>
      x instanceof Fraction ? integer(x.denominator) : Number(asBig(x) ** 0n),
    ),
    define(
      ["Gcd(n, ...)", "GcdInt"],
      "The greatest common divisor of integers, or of one list of them.",
      (operands) => integer(spread(operands).map(asBig).reduce(greatestCommonDivisor, 0n)),
    ),
    define(
      ["Lcm(n, ...)", "LcmInt"],
      "The least common multiple of integers, or of one list of them.",
      (operands) => spread(operands).reduce(leastCommonMultiple, 1),
    ),
    define("Factorial(n)", "n!", ([n]) => integer(factorial(asInteger(n, 0, MAX_FACTORIAL)))),
    define("Binomial(n, k)", "The number of k-subsets of an n-set.", ([top, bottom]) => {
      const [n, k] = [asInteger(top, 0), asInteger(bottom)];
      return k < 0 || k > n ? 0 : integer(binomial(n, asInteger(Math.min(k, n - k), 0, MAX_FACTORIAL)));
    }),
    define("Bell(n)", "The number of partitions of an n-set.", ([n]) =>
      integer(bell(asInteger(n, 0, MAX_STIRLING))),
    ),
    define("Stirling2(n, k)", "The number of partitions of an n-set into k blocks.", ([n, k]) =>
      integer(stirlingRow(asInteger(n, 0, MAX_STIRLING))[asInteger(k, 0)] ?? 0n),
    ),
    define(
      ["IsPrimeInt(n)", "IsPrime"],
      "Whether n, or its negative, is a prime.",
      ([n]) => Math.abs(asInteger(n)) > 1 && primeFactors(Math.abs(asInteger(n))).length === 1,
    ),
    define(["FactorsInt(n)", "Factors"], "The prime factors of a positive integer, with repeats.", ([n]) =>
      primeFactors(n),
    ),
    define("DivisorsInt(n)", "The positive divisors of a positive integer.", ([n]) => {
      const divisors = new Set([1]);
      for (const prime of primeFactors(n)) for (const divisor of [...divisors]) divisors.add(divisor * prime);
      return [...divisors].sort((x, y) => x - y);
    }),
    define("LogInt(n, base)", "The greatest k with base ^ k at most n.", ([n, base]) => {
      if (asBig(n) < 1n) mismatch("a positive integer", n);
      const divisor = BigInt(asInteger(base, 2));
      let logarithm = 0;
      for (let rest = asBig(n); rest >= divisor; rest /= divisor, logarithm++) spend(cellsOf(rest));
      return logarithm;
    }),
    define("RootInt(n[, k])", "The square root, or the k-th root, rounded down.", ([n, k]) => {
      const [value, degree] = [asInteger(n, 0), asInteger(k ?? 2, 1, 64)];
      const root = Math.round(value ** (1 / degree));
      return BigInt(root) ** BigInt(degree) > value ? root - 1 : root;
    }),
  ],
};
