import { ELEMENT_KINDS } from "../../engine/elements/concrete.ts";
import type { ConcreteKind } from "../../engine/elements/element.ts";
import { counted, InputError } from "../../engine/errors.ts";
import type { Category } from "../../engine/semigroups/recipe.ts";
import { ELEMENT_FORMS } from "../text/element-forms.ts";
import { readElements, writeElements } from "../text/elements.ts";
import { isOneOf, wordsIn } from "../text/keywords.ts";
import { numberedFromOne } from "../text/maps.ts";
import { isNumeral } from "../text/tables/grid.ts";
import { blanked } from "../text/tokens.ts";
import { withPlainSigns } from "../text/typeset.ts";
import { ELEMENT_TITLES } from "../titles.ts";
import {
  type Aside,
  aroundFormula,
  asidesIn,
  isComment,
  monoidSaidIn,
  questionAbout,
  skippedAsides,
} from "./asides.ts";
import { MAX_BARE_LIST_LENGTH } from "./limits.ts";
import type { Candidate, Choice, Definitions } from "./reading.ts";
import { withoutComments } from "./script.ts";

/** One way to read a list. */
interface Guess {
  readonly elements: ConcreteKind;
  readonly text: string;
  readonly isLikely: boolean;
  readonly prime?: number;
  /** What is assumed, as in "from 0". */
  readonly manner?: string;
  /** Why it cannot be read at all. */
  readonly refusal?: string;
}

interface GeneratorCandidate extends Candidate {
  /** The list is in GAP's words. Run as a script, it would define no semigroup. */
  readonly namesItsKind: boolean;
}

const FORMAT = "List of generators";
const TITLE = /^\s*\p{L}{2,}[,:]? [\p{L}\d(]/u;
/** `a =`, `x_1 :=` or `α:` before an element. */
const NAMING = /(?<=^|[\s,$&;])\\?\p{L}[\p{L}\d_{}₀-₉']{0,30}[ \t]{0,9}&?(?::?=|:)/gmu;
const LATEX = /\\(?:begin|end)\{[a-z*]{1,12}\}|\\[a-zA-Z]+/g;

/** The readings of a list of generators, with any titles above it and notes below. */
export function generatorCandidates(whole: string, commands: readonly Aside[]): GeneratorCandidate[] {
  const printed =
    /^\s*[[<]/.test(whole) &&
    !/[=;]/.test(whole) &&
    ELEMENT_KINDS.findLast((kind) => ELEMENT_FORMS[kind].gapOutput?.test(whole));
  if (printed) {
    return [candidateOf({ elements: printed, text: whole, isLikely: true }, true, commands, [])];
  }
  const lines = withoutComments(whole)
    .replace(/^```.*/gm, "")
    .split("\n");
  const isListed = (line: string) =>
    (/[[\](),]|\d[\s&]+\d|matrix\}|^\s*Identity\w+\s*$/.test(line) && !TITLE.test(line)) ||
    /=\s*(?:$|[[({]|\w+\()/.test(line);
  const { body: text, above, below } = aroundFormula(lines, isListed);
  if (text === "") return [];
  const asides = [...above, ...below];
  // Code after the list makes the whole a script.
  const named = asides.some((aside) => /;\s*$/.test(aside.text)) ? undefined : namedKind(text);
  const guesses = named ? [named] : text.length <= MAX_BARE_LIST_LENGTH ? bareGuesses(text) : [];
  const comments = asidesIn(whole.split("\n"), 0).filter((aside) => isComment(aside.text));
  return guesses.map((guess) =>
    candidateOf(guess, guess === named, [...commands, ...asides, ...comments], skippedAsides(above, below)),
  );
}

function candidateOf(
  guess: Guess,
  namesItsKind: boolean,
  asides: readonly Aside[],
  notes: string[],
): GeneratorCandidate {
  const { elements, text, prime = 2, isLikely } = guess;
  const closure = monoidSaidIn(asides)?.isSure ? "monoid" : "semigroup";
  const definition = { kind: "generators", elements, closure, prime, text: text.trim() } as const;
  return {
    isLikely,
    namesItsKind,
    read: () => readingOf(guess, asides, notes),
    draft: { format: FORMAT, definition },
  };
}

/** Literals of one kind, such as `Transformation([2,1])`, and no other word. */
function namedKind(text: string): Guess | undefined {
  const code = text.replace(/(?<!\w)\w+\s*:?=/g, "");
  const words = wordsIn(withoutSlips(code));
  const fits = (kind: ConcreteKind) => words.every((word) => isOneOf(word, ELEMENT_FORMS[kind].gapWords));
  const elements = words.length > 0 && code.includes("(") ? ELEMENT_KINDS.find(fits) : undefined;
  if (elements === undefined) return undefined;
  const field = /GF\s*\(\s*(\d+)/.exec(code)?.[1];
  if (elements === "field matrix" && field === undefined) return undefined;
  return { elements, text, isLikely: true, prime: Number(field ?? 2) };
}

function isMostlyNumbers(list: string): boolean {
  const entries = list
    .slice(1, -1)
    .trim()
    .split(/[\s,]+/);
  return 2 * entries.filter(isNumeral).length >= entries.length && entries.length > 1;
}

/** A word in a list that is otherwise of numbers is a slip. It does not hide the list, whose reader will point to it. */
function withoutSlips(text: string): string {
  return text.replace(/[[(][^[\]()]*[\])]/g, (list) =>
    isMostlyNumbers(list) ? list.replace(/\p{L}+/gu, "1") : list,
  );
}

/** Matrices in LaTeX are maps in two rows, unless they hold a 0 or a sign. No field is named, so only 0 and 1 can be read. */
function matrixGuesses(text: string, signs: string): Guess[] {
  if (!/\b0|-/.test(signs)) return [{ elements: "transformation", text, isLikely: true }];
  const isList = text.split("\\begin").length > 2;
  if (/[-2-9]|\d\d/.test(signs)) {
    const refusal =
      "These matrices do not say which field their entries are in. Write each one as in Matrix(GF(3), [[1,2],[0,1]]).";
    return isList ? [{ elements: "field matrix", text, isLikely: true, refusal }] : [];
  }
  return [
    { elements: "boolean matrix", text, isLikely: isList, manner: "in which 1 + 1 = 1" },
    { elements: "field matrix", text, isLikely: false, manner: "in which 1 + 1 = 0" },
  ];
}

/** The kinds that a list of numbers in brackets may be of, the likeliest first. */
function bareGuesses(written: string): Guess[] {
  const unnamed = withPlainSigns(written).replace(NAMING, blanked);
  const isNamed = unnamed !== withPlainSigns(written);
  const text = unnamed
    .replace(/\\(?:begin|end)\{(?:align|gather|equation)\w*\*?\}|\.(?=[\s$]*$)/g, blanked)
    .replace(/ and /g, "  ,  ");
  const signs = withoutSlips(text.replace(LATEX, ""));
  if (/\p{L}/u.test(signs) || !/\d/.test(signs)) return [];
  const guess = (elements: ConcreteKind, isLikely: boolean, source = text, manner?: string): Guess => ({
    elements,
    text: source,
    isLikely,
    manner,
  });
  if (text.includes("matrix}")) return matrixGuesses(text, signs);
  if (/-\d|\d['′]/.test(signs)) return /[[{|]/.test(signs) ? [guess("bipartition", true)] : [];

  const groups = Array.from(signs.matchAll(/[[(]([\d\s,-]+)[\])]/g), ([, inside]) => inside);
  const rows = (groups.length > 0 ? groups : signs.split("\n"))
    .map((row) => row.match(/\d+/g)?.map(Number) ?? [])
    .filter((row) => row.length > 0);
  const degree = rows[0].length;
  const isEven = rows.every((row) => row.length === degree);
  const hasZero = rows.some((row) => row.includes(0));
  const isCycles = /\([\d\s,]+\)/.test(signs) && !/\[[\d\s,]+\]/.test(signs);
  const images = isCycles ? text.replaceAll("(", "[").replaceAll(")", "]") : text;
  if (isCycles && !hasZero && rows.every((row) => new Set(row).size === row.length)) {
    const areImages = isEven && degree > 2 && !/\)\s?\(/.test(signs.replaceAll("\n", ","));
    return [
      guess("permutation", true),
      ...(areImages ? [guess("transformation", false, images, "each given by its list of images")] : []),
    ];
  }
  const isNested = /[[{]\s*[[{]/.test(signs);
  const isOneList = (signs.match(/[[{]\s*[[{]\s*\d/g) ?? []).length <= 1;
  if (!isOneList) return rows.flat().every((entry) => entry <= 1) ? [guess("boolean matrix", false)] : [];
  // A named list with a slip in its punctuation is still a list.
  if (groups.length === 0 && isNamed && signs.includes("[")) return [guess("transformation", true)];
  if (groups.length === 0 && (rows.length < 2 || !isEven)) return [];

  // A square is first of all a table, and so is a grid that is one row or column away from a square.
  const isNearSquare = Math.abs(rows.length - degree) <= 1;
  const mayLackRow = rows.length === degree - 1 && degree > 4;
  const isLikely =
    groups.length === 0
      ? !isNearSquare && rows.length < degree
      : !isNested ||
        (isEven && rows.length !== degree && !mayLackRow) ||
        (isNamed && /^\s*gen/i.test(written));
  const partial = guess("partial permutation", isLikely, images, "in which 0 marks a point with no image");
  if (signs.includes("-")) return [{ ...partial, manner: undefined }];
  const shifted = numberedFromOne(images);
  const fromZero = guess("transformation", isLikely && hasZero, shifted, "whose points are numbered from 0");
  const hasLastPoint = rows.some((row) => row.includes(row.length));
  if (hasZero) return hasLastPoint ? [partial] : [fromZero, partial];
  if (hasLastPoint) return [guess("transformation", isLikely, images)];
  return [guess("transformation", isLikely, images, "whose points are numbered from 1"), fromZero];
}

function readingOf(
  { elements, text, prime = 2, manner, refusal }: Guess,
  asides: readonly Aside[],
  notes: string[],
): Definitions {
  if (refusal) throw new InputError(refusal);
  const generators = readElements(elements, text, prime);
  const noun = counted(generators.length, elements, ELEMENT_TITLES[elements].toLowerCase());
  const list = manner ? `${noun}, ${manner}` : noun;
  const choice = (closure: Category, name: string): Choice => ({
    name,
    definition: { kind: "generators", elements, closure, prime, text: writeElements(generators) },
  });
  const monoid = monoidSaidIn(asides);
  const hasInverses = elements === "partial permutation" || elements === "bipartition";
  const inverse = hasInverses ? asides.find((aside) => /inverse/i.test(aside.text)) : undefined;
  const closure: Category = `${inverse ? "inverse " : ""}${monoid ? "monoid" : "semigroup"}`;
  const reading = { kind: "definitions", format: FORMAT } as const;
  const article = inverse ? "an" : "a";
  const asRead = `Read as ${list}. The list generates ${article} ${closure}.`;
  const said = monoid?.aside ?? inverse;
  if (!said) return { ...reading, notes: [...notes, asRead], choices: [choice(closure, `Read as ${list}`)] };
  const [closed, plain] = [
    choice(closure, `Read as ${article} ${closure}`),
    choice("semigroup", "Read as a semigroup"),
  ];
  return monoid?.isSure === false
    ? { ...reading, notes, choices: [plain, closed], question: questionAbout(said) }
    : { ...reading, notes: [...notes, asRead], choices: [closed], others: [plain] };
}
