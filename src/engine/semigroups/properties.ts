import { range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { InputError } from "../errors.ts";
import { greedyGenerators } from "./from-product.ts";
import { hClasses, jClasses, lClasses, rClasses } from "./green.ts";
import type { CayleyGraphs } from "./semigroup.ts";

export const idempotents = cached((semigroup: CayleyGraphs): readonly number[] =>
  range(semigroup.size).filter((x) => semigroup.product(x, x) === x),
);

/** The identity, or -1. */
export const identityOf = cached(({ size, generators, left, right }: CayleyGraphs): number => {
  const fixes = (x: number) => (generator: number, letter: number) =>
    right[x * generators.length + letter] === generator && left[x * generators.length + letter] === generator;
  for (let x = 0; x < size; x++) if (generators.every(fixes(x))) return x;
  return -1;
});

/** The zero, or -1. */
export function zeroOf(semigroup: CayleyGraphs): number {
  const { lookup } = jClasses(semigroup);
  return lookup.indexOf(0) === lookup.lastIndexOf(0) ? lookup.indexOf(0) : -1;
}

export function isRegular(semigroup: CayleyGraphs): boolean {
  const { lookup, classCount } = jClasses(semigroup);
  return new Set(idempotents(semigroup).map((e) => lookup[e])).size === classCount;
}

export const isCompletelyRegular = (semigroup: CayleyGraphs): boolean =>
  hClasses(semigroup).classCount === idempotents(semigroup).length;

/** The size of the subsemigroup that the idempotents generate. */
export const idempotentSpan = (semigroup: CayleyGraphs): number =>
  greedyGenerators(idempotents(semigroup), semigroup.product).generated.size;

/** Each R-class and each L-class holds exactly one idempotent. */
export function isInverse(semigroup: CayleyGraphs): boolean {
  const { length } = idempotents(semigroup);
  return (
    isRegular(semigroup) &&
    rClasses(semigroup).classCount === length &&
    lClasses(semigroup).classCount === length
  );
}

export function checkInverse(semigroup: CayleyGraphs): void {
  if (isInverse(semigroup)) return;
  const cause = isRegular(semigroup) ? "its idempotents do not commute" : "it is not regular";
  throw new InputError(`Expected an inverse semigroup, but ${cause}.`);
}

export function isCommutative({ left, right }: CayleyGraphs): boolean {
  return left.every((product, edge) => product === right[edge]);
}

export function isBand(semigroup: CayleyGraphs): boolean {
  return idempotents(semigroup).length === semigroup.size;
}

export function isGroup(semigroup: CayleyGraphs): boolean {
  return hClasses(semigroup).classCount === 1;
}

export function isSimple(semigroup: CayleyGraphs): boolean {
  return jClasses(semigroup).classCount === 1;
}

export function isZeroSimple(semigroup: CayleyGraphs): boolean {
  return jClasses(semigroup).classCount === 2 && zeroOf(semigroup) >= 0 && isRegular(semigroup);
}

/** The inverse of each element of an inverse semigroup, from those of the generators: (xg)⁻¹ = g⁻¹x⁻¹. */
export const inverses = cached((semigroup: CayleyGraphs): Int32Array => {
  checkInverse(semigroup);
  const { size, generators, prefix, lastLetter, product } = semigroup;
  const [r, l] = [rClasses(semigroup).lookup, lClasses(semigroup).lookup];
  const idempotentOfR = new Map(idempotents(semigroup).map((e) => [r[e], e]));
  const idempotentOfL = new Map(idempotents(semigroup).map((e) => [l[e], e]));
  const letterInverses = generators.map((g) => {
    const [e, f] = [idempotentOfR.get(r[g]) ?? g, idempotentOfL.get(l[g]) ?? g];
    return r.findIndex((rClass, y) => rClass === r[f] && l[y] === l[e] && product(g, y) === e);
  });
  const result = new Int32Array(size).fill(-1);
  for (let start = 0; start < size; start++) {
    const pending = [];
    for (let x = start; x >= 0 && result[x] < 0; x = prefix[x]) pending.push(x);
    for (const x of pending.reverse()) {
      const last = lastLetter[x] < 0 ? x : letterInverses[lastLetter[x]];
      result[x] = prefix[x] < 0 ? last : product(last, result[prefix[x]]);
    }
  }
  return result;
});
