import { range } from "../arrays.ts";
import type { Bipartition } from "../elements/element.ts";
import { binomial, factorial, pairsBelow, stirlingRow, sumTo } from "./counting.ts";
import {
  diagram,
  diagramFamily,
  fusions,
  partialMonoid,
  singularFamily,
  units,
} from "./diagram-generators.ts";
import { type Family, parameter } from "./family.ts";
import { symmetricImages } from "./groups.ts";

const dualSymmetricGenerators = (n: number) => [
  ...units(n),
  ...(n < 3 ? fusions(n) : [diagram(n, [1, 2, -3], [3, -1, -2])]),
];
const uniformGenerators = (n: number) => [...units(n), ...fusions(n).slice(0, 1)];

/** The number of uniform block bijections of each degree up to n, by the size of the block of the point 1. */
function uniformCounts(n: number): bigint[] {
  const counts = [1n];
  for (let m = 1; m <= n; m++)
    counts.push(sumTo(m - 1, (k) => binomial(m - 1, k) * binomial(m, k + 1) * counts[m - 1 - k]));
  return counts;
}

/**
 * Generates the elements of rank n - 1, which form a Brandt semigroup: a tour of the partitions with one pair, and
 * the permutations of the blocks of the first. The pair stays in place if the bijections are to be uniform.
 */
function nextToUnits(n: number, isUniform: boolean): Bipartition[] {
  const partitions = pairsBelow(n).map((pair) => [
    pair,
    ...range(n).flatMap((k) => (pair.includes(k) ? [] : [[k]])),
  ]);
  const bijection = (upper: number[][], lower: number[][]) =>
    diagram(
      n,
      ...upper.map((block, k) => [
        ...block.map((point) => point + 1),
        ...lower[k].map((point) => -point - 1),
      ]),
    );
  const [first] = partitions;
  const [fixed, moved] = isUniform ? [first.slice(0, 1), first.slice(1)] : [[], first];
  const shuffles = moved.length > 1 ? symmetricImages(moved.length) : [];
  return [
    ...partitions.map((upper, k) => bijection(upper, partitions[(k + 1) % partitions.length])),
    ...shuffles.map((images) => bijection(first, [...fixed, ...images.map((image) => moved[image])])),
  ];
}

function partialFamily(
  whole: Family,
  symbol: string,
  generators: (n: number) => Bipartition[],
  size?: Family["size"],
): Family {
  return {
    name: `Partial${whole.name}`,
    title: `Partial ${whole.title.toLowerCase()}`,
    symbol,
    parameters: [parameter("degree", 2, 1, 60)],
    size,
    member: (n) => partialMonoid(n, generators(n)),
  };
}

const DUAL_SYMMETRIC = diagramFamily(
  {
    name: "DualSymmetricInverseMonoid",
    synonyms: ["DualSymmetricInverseSemigroup"],
    title: "Dual symmetric inverse monoid",
    symbol: "\\mathcal{I}^*_{#1}",
  },
  3,
  (n) => stirlingRow(n).reduce((total, count, k) => total + count * count * factorial(k), 0n),
  dualSymmetricGenerators,
);

const UNIFORM: Family = {
  ...diagramFamily(
    {
      name: "UniformBlockBijectionMonoid",
      synonyms: ["FactorisableDualSymmetricInverseMonoid"],
      title: "Uniform block bijections",
      symbol: "\\mathcal{F}_{#1}",
    },
    3,
    (n) => uniformCounts(n)[n],
    uniformGenerators,
  ),
  parameters: [parameter("degree", 3, 1, 60)],
};

const PLANAR_UNIFORM = diagramFamily(
  {
    name: "PlanarUniformBlockBijectionMonoid",
    title: "Planar uniform block bijections",
    symbol: "\\mathcal{F}^{\\mathrm{pl}}_{#1}",
  },
  3,
  (n) => 2n ** BigInt(n - 1),
  fusions,
);

export const BLOCK_BIJECTION_FAMILIES: readonly Family[] = [
  DUAL_SYMMETRIC,
  UNIFORM,
  PLANAR_UNIFORM,
  partialFamily(DUAL_SYMMETRIC, "\\mathcal{PI}^*_{#1}", dualSymmetricGenerators),
  partialFamily(UNIFORM, "\\mathcal{PF}_{#1}", uniformGenerators, (n) =>
    uniformCounts(n).reduce((total, count, k) => total + binomial(n, k) ** 2n * count, 0n),
  ),
  singularFamily(DUAL_SYMMETRIC, 2, factorial, (n) => nextToUnits(n, false)),
  {
    ...singularFamily(UNIFORM, 2, factorial, (n) => nextToUnits(n, true)),
    synonyms: ["SingularFactorisableDualSymmetricInverseMonoid"],
  },
  { ...singularFamily(PLANAR_UNIFORM, 2, () => 1n, fusions), scriptedBy: "recipe" },
];
