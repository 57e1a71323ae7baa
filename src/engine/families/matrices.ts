import { booleanMatrix, checkPrime, fieldMatrix, matrixOf, powersOfRoot } from "../elements/matrix.ts";
import { type Family, generatedBy, parameter } from "./family.ts";
import { symmetricImages } from "./groups.ts";

/** The identity, with `corner` written over its top left. */
const withCorner = (n: number, corner: readonly string[]) =>
  matrixOf(n, (row, column) => Number(corner[row]?.[column] ?? row === column));

/** The permutation matrices, one addition of rows, and one matrix of rank n - 1. */
function elementaryMatrices(n: number): number[][][] {
  return [
    ...symmetricImages(n)
      .toReversed()
      .map((images) => matrixOf(n, (row, column) => Number(images[row] === column))),
    ...(n > 1
      ? [matrixOf(n, (row, column) => Number(row === column || (row === n - 1 && column === 0)))]
      : []),
    matrixOf(n, (row, column) => Number(row === column && row < n - 1)),
  ];
}

/** Boolean matrices that are no product of elementary ones. Their number grows too fast to go past 4 × 4. */
const PRIME_BOOLEAN_MATRICES = [
  ["110", "101", "011"],
  ["1100", "0110", "0011", "1001"],
  ["1110", "1001", "0101", "0011"],
];

export const MATRIX_FAMILIES: readonly Family[] = [
  {
    name: "FullBooleanMatMonoid",
    title: "All Boolean matrices",
    symbol: "M_{#1}(\\mathbb{B})",
    parameters: [parameter("dimension", 2, 1, 4)],
    size: (n) => 2n ** BigInt(n * n),
    member(n) {
      const primes = PRIME_BOOLEAN_MATRICES.filter(({ length }) => length <= n).map((rows) =>
        withCorner(n, rows),
      );
      return generatedBy("monoid", [...elementaryMatrices(n), ...primes].map(booleanMatrix));
    },
  },
  {
    name: "FullMatrixMonoid",
    synonyms: ["GeneralLinearMonoid", "GLM"],
    title: "All matrices over a prime field",
    symbol: "M_{#1}(\\mathbb{F}_{#2})",
    parameters: [parameter("dimension", 2, 1, 32), parameter("prime", 2, 2)],
    size(n, prime) {
      checkPrime(prime);
      return BigInt(prime) ** BigInt(n * n);
    },
    member(n, prime) {
      const scaling = withCorner(n, []);
      scaling[0][0] = powersOfRoot(prime)[1] ?? 1;
      return generatedBy(
        "monoid",
        [scaling, ...elementaryMatrices(n)].map((rows) => fieldMatrix(prime, rows)),
      );
    },
  },
];
