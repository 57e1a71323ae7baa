import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tabulated } from "../../engine/algebras/algebra.ts";
import { readAlgebras } from "../../notation/files/algebras.ts";
import {
  readAlgebraDraft,
  readAlgebraTables,
  writeAlgebraDraft,
  writeAlgebraTables,
} from "../../notation/text/algebra-tables.ts";
import { readChains, writeChains } from "../../notation/text/chains.ts";
import { writeUacalc } from "../../notation/text/tables/write-uacalc.ts";
import { readUnary } from "../../notation/text/unary.ts";
import { settingOf } from "../congruences/setting.ts";
import type { Offer } from "./offers.ts";
import { open } from "./open.ts";

const sample = (name: string) => readFileSync(new URL(`algebra-samples/${name}`, import.meta.url), "utf8");
const sizes = ({ work }: Offer) => {
  const { subject, space } = settingOf(work);
  return [subject.size, space.all(Infinity)?.size];
};

type Expected = { flags?: string[]; size?: number; "two-sided"?: number; error?: string };

test.each(Object.entries<Expected>(JSON.parse(sample("expected.json"))))("%s", async (name, expected) => {
  const [first] = (await open(sample(name), expected.flags ? "algebra" : "semigroup")).choices;
  if (expected.error) expect(first.error).toMatch(new RegExp(expected.error));
  else expect(sizes(first)).toEqual([expected.size, expected["two-sided"]]);
});

test("maps under a title are a unary algebra too", async () => {
  const { choices } = await open(`The symmetries of a hexagon\n\n${sample("maps.txt")}`, "algebra");
  expect(sizes(choices[0])).toEqual([6, 4]);
});

describe("what the app offers", () => {
  test("the whole algebra comes before each operation alone, which the command still takes", async () => {
    const { choices } = await open(sample("lattice.ua"), "either");
    expect(choices.map((choice) => sizes(choice)[1])).toEqual([5, 13, 13]);
    expect(sizes((await open(sample("lattice.ua"))).choices[0])).toEqual([5, 13]);
    expect(sizes((await open(sample("ring.csv"), "either")).choices[0])).toEqual([8, 4]);
  });

  test.each([
    "gap> S := FullTransformationMonoid(2);",
    "m <- matrix(c(1, 1, 1, 2), nrow = 2)",
    "n < 3 here\n1 1\n1 2",
  ])("%s is not taken for chains", async (text) => {
    const { choices } = await open(text, "either");
    expect(choices.map(({ work }) => work.definition.kind)).not.toContain("lattice");
  });

  test("a table that is not associative has its error first, and can be studied as it is", async () => {
    const [{ error, others = [] }] = (await open(sample("quasigroup.csv"), "either")).choices;
    expect(error).toMatch(/not associative/);
    expect([others[0].name, sizes(others[0])]).toEqual(["Study it as it is", [6, 4]]);
  });

  test.each([
    ["maps.txt", [6, 4]],
    ["automaton.txt", [5, 9]],
  ])("%s can be read as a unary algebra", async (name, expected) => {
    const [{ others = [] }] = (await open(sample(name), "either")).choices;
    expect(others.slice(-1).map(sizes)).toEqual([expected]);
  });
});

describe("UACalc files", () => {
  const basic = (name: string) => /<algebra>.*<\/algebra>/s.exec(sample(name))?.[0];

  test("a list gives each algebra, and names a form that is not read", async () => {
    const list = `<algebraList>${basic("unary.ua")}<algebra><productAlgebra/></algebra>${basic("ternary.ua")}</algebraList>`;
    const [first, second, third] = (await open(list, "algebra")).choices;
    expect([sizes(first), sizes(third)]).toEqual([
      [6, 4],
      [4, 8],
    ]);
    expect(second.error).toMatch(/<productAlgebra>/);
    await expect(open("<algebra><quotientAlgebra/></algebra>")).rejects.toThrow(/<quotientAlgebra>/);
  });

  test("the command takes a binary table for a semigroup's, unless it is asked for an algebra", async () => {
    const minus = tabulated("-", 2, 3, ([x, y]) => (x + 3 - y) % 3);
    const file = writeUacalc({ names: ["0", "1", "2"], operations: [minus] }, "A");
    const { choices, hasAlgebra } = await open(file);
    expect([choices[0].error, hasAlgebra]).toEqual([expect.stringMatching(/not associative/), true]);
    for (const wanted of ["algebra", "either"] as const)
      expect(sizes((await open(file, wanted)).choices[0])).toEqual([3, 2]);
  });

  test("a fault is named by its operation and place, and large tables are refused unread", async () => {
    const changed = (from: string, to: string) => open(sample("unary.ua").replace(from, to));
    await expect(changed("0,5,4", "0,6,4")).rejects.toThrow(
      "Operation g, line 16, entry 2: expected an element from 0 to 5, found 6.",
    );
    await expect(changed("0,5,4", "0,4")).rejects.toThrow(
      "Operation g, line 16: expected 6 entries, found 5.",
    );
    await expect(changed("<arity>1", "<arity>9")).rejects.toThrow(/2,100,000 entries/);
  });
});

describe("algebras as text", () => {
  const name = fc.constantFrom(
    "a",
    "0",
    "1",
    "x y",
    "|",
    "+",
    "--",
    "=",
    "elements",
    '"',
    "<é>",
    "[1 0; 0 1]",
    "1.0",
  );
  const names = fc.uniqueArray(name, { minLength: 1, maxLength: 3 });
  const tables = fc
    .tuple(names, fc.uniqueArray(name, { maxLength: 3 }), fc.nat(99))
    .map(([elements, signs, seed]) => ({
      names: elements,
      operations: signs.map((sign, k) =>
        tabulated(
          sign,
          (seed + k) % 4,
          elements.length,
          (values) => values.reduce((sum, x) => 2 * sum + x * x, seed) % elements.length,
        ),
      ),
    }));

  test("tables read back, from our text and from a .ua file", () =>
    fc.assert(
      fc.property(tables, (algebra) => {
        const text = writeAlgebraTables(algebra);
        expect(readAlgebraTables(text)).toEqual(algebra);
        expect(writeAlgebraDraft(readAlgebraDraft(text))).toBe(text);
        expect(readAlgebras(writeUacalc(algebra, "A & B"))?.algebras[0].tables()).toEqual(algebra);
      }),
    ));

  test("a half-typed table is a draft, and is no fault while it is switched off", () => {
    const text = "f | a b\n  | b a\n\n* | a b\na | a\n\ne = b";
    expect(readAlgebraDraft(text).operations[1]).toEqual({ name: "*", arity: 2, cells: ["a", "", "", ""] });
    expect(() => readAlgebraTables(text)).toThrow(
      'Operation "*", row a (line 5): expected 2 entries in the row, found 1.',
    );
    expect(readAlgebraTables(text, ["*"]).operations.map(({ arity }) => arity)).toEqual([1, 0]);
    expect(() => readAlgebraTables("f | a b\n | b c")).toThrow(
      "Operation f, column b (line 2): expected one of",
    );
  });

  test("chains read back with their elements in order", () =>
    fc.assert(
      fc.property(
        names,
        fc.subarray([
          [2, 0],
          [0, 1],
          [2, 1],
        ] as [number, number][]),
        (elements, pairs) => {
          const relations = pairs.filter((pair) => Math.max(...pair) < elements.length);
          const read = readChains(writeChains({ names: elements, relations }));
          expect([read.names, read.relations.toSorted()]).toEqual([elements, relations.toSorted()]);
        },
      ),
    ));

  test("an automaton's states keep their names", () => {
    expect(readUnary("start q\nq a p\np b q").names).toEqual(["q", "p", "∅"]);
  });
});
