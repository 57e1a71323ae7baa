import { isAlgebra } from "../algebras/algebra.ts";
import { range, totalOf } from "../arrays.ts";
import { canonicalPartition, comparePartitions } from "../congruences/partition.ts";
import { UnionFind } from "../congruences/union-find.ts";
import { unless } from "../errors.ts";
import {
  cachedBySide,
  type Irreducibles,
  irreduciblesAmong,
  joinIrreducibles,
} from "../lattices/irreducibles.ts";
import type { Principal } from "../lattices/pair-congruences.ts";
import { searchCongruences } from "../lattices/search.ts";
import { irreducibleWangPairs } from "../lattices/wang-lattice.ts";
import type { LowIndexQuery } from "../presentations/low-index.ts";
import { report } from "../progress.ts";
import { acyclicOrder } from "../semigroups/graph-inverse.ts";
import { jClasses, lClasses, rClasses } from "../semigroups/green.ts";
import type { Digraph } from "../semigroups/recipe.ts";
import type { Carrier, Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { arranged, type PointRanking } from "./arrange.ts";
import { rootOf } from "./residual.ts";
import { StructureCounter } from "./structure.ts";
import { type Symmetries, symmetriesOf } from "./symmetry.ts";

/** Congruences that are only to be counted. Plain data, so that it can go to other threads. */
export type Count =
  | { readonly kind: "found"; readonly total: bigint }
  | { readonly kind: "structure"; readonly irreducibles: Irreducibles; readonly symmetries: Symmetries }
  /** With `irreducibles`, every congruence is met, and those past the query's bound are left out. */
  | { readonly kind: "bounded"; readonly query: LowIndexQuery; readonly irreducibles?: Irreducibles };

export type Counter = (count: Count) => bigint;

/** Meeting a congruence takes about a step for each irreducible. A few milliseconds of that come before any set-up. */
const MAX_SHORT_SEARCH_STEPS = 2 ** 19;

function shortCount(irreducibles: Irreducibles): Count | undefined {
  const limit = Math.ceil(MAX_SHORT_SEARCH_STEPS / (1 + irreducibles.count));
  const total = totalOf(searchCongruences(irreducibles, { limit }));
  return total < limit ? { kind: "found", total: BigInt(total) } : undefined;
}

/** On the right the orbits are the R-classes, and the L-classes are copies of one another. */
function greenRanking(semigroup: Semigroup, side: Side): PointRanking {
  const { lookup } = jClasses(semigroup);
  const [orbits, copies] = (side === "left" ? [lClasses, rClasses] : [rClasses, lClasses]).map(
    (classes) => classes(semigroup).lookup,
  );
  return {
    orbit: (x) => lookup[x] * semigroup.size + orbits[x],
    copy: (x) => lookup[x] * semigroup.size + copies[x],
  };
}

const BY_NUMBER: PointRanking = { orbit: (point) => point, copy: (point) => point };

const arrangedOf = cachedBySide((semigroup: Carrier, side) =>
  arranged(
    joinIrreducibles(semigroup, side),
    isAlgebra(semigroup) ? BY_NUMBER : greenRanking(semigroup, side),
  ),
);

/** A count by structure that ends within this is not cut into cases, which would take longer. */
const MAX_SHORT_DECISIONS = 2 ** 11;
const MAX_SHORT_WORK = 2 ** 25;
const MAX_SHORT_BYTES = 2 ** 26;

class TooLong extends Error {}

function shortCountByStructure(irreducibles: Irreducibles): Count | undefined {
  const root = rootOf(irreducibles);
  const counter = new StructureCounter(root, Math.min(MAX_SHORT_BYTES, 2 ** 18 + 1024 * root.length));
  const { reducer } = counter;
  counter.workBetweenPauses = 2 ** 14;
  const total = unless(TooLong, () =>
    counter.count(counter.factorsOf(root), () => {
      report("Deciding the join-irreducibles", reducer.decisionCount);
      if (reducer.decisionCount > MAX_SHORT_DECISIONS || reducer.work > MAX_SHORT_WORK) throw new TooLong();
    }),
  );
  return total === undefined ? undefined : { kind: "found", total };
}

export function structureOfSemigroup(semigroup: Carrier, side: Side): Count {
  const irreducibles = arrangedOf(semigroup, side);
  return {
    kind: "structure",
    irreducibles,
    symmetries: isAlgebra(semigroup) ? [] : symmetriesOf(semigroup, irreducibles),
  };
}

export function countOfSemigroup(semigroup: Carrier, side: Side): Count {
  return (
    shortCount(joinIrreducibles(semigroup, side)) ??
    shortCountByStructure(arrangedOf(semigroup, side)) ??
    structureOfSemigroup(semigroup, side)
  );
}

/**
 * The two-sided congruences of a graph inverse semigroup, with no list of its elements. A Wang pair becomes a
 * partition of the vertices and one more point, 0: the vertices of H go with 0, and each of W with the end of its
 * one edge that leaves H. This is one to one and keeps joins.
 */
export function countOfGraph(graph: Digraph): Count {
  const points = new Int32Array(graph.length);
  for (const [position, vertex] of acyclicOrder(graph).entries()) points[vertex] = position + 1;
  const principals = irreducibleWangPairs(graph).map(({ h, w }): Principal => {
    const inH = new Set(h);
    const pairs = [
      ...h.map((vertex) => [0, points[vertex]] as const),
      ...w.map(
        (vertex) => [points[graph[vertex].filter((end) => !inH.has(end))[0]], points[vertex]] as const,
      ),
    ];
    const classes = new UnionFind(graph.length + 1);
    for (const [x, y] of pairs) classes.union(x, y);
    const pair = pairs.reduce((last, other) => (other[1] > last[1] ? other : last));
    return { ...canonicalPartition(range(graph.length + 1).map((point) => classes.find(point))), pair };
  });
  const irreducibles = irreduciblesAmong(graph.length + 1, principals.sort(comparePartitions));
  return { kind: "structure", irreducibles: arranged(irreducibles, BY_NUMBER), symmetries: [] };
}
