import fc from "fast-check";
import { expect, test } from "vitest";
import { reachOf, writingOutside } from "../../diagram/annotations.ts";
import { inOneLine } from "../../diagram/export/lines.ts";
import { writeFigure } from "../../diagram/export/writers.ts";
import { labelSize } from "../../diagram/labels/measure.ts";
import { breaches } from "../../diagram/layout/rules.test-support.ts";
import { newWork } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { slowCongruences, slowContains, slowCovers } from "../../engine/oracle.test-support.ts";
import { listRows } from "../congruences/list.ts";
import { selectedIn, settingOf } from "../congruences/setting.ts";
import { wholeOf } from "../congruences/whole.ts";
import { definitions, family, worksOn } from "../works.test-support.ts";
import { diagramOf } from "./diagram.ts";
import { figureOf } from "./figure.ts";
import { frameOf, joinWithSelection } from "./frame.ts";
import { findMatches } from "./query.ts";
import { sceneOf } from "./scene.ts";

const small = worksOn(definitions).filter((work) => wholeOf(settingOf(work), 45) !== undefined);
const RUNS = { numRuns: 40 };

const lookupOf = (work, key) => [...settingOf(work).space.fromKey(key).partition().lookup];
const selectedKey = (work) => selectedIn(settingOf(work), work).congruence.key();
const sorted = (lists) => lists.map(String).sort();

/** The rules of a Hasse diagram, with the writing beside the nodes counted as nodes too. */
function faultsOf({ order, nodes, layout: { positions } }) {
  const writing = nodes.flatMap((node, index) =>
    writingOutside(node).map(({ label, x, y }) => ({
      ...labelSize(label),
      x: positions[index].x + x,
      y: positions[index].y + y,
    })),
  );
  return breaches(
    { ...order, size: order.size + writing.length },
    [...nodes, ...writing],
    [...positions, ...writing],
  );
}

test("a focus has the selection, its covers and all the covers among its nodes, whether or not the whole is listed", () => {
  const rooms = fc.record({
    width: fc.integer({ min: 400, max: 1000 }),
    height: fc.integer({ min: 260, max: 700 }),
  });
  fc.assert(
    fc.property(small, rooms, fc.constantFrom(0, 2000), (given, room, most) => {
      const work = { ...given, labels: "classes" };
      const all = slowCongruences(settingOf(work).subject.semigroup, work.side);
      const position = (key) => all.findIndex((lookup) => String(lookup) === String(lookupOf(work, key)));
      const { part } = frameOf({ ...work, framing: "focus", room }, most);
      const [shown, covers, centre] = [
        part.nodes.map(({ key }) => position(key)),
        slowCovers(all),
        position(selectedKey(work)),
      ];
      expect(sorted(part.order.covers.map((cover) => cover.map((end) => shown[end])))).toEqual(
        sorted(covers.filter((cover) => cover.every((end) => shown.includes(end)))),
      );
      const own = covers.filter((cover) => cover.includes(centre));
      const isCut = own.flat().some((end) => !shown.includes(end));
      expect(shown).toContain(centre);
      expect(/of its/.test(part.caption)).toBe(isCut);
      if (own.length <= 5) expect(isCut).toBe(false);
      expect(part.comparable.ideal.map((node) => shown[node])).toEqual(
        shown.filter((other) => other !== centre && slowContains(all[centre], all[other])),
      );
      expect(faultsOf(part)).toEqual([]);
      expect(part.size.width).toBeLessThanOrEqual(room.width + 0.1);
      expect(part.size.height).toBeLessThanOrEqual(room.height);
    }),
    RUNS,
  );
});

test("the members of an opened orbit are joined to each of their covers that the focus shows", () => {
  const work = newWork({ definition: family("FullTransformationMonoid", 3), side: "right", view: "orbits" });
  const { key } = diagramOf(work).nodes.find((node) => node.orbitSize === 3 && node.classCount === 24);
  const opened = { ...work, orbit: key, selection: [key], framing: "focus" };
  const [whole, { part, lit }] = [diagramOf(opened), frameOf(opened)];
  const coversOf = ({ order, nodes }) => order.covers.map((cover) => cover.map((end) => nodes[end].key));
  const shown = part.nodes.map((node) => node.key);
  expect(lit.filter((member) => shown.includes(member))).toHaveLength(3);
  expect(sorted(coversOf(part))).toEqual(
    sorted(coversOf(whole).filter((cover) => cover.every((end) => shown.includes(end)))),
  );
  expect(faultsOf(part)).toEqual([]);
});

test("along a walk, nodes that share a row never change sides", () => {
  const work = newWork({ definition: family("PartitionMonoid", 2), side: "right" });
  const leftOf = new Set();
  for (const { key } of diagramOf(work).nodes.filter((_, node) => node % 4 === 0)) {
    const { nodes, layout } = frameOf({ ...work, selection: [key], framing: "focus" }).part;
    const placed = nodes.map((node, index) => ({ ...node, ...layout.positions[index] }));
    for (const a of placed)
      for (const b of placed) if (a.y === b.y && a.x < b.x) leftOf.add(`${a.key}|${b.key}`);
  }
  expect(leftOf.size).toBeGreaterThan(200);
  expect([...leftOf].filter((pair) => leftOf.has(pair.split("|").reverse().join("|")))).toEqual([]);
});

test("the irreducibles under the selection are lit, and choosing them all from Δ gives it back", () => {
  fc.assert(
    fc.property(small, (given) => {
      const work = { ...given, view: "irreducibles" };
      const { lit } = frameOf({ ...work, framing: "whole" });
      const isUnder = ({ key }) => slowContains(lookupOf(work, selectedKey(work)), lookupOf(work, key));
      expect(lit).toEqual(
        diagramOf(work)
          .nodes.filter(isUnder)
          .map(({ key }) => key),
      );
      const trivial = selectedKey({ ...work, pairs: [] });
      expect(lit.reduce((join, key) => joinWithSelection({ ...work, selection: [join] }, key), trivial)).toBe(
        selectedKey(work),
      );
    }),
    RUNS,
  );
});

test("the matches are lit, listed and drawn alone as brute force has them, and are found without a list too", () => {
  const pair = fc.tuple(fc.nat(99), fc.nat(99));
  const conditions = fc.record(
    {
      classCount: fc.integer({ min: 1, max: 5 }),
      mostClasses: fc.integer({ min: 1, max: 5 }),
      relates: pair,
      apart: pair,
      quotient: fc.constant("commutative"),
      mark: fc.constantFrom("minimal", "join-irreducible", "meet-irreducible"),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      small,
      conditions.filter((asked) => [1, 2].includes(Object.keys(asked).length)),
      (given, asked) => {
        const setting = settingOf(given);
        const { size, product } = setting.subject.semigroup;
        const [relates, apart] = [asked.relates, asked.apart].map((numbers) => numbers?.map((x) => x % size));
        const written = (elements) => elements?.map((x) => `#${x + 1}`);
        const work = { ...given, query: { ...asked, relates: written(relates), apart: written(apart) } };
        const all = slowCongruences(setting.subject.semigroup, work.side);
        const covers = slowCovers(all);
        const marks = {
          minimal: (k) => covers.some(([lower, upper]) => lower === 0 && upper === k),
          "join-irreducible": (k) => covers.filter(([, upper]) => upper === k).length === 1,
          "meet-irreducible": (k) => covers.filter(([lower]) => lower === k).length === 1,
        };
        // On one side, that xy ~ yx for all x and y makes the congruence two-sided.
        const commutes = (lookup) =>
          range(size).every((x) => range(x).every((y) => lookup[product(x, y)] === lookup[product(y, x)]));
        const expected = all.filter(
          (lookup, k) =>
            (!asked.classCount || new Set(lookup).size === asked.classCount) &&
            (!asked.mostClasses || new Set(lookup).size <= asked.mostClasses) &&
            (!relates || lookup[relates[0]] === lookup[relates[1]]) &&
            (!apart || lookup[apart[0]] !== lookup[apart[1]]) &&
            (!asked.quotient || commutes(lookup)) &&
            (!asked.mark || marks[asked.mark](k)),
        );
        const lookups = (keys) => keys.map((key) => lookupOf(work, key));
        const alone = diagramOf({ ...work, matchesOnly: true });
        const searched = findMatches(setting, work.query, undefined, 99);
        expect(lookups(frameOf({ ...work, framing: "whole" }).lit)).toEqual(expected);
        expect(
          lookups(listRows({ ...work, filter: {}, start: 0, end: 99 }).rows.map(({ key }) => key)),
        ).toEqual(expected);
        expect(lookups(alone.nodes.map(({ key }) => key))).toEqual(expected);
        expect(sorted(alone.order.covers)).toEqual(sorted(slowCovers(expected)));
        expect(sorted(lookups(range(searched.size).map((k) => searched.at(k).key())))).toEqual(
          sorted(expected),
        );
      },
    ),
    RUNS,
  );
});

test("an element of the filter that cannot be read is named in the list, and leaves the diagram alone", () => {
  const work = newWork({
    definition: family("CyclicGroup", 6),
    query: { apart: ["a", "q"] },
    matchesOnly: true,
  });
  expect(() => listRows({ ...work, filter: {}, start: 0, end: 9 })).toThrow(/^Keeps apart\. Second element/);
  expect(diagramOf(work).nodes).toHaveLength(4);
});

test("the selection is the join of its nodes in the factors, and another node changes one coordinate", () => {
  const work = newWork({ definition: family("RectangularBand", 3, 3), framing: "factors" });
  const { space } = settingOf(work);
  for (const { key } of diagramOf(work).nodes) {
    const { part } = frameOf({ ...work, selection: [key] });
    const own = part.nodes.filter(({ leadsTo }) => leadsTo === key).map((node) => space.fromKey(node.key));
    expect([part.nodes.length, own.length, own[0].join(own[1]).key()]).toEqual([10, 2, key]);
    expect(part.nodes.map(({ leadsTo }) => leadsTo)).toEqual(
      part.nodes.map((node, index) =>
        space
          .fromKey(node.key)
          .join(own[index < 5 ? 1 : 0])
          .key(),
      ),
    );
  }
});

const chain = newWork({ definition: family("FullTransformationMonoid", 4) });
const orbits = newWork({ definition: family("SymmetricGroup", 5), side: "right", view: "orbits" });

test.each([
  ["a tall chain", chain],
  ["a chain on a block", newWork({ definition: family("PartitionMonoid", 3), marks: ["principal"] })],
  ["orbits", orbits],
])("what stands beside the nodes of %s is clear of all else, and reads at 11 px on a laptop", (_, work) => {
  const diagram = diagramOf(work);
  expect(diagram.nodes.some((node) => reachOf(node, 0).right - reachOf(node, 0).left > node.width)).toBe(
    true,
  );
  expect(faultsOf(diagram)).toEqual([]);
  expect(16 * Math.min(480 / diagram.size.width, 440 / diagram.size.height)).toBeGreaterThan(11);
});

test("a figure of a focus says that it is a part, in characters that pdflatex can set", () => {
  const work = newWork({
    definition: { kind: "presentation", text: "monoid <a, b | >" },
    bound: 4,
    view: "orbits",
  });
  const { part } = frameOf({ ...work, framing: "focus" });
  const { notes } = sceneOf(part, [], { selected: [], lit: [] });
  expect(inOneLine(notes[0]).text).toContain(`${part.nodes.length} of the 56 nodes are drawn`);
  for (const { tex } of notes.map(inOneLine)) expect(tex).toMatch(/^[ -~]*$/);
});

test("an opened orbit gives way to its members, which are lit", () => {
  const closed = diagramOf(orbits);
  const { key, orbitSize } = closed.nodes[1];
  const work = { ...orbits, orbit: key, selection: [key] };
  const { lit, part } = frameOf({ ...work, framing: "focus" });
  expect([diagramOf(work).nodes.length, lit.length]).toEqual([18 + orbitSize, orbitSize]);
  expect(part.nodes.filter((node) => lit.includes(node.key)).length).toBeGreaterThan(6);
  expect(frameOf({ ...orbits, selection: [lit.at(-1)], framing: "whole" }).standIn).toBe(key);
});

test.each([
  ["svg", 'aria-label="R', "\\(10\\)", 'class="stub"'],
  ["tikz", "node\\[beside\\].*R_", "\\(10\\)", "draw\\[cover, shift"],
  ["dot", 'xlabel="R', "\\(10\\)", "↑"],
])(
  "%s has labels beside nodes, the sizes of orbits and the stubs of a focus",
  async (format, ...patterns) => {
    const diagrams = [
      diagramOf(chain),
      diagramOf(orbits),
      frameOf({ ...orbits, view: "lattice", framing: "focus" }).part,
    ];
    for (const [index, diagram] of diagrams.entries()) {
      const figure = figureOf(chain, sceneOf(diagram, [], { selected: [], lit: [] }), "");
      expect(await writeFigure(format, figure, { monochrome: false, standalone: true })).toMatch(
        new RegExp(patterns[index]),
      );
    }
  },
);
