import { expect, test } from "vitest";
import { outputsOf, run } from "../session.test-support.ts";

test("DotString gives an egg-box with its groups, a lattice with its names, and a digraph", () => {
  const dot = (value) => run(`Print(DotString(${value}));`);
  const eggBox = dot("FullTransformationMonoid(3)");
  expect(eggBox).toContain("Rank 2: 3 rows, 3 columns, group S₂");
  expect(eggBox.match(/bgcolor/g)).toHaveLength(10);
  const lattice = dot("LatticeOfCongruences(FullTransformationMonoid(3))");
  expect(lattice).toContain('label="R_{A₃}"');
  expect(lattice.match(/ -- /g)).toHaveLength(6);
  expect(dot("Digraph([[2, 3], [3], []])").match(/ -> /g)).toHaveLength(3);
});

test("Splash gives the picture with its text, and refuses other strings", () => {
  expect(outputsOf("Splash(DotString(BrauerMonoid(3)));")).toMatchObject([
    { kind: "picture", scene: { kind: "outline" } },
  ]);
  expect(run('Splash("graph {}");')).toMatch(/^Error.*as DotString gave it/);
});

test("any semigroup that is a group has normal subgroups and a name, in GAP's spelling", () => {
  const presented =
    "F := FreeMonoid(2);; G := F / [[F.1^4, One(F)], [F.2^2, One(F)], [F.1 * F.2 * F.1, F.2]];;";
  expect(run(`${presented} SortedList(List(NormalSubgroups(G), StructureDescription));`)).toBe(
    '[ "1", "C2", "C2 x C2", "C2 x C2", "C4", "D8" ]',
  );
  expect(run("StructureDescription(DirectProduct(QuaternionGroup(IsPermGroup, 12), Group((1, 2))));")).toBe(
    '"C2 x (C3 : C4)"',
  );
  expect(run("StructureDescription(FullTransformationMonoid(2));")).toMatch(/^Error.*expected a group/);
});
