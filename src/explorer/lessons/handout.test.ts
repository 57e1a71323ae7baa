import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { plainText } from "../../diagram/sentence.ts";
import { atStep, newLesson } from "../../document/lesson.ts";
import { readFragment, writeFragment } from "../../document/link.ts";
import { MAX_STEP_TEXT, MAX_STEP_TITLE } from "../../document/schema.ts";
import { figureOf } from "../diagram/figure.ts";
import { anyLessons } from "../works.test-support.ts";
import { residues, step } from "./built-in/steps.ts";
import { handoutOf, withFiguresAs } from "./handout.ts";
import { writeArticle, writeSlides } from "./latex.ts";
import { anyProse, partsIn, UNSAFE } from "./lessons.test-support.ts";
import { readProse, readTitle } from "./markdown.ts";

const definition = residues(4);
const lesson = newLesson("A lesson", [
  step("Broken", "Words", { definition: { kind: "table", text: "2 1\n1 1" } }),
  step(
    "Asked",
    "",
    { definition, pairs: [["0", "2"]] },
    { asks: "generated", hint: "A hint", solution: "Parity" },
  ),
  step("Shown", "", { definition, classView: "table" }),
]);

test("a step that cannot be built says why, and the others have their figures", () => {
  const { steps } = handoutOf(lesson, false);
  expect(steps[0].note).toMatch(/^This step cannot be built\. .*associative/);
  expect(steps.map(({ figures }) => figures.map(({ kind }) => kind))).toEqual([
    [],
    ["egg-box"],
    ["graph", "table"],
  ]);
});

test("only a handout with solutions has them, and neither has the link", async () => {
  const [without, solved] = [false, true].map((hasSolutions) => handoutOf(lesson, hasSolutions));
  expect(plainText(partsIn(solved.steps[1].solution))).toBe(
    "The congruence has the classes {0, 2}, {1} and {3}.Parity",
  );
  expect(JSON.stringify(without.steps[1])).not.toMatch(/Parity|A hint|colour|classes/);
  for (const format of ["svg", "tikz"])
    expect(JSON.stringify(await withFiguresAs(format, solved))).not.toContain("#d=");
});

test("an exported figure opens its step, and not the lesson with its answers", () => {
  const work = atStep(lesson, 2);
  const { link } = figureOf(work, handoutOf(work, false).steps[2].figures[0], "");
  expect(readFragment(link)).toEqual({ ...work, lesson: undefined });
});

test("any lesson survives its link, and gives a handout", () => {
  fc.assert(
    fc.property(anyLessons, (work) => {
      expect(readFragment(writeFragment(work))).toEqual(work);
      const { steps } = handoutOf(work, true);
      expect(steps.map(({ figures, note }) => figures.length > 0 || note !== undefined)).toEqual(
        work.lesson.steps.map(() => true),
      );
    }),
    { numRuns: 25 },
  );
});

const folder = mkdtempSync(join(tmpdir(), "handout-"));
afterAll(() => rmSync(folder, { recursive: true }));
const lacksBeamer = spawnSync("kpsewhich", ["beamer.cls"]).status !== 0;
if (lacksBeamer)
  process.stderr.write("Skipped, as pdflatex with Beamer is not installed: lessons compile.\n");

test.skipIf(lacksBeamer).each([
  ["article", writeArticle],
  ["slides", writeSlides],
])("any words compile in the %s, and none of them is a command", (name, write) => {
  const longest = ["W", "a\n\n", "- a\n"].map((piece) => piece.repeat(MAX_STEP_TEXT / piece.length));
  const steps = [...fc.sample(anyProse, 60), ...UNSAFE, ...longest].map((text) => ({
    title: readTitle(text.slice(0, MAX_STEP_TITLE)),
    words: readProse(text),
    figures: [],
  }));
  const latex = write({ title: readTitle(`é 漢 $x$ ${UNSAFE.join("")}`), steps });
  expect(latex).not.toMatch(/\\(?:input|write|def\\|href|includegraphics|catcode|csname|url)|\^\^|[^\n -~]/);
  writeFileSync(join(folder, `${name}.tex`), latex);
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", name],
    { cwd: folder, encoding: "latin1" },
  );
  expect(status, stdout.slice(-1500)).toBe(0);
});
