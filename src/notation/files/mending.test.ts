import { expect, test } from "vitest";
import { build } from "../../engine/semigroups/build.ts";
import { recipeOf } from "../recipes.ts";
import { readFile } from "./read-file.ts";
import { faultIn } from "./samples.test-support.ts";

const sizeOf = (definition) => build(recipeOf(definition)).size;

test.each([
  ["table", "*,a,b\na,a,a\nb,a,Q", "Row 2, column 2", "b", 2],
  ["table", "*,a,b\na,a,a\nQ,a,b", "found Q", "b", 2],
  ["table", "<table><tr><th>*<th>a<th>b<tr><th>a<td>a<td>a<tr><th>Q<td>a<td>b</table>", "found Q", "b", 2],
  ["table", "m <- matrix(c(1, 1, 1, Q), 2)", "found Q", "2", 2],
  ["presentation", "A monoid\n<a | aa = Q>", "Q is not a generator", "a", 2],
  ["generators", "Transformation([2,1]), Transformation([1,Q])", "found Q", "1", 4],
  ["generators", "a = [2,1,Q]", "position 10: expected a point from 1 to 3, found Q", "3", 2],
  ["generators", "Generators of a monoid\na = [1,1,3]\nb = [1,Q,3]", "Line 3", "1", 2],
  ["presentation", "Exercise 2\n<a, b | aa = a, bb = Q, ab = ba>", "Q is not a generator", "b", 3],
  ["automaton", "start 1\naccept 1\n1 a 2\n2 QQ 1", "Line 4", "a", 2],
  ["automaton", "(aa)*\nalphabet QQ", "Line 2", "a", 2],
])("a %s with a typo can be mended: %j", (kind, text, cause, right, size) => {
  const [{ definition, error }, second] = readFile(text).choices;
  expect([definition.kind, error, second]).toEqual([kind, expect.stringContaining(cause), undefined]);
  expect(sizeOf({ ...definition, text: definition.text.replace(/Q+/, right) })).toBe(size);
});

test("a slip in a table of numbers is blamed on its own cell, wherever it is", () => {
  for (const rows of [
    [
      [0, 0, 0],
      [0, 1, 1],
      [0, 1, 2],
    ],
    [
      [0, 1, 2],
      [1, 2, 0],
      [2, 0, 1],
    ],
    [
      [1, 1, 2],
      [1, 2, 3],
      [2, 3, 3],
    ],
    [
      [0, 0, 1],
      [0, 0, 1],
      [1, 1, 2],
    ],
  ]) {
    for (let place = 0; place < 9; place++) {
      const [x, y] = [Math.floor(place / 3), place % 3];
      const slipped = rows.map((row, k) => row.map((entry, l) => (k === x && l === y ? "null" : entry)));
      for (const text of [`[${slipped.map((row) => `[${row}]`).join(",\n")}]`, slipped.join("\n")]) {
        expect(faultIn(text), text).toMatch(`Row ${x + 1}, column ${y + 1}`);
      }
    }
  }
});

test.each([
  ["[[1,2,3,3],[2,1,1,3]]", ["[1,2,3,3]\n[2,1,1,3]", "[2,3,4,4]\n[3,2,2,4]"]],
  ["f = [1,1,2]", ["[1,1,2]", "[2,2,3]"]],
  ["f = [1,1,3]", ["[1,1,3]"]],
])("the maps %j are offered as counted from 1 and from 0, where both fit", (text, readings) => {
  const { choices, others } = readFile(text);
  expect([...choices, ...others].map(({ definition }) => definition.text)).toEqual(readings);
});

test.each([
  ["(a|b)*abb", "automaton", 7],
  ["Exercise 3\n(0+1)*1", "automaton", 3],
  ["(01)*", "automaton", 6],
  ["(1,2)*(2,3)", "generators", 3],
  ["start A\naccept B\nδ(A, x) = B\nδ(B, x) = A", "automaton", 2],
  ["00\n01", "table", 2],
  ["(1) aa -> a\n(2) bb -> b\n(3) ba -> ab", "presentation", 3],
  ["S = <a, b>\naa = a\nbb = b\nab = ba", "presentation", 3],
  ["<a, b | aaa, bb, aba'b>", "presentation", 6],
  [
    "\\langle \\begin{pmatrix}0&1\\\\0&0\\end{pmatrix}, \\begin{pmatrix}0&0\\\\0&0\\end{pmatrix} \\rangle",
    "generators",
    2,
  ],
])("%j is recognised by its layout", (text, kind, size) => {
  const { choices, question } = readFile(text);
  expect([choices[0].definition.kind, question]).toEqual([kind, undefined]);
  expect(sizeOf(choices[0].definition)).toBe(size);
});

test("a slip in the corner of a table of numbers is not taken for the sign of its operation", () => {
  expect(faultIn("[[1e999,1,2],[1,2,0],[2,0,1]]")).toMatch("Row 1, column 1");
  expect(faultIn("x*y 1 2\n1 1 1\n2 1 7")).toMatch("found 7");
});

test.each(["a = [2,1,3", "a = [2;1;3]", "a = [2,,3]"])(
  "%j is blamed as a list, and not as a relation",
  (text) => {
    expect(readFile(text).choices).toMatchObject([
      { definition: { kind: "generators" }, error: expect.any(String) },
    ]);
  },
);

test("relations below the generators are not taken without asking if one of them is broken", () => {
  expect(readFile("S = <a, b>\naa = a\nbab").question).toBeDefined();
});

test("R fills a matrix column by column", () => {
  const textOf = (options) => readFile(`m <- matrix(c(1, 1, 2, 2), ${options})`).choices[0].definition.text;
  expect(textOf("nrow = 2")).toBe(readFile("1 2\n1 2").choices[0].definition.text);
  expect(textOf("nrow = 2, byrow = TRUE")).toBe(readFile("1 1\n2 2").choices[0].definition.text);
});
