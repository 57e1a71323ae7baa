import fc from "fast-check";
import { expect, test } from "vitest";
import { newWork } from "../../document/schema.ts";
import { diagramOf } from "../diagram/diagram.ts";
import {
  definitions,
  family,
  graphs,
  inspected,
  inverseSemigroups,
  reesMatrices,
  worksOn,
} from "../works.test-support.ts";
import { chooseDescribed } from "./descriptions.ts";

test.each([
  ["Rees ideal", worksOn(definitions)],
  ["kernel and trace", worksOn(fc.oneof(inverseSemigroups, graphs), ["two-sided"])],
  ["trace and inverse kernel", worksOn(inverseSemigroups, ["left", "right"])],
  [
    "linked triple",
    worksOn(fc.oneof(reesMatrices, fc.constant(family("RectangularBand", 2, 3))), ["two-sided"]),
  ],
  ["normal subgroup", worksOn(fc.constant(family("SymmetricGroup", 4)), ["two-sided"])],
  ["subgroup", worksOn(fc.constant(family("SymmetricGroup", 4)), ["left", "right"])],
  ["Wang pair", worksOn(graphs, ["two-sided"])],
])("the text of a %s selects the congruence that it describes", (name, works) => {
  let described = 0;
  fc.assert(
    fc.property(works, (work) => {
      const { descriptions, selected } = inspected(work);
      if (!name.endsWith("subgroup") && descriptions[0].name.endsWith("subgroup")) return;
      const { fields, absence } = descriptions.find((description) => description.name === name);
      if (absence) return;
      expect(
        chooseDescribed(
          work,
          name,
          fields.map(({ text }) => text),
        ),
      ).toBe(selected.value.key);
      const printed = fields.map(({ label }) => label.text);
      if (!name.includes("kernel") && !printed.join().includes("…"))
        expect(chooseDescribed(work, name, printed), printed.join("; ")).toBe(selected.value.key);
      described++;
    }),
  );
  expect(described).toBeGreaterThan(20);
});

test("a congruence on a group is described only by its normal subgroup", () => {
  const work = newWork({ definition: family("SymmetricGroup", 3), pairs: [["(1,2,3)", "()"]] });
  expect(inspected(work).descriptions).toMatchObject([
    { name: "normal subgroup", fields: [{ symbol: "N" }], remark: expect.stringContaining("cosets") },
  ]);
});

test("the one-sided congruences of a small group are named by their subgroups", () => {
  const { nodes, notes } = diagramOf(newWork({ definition: family("SymmetricGroup", 3), side: "right" }));
  expect(nodes.map(({ label }) => label.text)).toEqual([
    "Δ",
    "⟨(1,2)⟩",
    "⟨(2,3)⟩",
    "⟨(1,3)⟩",
    "⟨(1,3,2)⟩",
    "∇",
  ]);
  expect(notes).toEqual([[expect.stringContaining("cosets")]]);
});

const rees = { kind: "rees", zero: true, group: "S3", matrix: "() () 0\n() (1,2,3) ()" };

test.each([
  ["A₃", "(1,2,3)"],
  ["a3", "(1,2,3)"],
  ["S_3", "(1,2), (1,2,3)"],
  ["1", ""],
])("the subgroup of a linked triple can be typed by its name %s", (name, generators) => {
  const chosen = (text) => chooseDescribed(newWork({ definition: rees }), "linked triple", [text, "", ""]);
  expect(chosen(name)).toBe(chosen(generators));
});

test.each([
  [rees, "linked triple", ["S2", "", ""], /No normal subgroup is called S2.*1, A₃, S₃/],
  [rees, "linked triple", ["(1,2)", "", ""], /not normal/],
  [rees, "linked triple", ["", "1 2", ""], /Columns 1, 2 and rows 1, 2 have the cross-ratio/],
  [rees, "linked triple", ["", "1 7", ""], /column from 1 to 3, found 7/],
  [family("SymmetricInverseMonoid", 2), "kernel and trace", ["", "[1,-] [-,-]"], /trace/],
  [{ kind: "graph", text: "1 -> 2" }, "Wang pair", ["1", ""], /1.*2/],
  [family("PartitionMonoid", 2), "Rees ideal", [""], /at least one element/],
])("an invalid description names its fault (%#)", (definition, name, texts, message) => {
  expect(() => chooseDescribed(newWork({ definition }), name, texts)).toThrow(message);
});

test.each([
  [["", "[1,2] [1,-]"], /not a congruence on the idempotents/],
  [["[2,1]", "[1,-] [-,-]"], /must also relate their conjugates by \[2,-\], which are \[-,2\] and \[-,-\]/],
  [["", "[1,-] [-,2] [-,-]"], /inverse kernel must also contain/],
  [["", "[2,1] [1,2]"], /\[2,1\] is not an idempotent/],
])("a trace and an inverse kernel that describe nothing name the condition (%#)", (texts, message) => {
  const work = newWork({ definition: family("SymmetricInverseMonoid", 2), side: "left" });
  expect(() => chooseDescribed(work, "trace and inverse kernel", texts)).toThrow(message);
});

test("a graph inverse semigroup that is too large to list still has its lattice and its pairs", () => {
  const text = Array.from({ length: 20 }, (_, k) => `${k + 1} -> ${k + 2}, ${k + 1} -> ${k + 2}`).join("\n");
  const work = newWork({ definition: { kind: "graph", text }, pairs: [["v20", "0"]] });
  expect(diagramOf(work).nodes).toHaveLength(22);
  expect(inspected(work).descriptions[0].fields.map((field) => field.text)).toEqual(["20, 21", ""]);
});
