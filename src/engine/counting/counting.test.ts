import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { range, totalOf } from "../arrays.ts";
import { transformation } from "../elements/transformation.ts";
import { joinIrreducibles } from "../lattices/irreducibles.ts";
import { searchCongruences } from "../lattices/search.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";
import { wangPairs } from "../lattices/wang-lattice.ts";
import { boundedCount } from "../model/bounded-count.ts";
import { family, permutationImages, semigroupsUpTo, sides, slowCongruences } from "../oracle.test-support.ts";
import { congruencesByBruteForce, examples, monoid, plactic } from "../presentations/fixtures/examples.ts";
import { build } from "../semigroups/build.ts";
import { generatedSemigroup } from "../semigroups/generated.ts";
import { tableSemigroup } from "../semigroups/table.ts";
import { SIDES } from "../side.ts";
import { casesOf, loadCase, subcasesOf } from "./cases.ts";
import { countOfGraph, countOfSemigroup, structureOfSemigroup } from "./count.ts";
import { bestEstimate } from "./estimate.ts";
import { Forecast } from "./forecast.ts";
import { countPart, piecesOf } from "./plan.ts";
import { Remembered } from "./remembered.ts";
import { residualOf, rootOf } from "./residual.ts";
import { StructureCounter } from "./structure.ts";

const MOST = 100_000;
const BYTES = 2 ** 16;

const sum = (counts) => counts.reduce((total, count) => total + count, 0n);
const inParts = (count, of) =>
  sum(range(of).map((index) => countPart(count, { index, of }, { bytes: BYTES })));

function uncut(count, bytes = BYTES, progress = undefined) {
  const root = rootOf(count.irreducibles);
  const counter = new StructureCounter(root, bytes);
  return counter.count(counter.factorsOf(root), progress);
}

const withUnits = fc
  .tuple(
    fc.array(permutationImages(4), { minLength: 1, maxLength: 2 }),
    fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }),
  )
  .map(([units, other]) => generatedSemigroup([...units, other].map(transformation), "monoid"))
  .filter(({ size }) => size <= 130);

/** With the number of congruences that the plain search meets. */
const searched = (semigroups) =>
  fc
    .tuple(semigroups, sides)
    .map(([semigroup, side]) => ({
      count: structureOfSemigroup(semigroup, side),
      total: BigInt(totalOf(searchCongruences(joinIrreducibles(semigroup, side), { limit: MOST }))),
    }))
    .filter(({ total }) => total < MOST);

/** Bell's triangle. */
function bell(n) {
  let row = [1n];
  while (row.length < n) {
    const next = [row.at(-1)];
    for (const above of row) next.push(next.at(-1) + above);
    row = next;
  }
  return row.at(-1);
}

describe("counting by structure", () => {
  test("agrees with brute force", () => {
    fc.assert(
      fc.property(semigroupsUpTo(8), sides, (semigroup, side) => {
        const count = structureOfSemigroup(semigroup, side);
        const total = BigInt(slowCongruences(semigroup, side).length);
        expect([uncut(count), countPart(count)]).toEqual([total, total]);
      }),
      { numRuns: 40 },
    );
  });

  test("agrees with the plain search, whole and in parts, however little is remembered", () => {
    fc.assert(
      fc.property(
        searched(fc.oneof(semigroupsUpTo(60), withUnits)),
        fc.integer({ min: 1, max: 4 }),
        ({ count, total }, of) => {
          expect([uncut(count), uncut(count, 2 ** 10), inParts(count, of)]).toEqual([total, total, total]);
        },
      ),
      { numRuns: 60 },
    );
  });

  test("twins are counted as the plain search counts them, with lower bounds that grow", () => {
    /** Each element gets copies, which multiply as it does. */
    const inflated = fc
      .tuple(semigroupsUpTo(6), fc.array(fc.nat(1), { minLength: 2, maxLength: 5 }))
      .map(([base, copied]) => {
        const originals = [...range(base.size), ...copied.map((x) => x % base.size)];
        const rows = originals.map((x) => originals.map((y) => base.product(x, y)));
        return tableSemigroup({ names: range(rows.length).map(String), rows });
      });
    let withTwins = 0;
    fc.assert(
      fc.property(searched(fc.oneof(inflated, semigroupsUpTo(30))), ({ count, total }) => {
        const root = rootOf(count.irreducibles);
        const counter = new StructureCounter(root, BYTES, 2);
        counter.workBetweenPauses = 0;
        const twins = vi.spyOn(counter, "countWithTwins");
        const seen = [];
        expect(counter.count(counter.factorsOf(root), (atLeast) => seen.push(atLeast))).toBe(total);
        expect([...seen, total]).toEqual([...seen, total].sort((x, y) => Number(x - y)));
        if (twins.mock.calls.length > 0) withTwins++;
      }),
      { numRuns: 150 },
    );
    expect(withTwins).toBeGreaterThan(30);
  });

  test.each(["ZeroSemigroup", "LeftZeroSemigroup", "RightZeroSemigroup"])(
    "%s(60) needs no cases on any side",
    (name) => {
      for (const side of SIDES)
        expect(countOfSemigroup(family(name, 60), side)).toEqual({ kind: "found", total: bell(60) });
    },
  );

  test("a counter finds what another has left in a shared memory", () => {
    fc.assert(
      fc.property(searched(semigroupsUpTo(30)), ({ count, total }) => {
        const root = rootOf(count.irreducibles);
        const memory = new SharedArrayBuffer(2 ** 22);
        const counters = range(2).map(() => new StructureCounter(root, memory));
        for (const counter of counters) expect(counter.count(counter.factorsOf(root))).toBe(total);
        expect(counters[1].reducer.decisionCount).toBe(1);
      }),
      { numRuns: 20 },
    );
  });

  test("a case is the sum of its subcases, each weighted by its orbit", () => {
    const count = structureOfSemigroup(family("SymmetricInverseMonoid", 4), "left");
    const { irreducibles, symmetries } = count;
    expect(symmetries).toHaveLength(24);
    const counter = new StructureCounter(rootOf(irreducibles), 2 ** 22);
    const partition = new UndoablePartition(irreducibles);
    function valueOfCase(each) {
      loadCase(partition, each);
      return (
        each.weight *
        counter.count(counter.factorsOf(residualOf(irreducibles, partition.labels, each.excluded)))
      );
    }
    const cases = casesOf(irreducibles, symmetries, 0);
    expect(sum(cases.map(valueOfCase))).toBe(195_709n);
    expect(cases.some(({ weight }) => weight === 24n)).toBe(true);
    const symmetric = cases.find((each) => each.symmetries.length > 1);
    expect(sum(subcasesOf(irreducibles, symmetric).map(valueOfCase))).toBe(valueOfCase(symmetric));
  });

  test("counts the Wang pairs of a graph", () => {
    const graphs = fc
      .array(fc.array(fc.nat(99), { maxLength: 3 }), { minLength: 1, maxLength: 12 })
      .map((rows) => rows.map((row, vertex) => (vertex === 0 ? [] : row.map((target) => target % vertex))));
    fc.assert(
      fc.property(graphs, (graph) => {
        expect(countPart(countOfGraph(graph), undefined, { bytes: BYTES })).toBe(
          BigInt([...wangPairs(graph)].length),
        );
      }),
    );
    const path = range(200).map((vertex) => (vertex === 0 ? [] : [vertex - 1]));
    expect(countPart(countOfGraph(path))).toBe(2n ** 200n);
  });

  test.each([
    ["FullTransformationMonoid", 4, "right", 22_069_828n],
    ["PartialTransformationMonoid", 4, "left", 335_497n],
    ["CatalanMonoid", 5, "right", 5_295_135n],
    ["JonesMonoid", 6, "left", 4_326_459n],
    ["BrauerMonoid", 4, "right", 103_406n],
    ["SymmetricGroup", 5, "right", 156n],
    ["LeftZeroSemigroup", 20, "two-sided", 51_724_158_235_372n],
    ["ZeroSemigroup", 40, "right", bell(40)],
  ])(
    "%s(%i) has its known number of %s congruences",
    (name, degree, side, total) => {
      expect(countPart(structureOfSemigroup(family(name, degree), side))).toBe(total);
    },
    60_000,
  );

  test("its running figures are lower bounds that grow", () => {
    const seen = [];
    const total = uncut(structureOfSemigroup(family("JonesMonoid", 6), "right"), 2 ** 22, (atLeast) =>
      seen.push(atLeast),
    );
    expect(new Set(seen).size).toBeGreaterThan(5);
    expect([...seen, total]).toEqual([...seen, total].sort((x, y) => Number(x - y)));
  });

  test("what is remembered is told apart by every cell, and forgotten when old", () => {
    const remembered = new Remembered(new Int32Array(3), 2 ** 12);
    const residuals = [0, 254, 255, 256, 65_536, 4_000_000].map((cell) => Int32Array.of(cell, 1, 0));
    for (const [index, residual] of residuals.entries()) remembered.set(residual, 0, String(index));
    expect(residuals.map((residual) => remembered.get(residual, 0))).toEqual(range(6).map(String));
    expect(remembered.get(residuals[1], 1)).toBeUndefined();
    for (const cell of range(1000)) {
      remembered.set(Int32Array.of(cell, 2, 0), 0, "9");
      expect(remembered.get(residuals[1], 0)).toBe("1");
    }
    expect(remembered.get(residuals[0], 0)).toBeUndefined();
  });

  test("a memory whose locks are never given back is passed over", () => {
    const root = rootOf(structureOfSemigroup(family("FullTransformationMonoid", 3), "right").irreducibles);
    const memory = new SharedArrayBuffer(2 ** 16);
    const counter = new StructureCounter(root, memory);
    new Int32Array(memory).fill(1);
    expect(counter.count(counter.factorsOf(root))).toBe(287n);
    expect(new Set(new Int32Array(memory))).toEqual(new Set([1]));
  });
});

describe("a count with a bound", () => {
  test("agrees with brute force on presentations, in any number of parts", () => {
    fc.assert(
      fc.property(examples, fc.integer({ min: 1, max: 3 }), (example, of) => {
        const { presentation, side, pairs } = example;
        const maximumClasses = [0, 6, 3, 2][presentation.letters.length];
        const count = { kind: "bounded", query: { presentation, side, maximumClasses, extraPairs: pairs } };
        const total = BigInt(congruencesByBruteForce(example, maximumClasses).length);
        expect(inParts(count, of)).toBe(total);
        expect(bestEstimate(count)).toEqual({ atLeast: total, about: total, isExact: true });
      }),
      { numRuns: 25 },
    );
  });

  test("agrees with brute force on listed semigroups", () => {
    fc.assert(
      fc.property(semigroupsUpTo(8), sides, fc.integer({ min: 1, max: 3 }), (listed, side, bound) => {
        const count = boundedCount({ recipe: { kind: "generators" }, listed: () => listed }, side, bound);
        const expected = slowCongruences(listed, side).filter((lookup) => Math.max(...lookup) < bound);
        expect(countPart(count)).toBe(BigInt(expected.length));
      }),
      { numRuns: 40 },
    );
  });

  test.each([1, 5, 13, 14, 26, 27, 99])(
    "agrees with the tally of a finite semigroup, up to %i classes",
    (bound) => {
      const recipe = { kind: "family", name: "FullTransformationMonoid", parameters: [3] };
      const tally = searchCongruences(joinIrreducibles(build(recipe), "right"));
      const count = boundedCount({ recipe, listed: () => build(recipe) }, "right", bound);
      expect(inParts(count, 2)).toBe(BigInt(totalOf(tally.slice(0, bound + 1))));
    },
  );
});

describe("an estimate", () => {
  function expectNear(count, total) {
    const { about } = bestEstimate(count, ({ atLeast, about }) =>
      expect(atLeast <= total && atLeast <= about).toBe(true),
    );
    expect(about * 3n > total && about < 3n * total, `${about} for ${total}`).toBe(true);
  }

  test("proves no more than is true, and is the count where it says so", () => {
    fc.assert(
      fc.property(searched(semigroupsUpTo(25)), ({ count, total }) => {
        const best = bestEstimate(count, ({ atLeast }) => expect(atLeast).toBeLessThanOrEqual(total));
        if (best.isExact) expect([best.atLeast, best.about]).toEqual([total, total]);
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ["FullTransformationMonoid", 4, 22_069_828n],
    ["LeftZeroSemigroup", 20, bell(20)],
    ["ZeroSemigroup", 100, bell(100)],
  ])(
    "is near the number of right congruences of %s(%i)",
    (name, degree, total) => {
      expectNear(structureOfSemigroup(family(name, degree), "right"), total);
    },
    60_000,
  );

  test.each([
    ["the free monoid", monoid(2), 10, 44_349_246_040_233n],
    ["a plactic semigroup", { ...plactic(3), monoid: false }, 6, 1_773_360n],
  ])(
    "is near the number of right congruences of low index of %s",
    (_, presentation, maximumClasses, total) => {
      expectNear(
        { kind: "bounded", query: { presentation, side: "right", maximumClasses, extraPairs: [] } },
        total,
      );
    },
    60_000,
  );
});

test("the parts have each piece once", () => {
  fc.assert(
    fc.property(fc.nat(200), fc.integer({ min: 1, max: 70 }), (size, of) => {
      const pieces = range(of).flatMap((index) => piecesOf({ size }, { index, of }));
      expect(pieces.sort((x, y) => x - y)).toEqual(range(size));
    }),
  );
});

test("the time left follows the recent pace, and is reliable only while pieces keep ending", () => {
  const forecast = new Forecast();
  const at = (seconds, done) => forecast.update({ atLeast: 0n, done, of: 1000 }, seconds);
  expect(at(50, 0)).toBeUndefined();
  expect(at(52, 0)).toEqual({ fraction: 0, secondsLeft: 2000, isReliable: false });
  expect(at(60, 10)).toEqual({ fraction: 0.01, secondsLeft: 990, isReliable: false });
  expect(at(70, 500).secondsLeft).toBeCloseTo((500 * 10) / 490);
  expect([at(80, 990).isReliable, at(200, 990).isReliable]).toEqual([true, false]);
});

test("while few pieces are done, the time left follows the growth of the bound towards the estimate", () => {
  function secondsLeft(boundAt, estimate) {
    const forecast = new Forecast();
    const at = (seconds) =>
      forecast.update({ atLeast: boundAt(BigInt(seconds)), done: 0, of: 99 }, seconds, estimate);
    return range(9).map(at)[8].secondsLeft;
  }
  expect(secondsLeft((seconds) => 10n * seconds, 10_000n)).toBeCloseTo(992);
  expect(secondsLeft((seconds) => seconds ** 300n, 20n ** 300n)).toBeCloseTo(12);
});
