import { folded, isName, isQuoted } from "./alphabet.ts";
import { MAX_GENERATORS, MAX_LETTER_LENGTH } from "./limits.ts";
import { checkAtMost, expected, fail, shown, type Token, unquoted } from "./tokens.ts";

// The generators of a presentation: as listed before its bar, or else as its relations use them.

export function declaredLetters(tokens: readonly Token[]): string[] {
  const letters = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    const { text } = token;
    const isConjunction = text === "and" && index > 0 && isName(tokens[index + 1]?.text ?? "");
    if (text === "," || text === "\n" || isConjunction) continue;
    if (!isName(text) && !isQuoted(text) && text !== "0") expected(token, "the name of a generator");
    const letter = isQuoted(text) ? unquoted(text) : text;
    if (letters.has(letter)) fail(token, `the generator ${shown(letter)} is listed twice`);
    checkLimits(letter, letters.size, token);
    letters.add(letter);
  }
  return [...letters];
}

/** Single letters, each with any index or prime, in alphabetical order. */
export function inferredLetters(sides: readonly (readonly Token[])[]): string[] {
  const letters = new Map<string, string>();
  const uses = new Map<string, Token>();
  for (const token of sides.flat()) {
    if (!isName(token.text) || /^[εϵ]$/.test(token.text)) continue;
    for (const [letter] of token.text.matchAll(/\p{L}\p{M}*(?:_\p{L}|_?[\d₀-₉]+)?['′]*/gu)) {
      if (letters.has(folded(letter))) continue;
      checkLimits(letter, letters.size, token);
      letters.set(folded(letter), letter);
      uses.set(letter, token);
    }
  }
  const advice = "or list the generators first, as in <a, b | ab = ba>";
  for (const [letter, token] of uses) {
    const [, base, digits] = /^(\p{L})(\d+)$/u.exec(letter) ?? [];
    if (uses.has(base))
      fail(
        token,
        `${letter} could be a power or the name of a generator. Write ${base}^${digits} for the power, ${advice}`,
      );
  }
  const e = uses.get("e");
  const usesAsFactor = (side: readonly Token[]) =>
    side.some(({ text }) => isName(text) && text.includes("e") && (text !== "e" || side.length > 1));
  if (e && !sides.some(usesAsFactor))
    fail(e, `e could be the identity or a generator. Write 1 for the identity, ${advice}`);
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...letters].sort(([a], [b]) => compare(a, b)).map(([, letter]) => letter);
}

function checkLimits(letter: string, count: number, place: Token): void {
  checkAtMost(place, letter.length, "a generator's name has", MAX_LETTER_LENGTH, "characters");
  checkAtMost(place, count + 1, "a presentation has", MAX_GENERATORS, "generators");
}
