import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readPresentation, writePresentation } from "../text/presentation.ts";
import { readTable } from "../text/table.ts";
import { readFile } from "./read-file.ts";
import { faultIn } from "./samples.test-support.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const tables = (reading) => reading.choices.map(({ definition }) => readTable(definition.text));

const ROWS = [
  [3, 1, 2, 0, 4],
  [4, 1, 2, 1, 4],
  [2, 2, 2, 2, 2],
  [0, 1, 2, 3, 4],
  [1, 1, 2, 4, 4],
];

test.each([
  ["letters.csv", "a b c d e", "CSV", []],
  ["spreadsheet.csv", "α β γ δ ε", "CSV with semicolons", ["The title on line 1 was skipped."]],
  ["unicode-text.txt", "a b c d e", "Text with tabs", ["The text was read in the encoding UTF-16LE."]],
  ["columns-reordered.csv", "a b c d e", "CSV", ["The columns were put in the order of the rows."]],
  ["numeric-labels.csv", "0 2 4 6 8", "CSV", []],
  ["from-zero.txt", "0 1 2 3 4", "Text with spaces", ["The elements were numbered from 0."]],
  ["from-one.txt", "1 2 3 4 5", "Text with spaces", ["The elements were numbered from 1."]],
  ["nested-list.json", "0 1 2 3 4", "Nested lists", ["The elements were numbered from 0."]],
  ["ruled.txt", "a b c d e", "Ruled text", []],
  ["notes.md", "a b c d e", "Markdown table", []],
  ["tabular.tex", "x₁ x₂ x₃ x₄ x₅", "LaTeX table", []],
  ["mace4.txt", "0 1 2 3 4", "Mace4 model", ["The elements were numbered from 0."]],
])("%s is read, however it is saved", (name, names, format, notes) => {
  const reading = readFile(fixture(name));
  const table = { names: names.split(" "), rows: ROWS };
  expect(reading).toMatchObject({ kind: "definitions", format, notes });
  expect(tables(reading)).toEqual([table]);
  const text = fixture(name)
    .toString(name.startsWith("unicode") ? "utf16le" : "utf8")
    .replace(/^\ufeff|\r/g, "");
  for (const resaved of [
    text.replaceAll("\n", "\r"),
    text.replaceAll("\n", " \r\n\r\n"),
    text.replaceAll(" ", "\u00a0"),
    `\ufeffMy semigroup (order 5)\n\n${text}\nHere S = <a, b, c>, and ab = b.\n`,
  ]) {
    expect(tables(readFile(resaved)), resaved).toEqual([table]);
  }
});

test.each([
  ["not-associative.csv", "not associative"],
  ["short-row.csv", "Row 3 (line 4): expected 5 entries in the row, found 4."],
  ["unknown-entry.csv", "Row 2, column 3 (line 3): expected one of the elements a, b, c, d, e, found o."],
])("%s is refused, whatever its title", (name, message) => {
  expect(faultIn(fixture(name))).toMatch(message);
  expect(faultIn(`S = <a, b>\n${fixture(name)}`)).toMatch(message.slice(0, 5));
});

test("a letter in the corner is said to be no element", () => {
  expect(readFile("e a\na a\n").notes).toEqual([
    "The e in the top left corner was taken as the name of the operation, and not as an element.",
  ]);
});

test("a table that may count from 0 or from 1 says so", () => {
  expect(readFile("1 1\n1 1").notes).toEqual([
    expect.stringMatching(/^The elements were numbered from 1.*also associative/),
  ]);
});

test.each([
  [fixture("table.g"), "script"],
  [fixture("pasted-gap.txt"), "script"],
  ["FullTransformationMonoid(3)", "script"],
  ["S := PartitionMonoid(2); #d=2", "script"],
  ["gens := [Transformation([1,1])];\nS := Semigroup(gens);", "script"],
  ['F := FreeSemigroup("a");\nS := F / [[F.1^2, F.1]];', "script"],
  ["T := [[1,1],[1,2]];", "definitions"],
  ['{ "version": 1, "format": "congruence-explorer" }', "saved"],
  ["https://example.org/explorer/#d=abc", "saved"],
  ['<svg><a href="index.html#gap=S%3A%3D"/></svg>', "saved"],
  ["% Reopen: #d=1abcdefghijklmnop\n\\begin{tikzpicture}", "saved"],
])("kind %# is told from the content", (input, kind) => expect(readFile(input).kind).toBe(kind));

test.each([
  [
    "[ Transformation( [ 2, 1 ] ),\n  IdentityTransformation ]",
    "transformation",
    "[2,1]\nIdentityTransformation",
  ],
  ["gens := [PartialPerm([1], [2])];", "partial permutation", "[2]"],
  ["My maps, week 2\n\nTransformation([1,1])\nTransformation([2,1])", "transformation", "[1,1]\n[2,1]"],
  ["Bipartition([[1], [-1]])", "bipartition", "[[1],[-1]]"],
  ["Matrix(GF(2), [[Z(2)^0]])", "field matrix", "[[1]]"],
])("%j opens as generators", (input, elements, text) => {
  expect(readFile(input).choices).toMatchObject([{ definition: { kind: "generators", elements, text } }]);
});

test.each([
  [fixture("presentation.txt"), "⟨a, b | a^2 = a, b^2 = b, aba = ab, bab = ba⟩", 0],
  ["Exercise 4\n\na^2 = a\nab = b\n\nFrom my notes", "⟨a, b | a^2 = a, ab = b⟩", 2],
  ["monoid\nab = ba", "monoid ⟨a, b | ab = ba⟩", 0],
  ["A free commutative monoid\n<a, b |\n ab = ba\n>", "monoid ⟨a, b | ab = ba⟩", 2],
])("presentation %# is read", (input, written, noteCount) => {
  const { choices, notes } = readFile(input);
  expect(writePresentation(readPresentation(choices[0].definition.text))).toBe(written);
  expect(notes).toHaveLength(noteCount);
});

test("a broken relation is an error, and not a note", () => {
  expect(faultIn("Exercise 4\na^2 = a\nbab")).toMatch("Line 3, position 1: expected a relation");
  expect(faultIn("<a | a^2 = a>\n<b | b^2 = b>")).toMatch("Line 2");
});

const operation = (name, arity, ...rows) =>
  `<op><opSymbol><opName>${name}</opName><arity>${arity}</arity></opSymbol>
  <opTable><intArray>${rows.map((row) => `<row>${row}</row>`).join("")}</intArray></opTable></op>`;
const algebra = (...operations) =>
  `\n<?xml version="1.0"?><algebra><basicAlgebra><desc>S := Semigroup(x); a = b</desc><cardinality>2</cardinality>
  <operations>${operations.join("")}</operations></basicAlgebra></algebra>`;

test("each binary operation of a UACalc algebra is a choice", () => {
  const { choices, notes } = readFile(
    algebra(operation("nor", 2, "1,0", "0,0"), operation("i", 1, "1,0"), operation("top", 2, "1,1", "1,1")),
  );
  expect(choices.map(({ name, error }) => [name, error])).toEqual([
    ["nor", expect.stringContaining("not associative")],
    ["top", undefined],
  ]);
  expect(readTable(choices[1].definition.text)).toEqual({
    names: ["0", "1"],
    rows: [
      [1, 1],
      [1, 1],
    ],
  });
  expect(notes).toEqual(["The unary operation i was ignored.", "The elements were numbered from 0."]);
});

test("each Mace4 model is a choice", () => {
  const model = (values) =>
    `interpretation( 2, [number = 1], [ function(c1, [0]), function('(_), [0,1]),
      function(*(_,_), [${values}]), relation(<=(_,_), [1,1,0,1]) ]).`;
  const reading = readFile(
    `(x * y) * z = x * (y * z).\n${model("0,0,1,1")}\n${model("0,1,0,1").toUpperCase()}`,
  );
  expect(reading.choices.map(({ name }) => name)).toEqual(["Model 1: *", "Model 2: *"]);
  expect(tables(reading).map(({ rows }) => rows.flat().join(""))).toEqual(["0011", "0101"]);
  expect(reading.notes).toContain("The constant c1 was ignored.");
});

test("several ruled or Markdown tables are choices, named by their captions", () => {
  const ruled = (name) => `${name} :\n  | 0 1\n--+----\n0 | 0 0\n1 | 0 1\n`;
  const markdown = (name) => `## ${name}\n|*|0|1|\n|-|-|-|\n|0|0|0|\n|1|0|1|\n\n`;
  for (const write of [ruled, markdown]) {
    expect(readFile(write("f") + write("g")).choices.map(({ name }) => name)).toEqual(["f", "g"]);
  }
});

test.each([
  [" \n", "empty"],
  [algebra(operation("i", 1, "1,0")), "no binary operation"],
  [algebra(operation("f", 2, "1,0")), "expected 2 rows for f, found 1"],
  [algebra("<op>"), "the XML is broken"],
  [algebra("<a>".repeat(100_000)), "nest too deeply"],
  ["interpretation(2, [], [function(*(_,_), [0,0,0])]).", "expected 4 values"],
])("faulty file %# is refused", (text, message) => expect(faultIn(text)).toMatch(message));
