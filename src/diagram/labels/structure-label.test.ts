import fc from "fast-check";
import { expect, test } from "vitest";
import { range, totalOf } from "../../engine/arrays.ts";
import { partitionWithBlocks } from "../../engine/congruences/partition.ts";
import { normalSubgroups } from "../../engine/groups/group.ts";
import { normalSubgroupName } from "../../engine/groups/normal-names.ts";
import { joinIrreducibles } from "../../engine/lattices/irreducibles.ts";
import { congruenceLattice } from "../../engine/lattices/lattice.ts";
import { searchCongruences } from "../../engine/lattices/search.ts";
import { family, semigroupsUpTo } from "../../engine/oracle.test-support.ts";
import { generatedSemigroup } from "../../engine/semigroups/generated.ts";
import { lClasses, rClasses } from "../../engine/semigroups/green.ts";
import { generatedIdeal } from "../../engine/semigroups/ideals.ts";
import { groupOfClass, jNames, jStructure } from "../../engine/structure/j-classes.ts";
import { captionsOf } from "../captions.ts";
import { plainText } from "../sentence.ts";
import { groupLabel } from "./group-label.ts";
import { structureOf } from "./structure-label.ts";

function congruencesOf(semigroup) {
  const lattice = congruenceLattice(semigroup, "two-sided");
  return range(lattice.size).map((position) => lattice.congruence(position));
}

const namesOf = (semigroup) =>
  congruencesOf(semigroup).map((congruence) => structureOf(congruence)?.label.text);

test.each([
  [
    "PartitionMonoid",
    [4],
    "Δ λ₀ ρ₀ R₀ μ₁ λ₁ ρ₁ R₁ μ_{S₂} λ_{S₂} ρ_{S₂} R_{S₂} R₂ R_{A₃} R_{S₃} R₃ R_{K₄} R_{A₄} R_{S₄} ∇",
  ],
  ["FullTransformationMonoid", [4], "Δ R₁ R_{S₂} R₂ R_{A₃} R_{S₃} R₃ R_{K₄} R_{A₄} R_{S₄} ∇"],
  ["MotzkinMonoid", [4], "Δ λ₀ ρ₀ R₀ μ₁ λ₁ ρ₁ R₁ R₂ R₃ ∇"],
  ["FullMatrixMonoid", [2, 3], "Δ R_{0,C₂} R_{0,C₂,C₂} R₁ R_{1,C₂} R_{Q₈} R_{G₂₄} R_{G₄₈} ∇"],
])("the congruences of %s(%s) have the papers' names", (name, parameters, names) => {
  expect(namesOf(family(name, ...parameters)).sort()).toEqual(names.split(" ").sort());
});

test("45 of the 133 congruences of the Catalan monoid of degree 4 have names", () => {
  const names = namesOf(family("CatalanMonoid", 4));
  expect([names.filter(Boolean).length, names.length]).toEqual([45, 133]);
});

test("R_{A₃} on P₄ explains itself, and has its anatomy", () => {
  const semigroup = family("PartitionMonoid", 4);
  const congruence = congruencesOf(semigroup)[namesOf(semigroup).indexOf("R_{A₃}")];
  expect(plainText(structureOf(congruence).meaning)).toBe(
    "The elements of rank 2 or below form one class. In rank 3, elements are related if they differ only by a member of A₃.",
  );
  expect(
    captionsOf(semigroup, congruence).map(
      ({ title, group, fate }) => `${plainText(title)} ${plainText(group)}: ${plainText(fate)}`,
    ),
  ).toEqual([
    "rank 0 1: This box lies in one class.",
    "rank 1 1: This box is in the same class as rank 0.",
    "rank 2 S₂: This box is in the same class as rank 0.",
    "rank 3 S₃: Each coset of A₃ is one class.",
    "rank 4 S₄: ",
  ]);
});

test.each(["PartialTransformationMonoid", "PartialOrderEndomorphisms", "PartialOrderAntiEndomorphisms"])(
  "the extra point of %s does not count towards a rank",
  (name) => {
    const semigroup = family(name, 3);
    expect(captionsOf(semigroup).map(({ title }) => plainText(title))).toEqual(
      [0, 1, 2, 3].map((rank) => `rank ${rank}`),
    );
    expect(namesOf(semigroup).slice(0, 2)).toEqual(["Δ", "R₁"]);
  },
);

test("a J-class is said to be one class with another only if the two lie in one class", () => {
  const semigroup = family("MonogenicSemigroup", 3, 6);
  const [lowest, middle] = jStructure(semigroup).classes;
  const fallen = congruencesOf(semigroup).filter(({ lookup }) =>
    lowest.members.some((x) => lookup[x] === lookup[middle.base]),
  );
  expect(fallen).toHaveLength(8);
  for (const congruence of fallen) {
    const isOneClass = lowest.members.every((x) => congruence.lookup[x] === congruence.lookup[middle.base]);
    expect(plainText(captionsOf(semigroup, congruence)[1].fate)).toBe(
      isOneClass
        ? "This box is in the same class as box J₁."
        : "Each element here is related to an element of box J₁.",
    );
  }
});

/** The partition that the text of a name describes. It is told nothing of the congruence. */
function rebuilt(semigroup, name) {
  const { size, product } = semigroup;
  const [all, { classes }] = [range(size), jStructure(semigroup)];
  if (name.length === 1) return partitionWithBlocks(size, name === "∇" ? [all] : []);
  const digits = (text) => text.replace(/[₀-₉]/g, (digit) => digit.charCodeAt(0) - 0x2080);
  const classAt = (text) => classes[jNames(semigroup).numbers.indexOf(Number(digits(text).replace("J", "")))];
  const subgroupIn = (jClass, symbol) => {
    const group = groupOfClass(jClass, semigroup);
    const isIt = (members) => groupLabel(normalSubgroupName(group, members, jClass.rank)).text === symbol;
    return normalSubgroups(group)
      .slice(1)
      .find(isIt)
      ?.map((g) => group.inclusion[g]);
  };
  const parts = name
    .slice(1)
    .replace(/^_\{|\}$/g, "")
    .split(",");
  const isClass = (part) => /^J?\d+$/.test(digits(part));
  const tops = parts.filter(isClass).map(classAt);
  if (tops.length === 0)
    tops.push(classes[classes.findIndex((jClass) => jClass.index > 0 && subgroupIn(jClass, parts[0])) - 1]);

  // Each element of the ideal goes with the one in the minimal ideal that acts there as it does.
  const lowest = [...classes[0].members];
  const labels = {
    R: all.map(() => 0),
    μ: all,
    λ: lClasses(semigroup).lookup,
    ρ: rClasses(semigroup).lookup,
  }[name[0]];
  const action = (x) => lowest.map((m) => [labels[product(x, m)], labels[product(m, x)]]).join();
  const ideal = generatedIdeal(
    semigroup,
    "two-sided",
    tops.map(({ base }) => base),
  );
  const blocks = ideal.map((x) => [
    x,
    lowest.find((m) => (lowest.includes(x) ? labels[m] === labels[x] : action(m) === action(x))),
  ]);

  // The cosets are the translates of the subgroup that stay in its J-class.
  for (const [k, part] of parts.filter((part) => !isClass(part)).entries()) {
    const [, symbol, place] = /^(.+?)(?:\((J?[\d₀-₉]+)\))?$/.exec(part);
    const jClass = place ? classAt(place) : classes[tops[0].index + k + 1];
    const subgroup = subgroupIn(jClass, symbol);
    const times = (s, x, t) => [s, x, t].filter((factor) => factor >= 0).reduce((y, z) => product(y, z));
    for (const s of [-1, ...all])
      for (const t of [-1, ...all])
        if (jClass.members.includes(times(s, jClass.base, t)))
          blocks.push(subgroup.map((x) => times(s, x, t)));
  }
  return partitionWithBlocks(size, blocks);
}

const modest = semigroupsUpTo(45).filter(
  (semigroup) => totalOf(searchCongruences(joinIrreducibles(semigroup, "two-sided"), { limit: 300 })) < 300,
);

function expectRebuilt(semigroup) {
  const names = namesOf(semigroup);
  for (const [position, { lookup }] of congruencesOf(semigroup).entries())
    if (names[position])
      expect([...rebuilt(semigroup, names[position]).lookup], names[position]).toEqual([...lookup]);
}

test("each named congruence is rebuilt from its name alone", () => {
  for (const member of [
    ["PartitionMonoid", 2],
    ["BrauerMonoid", 4],
    ["FullMatrixMonoid", 2, 3],
    ["POPI", 4],
  ])
    expectRebuilt(family(...member));
  fc.assert(fc.property(modest, expectRebuilt), { numRuns: 200 });
});

test("other generators give each congruence the same name", () => {
  const byElements = (semigroup) =>
    congruencesOf(semigroup)
      .map((congruence) => {
        const texts = range(semigroup.size).map((x) => JSON.stringify(semigroup.element(x)));
        const classOf = (x) => texts.filter((_, y) => congruence.lookup[y] === congruence.lookup[x]).sort();
        return `${structureOf(congruence)?.label.text} ${[...new Set(texts.map((_, x) => classOf(x).join()))].sort()}`;
      })
      .sort();
  fc.assert(
    fc.property(modest, (semigroup) => {
      const other = generatedSemigroup(range(semigroup.size).reverse().map(semigroup.element));
      expect(byElements(other)).toEqual(byElements(semigroup));
    }),
    { numRuns: 40 },
  );
});
