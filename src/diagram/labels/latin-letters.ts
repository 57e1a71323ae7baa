// The Latin letters and signs that pdflatex can print with no package, each as its command.

const table = (entries: string, command: (name: string) => string) =>
  entries.split(/,\s+/).map((entry): [string, string] => [entry[0], command(entry.slice(2))]);

/** Those of the second list are only in the T1 fonts, which LaTeX has at hand whatever a document's encoding is. */
const LETTERS = new Map([
  ...table(
    `ł l, Ł L, œ oe, Œ OE, æ ae, Æ AE, ø o, Ø O, ß ss, ẞ SS, ı i, ȷ j, ĳ ij, Ĳ IJ, § S, ¶ P, £ pounds, € texteuro,
    ¡ textexclamdown, ¿ textquestiondown, © textcopyright, ® textregistered, ™ texttrademark, ¢ textcent, ¥ textyen,
    ª textordfeminine, º textordmasculine, ¼ textonequarter, ½ textonehalf, ¾ textthreequarters, № textnumero,
    ‰ textperthousand, ´ textasciiacute, ș textcommabelow{s}, Ș textcommabelow{S}, ț textcommabelow{t},
    Ț textcommabelow{T}`,
    (name) => `\\${name}`,
  ),
  ...table(
    `ð dh, Ð DH, þ th, Þ TH, đ dj, Đ DJ, ŋ ng, Ŋ NG, « guillemotleft, » guillemotright, ‹ guilsinglleft,
    › guilsinglright, „ quotedblbase, ‚ quotesinglbase`,
    (name) => `\\UseTextSymbol{T1}{\\${name}}`,
  ),
]);

const commands = (entries: string) => new Map(table(entries, (name) => `\\${name}`));

export const ACCENTS_ABOVE = commands(
  "\u0300 `, \u0301 ', \u0302 ^, \u0303 ~, \u0304 =, \u0306 u, \u0307 ., \u0308 \", \u030a r, \u030b H, \u030c v",
);
const ACCENTS_BELOW = commands("\u0323 d, \u0327 c, \u0331 b, \u0328 UseTextAccent{T1}{\\k}");
/** Only in a formula can TeX put one accent over another. */
const SECOND_ACCENTS = commands("\u0300 grave, \u0301 acute, \u0303 tilde, \u0304 bar, \u030c check");

/** For text mode. Undefined for a letter that needs other fonts. */
export function latinLetterTex(character: string): string | undefined {
  if (LETTERS.has(character)) return LETTERS.get(character);
  const [base, ...marks] = character.normalize("NFD");
  const below = marks.filter((mark) => ACCENTS_BELOW.has(mark));
  const [first, second] = marks.filter((mark) => !below.includes(mark));
  let tex = /[A-Za-z]/.test(base) ? base : LETTERS.get(base);
  if (!tex || (first && !ACCENTS_ABOVE.has(first)) || (second && !SECOND_ACCENTS.has(second)))
    return undefined;
  if (first) tex = `${ACCENTS_ABOVE.get(first)}{${/[ij]/.test(base) ? `\\${base}` : tex}}`;
  if (second) tex = `\\ensuremath{${SECOND_ACCENTS.get(second)}{\\text{${tex}}}}`;
  return below.reduce((letter, mark) => `${ACCENTS_BELOW.get(mark)}{${letter}}`, tex);
}
