import fc from "fast-check";
import { expect, test } from "vitest";
import { semigroupsUpTo, sides, slowCongruences } from "../oracle.test-support.ts";
import { build } from "../semigroups/build.ts";
import { presentationOf } from "../semigroups/presented.ts";
import { listedSpace } from "./listed.ts";
import { congruencesIn, coversOf } from "./listing.ts";
import { spaceOf } from "./spaces.ts";

const lazy = (recipe) => ({ recipe, listed: () => build(recipe) });
const lookups = (congruences) => congruences.map((congruence) => [...congruence.partition().lookup]);

/** Every question is asked of `space` and of partitions of the same elements. */
function expectAsPartitions(space) {
  const { semigroup, side } = space;
  const [own, listed] = [space.all(60), listedSpace(semigroup, side).all(60)];
  if (!listed) return;
  const members = congruencesIn(own);
  expect(lookups(members)).toEqual(slowCongruences(semigroup.listed(), side));
  expect(coversOf(own)).toEqual(coversOf(listed));
  for (const [x, congruence] of members.entries()) {
    const partition = listed.at(x);
    expect(space.fromKey(congruence.key()).equals(space.adopt(partition))).toBe(true);
    expect([congruence.isTrivial(), congruence.isRees()]).toEqual([
      partition.isTrivial(),
      partition.isRees(),
    ]);
    expect(lookups(space.upperCovers(congruence))).toEqual(lookups(listed.upperCovers(x).map(listed.at)));
    const signs = members.map((_, y) => Math.sign(x - y));
    expect(members.map((other) => Math.sign(congruence.compare(other)))).toEqual(signs);
    expect(members.map((other) => Math.sign(partition.compare(other)))).toEqual(signs);
    expect(members.map((_, y) => own.join(x, y))).toEqual(members.map((_, y) => listed.join(x, y)));
  }
}

test("Wang pairs answer as partitions do, in the same order", () => {
  const graphs = fc
    .array(fc.tuple(fc.nat(3), fc.nat(3)), { maxLength: 4 })
    .chain((edges) =>
      fc
        .shuffledSubarray([0, 1, 2, 3], { minLength: 4 })
        .map((height) =>
          height.map((_, v) =>
            edges.filter(([from, to]) => from === v && height[to] < height[v]).map(([, to]) => to),
          ),
        ),
    );
  fc.assert(
    fc.property(graphs, (graph) => expectAsPartitions(spaceOf(lazy({ kind: "graph", graph }), "two-sided"))),
    { numRuns: 40 },
  );
});

test("word graphs answer as partitions do, in the same order", () => {
  fc.assert(
    fc.property(semigroupsUpTo(8), sides, (semigroup, side) => {
      const presented = lazy({ kind: "presentation", presentation: presentationOf(semigroup) });
      expectAsPartitions(spaceOf(presented, side, { classCount: semigroup.size, pairs: [] }));
    }),
    { numRuns: 60 },
  );
});

test("a congruence has the same key in its lattice as alone", () => {
  fc.assert(
    fc.property(semigroupsUpTo(12), sides, (semigroup, side) => {
      const space = listedSpace({ recipe: { kind: "generators" }, listed: () => semigroup }, side);
      const all = space.all(100);
      fc.pre(all !== undefined);
      for (const member of congruencesIn(all)) expect(member.key()).toBe(space.adopt(member).key());
    }),
    { numRuns: 60 },
  );
});
