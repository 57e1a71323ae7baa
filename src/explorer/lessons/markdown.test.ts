import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { proseFormula } from "../../diagram/labels/prose-formula.ts";
import { plainText } from "../../diagram/sentence.ts";
import { MAX_STEP_TEXT } from "../../document/schema.ts";
import { anyProse, partsIn, UNSAFE } from "./lessons.test-support.ts";
import { readProse, readTitle } from "./markdown.ts";

const formula = (latex, isDisplayed = false) => ({ kind: "formula", latex, isDisplayed });

test("Markdown and LaTeX are read, each leaving the other alone", () => {
  expect(
    readProse("**Let $a*b*c$** be *so*, with `x` and \\$5.\n\n$$a_1 \\sim b_1$$\n\n1. one\n2. \\(x\\)"),
  ).toEqual([
    {
      kind: "paragraph",
      parts: [
        { kind: "strong", parts: ["Let ", formula("a*b*c")] },
        " be ",
        { kind: "emphasis", parts: ["so"] },
        ", with ",
        { kind: "code", typed: "x" },
        " and ",
        "$",
        "5.",
      ],
    },
    { kind: "paragraph", parts: [formula("a_{1}\\sim b_{1}", true)] },
    {
      kind: "list",
      start: 1,
      items: [[{ kind: "paragraph", parts: ["one"] }], [{ kind: "paragraph", parts: [formula("x")] }]],
    },
  ]);
  expect(readTitle("- *A*\n$$x$$")).toEqual(["- ", { kind: "emphasis", parts: ["A"] }, " ", formula("x")]);
});

test.each([
  "<script>alert(1)</script>",
  "a <img src=x onerror=alert(1)> b &lt;",
  "![a](http://a.invalid/a.png) [b](javascript:alert(1)) <http://a.invalid>",
  "[a]: http://a.invalid",
  ...UNSAFE.map((command) => `$${command}$`),
])("%s stays as it was typed", (text) => {
  const parts = partsIn(readProse(text));
  expect(plainText(parts)).toBe(text);
  expect(parts.filter((part) => typeof part !== "string" && part.kind !== "unread")).toEqual([]);
});

test.each([
  String.raw`a \mathrel{\mathscr{R}} b \iff aS^1 = bS^1`,
  String.raw`\begin{pmatrix} 1 & 2 \\ 2 & 2 \end{pmatrix} \not\sim f \colon S \to S/\rho`,
  String.raw`x \equiv y \pmod{3}, \binom{n}{2}, \bigl(\operatorname{im} f\bigr), N \unlhd G`,
])("a lecturer's %s is a formula", (latex) => {
  expect(partsIn(readProse(`$${latex}$`)).map(({ kind }) => kind)).toEqual(["formula"]);
});

test.each([
  "Is a*b = b*a?",
  "(a*b)*(c*d) = x**2 + y**2",
  "From (S,*) to (T,*), by (*) and (*)",
  "A* and (ab)*, a^* and b^*",
  "(a)_1 + b_{2}, in S\\{0}",
  "a\n+ b\n=\nc",
  "$5 and $6",
  "5$ and 6$",
  "\ue0000\ue001",
])("%j keeps every sign", (text) => {
  const [{ parts }, ...others] = readProse(text);
  expect([parts.filter((part) => typeof part !== "string"), others]).toEqual([[], []]);
  expect(parts.join("")).toBe(text);
});

test("a price, emphasis and code leave the formulas beside them whole", () => {
  expect(readTitle("$5, or $2x$ and $ y $")).toEqual(["$5, or ", formula("2x"), " and ", formula("y")]);
  expect(readTitle("*Let \\(a*b\\) be* `$a*b` and `$`")).toEqual([
    { kind: "emphasis", parts: ["Let ", formula("a*b"), " be"] },
    " ",
    { kind: "code", typed: "$a*b" },
    " and ",
    { kind: "code", typed: "$" },
  ]);
});

test.each([
  ["1. a\n2. b\n\n$$x$$\n\n3. c", [1, 3]],
  ["1. a\n1. b\n\n$$x$$\n\n1. c\n\n\\[y\\]\n\n1. d", [1, 3, 4]],
  ["1. a\n\nAnother list:\n\n1. b", [1, 1]],
  ["0. a", [0]],
])("the lists of %j start at %j", (text, starts) => {
  expect(readProse(text).flatMap(({ start }) => start ?? [])).toEqual(starts);
});

const SETTINGS = ["@", "*Let @ be*", "**@**", "_so @_ and *so*", "- a\n- @", "1. @\n2. b", "# @", "[@](a)"];
const anySetting = fc.constantFrom(...SETTINGS);

test("a formula is read as it would be alone, whatever Markdown is in it or round it", () => {
  const pieces = String.raw`a|b_1|*|**| * |\{|\}|[a](b)|<a>|\_|${"\n+ |\n- |\n* |\n=\n|\n---\n|\n1. |\n> "}`;
  const bodies = fc.array(fc.constantFrom(...pieces.split("|")), { maxLength: 8 });
  const fences = fc.constantFrom(["$", "$"], ["$$", "$$"], ["\\(", "\\)"], ["\\[", "\\]"]);
  fc.assert(
    fc.property(anySetting, fences, bodies, (setting, [open, close], body) => {
      const latex = `x${body.join("").replace(/\n+/g, "\n")}y`;
      const parts = partsIn(readProse(setting.replace("@", () => open + latex + close)));
      expect(parts.filter((part) => typeof part !== "string")).toEqual([
        formula(proseFormula(latex), open === "$$" || open === "\\["),
      ]);
    }),
    { numRuns: 500 },
  );
});

test("an expression that is typed without dollars keeps its signs", () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "2", "α", "x_1", "x_{2}", "a^*", "(S,*)", "f'"),
      tie("term").map((inner) => `(${inner})`),
      fc
        .tuple(tie("term"), fc.constantFrom("*", "**", " * ", "_", " = ", " + "), tie("term"))
        .map((pieces) => pieces.join("")),
    ),
  }));
  fc.assert(
    fc.property(anySetting, term, (setting, typed) => {
      expect(plainText(partsIn(readProse(setting.replace("@", `if ${typed} holds`))))).toContain(typed);
    }),
    { numRuns: 500 },
  );
});

test("whatever is taken for a formula, KaTeX can set", () => {
  fc.assert(
    fc.property(anyProse, (text) => {
      for (const part of partsIn(readProse(text)))
        if (part.kind === "formula") katex.renderToString(part.latex, { strict: "ignore" });
    }),
    { numRuns: 400 },
  );
});

test.each([">", "- ", "*a ", "**a *", "[", "$", "\\(", "{"])("the longest run of %j is read", (piece) => {
  expect(readProse(`${piece.repeat(MAX_STEP_TEXT / piece.length - 1)}a`).length).toBeGreaterThan(0);
});
