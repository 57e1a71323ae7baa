import { range } from "../arrays.ts";
import { booleanMatrix, matrixOf } from "../elements/matrix.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import { pairsBelow } from "./counting.ts";
import { type Family, generatedBy, parameter } from "./family.ts";

// Monoids of binary relations.

type BinaryRelation = (row: number, column: number) => boolean;

function monoidOf(n: number, entries: readonly BinaryRelation[]) {
  const all = [(row: number, column: number) => row === column, ...entries];
  return generatedBy(
    "monoid",
    all.map((entry) => booleanMatrix(matrixOf(n, (row, column) => Number(entry(row, column))))),
  );
}

const additions = (n: number): BinaryRelation[] =>
  pairsBelow(n).map(
    ([i, j]) =>
      (row, column) =>
        row === column || (row === i && column === j),
  );

/** Generators for the matrices that pass a test, found by trying the sparsest first. A matrix is n² bits. */
function searched(n: number, belongs: (entry: BinaryRelation) => boolean): BinaryRelation[] {
  const entryOf =
    (bits: number): BinaryRelation =>
    (row, column) =>
      ((bits >> (n * row + column)) & 1) === 1;
  const product = (x: number, y: number) => {
    let bits = 0;
    for (let cell = 0; cell < n * n; cell++) {
      if ((x >> cell) & 1) bits |= ((y >> (n * (cell % n))) & (2 ** n - 1)) << (cell - (cell % n));
    }
    return bits;
  };
  const ones = range(2 ** (n * n)).map((bits) => bits.toString(2).replaceAll("0", "").length);
  const identity = range(n).reduce((bits, k) => bits | (1 << (k * n + k)), 0);
  const members = [...ones.keys()].filter((bits) => bits !== identity && belongs(entryOf(bits)));
  members.sort((x, y) => ones[x] - ones[y]);
  return greedyGenerators(members, product).generators.map(entryOf);
}

/** Whether the rows from `row` on can be matched to distinct columns among `free`. */
function hasMatching(entry: BinaryRelation, row: number, free: readonly number[]): boolean {
  const without = (column: number) => free.filter((other) => other !== column);
  return (
    free.length === 0 ||
    free.some((column) => entry(row, column) && hasMatching(entry, row + 1, without(column)))
  );
}

export const RELATION_FAMILIES: readonly Family[] = [
  {
    name: "ReflexiveBooleanMatMonoid",
    title: "Reflexive Boolean matrices",
    symbol: "M^{\\mathrm{id}}_{#1}(\\mathbb{B})",
    parameters: [parameter("dimension", 2, 1, 4)],
    size: (n) => 2n ** BigInt(n * n - n),
    member: (n) =>
      monoidOf(
        n,
        searched(n, (entry) => range(n).every((k) => entry(k, k))),
      ),
  },
  {
    name: "HallMonoid",
    title: "Hall matrices",
    symbol: "M^{S}_{#1}(\\mathbb{B})",
    parameters: [parameter("dimension", 2, 1, 4)],
    member: (n) =>
      monoidOf(
        n,
        searched(n, (entry) => hasMatching(entry, 0, range(n))),
      ),
  },
  {
    name: "TriangularBooleanMatMonoid",
    title: "Triangular Boolean matrices",
    scriptedBy: "recipe",
    symbol: "\\mathrm{UT}_{#1}(\\mathbb{B})",
    parameters: [parameter("dimension", 2, 1, 32)],
    size: (n) => 2n ** BigInt((n * (n + 1)) / 2),
    member: (n) =>
      monoidOf(n, [
        ...additions(n),
        ...range(n).map(
          (k): BinaryRelation =>
            (row, column) =>
              row === column && row !== k,
        ),
      ]),
  },
  {
    name: "UnitriangularBooleanMatMonoid",
    title: "Unitriangular Boolean matrices",
    symbol: "U_{#1}(\\mathbb{B})",
    parameters: [parameter("dimension", 3, 1, 32)],
    size: (n) => 2n ** BigInt((n * (n - 1)) / 2),
    member: (n) => monoidOf(n, additions(n)),
  },
  {
    name: "GossipMonoid",
    title: "Gossip monoid",
    symbol: "G_{#1}(\\mathbb{B})",
    parameters: [parameter("dimension", 3, 1, 7)],
    member: (n) =>
      monoidOf(
        n,
        pairsBelow(n).map(
          (pair) => (row, column) => row === column || (pair.includes(row) && pair.includes(column)),
        ),
      ),
  },
];
