import { expect, test } from "vitest";
import { classesIn } from "../../diagram/blocks.ts";
import { writeFigure } from "../../diagram/export/writers.ts";
import type { Point, SceneBlock } from "../../diagram/scene.ts";
import { newWork } from "../../document/schema.ts";
import type { Definition } from "../../notation/definition.ts";
import { figureOf } from "../diagram/figure.ts";
import { inspect } from "../inspection/inspection.ts";
import { classScene } from "./scene.ts";

const family = (name, ...parameters): Definition => ({ kind: "algebra family", name, parameters });
const PENTAGON = family("Pentagon");
const HEXAGON: Definition = { kind: "unary", text: "f = [2, 3, 4, 5, 6, 1]" };

const viewOf = (definition, pairs, classView = "egg-box") =>
  inspect({ ...newWork({ definition, pairs, classView }), page: { number: 0 } }).classes.value;

/** Whether the point is on or within a path of straight lines that is convex, or near enough to it. */
function covers({ shapes }: SceneBlock, { x, y }: Point) {
  return shapes.some(({ path, width }) => {
    const corners = [...path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, a, b]) => [Number(a), Number(b)]);
    const sides = corners.map(([a, b], k) => [a, b, ...corners[(k + 1) % corners.length]]);
    const isNear = ([a, b, c, d]) =>
      Array.from({ length: 101 }).some(
        (_, t) => Math.hypot(a + ((c - a) * t) / 100 - x, b + ((d - b) * t) / 100 - y) < width / 2,
      );
    return (
      sides.some(isNear) ||
      (sides.length > 2 && sides.every(([a, b, c, d]) => (c - a) * (y - b) > (d - b) * (x - a)))
    );
  });
}

test.each([
  [PENTAGON, [..."0abc1"]],
  [family("BooleanLattice", "4"), ["∅", "a", "b", "cd", "abc"]],
  [family("DivisorLattice", "60"), ["1", "2", "3", "4", "5", "15"]],
  [HEXAGON, [..."1234"]],
  [{ kind: "unary", text: "f = [2, 3, 4, 5, 5, 5, 6, 7, 8]" }, [..."13579"]],
])("an outline holds the elements of its class and no others: %j", (definition, names) => {
  for (const pair of names.flatMap((a, k) => names.slice(0, k).map((b) => [a, b]))) {
    const { scene, members } = viewOf(definition, [pair]);
    const classes = classesIn(scene).map((nodes) => nodes.map((node) => members[node].text));
    const listed = viewOf(definition, [pair], "classes").classes.map((one) =>
      one.members.map(({ text }) => text),
    );
    expect(classes.toSorted()).toEqual(listed.toSorted());
    for (const block of scene.blocks)
      expect(scene.nodes.flatMap((node, x) => (covers(block, node) ? [x] : []))).toEqual(block.nodes);
  }
});

test("a join semilattice is drawn the same way up as its lattice", () => {
  const { scene } = viewOf(
    { kind: "algebra", text: "∧ | 0 1\n0 | 0 0\n1 | 0 1\n\n∨ | 0 1\n0 | 0 1\n1 | 1 1", off: ["∧"] },
    [],
  );
  expect(scene.edges).toEqual([{ from: 0, to: 1 }]);
});

test("an algebra with no picture shows its tables, and one that is too large for them its classes", () => {
  expect(viewOf(family("IntegersModulo", "12"), []).kind).toBe("operations");
  expect(viewOf(family("IntegersModulo", "100"), [], "table").kind).toBe("classes");
});

const written = (format, definition, pairs, classView?) =>
  writeFigure(
    format,
    figureOf(newWork({ definition }), classScene(viewOf(definition, pairs, classView), false), ""),
    { monochrome: false, standalone: true },
  );

test("tables of each arity are sorted by class", async () => {
  const text =
    "+ | 0 1 2 3\n0 | 0 1 2 3\n1 | 1 2 3 0\n2 | 2 3 0 1\n3 | 3 0 1 2\n\nf | 0 1 2 3\n| 0 3 2 1\n\ne = 1";
  const csv = await written("csv", { kind: "algebra", text, off: [] }, [["0", "2"]], "table");
  expect(
    csv
      .replace(/["'\ufeff]/g, "")
      .trim()
      .split("\r\n"),
  ).toEqual([
    ...["+,0,2,1,3", "0,0,2,1,3", "2,2,0,3,1", "1,1,3,2,0", "3,3,1,0,2", ""],
    ...["f,0,2,1,3", ",0,2,3,1", "", "e,1"],
  ]);
});

test("every format has the blocks", async () => {
  const write = (format) => written(format, PENTAGON, [["a", "c"]]);
  expect(JSON.parse(await write("json")).classes).toEqual([[0], [1, 3], [2], [4]]);
  expect(await write("dot")).toMatch(/subgraph cluster_2 .* n2; n4; }/);
  expect(await write("csv")).toContain('"a","c","",2,2');
  expect((await write("svg")).match(/class="block"/g)).toHaveLength(4);
  expect((await write("tikz")).match(/filldraw\[block/g)).toHaveLength(4);
  expect(await write("pdf")).toContain("1 J 1 j");
});
