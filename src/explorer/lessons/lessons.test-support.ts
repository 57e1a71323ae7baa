import fc from "fast-check";
import type { ProseBlock, Sentence } from "../../diagram/sentence.ts";

/** Every part of some blocks, at any depth. */
export const partsIn = (blocks: readonly ProseBlock[]): Sentence => {
  const within = (parts: Sentence): Sentence =>
    parts.flatMap((part) => (typeof part !== "string" && "parts" in part ? within(part.parts) : [part]));
  return blocks.flatMap((block) =>
    block.kind === "list" ? block.items.flatMap(partsIn) : within(block.parts),
  );
};

const FORMULA_PIECES =
  String.raw`a 1 ^ _ ' { } ( ) [ ] & \\ ~ # % < \rho \not \sim \nsim \iff \colon \sum \sqrt \pmod \mathrel
  \mathop \binom \overset \xrightarrow \frac \left( \right) \big( \displaystyle \text{é漢} \mathcal{R} \bmod \quad
  \begin{pmatrix}1&[2\\*3\end{pmatrix} \begin{cases} \end{cases} \begin{aligned}a&=b\end{aligned}`.split(
    /\s+/,
  );

/** Commands that would read or write a file, load an address, or end the document. */
export const UNSAFE =
  String.raw`\input{secret} \write18{x} \def\x{\x}\x \href{http://a.invalid}{a} \includegraphics{a}
  \end{document} \end{frame} \catcode ^^5cinput \csname \url{a}`.split(/\s+/);

const formulas = fc
  .array(fc.constantFrom(...FORMULA_PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(" "));

/** Markdown, formulas sound and unsound, HTML and LaTeX, in any mixture. */
export const anyProse = fc
  .array(
    fc.oneof(
      formulas.map((formula) => `$${formula}$`),
      formulas.map((formula) => `$$${formula}$$`),
      fc.constantFrom(...UNSAFE, ...UNSAFE.map((command) => `$${command}$`)),
      fc.constantFrom(
        "**",
        "*",
        "`",
        "\n\n",
        "  \n",
        "\n- ",
        "\n    - ",
        "\n1. ",
        "\n> ",
        "\n# ",
        "\n```\n",
        " word ",
        "[1]",
        "<2>",
      ),
      fc.constantFrom(
        "<img src=x>",
        "![a](http://a.invalid/a)",
        "[a](javascript:a)",
        "&lt;",
        '"',
        "$",
        "%",
        "{",
        "}",
        "\\",
        "#1",
      ),
      fc.string({ unit: "binary", maxLength: 4 }),
    ),
    { maxLength: 14, size: "max" },
  )
  .map((pieces) => pieces.join(""));
