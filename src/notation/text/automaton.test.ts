import fc from "fast-check";
import { expect, test } from "vitest";
import { minimised } from "../../engine/automata/automaton.ts";
import { nerodeCongruence } from "../../engine/automata/language.ts";
import { LimitError } from "../../engine/errors.ts";
import { build } from "../../engine/semigroups/build.ts";
import { evaluate } from "../../engine/semigroups/semigroup.ts";
import { readAutomaton } from "./automaton.ts";

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", ".", "[ab]"),
    fc
      .tuple(tie("expression"), fc.constantFrom("", "|"), tie("expression"))
      .map((parts) => `(${parts.join("")})`),
    fc
      .tuple(tie("expression"), fc.constantFrom("*", "?", "{2}", "{0,2}", "{1,}"))
      .map(([part, repeat]) => `(${part})${repeat}`),
  ),
}));

/** Every word on a and b of up to six letters. */
const WORDS = Array.from({ length: 127 }, (_, k) => [...(k + 1).toString(2).slice(1)].map(Number));

test("the accepted elements are the words that match, and the Myhill-Nerode classes are the minimal states", () => {
  fc.assert(
    fc.property(expression, (text) => {
      const automaton = readAutomaton(`alphabet a b\n${text}`);
      const monoid = build({ kind: "automaton", automaton });
      const pattern = new RegExp(`^(?:${text})$`);
      expect(WORDS.map((word) => monoid.element(evaluate(monoid, word)).isAccepted)).toEqual(
        WORDS.map((word) => pattern.test(word.map((letter) => "ab"[letter]).join(""))),
      );
      expect(nerodeCongruence(automaton, monoid).classCount).toBe(automaton.targets.length);
    }),
  );
});

test.each([
  ["(a+b)*ab", "(a|b)*ab"],
  ["(a \\cup b)^* a b", "Σ*ab"],
  ["(ab)+", "ab(ab)*"],
  ["a+b|ε", "(aa*b)?"],
  ["a^+ + a∅", "a·a*"],
  ["start 1\naccept 1\n1 a 2\n2 b 1", "(ab)*"],
  ["Initial state: p; final: r; p -a,b-> p; p a q; q → b → r", "(a|b)*ab"],
  ["start 1 2\naccept 3\n1 a 3; 2 ε 4; 4 b 3", "a|b"],
])("%j accepts what %j does", (first, second) => {
  expect(minimised(readAutomaton(first))).toEqual(readAutomaton(second));
});

test.each([
  ["(ab)*", 6],
  ["(aa)*", 2],
  ["(a|b)*a(a|b)*", 2],
  // A transition monoid is that of the automaton as it is written, though one state would do.
  ["start 1\naccept 1 2\n1 a 2; 2 a 1", 2],
])("the monoid of %j has %i elements", (text, size) => {
  expect(build({ kind: "automaton", automaton: readAutomaton(text) }).size).toBe(size);
});

test.each([
  ["", "found none"],
  ["(ab", "Line 1, position 1: this bracket is not closed"],
  ["a|*", 'position 3: expected a letter, ε or a bracket, found "*"'],
  ["a+b+", "a union or a repetition"],
  ["accept 1\n1 a 1", "start 1"],
  ["start 1\naccept 3\n1 a 1", "Line 2, position 8: expected a state that has an arrow"],
  ["start 1\n1 ab 1", "a single letter"],
])("%j is refused", (text, message) => expect(() => readAutomaton(text)).toThrow(message));

test.each([
  "(a|b)*a(a|b){30}",
  "a{2000}",
  "((a{999}){999}){999}",
  "(a?){5000}",
  `${"(".repeat(999)}a`,
  `a${"*".repeat(999)}`,
])("a huge automaton is refused by a limit (%#)", (text) =>
  expect(() => readAutomaton(text)).toThrow(LimitError),
);
