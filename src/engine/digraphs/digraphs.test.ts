import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import { bitPositions } from "../lattices/bits.ts";
import { permutationImages, semigroupsUpTo } from "../oracle.test-support.ts";
import { build } from "../semigroups/build.ts";
import { dual } from "../semigroups/constructions.ts";
import { areIsomorphic } from "./isomorphism.ts";
import { distancesFrom, isJoinSemilattice, reachable, transitiveReduction } from "./reachability.ts";
import { areIsomorphicSemigroups } from "./semigroup-isomorphism.ts";

const digraphsOn = (n, degree) =>
  fc.noBias(fc.array(fc.array(fc.nat(n - 1), { maxLength: degree }), { minLength: n, maxLength: n }));
const acyclic = digraphsOn(6, 5).map((graph) => graph.map((targets, x) => targets.filter((y) => y > x)));

const orderings = (points) =>
  points.length === 0
    ? [[]]
    : points.flatMap((point, k) => orderings(points.toSpliced(k, 1)).map((rest) => [point, ...rest]));
const renamed = (graph, names) =>
  graph.map((_, vertex) => graph[names.indexOf(vertex)].map((target) => names[target]).sort());
const paths = (graph) => reachable(graph).map(bitPositions);

test("digraphs are isomorphic just when a renaming makes them equal", () => {
  fc.assert(
    fc.property(digraphsOn(4, 1), digraphsOn(4, 1), (first, second) => {
      const isRenaming = (names) => JSON.stringify(renamed(first, names)) === JSON.stringify(second);
      expect(areIsomorphic(first, second)).toBe(orderings(range(4)).some(isRenaming));
    }),
    { numRuns: 500 },
  );
  fc.assert(
    fc.property(digraphsOn(8, 3), permutationImages(8), (graph, names) =>
      areIsomorphic(graph, renamed(graph, names)),
    ),
  );
  expect(areIsomorphic([[1], [2], [3], [0]], [[1], [0], [3], [2]])).toBe(false);
});

test("a vertex reaches what a search from its neighbours finds", () => {
  const withLoops = acyclic.map((graph) => graph.map((targets, x) => (x % 2 ? [x, ...targets] : targets)));
  fc.assert(
    fc.property(fc.oneof(digraphsOn(6, 2), withLoops), (graph) => {
      expect(paths(graph)).toEqual(
        graph.map((targets) => [...distancesFrom([...graph, targets], 6).keys()].slice(1).sort()),
      );
    }),
  );
});

test("the transitive reduction has the same paths, and needs each of its edges", () => {
  fc.assert(
    fc.property(acyclic, (graph) => {
      const reduction = transitiveReduction(graph);
      expect(paths(reduction)).toEqual(
        graph.map((_, x) => [...distancesFrom(graph, x).keys()].slice(1).sort()),
      );
      for (const [x, targets] of reduction.entries())
        for (const k of targets.keys())
          expect(paths(reduction.with(x, targets.toSpliced(k, 1)))).not.toEqual(paths(graph));
    }),
  );
});

test("an order is a join semilattice just when any two vertices have a least upper bound", () => {
  fc.assert(
    fc.property(acyclic, (graph) => {
      const order = paths(graph).map((above, x) => [...new Set([x, ...above, 5])]);
      const hasLeast = (bounds) => bounds.some((z) => bounds.every((other) => order[z].includes(other)));
      const hasJoins = order.every((first) =>
        order.every((second) => hasLeast(first.filter((z) => second.includes(z)))),
      );
      expect(isJoinSemilattice(order)).toBe(hasJoins);
    }),
    { numRuns: 500 },
  );
});

test("semigroups are isomorphic just when some bijection keeps products", () => {
  fc.assert(
    fc.property(semigroupsUpTo(6), semigroupsUpTo(6), (first, other) => {
      const points = range(first.size);
      for (const second of [other, dual(first)]) {
        const keepsProducts = (f) =>
          points.every((x) => points.every((y) => f[first.product(x, y)] === second.product(f[x], f[y])));
        expect(areIsomorphicSemigroups(first, second)).toBe(
          first.size === second.size && orderings(points).some(keepsProducts),
        );
      }
    }),
  );
});

test("a semigroup is isomorphic to its table written backwards", () => {
  fc.assert(
    fc.property(semigroupsUpTo(40), (semigroup) => {
      const backwards = range(semigroup.size).reverse();
      const rows = backwards.map((x) => backwards.map((y) => backwards[semigroup.product(x, y)]));
      return areIsomorphicSemigroups(semigroup, build({ kind: "table", names: backwards.map(String), rows }));
    }),
  );
});
