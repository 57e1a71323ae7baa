import { expect, test } from "vitest";
import { newWork } from "../../document/schema.ts";
import { hasFreeN } from "../../notation/free-n.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { seriesMember } from "../series/member.ts";
import { byTables, posetPicture } from "./algebra-editing.ts";
import { carriedOver } from "./carrying.ts";

const lattice = (text) => ({ kind: "lattice", text });
const PENTAGON = lattice("0 < a < c < 1\n0 < b < 1");
const nodesOf = (definition) => diagramOf(newWork({ definition })).nodes;

test("a poset is drawn by its covers, with two elements lit that have no join", () => {
  const { names, scene } = posetPicture("0 < a < c, 0 < b < c, a < d, b < d, 0 < d");
  expect(scene.edges).toHaveLength(6);
  for (const { from, to } of scene.edges) expect(scene.nodes[from].y).toBeGreaterThan(scene.nodes[to].y);
  expect(names.filter((_, x) => scene.nodes[x].emphasis)).toEqual(["a", "b"]);
});

test("the pentagon has 13 congruences once its join is switched off", () => {
  const tables = byTables(PENTAGON);
  expect([tables, { ...tables, off: ["∨"] }].map((definition) => nodesOf(definition).length)).toEqual([
    5, 13,
  ]);
  expect(carriedOver(newWork({ definition: tables }), { ...tables, off: ["∨"] })).toBeUndefined();
});

test("pairs and names follow an element that is renamed, or is written in another place", () => {
  const atom = (definition) => nodesOf(definition).find(({ classCount }) => classCount === 4).key;
  const names = [{ side: "two-sided", key: atom(PENTAGON), latex: "\\mu" }];
  const work = newWork({ definition: PENTAGON, pairs: [["a", "c"]], names });
  for (const [definition, pair] of [
    [lattice("0 < x < c < 1\n0 < b < 1"), ["x", "c"]],
    [lattice("0 < c < a < 1\n0 < b < 1"), ["c", "a"]],
    [lattice("0 < b < 1\n0 < a < c < 1"), ["a", "c"]],
    [byTables(PENTAGON), ["a", "c"]],
  ])
    expect(carriedOver(work, definition)).toMatchObject({
      pairs: [pair],
      names: [{ key: atom(definition) }],
    });
  expect(carriedOver(work, lattice("0 < a < c < 1 < b"))).toBeUndefined();
});

test("the rings ℤₙ are a series, with a congruence for each divisor of n", async () => {
  const template = { kind: "algebra family", name: "IntegersModulo", parameters: ["n"] };
  const request = { template, side: "two-sided", bound: 3, labels: "auto" };
  const members = await Promise.all([1, 2, 4, 6, 12].map((n) => seriesMember(request, n)));
  expect([hasFreeN(template), members.map(({ facts }) => facts.congruences)]).toEqual([
    true,
    [1, 2, 3, 4, 6],
  ]);
});
