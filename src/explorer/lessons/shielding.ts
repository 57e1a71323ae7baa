// Markdown gives meanings to signs that mathematics needs. So each formula, and each such sign outside a formula, is
// taken out of a text before Markdown reads it. A marker holds its place, and Markdown takes that for a word.

import { proseFormula } from "../../diagram/labels/prose-formula.ts";
import type { Inline, Sentence } from "../../diagram/sentence.ts";

const MARKER = /\ue000(\d+)\ue001/;

/** Any characters short of a blank line. */
const inParagraph = (character: string) => String.raw`(?:(?!\n\s*\n)${character})+?`;
const UP_TO_DOLLAR = String.raw`(?:\\[^]|[^\\$])`;

/** The first of "$5 and $6", and of "5$ and 6$". */
const PRICE = String.raw`\$(?=\d[^$]*(?:\$\d|[\s(]\$[^\s.,;:?!)]))|(?<=\d)\$(?=[\s.,;])`;

const PIECE = new RegExp(
  [
    String.raw`\$\$(?<displayed>${UP_TO_DOLLAR}+)\$\$`,
    String.raw`\\\[(?<bracketed>[^]+?)\\\]`,
    String.raw`(?!${PRICE})\$(?<inline>${inParagraph(UP_TO_DOLLAR)})\$`,
    String.raw`\\\((?<parenthesised>${inParagraph("[^]")})\\\)`,
    // A set difference such as S\{0}, a sum that goes on in a new line, and the characters of a marker.
    String.raw`(?<sign>(?<=[\p{L}\p{N})])\\(?=\{[^\\}]*\})|(?<=^(?! *(?:[-+*]|\d+[.)]) ).*[^\s:] *\n *)\+|[\ue000\ue001])`,
    // Code and escapes are left to Markdown.
    "(?<fence>`{3,})[^]*?\\k<fence>",
    `(?<ticks>\`+)(?!\`)${inParagraph("[^]")}(?<!\`)\\k<ticks>(?!\`)`,
    String.raw`\\[^\ue000\ue001]`,
    "(?<delimiters>[*_]+)",
  ].join("|"),
  "gmu",
);

/** Emphasis begins where a word does, and ends where one does. Anywhere else * and _ are signs, as in a*b or (S,*). */
function mayBeMarkup(before: string, after: string): boolean {
  const isAlone = /(?:^|\s)$/.test(before) && /^(?:\s|$)/.test(after);
  const opens = /(?:^|[\s([“‘—–/]|\p{L}-|(?:^|\s)["'])$/u.test(before) && /^[^\s)\]},.;:=+-]/.test(after);
  const closes = /[^\s([{^]$/.test(before) && /^(?:$|[\s)\].,;:!?”’"'—–/-])/.test(after);
  return isAlone || opens || (closes && !(/[,;]$/.test(before) && /^[),;]/.test(after)));
}

export class Shielded {
  /** What Markdown is to read. */
  readonly text: string;
  private readonly pieces: { readonly typed: string; readonly part: Inline }[] = [];

  constructor(source: string) {
    const marker = (typed: string, part: Inline) => `\ue000${this.pieces.push({ typed, part }) - 1}\ue001`;
    let [text, end] = ["", 0];
    for (const { 0: typed, index, groups = {} } of source.matchAll(PIECE)) {
      text += source.slice(end, index);
      end = index + typed.length;
      const displayed = groups.displayed ?? groups.bracketed;
      const formula = displayed ?? groups.inline ?? groups.parenthesised;
      if (formula !== undefined) {
        const isQuoted = /(?:^|\n) *>[^\n]*$/.test(text);
        const latex = proseFormula(isQuoted ? formula.replace(/\n *>/g, "\n") : formula);
        const isDisplayed = displayed !== undefined;
        text += marker(typed, latex ? { kind: "formula", latex, isDisplayed } : { kind: "unread", typed });
      } else {
        const isSign = groups.delimiters
          ? !mayBeMarkup(source.slice(Math.max(0, index - 2), index), source.slice(end, end + 1))
          : groups.sign;
        text += isSign ? marker(typed, typed) : typed;
      }
    }
    this.text = text + source.slice(end);
  }

  /** Some of the text, with its formulas and signs put back. */
  parts(text: string): Sentence {
    return text
      .split(MARKER)
      .map((run, place) => (place % 2 ? this.pieces[Number(run)].part : run))
      .filter((part) => part !== "");
  }

  /** Some of the text, as it was typed. */
  typed(text: string): string {
    return text.replace(new RegExp(MARKER, "g"), (_, place) => this.pieces[place].typed);
  }
}
