import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import { permutationImages } from "../oracle.test-support.ts";
import { nonAssociativeTriple } from "../semigroups/table.ts";
import { identify, PART_LENGTH, partsOf, smallCount, smallTable, tablesOf } from "./catalogue.ts";
import { leastKey, rowsOf, tableKey, tabulated, transposed } from "./keys.ts";
import { searchRepresentatives } from "./orderly-search.ts";

const COUNTS = [1, 4, 18, 126, 1160, 15_973, 836_021];

function sourceOf(firstKeys) {
  const lines = firstKeys.flatMap((keys) =>
    keys.length === 1 ? [`  ["${keys[0]}"],`] : ["  [", ...keys.map((key) => `    "${key}",`), "  ],"],
  );
  return `// Written by our own search: npx vitest run engine/catalogue/catalogue -u

/** For each order from 1, the key with which each part of the catalogue begins. */
export const FIRST_KEYS: readonly (readonly string[])[] = [
${lines.join("\n")}
];
`;
}

test("a search from nothing finds the published counts, and the first key of each part", async () => {
  const firstKeys = COUNTS.map((published, k) => {
    const keys = [];
    let count = 0;
    searchRepresentatives(k + 1, (table) => {
      if (count++ % PART_LENGTH === 0) keys.push(tableKey(table));
      return true;
    });
    expect(count).toBe(published);
    return keys;
  });
  await expect(sourceOf(firstKeys)).toMatchFileSnapshot("first-keys.ts");
  expect(range(7).map((k) => smallCount(k + 1))).toEqual(COUNTS);
}, 180_000);

test("order 3 is what trying all 19,683 tables gives", () => {
  const tables = range(3 ** 9).map((code) => tabulated(3, (x, y) => Math.floor(code / 3 ** (3 * x + y)) % 3));
  const keys = tables
    .filter((table) => !nonAssociativeTriple(rowsOf(table)))
    .map((table) => [leastKey(table), leastKey(transposed(table))].sort()[0]);
  expect(partsOf(3).flatMap(tablesOf).map(tableKey)).toEqual([...new Set(keys)].sort());
});

test("the parts of order 6 join up, with increasing keys", () => {
  const keys = partsOf(6).flatMap(tablesOf).map(tableKey);
  expect(keys).toHaveLength(15_973);
  expect(keys.every((key, k) => k === 0 || keys[k - 1] < key)).toBe(true);
});

test("a table is associative, and keeps its number when it is relabelled or transposed", () => {
  const cases = fc
    .constantFrom(7, 6, 5, 4, 2, 1)
    .chain((order) =>
      fc.tuple(fc.constant(order), fc.integer({ min: 1, max: COUNTS[order - 1] }), permutationImages(order)),
    );
  fc.assert(
    fc.property(cases, ([order, number, image]) => {
      const rows = rowsOf(smallTable(order, number));
      expect(nonAssociativeTriple(rows)).toBeUndefined();
      const table = tabulated(order, (x, y) => image[rows[image.indexOf(x)][image.indexOf(y)]]);
      const isDual = leastKey(table) !== leastKey(transposed(table));
      expect(identify(table)).toEqual({ order, number, isDual: false });
      expect(identify(transposed(table))).toEqual({ order, number, isDual });
    }),
    { numRuns: 30 },
  );
});

test.each([
  [8, 1, "The catalogue ends at order 7, so it has none of order 8."],
  [0, 1, "Expected an order from 1 to 7, found 0."],
  [4, 127, "Expected a number from 1 to 126 for order 4, found 127."],
  [4, 0, "Expected a number from 1 to 126 for order 4, found 0."],
  [6, 16_001, "Expected a number from 1 to 15,973 for order 6, found 16001."],
])("there is no semigroup %i, %i", (order, number, message) => {
  expect(() => smallTable(order, number)).toThrow(message);
});
