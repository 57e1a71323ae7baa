import fc from "fast-check";
import { expect, test } from "vitest";
import { writeFigure } from "../../diagram/export/writers.ts";
import { writeWorkFile } from "../../document/codec.ts";
import { writeFragment } from "../../document/link.ts";
import { newWork } from "../../document/schema.ts";
import { writeScript } from "../../gap/write-script.ts";
import { selectedIn, settingOf } from "../congruences/setting.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { congruenceData, figureOf } from "../diagram/figure.ts";
import { sceneOf } from "../diagram/scene.ts";
import { summarise } from "../semigroup/summary.ts";
import { anyWorks, definitions, inspected, worksOn } from "../works.test-support.ts";
import { open } from "./open.ts";

const reopened = async (text) => (await open(new TextEncoder().encode(text))).choices[0].work;

test("a document comes back whole from its link, its file, and each figure", async () => {
  await fc.assert(
    fc.asyncProperty(anyWorks, async (work) => {
      expect(await reopened(`https://example.org/app/${writeFragment(work)}`)).toEqual(work);
      expect(await reopened(writeWorkFile(work))).toEqual(work);
      const drawn = { ...work, side: "two-sided" };
      const scene = sceneOf(diagramOf(drawn), [], { selected: [], lit: [] });
      const figure = figureOf(work, scene, "https://example.org/a&b/", congruenceData(drawn, scene));
      for (const format of ["svg", "tikz", "dot", "json"]) {
        expect(
          await reopened(await writeFigure(format, figure, { monochrome: false, standalone: true })),
        ).toEqual(work);
      }
    }),
    { numRuns: 40 },
  );
});

test("a link that is cut into comment lines is joined again", async () => {
  const text = `# ${Array.from({ length: 5000 }, (_, k) => (k ** 3 % 99_991).toString(36)).join("")}\na^2 = a`;
  const work = newWork({ definition: { kind: "presentation", text } });
  const scene = sceneOf(diagramOf(work), [], { selected: [], lit: [] });
  for (const format of ["tikz", "dot"]) {
    const file = await writeFigure(format, figureOf(work, scene, "index.html"), {});
    expect(file).toMatch(/^(?:%|\/\/)\+ /m);
    expect(await reopened(file.replaceAll("\n", "\r\n"))).toEqual(work);
  }
});

test("an exported GAP script opens as the same semigroup, with as many classes", async () => {
  await fc.assert(
    fc.asyncProperty(worksOn(definitions), async (work) => {
      const setting = settingOf(work);
      const script = writeScript({
        recipe: setting.subject.recipe,
        side: work.side,
        pairs: selectedIn(setting, work).pairs(),
      });
      const back = await reopened(`#gap=${encodeURIComponent(script)}`);
      const outline = (opened) => [
        summarise(opened.definition).size,
        opened.side,
        inspected(opened).selected.value.classCount,
      ];
      expect(outline(back)).toEqual(outline(work));
    }),
  );
});

test("a link whose script is not percent-encoded, or defines nothing, says so", async () => {
  await expect(open("#gap=S%3A%3D%ZZabcdefghijk")).rejects.toThrow(/percent-encoded/);
  await expect(open("#gap=x%3A%3D1%3B")).rejects.toThrow(/defines no semigroup/);
});

test.each([
  [
    "gap> GeneratorsOfSemigroup(S);\n[ Transformation( [ 2, 3, 1 ] ), \n  Transformation( [ 1, 1, 1 ] ) ]\ngap> ",
    "6 elements",
  ],
  ["[ <bipartition: [ 1, 2 ], [ -1, -2 ]>, <block bijection: [ 1, -2 ], [ 2, -1 ]> ]", "3 elements"],
  ["[ [1,2,3], (1,2)(3) ]", "13 elements"],
  ["[ [1,2], <identity partial perm on [ 1, 2 ]> ]", "3 elements"],
  [
    '```json\n{"format":"congruence-explorer","version":1,"work":{"definition":{"kind":"table","text":"1"}}}\n```',
    "1 element",
  ],
])("pasted output is read as GAP meant it (%#)", async (text, size) => {
  expect(summarise((await reopened(text)).definition).size).toBe(size);
});
