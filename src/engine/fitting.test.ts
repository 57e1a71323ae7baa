import fc from "fast-check";
import { expect, test } from "vitest";
import { formulaOf, patternOf } from "./fitting.ts";

const said = (from, values) => {
  const pattern = patternOf(
    from,
    values.map((value) => (value === null ? undefined : BigInt(value))),
  );
  return pattern && Object.values(pattern).map((fit) => `${formulaOf(fit)} for ${fit.from} to ${fit.to}`);
};

test.each([
  [2, [4, 7, 11, 14, 17], ["3n - 1 for 4 to 6"]],
  [2, [4, 7, 11, 14, 17, null], ["3n - 1 for 4 to 6"]],
  [2, [9, 10, 11, 12, 13], ["n + 7 for 2 to 6"]],
  [4, [9, 6, 10, 7, 11, 8], ["n/2 + 7 for 4 to 8", "(n + 7)/2 for 5 to 9"]],
  [1, [1, 3, 6, 10], ["(n^2 + n)/2 for 1 to 4"]],
  [1, [5, 0, 0, 0], ["0 for 2 to 4"]],
  [2, [2, 2, 3, 2, 4, 2, 4], undefined],
  [2, [2, 5, 15, 52, 203], undefined],
  [2, [4, 7, 11, 14], undefined],
  [1, [1, 2, null, 4, 5], undefined],
  [1, [7, 7], undefined],
])("from n = %i, the values %j fit %j", (from, values, fits) => expect(said(from, values)).toEqual(fits));

test("a polynomial of degree at most 3 is found from its values, and its formula gives them back", () => {
  const binomials = (n) => [1, n, (n * (n - 1)) / 2, (n * (n - 1) * (n - 2)) / 6];
  const law = fc.property(
    fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 4 }),
    fc.nat(9),
    (weights, from) => {
      const at = (n) => weights.reduce((sum, weight, k) => sum + weight * binomials(n)[k], 0);
      const { all } = patternOf(
        from,
        [0, 1, 2, 3, 4].map((k) => BigInt(at(from + k))),
      );
      const formula = formulaOf(all)
        .replace(/(\d)n/g, "$1*n")
        .replace(/n\^(\d)/g, "(n**$1)");
      expect(all.from).toBe(from);
      for (const n of [from, 20]) expect(new Function("n", `return ${formula}`)(n)).toBeCloseTo(at(n));
    },
  );
  fc.assert(law);
});
