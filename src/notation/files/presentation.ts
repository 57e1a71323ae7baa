import { attempt } from "../../engine/errors.ts";
import { groupParts } from "../../engine/presentations/groups.ts";
import type { Presentation } from "../../engine/presentations/presentation.ts";
import { folded, isName, wordTokens } from "../text/alphabet.ts";
import { firstWord, presentationKeyword, wordsIn } from "../text/keywords.ts";
import { MAX_TEXT_LENGTH } from "../text/limits.ts";
import { readPresentation } from "../text/presentation.ts";
import { findProse, isCommonWord, refuseProse } from "../text/prose.ts";
import { holdsTable } from "../text/tables/formats.ts";
import { blanked, fail, shown, split, type Token } from "../text/tokens.ts";
import {
  type Aside,
  aroundFormula,
  asidesIn,
  isComment,
  isProse,
  monoidSaidIn,
  type Parts,
  questionAbout,
  skippedAsides,
} from "./asides.ts";
import { presentationChoice as choice, conditionsOn } from "./conditions.ts";
import { MAX_ASIDES } from "./limits.ts";
import type { Candidate, Definitions } from "./reading.ts";

const OPENING = /[⟨〈\u3008‹]|\\langle|<(?![-?!/=])/;
const CLOSING = /[⟩〉\u3009›>]|\\rangle/g;
const RELATION = /^(?!\W*sep=)[^=]*[^=\s:]\s*=/i;
/** What stands just before the bracket and belongs to the presentation, as in Mon⟨…⟩. */
const KEYWORD = /(?:\\[a-z]+\{)?\b(?:Mon|Sgp|Smg|Sg|Semi|Inv|Gp|Grp)\}?\s?(?:\\left)?$/i;
/** The number or bullet before an item of a list. */
const ITEM_MARK = /^[^\S\n]*(?:\(?\d{1,4}[.)]|[-•])(?=[^\S\n]+[\p{L}($\\])/gmu;
const RULE_ARROW = /[⇒→⟶]|[-=]>|\\(?:to|[rR]ightarrow)\b/g;

const hasPrime = (text: string) => folded(text).includes("'");
const isKeyword = (word: string) => presentationKeyword(word) !== undefined;
/** Whether a word of the text says what is presented. */
const namesStructure = (text: string) =>
  wordsIn(text).some((word) => isKeyword(word) && presentationKeyword(word) !== "nothing");
const listsGenerators = (line: string) => /\||^\s*generators\s*:/i.test(line);
/** Such a line may come before the relations, and is not a title. */
const isPreamble = (line: string) =>
  listsGenerators(line) ||
  /^\s*(?:relations\s*:|(?:monoid|semigroup|group)(?: presentation)?:?\s*$)/i.test(line);

/** Rewriting rules as equations. An arrow is not one beside an equation, or between the single letters of a graph. */
function withoutArrows(text: string): string {
  const [first] = text.matchAll(RULE_ARROW);
  if (!first || /=(?!>|\s*[<⟨])/.test(text)) return text;
  const hasProduct = text
    .split(RULE_ARROW)
    .some((side) => /\p{L}[\p{L}^*²³⁴-⁹][\w{}]{0,9}\s*$/u.test(side.slice(-20)));
  return hasProduct ? text.replace(RULE_ARROW, (arrow) => "=".padEnd(arrow.length)) : text;
}

/** The reading of a text as a presentation, with any title above it and notes below. */
export function presentationCandidates(written: string): Candidate[] {
  const equations = withoutArrows(written);
  const isFormula = (line: string) => RELATION.test(line) || OPENING.test(line);
  if (!equations.includes("=") && !OPENING.test(equations)) return [];
  if (/\[\s*\[|<\/\w/.test(equations) && !/⟨|\\langle/.test(equations)) return [];
  // Where comments would hide every formula, #4 is a number.
  const isHidden = !equations.split("\n").some((line) => !isComment(line) && isFormula(line));
  const text = (isHidden ? equations.replace(/^#\d+[.:]?/gm, blanked) : equations).replace(
    ITEM_MARK,
    blanked,
  );
  const lines = text.split("\n");
  const content = lines.map((line) => (isComment(line) ? "" : line));
  const opening = content.findIndex((line) => OPENING.test(line));
  if (opening < 0 && !content.some((line) => RELATION.test(line))) return [];
  const rest = content.filter((line) => !isFormula(line)).join("\n");
  const hasArray = opening < 0 && /\\begin\s?\{(?:array|tabular|\w*matrix)/.test(text);
  const isBesideTable = hasArray || attempt(() => holdsTable(rest)).value === true;
  if (isBesideTable && (opening < 0 || text.length > MAX_TEXT_LENGTH)) return [];
  const parts = opening < 0 ? undefined : bracketedParts(content, opening);
  // Brackets around plain words or beside a table, with no relation, are not a free semigroup.
  if (parts && !parts.body.includes("=", parts.body.search(OPENING))) {
    const isBare = parts.above.length + parts.below.length === 0 && !/(?<!\\)\b\p{Ll}{2}/u.test(parts.body);
    const hasRelationsBelow = parts.below.some((aside) => aside.text.includes("="));
    if (
      isBesideTable ||
      !(isBare || hasRelationsBelow || /[|∣]|\\mid|mono[iï]d|group/i.test(text) || namesStructure(text))
    )
      return [];
  }
  const comments = asidesIn(lines, 0).filter((aside) => isComment(aside.text));
  // A page of mathematics that is copied as text may have a symbol on each line.
  const isScattered = parts !== undefined && /^[|∣] ?\n.*^= ?\n/ms.test(parts.body.slice(0, 2000));
  const found = parts ? (isScattered ? gathered(parts) : parts) : relationParts(content);
  const notes = equations === written ? [] : ["Each arrow was read as an equals sign."];
  const isMonoid =
    !namesStructure(found.body) && monoidSaidIn([...found.above, ...found.below, ...comments])?.isSure;
  const draft = {
    format: "Presentation",
    definition: { kind: "presentation", text: (isMonoid ? "monoid " : "") + found.body.trim() },
  } as const;
  return [{ isLikely: !isBesideTable || isScattered, read: () => readingOf(found, comments, notes), draft }];
}

function gathered(parts: Parts): Parts {
  return { ...parts, body: parts.body.replace(/(?<=[\p{L})])\n(?=\d+\n)/gu, "^").replace(/(?<=\S)\n/g, " ") };
}

/** From the first bracket to the last, so that a second presentation is an error and not a note. */
function bracketedParts(lines: readonly string[], start: number): Parts {
  const closing = lines.findLastIndex((line) => line.search(CLOSING) >= 0);
  const last = closing < start ? lines.length - 1 : closing;
  const [close] = closing < start ? [] : [...lines[last].matchAll(CLOSING)].slice(-1);
  const to = close ? close.index + close[0].length : lines[last].length;
  const before = lines[start].slice(0, lines[start].search(OPENING));
  const from = before.length - (KEYWORD.exec(before.slice(-30))?.[0].length ?? 0);
  const inner = lines.slice(start, last + 1);
  inner[inner.length - 1] = lines[last].slice(0, to);
  // A heading such as "S =" or "monoid" is part of the presentation's own notation.
  const isHeading = !attempt(() => readPresentation(`${before}<a>`)).error;
  if (!isHeading) inner[0] = " ".repeat(from) + inner[0].slice(from);
  const inLine = (line: number, text: string) => [{ line, text }];
  return {
    body: "\n".repeat(start) + inner.join("\n"),
    above: [...asidesIn(lines, 0, start), ...(isHeading ? [] : inLine(start + 1, before.slice(0, from)))],
    below: [...inLine(last + 1, lines[last].slice(to)), ...asidesIn(lines, last + 1)],
  };
}

/** The lines from the first relation to the last, and any beside them that are not clearly prose. */
function relationParts(written: readonly string[]): Parts {
  const isWary = !written.some(listsGenerators);
  const hasProse = (line: string) => {
    const tokens = wordTokens(namesStructure(firstWord(line)) ? line.replace(firstWord(line), "") : line).map(
      (token) => (token.text === "and" ? { ...token, text: "," } : token),
    );
    return !isPreamble(line) && findProse(tokens, isWary) !== undefined;
  };
  const isRelation = (line: string) => RELATION.test(line) && !hasProse(line);
  const lines = [...written];
  const leadIns: Aside[] = [];
  const first = lines.findIndex((line) => RELATION.test(line));
  // The words that lead up to the relations end with the last common word before the first equals sign.
  const [left] = lines[first].split("=", 1);
  const word =
    hasProse(lines[first]) && [...left.matchAll(/(\p{L}+):?/gu)].findLast(([, run]) => isCommonWord(run));
  const leadIn = word ? left.slice(0, word.index + word[0].length) : "";
  if (leadIn && isRelation(lines[first].slice(leadIn.length))) {
    leadIns.push({ line: first + 1, text: leadIn });
    lines[first] = " ".repeat(leadIn.length) + lines[first].slice(leadIn.length);
  }
  const hasRelation = lines.some(isRelation);
  const belongs = (line: string) =>
    RELATION.test(line)
      ? !hasRelation || isRelation(line)
      : isPreamble(line) || !(isProse(line) || /^[^\p{L}]*$|^\s*\\[a-z]/u.test(line));
  const parts = aroundFormula(lines, belongs);
  return { ...parts, above: [...parts.above, ...leadIns] };
}

/** Stricter than the editor, which shows its reading as one types. */
function checkForProse(body: string, { letters, relations }: Presentation): void {
  const tokens = wordTokens(body);
  const bar = tokens.findIndex(({ text }) => text === "|");
  if (bar < 0 && relations.length > 0) {
    const start = tokens.findIndex(({ text }) => text !== "\n" && !isKeyword(text));
    const word = findProse(
      tokens.slice(start).filter(({ text }) => text !== "and"),
      true,
    );
    if (word) refuseProse(word);
  }
  const used = new Set(relations.flat(2));
  const unused = new Set(letters.filter((_, letter) => !used.has(letter)));
  const isWord = (index: number) => isName(tokens[index]?.text ?? "");
  for (const [index, token] of tokens.entries()) {
    const mayBeProse =
      unused.has(token.text) && (isCommonWord(token.text) || /^\p{L}{3,}$/u.test(token.text));
    if (mayBeProse && (isWord(index - 1) || isWord(index + 1))) {
      fail(
        token,
        `${shown(token.text)} looks like a word of a sentence, and not like a generator. Remove it, or put commas between the generators`,
      );
    }
  }
}

/** The relations with commas, if spaces alone may part them, as in `aa = a bb = b`. */
function withLostCommas(body: string): { line: number; text: string } | undefined {
  const tokens = wordTokens(body);
  const bar = tokens.findIndex(({ text }) => text === "|");
  const gaps: Token[] = [];
  for (const chain of split(tokens.slice(bar + 1), ",", "\n", "and")) {
    const sides = split(chain, "=").map((side) =>
      side.filter(
        ({ text, glued }, k) => k > 0 && !glued && /^[\p{L}(]/u.test(text) && !/^[*(]/.test(side[k - 1].text),
      ),
    );
    const inner = sides.slice(1, -1);
    // Factors are spaced throughout.
    if (sides.flat().length > inner.flat().length || inner.some((side) => side.length > 1)) return undefined;
    for (const gap of inner.flat()) gaps.push(gap);
  }
  if (gaps.length === 0 || gaps.length > MAX_ASIDES) return undefined;
  const lines = body.split("\n");
  for (const { line, position } of gaps.toReversed()) {
    lines[line - 1] =
      `${lines[line - 1].slice(0, position - 1).trimEnd()}, ${lines[line - 1].slice(position - 1)}`;
  }
  return { line: gaps[0].line, text: lines.join("\n").trim() };
}

/** A line that only opens or closes a formula says nothing. */
const saysSomething = ({ text }: Aside) => /[\p{L}\d]/u.test(text.replace(/\\\w+(?:\{\w+\*?\})?/g, ""));

function readingOf(
  { body, ...around }: Parts,
  comments: readonly Aside[],
  assumed: readonly string[],
): Definitions {
  const [above, below] = [around.above, around.below].map((asides) => asides.filter(saysSomething));
  const presentation = readPresentation(body);
  checkForProse(body, presentation);
  const notes = [...skippedAsides(above, below), ...assumed];
  const source = body.trim();
  const isSettled =
    presentation.monoid || wordsIn(source).some((word) => presentationKeyword(word) === "semigroup");
  const said = isSettled ? undefined : monoidSaidIn([...above, ...below, ...comments]);
  const asMonoid = `monoid ${source}`;
  const monoid = presentation.monoid || said?.isSure === true;
  const noun = groupParts(presentation) ? "Group" : monoid ? "Monoid" : "Semigroup";
  const text = said?.isSure ? asMonoid : source;
  if (said?.isSure) notes.push(`It was read as a monoid, because that word is on line ${said.aside.line}.`);
  if (noun === "Group" && hasPrime(source) && !presentation.letters.some(hasPrime))
    notes.push("A prime, as in a′, was read as an inverse.");
  const reading = {
    kind: "definitions",
    format: `${noun} presentation`,
    notes,
  } as const;

  const conditions = conditionsOn(
    { ...presentation, monoid },
    above.slice(-MAX_ASIDES),
    below.slice(0, MAX_ASIDES),
  );
  const isUnsure = said?.isSure === false;
  if (conditions.areRelations && !isUnsure && below.length <= MAX_ASIDES) {
    const taken =
      "The equations after the generators were read as the relations. All other words were skipped.";
    return {
      ...reading,
      notes: [taken],
      choices: [{ ...conditions.remedies[0], name: "Read with the relations" }],
      others: [choice("Read without the relations", text)],
    };
  }
  const doubts = [...conditions.asides, ...(isUnsure ? [said.aside] : [])];
  if (doubts.length > 0) {
    const choices = [
      choice("Leave that text out", text),
      ...conditions.remedies,
      ...(isUnsure ? [choice("Read as a monoid", asMonoid)] : []),
    ];
    return { ...reading, choices, question: [...new Set(doubts.slice(0, 3).map(questionAbout))].join(" ") };
  }
  const parted = withLostCommas(body);
  const apart = parted && (said?.isSure ? `monoid ${parted.text}` : parted.text);
  if (parted && apart && !attempt(() => readPresentation(apart)).error) {
    const choices = [
      choice("Put a comma in place of the space", apart),
      choice("Read the space as multiplication", text),
    ];
    return {
      ...reading,
      choices,
      question: `Line ${parted.line} may lack a comma between two relations. What does the space in it mean?`,
    };
  }
  const name = `Read as a ${noun.toLowerCase()} presentation`;
  return {
    ...reading,
    choices: [choice(name, text)],
    others: said ? [choice("Read as a semigroup", source)] : [],
  };
}
