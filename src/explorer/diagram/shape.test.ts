import fc from "fast-check";
import { expect, test } from "vitest";
import { productFactors } from "../../diagram/layout/factors.ts";
import { newWork } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { slowCongruences, slowContains, slowCovers } from "../../engine/oracle.test-support.ts";
import { settingOf } from "../congruences/setting.ts";
import { wholeOf } from "../congruences/whole.ts";
import { definitions, family, worksOn } from "../works.test-support.ts";
import { diagramOf } from "./diagram.ts";
import { shapeOf, shapeSentence } from "./shape.ts";

const orderOf = (work, most = 2000) => wholeOf(settingOf(work), most)?.order;

/** The sizes of the ideals under the least central elements: those z with a z′ that splits the lattice in two. */
function slowFactorSizes(all) {
  const ideal = (z) => all.filter((x) => slowContains(z, x));
  const meet = (a, b) => all.findLast((c) => slowContains(a, c) && slowContains(b, c));
  const splits = (z, other) => {
    if (ideal(z).length * ideal(other).length !== all.length) return false;
    const parts = all.map((x) => [meet(x, z), meet(x, other)]);
    return range(all.length).every((x) =>
      range(all.length).every(
        (y) => slowContains(all[x], all[y]) === [0, 1].every((k) => slowContains(parts[x][k], parts[y][k])),
      ),
    );
  };
  const central = all.slice(1).filter((z) => all.some((other) => splits(z, other)));
  const least = central.filter((z) => !central.some((other) => other !== z && slowContains(z, other)));
  return least.map((z) => ideal(z).length).sort((a, b) => b - a);
}

test("the factors of a lattice agree with brute force", () => {
  const products = fc.constantFrom(
    family("RectangularBand", 3, 3),
    family("MonogenicSemigroup", 3, 6),
    family("CyclicGroup", 12),
  );
  const works = worksOn(fc.oneof(definitions, definitions, products)).filter(
    (work) => orderOf(work, 40)?.size > 1,
  );
  fc.assert(
    fc.property(works, (work) => {
      const all = slowCongruences(settingOf(work).subject.semigroup, work.side);
      const factors = productFactors({ size: all.length, covers: slowCovers(all) });
      expect(factors?.map(({ size }) => size) ?? [all.length]).toEqual(slowFactorSizes(all));
    }),
    { numRuns: 80 },
  );
});

test.each([
  [family("CyclicGroup", 1), "two-sided", undefined],
  [family("FullTransformationMonoid", 4), "two-sided", "The congruences form a chain."],
  [family("CyclicGroup", 30), "two-sided", "The congruences form the Boolean lattice with 3 atoms."],
  [family("CyclicGroup", 12), "two-sided", "The congruences form the product of chains of 3 and 2 elements."],
  [
    family("LeftZeroSemigroup", 6),
    "two-sided",
    "The congruences form the lattice of partitions of 6 points.",
  ],
  [family("SymmetricGroup", 3), "right", "The congruences form the diamond M₄."],
  [
    family("RectangularBand", 2, 4),
    "two-sided",
    "The congruences form the product of the lattice of partitions of 4 points and a chain of 2 elements.",
  ],
  [family("BrauerMonoid", 3), "two-sided", undefined],
  [family("SymmetricGroup", 4), "right", undefined],
])("the shape of the congruences of %j, %s", (definition, side, sentence) => {
  expect(shapeSentence(shapeOf(orderOf(newWork({ definition, side }))))).toBe(sentence);
});

test.each([
  [family("LeftZeroSemigroup", 12), "The congruences form the lattice of partitions of 12 points."],
  [family("CyclicGroup", 30), "The congruences form the Boolean lattice with 3 atoms."],
  [family("MonogenicSemigroup", 4, 4), "The congruences form the product of chains of 4 and 3 elements."],
  [family("PartitionMonoid", 2), "The congruences form a distributive lattice."],
  [family("RectangularBand", 2, 3), ""],
])("without a list, the shape of the congruences of %j", (definition, sentence) => {
  expect(diagramOf(newWork({ definition }), 0).caption).toBe(
    `There are too many congruences to draw them all. ${sentence}`.trim(),
  );
});
