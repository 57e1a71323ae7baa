import { expect, test } from "vitest";
import { stepsTaken } from "./budget.ts";
import { MAX_SCRIPT_LENGTH } from "./limits.ts";
import { FAULT, run } from "./session.test-support.ts";

const DEEP = 200_000;
const NESTED = /nested more than 200 deep, the limit/;
const LENGTH = /10,000,000 entries, the limit/;
const BITS = /4,194,304 bits, the limit/;

test.each([
  [
    "a huge semigroup's congruences",
    "CongruencesOfSemigroup(FullTransformationMonoid(40));",
    /limit.* 5,000,000|5,000,000.* limit/,
  ],
  ["a huge range, mapped over", "List([1 .. 10 ^ 11], x -> x);", LENGTH],
  ["a huge range, summed", "Sum([1 .. 10 ^ 11]);", LENGTH],
  ["a far entry", "x := [];; x[10 ^ 11] := 1;", LENGTH],
  ["a string that doubles", 'x := "a";; while true do x := Concatenation(x, x); od;', LENGTH],
  ["nested lists", `${"[".repeat(DEEP)}${"]".repeat(DEEP)};`, NESTED],
  ["nested brackets", `${"(".repeat(DEEP)}1${")".repeat(DEEP)};`, NESTED],
  ["nested blocks", `${"if true then ".repeat(DEEP)}${"fi;".repeat(DEEP)}`, NESTED],
  ["nested negations", `${"not ".repeat(DEEP)}true;`, NESTED],
  ["nested functions", `${"x -> ".repeat(DEEP)}1;`, NESTED],
  ["a chain of indices", `x${"[1]".repeat(DEEP)};`, NESTED],
  ["a list that holds itself", "x := [];; Add(x, x); x;", NESTED],
  ["endless recursion", "f := n -> f(n + 1);; f(0);", /recursion is .* limit/],
  ["endless recursion through the library", "f := n -> List([n], f);; f(0);", /recursion is .* limit/],
  ["an endless loop", "while true do od;", /30,000,000 steps, the limit/],
  ["a tower of powers", "9 ^ (9 ^ (9 ^ 9));", BITS],
  ["repeated squaring", "x := 3;; while true do x := x * x; od;", BITS],
  ["a long integer", `${"9".repeat(2_000_000)};`, BITS],
  ["a huge power of a word", "FreeMonoid(2).1 ^ (10 ^ 13);", /1,000,000 letters, the limit/],
  ["the powers of a letter", "Order(FreeMonoid(1).1);", /30,000,000 steps, the limit/],
  [
    "the paths of a long cycle",
    "DigraphTransitiveClosure(CycleDigraph(19000));",
    /2,500 vertices, which is the limit/,
  ],
  ["a huge degree", "(1, 10 ^ 9);", /1,000 points, the limit/],
  ["many generators", "FreeMonoid(10 ^ 9);", /1,000 generators, the limit/],
  [
    "endless output",
    "x := String(1, 10 ^ 6);; ListWithIdenticalEntries(10 ^ 6, x);",
    /20,000,000 characters, the limit/,
  ],
  ["full memory", "x := List([1 .. 100], i -> ListWithIdenticalEntries(10 ^ 6, i));;", /240 MB, the limit/],
  [
    "endless constructions",
    "S := JonesMonoid(2);; while true do S := DirectProduct(S, S); od;",
    /200 constructions, the limit/,
  ],
])("%s: one line names the limit, and the session goes on", (_, script, limit) => {
  const [refusal, ...rest] = run(`${script}\n6 * 7;`).split("\n");
  expect(refusal).toMatch(/^Error, line 1, column \d+: /);
  expect(refusal).toMatch(limit);
  expect(refusal).not.toMatch(FAULT);
  expect(rest).toEqual(["42"]);
});

test.each([
  "Combinations([1 .. 200], 100)",
  "Combinations([1 .. 23])",
  "Arrangements([1 .. 30], 5)",
  "PermutationsList([1 .. 10])",
  "PermutationsList(List([1 .. 40], x -> x mod 2))",
  "Tuples([1, 2], 22)",
  "Cartesian([1 .. 3000], [1 .. 3000])",
  "PartitionsSet([1 .. 12])",
  "PartitionsSet([1 .. 40], 3)",
  "ListX([1 .. 5000], [1 .. 5000], \\+)",
  "Ideals(ZeroSemigroup(40))",
])("%s is refused before the work", (call) => {
  expect(run(`${call};`)).toMatch(/(10,000,000 entries|240 MB), the limit/);
  expect(stepsTaken()).toBeLessThan(200_000);
});

test("a script that is too long is not run", () => {
  expect(run("1;".padEnd(MAX_SCRIPT_LENGTH + 1))).toMatch(/^Error.*10,000,000 characters, the limit/);
});

test.each([
  ["Size(FullTransformationMonoid(40)) = 40 ^ 40;", "true"],
  ["[Length([1 .. 10 ^ 11]), First([1 .. 10 ^ 11], n -> n ^ 2 > 50)];", "[ 100000000000, 8 ]"],
  ["Length(PermutationsList(List([1 .. 30], x -> x < 3)));", "435"],
  ["Length(Combinations(ListWithIdenticalEntries(10 ^ 4, 1), 100));", "1"],
  ["[Length(PartitionsSet([1 .. 30], 29)), Length(Combinations([1 .. 200], 199))];", "[ 435, 200 ]"],
  ["Transformation([2, 3, 1]) ^ (10 ^ 13);", "Transformation( [ 2, 3, 1 ] )"],
  ["f := function(n) if n = 0 then return 0; fi; return 1 + f(n - 1); end;; f(500);", "500"],
  [`${"1 + ".repeat(DEEP)}1;`, String(DEEP + 1)],
  ["for i in [1 .. 40] do x := ListWithIdenticalEntries(10 ^ 6, i); od; x[1];", "40"],
])("what stays within the limits is answered: case %#", (script, text) => {
  expect(run(script)).toBe(text);
});
