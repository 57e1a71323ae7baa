import { expect, test } from "vitest";
import { boxAround, overlap } from "../diagram/box.ts";
import { illegibility } from "../diagram/export/print-size.ts";
import { sheetOf } from "../diagram/export/sheet.ts";
import { plainText } from "../diagram/sentence.ts";
import { readFragment, writeFragment } from "../document/link.ts";
import { newWork } from "../document/schema.ts";
import { rowScene } from "../explorer/series/row-figure.ts";
import { patternWords, seriesRows } from "../explorer/series/table.ts";
import { hasFreeN, withN } from "../notation/free-n.ts";
import { redefine } from "./documents.ts";
import { openingIn } from "./opening.ts";
import { selectInSeries } from "./selection.ts";
import { settled, started } from "./workspace.test-support.ts";

const family = (name, n = "n") => ({ kind: "family", name, parameters: [n] });
const seriesOf = (template, from, to) =>
  started(newWork({ definition: withN(template, from), series: { template, from, to } }));
const resultIn = ({ jobs }) => jobs.series.value;
const counts = (workspace) =>
  seriesRows(resultIn(workspace).members).find(({ fact }) => fact === "congruences");

test.each([
  ["FullTransformationMonoid", 2, 6, "4 7 11 14 17", "3n − 1 for n = 4 to 6"],
  ["JonesMonoid", 4, 9, "9 6 10 7 11 8", "n/2 + 7 for even n = 4 to 8, and (n + 7)/2 for odd n = 5 to 9"],
  ["CyclicGroup", 2, 8, "2 2 3 2 4 2 4", undefined],
  ["LeftZeroSemigroup", 2, 6, "2 5 15 52 203", undefined],
])("the series of %s from %i to %i", async (name, from, to, values, formula) => {
  const { cells, pattern } = counts(await seriesOf(family(name), from, to));
  expect([cells.join(" "), pattern && plainText(patternWords(pattern))]).toEqual([values, formula]);
});

test("equal names stand at equal heights, new ones are lit, and the row can be read on a page", async () => {
  const { members, scenes } = resultIn(await seriesOf(family("PartitionMonoid"), 2, 4));
  const heights = new Map();
  for (const { label, y } of scenes.flatMap(({ nodes }) => nodes.slice(0, -1))) {
    expect(heights.get(label.text) ?? y).toBe(y);
    heights.set(label.text, y);
  }
  expect(scenes.map(({ nodes }) => nodes.filter(({ emphasis }) => emphasis).length)).toEqual([0, 3, 4]);
  const row = rowScene(members, scenes);
  const boxes = row.nodes.map((node) => boxAround(node, node));
  expect(boxes.filter((box, k) => boxes.slice(0, k).some((other) => overlap(box, other)))).toEqual([]);
  expect(illegibility(row, sheetOf(row, { width: "page" }).size)).toBeUndefined();
});

test("the inspector follows the member that was clicked, which keeps its names, and a link holds it all", async () => {
  const workspace = await seriesOf(family("FullTransformationMonoid"), 2, 4);
  const click = (place, name) => {
    const member = resultIn(workspace).members[place];
    selectInSeries(workspace, member, member.nodes.find(({ sharedName }) => sharedName === name).key);
    return settled(workspace);
  };
  const names = [{ side: "two-sided", key: (await click(1, "R₂")).work.selection[0], latex: "x" }];
  expect(workspace.jobs.inspection.value.selected.value.classCount).toBe(7);
  workspace.edit({ names });
  expect((await click(2, "R₂")).jobs.inspection.value.selected.value.classCount).toBe(169);
  expect([workspace.work.names, (await click(1, "R₁")).work.names]).toEqual([[], names]);
  expect(readFragment(writeFragment(workspace.work))).toEqual(workspace.work);
});

test("a member that fails says so in its place, and the others stay", async () => {
  const workspace = await seriesOf(family("FullTransformationMonoid", "n^2 - 1"), 1, 4);
  expect(resultIn(workspace).members.map(({ fault }) => fault !== undefined)).toEqual([
    true,
    false,
    true,
    true,
  ]);
  expect(workspace.work.definition).toEqual(family("FullTransformationMonoid", "3"));
});

test.each([
  ["<a | a^(n+1) = a^n>", "2 3 4 5"],
  ["DirectProduct(CyclicGroup(n), CyclicGroup(2));", "5 4 8 4"],
])("%s opens as a series", async (input, values) => {
  const workspace = await started();
  openingIn(workspace).start({ input });
  expect(counts(await settled(workspace)).cells.join(" ")).toBe(values);
});

test("typing n makes a series, and taking it out again makes one semigroup", async () => {
  const relations = (text) => ({ kind: "presentation", text });
  expect(["n^2 = n", "a^n = n", "a^2 = a", "a^{2n} = a"].map((text) => hasFreeN(relations(text)))).toEqual([
    false,
    false,
    false,
    true,
  ]);
  const workspace = await started(newWork({ definition: relations("a^2 = a") }));
  redefine(workspace, relations("a^{2n} = a"));
  expect((await settled(workspace)).work.definition).toEqual(relations("a^4 = a"));
  redefine(workspace, relations("a^3 = a"));
  expect((await settled(workspace)).work).toMatchObject({
    series: undefined,
    definition: relations("a^3 = a"),
  });
  expect(workspace.screen.shown.diagram.nodes).toHaveLength(2);
});
