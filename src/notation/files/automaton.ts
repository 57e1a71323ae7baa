import { readAutomaton } from "../text/automaton.ts";
import { automatonKeyword, firstWord } from "../text/keywords.ts";
import { aroundFormula, isProse, skippedAsides } from "./asides.ts";
import type { Candidate } from "./reading.ts";

/** `1 -a-> 2`, or a state and a letter in brackets before an arrow. */
const ARROW = /\w ?-{1,2} ?[\p{L}\d,]{1,99} ?-{1,2}>|[<(]\w+, ?\w[>)] ?(?:->|→)|δ\(/u;
/** A star that is not a sign of multiplication. */
const REPEAT = /\^\{?[*+]|\S\*(?!\s*[\w(])|(?:\p{L}|[|+]\d{1,9})\)\*/u;

const headingOf = (line: string) => automatonKeyword(firstWord(line));

/** States may be named by words, so a line with the shape of an arrow is never skipped as prose. */
function mayBeArrow(line: string): boolean {
  const words = line.match(/[\p{L}\d_]+/gu) ?? [];
  return (
    !isProse(line) || words.length === 3 || (words.length > 3 && words[1].length === 1) || line.includes(">")
  );
}

/** The reading of a text as an automaton or as a regular expression, with any title above it and notes below. */
export function automatonCandidates(whole: string): Candidate[] {
  const lines = whole.split("\n");
  const headings = new Set(lines.flatMap((line) => headingOf(line) ?? []));
  const isAutomaton = ARROW.test(whole) || (headings.has("initial") && headings.size > 1);
  if (!isAutomaton && !REPEAT.test(whole)) return [];
  const belongs = (line: string) =>
    headingOf(line) !== undefined || (isAutomaton ? mayBeArrow(line) : REPEAT.test(line));
  const { body, above, below } = aroundFormula(lines, belongs);
  const formulas = body.split("\n").filter((line) => line.trim() && !headingOf(line));
  const isExpression =
    formulas.length === 1 &&
    !isProse(formulas[0]) &&
    !/[=<⟨]/.test(whole) &&
    [...above, ...below].every(({ text }) => isProse(text));
  if (!isAutomaton && !isExpression) return [];
  const format = isAutomaton ? "Automaton" : "Regular expression";
  const definition = { kind: "automaton", text: body.trim() } as const;
  const read: Candidate["read"] = () => {
    readAutomaton(body);
    const choices = [
      { name: `Read as ${isAutomaton ? "an automaton" : "a regular expression"}`, definition },
    ];
    return { kind: "definitions", format, notes: skippedAsides(above, below), choices };
  };
  return [{ isLikely: true, read, draft: { format, definition } }];
}
