import { InputError } from "../../engine/errors.ts";
import {
  freelyReduced,
  groupParts,
  groupPresentation,
  INVERSE_MARK,
  powersIn,
} from "../../engine/presentations/groups.ts";
import type { Presentation, Relation, Word } from "../../engine/presentations/presentation.ts";
import { Alphabet, folded, isName, isQuoted, wordTokens, writeLetter } from "./alphabet.ts";
import { declaredLetters, inferredLetters } from "./generator-names.ts";
import { isOneOf, presentationKeyword } from "./keywords.ts";
import { findProse, refuseProse } from "./prose.ts";
import { expected, fail, quoted, split, type Token } from "./tokens.ts";
import { WordReader } from "./words.ts";

const ZERO = "0";

/**
 * Reads a presentation: of a group if it says so or has inverses or relators, and of a monoid if it says so or mentions
 * the identity. A 0 becomes a generator that is a zero.
 */
export function readPresentation(text: string): Presentation {
  const { keywords, generators, relations: written } = splitParts(wordTokens(text));
  const declared = generators && declaredLetters(generators);
  const parted = withCommasForAnd(withInversesForPrimes(written, declared), declared);
  const prose = declared ? undefined : findProse(parted);
  if (prose) refuseProse(prose);
  const said = new Set(keywords.map(presentationKeyword));
  const isGroup =
    said.has("group") || (!said.has("monoid") && !said.has("semigroup") && looksLikeGroup(parted, declared));
  const chains = splitRelations(parted).map((relation) => splitSides(relation, isGroup));
  const letters = declared ?? inferredLetters(chains.flat());
  if (isGroup) return readGroup(letters, chains, said.has("group"));
  const hasZero = [...(generators ?? []), ...written].some((token) => token.text === ZERO);
  if (hasZero && !letters.includes(ZERO)) letters.push(ZERO);

  const reader = new WordReader(new Alphabet(letters));
  const relations = readChains(reader, chains);
  if (reader.identity && said.has("semigroup")) {
    fail(
      reader.identity,
      'a semigroup presentation cannot use the identity. Write "monoid" in place of "semigroup"',
    );
  }
  const monoid = reader.identity !== undefined || said.has("monoid");
  if (letters.length === 0 && !monoid) {
    throw new InputError("Expected generators or relations, such as a^2 = a, bab = b, found none.");
  }
  return {
    letters,
    monoid,
    relations: [...relations, ...(hasZero ? missingZeroRelations(letters, relations) : [])],
  };
}

/** Each side of a chain is equated to its last. A relator, which has one side, is equated to the identity. */
function readChains(reader: WordReader, chains: readonly Token[][][]): Relation[] {
  return chains.flatMap((sides) => {
    const words = sides.map((side) => reader.read(side));
    const last = words.length > 1 ? (words.pop() ?? []) : [];
    reader.spend(last.length * (words.length - 1), sides[0][0]);
    return words.map((word): Relation => [word, last]);
  });
}

/** An inverse is written, or the generators are listed and no relation has two sides. */
function looksLikeGroup(relations: readonly Token[], declared?: readonly string[]): boolean {
  const hasRelators =
    declared !== undefined && relations.some(({ text }) => isName(text)) && !relations.some(isEquals);
  return hasRelators || relations.some(({ text }) => text.startsWith("^-"));
}

function readGroup(
  generators: readonly string[],
  chains: readonly Token[][][],
  isSaid: boolean,
): Presentation {
  const { letters } = groupPresentation(generators, []);
  if (generators.length === 0 || generators.includes(ZERO) || new Set(letters).size < letters.length) {
    throw new InputError(
      "List a group's generators as in <a, b | a^2, b^3>. Do not list their inverses or a zero.",
    );
  }
  const reader = new WordReader(new Alphabet(letters));
  const cancels = (word: Word) => freelyReduced(word, generators.length).length < word.length;
  const relations = chains.flatMap((sides) => {
    const read = readChains(reader, [sides]);
    // Nobody writes aa⁻¹ in a group's relation, except to say that it is the identity.
    if (!isSaid && read.some(([u, v]) => (u.length > 2 || v.length > 0) && (cancels(u) || cancels(v)))) {
      fail(
        sides[0][0],
        'this looks like a presentation of an inverse semigroup, which the explorer cannot read. If it is a group, write "group" before it',
      );
    }
    return read;
  });
  return groupPresentation(generators, relations);
}

interface Parts {
  readonly keywords: readonly string[];
  readonly generators?: readonly Token[];
  readonly relations: readonly Token[];
}

function splitParts(all: readonly Token[]): Parts {
  const tokens = all.slice(0, all.findLastIndex(({ text }) => !/^[\n.,]$/.test(text)) + 1);
  const open = tokens.findIndex(({ text }) => text === "<");
  if (open >= 0) {
    const close = tokens.findIndex(({ text }, index) => text === ">" && index > open);
    if (close < 0) fail(tokens[open], 'this bracket is not closed by ">"');
    if (close < tokens.length - 1) {
      expected(
        tokens.slice(close + 1).find(({ text }) => text !== "\n") ?? tokens[close],
        "nothing after the presentation",
      );
    }
    return { keywords: heading(tokens.slice(0, open)), ...splitAtBar(tokens.slice(open + 1, close)) };
  }
  let start = 0;
  // Elsewhere than before a bracket, gp could be a product.
  const isKeyword = (text = "") => presentationKeyword(text) && !isOneOf(text, ["gp", "grp"]);
  while (isKeyword(tokens[start]?.text) || tokens[start]?.text === "\n") start++;
  const keywords = tokens.slice(0, start).map(({ text }) => text);
  if (start > 0 && tokens[start]?.text === "|") start++;
  return { keywords, ...splitAtBar(withoutCaptions(tokens.slice(start))) };
}

/** The keywords among what stands before the bracket, as in `M = Mon⟨…⟩`. */
function heading(tokens: readonly Token[]): string[] {
  const [name, equals] = tokens.filter(({ text }) => text !== "\n" && !presentationKeyword(text));
  const isNaming = name && isName(name.text) && equals?.text === "=";
  const rest = tokens.filter((token) => !isNaming || (token !== name && token !== equals));
  const stranger = rest.find(({ text }) => text !== "\n" && text !== "|" && !presentationKeyword(text));
  if (stranger) expected(stranger, '"monoid", "semigroup" or "group" before the bracket');
  return rest.map(({ text }) => text);
}

/** `Generators: a, b` and `Relations: …` become `a, b | …`. */
function withoutCaptions(tokens: readonly Token[]): Token[] {
  const isCaption = (index: number, ...captions: string[]) =>
    isOneOf(tokens[index]?.text ?? "", captions) && tokens[index + 1]?.text === "|";
  const rest = isCaption(0, "generators", "relations") ? 2 : 0;
  return tokens.filter((_, index) => index >= rest && !isCaption(index, "relations"));
}

function splitAtBar(tokens: readonly Token[]): Omit<Parts, "keywords"> {
  const bar = tokens.findIndex(({ text }) => text === "|");
  if (bar >= 0) return { generators: tokens.slice(0, bar), relations: tokens.slice(bar + 1) };
  const hasRelations = tokens.some(({ text }) => /^[=^(*]/.test(text));
  return hasRelations ? { relations: tokens } : { generators: tokens, relations: [] };
}

/** "and" between two relations parts them, unless the listed generators spell it. */
function withCommasForAnd(tokens: readonly Token[], declared: readonly string[] = []): Token[] {
  const isSpelled = declared.includes("and") || [..."and"].every((letter) => declared.includes(letter));
  const [first, last] = [tokens.findIndex(isEquals), tokens.findLastIndex(isEquals)];
  const isBetween = (index: number) =>
    first < index &&
    index < last &&
    !/^[=*(]/.test(tokens[index - 1].text) &&
    !/^[=*)^]/.test(tokens[index + 1].text);
  return tokens.map((token, index) =>
    isOneOf(token.text, ["and"]) && !isSpelled && isBetween(index) ? { ...token, text: "," } : token,
  );
}

/** A prime is an inverse where the generators are listed and none has a prime. */
function withInversesForPrimes(tokens: readonly Token[], declared?: readonly string[]): readonly Token[] {
  if (!declared || declared.some((letter) => folded(letter).includes("'"))) return tokens;
  return tokens.flatMap((token) =>
    isQuoted(token.text)
      ? [token]
      : Array.from(token.text.matchAll(/(['′])|[^'′]+/g), ({ 0: run, 1: prime, index }) => ({
          ...token,
          text: prime ? "^-1" : run,
          position: token.position + index,
        })),
  );
}

const isEquals = ({ text }: Token) => text === "=";

/** A line break ends a relation unless it comes beside an operator. */
function splitRelations(tokens: readonly Token[]): Token[][] {
  const continues = (index: number) => /^[=*]$/.test(tokens[index]?.text ?? "");
  const joined = tokens.filter(
    ({ text }, index) => text !== "\n" || !(continues(index - 1) || continues(index + 1)),
  );
  return split(joined, ",", "\n");
}

function splitSides(relation: readonly Token[], mayBeRelator: boolean): Token[][] {
  for (const [index, token] of relation.entries()) {
    if (token.text === "=" && (index === 0 || (relation[index + 1]?.text ?? "=") === "=")) {
      fail(token, 'expected a word on each side of "="');
    }
  }
  const sides = split(relation, "=");
  if (sides.length < 2 && !mayBeRelator)
    fail(relation[0], 'expected a relation such as ab = ba, but this has no "="');
  return sides;
}

function missingZeroRelations(letters: readonly string[], relations: readonly Relation[]): Relation[] {
  const zero = letters.indexOf(ZERO);
  const known = new Set(relations.map((relation) => relation.join("=")));
  return [...letters.keys()]
    .flatMap((letter) =>
      letter === zero
        ? [[zero, zero]]
        : [
            [letter, zero],
            [zero, letter],
          ],
    )
    .map((word): Relation => [word, [zero]])
    .filter((relation) => !known.has(relation.join("=")));
}

/** `1` and `ε` are the empty word. */
export function readWord(letters: readonly string[], text: string): Word {
  const tokens = wordTokens(text).filter((token) => token.text !== "\n");
  if (tokens.length === 0) throw new InputError("Expected a word in the generators, found none.");
  return new WordReader(new Alphabet(letters)).read(tokens);
}

export function writeWord(letters: readonly string[], word: Word): string {
  return wordWriter(letters, letters.map(writeLetter))(word);
}

function wordWriter(letters: readonly string[], names: readonly string[]): (word: Word) => string {
  const hasInverses = letters.at(-1)?.endsWith(INVERSE_MARK) && new Alphabet(letters).rank !== undefined;
  const generators = hasInverses ? names.slice(0, names.length / 2) : names;
  const separator = generators.every((name) => /^\p{L}$/u.test(name)) ? "" : "*";
  return (word) => {
    const factors = powersIn(word, hasInverses ? letters : [], names);
    // Letters written side by side read back as one token, and a token's length is limited.
    const gap = (index: number) => (separator === "" && index % 1000 === 999 ? " " : "");
    return factors.map((factor, index) => factor + gap(index)).join(separator) || "1";
  };
}

export function writePresentation(presentation: Presentation): string {
  const { letters, monoid } = presentation;
  const group = groupParts(presentation);
  const { relations } = group ?? presentation;
  // Unquoted, a generator named 0 would be read as a zero.
  const isFalseZero = letters.includes(ZERO) && missingZeroRelations(letters, relations).length > 0;
  const names = letters.map((letter) =>
    letter === ZERO && isFalseZero ? quoted(letter) : writeLetter(letter),
  );
  const write = wordWriter(letters, names);
  const equations = relations.map(([left, right]) => `${write(left)} = ${write(right)}`);
  const keyword = group ? "group " : monoid ? "monoid " : "";
  return `${keyword}⟨${names.slice(0, group?.generators.length).join(", ")} | ${equations.join(", ")}⟩`;
}
