import Papa from "papaparse";
import { expect, test } from "vitest";
import { writeFigure } from "../../diagram/export/writers.ts";
import { newWork } from "../../document/schema.ts";
import { classScene } from "../classes/scene.ts";
import { figureOf } from "../diagram/figure.ts";
import { inspect } from "../inspection/inspection.ts";
import { family, inspected } from "../works.test-support.ts";
import { descriptionScene } from "./scenes.ts";

const sceneOf = (work) => inspected(work).descriptions.map(descriptionScene).find(Boolean);
const rowsOf = async (work, scene) =>
  Papa.parse(await writeFigure("csv", figureOf(work, scene, ""), {}), { skipEmptyLines: true }).data;

test("a Wang pair's figure names the set of each vertex", () => {
  const work = newWork({ definition: { kind: "graph", text: "1 -> 2, 2 -> 3" }, pairs: [["v3", "0"]] });
  const { nodes, edges } = sceneOf(work);
  expect(nodes.map(({ asides }) => asides?.[0].label.text)).toEqual([undefined, undefined, "H"]);
  expect(edges.map(({ label }) => label.text)).toEqual(["e1", "e2"]);
});

test("a trace's figure tags the idempotents that are merged", () => {
  const work = newWork({ definition: family("SymmetricInverseMonoid", 2), pairs: [["[1,-]", "[-,-]"]] });
  expect(sceneOf(work).nodes.filter(({ asides, colour }) => asides && colour !== undefined)).toHaveLength(3);
});

test("a sandwich matrix is written with the numbers of its lines", async () => {
  const work = newWork({
    definition: { kind: "rees", zero: true, group: "S3", matrix: "() () 0\n() (1,2,3) ()" },
  });
  const rows = await rowsOf(work, sceneOf(work));
  expect([rows[0], rows.length, rows[1][3]]).toEqual([["", "1", "2", "3"], 3, "0"]);
});

test("the figure of a list of classes has every page of it", async () => {
  const work = newWork({ definition: family("FullTransformationMonoid", 3), classView: "classes" });
  const { classes } = inspect({ ...work, page: { number: 1, isWhole: true } });
  expect(await rowsOf(work, classScene(classes.value, true))).toHaveLength(1 + 27);
});
