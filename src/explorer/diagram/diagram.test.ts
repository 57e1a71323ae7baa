import fc from "fast-check";
import { expect, test } from "vitest";
import { MARKS } from "../../diagram/scene.ts";
import { newWork } from "../../document/schema.ts";
import { sumOfTallies, totalOfTally } from "../../engine/model/tally.ts";
import {
  pairsOf,
  slowClosure,
  slowCongruences,
  slowContains,
  slowCovers,
  slowPrincipals,
} from "../../engine/oracle.test-support.ts";
import { census, tallyPart } from "../congruences/census.ts";
import { listRows } from "../congruences/list.ts";
import { settingOf } from "../congruences/setting.ts";
import { definitions, family, inspected, worksOn } from "../works.test-support.ts";
import { withMoved } from "./arrangement.ts";
import { diagramOf } from "./diagram.ts";
import { sceneOf } from "./scene.ts";

const small = worksOn(definitions).filter((work) => totalOfTally(census(work).tally ?? [[0, 999]]) <= 40);
const RUNS = { numRuns: 50 };

function lookupsIn(work, { nodes }) {
  const { space } = settingOf(work);
  return nodes.map(({ key }) => [...space.fromKey(key).partition().lookup]);
}

const sorted = (lists) => lists.map(String).sort();

test("the lattice, its marks and the principal poset agree with brute force", () => {
  fc.assert(
    fc.property(small, (work) => {
      const { semigroup } = settingOf(work).subject;
      const diagram = diagramOf({ ...work, marks: MARKS });
      const lookups = lookupsIn(work, diagram);
      const covers = slowCovers(lookups);
      const principals = sorted(slowPrincipals(semigroup, work.side));
      expect(sorted(lookups)).toEqual(sorted(slowCongruences(semigroup, work.side)));
      expect(sorted(diagram.order.covers)).toEqual(sorted(covers));
      expect(sorted(lookupsIn(work, diagramOf({ ...work, view: "principal" })))).toEqual(principals);
      diagram.nodes.forEach(({ marks }, node) => {
        const expected = {
          principal: principals.includes(String(lookups[node])),
          minimal: covers.some(([lower, upper]) => lower === 0 && upper === node),
          "join-irreducible": covers.filter(([, upper]) => upper === node).length === 1,
          "meet-irreducible": covers.filter(([lower]) => lower === node).length === 1,
          "two-sided":
            work.side !== "two-sided" &&
            String(slowClosure(semigroup, "two-sided", pairsOf(lookups[node]))) === String(lookups[node]),
        };
        expect(
          marks.filter((mark) => !["rees", "distinguished", "involution", "skew"].includes(mark)),
        ).toEqual(Object.keys(expected).filter((mark) => expected[mark]));
      });
    }),
    RUNS,
  );
});

test("the Cayley digraph has one arrow from each congruence to its join with each principal one", () => {
  fc.assert(
    fc.property(small, (work) => {
      const principals = diagramOf({ ...work, view: "cayley" }).arrows.generators;
      const diagram = diagramOf({
        ...work,
        view: "cayley",
        loops: true,
        arrows: principals.map(({ key }) => key),
      });
      const [lookups, generators] = [lookupsIn(work, diagram), lookupsIn(work, { nodes: principals })];
      expect(diagram.arrows.edges).toHaveLength(lookups.length * generators.length);
      for (const { from, to, colour } of diagram.arrows.edges) {
        expect(lookups[to]).toEqual(
          lookups.find(
            (upper) => slowContains(upper, lookups[from]) && slowContains(upper, generators[colour]),
          ),
        );
      }
    }),
    RUNS,
  );
});

test("a filtered list and a count in shares agree with the whole lattice", () => {
  fc.assert(
    fc.property(small, (work) => {
      const { nodes } = diagramOf(work);
      const { key } = inspected(work).selected.value;
      const centre = nodes.findIndex((node) => node.key === key);
      const { space } = settingOf(work);
      const lookups = lookupsIn(work, { nodes });
      const found = (filter) => space.find(filter, 1000).size;
      expect(found({ above: space.fromKey(key) })).toBe(
        lookups.filter((lookup) => slowContains(lookup, lookups[centre])).length,
      );
      expect(found({ below: space.fromKey(key) })).toBe(
        lookups.filter((lookup) => slowContains(lookups[centre], lookup)).length,
      );
      expect(sumOfTallies([0, 1, 2].map((index) => tallyPart(work, { index, of: 3 }, () => {})))).toEqual(
        census(work).tally,
      );
    }),
    RUNS,
  );
});

test("however nodes are dragged, every cover still rises, and none overlap even under larger labels", () => {
  const drags = fc.array(
    fc.tuple(fc.nat(999), fc.integer({ min: -900, max: 900 }), fc.integer({ min: -900, max: 900 })),
    { minLength: 1, maxLength: 6 },
  );
  fc.assert(
    fc.property(small, drags, (work, moves) => {
      const diagram = diagramOf(work);
      const arrangements = moves.reduce(
        (before, [node, x, y]) => withMoved(diagram, before, node % diagram.nodes.length, { x, y }),
        [],
      );
      const [number, wanted] = moves.at(-1);
      const placed = sceneOf(diagram, arrangements, { selected: [], lit: [] }).nodes;
      const moved = placed[number % placed.length];
      const isInTheWay = (node) =>
        node !== moved &&
        Math.abs(node.x - wanted) < (node.width + moved.width) / 2 + 2 &&
        Math.abs(node.y - moved.y) < (node.height + moved.height) / 2 + 2;
      expect(moved.x === wanted || placed.some(isInTheWay)).toBe(true);
      for (const shown of [diagram, diagramOf({ ...work, labels: "pairs", marks: ["principal"] })]) {
        const { nodes, edges } = sceneOf(shown, arrangements, { selected: [], lit: [] });
        for (const { from, to } of edges) expect(nodes[to].y).toBeLessThan(nodes[from].y);
        const overlap = (a, b) =>
          a !== b &&
          2 * Math.abs(a.x - b.x) < a.width + b.width &&
          2 * Math.abs(a.y - b.y) < a.height + b.height;
        expect(nodes.filter((a) => nodes.some((b) => overlap(a, b)))).toEqual([]);
      }
    }),
    RUNS,
  );
});

test("restrictions, posets and semilattices hold what they should", () => {
  const work = newWork({
    definition: family("LeftZeroSemigroup", 4),
    pairs: [
      ["a", "b"],
      ["b", "c"],
      ["a", "c"],
    ],
  });
  const collection = diagramOf({ ...work, restricted: true, view: "principal" }).nodes.map(({ key }) => key);
  const classCounts = (change) => diagramOf({ ...work, ...change }).nodes.map(({ classCount }) => classCount);
  expect(classCounts({ restricted: true })).toEqual([4, 3, 3, 3, 2]);
  expect(classCounts({ view: "poset", collection })).toEqual([3, 3, 3]);
  expect(classCounts({ view: "semilattice", collection })).toEqual([3, 3, 3, 2]);
});

test("congruences of low index are drawn, listed and walked", () => {
  const work = newWork({ definition: { kind: "presentation", text: "monoid <a, b | >" } });
  expect([1, 2, 3, 4].map((bound) => diagramOf({ ...work, bound }).nodes.length)).toEqual([1, 7, 27, 94]);
  expect(listRows({ ...work, query: { classCount: 2 }, filter: {}, start: 0, end: 50 }).rows).toHaveLength(6);
  const { nodes, order } = diagramOf({ ...work, side: "right" });
  for (const [centre, { key }] of [...nodes.entries()].slice(-8, -1)) {
    const count = (relation) =>
      listRows({ ...work, side: "right", filter: { relation, key }, start: 0, end: 0 }).size;
    expect([count("upper covers"), count("lower covers")]).toEqual(
      [0, 1].map((end) => order.covers.filter((cover) => cover[end] === centre).length),
    );
  }
});

test("a semigroup of 115,975 elements is browsed a page at a time", () => {
  const work = newWork({
    definition: family("PartitionMonoid", 5),
    classView: "classes",
    pairs: [["a", "b"]],
  });
  const list = inspected(work).classes.value;
  expect(list.classes.flatMap(({ members }) => members).length).toBeLessThan(300);
  expect(list.classes.reduce((total, { size }) => total + size, 0)).toBe(115_975);
});
