// An answer is in sight of the control that asked for it, on a laptop, on a projector and on a phone.

import { writeFragment } from "../src/document/link.ts";
import { newWork, TOOLS } from "../src/document/schema.ts";
import { EXAMPLES } from "../src/explorer/examples/examples.ts";
import { builtInLesson } from "../src/explorer/lessons/built-in.ts";
import { expect, test } from "./app.ts";

const MIN_TOUCH = 40;

const example = (title) => EXAMPLES.find((example) => example.title === title).work;
const family = (name, ...parameters) => newWork({ definition: { kind: "family", name, parameters } });

const stepOf = (lesson, title) =>
  newWork(builtInLesson(lesson).lesson.steps.find((step) => step.title === title).state);

/** A map that lacks only the image of 5. */
const whole = stepOf("1", "A homomorphism and its kernel");
const remainders = {
  ...whole,
  selection: [],
  homomorphism: { ...whole.homomorphism, images: whole.homomorphism.images.slice(0, -1) },
};
const algebra = (name, ...parameters) =>
  newWork({ definition: { kind: "algebra family", name, parameters } });

async function fill(field, text) {
  await field.fill(text);
  return field;
}

/** On a phone the editor is folded, unless an earlier row has opened it. */
async function unfoldEditor({ page }) {
  const unfold = page.getByRole("button", { name: "Edit the semigroup and its pairs", expanded: false });
  if (await unfold.isVisible()) await unfold.click();
}

async function press(control) {
  await control.click();
  return control;
}

/**
 * Each row opens `work` and chooses `tool`. Then `ask` uses a control and returns it, and everything in `answer`
 * must be in sight together with it. What is in `across` may be taller than its room, but no wider.
 */
const QUESTIONS = [
  {
    work: example("Linked triples"),
    tool: "describe",
    needsEditing: true,
    async ask(app) {
      await app.button("Edit the linked triple").click();
      const field = await fill(
        app.page.getByRole("region", { name: "linked triple" }).getByRole("textbox").first(),
        "(1,2)",
      );
      await field.press("Enter");
      return field;
    },
    answer: [".tool .fault"],
  },
  {
    work: example("The partition monoid P₂"),
    tool: "why",
    async ask(app) {
      await fill(app.field("Is this element"), "bc");
      return fill(app.field("related to this one?"), "bcbabc");
    },
    answer: [".tool .answer", ".steps > li:first-child"],
  },
  {
    work: example("Four letters"),
    tool: "watch",
    ask: (app) => press(app.button("Step forwards")),
    answer: [".answer:has(.narration)", ".class-view .products"],
  },
  {
    work: example("Index and period"),
    tool: "test",
    ask: (app) => fill(app.field("Your partition"), "a, a^2"),
    answer: [".ruling", ".jumps > :first-child"],
  },
  {
    work: example("Four letters"),
    tool: "compare",
    async ask(app) {
      await app.clickNode("∇");
      return app.diagram;
    },
    answer: [".tool .answer", ".jumps"],
  },
  {
    work: example("Index and period"),
    tool: "quotient",
    answer: [".tool .answer", ".paired-tables > :first-child"],
  },
  {
    work: remainders,
    tool: "quotient",
    ask: (app) => fill(app.field("φ(5)"), "1"),
    answer: [".tool .answer >> nth=0", ".paired-tables >> nth=0"],
  },
  {
    work: remainders,
    tool: "quotient",
    ask: (app) => fill(app.field("φ(5)"), "0"),
    answer: [".tool .answer"],
  },
  {
    work: stepOf("4", "The minimal automaton"),
    tool: "why",
    async ask(app) {
      await fill(app.field("Is this element"), "state 1");
      return fill(app.field("related to this one?"), "state 4");
    },
    answer: [".tool .answer"],
  },
  { work: stepOf("4", "The minimal automaton"), answer: [".states"], across: [".automata"] },
  {
    work: { ...algebra("Pentagon"), pairs: [["0", "b"]] },
    tool: "why",
    async ask(app) {
      await fill(app.field("Is this element"), "a");
      return fill(app.field("related to this one?"), "c");
    },
    answer: [".tool .answer", ".steps > li:first-child"],
  },
  {
    work: { ...algebra("Diamond", "3"), pairs: [["0", "a"]], step: 1 },
    tool: "watch",
    ask: (app) => press(app.button("Step forwards")),
    answer: [".answer:has(.narration)"],
  },
  {
    work: algebra("IntegersModulo", "6"),
    tool: "test",
    ask: (app) => fill(app.field("Your partition"), "0, 3"),
    answer: [".ruling", ".jumps > :first-child"],
  },
  ...["simple", "congruences permute"].map((property) => ({
    work: algebra("DivisorLattice", "12"),
    needsEditing: true,
    async ask(app) {
      if (!(await app.page.locator(".decompositions").isVisible())) await app.drawer("properties").click();
      return press(app.button(`${property}: show why`));
    },
    answer: [".decompositions .answer"],
  })),
  {
    work: example("Four letters"),
    needsEditing: true,
    async ask(app) {
      await unfoldEditor(app);
      return fill(app.field("a times a"), "d");
    },
    answer: [".builder .fault", ".grid"],
  },
  {
    work: { ...family("SymmetricInverseMonoid", "3"), pairs: [["[1,2,-]", "[2,1,-]"]] },
    across: [".j-frame"],
  },
  { work: family("TwistedPartitionMonoid", "2", "1"), across: [".j-frame"] },
  { work: { ...example("The bicyclic monoid"), pairs: [["b^7", "1"]] }, answer: [".class-view .scene"] },
  {
    work: stepOf("4", "An automaton"),
    needsEditing: true,
    async ask(app) {
      await unfoldEditor(app);
      await app.button("Select the syntactic congruence").click();
      // The button opens the Quotient tool, and a phone scrolls to the lattice.
      return app.tool("quotient");
    },
    answer: [".tool .star-free"],
  },
];

/** Runs in the page: whether nothing cuts or covers the middle of any side of an element. */
function isInSight(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return [
    [x, top + 6],
    [x, bottom - 6],
    [left + 6, y],
    [right - 6, y],
  ].every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
}

/** Runs in the page. A word in a sentence is left out, as its line decides its size. */
function smallTargets(least) {
  return [...document.querySelectorAll("button:not(.term), select, input, summary")]
    .filter((control) => control.checkVisibility() && !control.closest(".skip"))
    .filter((control) => {
      const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
      return Math.min(width, height) < least - 0.5;
    })
    .map(({ outerHTML }) => outerHTML.slice(0, 120));
}

test("every tool has a question in the table", () => {
  expect(QUESTIONS.map(({ tool }) => tool)).toEqual(expect.arrayContaining([...TOOLS]));
});

for (const [place, width] of [
  ["a laptop", 1280],
  ["a projector", 1280],
  ["a phone", 390],
] as const) {
  test.describe(`on ${place}`, () => {
    const [isPhone, isPresented] = [place === "a phone", place === "a projector"];
    test.use({ viewport: { width, height: 720 }, hasTouch: isPhone });

    test("each answer is in sight of the control that asked", async ({ app, page }) => {
      await app.open();
      for (const [row, { work, tool, ask, answer = [], across = [], needsEditing }] of QUESTIONS.entries()) {
        if (isPresented && needsEditing) continue;
        await app.follow(writeFragment({ ...work, title: `Row ${row}` }), /congruence/);
        await expect(page.locator(".document-name")).toContainText(`Row ${row}`);
        if (isPresented) await app.command("present").click();
        if (tool) await app.tool(tool).check();
        else await page.locator(".class-view").scrollIntoViewIfNeeded();
        await app.settle();
        const control = (await ask?.(app)) ?? (tool && app.tool(tool));
        for (const part of [
          ...answer.map((selector) => page.locator(selector)),
          ...(control ? [control] : []),
        ])
          await expect
            .configure({ soft: true })
            .poll(() => part.evaluate(isInSight), `row ${row}: ${part}`)
            .toBe(true);
        for (const selector of across) {
          const overflow = () =>
            page.locator(selector).evaluate((part) => part.clientWidth - part.parentElement.clientWidth);
          await expect
            .configure({ soft: true })
            .poll(overflow, `row ${row}: ${selector}`)
            .toBeLessThanOrEqual(0);
        }
        if (isPhone) expect.soft(await page.evaluate(smallTargets, MIN_TOUCH), `row ${row}`).toEqual([]);
        if (isPresented) await page.keyboard.press("Escape");
      }
    });
  });
}
