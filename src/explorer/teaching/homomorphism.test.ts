import { expect, test } from "vitest";
import { plainText } from "../../diagram/sentence.ts";
import { readFragment, writeFragment } from "../../document/link.ts";
import { newWork } from "../../document/schema.ts";
import { residues } from "../lessons/built-in/steps.ts";
import { family, inspected } from "../works.test-support.ts";

const ring = (n) => ({ kind: "algebra family", name: "IntegersModulo", parameters: [String(n)] });
const chains = (text) => ({ kind: "lattice", text });
const presented = (text) => ({ kind: "presentation", text });
const SIGNS = { kind: "table", text: "* | p n\np | p n\nn | n p" };
const PENTAGON = chains("0 < a < c < 1\n0 < b < 1");

const workOf = (definition, target, images, generators = "") =>
  newWork({
    definition,
    tool: "quotient",
    bound: 6,
    homomorphism: { target, generators, images: Object.entries(images) },
  });
const reportOf = (...map) => inspected(workOf(...map)).report;

test.each([
  [residues(6), residues(6), { 2: "2", 3: "0", 5: "2" }, "2 3 5", ["1", "4"], "4 2 0"],
  [ring(12), ring(4), { 1: "1" }, "", ["0", "4"], "0 1 2 3"],
  [PENTAGON, chains("x < y"), { a: "y", b: "x", c: "y" }, "", ["a", "1"], "x y"],
  [presented("<a, b | ab = ba>"), SIGNS, { a: "n", b: "n" }, "", undefined, "n p"],
  [presented("<b, c | bc = 1>"), SIGNS, { b: "n", c: "n" }, "", undefined, "p n"],
])(
  "the kernel can be selected, and its quotient matches the image (%#)",
  (source, target, images, generators, pair, image) => {
    const work = workOf(source, target, images, generators);
    const { kernel, tables, fault } = inspected(work).report;
    expect(fault).toBeUndefined();
    const selected = inspected({ ...work, selection: [kernel.key] }).selected.value;
    expect([selected.isFromPairs, selected.classCount]).toEqual([false, image.split(" ").length]);
    if (pair) expect(inspected({ ...work, pairs: [pair] }).selected.value.key).toBe(kernel.key);
    const [quotient, shown] = tables.map(({ table }) => table.headers);
    expect(shown.map(({ text }) => text).sort()).toEqual(image.split(" ").sort());
    expect(quotient.map(({ colour }) => colour)).toEqual(shown.map(({ colour }) => colour));
    expect(new Set(shown.map(({ colour }) => colour)).size).toBe(shown.length);
    expect(readFragment(writeFragment(work))).toEqual(work);
  },
);

test.each([
  [
    presented("a^4 = a"),
    SIGNS,
    { a: "n" },
    "In S we have a · a · a · a = a. But in the target φ(a) · φ(a) · φ(a) · φ(a) = n · n · n · n = p, whereas φ(a) = n.",
  ],
  [
    presented("<b, c | bc = 1>"),
    SIGNS,
    { b: "n", c: "p" },
    "b · c = ε. But in the target φ(b) · φ(c) = n · p = n, whereas φ(ε) = p.",
  ],
  [
    ring(4),
    ring(4),
    { 1: "2" },
    "In A we have 1 · 1 = 1. But in the target φ(1) · φ(1) = 2 · 2 = 0, whereas φ(1) = 2.",
  ],
])("a map that is no homomorphism is shown two equal products (%#)", (source, target, images, reason) => {
  const { kernel, sentences } = reportOf(source, target, images);
  expect([kernel, plainText(sentences[0])]).toEqual([undefined, expect.stringContaining(reason)]);
});

test.each([
  [residues(6), SIGNS, { 5: "n" }, "5", "do not generate 0"],
  [residues(6), SIGNS, { 5: "q" }, "5", "The image of 5: "],
  [residues(6), SIGNS, {}, "7", "Generators: "],
  [residues(6), ring(2), {}, "", "must be a semigroup"],
  [residues(6), presented("<a, b | ab = ba>"), {}, "", "must be finite"],
  [residues(6), family("FullTransformationMonoid", -1), {}, "", "The target: "],
  [
    PENTAGON,
    SIGNS,
    {},
    "",
    "The target: expected operations with the arities of those of A (2, 2), found 2.",
  ],
])("a fault names its place (%#)", (source, target, images, generators, fault) =>
  expect(reportOf(source, target, images, generators).fault).toContain(fault),
);

test("nothing is said until every generator has an image", () => {
  const { generators, sentences, fault, hint } = reportOf(PENTAGON, chains("x < y"), { a: "y" });
  expect([generators.map(({ text }) => text).sort(), sentences, fault]).toEqual([
    ["a", "b", "c"],
    [],
    undefined,
  ]);
  expect(hint).toBe("The target's elements are x, y.");
});

test("an algebra's quotient has a table for each operation", () => {
  const { phrase, tables } = inspected(
    newWork({ definition: ring(12), tool: "quotient", pairs: [["0", "2"]] }),
  ).quotient;
  expect(plainText(phrase)).toBe("a ring of 2 elements");
  expect(tables.map(({ rows }) => rows.flat().join(""))).toEqual(["0110", "0001"]);
});
