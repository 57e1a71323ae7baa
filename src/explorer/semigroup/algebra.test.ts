import { expect, test } from "vitest";
import { MARKS } from "../../diagram/scene.ts";
import { readFragment, writeFragment } from "../../document/link.ts";
import { LABELS, newWork, TOOLS, VIEW_NAMES, type Work } from "../../document/schema.ts";
import { readAlgebra } from "../../index.ts";
import type { Definition } from "../../notation/definition.ts";
import { census } from "../congruences/census.ts";
import { listRows } from "../congruences/list.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { family, inspected } from "../works.test-support.ts";
import { summarise } from "./summary.ts";
import { uacalcFileOf } from "./uacalc-file.ts";

const named = (name: string, ...values: number[]): Definition => ({
  kind: "algebra family",
  name,
  parameters: values.map(String),
});
const pentagon: Definition = { kind: "lattice", text: "0 < a < c < 1\n0 < b < 1" };
const asTables = (text: string): Definition => ({ kind: "algebra", text, off: [] });
const labelsOf = (definition: Definition) =>
  diagramOf(newWork({ definition })).nodes.map(({ label }) => label?.text);

test.each<[string, Definition, Work["pairs"][number], number]>([
  ["a lattice", pentagon, ["a", "c"], 5],
  ["a ring", named("MatrixRing", 2), ["[0 0; 0 0]", "#2"], 2],
  ["maps", { kind: "unary", text: "f = [2, 3, 4, 1]" }, ["1", "3"], 3],
  ["a set", asTables("elements a b c"), ["a", "b"], 5],
  ["one element", named("Chain", 1), ["0", "0"], 1],
  ["a product", { kind: "product", factors: [pentagon, named("Chain", 2)] }, ["(a, 0)", "(a, 1)"], 10],
  ["a quotient", { kind: "quotient", base: named("IntegersModulo", 12), text: "0 = 4" }, ["[0]", "6"], 3],
])("every view, label and tool answers for %s", (_, definition, pair, count) => {
  // A side that is left over from a semigroup has no effect.
  const work = newWork({ definition, pairs: [pair], question: pair, marks: MARKS, side: "left" });
  expect(readFragment(writeFragment(work))).toEqual(work);
  expect(summarise(definition).can).toMatchObject({ listElements: true, chooseSide: false, useGap: false });
  expect(census(work).tally?.reduce((sum, [, some]) => sum + some, 0)).toBe(count);
  const keys = listRows({ ...work, filter: {}, start: 0, end: 99 }).rows.map(({ key }) => key);
  expect(keys).toHaveLength(count);
  for (const labels of LABELS) expect(diagramOf({ ...work, labels }).nodes).toHaveLength(count);
  for (const view of VIEW_NAMES)
    expect(diagramOf({ ...work, view, collection: keys }).nodes.length).toBeLessThanOrEqual(count);
  for (const tool of TOOLS) {
    const { pairs, classes } = inspected({ ...work, tool, selection: keys.slice(0, 2) });
    expect([pairs[0].fault, classes.value?.kind]).toEqual([
      undefined,
      expect.stringMatching(/^(picture|operations)$/),
    ]);
  }
  expect(readAlgebra(uacalcFileOf(definition)).countCongruences()).toBe(count);
});

test("switching an operation off makes the lattice grow", () => {
  const text = "∧ | 0 1 2\n0 | 0 0 0\n1 | 0 1 1\n2 | 0 1 2\n\nf | 0 1 2\n | 2 1 0";
  const counts = [[], ["f"], ["f", "∧"]].map((off) => labelsOf({ kind: "algebra", text, off }).length);
  expect(counts).toEqual([2, 4, 5]);
});

test("congruences are named by ideals, normal subgroups, partitions or pairs", () => {
  expect(labelsOf(named("IntegersModulo", 12))).toEqual(["Δ", "(6)", "(4)", "(3)", "(2)", "∇"]);
  expect(labelsOf(pentagon)).toEqual(["Δ", "0 | a,c | 1 | b", "0,a,c | 1,b", "0,b | a,c,1", "∇"]);
  expect(labelsOf(named("BooleanLattice", 4))).toContain("θ(∅, a)");
  const lattice = readAlgebra(uacalcFileOf(family("SymmetricGroup", 4))).lattice();
  expect([1, 2].map((position) => lattice.at(position).structure())).toEqual(["K₄", "A₄"]);
});

test("the API applies an algebra's operations, and checks their arguments", () => {
  const { element, operations, congruence } = readAlgebra(pentagon.text);
  const [a, b, c] = ["a", "b", "c"].map(element);
  expect(operations.map(({ apply }) => apply(a, b))).toEqual(["0", "1"].map(element));
  expect(congruence([[a, c]]).classCount).toBe(4);
  expect(() => operations[0].apply(a)).toThrow("Expected 2 arguments, found 1.");
});
