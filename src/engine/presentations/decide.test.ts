import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ConfluentSystem } from "./confluent-system.ts";
import { decideCongruence } from "./decide.ts";
import { FiniteActions } from "./finite-actions.ts";
import {
  congruencesByBruteForce,
  examples,
  isCongruence,
  monoid,
  relations,
  semigroup,
  symmetricGroup,
} from "./fixtures/examples.ts";
import { KnuthBendix } from "./knuth-bendix.ts";
import { asRightCongruence, markedRelations } from "./right-congruence.ts";
import { ToddCoxeter } from "./todd-coxeter.ts";
import { classCountOf, containsGraph } from "./word-graph.ts";

describe("the methods", () => {
  it("agree with each other, and give the least congruence that brute force finds", () => {
    const seen = { finite: 0, infinite: 0 };
    fc.assert(
      fc.property(examples, (example) => {
        const congruence = asRightCongruence(example.presentation, example.side, example.pairs);
        const graph = new ToddCoxeter(congruence).runUntil(200_000);
        const rules = new KnuthBendix(congruence.letterCount + 1, markedRelations(congruence)).runUntil(
          30_000,
        );
        const system = rules && new ConfluentSystem(congruence.letterCount, rules);
        const actions = new FiniteActions(congruence);
        actions.runUntil(20_000);
        if (graph) {
          seen.finite++;
          expect(isCongruence(example, graph)).toBe(true);
          expect(congruencesByBruteForce(example, 2).every((other) => containsGraph(other, graph))).toBe(
            true,
          );
          expect(actions.infiniteOn).toBeUndefined();
          if (system) expect(system.graph()).toEqual(graph);
          expect(decideCongruence(example.presentation, example.side, example.pairs)).toEqual({
            kind: "finite",
            graph,
          });
        } else if (system) {
          seen.infinite++;
          expect(system.wordCount).toBeUndefined();
          expect(decideCongruence(example.presentation, example.side, example.pairs).kind).toBe("infinite");
        }
      }),
      { numRuns: 300 },
    );
    expect(Math.min(seen.finite, seen.infinite)).toBeGreaterThan(30);
  });
});

describe("decideCongruence", () => {
  it.each([
    [monoid(0), "two-sided", "", 1],
    [semigroup(2), "two-sided", "a3=a, bb=b, ab=ba", 5],
    [monoid(2, "ab=1"), "two-sided", "a3=1", 3],
    [semigroup(1, "a1000=a7"), "two-sided", "", 999],
    [semigroup(5, "ab=c, bc=d, cd=e, de=a, ea=b"), "two-sided", "", 11],
    [monoid(2, "aa=1, b3=1, (ab)7=1, (ababb)8=1"), "two-sided", "", 10752],
    [monoid(2, "aa=1, b3=1, (ab)7=1, (ababb)8=1"), "left", "ab=1", 1536],
    [symmetricGroup(8), "two-sided", "", 40320],
    [symmetricGroup(12), "right", [..."abcdefghij"].map((letter) => `${letter}=1`).join(), 12],
  ])("counts the classes of case %#", (presentation, side, pairs, expected) => {
    const { graph } = decideCongruence(presentation, side, relations(pairs));
    expect(classCountOf(graph, presentation.monoid)).toBe(expected);
  });

  it.each([
    [semigroup(2, "aa=a"), "two-sided", "", /no relation applies/],
    [monoid(2, "ab=1"), "two-sided", "", /rewriting system/],
    [monoid(3, "ac=1, ca=1, aba=bab, bb=aa"), "right", "a=b", /generators commuted|rewriting system/],
    [monoid(2, "ab=ba"), "left", "a=b", /rewriting system/],
    [monoid(2, "aa=1, b3=1, (ab)12=1"), "two-sided", "", /action on \d+ points/],
  ])("proves case %# infinite", (presentation, side, pairs, reason) => {
    expect(decideCongruence(presentation, side, relations(pairs))).toEqual({
      kind: "infinite",
      reason: expect.stringMatching(reason),
    });
  });

  it("names the limit and the count when the graph is too large", () => {
    expect(decideCongruence(symmetricGroup(13), "two-sided", [])).toEqual({
      kind: "undecided",
      reason: expect.stringMatching(/6,227,020,800 .* not decided within this limit: [\d,]+ steps/),
      size: 6_227_020_800n,
    });
  });
});
