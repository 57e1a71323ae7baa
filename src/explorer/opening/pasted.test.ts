import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { figureOf, namedElements } from "../../diagram/export/figures.test-support.ts";
import { writeFigure } from "../../diagram/export/writers.ts";
import { build } from "../../engine/semigroups/build.ts";
import { faultIn } from "../../notation/files/samples.test-support.ts";
import { recipeOf } from "../../notation/recipes.ts";
import { readTable } from "../../notation/text/table.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { sceneOf } from "../diagram/scene.ts";
import { open } from "./open.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

const EXPECTED = Object.entries(JSON.parse(fixture("expected.json")));

test.each(EXPECTED.filter(([, { error }]) => error))(
  "%s is refused for its real cause",
  async (name, { error }) => {
    expect(faultIn(fixture(name))).toContain(error);
  },
);

test.each(EXPECTED.filter(([, { error }]) => !error))("%s is read", async (name, expected) => {
  const { choices, question } = await open(fixture(name));
  const { work } = [choices[0], ...choices[0].others][(expected.reading ?? 1) - 1];
  expect([build(recipeOf(work.definition)).size, question]).toEqual([expected.size, undefined]);
  for (const side of ["two-sided", "right"].filter((side) => side in expected)) {
    const scene = sceneOf(diagramOf({ ...work, side }), [], { selected: [], lit: [] });
    expect(scene.nodes, side).toHaveLength(expected[side]);
  }
});

test.each([
  "1 1\n2 2",
  "S := SemigroupByMultiplicationTable([[1, 1], [2, 2]]);",
  "interpretation(2, [], [function(*(_,_), [0,0,1,1]), function(+(_,_), [0,0,1,1])]).",
])("the transpose is offered after %j", async (text) => {
  for (const { others } of (await open(text)).choices) {
    expect(others[0].name).toBe("Transpose");
    expect(readTable(others[0].work.definition.text).rows.flat()).toEqual([0, 1, 0, 1]);
  }
});

test("a table's CSV is marked as UTF-8, and reopens with the same names", async () => {
  const name = fc.oneof(
    fc.constantFrom(
      "Δ",
      "ρ",
      "-1",
      "'-1",
      "=c%",
      "1.0",
      "01",
      "0",
      "$x$",
      "\\alpha",
      "--",
      "a;b",
      " a",
      "A",
      "a",
      "−1",
    ),
    fc.string({ minLength: 1, maxLength: 4 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(name, { minLength: 1, maxLength: 4 }), async (names) => {
      const rows = names.map((_, x) => names.map(() => x));
      const headers = namedElements(names).map((element) => ({ element }));
      const csv = await writeFigure("csv", figureOf({ kind: "table", title: "", headers, rows }), {});
      expect(csv[0]).toBe("\ufeff");
      const [{ work }] = (await open(new TextEncoder().encode(csv))).choices;
      expect(readTable(work.definition.text)).toEqual({ names, rows });
    }),
  );
});
