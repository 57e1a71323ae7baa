import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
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
      isNumbered: true,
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
