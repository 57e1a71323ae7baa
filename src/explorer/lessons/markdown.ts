import { Marked, type MarkedToken, type Token, type Tokens } from "marked";
import type { ProseBlock, Sentence } from "../../diagram/sentence.ts";
import { MAX_STEP_TITLE } from "../../document/schema.ts";
import { Shielded } from "./shielding.ts";

/** LaTeX's lists nest four deep, and Beamer's three. Deeper items join their parent's. */
const MAX_LIST_DEPTH = 2;
/** Emphasis within emphasis, past which it stays as typed. */
const MAX_EMPHASIS_DEPTH = 4;

const off = () => undefined;

/** With these rules off, HTML, the address of a reference, indented text and a line of "=" stay as they were typed. */
const markdown = new Marked({
  gfm: false,
  tokenizer: { html: off, tag: off, def: off, code: off, lheading: off },
});

function partsOf(source: Shielded, tokens: readonly Token[], depth = 0): Sentence {
  return (tokens as readonly MarkedToken[]).flatMap((token): Sentence => {
    if ((token.type === "strong" || token.type === "em") && depth < MAX_EMPHASIS_DEPTH) {
      const parts = partsOf(source, token.tokens, depth + 1);
      return [{ kind: token.type === "em" ? "emphasis" : "strong", parts }];
    }
    if (token.type === "codespan") return [{ kind: "code", typed: source.typed(token.text) }];
    if (token.type === "br") return [{ kind: "break" }];
    return source.parts(token.type === "escape" ? token.text : token.raw);
  });
}

const isDisplay = (source: Shielded, { raw }: Token) =>
  source
    .parts(raw)
    .every((part) => (typeof part === "string" ? !part.trim() : "isDisplayed" in part && part.isDisplayed));

/** A list starts at the number that was typed. But where every item is typed as "1.", the count goes on past a display. */
function startOf(source: Shielded, list: Tokens.List, earlier: readonly Token[]): number {
  const place = earlier.findLastIndex((token) => !isDisplay(source, token));
  const before = earlier[place] as MarkedToken | undefined;
  if (list.start !== 1 || before?.type !== "list" || !before.items.every(({ raw }) => /^ *1[.)]/.test(raw)))
    return Number(list.start);
  return startOf(source, before, earlier.slice(0, place)) + before.items.length;
}

function blocksOf(source: Shielded, tokens: readonly Token[], depth: number): ProseBlock[] {
  return (tokens as readonly MarkedToken[]).flatMap((token, place): ProseBlock[] => {
    switch (token.type) {
      case "space":
      case "hr":
        return [];
      case "paragraph":
      case "text":
        return [{ kind: "paragraph", parts: partsOf(source, token.tokens ?? [token]) }];
      case "heading":
        return [{ kind: "paragraph", parts: [{ kind: "strong", parts: partsOf(source, token.tokens) }] }];
      case "blockquote":
        return blocksOf(source, token.tokens, depth);
      case "code":
        return source
          .typed(token.text)
          .split("\n")
          .map((typed) => ({ kind: "paragraph", parts: [{ kind: "code", typed }] }));
      case "list": {
        const items = token.items.map((item) => blocksOf(source, item.tokens, depth + 1));
        const start = token.ordered ? startOf(source, token, tokens.slice(0, place)) : undefined;
        return depth < MAX_LIST_DEPTH ? [{ kind: "list", start, items }] : items.flat();
      }
      default:
        return [{ kind: "paragraph", parts: source.parts(token.raw) }];
    }
  });
}

/** Markdown with LaTeX. A link, an image or a tag stays as the text that was typed. */
export function readProse(text: string): ProseBlock[] {
  try {
    const source = new Shielded(text);
    return blocksOf(source, markdown.lexer(source.text), 0);
  } catch {
    // Quotations or lists can nest deeper than the stack.
    return [{ kind: "paragraph", parts: [text] }];
  }
}

/** One line, in which nothing is displayed. */
export function readTitle(text: string): Sentence {
  const source = new Shielded(text.replace(/\s+/g, " ").slice(0, MAX_STEP_TITLE));
  const inLine = (parts: Sentence): Sentence =>
    parts.map((part) => {
      if (typeof part === "string" || !("kind" in part)) return part;
      if (part.kind === "formula") return { ...part, isDisplayed: false };
      return "parts" in part ? { ...part, parts: inLine(part.parts) } : part;
    });
  return inLine(partsOf(source, new markdown.Lexer(markdown.defaults).inlineTokens(source.text)));
}
