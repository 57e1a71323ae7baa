import { MAX_TYPESET_CHARACTERS } from "../limits.ts";
import type { Label } from "../scene.ts";
import { ACCENTS_ABOVE, latinLetterTex } from "./latin-letters.ts";
import { SCRIPT_RUN, scriptTex } from "./scripts.ts";
import { SYMBOL_OF_CHARACTER } from "./symbols.ts";

/** Characters that TeX would misread, join into a ligature or print as another glyph. */
const LITERALS: Readonly<Record<string, string>> = {
  "<": "{<}",
  ">": "{>}",
  "=": "{=}",
  "+": "{+}",
  "*": "{*}",
  "−": "{-}",
  "-": "\\text{-}",
  "`": "\\text{`}",
  "'": "\\text{'}",
  "‘": "\\text{`}",
  "’": "\\text{'}",
  "“": "\\text{``}",
  "”": "\\text{''}",
  "–": "\\text{--}",
  "—": "\\text{---}",
  '"': '\\texttt{"}',
  "^": "\\texttt{\\textasciicircum}",
  "~": "\\texttt{\\textasciitilde}",
  "′": "{}^{\\prime}",
  "°": "{}^{\\circ}",
  µ: "{\\mu}",
  "∆": "{\\Delta}",
  ο: "o",
  ß: "\\text{\\ss}",
  ø: "\\text{\\o}",
  Ø: "\\text{\\O}",
  æ: "\\text{\\ae}",
  Æ: "\\text{\\AE}",
  ℕ: "\\mathbb{N}",
  ℤ: "\\mathbb{Z}",
  ℚ: "\\mathbb{Q}",
  ℝ: "\\mathbb{R}",
  ℂ: "\\mathbb{C}",
};

/** TeX has no commands for the Greek capitals that look like Latin ones. */
const LOOK_ALIKES = { greek: "ΑΒΕΖΗΙΚΜΝΟΡΤΧ", latin: "ABEZHIKMNOPTX" };

/** Of the accents under a letter, KaTeX has only this one. */
const CEDILLA = "\u0327";

const PROSE = /^[A-Za-z0-9 .,:;!?()[\]/@]+$/;
const PIECES = new RegExp(`[A-Za-z0-9 .,:;!?()[\\]/@]+|${SCRIPT_RUN}|.`, "gsu");

/** Letters that stand alone, with digits, scripts, primes, brackets and non-ASCII signs: x₁, a′, (α,β). */
const FORMULA = /^(?!.*[A-Za-z]{2})(?:[A-Za-z0-9,()+'*-]|[^\p{ASCII}\p{Lu}\p{Ll}]|\p{Script=Greek}|µ)+$/u;

function characterTex(character: string): string {
  const symbol = SYMBOL_OF_CHARACTER.get(character);
  if (character in LITERALS) return LITERALS[character];
  if (symbol) return `{${symbol.command}}`;
  if (LOOK_ALIKES.greek.includes(character)) {
    return `\\mathrm{${LOOK_ALIKES.latin[LOOK_ALIKES.greek.indexOf(character)]}}`;
  }
  const [base, accent, ...others] = character.normalize("NFD");
  if (/[A-Za-z]/.test(base) && (ACCENTS_ABOVE.has(accent) || accent === CEDILLA) && others.length === 0)
    return `\\text{${latinLetterTex(character)}}`;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const tex = `\\text{\\char"${code}}`;
  // KaTeX refuses parts of the plane of mathematical alphabets.
  return /[\p{C}\u{1d400}-\u{1d7ff}]/u.test(character) ? spellOutCharacters(tex) : tex;
}

/** TeX that prints `text` as it stands, in math mode. Letters are italic in a formula and upright otherwise. */
export function literalTex(text: string, formula = false): string {
  let tex = "";
  for (const piece of text.replace(/\s+/g, " ").match(PIECES) ?? []) {
    const script = scriptTex(piece);
    // Attach a script to the letter before it, or else to an empty group, to avoid TeX's double script error.
    if (script) tex += /[A-Za-z0-9)]$|(?<![_^])\{\\[A-Za-z]+\}$/.test(tex) ? script : `{}${script}`;
    else if (PROSE.test(piece)) tex += formula ? piece : `\\text{${piece}}`;
    else tex += characterTex(formula && piece === "'" ? "′" : formula && piece === "-" ? "−" : piece);
  }
  // Neighbouring characters share a box, so that a browser can space and join them as their script asks.
  return tex.replace(/(?<=\\char"[0-9A-F]+)\}\\text\{(?=\\char)/g, "");
}

/** A name that the user typed. No character of it acts as markup. */
export function textLabel(name: string): Label {
  const characters = [...name.normalize("NFC")];
  const shown = characters.slice(0, MAX_TYPESET_CHARACTERS).join("");
  const ellipsis = characters.length > MAX_TYPESET_CHARACTERS ? "{\\ldots}" : "";
  return { tex: literalTex(shown, FORMULA.test(shown)) + ellipsis || "{}", text: name };
}

/** A character that KaTeX has no command for, such as Ł or 漢, is written by its code. A browser finds a font for it. */
const CODE = /\\char"([0-9A-F]+)/g;
const SPELT_OUT = /\[U\+([0-9A-F]+)\]/g;

const characterOf = (code: string) => String.fromCodePoint(Number.parseInt(code, 16));

/** Puts `written` of each character in place of its code. Where that is undefined, the code stays. */
export function replaceCodes(tex: string, written: (character: string) => string | undefined): string {
  return tex.replace(CODE, (whole, code) => written(characterOf(code)) ?? whole);
}

/** Gives pdflatex the command for each letter that it can print. */
export function withLatinLetters(tex: string): string {
  return replaceCodes(tex, (character) => {
    const letter = latinLetterTex(character);
    return letter && `{${letter}}`;
  });
}

/** For an output that has no font for them: 漢 becomes "[U+6F22]". */
export const spellOutCharacters = (tex: string): string => tex.replace(CODE, "[U+$1]");

const isPrintable = (character: string) => !/\p{C}/u.test(character);

/** The characters that are spelt out in some TeX, each once. */
export function speltOutIn(tex: string): string[] {
  return [...new Set(Array.from(tex.matchAll(SPELT_OUT), ([, code]) => characterOf(code)))].filter(
    isPrintable,
  );
}

/** Undoes `spellOutCharacters`, for an engine that reads Unicode. */
export function withCharactersRestored(tex: string): string {
  return tex.replace(SPELT_OUT, (whole, code) =>
    isPrintable(characterOf(code)) ? characterOf(code) : whole,
  );
}
