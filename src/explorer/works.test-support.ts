import fc from "fast-check";
import { MARKS } from "../diagram/scene.ts";
import { newLesson, stateOf } from "../document/lesson.ts";
import {
  CLASS_VIEWS,
  EXERCISES,
  FRAMINGS,
  HIDEABLE,
  LABELS,
  LAYOUTS,
  newWork,
  TOOLS,
  VIEW_NAMES,
  type Work,
} from "../document/schema.ts";
import { SIDES } from "../engine/side.ts";
import { QUOTIENT_PROPERTIES } from "../engine/structure/quotient-properties.ts";
import type { Definition } from "../notation/definition.ts";
import { inspect } from "./inspection/inspection.ts";
import { subjectOf } from "./semigroup/subject.ts";

export const family = (name: string, ...parameters: number[]): Definition => ({
  kind: "family",
  name,
  parameters: parameters.map(String),
});

export const inspected = (work: Work) => inspect({ ...work, page: { number: 0 } });

const maps = (kind: "transformation" | "partial permutation", list: fc.Arbitrary<string>) =>
  fc.array(fc.noBias(list), { minLength: 2, maxLength: 3 }).map(
    (lines): Definition => ({
      kind: "generators",
      elements: kind,
      closure: kind === "transformation" ? "semigroup" : "inverse semigroup",
      prime: 2,
      text: lines.join("\n"),
    }),
  );

const transformations = maps(
  "transformation",
  fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 4, maxLength: 4 }).map((images) => `[${images}]`),
);

export const inverseSemigroups = maps(
  "partial permutation",
  fc
    .shuffledSubarray(["1", "2", "3", "-", "-"], { minLength: 3, maxLength: 3 })
    .map((images) => `[${images}]`),
);

export const reesMatrices = fc
  .array(fc.constantFrom("()", "(1,2)", "(1,2,3)", "0"), { minLength: 3, maxLength: 3 })
  .map(
    ([a, b, c]): Definition => ({
      kind: "rees",
      zero: [a, b, c].includes("0"),
      group: "S3",
      matrix: `() ${a} ()\n${b} () ${c}`,
    }),
  );

export const graphs = fc
  .array(fc.constantFrom("1 -> 2", "1 -> 3", "2 -> 3", "2 -> 4", "3 -> 4"), { minLength: 1, maxLength: 3 })
  .map((edges): Definition => ({ kind: "graph", text: edges.join(", ") }));

const others = fc.constantFrom<Definition>(
  family("PartitionMonoid", 2),
  family("RectangularBand", 2, 2),
  family("FreeBand", 2),
  family("FreeSemilattice", 2),
  family("FullBooleanMatMonoid", 2),
  family("FullMatrixMonoid", 2, 2),
  family("DihedralGroup", 8),
  family("BrandtSemigroup", 2, 2),
  family("TwistedJonesMonoid", 2, 1),
  { kind: "presentation", text: "a^4 = a^2, b^2 = b, ab = ba" },
  { kind: "presentation", text: "<r, s | r^3, s^2, srs = r^-1>" },
  { kind: "automaton", text: "(ab)*" },
  { kind: "table", text: '* | 0 "a b" 1\n0 | 0 0 0\n"a b" | 0 0 "a b"\n1 | 0 "a b" 1' },
);

const sizeOf = (definition: Definition) => subjectOf(definition).carrier?.size ?? Infinity;

const given = fc
  .oneof(transformations, inverseSemigroups, graphs, others, others)
  .filter((definition) => sizeOf(definition) <= 16);

/** Small semigroups of every kind, constructions included. */
export const definitions: fc.Arbitrary<Definition> = fc.oneof(
  given,
  given,
  fc
    .tuple(fc.constantFrom("dual" as const, "adjoined zero" as const, "adjoined identity" as const), given)
    .map(([kind, base]) => ({ kind, base })),
  fc
    .tuple(fc.constantFrom("ideal" as const, "subsemigroup" as const, "rees quotient" as const), given)
    .map(([kind, base]) => ({ kind, base, text: "S.1" })),
  given.map((base) => ({ kind: "quotient" as const, base, text: "S.1 = S.1*S.1" })),
  given
    .filter((factor) => sizeOf(factor) <= 7)
    .map((factor) => ({ kind: "product" as const, factors: [factor, family("CyclicGroup", 2)] })),
);

const algebraDefinitions = fc.constantFrom<Definition>(
  { kind: "algebra", text: "f | a b\n | b a\n\ne = a", off: ["e"] },
  { kind: "lattice", text: "0 < a < 1, 0 < b < 1" },
  { kind: "unary", text: "f = [2, 3, 1]" },
  { kind: "algebra family", name: "IntegersModulo", parameters: ["6"] },
);

/** A document with up to two pairs, and a question, that lie in its semigroup. */
export const worksOn = (semigroups: fc.Arbitrary<Definition>, sides: readonly Work["side"][] = SIDES) =>
  fc
    .tuple(
      semigroups,
      fc.constantFrom(...sides),
      fc.array(fc.noBias(fc.tuple(fc.nat(999), fc.nat(999))), { minLength: 1, maxLength: 3 }),
    )
    .map(([definition, side, numbers]) => {
      const text = (x: number) => `#${(x % sizeOf(definition)) + 1}`;
      const [question, ...pairs] = numbers.map(([x, y]) => [text(x), text(y)] as const);
      return newWork({ definition, side, pairs, question });
    });

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.constantFrom("a_1", "<b>&", "=c%", '"x\\', "\ud800", "#d=1.x", "-->"),
);
const keys = fc.array(
  fc.oneof(fc.constantFrom("", "0-1", "0-2,1-3", "v0", "v1,2", "w0,0", "w1,1,1,1", "999-1"), text),
  { maxLength: 3 },
);

/** Documents whose every field is used, though not always to any sense. */
export const anyWorks: fc.Arbitrary<Work> = fc
  .tuple(
    worksOn(fc.oneof({ arbitrary: definitions, weight: 6 }, { arbitrary: algebraDefinitions, weight: 1 })),
    fc.record(
      {
        title: text,
        draft: text.map((typed): Definition => ({ kind: "table", text: typed })),
        selection: keys,
        view: fc.constantFrom(...VIEW_NAMES),
        collection: keys,
        interval: fc.tuple(fc.constantFrom("", "0-1"), fc.constantFrom("0-1", "0-2,1-3")),
        framing: fc.constantFrom(...FRAMINGS),
        orbit: fc.constantFrom("", "0-1", "w0,0"),
        query: fc.record(
          {
            classCount: fc.integer({ min: 1, max: 4 }),
            mostClasses: fc.integer({ min: 1, max: 4 }),
            mark: fc.constantFrom(...MARKS),
            relates: fc.tuple(fc.constant("#1"), fc.oneof(fc.constant("#2"), text)),
            apart: fc.tuple(fc.constant("#1"), fc.oneof(fc.constant("#3"), text)),
            quotient: fc.constantFrom(...QUOTIENT_PROPERTIES),
          },
          { requiredKeys: [] },
        ),
        matchesOnly: fc.boolean(),
        restricted: fc.boolean(),
        bound: fc.integer({ min: 1, max: 3 }),
        arrows: keys,
        loops: fc.boolean(),
        labels: fc.constantFrom(...LABELS),
        marks: fc.subarray([...MARKS]),
        layout: fc.constantFrom(...LAYOUTS),
        names: fc.array(
          fc.record({ side: fc.constantFrom(...SIDES), key: fc.constantFrom("", "0-1"), latex: text }),
          { maxLength: 2 },
        ),
        arrangements: fc.array(
          fc.record({
            diagram: text,
            positions: fc.array(fc.tuple(text, fc.nat(900), fc.nat(900)), { maxLength: 3 }),
          }),
          { maxLength: 2 },
        ),
        classView: fc.constantFrom(...CLASS_VIEWS),
        opened: fc.nat(20),
        legend: fc.boolean(),
        maximised: fc.constantFrom("editor", "diagram", "classes", "tool"),
        pictures: fc.boolean(),
        tool: fc.constantFrom(...TOOLS),
        step: fc.nat(20),
        guess: fc.oneof(text, fc.constant("#1, #2")),
        restTogether: fc.boolean(),
        homomorphism: fc.record({
          target: fc.oneof(others, algebraDefinitions),
          generators: fc.oneof(text, fc.constant("")),
          images: fc.array(
            fc.tuple(fc.constantFrom("a", "b", "0", "1", "2"), fc.constantFrom("#1", "#2", "?")),
            { maxLength: 5 },
          ),
        }),
      },
      { requiredKeys: [] },
    ),
  )
  .map(([work, rest]) => newWork({ ...work, ...rest }));

/** Lessons of such documents, whose exercises need not make sense. */
export const anyLessons: fc.Arbitrary<Work> = fc
  .array(
    fc.record(
      {
        title: text,
        text,
        state: anyWorks.map(stateOf),
        hides: fc.subarray(HIDEABLE.filter((part) => part !== "diagram")),
        exercise: fc.record({ asks: fc.constantFrom(...EXERCISES), hint: text, solution: text }),
      },
      { requiredKeys: ["title", "text", "state"] },
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map((steps) => newLesson("A lesson", steps));
