import { describe, expect, test } from "vitest";
import { run } from "./session.test-support.ts";

// fixtures/language.tst holds the values that GAP itself gives. Here are the layout and the errors.

describe("a value is written on one line, with GAP's spacing", () => {
  test.each([
    ["[1, [2, []], true, fail];", "[ 1, [ 2, [  ] ], true, fail ]"],
    ["[1, , 3];", "[ 1,, 3 ]"],
    ["[[1 .. 5], [10, 8 .. 2], [3 .. 1]];", "[ [ 1 .. 5 ], [ 10, 8 .. 2 ], [  ] ]"],
    ['rec(b := "x", a := 1/2);', 'rec( a := 1/2, b := "x" )'],
    ["Transformation([2, 1, 3]);", "Transformation( [ 2, 1 ] )"],
    ["(1, 2)(3, 4) * (2, 3);", "(1,3,4,2)"],
    ['"a\\"b\\n";', '"a\\"b\\n"'],
    ['Print("a\\"b", 1, [\'x\'], "\\n", ["y"]);', 'a"b1x\n[ "y" ]'],
    ["2 ^ 100;", "1267650600228229401496703205376"],
    ["{x, y} -> x;", "function( x, y ) ... end"],
  ])("%s", (script, text) => expect(run(script)).toBe(text));
});

describe("statements", () => {
  test.each([
    ["1;; 2; x := 3; y := 4;;", "2\n3"],
    ["1;; 2;; 3;; [last, last2, last3];", "[ 3, 2, 1 ]"],
    ['7;; Print(""); last;', "7"],
    ["if true then 1; fi; for i in [1] do 2; od;", ""],
    ["1 + # a comment; with a semicolon\n2;", "3"],
    ["1; quit; 2;", "1"],
    ["1 + 1", "2"],
    ['LoadPackage("Semigroups");', "true"],
    ["Size := 3;; Size; Unbind(Size); Size([1]);", "3\n1"],
    ["constructor := 1;; __proto__ := 2;; rec(__proto__ := constructor).__proto__ + __proto__;", "3"],
  ])("%s", (script, text) => expect(run(script)).toBe(text));
});

describe("an error names the line, the column and the cause", () => {
  test.each([
    ["x := ;", 1, 6, 'Expected a value, found ";".'],
    ["\n  [1, 2;", 2, 8, 'Expected "," or "]", found ";".'],
    ["\r\n\r\n1 2;", 3, 3, 'Expected ";", found "2".'],
    ['x := "abc;', 1, 6, 'This line lacks a closing ".'],
    ["1 § 2;", 1, 3, 'The character "§" has no meaning here.'],
    ["1.5;", 1, 1, "There are no decimals here: write a fraction, such as 3 / 2."],
    ["2 ^ 3 ^ 4;", 1, 7, "A power of a power needs brackets, as in (x ^ 2) ^ 3."],
    ["1 := 2;", 1, 1, "Expected a variable, an entry of a list or a component of a record."],
    ["break;", 1, 1, '"break" belongs inside a loop.'],
    ["return 1;", 1, 1, '"return" belongs inside a function.'],
    ["for i in [1] do", 1, 16, 'Expected "od", found the end of the input.'],
    ["1 + 2 / 0;", 1, 7, "Division by zero."],
    ["[1, 2][3];", 1, 7, "The list has no entry at position 3; its length is 2."],
    ["rec().a;", 1, 6, 'There is no component "a" in a record.'],
    ["FreeMonoid(1).2;", 1, 14, 'There is no generator "2" in a semigroup.'],
    ["if 1 then fi;", 1, 1, "Expected true or false, found 1."],
    ["[1, 3 .. 6];", 1, 1, "A range from 1 in steps of 2 never reaches 6."],
    ["(1, 2)(2, 3);", 1, 1, "The point 2 occurs twice in these cycles."],
    ["true + 1;", 1, 6, "The operation + does not apply to true and 1."],
    ["(x -> x)(1, 2);", 1, 2, "This function takes 1 argument, and was given 2."],
    ["x := Sort([]);", 1, 6, "This function returns no value, but one is needed."],
    ["Index(JonesMonoid(2), 1);", 1, 1, "Index: expected a permutation group, found a semigroup."],
    [
      "Rows(JonesMonoid(2));",
      1,
      1,
      "Rows: expected a Rees matrix or 0-matrix semigroup, found a different kind of semigroup.",
    ],
    ["Size();", 1, 1, "Expected Size(collection), found 0 arguments."],
    ["Transformation([1, 3]);", 1, 1, "Transformation: Entry 2: expected an integer from 1 to 2, found 3."],
    [
      "f := function(x)\n  return x[2];\nend;;\nList([[1]], f);",
      2,
      11,
      "The list has no entry at position 2; its length is 1.",
    ],
    ['Error("two\\nlines ", 3);', 1, 1, "two lines 3"],
    ["toString;", 1, 1, "The variable toString has no value."],
  ])("%j", (script, line, column, cause) =>
    expect(run(script)).toBe(`Error, line ${line}, column ${column}: ${cause}`),
  );
});

describe("the run goes on after the faulty statement, and runs no part of it", () => {
  test.each([
    "1 +* 2; 7;",
    "1 / 0; 7;",
    'x := "abc;\n7;',
    "for i in [1] do Print(i); 1 +; Print(i); od; 7;",
    "f := function() if then Print(1); fi; end; 7;",
  ])("%j", (script) => expect(run(script)).toMatch(/^Error, line 1, [^\n]*\n7$/));
});
