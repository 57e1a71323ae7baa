import { InputError } from "../../engine/errors.ts";

/** The non-empty pieces of `text` between separators that stand outside all brackets and quotes. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [depth, start, isQuoted] = [0, 0, false];
  for (let position = 0; position < text.length; position++) {
    const character = text[position];
    if (isQuoted && character === "\\") position++;
    else if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (depth === 0 && separator.test(character)) {
      pieces.push(text.slice(start, position));
      start = position + 1;
    }
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}

const withoutBraces = (text: string) => text.replace(/^\{(.*)\}$/s, "$1");
const withoutAngles = (text: string) => text.replace(/^[⟨<](.*)[⟩>]$/s, "$1");

/** The sign ∅ is the empty list, except where it is the name of an element. */
export const isEmptySet = (text: string) => text.trim() === "∅";

/** Items between commas, semicolons or spaces, in braces, in angle brackets or in neither. A space beside `*` does not end one. */
export function listItems(text: string, separator = /[\s,;]/): string[] {
  const products = splitOutside(withoutBraces(withoutAngles(text.trim())), /\*/).join("*");
  return splitOutside(products, separator);
}

/** Blocks as `a b | c d` or `a, b; c, d`, one a line, or `{a, b}, {c, d}`. */
export function listBlocks(text: string): string[][] {
  const trimmed = text.trim();
  const inner = /^\{\s*\{/.test(trimmed) ? withoutBraces(trimmed) : trimmed;
  const blocks = /^\s*\{/.test(inner)
    ? splitOutside(inner.replaceAll("}{", "} {"), /[\s,;|]/)
    : splitOutside(inner, /[|;\n]/);
  return blocks.map((block) => listItems(block));
}

export function writeBlocks(blocks: readonly (readonly string[])[]): string {
  return blocks.map((block) => block.join(", ")).join(" | ");
}

/** One `a = b` a line. */
export function listPairs(text: string): [string, string][] {
  return splitOutside(text, /[\n,;]/).map((line, index) => {
    const sides = splitOutside(line, /[=~]/);
    if (sides.length === 2) return [sides[0], sides[1]];
    throw new InputError(`Pair ${index + 1}: expected two elements with = between them, as in a = b.`);
  });
}

export function writePairs(pairs: readonly (readonly [string, string])[]): string {
  return pairs.map((pair) => pair.join(" = ")).join("\n");
}
