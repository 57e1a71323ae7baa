import fc from "fast-check";
import { expect, test } from "vitest";
import { readWorkFile, writeWorkFile } from "../document/codec.ts";
import { readFragment, writeFragment } from "../document/link.ts";
import { checksum } from "../engine/checksum.ts";
import { attempt } from "../engine/errors.ts";
import { readMember } from "../notation/members/members.ts";
import { chooseDescribed } from "./descriptions/descriptions.ts";
import { diagramOf } from "./diagram/diagram.ts";
import { frameOf } from "./diagram/frame.ts";
import { sceneOf } from "./diagram/scene.ts";
import { subjectOf } from "./semigroup/subject.ts";
import {
  anyWorks,
  definitions,
  graphs,
  inspected,
  inverseSemigroups,
  reesMatrices,
  worksOn,
} from "./works.test-support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

const PIECES = [
  ...'()[]{},|*^"#-=~ \n\\.01239abez_',
  "S.1",
  "v1",
  "e1",
  "^-1",
  "(1,2)",
  "[1,2,3]",
  "^99999999999",
  "⁻¹",
  "Transformation(",
];
const scraps = fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }).map((pieces) => pieces.join(""));

/** `attempt` lets through any error that is not our own. */
function expectResultOrFault(compute) {
  const { value, fault } = attempt(compute);
  expect(value ?? fault).toBeDefined();
}

test("any text is an element, a partition or a description, or gets our own error", () => {
  const works = worksOn(fc.oneof(definitions, reesMatrices, graphs, inverseSemigroups), ["two-sided"]);
  fc.assert(
    fc.property(works, scraps, scraps, scraps, (work, ...texts) => {
      const { recipe, semigroup } = subjectOf(work.definition);
      expect(attempt(() => readMember(recipe, texts[0])).value ?? 0).toSatisfy(
        (x) => Number.isInteger(x) && x >= 0 && x < semigroup.size,
      );
      expectResultOrFault(() => inspected({ ...work, tool: "test", guess: texts[1] }));
      expectResultOrFault(() => subjectOf({ kind: "quotient", base: work.definition, text: texts[2] }));
      for (const name of ["Wang pair", "linked triple", "kernel and trace", "Rees ideal"])
        expectResultOrFault(() => chooseDescribed(work, name, texts));
    }),
    { numRuns: RUNS },
  );
});

test("a changed link or file opens or gets our own error", () => {
  fc.assert(
    fc.property(
      anyWorks,
      fc.nat(),
      fc.nat(4),
      fc.string({ maxLength: 3 }),
      (work, place, removed, inserted) => {
        const changed = (text) =>
          text.slice(0, place % text.length) + inserted + text.slice((place % text.length) + removed);
        const payload = changed(writeFragment(work).split(".")[1]);
        expectResultOrFault(() => readFragment(`#d=1.${payload}.${checksum(payload)}`));
        expectResultOrFault(() => readWorkFile(changed(writeWorkFile(work))));
      },
    ),
    { numRuns: RUNS },
  );
});

test("any valid document is drawn and inspected, or gets our own error", () => {
  const infinite = fc.constantFrom(
    { kind: "presentation", text: "ab = ba" },
    { kind: "presentation", text: "bc = 1" },
    { kind: "graph", text: "1 -> 1" },
  );
  fc.assert(
    fc.property(
      anyWorks,
      fc.oneof(fc.constant(undefined), fc.constant(undefined), infinite),
      (given, definition) => {
        const work = { ...given, definition: definition ?? given.definition };
        expectResultOrFault(() =>
          sceneOf(diagramOf(work, 60), work.arrangements, { selected: work.selection, lit: [] }),
        );
        expectResultOrFault(() => frameOf({ ...work, framing: "focus" }, 60));
        expectResultOrFault(() => inspected(work));
      },
    ),
    { numRuns: Math.ceil(RUNS / 2) },
  );
});
