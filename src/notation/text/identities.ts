import type { Identity } from "../../engine/catalogue/identity.ts";
import type { Relation, Word } from "../../engine/presentations/presentation.ts";
import { Alphabet, folded, isName, wordTokens } from "./alphabet.ts";
import { checkAtMost, expected, fail, split, type Token } from "./tokens.ts";
import { WordReader } from "./words.ts";

/** Each further variable makes a search of order 7 seven times as long. */
const MAX_VARIABLES = 5;
const MAX_SIDE_LENGTH = 1000;

const VARIABLE = /\p{L}[\p{M}\d']*/gu;

/** `!=`, `<>`, `\ne` and `\neq` become `≠`. */
function withOneInequality(tokens: readonly Token[]): Token[] {
  const isBegun = (k: number) => ["!=", "<>"].includes(`${tokens[k]?.text}${tokens[k + 1]?.text}`);
  return tokens.flatMap((token, k) => {
    if (isBegun(k - 1)) return [];
    return isBegun(k) || /^\\neq?$/.test(token.text) ? [{ ...token, text: "≠" }] : [token];
  });
}

function variablesOf(tokens: readonly Token[]): string[] {
  const variables = new Set<string>();
  for (const token of tokens) {
    const { text } = token;
    if (!isName(text) && !/^(?:[01()*=≠]$|\^)/.test(text)) expected(token, "a variable, such as x");
    for (const variable of (isName(text) && folded(text).match(VARIABLE)) || []) variables.add(variable);
    checkAtMost(token, variables.size, "an identity may have", MAX_VARIABLES, "variables");
  }
  return [...variables];
}

function readIdentity(tokens: readonly Token[]): Identity {
  const variables = variablesOf(tokens);
  const isSign = (token: Token | undefined) => token?.text === "=" || token?.text === "≠";
  const signs = tokens.filter(isSign);
  if (signs.length === 0)
    fail(tokens[tokens.length - 1], 'expected "=" and another word after this, as in xyx = xy');
  for (const [k, token] of tokens.entries()) {
    if (isSign(token) && k === 0) fail(token, "expected a word before this");
    if (isSign(token) && (k === tokens.length - 1 || isSign(tokens[k + 1])))
      fail(token, "expected a word after this");
  }
  const denial = signs.find(({ text }) => text === "≠");
  if (denial && signs.length > 1)
    fail(denial, '"≠" can stand only between two words, and not in a chain of them');

  const reader = new WordReader(new Alphabet(variables), "a variable");
  const sides = split(tokens, "=", "≠");
  const isZero = (side: readonly Token[]) => side.length === 1 && side[0].text === "0";
  const written = sides
    .filter((side) => !isZero(side))
    .map((side) => {
      const zero = side.find(({ text }) => text === "0");
      if (zero) fail(zero, "0 must stand alone on its side, as in xyx = 0");
      const word = reader.read(side);
      const unit = "letters, with its powers written out";
      checkAtMost(side[0], word.length, "a side may have", MAX_SIDE_LENGTH, unit);
      return word;
    });
  const [word, ...others] = written.filter(({ length }) => length > 0);
  if (!word) fail(tokens[0], "expected a side with a variable in it");
  // With one more variable z, w = 0 says that wz = zw = w, and w = 1 says that wz = zw = z.
  const z = variables.length;
  const absorbed: Word[] = [
    ...(sides.some(isZero) ? [word] : []),
    ...(written.some(({ length }) => length === 0) ? [[z]] : []),
  ];
  const equations = [
    ...others.map((other): Relation => [word, other]),
    ...absorbed.flatMap((value): Relation[] => [
      [[...word, z], value],
      [[z, ...word], value],
    ]),
  ];
  return { variableCount: absorbed.length > 0 ? z + 1 : z, equations, holds: !denial };
}

/** Identities such as `xyx = xy, x^2 = 0, xy ≠ yx`. A variable is one letter, with any index or primes. */
export function readIdentities(text: string): Identity[] {
  return split(withOneInequality(wordTokens(text)), ",", "\n").map(readIdentity);
}
