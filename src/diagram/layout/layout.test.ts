import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { range } from "../../engine/arrays.ts";
import { countCrossings } from "./crossings.ts";
import { heightRange } from "./drag.ts";
import { layOutOrder } from "./layout.ts";
import {
  anyLattice,
  anyPlanarLattice,
  anyPoset,
  chain,
  closureLattice,
  cube,
  diamond,
  PENTAGON,
  partitionLattice,
  product,
} from "./orders.test-support.ts";
import { breaches } from "./rules.test-support.ts";

const circles = ({ size }) => range(size).map(() => ({ width: 32, height: 32 }));
const best = (order) => layOutOrder(order, circles(order))[0];
const near = (value) => Math.round(value * 2) / 2 + 0;

const anySizes = fc.array(
  fc.record({ width: fc.integer({ min: 10, max: 220 }), height: fc.integer({ min: 10, max: 70 }) }),
  { minLength: 1, maxLength: 5 },
);
const cycled = (sizes, { size }) => range(size).map((node) => sizes[node % sizes.length]);

function crossingsByPairs(covers, positions) {
  const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const segments = covers.map((cover) => cover.map((node) => positions[node]));
  return segments.flatMap(([a, b], index) =>
    segments
      .slice(0, index)
      .filter(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  ).length;
}

describe("every layout keeps the rules and counts its crossings", () => {
  it.each([
    ["lattices", anyLattice],
    ["posets", anyPoset],
  ])("on random %s with nodes of any size", (_, anyOrder) => {
    fc.assert(
      fc.property(anyOrder, anySizes, (order, someSizes) => {
        const sizes = cycled(someSizes, order);
        for (const { positions, crossings } of layOutOrder(order, sizes)) {
          expect(breaches(order, sizes, positions)).toEqual([]);
          expect(crossings).toBe(crossingsByPairs(order.covers, positions));
          expect(countCrossings(order.covers, positions)).toBe(crossings);
        }
      }),
      { numRuns: 40 },
    );
  });

  it("on planar lattices, where there are none", () => {
    fc.assert(
      fc.property(anyPlanarLattice, anySizes, (order, someSizes) => {
        const sizes = cycled(someSizes, order);
        for (const { positions } of layOutOrder(order, sizes)) {
          expect(breaches(order, sizes, positions)).toEqual([]);
          expect(crossingsByPairs(order.covers, positions)).toBe(0);
        }
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    ["one node", chain(1)],
    ["an antichain", { size: 200, covers: [] }],
    ["the partitions of 6 points", partitionLattice(6)],
    [
      "a large lattice that is not graded",
      closureLattice(
        range(17).map(
          (seed) =>
            (Math.imul(seed + 1, 0x9e3779b1) |
              (Math.imul(seed + 5, 0x85ebca6b) & Math.imul(seed + 9, 0xc2b2ae35))) >>>
            16,
        ),
      ),
    ],
    ["a large product", product(PENTAGON, PENTAGON, diamond(3), chain(3))],
  ])("on %s", (_, order) => {
    const layouts = layOutOrder(order, circles(order));
    expect(layouts.length).toBeGreaterThan(0);
    for (const { positions } of layouts) expect(breaches(order, circles(order), positions)).toEqual([]);
  });
});

describe("textbook shapes", () => {
  it("draws a chain straight, with even steps", () => {
    const { positions } = best(chain(7));
    expect(new Set(positions.map(({ x }) => x)).size).toBe(1);
    expect(new Set(positions.slice(1).map(({ y }, node) => y - positions[node].y)).size).toBe(1);
  });

  it("draws M₃ as a diamond with a middle", () => {
    const [bottom, a, b, c, top] = best(diamond(3)).positions;
    const [left, middle, right] = [a, b, c].sort((p, q) => p.x - q.x);
    expect([top.x, middle.x, (left.x + right.x) / 2]).toEqual([bottom.x, bottom.x, bottom.x]);
    expect([left.y, middle.y, right.y]).toEqual(Array(3).fill((top.y + bottom.y) / 2));
  });

  it("draws N₅ with an upright long side and the short side halfway up the other", () => {
    const [bottom, a, b, c, top] = best(PENTAGON).positions;
    expect(top.x).toBeCloseTo(bottom.x, 1);
    expect(a.x).toBeCloseTo(b.x, 1);
    expect((a.x - bottom.x) * (c.x - bottom.x)).toBeLessThan(-30 * 30);
    expect(c.y).toBeCloseTo((top.y + bottom.y) / 2, 1);
  });

  it.each([2, 3, 4, 5])("draws the cube of dimension %i with as many directions", (dimension) => {
    const order = cube(dimension);
    const { positions } = best(order);
    const directions = order.covers.map(([a, b]) =>
      [positions[b].x - positions[a].x, positions[b].y - positions[a].y].map(Math.round).join(),
    );
    expect(new Set(directions).size).toBe(dimension);
  });

  it.each([
    ["2 × 5", chain(2), chain(5)],
    ["3 × 3 × 3", product(chain(3), chain(3)), chain(3)],
    ["M₃ × 2", diamond(3), chain(2)],
    ["N₅ × 2", PENTAGON, chain(2)],
    ["3 × N₅", chain(3), PENTAGON],
    ["M₃ × M₃", diamond(3), diamond(3)],
    ["N₅ × 2 × 2", PENTAGON, cube(2)],
    ["N₅ × N₅", PENTAGON, PENTAGON],
  ])("draws the copies of a factor of %s as translates", (_, first, second) => {
    const { positions } = best(product(first, second));
    positions.forEach((position, node) => {
      const [a, b] = [positions[node - (node % second.size)], positions[node % second.size]];
      for (const axis of ["x", "y"])
        expect(position[axis]).toBeCloseTo(a[axis] + b[axis] - positions[0][axis], 1);
    });
  });

  it("draws a symmetric lattice as its own mirror image", () => {
    // Two chains of two and a single node, side by side between a bottom and a top.
    const order = {
      size: 7,
      covers: [
        [0, 1],
        [0, 2],
        [0, 3],
        [2, 4],
        [3, 5],
        [1, 6],
        [4, 6],
        [5, 6],
      ],
    };
    const { positions } = best(order);
    const places = (sign) => positions.map(({ x, y }) => `${near(sign * (x - positions[0].x))} ${y}`).sort();
    expect(places(-1)).toEqual(places(1));
  });

  it("spreads the levels of a wide lattice", () => {
    const { positions } = best(diamond(30));
    expect(positions[0].y).toBeGreaterThan(0.6 * Math.max(...positions.map(({ x }) => x)));
  });

  it("finds the 2 crossings of the cube and the 22 of the 4-cube", () => {
    expect([3, 4].map((dimension) => best(cube(dimension)).crossings)).toEqual([2, 22]);
  });
});

describe("the choice of layouts", () => {
  const order = partitionLattice(4);

  it("is the same each time", () => {
    expect(layOutOrder(order, circles(order))).toEqual(layOutOrder(order, circles(order)));
  });

  it("has each method once, and gives the same drawing when it is asked for", () => {
    const layouts = layOutOrder(order, circles(order));
    expect(layouts.map(({ method }) => method).sort()).toEqual(["additive", "force", "layered"]);
    for (const layout of layouts) expect(layOutOrder(order, circles(order), layout.method)).toEqual([layout]);
  });

  it("falls back on the best when the method has no drawing", () => {
    expect(layOutOrder(chain(3), circles(chain(3)), "force")).toEqual([best(chain(3))]);
  });
});

describe("heightRange", () => {
  it("holds the node, and keeps every cover rising at both its ends", () => {
    fc.assert(
      fc.property(anyPoset, fc.nat(), (order, choice) => {
        const [{ positions }, node] = [best(order), choice % order.size];
        const { top, bottom } = heightRange(order, positions, node);
        expect(top <= positions[node].y && positions[node].y <= bottom).toBe(true);
        for (const y of [top, bottom]) {
          const moved = positions.with(node, { x: 0, y });
          expect(order.covers.filter(([lower, upper]) => moved[upper].y >= moved[lower].y)).toEqual([]);
        }
      }),
      { numRuns: 20 },
    );
  });
});
