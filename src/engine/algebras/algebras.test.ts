import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../arrays.ts";
import { greatestCongruenceBelow } from "../congruences/compatibility.ts";
import { generatedCongruence } from "../congruences/congruence.ts";
import { canonicalPartition } from "../congruences/partition.ts";
import { structureOfSemigroup } from "../counting/count.ts";
import { countPart } from "../counting/plan.ts";
import { automorphismsOf } from "../digraphs/automorphisms.ts";
import { LimitError } from "../errors.ts";
import { congruencesOfAllPairs } from "../lattices/irreducibles.ts";
import { congruenceLattice } from "../lattices/lattice.ts";
import { family, lookupsOf, slowContains } from "../oracle.test-support.ts";
import { type Algebra, algebraOf, argumentsAt, checkTableSize, tabulated, valueAt } from "./algebra.ts";
import { buildAlgebra, productAlgebra, quotientAlgebra } from "./build.ts";
import { familyMember } from "./families.ts";
import { natureOfAlgebra } from "./nature.ts";
import {
  allPartitions,
  isRespected,
  onPoints,
  operationsOn,
  randomAlgebras,
  slowCongruences,
} from "./oracle.test-support.ts";
import { latticeOfPoset } from "./poset.ts";
import { brokenPairs, malcevChain, translationSteps, translationsTo } from "./proofs.ts";
import { generatingTranslations } from "./translations.ts";

const argumentsWith = ({ position, others }, x) => others.toSpliced(position, 0, x);

const member = (name: string, ...values: number[]) => algebraOf(familyMember(name, values));
const only = (algebra: Algebra, index: number) => onPoints(algebra.size, [algebra.operations[index]]);
const countOf = (algebra: Algebra) => congruenceLattice(algebra, "two-sided").size;

/** A family of sets that is closed under intersection, perhaps with one more operation. */
const randomLattices = fc
  .array(fc.noBias(fc.nat(15)), { maxLength: 4 })
  .map((sets) => {
    const closed = new Set([...sets, 15]);
    for (const x of closed) for (const y of closed) closed.add(x & y);
    const all = [...closed];
    const relations = all.flatMap((x, i) =>
      all.flatMap((y, j) => (x !== y && (x & y) === x ? [[i, j] as const] : [])),
    );
    return latticeOfPoset({ names: all.map(String), relations });
  })
  .filter(({ names }) => names.length <= 7)
  .chain(({ names, operations }) =>
    fc
      .array(operationsOn(names.length), { maxLength: 1 })
      .map((more) => onPoints(names.length, [...operations, ...more])),
  );

const algebras = fc.oneof(randomAlgebras, randomAlgebras, randomLattices);
const forAll = (check: (algebra: Algebra) => void, numRuns = 100) =>
  fc.assert(fc.property(algebras, check), { numRuns });

describe("against brute force, at arities 0 to 3", () => {
  test("the lattice and the principal congruences", () =>
    forAll((algebra) => {
      const slow = slowCongruences(algebra);
      const lattice = congruenceLattice(algebra, "two-sided");
      expect(lookupsOf(range(lattice.size).map((k) => lattice.congruence(k)))).toEqual(slow);
      const least = range(algebra.size).flatMap((x) => range(x).map((y) => slow.find((l) => l[x] === l[y])));
      expect(lookupsOf(congruencesOfAllPairs(algebra, "two-sided"))).toEqual(
        slow.filter((l) => least.includes(l)),
      );
    }, 400));

  test("the count by structure", () =>
    forAll((algebra) => {
      expect(countPart(structureOfSemigroup(algebra, "two-sided"))).toBe(
        BigInt(slowCongruences(algebra).length),
      );
    }, 15));

  test("a chain is made of translations, and exists just for related elements", () =>
    forAll((algebra) => {
      const { size, operations } = algebra;
      const pair = [0, size - 1] as const;
      const { lookup, classCount } = generatedCongruence(algebra, "two-sided", [pair]);
      expect(translationSteps(algebra, [pair])).toHaveLength(size - classCount);
      for (const end of range(size)) {
        const chain = malcevChain(algebra, [pair], [size >> 1, end]);
        expect(chain !== undefined).toBe(lookup[size >> 1] === lookup[end]);
        let at = size >> 1;
        for (const link of chain ?? []) {
          const image = (start: number) =>
            translationsTo(link).reduce(
              (x, { translation }) =>
                valueAt(size, operations[translation.operation], argumentsWith(translation, x)),
              start,
            );
          expect(pair.map(image).sort()).toEqual([at, link.to].sort());
          at = link.to;
        }
        if (chain) expect(at).toBe(end);
      }
    }));

  test("a partition is broken just when it is no congruence, and the witness is true", () =>
    forAll((algebra) => {
      const slow = slowCongruences(algebra);
      for (const lookup of allPartitions(algebra.size).filter((_, k) => k % 7 === 1)) {
        const partition = canonicalPartition(lookup);
        const [broken] = brokenPairs(algebra, partition, 1);
        expect(!broken).toBe(isRespected(algebra, lookup));
        const below = greatestCongruenceBelow(algebra, "two-sided", partition);
        expect([...below.lookup]).toEqual(slow.findLast((other) => slowContains(lookup, other)));
        if (!broken) continue;
        const { pair, translation, images } = broken;
        const operation = algebra.operations[translation.operation];
        expect(pair.map((x) => valueAt(algebra.size, operation, argumentsWith(translation, x)))).toEqual(
          images,
        );
      }
    }, 40));

  test("a quotient has the congruences above the divisor", () =>
    forAll((algebra) => {
      const divisor = generatedCongruence(algebra, "two-sided", [[0, algebra.size - 1]]);
      const above = slowCongruences(algebra).filter((lookup) => slowContains(lookup, [...divisor.lookup]));
      expect(countOf(quotientAlgebra(algebra, divisor))).toBe(above.length);
    }, 40));

  test("the automorphisms", () =>
    forAll((algebra) => {
      const { size, operations } = algebra;
      const permutations = range(size).reduce(
        (lists: number[][], x) => lists.flatMap((list) => range(x + 1).map((at) => list.toSpliced(at, 0, x))),
        [[]],
      );
      const keeps = (images: number[]) =>
        operations.every((operation) =>
          operation.table.every(
            (value, cell) =>
              images[value] ===
              valueAt(
                size,
                operation,
                argumentsAt(size, operation.arity, cell).map((x) => images[x]),
              ),
          ),
        );
      expect(automorphismsOf(algebra).order).toBe(BigInt(permutations.filter(keeps).length));
    }, 60));
});

function actingOnItself(degree: number): Algebra {
  const { size, generators, product } = family("SymmetricGroup", degree);
  return onPoints(
    size,
    generators.map((g) => tabulated("g", 1, size, ([x]) => product(x, g))),
  );
}

test.each([
  ["N₅", () => member("Pentagon"), 5, "lattice"],
  ["the meet of N₅", () => only(member("Pentagon"), 0), 13, "semilattice"],
  ["M₃", () => member("Diamond", 3), 2, "lattice"],
  ["the partitions of 4 points", () => member("PartitionLattice", 4), 2, "lattice"],
  ["a chain of 7", () => member("Chain", 7), 64, "lattice"],
  ["the subsets of 5 points", () => member("BooleanLattice", 5), 32, "lattice"],
  ["the divisors of 360", () => member("DivisorLattice", 360), 64, "lattice"],
  ["ℤ₁₂", () => member("IntegersModulo", 12), 6, "ring"],
  ["the multiplication of ℤ₁₂", () => only(member("IntegersModulo", 12), 1), 105, "algebra with 1 operation"],
  ["2 × 2 matrices over ℤ₄", () => member("MatrixRing", 4), 3, "ring"],
  ["ℤ₄ × ℤ₆", () => productAlgebra([member("IntegersModulo", 4), member("IntegersModulo", 6)]), 12, "ring"],
  ["N₅ × M₃", () => productAlgebra([member("Pentagon"), member("Diamond", 3)]), 10, "lattice"],
  ["S₄", () => buildAlgebra({ kind: "family", name: "SymmetricGroup", parameters: [4] }), 4, "group"],
  ["S₄ acting on itself", () => actingOnItself(4), 30, "unary algebra"],
  ["S₅ acting on itself", () => actingOnItself(5), 156, "unary algebra"],
])("%s has its known congruences", (_, make, count, nature) => {
  const algebra = make();
  expect([countOf(algebra), natureOfAlgebra(algebra)]).toEqual([count, nature]);
});

test("the families keep the order of their elements, by which documents name congruences", () => {
  const namesOf = (name: string, ...values: number[]) =>
    member(name, ...values)
      .names.slice(0, 6)
      .join(" ");
  expect([namesOf("Pentagon"), namesOf("Diamond", 3), namesOf("BooleanLattice", 3)]).toEqual([
    "0 a b c 1",
    "0 a b c 1",
    "∅ a b ab c ac",
  ]);
  expect([namesOf("DivisorLattice", 12), namesOf("PartitionLattice", 3)]).toEqual([
    "1 2 3 4 6 12",
    "1|2|3 12|3 13|2 1|23 123",
  ]);
  expect(member("MatrixRing", 2).names[13]).toBe("[1 1; 0 1]");
});

test("translations that others generate are dropped", () => {
  expect(generatingTranslations(only(member("IntegersModulo", 60), 0)).count).toBe(1);
  expect(generatingTranslations(member("BooleanLattice", 5)).count).toBe(10);
});

test("a poset that is no lattice is told why", () => {
  const poset =
    (...relations: [number, number][]) =>
    () =>
      latticeOfPoset({ names: [..."abcd"], relations });
  expect(poset([0, 2], [0, 3], [1, 2], [1, 3])).toThrow(
    "a and b have no join. Both c and d are minimal upper",
  );
  expect(poset([0, 2], [1, 2], [2, 3])).toThrow("a and b have no meet. No element is below both.");
  expect(poset([1, 0], [1, 2], [2, 1])).toThrow(/each of [bc] and [bc] is below the other/);
});

test("the limit admits two binary operations on 1,000 elements, or a ternary one on 100", () => {
  expect(() => [checkTableSize(1000, [2, 2, 1, 0]), checkTableSize(100, [3])]).not.toThrow();
  expect(() => checkTableSize(1000, [2, 2, 2])).toThrow(LimitError);
  expect(() => productAlgebra([member("Chain", 40), member("Chain", 40)])).toThrow(LimitError);
});
