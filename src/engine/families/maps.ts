import { range } from "../arrays.ts";
import { partialPermutation } from "../elements/partial-permutation.ts";
import { transformation } from "../elements/transformation.ts";
import { binomial, catalan, factorial, sumTo } from "./counting.ts";
import { degree, type Family, generatedBy, parameter } from "./family.ts";
import { cycle, symmetricImages } from "./groups.ts";

/** The map on n points that moves only `point`. */
const moving = (n: number, point: number, image: number) => range(n).with(point, image);

/** Degree 1 leaves some families without generators, and a monoid needs one to know its degree. */
const monoidOfMaps = (n: number, maps: number[][]) =>
  generatedBy("monoid", (maps.length > 0 ? maps : [range(n)]).map(transformation));

const inverseMonoid = (maps: number[][]) => generatedBy("inverse monoid", maps.map(partialPermutation));

const shiftDown = (n: number) => range(n).map((point) => point - 1);

/** The permutations, and the shift; but below degree 3, as in GAP, the identity on all points but the last. */
function symmetricInverseImages(n: number): number[][] {
  return [...(n === 1 ? [[0]] : symmetricImages(n)), n < 3 ? moving(n, n - 1, -1) : shiftDown(n)];
}

/** Each sends one point to the next, and drops that next point. */
const steps = (n: number) => range(n - 1).map((k) => moving(n, n - 2 - k, n - 1 - k).with(n - 1 - k, -1));

const reversal = (n: number) => range(n).toReversed();
const orderPreserving = (n: number) => [
  shiftDown(n).with(0, 0),
  ...range(n - 1).map((i) => moving(n, i, i + 1)),
];
const partialOrderPreserving = (n: number) => [
  ...orderPreserving(n).map((images) => [...images, n]),
  ...range(n).map((i) => moving(n + 1, i, n)),
];
const partialOrderPreservingCount = (n: number) => sumTo(n, (k) => binomial(n, k) * binomial(n + k - 1, k));
const orderPreservingInjections = (n: number) => (n === 1 ? [[0], [-1]] : [shiftDown(n), ...steps(n)]);
const orientationPreserving = (n: number) => (n < 3 ? symmetricInverseImages(n) : [cycle(n), steps(n)[0]]);

export const TRANSFORMATION_FAMILIES: readonly Family[] = [
  {
    name: "FullTransformationMonoid",
    synonyms: ["FullTransformationSemigroup"],
    title: "Full transformation monoid",
    symbol: "\\mathcal{T}_{#1}",
    parameters: degree(3),
    size: (n) => BigInt(n) ** BigInt(n),
    member: (n) => monoidOfMaps(n, [...symmetricImages(n), moving(n, n - 1, 0)]),
  },
  {
    name: "PartialTransformationMonoid",
    hasExtraPoint: true,
    title: "Partial transformation monoid",
    symbol: "\\mathcal{PT}_{#1}",
    parameters: degree(2),
    size: (n) => BigInt(n + 1) ** BigInt(n),
    // As in GAP, an extra fixed point stands for "undefined".
    member: (n) =>
      monoidOfMaps(n + 1, [
        ...symmetricImages(n)
          .toReversed()
          .map((images) => images.map((_, point) => images.indexOf(point))),
        moving(n + 1, 0, n),
        ...(n > 1 ? [moving(n + 1, 0, 1)] : []),
      ]),
  },
  {
    name: "SingularTransformationSemigroup",
    synonyms: ["SingularTransformationMonoid"],
    title: "Singular transformations",
    symbol: "\\mathrm{Sing}_{#1}",
    parameters: degree(3, 2),
    size: (n) => BigInt(n) ** BigInt(n) - factorial(n),
    member: (n) =>
      generatedBy(
        "semigroup",
        range(n).flatMap((i) => range(n).flatMap((j) => (i === j ? [] : [transformation(moving(n, j, i))]))),
      ),
  },
  {
    name: "OrderEndomorphisms",
    title: "Order-preserving maps",
    symbol: "\\mathcal{O}_{#1}",
    parameters: degree(3),
    size: (n) => binomial(2 * n - 1, n),
    member: (n) => monoidOfMaps(n, orderPreserving(n)),
  },
  {
    name: "SingularOrderEndomorphisms",
    title: "Singular order-preserving maps",
    symbol: "\\mathrm{Sing}(\\mathcal{O}_{#1})",
    parameters: degree(3, 2),
    size: (n) => binomial(2 * n - 1, n) - 1n,
    member: (n) =>
      generatedBy(
        "semigroup",
        range(n - 1).flatMap((i) => [moving(n, i, i + 1), moving(n, i + 1, i)].map(transformation)),
      ),
  },
  {
    name: "OrderAntiEndomorphisms",
    title: "Order-preserving or reversing maps",
    symbol: "\\mathcal{OD}_{#1}",
    parameters: degree(3),
    size: (n) => 2n * binomial(2 * n - 1, n) - BigInt(n),
    member: (n) => monoidOfMaps(n, [...orderPreserving(n), reversal(n)]),
  },
  {
    name: "PartialOrderEndomorphisms",
    hasExtraPoint: true,
    title: "Order-preserving partial maps",
    symbol: "\\mathcal{PO}_{#1}",
    parameters: [parameter("degree", 3, 1, 200)],
    size: partialOrderPreservingCount,
    member: (n) => monoidOfMaps(n + 1, partialOrderPreserving(n)),
  },
  {
    name: "PartialOrderAntiEndomorphisms",
    hasExtraPoint: true,
    title: "Order-preserving or reversing partial maps",
    symbol: "\\mathcal{POD}_{#1}",
    parameters: [parameter("degree", 3, 1, 200)],
    size: (n) => 2n * partialOrderPreservingCount(n) - 1n - BigInt(n) * (2n ** BigInt(n) - 1n),
    member: (n) => monoidOfMaps(n + 1, [...partialOrderPreserving(n), [...reversal(n), n]]),
  },
  {
    name: "CatalanMonoid",
    title: "Catalan monoid",
    symbol: "\\mathcal{C}_{#1}",
    parameters: degree(3),
    size: catalan,
    member: (n) =>
      monoidOfMaps(
        n,
        range(n - 1).map((i) => moving(n, i + 1, i)),
      ),
  },
];

export const PARTIAL_PERMUTATION_FAMILIES: readonly Family[] = [
  {
    name: "SymmetricInverseMonoid",
    synonyms: ["SymmetricInverseSemigroup", "RookMonoid"],
    title: "Symmetric inverse monoid",
    symbol: "\\mathcal{I}_{#1}",
    parameters: degree(3),
    size: (n) => sumTo(n, (k) => binomial(n, k) ** 2n * factorial(k)),
    member: (n) => inverseMonoid(symmetricInverseImages(n)),
  },
  {
    name: "POI",
    title: "Order-preserving partial permutations",
    symbol: "\\mathcal{POI}_{#1}",
    parameters: degree(3),
    size: (n) => binomial(2 * n, n),
    member: (n) => inverseMonoid(orderPreservingInjections(n)),
  },
  {
    name: "PODI",
    title: "Order-preserving or reversing partial permutations",
    symbol: "\\mathcal{PODI}_{#1}",
    parameters: degree(3),
    size: (n) => 2n * binomial(2 * n, n) - BigInt(n * n + 1),
    member: (n) => inverseMonoid([...orderPreservingInjections(n), reversal(n)]),
  },
  {
    name: "POPI",
    title: "Orientation-preserving partial permutations",
    symbol: "\\mathcal{POPI}_{#1}",
    parameters: degree(3),
    size: (n) => 1n + (BigInt(n) * binomial(2 * n, n)) / 2n,
    member: (n) => inverseMonoid(orientationPreserving(n)),
  },
  {
    name: "PORI",
    title: "Orientation-preserving or reversing partial permutations",
    symbol: "\\mathcal{PORI}_{#1}",
    parameters: degree(3),
    size: (n) => 1n + BigInt(n) * binomial(2 * n, n) - BigInt((n * n * (n * n - 2 * n + 3)) / 2),
    member: (n) => inverseMonoid([...orientationPreserving(n), reversal(n)]),
  },
];
