import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import { generatedCongruence } from "../congruences/congruence.ts";
import { isConcrete, multiplyElements } from "../elements/concrete.ts";
import { FAMILIES, familySize } from "../families/families.ts";
import { canonical, family, semigroupsUpTo, somePairs, within } from "../oracle.test-support.ts";
import { decideCongruence } from "../presentations/decide.ts";
import { adjoined, directProduct, dual, quotient, subsemigroup } from "./constructions.ts";
import { generatedSemigroup } from "./generated.ts";
import { graphInverseSemigroup, graphPresentation } from "./graph-inverse.ts";
import { hClasses, jClasses, lClasses, rClasses } from "./green.ts";
import { generatedIdeal, idealGenerators } from "./ideals.ts";
import { presentationOf, presentedSemigroup } from "./presented.ts";
import { evaluate, wordOf } from "./semigroup.ts";
import { nonAssociativeTriple, tableSemigroup } from "./table.ts";

const tableOf = ({ size, product }) => range(size).map((x) => range(size).map((y) => product(x, y)));

function expectConsistent(semigroup) {
  const { size, generators, product } = semigroup;
  const all = range(size);
  expect([...semigroup.right]).toEqual(all.flatMap((x) => generators.map((g) => product(x, g))));
  expect([...semigroup.left]).toEqual(all.flatMap((x) => generators.map((g) => product(g, x))));
  expect(all.map((x) => evaluate(semigroup, wordOf(semigroup, x)))).toEqual(all);
  expect(all.map((x) => semigroup.indexOf(semigroup.element(x)))).toEqual(all);
  expect(nonAssociativeTriple(tableOf(semigroup))).toBeUndefined();
}

test("every family has the size that it announces", () => {
  for (const { name, parameters } of FAMILIES) {
    for (const extra of range(5)) {
      const step = { DihedralGroup: 2, QuaternionGroup: 4 }[name] ?? 1;
      const values = parameters.map((p) =>
        p.name === "prime" ? [5, 3, 2, 2, 2][extra] : Math.min(p.greatest, p.least + extra * step),
      );
      const size = familySize(name, values);
      if (size === undefined || size > 70_000) continue;
      expect([name, values, family(name, ...values).size]).toEqual([name, values, Number(size)]);
      if (size < 100) expectConsistent(family(name, ...values));
    }
  }
});

test("a family past the limits is refused before any work", () => {
  expect(() => family("FullTransformationMonoid", 40)).toThrow(/more than 5,000,000 elements/);
  expect(() => family("PartitionMonoid", 0)).toThrow(/degree: expected a whole number from 1/);
  expect(() => family("FullMatrixMonoid", 2, 4)).toThrow(/expected a prime/);
});

test("deduced products are true, and keep the breadth-first order, with repeated generators and a listed identity", () => {
  fc.assert(
    fc.property(
      semigroupsUpTo(300),
      fc.array(fc.noBias(fc.nat()), { maxLength: 5, minLength: 1 }),
      fc.constantFrom("semigroup", "monoid"),
      (whole, choices, closure) => {
        const given = [...choices, 0, choices[0]].map((choice) => whole.element(choice % whole.size));
        const { size, generators, right, left, product, prefix } = generatedSemigroup(given, closure);
        const all = range(size);
        const products = all.flatMap((x) => generators.map((g) => product(x, g)));
        expect([...right]).toEqual(products);
        expect([...left]).toEqual(all.flatMap((x) => generators.map((g) => product(g, x))));
        expect([...new Set([...all.filter((x) => prefix[x] < 0), ...products])]).toEqual(all);
      },
    ),
  );
});

test("enumeration agrees with multiplying elements, and constructions are semigroups", () => {
  fc.assert(
    fc.property(semigroupsUpTo(25), somePairs, (semigroup, raw) => {
      const pairs = within(semigroup, raw);
      for (const [x, y] of pairs) {
        const factors = [semigroup.element(x), semigroup.element(y)].filter(isConcrete);
        expect(semigroup.indexOf(multiplyElements(...factors))).toBe(semigroup.product(x, y));
      }
      for (const made of [
        semigroup,
        dual(semigroup),
        adjoined(adjoined(semigroup, "zero"), "zero"),
        adjoined(adjoined(semigroup, "identity"), "identity"),
        directProduct([semigroup, family("LeftZeroSemigroup", 2)]),
        quotient(semigroup, generatedCongruence(semigroup, "two-sided", pairs)),
        subsemigroup(semigroup, [0, ...pairs.flat()]),
        tableSemigroup({ names: range(semigroup.size).map(String), rows: tableOf(semigroup) }),
      ]) {
        expectConsistent(made);
      }
    }),
    { numRuns: 50 },
  );
});

test("Green's relations are equality of principal ideals", () => {
  fc.assert(
    fc.property(semigroupsUpTo(60), (semigroup) => {
      const ideals = (side) => range(semigroup.size).map((x) => generatedIdeal(semigroup, side, [x]));
      const [right, left, both] = ["right", "left", "two-sided"].map((side) => ideals(side).map(String));
      expect([...rClasses(semigroup).lookup]).toEqual(canonical(right));
      expect([...lClasses(semigroup).lookup]).toEqual(canonical(left));
      expect([...hClasses(semigroup).lookup]).toEqual(
        canonical(right.map((ideal, x) => `${ideal};${left[x]}`)),
      );
      expect(canonical([...jClasses(semigroup).lookup])).toEqual(canonical(both));
      for (const ideal of ideals("left")) {
        const [generator, ...others] = idealGenerators(semigroup, "left", ideal);
        expect([left[generator], others]).toEqual([String(ideal), []]);
      }
    }),
  );
});

test("Light's test finds a triple whenever there is one", () => {
  const rows = fc.array(fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(rows, (table) => {
      const fails = (x, y, z) => table[table[x][y]][z] !== table[x][table[y][z]];
      const triple = nonAssociativeTriple(table);
      expect(triple ? fails(...triple) : false).toBe(
        range(27).some((k) => fails(k % 3, Math.floor(k / 3) % 3, Math.floor(k / 9))),
      );
    }),
    { numRuns: 2000 },
  );
});

test("Light's test finds one wrong entry, also among equal rows and columns", () => {
  fc.assert(
    fc.property(
      semigroupsUpTo(12),
      fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())),
      (semigroup, change) => {
        const table = tableOf(semigroup);
        const all = range(table.length);
        const [row, column, entry] = change.map((x) => x % table.length);
        table[row][column] = entry;
        const fails = (x, y, z) => table[table[x][y]][z] !== table[x][table[y][z]];
        const triple = nonAssociativeTriple(table);
        expect(triple ? fails(...triple) : false).toBe(
          all.some((x) => all.some((y) => all.some((z) => fails(x, y, z)))),
        );
      },
    ),
  );
});

test("a semigroup's own rules present it", () => {
  fc.assert(
    fc.property(semigroupsUpTo(60), (semigroup) => {
      const presented = presentedSemigroup(presentationOf(semigroup));
      expect(presented.size).toBe(semigroup.size);
      expectConsistent(presented);
    }),
    { numRuns: 50 },
  );
});

test("a graph's relations present its inverse semigroup", () => {
  for (const graph of [[[]], [[1, 1], []], [[1, 2], [2], []]]) {
    expect(presentedSemigroup(graphPresentation(graph)).size).toBe(graphInverseSemigroup(graph).size);
  }
  expect(decideCongruence(graphPresentation([[0]]), "two-sided", []).kind).toBe("infinite");
});
