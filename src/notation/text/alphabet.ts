import { positionsIn } from "../../engine/arrays.ts";
import { powerOf } from "../../engine/presentations/groups.ts";
import { meaningsIn } from "./keywords.ts";
import { fromLatex, latexSymbol, withoutScripts } from "./latex-names.ts";
import {
  blanked,
  expected,
  fail,
  firstNames,
  QUOTED,
  quoted,
  shown,
  type Token,
  tokenize,
  unquoted,
} from "./tokens.ts";

// The tokens of words and presentations, and the letters that a run of characters spells.

const TOKEN = new RegExp(
  [
    QUOTED,
    /(?:\^|\*\*) ?(?:\{ ?[-−]?\d+ ?\}|\([-−]?\d+\)|[-−]?\d+)|⁻?[⁰¹²³⁴-⁹]+/,
    /\\(?:math[a-z]+|text[a-z]*|operatorname)\{[a-zA-Z ]*\}/,
    /(?:\\[a-zA-Z]+|\p{L})(?:[\p{L}\p{M}\d₀-₉'′]|_\{\w+\}|_){0,2000}/u,
    /\d+|:=|==|\\\\/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);

/** What lays a formula out in LaTeX, and says nothing. A quoted name is matched so that it can be left alone. */
const ALIGNMENT = new RegExp(
  `${QUOTED.source}|${/&|\\begin\{array\}\{[lcr]{1,9}\}|\\(?:begin|end|label|tag)\{[^{}\n]{1,40}\}|\\(?:left|right)\.|\\(?:nonumber|notag|middle|displaystyle)(?![a-zA-Z])/.source}`,
  "g",
);

const PUNCTUATION = meaningsIn({
  "<": "⟨ 〈 \u3008 ‹ \\langle",
  ">": "⟩ 〉 \u3009 › \\rangle",
  "|": "∣ │ : \\mid \\vert \\colon",
  "*": "· ⋅ × ∗ \\cdot \\times \\ast",
  "=": "== := ≈ \\approx",
  ",": "; \\\\",
  "(": "[ {",
  ")": "] }",
});

/** Punctuation gets one spelling, a power becomes `^n`, and a LaTeX name becomes Unicode. */
export function wordTokens(text: string): Token[] {
  const unaligned = text.replace(ALIGNMENT, (found) => (found[0] === '"' ? found : blanked(found)));
  return tokenize(unaligned, TOKEN).map((token) => ({ ...token, text: respelled(token.text) }));
}

function respelled(text: string): string {
  const punctuation = PUNCTUATION.get(text);
  if (punctuation) return punctuation;
  if (/^(?:(?:\^|\*\*).|[⁻⁰¹²³⁴-⁹])/.test(text)) {
    return `^${withoutScripts(text)
      .replace("−", "-")
      .replace(/[^-\d]/g, "")}`;
  }
  const command = /^\\([a-zA-Z]+)(\{?)/.exec(text);
  const isLatex = command ? command[2] || latexSymbol(command[1]) : isName(text) && text.includes("_{");
  return isLatex ? fromLatex(text).replace(/_\{(\w+)\}/g, "_$1") : text;
}

/** Whether a token is a run of letters, with any indices and primes. */
export function isName(text: string): boolean {
  return /^\p{L}/u.test(text);
}

export function isQuoted(text: string): boolean {
  return text.length > 1 && text.startsWith('"');
}

/** x1, x_1 and x₁ are one letter, so a name with a subscript can be typed. */
export function folded(name: string): string {
  return withoutScripts(name).replaceAll("_", "").replaceAll("′", "'");
}

/** A letter as it is written in a word: in quotes unless it reads back as one name. */
export function writeLetter(letter: string): string {
  return /^(?:\p{L}[\p{L}\p{M}\d₀-₉'′_]*|0)$/u.test(letter) ? letter : quoted(letter);
}

export class Alphabet {
  private readonly exact: Map<string, number>;
  private readonly loose: Map<string, number>;
  /** The lengths of the keys of `loose`, longest first. */
  private readonly lengths: number[];
  /** The number of generators, if the letters are those of a group: the generators and then their inverses. */
  readonly rank?: number;

  constructor(private readonly letters: readonly string[]) {
    const rank = letters.length / 2;
    if (letters.slice(rank).every((_, k) => powerOf(letters, rank + k, 1)[1] < 0)) this.rank = rank;
    this.exact = positionsIn(letters);
    this.loose = new Map(letters.map((letter, index) => [folded(letter), index]));
    this.loose.delete("");
    this.lengths = [...new Set([...this.loose.keys()].map(({ length }) => length))].sort((a, b) => b - a);
  }

  /** Splits a token into letters, preferring longer ones. A name of the identity gives the empty word. */
  spell(token: Token): number[] {
    const { text } = token;
    if (text === "1") return [];
    if (!isName(text) && !isQuoted(text) && !/^\d/.test(text)) expected(token, "a generator");
    const whole = this.exact.get(isQuoted(text) ? unquoted(text) : text);
    if (whole !== undefined) return [whole];
    const run = folded(text);
    // step[i] is the length of a letter at i after which the rest can be spelled too.
    const step = new Array<number | undefined>(run.length + 1);
    step[run.length] = 0;
    for (let start = run.length - 1; start >= 0; start--) {
      step[start] = this.lengths.find(
        (length) => step[start + length] !== undefined && this.loose.has(run.slice(start, start + length)),
      );
    }
    if (step[0] === undefined) return /^(?:[εϵλe]|id)$/.test(text) ? [] : this.failToSpell(token, run);
    const word: number[] = [];
    for (let start = 0, length = step[0]; length > 0; start += length, length = step[start] ?? 0) {
      word.push(this.loose.get(run.slice(start, start + length)) ?? 0);
    }
    return word;
  }

  private failToSpell(token: Token, run: string): never {
    const areSingle = this.lengths[0] === 1 && isName(run);
    const stranger = areSingle ? [...run].find((character) => !this.loose.has(character)) : undefined;
    const cause = `${shown(stranger ?? token.text)} is not a generator`;
    fail(
      token,
      this.letters.length > 0
        ? `${cause}. The generators are ${firstNames(this.letters.slice(0, this.rank))}`
        : cause,
    );
  }
}
