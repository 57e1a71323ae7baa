// Finds a polynomial that fits the end of a sequence of whole numbers. It is a conjecture, so none is better than a doubtful one.

import { greatestCommonDivisor } from "./integers.ts";

const MAX_FITTED_DEGREE = 3;

/** It gives the values from `from` to `to`. The coefficient of nᵏ is `numerators[k] / denominator`. */
export interface Fit {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
  readonly from: number;
  readonly to: number;
}

/** One formula, or one for the even n and one for the odd. */
export type Pattern = { readonly all: Fit } | { readonly even: Fit; readonly odd: Fit };

type Term = readonly [n: number, value: bigint];

const differences = (values: readonly bigint[]) => values.slice(1).map((value, k) => value - values[k]);

/** Newton's form, multiplied out. The n of the terms rise in equal steps. */
function polynomialThrough(terms: readonly Term[], degree: number): Fit {
  const [[from], [next]] = terms;
  const step = BigInt(next - from);
  let [row, numerators, basis, denominator] = [terms.map(([, value]) => value), [0n], [1n], 1n];
  for (let k = 0; k <= degree; k++) {
    numerators = basis.map((coefficient, power) => (numerators[power] ?? 0n) + row[0] * coefficient);
    if (k === degree) break;
    const [root, scale] = [BigInt(terms[k][0]), step * BigInt(k + 1)];
    basis = [...basis, 0n].map((coefficient, power, all) => (all[power - 1] ?? 0n) - root * coefficient);
    numerators = numerators.map((coefficient) => coefficient * scale);
    denominator *= scale;
    row = differences(row);
  }
  return { numerators, denominator, from, to: terms[terms.length - 1][0] };
}

/** For the longest run that ends at the last term. A degree d needs d + 2 terms and at least three, so one tests it. */
function fitOf(terms: readonly Term[]): Fit | undefined {
  for (let start = 0; start + 3 <= terms.length; start++) {
    const run = terms.slice(start);
    let row = run.map(([, value]) => value);
    for (let degree = 0; degree <= Math.min(MAX_FITTED_DEGREE, run.length - 2); degree++) {
      row = differences(row);
      if (row.every((value) => value === 0n)) return polynomialThrough(run, degree);
    }
  }
  return undefined;
}

/** `values[k]` belongs to n = from + k. Only the known values after the last gap count, and later gaps are passed over. */
export function patternOf(from: number, values: readonly (bigint | undefined)[]): Pattern | undefined {
  const known = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
  const start = known.lastIndexOf(undefined) + 1;
  const terms = known.slice(start).map((value, k): Term => [from + start + k, value ?? 0n]);
  const all = fitOf(terms);
  const [even, odd] = [0, 1].map((parity) => fitOf(terms.filter(([n]) => n % 2 === parity)));
  return all ? { all } : even && odd && { even, odd };
}

/** In plain characters, as "3n - 1", "n/2 + 7" or "(n^2 + n)/2". Terms with a fraction share one denominator. */
export function formulaOf({ numerators, denominator }: Fit): string {
  const sum = (coefficients: readonly bigint[]) =>
    coefficients
      .map((c, power) => {
        const size = c < 0n ? -c : c;
        const variable = ["", "n"][power] ?? `n^${power}`;
        return c === 0n ? "" : ` ${c < 0n ? "-" : "+"} ${size === 1n && variable ? "" : size}${variable}`;
      })
      .reverse()
      .join("");
  const bare = (text: string) => text.replace(/^ \+ /, "").replace(/^ - /, "-");
  const whole = sum(numerators.map((c) => (c % denominator === 0n ? c / denominator : 0n)));
  const rest = numerators.map((c) => (c % denominator === 0n ? 0n : c));
  if (rest.every((c) => c === 0n)) return bare(whole) || "0";
  const common = greatestCommonDivisor(
    Number(denominator),
    rest.reduce((d, c) => greatestCommonDivisor(d, Math.abs(Number(c % denominator))), 0),
  );
  const above = bare(sum(rest.map((c) => c / BigInt(common))));
  return `${above.includes(" ") ? `(${above})` : above}/${denominator / BigInt(common)}${whole}`;
}
