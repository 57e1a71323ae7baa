import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FiniteActions } from "./finite-actions.ts";
import { leastOfFiniteClass } from "./finite-class.ts";
import { examples, monoid, relations, symmetricGroup, word } from "./fixtures/examples.ts";
import { KnuthBendix } from "./knuth-bendix.ts";
import { sameWord } from "./presentation.ts";
import { asRightCongruence, markedRelations, oriented } from "./right-congruence.ts";
import { ToddCoxeter } from "./todd-coxeter.ts";
import { wordProblem } from "./word-problem.ts";

describe("wordProblem", () => {
  it("relates the ends of a derivation, and no partial method contradicts its normal forms", () => {
    fc.assert(
      fc.property(examples, ({ presentation, side, pairs, words }) => {
        const congruence = asRightCongruence(presentation, side, pairs);
        fc.pre(!!new KnuthBendix(congruence.letterCount + 1, markedRelations(congruence)).runUntil(20_000));
        const problem = wordProblem(presentation, side, pairs);
        const [before, after] = [side === "right" ? [] : words[0], side === "left" ? [] : words[1]];
        for (const [u, v] of [...presentation.relations, ...pairs]) {
          expect(problem.equal([...before, ...u, ...after], [...before, ...v, ...after])).toBe(true);
        }
        const enumeration = new ToddCoxeter(congruence);
        const actions = new FiniteActions(congruence);
        enumeration.runUntil(300);
        actions.runUntil(20_000);
        const [u, v, least] = [words[2], words[3], problem.normalForm(words[2])].map((w) =>
          oriented(w, side),
        );
        const equal = sameWord(problem.normalForm(words[2]), problem.normalForm(words[3]));
        expect(equal ? actions.separates(u, v) : enumeration.relates(u, v)).toBe(false);
        expect(actions.separates(u, least)).toBe(false);
        if (markedRelations(congruence).every(([a, b]) => a.length === b.length)) {
          expect(leastOfFiniteClass(congruence, u)).toEqual(least);
        }
      }),
      { numRuns: 200 },
    );
  });

  it("solves the braid monoid, on which completion never ends", () => {
    const braids = wordProblem(monoid(2, "aba=bab"), "two-sided", []);
    expect(braids.normalForm(word("b200ab"))).toEqual(word("aba200"));
    expect(braids.equal(word("(ab)3a"), word("a(ab)3"))).toBe(true);
    expect(braids.equal(word("aabb"), word("bbaa"))).toBe(false);
  });

  it("keeps the sides apart", () => {
    const [left, right] = ["left", "right"].map((side) => wordProblem(monoid(2), side, relations("ab=a")));
    expect([left, right].map((problem) => problem.normalForm(word("abab")))).toEqual([
      word("aba"),
      word("aab"),
    ]);
  });

  it("works in a group that is too large to list", () => {
    expect(wordProblem(symmetricGroup(13), "two-sided", []).normalForm(word("(abcdefghijkl)13"))).toEqual([]);
  });

  it("answers what it can without normal forms, and says when it cannot", () => {
    const problem = wordProblem(monoid(2, "aa=1, b3=1, (ab)7=1"), "two-sided", []);
    expect(problem.equal(word("(ba)7"), [])).toBe(true);
    expect(problem.equal(word("ab"), word("ba"))).toBe(false);
    expect(() => problem.normalForm(word("ab"))).toThrow(/not decided within this limit/);
  });
});
