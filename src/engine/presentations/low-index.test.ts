import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { range } from "../arrays.ts";
import { LimitError } from "../errors.ts";
import { decideCongruence } from "./decide.ts";
import {
  congruencesByBruteForce,
  examples,
  monoid,
  plactic,
  relations,
  semigroup,
  symmetricGroup,
} from "./fixtures/examples.ts";
import { countLowIndex, lowIndexCongruences } from "./low-index.ts";
import { MapCounter } from "./map-counter.ts";
import { MapTables } from "./map-tables.ts";
import { PartialGraph } from "./partial-graph.ts";
import { asRightCongruence } from "./right-congruence.ts";
import { SimsSearch } from "./sims-search.ts";
import { cut } from "./subtrees.ts";
import { waitingGraph } from "./waiting-graph.ts";
import { classCountOf, generatingRelations, standardGraph } from "./word-graph.ts";

const query = (presentation, side, maximumClasses, extraPairs = []) => ({
  presentation,
  side,
  maximumClasses,
  extraPairs,
});
const sum = (counts) => counts.reduce((a, b) => a + b);
const cumulative = (counts) => counts.slice(1).map((_, k) => sum(counts.slice(0, k + 2)));

describe("the low-index search", () => {
  it("lists and counts what brute force finds, in the same order", () => {
    fc.assert(
      fc.property(examples, (example) => {
        const { presentation, side, pairs } = example;
        const most = [0, 7, 4, 3][presentation.letters.length] - (presentation.monoid ? 0 : 1);
        const expected = congruencesByBruteForce(example, most);
        const asked = query(presentation, side, most, pairs);
        const spelt = (graphs) => graphs.map((graph) => `${graph.nodeCount}: ${graph.targets}`);
        expect(spelt([...lowIndexCongruences(asked)])).toEqual(spelt(expected));
        const counts = new Array(most + 1).fill(0);
        for (const graph of expected) counts[classCountOf(graph, presentation.monoid)]++;
        expect(countLowIndex(asked)).toEqual(counts);
      }),
      { numRuns: 200 },
    );
  });

  it("counts in any order of edges, and in any number of shares, what it lists", () => {
    fc.assert(
      fc.property(examples, fc.integer({ min: 1, max: 70 }), ({ presentation, side, pairs }, of) => {
        const most =
          [0, 9, 4, 2][presentation.letters.length] +
          (side === "two-sided" ? 2 : 0) -
          (presentation.monoid ? 0 : 1);
        const asked = query(presentation, side, most, pairs);
        const listed = new Array(most + 1).fill(0);
        for (const graph of lowIndexCongruences(asked)) listed[classCountOf(graph, presentation.monoid)]++;
        const shares = range(of).map((index) => countLowIndex(asked, { share: { index, of } }));
        expect(listed.map((_, k) => sum(shares.map((counts) => counts[k])))).toEqual(listed);

        // A count this short is not cut, and that of a finite semigroup or a group uses another graph.
        const congruence = asRightCongruence(presentation, side, pairs);

        for (const graphOf of [waitingGraph, (...given) => new PartialGraph(...given)]) {
          const graph = graphOf(congruence, presentation.monoid ? most : most + 1, side === "two-sided");
          const search = new SimsSearch(congruence, graph);
          const counts = new Float64Array(most + 1);
          search.counts = counts;
          for (const targets of cut(search, of, () => {})) {
            search.restart(targets, false);
            while (search.advance() !== "finished");
          }
          expect([...counts]).toEqual(listed);
        }
      }),
      { numRuns: 200 },
    );
  });

  it("counts a letter at a time what brute force finds, whole and in pieces", () => {
    let cellsFound = 0;
    fc.assert(
      fc.property(examples, fc.integer({ min: 1, max: 6 }), (example, wanted) => {
        const { presentation, side, pairs } = example;
        fc.pre(side !== "two-sided");
        const { letters } = presentation;
        const capacity = [0, 5, 4, 3][letters.length];
        const most = presentation.monoid ? capacity : capacity - 1;
        const expected = new Array(most + 1).fill(0);
        for (const graph of congruencesByBruteForce(example, most))
          expected[classCountOf(graph, presentation.monoid)]++;
        const congruence = asRightCongruence(presentation, side, pairs);
        const tables = new MapTables(congruence, capacity);
        const maps = new MapCounter(letters.length, tables);
        const search = new SimsSearch(congruence, waitingGraph(congruence, capacity, false), () => maps, 1);
        search.counts = new Float64Array(most + 1);
        for (const targets of cut(search, wanted, () => {})) {
          search.restart(targets, false);
          while (search.advance() !== "finished");
        }
        expect([...search.counts]).toEqual(expected);
        cellsFound += tables.cells.filter(Boolean).length;
      }),
      { numRuns: 80 },
    );
    expect(cellsFound).toBeGreaterThan(100);
  });

  it("counts with tables of maps what it counts edge by edge, on many letters", () => {
    const anyWord = fc.array(fc.nat(2), { minLength: 1, maxLength: 4 });
    const relation = fc
      .tuple(fc.shuffledSubarray(range(5), { minLength: 3 }), anyWord, anyWord)
      .map(([letters, ...words]) => words.map((word) => word.map((place) => letters[place])));
    const some = (minLength, maxLength) => fc.array(fc.noBias(relation), { minLength, maxLength });
    fc.assert(
      fc.property(some(3, 7), some(0, 1), fc.boolean(), (rules, pairs, isMonoid) => {
        const congruence = { letterCount: 5, monoid: isMonoid, relations: rules, pairs };
        const [withMaps, plain] = [new MapCounter(5, new MapTables(congruence, 3)), undefined].map((maps) => {
          const search = new SimsSearch(congruence, new PartialGraph(congruence, 3, false), () => maps);
          search.counts = new Float64Array(4);
          while (search.advance() !== "finished");
          return [...search.counts];
        });
        expect(withMaps).toEqual(plain);
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    [monoid(7, "aba=bab, bcb=cbc, cdc=dcd, ded=ede, efe=fef, fgf=gfg"), "right", 3, 2_068_990],
    [monoid(4, "aba=ba, aca=ca, ada=da, bcb=cb, bdb=db, cdc=dc"), "right", 4, 593_336],
    [plactic(3), "right", 5, 103_204],
    [plactic(5), "right", 3, 14_851],
    [monoid(2, "ba3ba3=aba"), "right", 6, 133_650],
    [monoid(3, "ab=ba, ac=ca, bc=cb"), "right", 7, 18_662],
    [monoid(6), "right", 3, 190_509_229],
    [monoid(2, "baabbaa=a"), "two-sided", 17, 2094],
  ])("has the known total of case %#", (presentation, side, most, total) => {
    expect(sum(countLowIndex(query(presentation, side, most)))).toBe(total);
  });

  it("fills in one set of tables for the shares that have the same memory", () => {
    const shared = new SharedArrayBuffer(2 ** 20);
    const asked = query(monoid(4, "aba=ba, aca=ca, ada=da, bcb=cb, bdb=db, cdc=dc"), "right", 4);
    for (const _ of range(2)) expect(sum(countLowIndex({ ...asked, shared }))).toBe(593_336);
    expect(new Int32Array(shared).some(Boolean)).toBe(true);
  });

  it("refuses a count that a number cannot hold exactly", () => {
    expect(() => countLowIndex(query(monoid(2), "right", 13))).toThrow(/limit for an exact count/);
    expect(() => countLowIndex(query(monoid(3), "right", 1000))).toThrow(/limit for an exact count/);
  });

  it.each([
    [monoid(2), "right", [1, 13, 229, 5477, 166152, 6097692]],
    [semigroup(2), "left", [1, 29, 830, 27438]],
    [monoid(2), "two-sided", [1, 7, 27, 94, 275, 833]],
    [monoid(2, "ab=1"), "right", [1, 2, 3, 4, 5, 6]],
    [semigroup(2, "b3=ba, abaa=abb"), "right", [1, 6, 29, 120, 494]],
    [semigroup(2, "b3=ba, abaa=abb"), "left", [1, 15, 99, 427, 1415]],
    [monoid(3, "b4=ab, cc=c, abcb=ba"), "left", [1, 9, 95, 1180, 16507]],
    [monoid(0), "right", [1, 1]],
  ])("has the known counts of case %#", (presentation, side, expected) => {
    expect(cumulative(countLowIndex(query(presentation, side, expected.length)))).toEqual(expected);
  });

  it("finds the subgroups of small index in the (2, 3, 7) triangle group", () => {
    expect(sum(countLowIndex(query(monoid(2, "aa=1, b3=1, (ab)7=1"), "right", 50)))).toBe(75971);
  });

  it("traces one-sided pairs from the root only", () => {
    const presentation = semigroup(2, "aa=a, b3=b");
    expect(sum(countLowIndex(query(presentation, "right", 5, relations("ab=b"))))).toBe(127);
    expect(sum(countLowIndex(query(presentation, "left", 5, relations("ab=b"))))).toBe(279);
  });

  it("finds the subgroups of a group, from few relations or from all its short-lex rules", () => {
    const group = symmetricGroup(5);
    const rules = generatingRelations(decideCongruence(group, "two-sided", []).graph, "right");
    expect(rules.length).toBeGreaterThan(300);
    for (const presentation of [group, { ...group, relations: rules }]) {
      expect(sum(countLowIndex(query(presentation, "right", 120)))).toBe(156);
      expect(sum(countLowIndex(query(presentation, "two-sided", 120)))).toBe(3);
    }
  });

  it.each([
    ["right", 287],
    ["left", 120],
    ["two-sided", 7],
  ])("finds the %s congruences of T₃ from its rules, as the search by relations does", (side, expected) => {
    const maps = ["120", "102", "010"];
    const multiply = (element, letter) =>
      Number.parseInt(
        [...element.toString(3).padStart(3, "0")].map((point) => maps[letter][point]).join(""),
        3,
      );
    const cayley = standardGraph(3, 27, multiply, Number.parseInt("012", 3));
    const presentation = { ...monoid(3), relations: generatingRelations(cayley, "two-sided") };
    expect(sum(countLowIndex(query(presentation, side, 27)))).toBe(expected);
    for (const pairs of [[], relations("ac=c"), relations("b=1")]) {
      const congruence = asRightCongruence(presentation, side, pairs);
      const search = new SimsSearch(congruence, new PartialGraph(congruence, 9, side === "two-sided"));
      const graphs = [];
      for (let stop = search.advance(); stop !== "finished"; stop = search.advance()) {
        if (stop === "complete") graphs.push(search.graph());
      }
      expect([...lowIndexCongruences(query(presentation, side, 9, pairs))]).toEqual(graphs);
    }
    const shares = [0, 1].map((index) =>
      countLowIndex(query(presentation, side, 27), { share: { index, of: 2 } }),
    );
    expect(sum(shares.flat())).toBe(expected);
  });

  it("obeys relations that are too long for the Felsch tree", () => {
    expect(countLowIndex(query(monoid(2, "a301=a, b240=1"), "right", 4))).toEqual(
      countLowIndex(query(monoid(2, "a13=a, b12=1"), "right", 4)),
    );
  });

  it("splits into shares that add up and are about even", () => {
    for (const asked of [
      query(plactic(3), "right", 5),
      query(semigroup(2, "b3=bb"), "left", 4),
      query(monoid(1), "right", 9),
    ]) {
      const whole = countLowIndex(asked);
      const shares = [0, 1, 2].map((index) => countLowIndex(asked, { share: { index, of: 3 } }));
      expect(whole.map((_, k) => sum(shares.map((counts) => counts[k])))).toEqual(whole);
      if (sum(whole) > 100_000)
        for (const counts of shares) expect(sum(counts) / sum(whole)).toBeCloseTo(1 / 3, 1);
    }
  });

  it("tells running counts that grow towards the whole", () => {
    const totals = [];
    const progress = (counts) => totals.push(sum([...counts]));
    const whole = sum(countLowIndex(query(plactic(3), "right", 5), { share: { index: 1, of: 2 }, progress }));
    expect(new Set(totals).size).toBeGreaterThan(2);
    expect([...totals, whole]).toEqual([...totals, whole].sort((x, y) => x - y));
  });

  it("is lazy, and refuses a bound past the limit", () => {
    expect(lowIndexCongruences(query(monoid(3), "right", 1000)).next().value.nodeCount).toBe(1);
    expect([...lowIndexCongruences(query(monoid(2), "right", 0))]).toEqual([]);
    expect(() => countLowIndex(query(monoid(2), "right", 1e9))).toThrow(LimitError);
  });
});
