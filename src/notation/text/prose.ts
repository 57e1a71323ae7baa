import { isName } from "./alphabet.ts";
import { fail, shown, type Token } from "./tokens.ts";

// Tells words of a sentence from products of generators, which are written alike.

const COMMON_WORDS = new Set(
  `also and any are assume be both but by consider each every for from generated given has have here hold holds if in
  is its let of or plus relation relations satisfy satisfies satisfying so some subject such suppose that the then this to
  together we when where which while with all monoid semigroup group presentation generators und et`.split(
    /\s+/,
  ),
);

export function isCommonWord(text: string): boolean {
  return COMMON_WORDS.has(text.toLowerCase());
}

/** Among Latin generators, a letter that is neither Latin nor Greek belongs to a sentence, even in the wrong code page. */
const OTHER_SCRIPT = /[\p{Lo}\p{Script=Cyrillic}]|[À-ÿ]{2}/u;

/** Whether only a space parts the token from another factor. */
function standsApart(tokens: readonly Token[], index: number): boolean {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  return (
    (!token.glued && /^[\p{L}\d)^]/u.test(before?.text ?? "")) ||
    (after?.glued === false && /^[\p{L}\d(]/u.test(after.text))
  );
}

/** A run such as "gilt" can be spoken, and its letters are not neighbours in the alphabet as generators are. */
function couldBeSpoken(text: string): boolean {
  const codes = [...new Set(text.toLowerCase())].map((letter) => letter.charCodeAt(0));
  const isScattered = Math.max(...codes) - Math.min(...codes) > codes.length + 1;
  return /^\p{L}+$/u.test(text) && /[aeiou]/i.test(text) && codes.length >= 3 && isScattered;
}

/**
 * The first word of prose among relations whose generators are not listed: one that brings letters which the rest
 * do not use. It must be a common word, unless `isWary`.
 */
export function findProse(tokens: readonly Token[], isWary = false): Token | undefined {
  const foreign =
    isWary &&
    tokens.some(({ text }) => /[a-z]/.test(text)) &&
    tokens.find(({ text }) => OTHER_SCRIPT.test(text));
  if (foreign) return foreign;
  const isSuspect = ({ text }: Token, index: number) =>
    standsApart(tokens, index)
      ? isCommonWord(text) || (isWary && couldBeSpoken(text))
      : isWary && text.length > 3 && couldBeSpoken(text) && new Set(text).size > 3;
  const suspects = new Set(tokens.filter(isSuspect));
  const used = new Set(
    tokens.flatMap((token) => (isName(token.text) && !suspects.has(token) ? [...token.text] : [])),
  );
  // The two sides of a relation such as pins = snip vouch for each other.
  const lettersOf = ({ text }: Token) => [...new Set(text)].sort().join("");
  const isEchoed = (index: number) =>
    [-1, 1].some(
      (step) =>
        tokens[index + step]?.text === "=" &&
        tokens[index + 2 * step] !== undefined &&
        lettersOf(tokens[index + 2 * step]) === lettersOf(tokens[index]),
    );
  return tokens.find((token, index) => {
    if (!suspects.has(token) || isEchoed(index)) return false;
    const strangers = new Set([...token.text].filter((letter) => !used.has(letter)));
    return strangers.size >= (isWary && isCommonWord(token.text) ? 1 : standsApart(tokens, index) ? 2 : 4);
  });
}

export function refuseProse(token: Token): never {
  const advice = "Remove it, or list the generators first, as in <a, b | ab = ba>";
  fail(
    token,
    `${shown(token.text)} looks like a word of a sentence, and not like a product of generators. ${advice}`,
  );
}
