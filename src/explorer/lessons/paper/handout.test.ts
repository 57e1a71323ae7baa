import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { speltOutIn } from "../../../diagram/labels/text-label.ts";
import { plainText } from "../../../diagram/sentence.ts";
import { atStep, newLesson } from "../../../document/lesson.ts";
import { readFragment, writeFragment } from "../../../document/link.ts";
import { MAX_STEP_TEXT, MAX_STEP_TITLE } from "../../../document/schema.ts";
import { figureOf } from "../../diagram/figure.ts";
import { family, table } from "../../examples/definitions.ts";
import { anyLessons } from "../../works.test-support.ts";
import { keyOf, residues, step } from "../built-in/steps.ts";
import { builtInLesson } from "../built-in.ts";
import { anyProse, partsIn, UNSAFE } from "../lessons.test-support.ts";
import { readProse, readTitle } from "../markdown.ts";
import { forLualatex } from "./engines.ts";
import { withFiguresAs } from "./figures.ts";
import { handoutOf } from "./handout.ts";
import { writeArticle } from "./latex.ts";
import { writeSlides } from "./slides.ts";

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
  expect(plainText(partsIn(steps[0].words.slice(1)))).toMatch(/^This step cannot be built\. .*associative/);
  expect(steps.map(({ figures }) => figures.map(({ kind }) => kind))).toEqual([
    [],
    ["table"],
    ["graph", "table"],
  ]);
});

test("only a handout with solutions has them, and neither has the link", async () => {
  const [without, solved] = [false, true].map((hasSolutions) => handoutOf(lesson, hasSolutions));
  expect(plainText(partsIn(solved.steps[1].solution))).toBe(
    "Solution. The congruence has the classes {0, 2}, {1} and {3}.Parity",
  );
  expect(JSON.stringify(without.steps[1])).not.toMatch(/Parity|A hint|colour|classes/);
  for (const format of ["svg", "tikz"])
    expect(JSON.stringify(await withFiguresAs(format, solved))).not.toContain("#d=");
});

test("an exercise prints a way to multiply, and the classes of the congruences to choose among", () => {
  const printed = (fields, asks) => {
    const [{ words, figures }] = handoutOf(newLesson("", [step("", "", fields, { asks })]), false).steps;
    return [plainText(partsIn(words)), figures.map(({ kind }) => kind)];
  };
  expect(printed({ definition: residues(20), pairs: [["0", "2"]] }, "generated")[1]).toEqual(["table"]);
  expect(printed({ definition, pairs: [["1", "3"]], labels: "pairs" }, "quotient")).toEqual([
    expect.stringContaining("has the classes {0}, {1, 3} and {2}."),
    ["table", "graph", "table"],
  ]);
  expect(printed({ definition: family("FullTransformationMonoid", 3) }, "all")).toEqual([
    expect.stringContaining("the left factor is applied first"),
    ["egg-box"],
  ]);
});

test.each([
  [{ pairs: [["0", "2"]] }, "This is the least congruence that relates this pair: 0 ~ 2."],
  [
    { tool: "why", pairs: [["1", "3"]], question: ["0", "2"] },
    "Is 0 related to 2? No, they are not related.",
  ],
  [{ tool: "why", pairs: [["0", "1"]], question: ["0", "2"] }, "1. 0 = 0 · 2 ~ 1 · 2 = 2"],
  [{ tool: "watch", pairs: [["1", "2"]] }, "2. Multiply 1 ~ 2 on the"],
  [{ tool: "test", guess: "1, 2" }, "This is not a congruence: 1 ~ 2, but"],
  [{ tool: "test", guess: "1, 7" }, "Class 1"],
  [
    { tool: "compare", selection: [keyOf(definition, "0", "2"), keyOf(definition, "1", "3")] },
    "Their meet is Δ",
  ],
  [{ tool: "quotient", pairs: [["1", "3"]] }, "The quotient S/ρ is a"],
])("the step %j prints its tool's answer, unless it hides the tool", (fields, answer) => {
  const steps = [undefined, ["tool", "diagram"]].map((hides) =>
    step("", "", { definition, ...fields, hides }),
  );
  const [shown, hidden] = handoutOf(newLesson("", steps), false).steps;
  expect(plainText(partsIn(shown.words))).toContain(answer);
  expect([hidden.words, hidden.figures.map(({ kind }) => kind)]).toEqual([[], ["egg-box"]]);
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
      expect(
        steps.map(
          ({ figures, words }) =>
            figures.length > 0 || /cannot be built|left out|too /.test(plainText(partsIn(words))),
        ),
      ).toEqual(work.lesson.steps.map(() => true));
    }),
    { numRuns: 25 },
  );
});

const folder = mkdtempSync(join(tmpdir(), "handout-"));
afterAll(() => rmSync(folder, { recursive: true }));
const lacksBeamer = spawnSync("kpsewhich", ["beamer.cls"]).status !== 0;
if (lacksBeamer)
  process.stderr.write("Skipped, as pdflatex with Beamer is not installed: lessons compile.\n");

const lacksPoppler = spawnSync("pdftohtml", ["-v"]).error !== undefined;
if (lacksPoppler)
  process.stderr.write("Skipped, as Poppler is not installed: compiled lessons are read back.\n");
const lacksLualatex =
  spawnSync("kpsewhich", ["luaotfload.sty"]).status !== 0 ||
  !/CMU Serif|DejaVu Serif/.test(spawnSync("fc-list").stdout);
if (lacksLualatex)
  process.stderr.write("Skipped, as lualatex with a Cyrillic font is not installed: a handout in Russian.\n");

/** Leaves the PDF in the folder, and gives TeX's messages. */
function compile(name, latex, engine = "pdflatex") {
  writeFileSync(join(folder, `${name}.tex`), latex);
  const { status, stdout } = spawnSync(
    engine,
    ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", name],
    { cwd: folder, encoding: "latin1" },
  );
  expect(status, stdout.slice(-1500)).toBe(0);
  return stdout;
}

const read = (tool, ...operands) => execFileSync(tool, operands, { cwd: folder, encoding: "utf8" });

test.skipIf(lacksBeamer || lacksPoppler)("slides hold every figure, with no text under 7 pt", async () => {
  const { steps } = builtInLesson("3").lesson;
  const long = step("Long", "Words and $x_{i_j}$. ".repeat(90), { definition, classView: "table" });
  const written = await withFiguresAs(
    "tikz",
    handoutOf(newLesson("", [...steps.slice(3, 6), long]), true),
    "slide",
  );
  const latex = writeSlides(written);
  expect(latex).not.toContain("is left out");
  expect(compile("legible", latex)).not.toContain("Overfull");
  const sizes = read("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", "legible.pdf").matchAll(
    / size="(\d+)"/g,
  );
  expect(Math.min(...Array.from(sizes, ([, size]) => size / 3)) / 7).toSatisfy(
    (share) => share >= 1 && share < 1.2,
  );
});

const articleWith = async (text, fields = { definition }) =>
  writeArticle(await withFiguresAs("tikz", handoutOf(newLesson("", [step("", text, fields)]), false)));

test.skipIf(lacksBeamer || lacksPoppler)("letters print as letters, and code keeps its quotes", async () => {
  const latex = await articleWith("Łoś, œuvre, ą, ı, § and « ». Type `f(\"a\", 'b') -- x_1`.");
  expect(speltOutIn(latex)).toEqual([]);
  expect(compile("letters", latex)).not.toContain("Missing character");
  expect(read("pdftotext", "letters.pdf", "-")).toMatch(/œuvre.*ı, §.*f\("a", 'b'\) -- x_1/s);
});

test.skipIf(lacksLualatex || lacksPoppler)(
  "lualatex prints what pdflatex cannot, in figures too",
  async () => {
    const fields = { definition: table("* | ж я", "ж | ж я", "я | я я"), classView: "table" };
    const latex = await articleWith("Это **полугруппа**, `'да'`.", fields);
    expect(speltOutIn(latex).join("")).toBe("Этоплуграджя");
    compile("russian", forLualatex(latex), "lualatex");
    expect(read("pdftotext", "russian.pdf", "-")).toMatch(/Это полугруппа, 'да'\..*ж.*я/s);
  },
);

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
  compile(name, latex);
});

test("a step with a series prints its row of lattices, and the formula that fits", () => {
  const motzkin = (n) => ({ kind: "family", name: "MotzkinMonoid", parameters: [n] });
  const series = { template: motzkin("n"), from: 2, to: 4 };
  const [{ words, figures }] = handoutOf(
    newLesson("", [step("", "", { definition: motzkin("2"), series })]),
    false,
  ).steps;
  expect(figures[0].nodes).toHaveLength(9 + 10 + 11);
  expect(JSON.stringify(words)).toContain("n + 7");
});
