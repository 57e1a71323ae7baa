import fc from "fast-check";
import { expect, test } from "vitest";
import { algebraOf, argumentsAt, valueAt } from "./algebras/algebra.ts";
import { range } from "./arrays.ts";
import { brokenRelation, extendOnAlgebra, extendOnSemigroup, generatingSet } from "./homomorphisms.ts";
import { semigroupsUpTo } from "./oracle.test-support.ts";
import { presentationOf } from "./semigroups/presented.ts";
import { emptyWordOf } from "./semigroups/semigroup.ts";

const allMaps = (from, to) => range(to ** from).map((code) => argumentsAt(to, from, code));
const choices = fc.array(fc.nat(99), { minLength: 8, maxLength: 8 });

/** Each origin follows from earlier ones, and a clash gives its element another image. Otherwise the map is returned. */
function checked({ origins, clash }, size, inSource, inTarget) {
  for (const { value, image, operation, operands } of [...origins.values(), ...(clash ? [clash] : [])]) {
    if (!operands) continue;
    const images = operands.map((x) => origins.get(x).image);
    expect([inSource(operation, operands), inTarget(operation, images)]).toEqual([value, image]);
  }
  if (!clash) return [range(size).map((x) => origins.get(x).image)];
  expect(origins.get(clash.value).image).not.toBe(clash.image);
  return [];
}

test("images extend on a semigroup, and satisfy its relations, just when some homomorphism has them", () => {
  fc.assert(
    fc.property(semigroupsUpTo(5), semigroupsUpTo(4), choices, (S, T, chosen) => {
      const generators = [...S.generators, emptyWordOf(S)].filter((x) => x >= 0);
      const given = generators.map((value, k) => ({ value, image: chosen[k] % T.size }));
      const wanted = allMaps(S.size, T.size).filter(
        (f) =>
          given.every(({ value, image }) => f[value] === image) &&
          allMaps(2, S.size).every(([x, y]) => f[S.product(x, y)] === T.product(f[x], f[y])),
      );
      const target = { product: T.product, equal: Object.is };
      const [inS, inT] = [S, T].map(
        ({ product }) =>
          (_, [x, y]) =>
            product(x, y),
      );
      expect(checked(extendOnSemigroup(S, given, target), S.size, inS, inT)).toEqual(wanted);
      const images = given.map(({ image }) => image);
      const letters = {
        letters: images.slice(0, S.generators.length),
        identity: images[S.generators.length],
      };
      expect(brokenRelation(presentationOf(S), letters, target) === undefined).toBe(wanted.length > 0);
    }),
  );
});

const algebrasWith = (arities, most) =>
  fc.integer({ min: 1, max: most }).chain((size) =>
    fc
      .tuple(
        ...arities.map((arity) =>
          fc.array(fc.nat(size - 1), { minLength: size ** arity, maxLength: size ** arity }),
        ),
      )
      .map((tables) =>
        algebraOf({
          names: range(size).map(String),
          operations: tables.map((table, k) => ({
            name: `f${k}`,
            arity: arities[k],
            table: Int32Array.from(table),
          })),
        }),
      ),
  );

test("on an algebra's generating set, images extend just when some homomorphism has them", () => {
  const pairs = fc
    .array(fc.nat(3), { maxLength: 2 })
    .chain((arities) => fc.tuple(algebrasWith(arities, 4), algebrasWith(arities, 3)));
  fc.assert(
    fc.property(pairs, choices, ([A, B], chosen) => {
      const given = generatingSet(A).map((value, k) => ({ value, image: chosen[k] % B.size }));
      const [inA, inB] = [A, B].map(
        ({ size, operations }) =>
          (k, list) =>
            valueAt(size, operations[k], list),
      );
      const wanted = allMaps(A.size, B.size).filter(
        (f) =>
          given.every(({ value, image }) => f[value] === image) &&
          A.operations.every(({ arity }, k) =>
            allMaps(arity, A.size).every(
              (list) =>
                f[inA(k, list)] ===
                inB(
                  k,
                  list.map((x) => f[x]),
                ),
            ),
          ),
      );
      expect(checked(extendOnAlgebra(A, given, B), A.size, inA, inB)).toEqual(wanted);
    }),
    { numRuns: 300 },
  );
});
