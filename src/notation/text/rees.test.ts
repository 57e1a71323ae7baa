import { expect, test } from "vitest";
import { readReesMatrix, writeSandwichMatrix } from "./rees.ts";

/** The number of elements of the group, and of those that square to 1. */
function census(group) {
  const generators = readReesMatrix({ zero: false, group, matrix: "1" }).group.map(({ images }) => images);
  const found = new Map(generators.map((images) => [images.join(), images]));
  for (const x of found.values()) {
    for (const product of generators.map((y) => x.map((point) => y[point])))
      found.set(product.join(), product);
  }
  return [
    found.size,
    [...found.values()].filter((x) => x.every((image, point) => x[image] === point)).length,
  ];
}

test.each([
  ["1", 1, 1],
  ["()", 1, 1],
  ["S3", 6, 4],
  ["S₄", 24, 10],
  ["SymmetricGroup(2)", 2, 2],
  ["A3", 3, 1],
  ["A4", 12, 4],
  ["$A_{5}$", 60, 16],
  ["A6", 360, 46],
  ["c4", 4, 2],
  ["D4", 4, 4],
  ["D8", 8, 6],
  ["V4", 4, 4],
  ["Q8", 8, 2],
  ["(1,2), (1,2,3)", 6, 4],
  ["Group((1,2),(3,4))", 4, 4],
])("the group %s has order %i", (group, order, involutions) => {
  expect(census(group)).toEqual([order, involutions]);
});

test.each([
  "() (1,2)(3,4)\n0 (1,2)",
  "e, (1 2)(3 4)\n0, (1 2)",
  "1 (12)(34); 0 (12)",
  "[ [ (), (1,2)(3,4) ],\n  [ 0,\n (1,2) ] ];",
])("the sandwich matrix %j is read and written", (matrix) => {
  const rees = readReesMatrix({ zero: true, group: "S4", matrix });
  const written = writeSandwichMatrix(rees.matrix);
  expect(written).toBe("() (1,2)(3,4)\n0  (1,2)");
  expect(readReesMatrix({ zero: true, group: "S4", matrix: written })).toEqual(rees);
});

test("a nested list may have one row or one column", () => {
  const read = (matrix) => writeSandwichMatrix(readReesMatrix({ zero: true, group: "1", matrix }).matrix);
  expect([read("[[(),\n0]]"), read("[[()],[0]]")]).toEqual(["() 0", "()\n0"]);
});

test.each([
  ["S3", "1 0", "The sandwich matrix. Line 1, position 3: 0 can be an entry only"],
  ["S3", "1 1\n1", "Line 2, position 1: expected 2 entries as in row 1, found 1."],
  ["S3", "", "Expected rows"],
  ["M11", "1", "The group. Expected permutations or a name"],
  ["D5", "1", "write D10"],
])("%s with %j is refused", (group, matrix, message) => {
  expect(() => readReesMatrix({ zero: false, group, matrix })).toThrow(message);
});
