import { expect, test } from "vitest";
import { range } from "../engine/arrays.ts";
import { generatedCongruence } from "../engine/congruences/congruence.ts";
import { classesOf } from "../engine/congruences/partition.ts";
import { build } from "../engine/semigroups/build.ts";
import { hClasses, lClasses, rClasses } from "../engine/semigroups/green.ts";
import { idempotents } from "../engine/semigroups/properties.ts";
import { SIDES } from "../engine/side.ts";
import { openScript } from "./open-script.ts";
import { AWKWARD_NAMES, RECIPES } from "./recipes.test-support.ts";
import { outputsOf, run } from "./session.test-support.ts";
import type { CongruenceRecipe } from "./session.ts";
import { countingCall, writeScript } from "./write-script.ts";

/** What an isomorphism keeps, and an anti-isomorphism need not. */
function invariantsOf({ recipe, side, pairs }: CongruenceRecipe) {
  const semigroup = build(recipe);
  const indices = pairs.map((pair) => pair.map((element) => semigroup.indexOf(element)));
  const partitions = [rClasses, lClasses, hClasses].map((relation) => relation(semigroup));
  return {
    side,
    idempotents: idempotents(semigroup).length,
    classSizes: [generatedCongruence(semigroup, side, indices), ...partitions].map((partition) =>
      classesOf(partition)
        .map(({ length }) => length)
        .sort(),
    ),
  };
}

test.each(Object.entries(RECIPES))("%s is written and opened again, with a congruence", (_, recipe) => {
  const { size, element } = build(recipe);
  for (const k of range(4)) {
    const pairs = range(k === 0 ? 0 : 1 + (k >> 1)).map((j) => [
      element((k * k + j) % size),
      element(size - 1 - ((3 * k + j) % size)),
    ]);
    const shown = { recipe, side: SIDES[k % 3], pairs };
    const script = writeScript(shown);
    expect(outputsOf(script), script).toEqual([]);
    expect(invariantsOf(openScript(script)), script).toEqual(invariantsOf(shown));
  }
  const opened = openScript(writeScript({ recipe }));
  expect([build(opened.recipe).size, opened.pairs]).toEqual([size, undefined]);
});

test("an infinite semigroup keeps its letters, whatever they are, and its pairs", () => {
  const letters = AWKWARD_NAMES;
  const word = (...word: number[]) => ({ kind: "word", letters, word });
  for (const relations of [[], [[[0, 1], []]]]) {
    const recipe = { kind: "presentation", presentation: { letters, monoid: true, relations } };
    const shown = { recipe, side: "left", pairs: [[word(2, 3, 2, 3, 3), word()]] };
    expect(openScript(writeScript(shown))).toEqual({ ...shown, warnings: [] });
  }
});

test("a script does not ask GAP about a graph that it refuses, or reads differently", () => {
  const parallel = { recipe: { kind: "graph", graph: [[1, 1], []] } };
  expect(countingCall(parallel)).toContain("AsSemigroup(IsTransformationSemigroup, S)");
  expect(run(`${writeScript(parallel)} ${countingCall(parallel)};`)).toBe("3");
  const single = writeScript({ recipe: { kind: "graph", graph: [[]] } });
  expect([single.includes("GraphInverseSemigroup"), run(`${single} Size(S);`)]).toEqual([false, "2"]);
});

test("a script whose table gives fail is opened with the cause", () => {
  expect(() => openScript("S := SemigroupByMultiplicationTable([[2, 1], [1, 1]]);; Size(S);")).toThrow(
    /not associative/,
  );
});

test("a semigroup that is too large to list is written without listing it", () => {
  const recipe = { kind: "family", name: "FullTransformationMonoid", parameters: [40] } as const;
  expect(run(`${writeScript({ recipe })} Size(S) = 40 ^ 40;`)).toBe("true");
});
