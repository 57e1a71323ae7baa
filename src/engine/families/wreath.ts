import { range } from "../arrays.ts";
import { partialPermutation } from "../elements/partial-permutation.ts";
import { transformation } from "../elements/transformation.ts";
import { binomial, factorial, sumTo } from "./counting.ts";
import { type Family, generatedBy, parameter } from "./family.ts";
import { cycle, symmetricImages } from "./groups.ts";

/**
 * A map on copies of m points: copy k goes to copy `outer[k]`, or nowhere if that is -1, and its points move by
 * `inner(k)`. The copies follow one another, as in GAP.
 */
export function wreathImages(
  m: number,
  outer: readonly number[],
  inner: (copy: number) => readonly number[] = () => range(m),
): number[] {
  return outer.flatMap((target, copy) => inner(copy).map((image) => (target < 0 ? -1 : target * m + image)));
}

/** The units of Cₘ ≀ Sₙ, and the map that sends the last copy to `target`. */
function cyclicWreathImages(m: number, n: number, target: number): number[][] {
  const turn = wreathImages(m, range(n), (copy) => (copy === 0 ? cycle(m) : range(m)));
  return [
    turn,
    ...[...symmetricImages(n), range(n).with(n - 1, target)].map((outer) => wreathImages(m, outer)),
  ];
}

const parameters = [parameter("group order", 2, 1, 30), parameter("degree", 2, 1, 30)];

export const WREATH_FAMILIES: readonly Family[] = [
  {
    name: "CyclicWreathTransformationMonoid",
    title: "Cyclic group wreath all transformations",
    symbol: "C_{#1}\\wr\\mathcal{T}_{#2}",
    parameters,
    scriptedBy: "recipe",
    size: (m, n) => BigInt(m * n) ** BigInt(n),
    member: (m, n) => generatedBy("monoid", cyclicWreathImages(m, n, 0).map(transformation)),
  },
  {
    name: "CyclicWreathInverseMonoid",
    title: "Cyclic group wreath all partial permutations",
    symbol: "C_{#1}\\wr\\mathcal{I}_{#2}",
    parameters,
    scriptedBy: "recipe",
    size: (m, n) => sumTo(n, (k) => binomial(n, k) ** 2n * factorial(k) * BigInt(m) ** BigInt(k)),
    member: (m, n) => generatedBy("inverse monoid", cyclicWreathImages(m, n, -1).map(partialPermutation)),
  },
];
