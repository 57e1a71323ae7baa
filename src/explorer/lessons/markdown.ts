import { Marked, type MarkedToken, type Token, type TokenizerExtension } from "marked";
import { proseFormula } from "../../diagram/labels/prose-formula.ts";
import type { ProseBlock, Sentence } from "../../diagram/sentence.ts";
import { MAX_STEP_TITLE } from "../../document/schema.ts";

/** LaTeX's lists nest four deep, and Beamer's three. Deeper items join their parent's. */
const MAX_LIST_DEPTH = 2;
/** Emphasis within emphasis, past which it stays as typed. */
const MAX_EMPHASIS_DEPTH = 4;

/** $$…$$ or \[…\], which are displayed, and then $…$ or \(…\). */
const FORMULA = /^(?:\$\$((?:\\.|[^\\$])+)\$\$|\\\[(.+?)\\\]|\$((?:\\.|[^\\$])+)\$|\\\((.+?)\\\))/s;

const formulas: TokenizerExtension = {
  name: "formula",
  level: "inline",
  start: (source) => /\$|\\[[(]/.exec(source)?.index,
  tokenizer(source) {
    const [raw, ...forms] = FORMULA.exec(source) ?? [];
    const form = forms.findIndex(Boolean);
    return raw ? { type: "formula", raw, latex: forms[form], isDisplayed: form < 2 } : undefined;
  },
};

/** With its rules for HTML and for the addresses of references off, such text stays as it was typed. */
const markdown = new Marked({
  gfm: false,
  extensions: [formulas],
  tokenizer: { html: () => undefined, tag: () => undefined, def: () => undefined, code: () => undefined },
  // A * or _ in a formula is no emphasis.
  hooks: { emStrongMask: (source) => source.replace(/\$[^$]+\$/g, ({ length }) => "a".repeat(length)) },
});

function partsOf(tokens: readonly Token[], depth = 0): Sentence {
  return tokens.flatMap((token): Sentence => {
    if (token.type === "formula") {
      const latex = proseFormula(token.latex);
      return [
        latex
          ? { kind: "formula", latex, isDisplayed: token.isDisplayed }
          : { kind: "unread", typed: token.raw },
      ];
    }
    const known = token as MarkedToken;
    if ((known.type === "strong" || known.type === "em") && depth < MAX_EMPHASIS_DEPTH)
      return [{ kind: known.type === "em" ? "emphasis" : "strong", parts: partsOf(known.tokens, depth + 1) }];
    if (known.type === "codespan") return [{ kind: "code", typed: known.text }];
    if (known.type === "br") return [{ kind: "break" }];
    return [known.type === "escape" ? known.text : known.raw];
  });
}

function blocksOf(tokens: readonly Token[], depth: number): ProseBlock[] {
  return (tokens as readonly MarkedToken[]).flatMap((token): ProseBlock[] => {
    switch (token.type) {
      case "space":
      case "hr":
        return [];
      case "paragraph":
      case "text":
        return [{ kind: "paragraph", parts: partsOf(token.tokens ?? [token]) }];
      case "heading":
        return [{ kind: "paragraph", parts: [{ kind: "strong", parts: partsOf(token.tokens) }] }];
      case "blockquote":
        return blocksOf(token.tokens, depth);
      case "code":
        return token.text
          .split("\n")
          .map((typed) => ({ kind: "paragraph", parts: [{ kind: "code", typed }] }));
      case "list": {
        const items = token.items.map((item) => blocksOf(item.tokens, depth + 1));
        return depth < MAX_LIST_DEPTH ? [{ kind: "list", isNumbered: token.ordered, items }] : items.flat();
      }
      default:
        return [{ kind: "paragraph", parts: [token.raw] }];
    }
  });
}

/** Markdown with LaTeX. A link, an image or a tag stays as the text that was typed. */
export function readProse(text: string): ProseBlock[] {
  try {
    return blocksOf(markdown.lexer(text), 0);
  } catch {
    // Quotations or lists can nest deeper than the stack.
    return [{ kind: "paragraph", parts: [text] }];
  }
}

/** One line, in which nothing is displayed. */
export function readTitle(text: string): Sentence {
  const line = text.replace(/\s+/g, " ");
  const inLine = (parts: Sentence): Sentence =>
    parts.map((part) => {
      if (typeof part === "string" || !("kind" in part)) return part;
      if (part.kind === "formula") return { ...part, isDisplayed: false };
      return "parts" in part ? { ...part, parts: inLine(part.parts) } : part;
    });
  return inLine(partsOf(new markdown.Lexer(markdown.defaults).inlineTokens(line.slice(0, MAX_STEP_TITLE))));
}
