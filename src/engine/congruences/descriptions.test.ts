import fc from "fast-check";
import { expect, test } from "vitest";
import { range, totalOf } from "../arrays.ts";
import { permutation } from "../elements/transformation.ts";
import { joinIrreducibles } from "../lattices/irreducibles.ts";
import { congruenceLattice } from "../lattices/lattice.ts";
import { searchCongruences } from "../lattices/search.ts";
import { irreducibleWangPairs, wangCovers, wangPairs } from "../lattices/wang-lattice.ts";
import { coversOf } from "../model/listing.ts";
import {
  inFixedOrder,
  lookupsOf,
  partialPermutationsOf,
  semigroupsUpTo,
  sides,
} from "../oracle.test-support.ts";
import { dual, quotient } from "../semigroups/constructions.ts";
import { generatedSemigroup } from "../semigroups/generated.ts";
import { graphInverseSemigroup, graphSemigroupSize } from "../semigroups/graph-inverse.ts";
import { idempotents, isGroup } from "../semigroups/properties.ts";
import { reesCoordinates, reesMatrixSemigroup } from "../semigroups/rees-matrix.ts";
import { generatedCongruence } from "./congruence.ts";
import {
  congruenceOfPair,
  congruencePairFault,
  congruencePairOf,
  minimumGroupCongruence,
} from "./kernel-trace.ts";
import { congruenceOfLinkedTriple, linkedTripleFault, linkedTripleOf } from "./linked-triple.ts";
import { classesOf } from "./partition.ts";
import { reesCongruence, reesIdeal } from "./rees.ts";
import {
  joinWangPairs,
  meetWangPairs,
  wangClassCount,
  wangGeneratingPairs,
  wangPairFault,
  wangPairOf,
} from "./wang-pair.ts";

function congruencesOf(semigroup, side = "two-sided") {
  const lattice = congruenceLattice(semigroup, side);
  return range(lattice.size).map((position) => lattice.congruence(position));
}

const subsetsOf = (items) => range(2 ** items.length).map((mask) => items.filter((_, k) => mask & (1 << k)));

function partitionsOf([first, ...rest]) {
  if (first === undefined) return [[]];
  return partitionsOf(rest).flatMap((blocks) => [
    [[first], ...blocks],
    ...blocks.map((block, k) => blocks.with(k, [first, ...block])),
  ]);
}

const GROUPS = [
  [[1, 0]],
  [[1, 2, 3, 0]],
  [
    [1, 2, 0],
    [1, 0],
  ],
].map((group) => group.map(permutation));

const reesSemigroups = fc
  .tuple(
    fc.constantFrom(...GROUPS),
    fc.boolean(),
    fc.nat(2),
    fc.nat(2),
    fc.array(fc.nat(8), { minLength: 9 }),
    fc.boolean(),
  )
  .map(([group, zero, rows, columns, entries, isDual]) => {
    const { size, element } = generatedSemigroup(group, "monoid");
    const entry = (choice) => (zero && choice > 6 ? null : element(choice % size));
    const matrix = range(rows + 1).map((row) =>
      range(columns + 1).map((column) => entry(entries[3 * row + column])),
    );
    const semigroup = reesMatrixSemigroup({ zero, group, matrix });
    // A dual does not know its coordinates, so they have to be computed.
    return isDual ? dual(semigroup) : semigroup;
  })
  .filter((semigroup) => reesCoordinates(semigroup) !== undefined);

test("linked triples are exactly the congruences that leave the zero alone", () => {
  fc.assert(
    fc.property(reesSemigroups, (semigroup) => {
      const { group, matrix, zero } = reesCoordinates(semigroup);
      const linked = subsetsOf(range(group.size))
        .flatMap((normalSubgroup) =>
          partitionsOf(range(matrix[0].length)).flatMap((columnBlocks) =>
            partitionsOf(range(matrix.length)).map((rowBlocks) => ({
              normalSubgroup,
              columnBlocks,
              rowBlocks,
            })),
          ),
        )
        .filter((triple) => !linkedTripleFault(semigroup, triple, String));
      const expected = congruencesOf(semigroup).filter(({ classCount }) => zero < 0 || classCount > 1);
      const toCongruence = (triple) => congruenceOfLinkedTriple(semigroup, triple);
      expect(linked).toHaveLength(expected.length);
      expect(inFixedOrder(lookupsOf(linked.map(toCongruence)))).toEqual(lookupsOf(expected));
      expect(lookupsOf(expected.map(linkedTripleOf).map(toCongruence))).toEqual(lookupsOf(expected));
    }),
  );
});

const inverseSemigroups = fc
  .integer({ min: 2, max: 4 })
  .chain((n) => fc.array(fc.noBias(partialPermutationsOf(n)), { minLength: 1, maxLength: 3 }))
  .map((generators) => generatedSemigroup(generators, "inverse semigroup"));

test("congruence pairs are exactly the congruences of an inverse semigroup", () => {
  const isSmall = (semigroup) => idempotents(semigroup).length <= 5 && semigroup.size <= 12;
  fc.assert(
    fc.property(inverseSemigroups.filter(isSmall), (semigroup) => {
      const others = range(semigroup.size).filter((x) => !idempotents(semigroup).includes(x));
      const valid = subsetsOf(others)
        .flatMap((extra) =>
          partitionsOf(idempotents(semigroup)).map((trace) => ({
            kernel: [...idempotents(semigroup), ...extra],
            trace,
          })),
        )
        .filter((pair) => !congruencePairFault(semigroup, pair, String));
      const expected = lookupsOf(congruencesOf(semigroup));
      expect(valid).toHaveLength(expected.length);
      expect(inFixedOrder(lookupsOf(valid.map((pair) => congruenceOfPair(semigroup, pair))))).toEqual(
        expected,
      );
    }),
  );
});

test("kernel and trace go there and back, and the minimum group congruence is least", () => {
  fc.assert(
    fc.property(inverseSemigroups, (semigroup) => {
      const all = congruencesOf(semigroup);
      const pairs = all.map(congruencePairOf);
      expect(pairs.filter((pair) => congruencePairFault(semigroup, pair, String))).toEqual([]);
      expect(lookupsOf(pairs.map((pair) => congruenceOfPair(semigroup, pair)))).toEqual(lookupsOf(all));
      expect(minimumGroupCongruence(semigroup).lookup).toEqual(
        all.find((rho) => isGroup(quotient(semigroup, rho))).lookup,
      );
    }),
    { numRuns: 50 },
  );
});

const graphs = fc
  .array(fc.array(fc.nat(3), { maxLength: 3 }), { minLength: 1, maxLength: 5 })
  .map((rows) =>
    rows.map((steps, source) => steps.map((step) => source - step - 1).filter((target) => target >= 0)),
  )
  .filter((graph) => graphSemigroupSize(graph) < 200);

test("Wang pairs give the lattice of a graph inverse semigroup", () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const semigroup = graphInverseSemigroup(graph);
      const lattice = congruenceLattice(semigroup, "two-sided");
      const pairs = congruencesOf(semigroup).map((congruence) => wangPairOf(graph, congruence));
      const indicesOf = (pair) =>
        wangGeneratingPairs(graph, pair).map((elements) => elements.map(semigroup.indexOf));
      const positionOf = (pair) =>
        lattice.indexOf(generatedCongruence(semigroup, "two-sided", indicesOf(pair)));
      const positions = (list) => [...list].map(positionOf).sort((x, y) => x - y);
      const subsets = subsetsOf(range(graph.length));
      const valid = subsets
        .flatMap((h) => subsets.map((w) => ({ h, w })))
        .filter((pair) => !wangPairFault(graph, pair));
      expect(pairs.map(positionOf)).toEqual(range(lattice.size));
      expect(positions(valid)).toEqual(range(lattice.size));
      expect(positions(wangPairs(graph))).toEqual(range(lattice.size));
      expect(pairs.map((pair) => Number(wangClassCount(graph, pair)))).toEqual([...lattice.classCounts]);
      const lower = (y) => coversOf(lattice).flatMap((cover) => (cover[1] === y ? [cover[0]] : []));
      expect(positions(irreducibleWangPairs(graph))).toEqual(
        range(lattice.size).filter((y) => lower(y).length === 1),
      );
      for (const [x, pair] of pairs.entries()) {
        const y = (7 * x + 3) % pairs.length;
        expect(Object.values(wangCovers(graph, pair)).map(positions)).toEqual([
          lattice.upperCovers(x),
          lower(x),
        ]);
        expect(joinWangPairs(graph, pair, pairs[y])).toEqual(pairs[lattice.join(x, y)]);
        expect(meetWangPairs(graph, pair, pairs[y])).toEqual(pairs[lattice.meet(x, y)]);
      }
    }),
    { numRuns: 60 },
  );
});

test("the Rees congruences on each side are those of the ideals", () => {
  fc.assert(
    fc.property(semigroupsUpTo(10), sides, (semigroup, side) => {
      fc.pre(totalOf(searchCongruences(joinIrreducibles(semigroup, side))) < 2000);
      const { size, product } = semigroup;
      const multiples = (x) =>
        range(size).flatMap(
          (s) => ({ left: [product(s, x)], right: [product(x, s)] })[side] ?? [product(s, x), product(x, s)],
        );
      const ideals = subsetsOf(range(size)).filter(
        (set) => set.length > 0 && set.flatMap(multiples).every((y) => set.includes(y)),
      );
      const rees = congruencesOf(semigroup, side).filter(reesIdeal);
      expect(lookupsOf(rees)).toEqual(
        inFixedOrder(lookupsOf(ideals.map((ideal) => reesCongruence(semigroup, side, ideal)))),
      );
      for (const congruence of rees) {
        expect(ideals).toContainEqual(reesIdeal(congruence));
        expect(classesOf(congruence)).toContainEqual(reesIdeal(congruence));
      }
    }),
  );
});
