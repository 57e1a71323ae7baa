import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import { checksum } from "../engine/checksum.ts";
import { diagramOf } from "../explorer/diagram/diagram.ts";
import { sceneOf } from "../explorer/diagram/scene.ts";
import { readWorkFile } from "./codec.ts";
import { readFragment, writeFragment } from "./link.ts";
import { newWork } from "./schema.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const link = fixture("version-1.link").trim();

test("version 1 opens whole, as a file and as a link, and its keys name the same congruences", () => {
  const work = readWorkFile(fixture("version-1.json"));
  expect(work).toMatchObject(JSON.parse(fixture("version-1.json")).work);
  expect(readFragment(link)).toEqual(work);
  const { nodes } = sceneOf(diagramOf({ ...work, labels: "name" }), work.arrangements, {
    selected: work.selection,
    lit: [],
  });
  expect(
    nodes.filter(({ emphasis }) => emphasis).map(({ classCount, label }) => [classCount, label.tex]),
  ).toEqual([
    [13, "\\rho_{1}"],
    [6, "\\mu_{S_{2}}"],
  ]);
  expect(sceneOf(diagramOf(work), work.arrangements, { selected: [], lit: [] }).nodes[4].x).toBe(-321);
});

test("version 2 opens whole, as a file and as a link", () => {
  const work = readWorkFile(fixture("version-2.json"));
  expect(work).toMatchObject(JSON.parse(fixture("version-2.json")).work);
  expect(readFragment(fixture("version-2.link").trim())).toEqual(work);
  expect(work.lesson.steps.map(({ state }) => state.labels)).toEqual(["anatomy", "auto"]);
});

test("version 3 opens whole, as a file and as a link", () => {
  expect(readFragment(fixture("version-3.link").trim())).toEqual(readWorkFile(fixture("version-3.json")));
  // A document with something new in this version is a file of its own.
  for (const name of readdirSync(new URL("fixtures", import.meta.url)).filter((it) =>
    /^version-3(-work-.*)?\.json$/.test(it),
  ))
    expect(readWorkFile(fixture(name))).toMatchObject(JSON.parse(fixture(name)).work);
});

test("the defaults of version 2 stay as they are", () => {
  const [definition, read] = [
    { kind: "table", text: "1" },
    (version) =>
      readWorkFile(JSON.stringify({ format: "congruence-explorer", version, work: { definition } })),
  ];
  expect(read(2)).toEqual({ ...read(1), labels: "auto", title: "", legend: false, matchesOnly: false });
});

test("the defaults of version 1 stay as they are", () => {
  const definition = { kind: "table", text: "1" };
  expect(
    readWorkFile(JSON.stringify({ format: "congruence-explorer", version: 1, work: { definition } })),
  ).toMatchObject({
    side: "two-sided",
    view: "lattice",
    restricted: false,
    bound: 3,
    loops: false,
    labels: "name",
    layout: "best",
    classView: "egg-box",
    pictures: true,
    tool: "describe",
    step: 0,
    restTogether: false,
  });
});

test("a link that is cut short or changed anywhere is called damaged", () => {
  for (let place = 5; place < link.length; place++) {
    expect(() => readFragment(link.slice(0, place))).toThrow(/damaged/);
    expect(() =>
      readFragment(link.slice(0, place) + (link[place] === "x" ? "y" : "x") + link.slice(place + 1)),
    ).toThrow(/damaged/);
  }
});

test("a newer version says so", () => {
  expect(() => readFragment(link.replace("#d=1", "#d=4"))).toThrow(/newer/);
  expect(() => readWorkFile('{"format":"congruence-explorer","version":4}')).toThrow(/newer/);
});

function linkOf(text) {
  const payload = Buffer.from(deflateSync(Buffer.from(text))).toString("base64url");
  return `#d=1.${payload}.${checksum(payload)}`;
}

test("a link that unpacks too far, nests too deep or has a wrong field names the cause", () => {
  expect(() => readFragment(linkOf(" ".repeat(30_000_000)))).toThrow(/more than 20,000,000 bytes/);
  expect(() => readFragment(linkOf("[".repeat(200_000) + "]".repeat(200_000)))).toThrow(/nests more than 40/);
  expect(() => readFragment(linkOf('{"definition":{"kind":"table","text":""},"side":"up"}'))).toThrow(/side/);
});

test("a link to a family with a pair is short", () => {
  const work = newWork({
    definition: { kind: "family", name: "PartitionMonoid", parameters: ["2"] },
    pairs: [["a", "b"]],
  });
  expect(writeFragment(work).length).toBeLessThan(150);
});

test("no document is made that could not be read again", () => {
  const part = { kind: "table", text: "1" };
  const deep = Array.from({ length: 50 }).reduce((base) => ({ kind: "dual", base }), part);
  expect(() => newWork({ definition: deep })).toThrow(/nests more than 40/);
  expect(() => newWork({ definition: { kind: "product", factors: Array(500).fill(part) } })).toThrow(
    /more than 400/,
  );
  expect(() => newWork({ definition: part, pairs: Array(2001).fill(["1", "1"]) })).toThrow(/more than 2,000/);
});
