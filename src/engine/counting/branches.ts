import { compareLists, hashOf } from "../arrays.ts";
import { candidateCountOf, type Residual } from "./residual.ts";
import type { StructureCounter } from "./structure.ts";

/** A term of a count: `weight` times the product of the counts of `factors`. */
export interface Branch {
  readonly weight: bigint;
  /** The one with the most candidates first. */
  readonly factors: readonly Residual[];
}

/** A factor with no more candidates is counted at once. */
const MAX_SMALL_FACTOR = 8;

export const candidatesIn = ({ factors }: Branch): number =>
  factors.reduce((size, factor) => size + candidateCountOf(factor), 0);

export function branchOf(counter: StructureCounter, weight: bigint, factors: readonly Residual[]): Branch {
  return {
    weight: weight * counter.count(factors.filter((factor) => candidateCountOf(factor) <= MAX_SMALL_FACTOR)),
    factors: factors
      .filter((factor) => candidateCountOf(factor) > MAX_SMALL_FACTOR)
      .sort((first, second) => candidateCountOf(second) - candidateCountOf(first)),
  };
}

/** What a decision in the first factor leaves, as in `Reducer.branch`. */
export function childOf(
  counter: StructureCounter,
  { weight, factors: [first, ...others] }: Branch,
  passed: number,
  includes: boolean,
): Branch | undefined {
  const factors = counter.reducer.branch(first, passed, includes);
  return factors && branchOf(counter, weight, [...factors, ...others]);
}

export const hashOfBranch = ({ factors }: Branch): number =>
  factors.reduce((hash, factor) => hash ^ hashOf(factor, 0, factor.length), 0);

export const haveSameFactors = ({ factors }: Branch, other: Branch): boolean =>
  factors.length === other.factors.length &&
  factors.every((factor, position) => compareLists(factor, other.factors[position]) === 0);
