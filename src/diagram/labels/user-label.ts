import { unless } from "../../engine/errors.ts";
import { MAX_LATEX_DEPTH, MAX_TYPESET_CHARACTERS } from "../limits.ts";
import type { Label } from "../scene.ts";
import { joinLabels, plainLabel, wrapLabel } from "./compose.ts";
import { scriptText } from "./scripts.ts";
import { OPERATOR_NAMES, SPACES, SYMBOL_OF_CHARACTER, SYMBOL_OF_COMMAND, texTokens } from "./symbols.ts";
import { literalTex, textLabel } from "./text-label.ts";

/** Commands of one argument, each with the combining character that stands for it in plain text. */
const DECORATIONS = new Map([
  ...["mathrm", "mathit", "mathbf", "mathsf", "mathtt", "mathcal", "mathbb", "mathfrak", "boldsymbol"].map(
    (font) => [`\\${font}`, ""] as const,
  ),
  ["\\operatorname", ""],
  ["\\bar", "\u0304"],
  ["\\overline", "\u0305"],
  ["\\underline", "\u0332"],
  ["\\hat", "\u0302"],
  ["\\widehat", "\u0302"],
  ["\\tilde", "\u0303"],
  ["\\widetilde", "\u0303"],
  ["\\check", "\u030c"],
  ["\\dot", "\u0307"],
  ["\\vec", "\u20d7"],
]);

/** Commands from packages that an exported figure does not load, each with the nearest that it has. */
const STAND_INS = new Map([
  ["\\mathscr", "\\mathcal"],
  ["\\bm", "\\boldsymbol"],
]);

/** What these alphabets hold in pdflatex, which prints some other sign for a Greek capital, an accent and the rest. */
const ALPHABETS = new Map([
  ["\\mathcal", /^[A-Z{}_^,+()*-]*$/],
  ["\\mathbb", /^[A-Z{}_^,+()*-]*$/],
  ["\\mathfrak", /^[A-Za-z0-9{}_^,+()*-]*$/],
]);

const DELIMITER = /^(?:[()[\]|.]|\\[{}|]|\\[lr]angle)$/;

export class Malformed extends Error {}

/** Reads a formula and writes it out again with every argument in braces, so all three typesetters agree. */
export class FormulaReader {
  private readonly tokens: string[];
  private position = 0;

  constructor(latex: string) {
    this.tokens = texTokens(latex.replace(/\s/g, " ").replace(/[′’]/g, "'")).map(
      (token) => STAND_INS.get(token) ?? token,
    );
  }

  /** Everything up to and including `closer`, or to the end. */
  sequence(closer: string | undefined, depth: number): Label {
    const terms: Label[] = [];
    while (this.peek() !== closer) terms.push(this.term(depth));
    this.position++;
    return joinLabels(terms, "");
  }

  protected peek(): string | undefined {
    while (this.tokens[this.position] === " ") this.position++;
    return this.tokens[this.position];
  }

  protected next(): string {
    const token = this.peek();
    if (token === undefined) throw new Malformed();
    this.position++;
    return token;
  }

  protected term(depth: number): Label {
    const token = this.peek() ?? "";
    const space = SPACES.get(token);
    if (space !== undefined) return { tex: `${this.next()}{}`, text: space > 0 ? " " : "" };
    let { tex, text } = /^[_^']$/.test(token) ? { tex: "{}", text: "" } : this.atom(depth);
    const scripts = new Map<string, string>();
    for (let sign = this.peek(); sign === "_" || sign === "^" || sign === "'"; sign = this.peek()) {
      this.position++;
      if (scripts.has(sign === "'" ? "^" : sign)) throw new Malformed();
      const script = sign === "'" ? { tex: "\\prime ", text: "′" } : this.atom(depth + 1);
      scripts.set(sign, (scripts.get(sign) ?? "") + (sign === "'" ? script.tex : ungrouped(script.tex)));
      text += sign === "'" ? script.text : scriptText(sign, script.text);
    }
    const raised = (scripts.get("'") ?? "") + (scripts.get("^") ?? "");
    if (scripts.has("_")) tex += `_{${scripts.get("_")}}`;
    if (raised) tex += `^{${raised}}`;
    return { tex, text };
  }

  protected atom(depth: number): Label {
    if (depth > MAX_LATEX_DEPTH) throw new Malformed();
    const token = this.next();
    if (token === "{") return wrapLabel(this.sequence("}", depth + 1), "{", "}", "", "");
    if (/^[A-Za-z0-9+\-=<>()[\]|/*,.;:!?]$/.test(token)) return plainLabel(token);
    const symbol = SYMBOL_OF_COMMAND.get(token) ?? (token > "~" ? SYMBOL_OF_CHARACTER.get(token) : undefined);
    if (symbol) return { tex: `${symbol.command} `, text: symbol.character };
    if (OPERATOR_NAMES.has(token)) return { tex: `${token} `, text: `${token.slice(1)} ` };
    const accent = DECORATIONS.get(token);
    if (accent !== undefined) {
      const { tex, text } = this.atom(depth + 1);
      if (ALPHABETS.get(token)?.test(tex.replace(/\\prime ?/g, "")) === false) {
        // KaTeX and MathJax leave a symbol as it is.
        if (/[A-Za-z0-9]/.test(text)) throw new Malformed();
        return { tex: `{${ungrouped(tex)}}`, text };
      }
      return { tex: `${token}{${ungrouped(tex)}}`, text: text + accent };
    }
    if (token === "\\text" || token === "\\textrm") return this.prose();
    if (token === "\\frac" || token === "\\tfrac") {
      const [above, below] = [this.atom(depth + 1), this.atom(depth + 1)];
      const [numerator, denominator] = [above, below].map(({ text }) =>
        text.length > 1 ? `(${text})` : text,
      );
      return {
        tex: `\\tfrac{${ungrouped(above.tex)}}{${ungrouped(below.tex)}}`,
        text: `${numerator}/${denominator}`,
      };
    }
    if (token !== "\\left") throw new Malformed();
    const [open, inside, close] = [this.delimiter(), this.sequence("\\right", depth + 1), this.delimiter()];
    return wrapLabel(inside, `\\left${open.tex}`, `\\right${close.tex}`, open.text, close.text);
  }

  protected delimiter(): Label {
    const token = this.next();
    if (!DELIMITER.test(token)) throw new Malformed();
    return { tex: `${token} `, text: SYMBOL_OF_COMMAND.get(token)?.character ?? token.replace(".", "") };
  }

  private prose(): Label {
    const start = this.next() === "{" ? this.position : Number.POSITIVE_INFINITY;
    const end = this.tokens.indexOf("}", start);
    const tokens = this.tokens.slice(start, end);
    if (end < 0 || tokens.some((token) => /^(?:\{|\\[^#$%&_{} ].*)$/.test(token))) throw new Malformed();
    this.position = end + 1;
    const text = tokens.map((token) => token.replace(/^\\/, "")).join("");
    return { tex: `{${literalTex(text)}}`, text };
  }
}

/** An atom that begins with a brace is one group. */
function ungrouped(atom: string): string {
  return (atom.startsWith("{") ? atom.slice(1, -1) : atom).trimEnd();
}

/**
 * A name in the user's own LaTeX: `\rho_I`, `$\rho_I$` or `Rees $\rho_I$`. Anything malformed, or with a
 * command that is not known to be safe, is shown as the text that was typed.
 */
export function userLabel(latex: string): Label {
  const parts = latex.trim().split(/(?<!\\)\$/);
  const hasMarkup = parts.length > 1 || /[\\_^]/.test(latex);
  if (!hasMarkup || parts.length % 2 === 0 || latex.length > MAX_TYPESET_CHARACTERS) return textLabel(latex);
  const read = (part: string, index: number) =>
    parts.length === 1 || index % 2 === 1
      ? new FormulaReader(part).sequence(undefined, 0)
      : { tex: literalTex(part), text: part };
  const { tex, text } = joinLabels(unless(Malformed, () => parts.map(read)) ?? [], "");
  if (text.trim() === "") return textLabel(latex);
  return { tex: tex.replace(/(\\[A-Za-z]+) (?![A-Za-z])/g, "$1"), text: text.trim() };
}
