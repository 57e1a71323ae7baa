import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SIDES } from "../side.ts";
import { decideCongruence } from "./decide.ts";
import { monoid, semigroup } from "./fixtures/examples.ts";
import { lowIndexCongruences } from "./low-index.ts";
import { compareShortLex } from "./presentation.ts";
import {
  containsGraph,
  follow,
  generatingRelations,
  joinGraphs,
  meetGraphs,
  nodeWords,
} from "./word-graph.ts";

const cases = SIDES.flatMap((side) => [monoid(2), semigroup(2)].map((presentation) => [side, presentation]));

describe.each(cases)("%s word graphs, case %#", (side, presentation) => {
  const graphs = fc.constantFrom(
    ...lowIndexCongruences({ presentation, side, maximumClasses: 3, extraPairs: [] }),
  );
  const generated = (...parts) =>
    decideCongruence(
      presentation,
      side,
      parts.flatMap((graph) => generatingRelations(graph, side)),
    ).graph;

  it("come back from their generating relations, and join as those do", () => {
    fc.assert(
      fc.property(graphs, graphs, (a, b) => {
        expect(generated(a)).toEqual(a);
        expect(joinGraphs(a, b)).toEqual(generated(a, b));
      }),
    );
  });

  it("meet in the greatest lower bound", () => {
    fc.assert(
      fc.property(graphs, graphs, graphs, (a, b, c) => {
        const meet = meetGraphs(a, b);
        const words = nodeWords(meet);
        expect(words.map((word) => follow(meet, 0, word))).toEqual([...words.keys()]);
        expect(words.toSorted(compareShortLex)).toEqual(words);
        expect(new Set(words.map((word) => `${follow(a, 0, word)} ${follow(b, 0, word)}`)).size).toBe(
          words.length,
        );
        expect(containsGraph(a, meet) && containsGraph(b, meet)).toBe(true);
        expect(containsGraph(c, meet)).toBe(meetGraphs(c, meet).nodeCount === meet.nodeCount);
      }),
    );
  });
});
