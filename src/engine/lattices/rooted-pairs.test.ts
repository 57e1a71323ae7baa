import fc from "fast-check";
import { expect, test } from "vitest";
import { generatedCongruence } from "../congruences/congruence.ts";
import { family, semigroupsUpTo } from "../oracle.test-support.ts";
import { monoid, semigroup } from "../presentations/fixtures/examples.ts";
import { presentedSemigroup } from "../semigroups/presented.ts";
import { congruencesOfAllPairs, irreduciblesAmong } from "./irreducibles.ts";
import { congruenceLattice } from "./lattice.ts";
import { FOR_IRREDUCIBLES, pairCongruences } from "./pair-congruences.ts";
import { rootedPairs } from "./rooted-pairs.ts";

/** Treats every J-class as a large one. */
function expectSameAsAllPairs(listed) {
  const principals = [...pairCongruences(listed, "two-sided", rootedPairs(listed, 0), FOR_IRREDUCIBLES)];
  for (const { pair, lookup } of principals)
    expect(generatedCongruence(listed, "two-sided", [pair]).lookup.join()).toBe(lookup.join());
  const [found, expected] = [principals, congruencesOfAllPairs(listed, "two-sided")].map((all) => {
    const { merges, mergeStarts, lower } = irreduciblesAmong(listed.size, all);
    return [merges, mergeStarts, lower].join(";");
  });
  expect(found).toBe(expected);
}

test("the pairs in local monoids give the irreducibles of random semigroups", () => {
  fc.assert(fc.property(semigroupsUpTo(130), expectSameAsAllPairs), { numRuns: 200 });
});

test.each([
  ["PartitionMonoid", 3],
  ["BrauerMonoid", 4],
  ["JonesMonoid", 6],
  ["MotzkinMonoid", 4],
  ["SymmetricInverseMonoid", 4],
  ["CatalanMonoid", 4],
  ["SymmetricGroup", 4],
])("they give those of %s(%i)", (name, degree) => expectSameAsAllPairs(family(name, degree)));

test.each([
  ["SymmetricInverseMonoid", 6, 17],
  ["JonesMonoid", 10, 12],
  ["MotzkinMonoid", 6, 13],
])("%s(%i) has its published number of congruences", (name, degree, count) => {
  expect(congruenceLattice(family(name, degree), "two-sided").size).toBe(count);
});

test.each([
  [monoid(1, "a60=1")],
  [semigroup(1, "a27=a3")],
  [monoid(2, "a6=1, b3=b, ab=ba")],
  [semigroup(2, "a3=a, b3=b, (ab)2=aa")],
])("they give those of presentation %#, whose products follow words", (presentation) => {
  expectSameAsAllPairs(presentedSemigroup(presentation));
});
