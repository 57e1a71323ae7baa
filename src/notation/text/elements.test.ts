import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LimitError } from "../../engine/errors.ts";
import { readElement, readElements, writeElement, writeElements } from "./elements.ts";

const short = (kind, text, prime = 3) => readElements(kind, text, prime).map(writeElement).join(" ");

describe.each([
  [
    "transformation",
    "[2,3,1]",
    [
      "2 3 1",
      "2,3,1",
      "231",
      "[2 3 1]",
      "(1,2,3)",
      "(123)",
      "f := Transformation( [ 2, 3, 1 ] );;",
      "Transformation([3,1,2],[1,2,3])",
      String.raw`$\begin{pmatrix} 1 & 2 & 3 \\ 2 & 3 & 1 \end{pmatrix}$`,
      "[2,\u00a03,\n1]",
    ],
  ],
  [
    "transformation",
    "[2,1,3] [1,1,3]",
    [
      "213\n113",
      "213, 113",
      "213 113",
      "2 1 3, 1 1 3",
      "2 1 3; 1 1 3",
      "2,1,3\r\n1,1,3\r\n",
      "[2,1,3] [1,1,3]",
      "[2,1,3],\n[1,1,3],",
      "[[2,1,3],\n [1,1,3]]",
      "a = [2,1,3], b = [1,1,3]",
      "⟨[2,1,3], [1,1,3]⟩",
      "gap> S := Semigroup([Transformation([2,1,3]), # a swap\n> Transformation([1,1,\n> 3])]);",
    ],
  ],
  [
    "transformation",
    "IdentityTransformation [1,1]",
    ["[ IdentityTransformation, Transformation( [ 1, 1 ] ) ]"],
  ],
  ["transformation", "[10,10,10,10,10,10,10,10,10,10]", ["10 ".repeat(10)]],
  [
    "permutation",
    "(1,2)(3,4)",
    ["(1 2)(3 4)", "(12)(34)", "(1,2) (3,4)", "( 1, 2)*( 3, 4)", "[2,1,4,3]", "2143"],
  ],
  ["permutation", "(1,3,2)", ["(1,2)(2,3)"]],
  ["permutation", "() (1,2)", ["(), (1,2)", "Group([ (), (1,2) ])", "e\n(1 2)"]],
  [
    "partial permutation",
    "[2,0,1]",
    ["2 - 1", "2-1", "201", "[2,–,1]", "PartialPerm([2,0,1])", "PartialPerm([1,3],[2,1])", "[2,0,1],"],
  ],
  ["partial permutation", "[2,0,4,3]", ["[1,2](3,4)"]],
  [
    "partial permutation",
    "[0,2,3]",
    ["<identity partial perm on [ 2, 3 ]>", "PartialPerm([2 .. 3], [2 .. 3])"],
  ],
  ["partial permutation", "[12]", ["[12]"]],
  [
    "bipartition",
    "[[1,-1],[2],[-2]]",
    [
      "{1,1'},{2},{2'}",
      "1 1' | 2 | 2′",
      "[1 -1 | 2 | -2]",
      "{{-2},{2},{−1,1}}",
      "Bipartition([[1,-1],[2],[-2]])",
      "<bipartition: [ 1, -1 ], [ 2 ], [ -2 ]>",
      String.raw`\{1,\overline{1}\},\{2\},\{2^\prime\}`,
    ],
  ],
  [
    "bipartition",
    "[[1,-1]] [[1],[-1]]",
    [
      "1 1'\n1 | 1'",
      "{1,1'}\n{1},{1'}",
      "[[[1,-1]], [[1],[-1]]]",
      "[Bipartition([[1,-1]]), Bipartition([[1],[-1]])]",
    ],
  ],
  [
    "boolean matrix",
    "[[1,0],[1,1]]",
    [
      "1 0; 1 1",
      "[1 0; 1 1]",
      "1 0\n1 1",
      "10;11",
      "10\n11",
      "[1 0\n1 1]",
      "[1,0],[1,1]",
      "BooleanMat([[true,false],[true,true]])",
      "Matrix(IsBooleanMat, [[1, 0], [1, 1]])",
      String.raw`\begin{bmatrix}1&0\\1&1\end{bmatrix}`,
    ],
  ],
  [
    "boolean matrix",
    "[[1,0],[1,1]] [[0,1],[1,0]]",
    ["1 0\n1 1\n\n0 1\n1 0", "1 0; 1 1, 0 1; 1 0", "[[[1,0],[1,1]],[[0,1],[1,0]]]"],
  ],
  ["field matrix", "[[2,0],[1,1]]", ["-1 0; 4 1", "Matrix(GF(3), [[Z(3), 0*Z(3)], [Z(3)^0, Z(3)^2]])"]],
])("the %s %s", (kind, written, texts) => {
  test.each(texts)("is read from %j", (text) => expect(short(kind, text)).toBe(written));
});

test("Z(7) is 3, the least primitive root", () => {
  expect(short("field matrix", "[[Z(7)]]", 7)).toBe("[[3]]");
});

test.each([
  ["transformation", "1234\n127 4", "Line 2, position 1: expected a point from 1 to 2, found 127."],
  ["transformation", "1234\n1274", "Line 2, position 3: expected a point from 1 to 4, found 7."],
  ["transformation", "[0,1]", "position 2: expected a point from 1 to 2, found 0."],
  ["transformation", "[1,,2]", "position 4: expected an entry"],
  ["transformation", "[1,2", 'position 1: "[" is not closed'],
  ["transformation", "[1][1]", "position 4: expected a comma"],
  ["transformation", "[ ]", "found none"],
  ["transformation", "PartialPerm([1])", "found PartialPerm"],
  ["permutation", "[1,1]", "two points go to 1"],
  ["permutation", "(1,2,1)", "position 6: 1 appears twice"],
  ["partial permutation", "[2,2]", "position 4: two points go to 2"],
  ["partial permutation", "PartialPerm([1,2],[1])", "as many images as points"],
  ["bipartition", "[[1,-1],[2]]", "the point -2 lies in no block"],
  ["bipartition", "1 1' | 1", "1 appears twice"],
  ["boolean matrix", "1 2; 0 1", "position 3: expected 0 or 1, found 2."],
  ["boolean matrix", "[[1,0],[1]]", "it has 2 rows and row 2 has 1 entry"],
  ["field matrix", "Matrix(GF(5), [[1]])", "expected the field of order 3, found 5"],
])("the %s %j is refused", (kind, text, message) => {
  expect(() => readElements(kind, text, 3)).toThrow(message);
});

test("one element is not two, and a field has prime order", () => {
  expect(() => readElement("transformation", "[1]\n[1]", 2)).toThrow("Line 2, position 1: expected one");
  expect(() => readElement("field matrix", "[[1]]", 4)).toThrow("prime");
});

test.each([
  ["transformation", "1 ".repeat(1001)],
  ["transformation", "[".repeat(200_000)],
  ["bipartition", "[1..1000],".repeat(2001)],
  ["boolean matrix", "0;".repeat(33)],
])("limits hold for a %s", (kind, text) => {
  expect(() => readElements(kind, text, 2)).toThrow(LimitError);
});

const permutation = (n) => fc.shuffledSubarray([...Array(n).keys()], { minLength: n });
const list = (item, n) => fc.array(item, { minLength: n, maxLength: n });
const square = (max, n) => list(list(fc.nat(max), n + 1), n + 1);
const renumbered = (blocks) => blocks.map((block) => [...new Set(blocks)].indexOf(block));

test.each(
  Object.entries({
    transformation: (n) => fc.record({ images: list(fc.nat(Math.max(0, n - 1)), n) }),
    permutation: (n) => fc.record({ images: permutation(n) }),
    "partial permutation": (n) =>
      permutation(2 * n).map((images) => ({ images: images.slice(n).map((x) => (x % 3 ? x : -1)) })),
    bipartition: (n) => fc.record({ blocks: list(fc.nat(n), 2 * n).map(renumbered) }),
    "boolean matrix": (n) => fc.record({ rows: square(1, n) }),
    "field matrix": (n) => fc.record({ prime: fc.constant(13), rows: square(12, n) }),
  }),
)("each written %s reads back", (kind, ofDegree) => {
  const element = fc
    .nat(13)
    .chain(ofDegree)
    .map((fields) => ({ kind, ...fields }));
  fc.assert(
    fc.property(fc.array(element, { minLength: 1, maxLength: 3 }), (elements) => {
      expect(readElements(kind, writeElements(elements), 13)).toEqual(elements);
      expect(readElement(kind, writeElement(elements[0]), 13)).toEqual(elements[0]);
    }),
  );
});
