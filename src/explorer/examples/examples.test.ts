import { expect, test } from "vitest";
import { classesOf } from "../../engine/congruences/partition.ts";
import { latticeProperties } from "../../engine/lattices/lattice-properties.ts";
import { totalOfTally } from "../../engine/model/tally.ts";
import { census } from "../congruences/census.ts";
import { distinguishedKey } from "../congruences/distinguished.ts";
import { selectedIn, settingOf } from "../congruences/setting.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { summarise } from "../semigroup/summary.ts";
import { seriesMember } from "../series/member.ts";
import { valuesOfN } from "../series/members.ts";
import { family, inspected } from "../works.test-support.ts";
import { EXAMPLES } from "./examples.ts";

function factsOf(work) {
  const setting = settingOf(work);
  const { carrier } = setting.subject;
  const { nodes, order } = diagramOf({
    ...work,
    view: "lattice",
    marks: ["principal", "rees", "two-sided", "skew"],
  });
  const inspection = inspected({ ...work, tool: "describe" });
  const laws = carrier && latticeProperties(order);
  const partition = carrier && selectedIn(setting, work).congruence?.partition();
  const described = (key, name) =>
    inspected({ ...work, selection: [key] }).descriptions.find((description) => description.name === name);
  return {
    work,
    nodes,
    order,
    laws,
    inspection,
    described,
    size: carrier?.size,
    count: nodes.length,
    classCounts: nodes.map(({ classCount }) => classCount),
    nature: summarise(work.definition).nature,
    isChain: laws?.antichain.length === 1,
    isModular: !laws?.pentagon,
    isDistributive: !laws?.pentagon && !laws?.diamond,
    selected: nodes.findIndex(({ key }) => key === inspection.selected.value.key),
    classes: partition && classesOf(partition).map((block) => block.map((x) => carrier.element(x))),
    marked: (mark) => nodes.filter(({ marks }) => marks.includes(mark)).length,
  };
}

const rank = ({ images }) => new Set(images).size;
const divisors = (n) => Array.from({ length: n }, (_, k) => k + 1).filter((d) => n % d === 0);
const named = (classes) => classes.map((block) => block.map(({ name }) => name).join(" "));
const ascending = (list) => list.toSorted((x, y) => x - y);

/** For each example, what its caption says, worked out. */
const CLAIMS = {
  "The pentagon N₅": ({ count, laws, selected, classes }) =>
    expect([count, laws.atoms, named(classes)]).toEqual([5, [selected], ["0", "a c", "1", "b"]]),
  "A simple lattice: M₃": ({ size, classCounts }) => expect([size, classCounts]).toEqual([5, [5, 1]]),
  "The ring ℤ₁₂": ({ classCounts, classes }) =>
    expect([ascending(classCounts), named(classes)[0]]).toEqual([divisors(12), "0 4 8"]),
  "A unary algebra": ({ count, classes }) =>
    expect([count, named(classes)]).toEqual([4, ["1 4", "2 5", "3 6"]]),
  "T₂ to T₆ side by side": async ({ work }) => {
    const members = await Promise.all(
      valuesOfN(work.series).map((n) =>
        seriesMember(
          { template: work.series.template, side: work.side, bound: work.bound, labels: work.labels },
          n,
        ),
      ),
    );
    expect(members.map(({ facts }) => [facts.congruences, facts.height + 1])).toEqual(
      [4, 7, 11, 14, 17].map((count) => [count, count]),
    );
  },
  "Four letters": (facts) => expect(facts).toMatchObject({ size: 4, count: 5, isModular: false }),
  "The partition monoid P₄": (facts) => {
    expect(facts).toMatchObject({ size: 4140, count: 20 });
    // Ranks 3 and 4 have 600 and 24 elements.
    expect(facts.nodes[facts.selected]).toMatchObject({ name: { text: "R₂" }, classCount: 600 + 24 + 1 });
  },
  "The partition monoid P₂": (facts) =>
    expect(facts).toMatchObject({ size: 15, count: 13, isDistributive: true, isChain: false }),
  "A first table": (facts) => {
    expect(facts).toMatchObject({
      count: 3,
      selected: 1,
      nature: expect.stringContaining("0-simple inverse monoid"),
    });
    expect(facts.classes.map((block) => block.map(({ name }) => name))).toEqual([["p", "n"], ["z"]]);
  },
  "All maps on three points": (facts) => {
    expect(facts).toMatchObject({ size: 27, count: 7, isChain: true });
    const merged = facts.classes.filter(({ length }) => length > 1);
    expect(new Set(merged.map((block) => String(block.map(rank))))).toEqual(new Set(["2,2", "1,1,1"]));
    for (const block of merged.filter(({ length }) => length === 2)) {
      expect(new Set(block[0].images)).toEqual(new Set(block[1].images));
      expect(block[0].images.every((image, point) => image !== block[1].images[point])).toBe(true);
    }
  },
  "One side only": ({ count, marked, classes }) =>
    expect([count, marked("two-sided"), named(classes)]).toEqual([5, 3, ["e a", "b"]]),
  "Order-preserving maps": ({ count, isChain, marked }) =>
    expect([count, isChain, marked("rees")]).toEqual([5, true, 4]),
  "Kernel and trace": ({ size, nodes, nature, described, inspection, work }) => {
    expect([size, nature]).toEqual([34, "inverse monoid with zero"]);
    expect(
      new Set(nodes.map(({ key }) => JSON.stringify(described(key, "kernel and trace").fields))).size,
    ).toBe(7);
    expect(distinguishedKey(work, "group")).toBe(inspection.universalKey);
  },
  "The Brauer monoid B₃": (facts) => {
    expect(facts).toMatchObject({ size: 15, count: 7, selected: 3 });
    expect(facts.inspection.selected.value.facts).toContain("Rees");
    expect(facts.order.covers.filter(([, upper]) => upper === 3)).toHaveLength(2);
  },
  "Planar diagrams": (facts) => expect(facts).toMatchObject({ size: 14, count: 9, isDistributive: true }),
  "Every partition": ({ count, isModular, laws }) =>
    expect([count, isModular, laws.notUpperSemimodular]).toEqual([15, false, undefined]),
  "A cube": ({ count, isDistributive, laws }) =>
    expect([count, isDistributive, laws.notComplemented, laws.atoms.length]).toEqual([8, true, undefined, 3]),
  "The diamond": (facts) =>
    expect(facts).toMatchObject({ classCounts: [4, 2, 2, 2, 1], isModular: true, isDistributive: false }),
  Cosets: ({ classCounts, marked }) =>
    expect([classCounts, marked("two-sided")]).toEqual([[6, 3, 3, 3, 2, 1], 3]),
  "Index and period": ({ size, classCounts }) => {
    expect(size).toBe(3 + 6 - 1);
    expect(ascending(classCounts)).toEqual(
      ascending([1, 2, 3].flatMap((index) => divisors(6).map((period) => index + period - 1))),
    );
  },
  "Rows and columns": ({ nodes, classCounts, described }) => {
    expect(ascending(classCounts)).toEqual(
      ascending([1, 2].flatMap((rows) => [1, 2, 2, 2, 3].map((columns) => rows * columns))),
    );
    for (const { key } of nodes) expect(described(key, "linked triple").absence).toBeUndefined();
  },
  "Linked triples": ({ nodes, described, classCounts }) => {
    const relating = [...nodes.keys()].filter((node) =>
      described(nodes[node].key, "linked triple").fields[1].text.startsWith("1, 2"),
    );
    // Two column blocks and two row blocks, by the index of the subgroup in S₃, and the zero.
    expect(relating.map((node) => 6 / ((classCounts[node] - 1) / 4))).toEqual([3, 6]);
  },
  "Nothing to collapse": ({ classCounts }) => expect(classCounts).toEqual([5, 1]),
  "Wang pairs": ({ work, count, laws }) => {
    expect(count).toBe(
      totalOfTally(census({ ...work, definition: { kind: "dual", base: work.definition } }).tally),
    );
    expect([laws.notUpperSemimodular, laws.notLowerSemimodular?.length]).toEqual([undefined, 4]);
  },
  "Relations on two points": (facts) => {
    expect(facts).toMatchObject({ size: 16, count: 5, isChain: true, selected: 1 });
    const isRankAtMostOne = ({ rows }) => new Set(rows.map(String).filter((row) => row !== "0,0")).size <= 1;
    expect(
      facts.classes
        .filter((block) => block.some(isRankAtMostOne))
        .map((block) => block.every(isRankAtMostOne)),
    ).toEqual([true]);
  },
  "Up to a scalar": ({ classes }) => {
    for (const block of classes) {
      const negative = block[0].rows.map((row) => row.map((entry) => (3 - entry) % 3));
      expect(block.map(({ rows }) => rows)).toEqual(
        negative.flat().some(Boolean) ? [block[0].rows, negative] : [negative],
      );
    }
  },
  "Infinite, by low index": ({ work, count, inspection }) => {
    expect([summarise(work.definition).size, count]).toEqual(["infinite", 27]);
    expect(inspection.selected.value.key).toBe("w1,0,2,1,0,2");
  },
  "The bicyclic monoid": ({ work, nodes, classCounts, order }) => {
    expect(classCounts).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
    const isPrime = (n) => Number.isInteger(n) && divisors(n).length === 2;
    expect(order.covers.map((cover) => String(cover.map((node) => classCounts[node]))).sort()).toEqual(
      classCounts.flatMap((m) => classCounts.filter((n) => isPrime(m / n)).map((n) => `${m},${n}`)).sort(),
    );
    for (const { key, classCount } of nodes)
      expect(inspected({ ...work, pairs: [[`b^${classCount}`, "1"]] }).selected.value.key).toBe(key);
  },
  "A minimal automaton": ({ work, size, classes }) => {
    const accepted = classes.flat().filter(({ isAccepted }) => isAccepted);
    expect([size, accepted.length, classes.length]).toEqual([6, 2, 3]);
    expect(inspected(work).classes.value.scene.title).toBe("Minimal automaton");
  },
  "A Cayley digraph": ({ classCounts, marked }) =>
    expect([ascending(classCounts), marked("principal")]).toEqual([divisors(12), 5]),
  "Principal congruences": ({ work, size, count }) =>
    expect([size, count, diagramOf(work).nodes.length]).toEqual([14, 133, 53]),
  "Too many to read at once": ({ work, count }) =>
    expect([count, diagramOf({ ...work, view: "irreducibles" }).nodes.length]).toEqual([287, 23]),
  "Up to symmetry": ({ work, count }) => {
    const { nodes } = diagramOf(work);
    expect([count, nodes.length]).toEqual([156, 19]);
    for (const { label, classCount } of nodes.slice(1, -1)) expect(label.text).toBe(String(classCount));
  },
  "More than a product": ({ work, count, marked }) =>
    expect([
      count,
      ...work.definition.factors.map((definition) => diagramOf({ ...work, definition }).nodes.length),
      marked("skew"),
    ]).toEqual([7, 2, 2, 3]),
  "A Rees quotient": ({ work, size, classCounts }) => {
    const { nodes } = diagramOf({ ...work, definition: family("FullTransformationMonoid", 3) });
    expect([size, classCounts.length]).toEqual([25, 6]);
    expect(classCounts).toEqual(nodes.slice(1).map(({ classCount }) => classCount));
  },
};

test.each(EXAMPLES)("$title is as its caption says", async ({ title, notice, work }) => {
  const facts = factsOf(work);
  expect(notice.match(/\.(?: |$)/g)).toHaveLength(2);
  expect(facts.inspection.pairs.map(({ fault }) => fault).filter(Boolean)).toEqual([]);
  expect(inspected(work).classes.fault).toBeUndefined();
  await CLAIMS[title](facts);
});
