import { firstRepeat } from "../../engine/arrays.ts";
import { grouped } from "../../engine/errors.ts";
import { MAX_DEGREE } from "../../engine/limits.ts";
import { isOneOf, vocabulary } from "./keywords.ts";
import { MAX_BRACKET_DEPTH, MAX_RANGES } from "./limits.ts";
import { blanked, checkAtMost, expected, fail, type Token, tokenize } from "./tokens.ts";

/** A token, or an opening bracket with all that it encloses. */
export interface Piece extends Token {
  readonly inside?: readonly Piece[];
}

const TOKEN = new RegExp(
  [
    /(?:0 ?\* ?)?Z\(\d+\)(?:\^\d+)?/,
    /-{1,2}>|<-{1,2}|:=|\.\.|\\\\/,
    /(?:\d|-(?!-?>)){1,2000}(?:['′]|\^\{?\\prime\}?)?/,
    /\\(?:overline|bar) ?(?:\{\d+\}|\d)/,
    /\\(?:begin|end)\{[a-zA-Z]*matrix\}/,
    /\\[{}]|\\?[a-zA-Z]\w*/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);

const plainSign = vocabulary({
  "{": "\\{",
  "}": "\\}",
  ";": "\\\\",
  "<": "\\langle ⟨ 〈",
  ">": "\\rangle ⟩ 〉",
  "|": "\\mid",
  "->": "--> → \\to \\rightarrow",
  "<-": "<-- ← \\leftarrow",
});

/** A point of the lower row, with a bar over it or a prime after it. */
const LOWER_POINT = /^\\(?:overline|bar)\D*(\d+)\}?$|^(\d+)['′^].*/;

const CLOSING = new Map(["()", "[]", "{}", "<>"].map(([open, close]) => [open, close]));

/** The tree of brackets in `text`. LaTeX's spellings become plain ones, and 1′ becomes -1. */
export function readPieces(text: string): Piece[] {
  const top: Piece[] = [];
  const open: (Token & { inside: Piece[] })[] = [];
  let ranges = 0;
  const withoutPrompts = text.replace(/^ *gap>|^>(?= )/gm, blanked);
  for (const written of tokenize(withoutPrompts, TOKEN)) {
    const token = /^(?:\d+|,)$/.test(written.text) ? written : { ...written, text: respelled(written.text) };
    const current = open.at(-1);
    const siblings = current?.inside ?? top;
    if (token.text === "..")
      checkAtMost(token, ++ranges, "a text can have", MAX_RANGES, "ranges such as [1 .. 5]");
    if (CLOSING.has(token.text)) {
      checkAtMost(token, open.length + 1, "brackets can be nested", MAX_BRACKET_DEPTH, "deep");
      const group = { ...token, inside: [] };
      siblings.push(group);
      open.push(group);
    } else if (/^[)\]}>]$/.test(token.text)) {
      if (current === undefined) fail(token, `"${token.text}" has no opening bracket to match it`);
      if (CLOSING.get(current.text) !== token.text) expected(token, `"${CLOSING.get(current.text)}"`);
      open.pop();
    } else if (token.text !== "&") {
      siblings.push(token);
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) fail(unclosed, `"${unclosed.text}" is not closed by "${CLOSING.get(unclosed.text)}"`);
  return withoutAssignments(top);
}

function respelled(text: string): string {
  if (text.startsWith("\\begin")) return "[";
  return text.startsWith("\\end") ? "]" : (plainSign(text) ?? text.replace(LOWER_POINT, "-$1$2"));
}

/** Drops each `name :=` and `name =`. */
function withoutAssignments(pieces: readonly Piece[]): Piece[] {
  const assigns = (index: number) =>
    /^:?=$/.test(pieces[index]?.text ?? "") && /^\\?\p{L}/u.test(pieces[index - 1]?.text ?? "");
  return pieces.filter((_, index) => !assigns(index) && !assigns(index + 1));
}

/** The pieces of a list, without the commas and line breaks between them. */
export function items(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ text }) => text !== "," && text !== "\n");
}

export function isListPiece(piece: Piece): boolean {
  return piece.text === "[" || piece.text === "{";
}

/** The arguments, if `pieces` is a call of a function with one of these names, in any letter case. */
export function callArguments(pieces: readonly Piece[], ...names: string[]): Piece[] | undefined {
  const isCall = pieces.length === 2 && isOneOf(pieces[0].text, names) && pieces[1].text === "(";
  return isCall ? items(pieces[1].inside ?? []) : undefined;
}

/** The entries of a flat list, with GAP's range `[a .. b]` written out. */
export function entries(pieces: readonly Piece[]): Piece[] {
  pieces.forEach((piece, index) => {
    if (piece.text === "," && (index === 0 || pieces[index - 1].text === ",")) expected(piece, "an entry");
  });
  const list = items(pieces);
  if (list.length !== 3 || list[1].text !== "..") return list;
  const [first, last] = [list[0], list[2]].map((end) => point(end, MAX_DEGREE) + 1);
  return Array.from({ length: last - first + 1 }, (_, step) => ({ ...list[0], text: String(first + step) }));
}

export function listEntries(list: Piece): Piece[] {
  return list.inside ? entries(list.inside) : expected(list, "a list in brackets");
}

/** Each character as a piece, for `231` and `(123)`. */
export function characters(piece: Piece): Piece[] {
  return [...piece.text].map((text, offset) => ({ ...piece, text, position: piece.position + offset }));
}

/** A number from 1 to `count`, counted from 0. */
export function point(piece: Piece, count: number, noun = "a point"): number {
  const value = /^\d+$/.test(piece.text) ? Number(piece.text) : 0;
  if (value < 1 || value > count) expected(piece, `${noun} from 1 to ${grouped(count)}`);
  return value - 1;
}

/** Fails at the second occurrence of any value. */
export function checkDistinct(pieces: readonly Piece[], cause: (text: string) => string): void {
  const piece = firstRepeat(pieces, ({ text }) => Number(text));
  if (piece) fail(piece, cause(piece.text));
}
