import fc from "fast-check";
import { expect, test } from "vitest";
import { newWork } from "../../document/schema.ts";
import { joinIrreducibles } from "../../engine/lattices/irreducibles.ts";
import { latticeProperties } from "../../engine/lattices/lattice-properties.ts";
import { unlistedLaws } from "../../engine/lattices/unlisted-laws.ts";
import { definitions, family, worksOn } from "../works.test-support.ts";
import { congruencesOf, fromPartition, settingOf } from "./setting.ts";
import { unlistedProperties } from "./unlisted-properties.ts";
import { wholeOf } from "./whole.ts";

function expectPentagon(members) {
  const [bottom, lower, upper, side, top] = members;
  expect(new Set(members.map((member) => member.key())).size).toBe(5);
  expect(upper.contains(lower)).toBe(true);
  expect([upper.meet(side).key(), lower.meet(side).key()]).toEqual([bottom.key(), bottom.key()]);
  expect([upper.join(side).key(), lower.join(side).key()]).toEqual([top.key(), top.key()]);
}

test("the irreducibles tell the same laws as the whole lattice", () => {
  const small = worksOn(definitions).filter((work) => wholeOf(settingOf(work), 150) !== undefined);
  let pentagons = 0;
  fc.assert(
    fc.property(small, (work) => {
      const setting = settingOf(work);
      const known = latticeProperties(wholeOf(setting, 150).order);
      const { isDistributive, pentagon } = unlistedLaws(joinIrreducibles(setting.subject.carrier, work.side));
      expect(isDistributive).toBe(!known.pentagon && !known.diamond);
      if (!pentagon) return;
      expectPentagon(pentagon.map((partition) => fromPartition(setting, partition)));
      pentagons++;
    }),
  );
  expect(pentagons).toBeGreaterThan(3);
});

test.each([
  [family("FullTransformationMonoid", 4), "right"],
  [family("SymmetricInverseMonoid", 4), "left"],
  [family("LeftZeroSemigroup", 8), "two-sided"],
])("a lattice that is too large to list has its atoms and a pentagon (%#)", (definition, side) => {
  const work = newWork({ definition, side });
  const setting = settingOf(work);
  const { atomCount, atoms, isDistributive, height, pentagon } = unlistedProperties(work);
  const covers = setting.space.upperCovers(setting.space.generated([])).map((atom) => atom.key());
  expect([atomCount, isDistributive, height]).toEqual([covers.length, false, undefined]);
  expect(atoms.slice(1).sort()).toEqual(covers.sort());
  expectPentagon(congruencesOf(setting, pentagon));
});

test("the 4,096 congruences of a chain of 13 are distributive, and of height 12", () => {
  const definition = { kind: "algebra family", name: "Chain", parameters: ["13"] };
  expect(unlistedProperties(newWork({ definition }))).toMatchObject({
    atomCount: 12,
    isDistributive: true,
    height: 12,
    pentagon: undefined,
  });
});

test("the 2,825 subgroups of C₂⁶ are not distributive, and no pentagon is claimed", () => {
  const definition = { kind: "product", factors: Array(6).fill(family("CyclicGroup", 2)) };
  expect(unlistedProperties(newWork({ definition }))).toMatchObject({
    atomCount: 63,
    isDistributive: false,
    pentagon: undefined,
  });
});

test("a lattice that can be listed is left to be examined whole", () => {
  expect(unlistedProperties(newWork({ definition: family("FullTransformationMonoid", 3) }))).toBeNull();
});
