import {
  ANY_LETTER,
  EMPTY_MOVE,
  MAX_ALPHABET,
  type Nondeterministic,
  tooManyStates,
} from "../../engine/automata/automaton.ts";
import { InputError, LimitError } from "../../engine/errors.ts";
import { meaningsIn } from "./keywords.ts";
import { withoutScripts } from "./latex-names.ts";
import { MAX_BRACKET_DEPTH, MAX_EXPRESSION_STATES } from "./limits.ts";
import { checkAtMost, expected, fail, type Token, tokenize } from "./tokens.ts";

// Regular expressions, as books and as programs write them.

type Expression =
  | { kind: "letter"; name: string }
  | { kind: "any letter" | "empty word" | "nothing" }
  | { kind: "union" | "product"; parts: Expression[] }
  | { kind: "repeat"; part: Expression; least: number; most: number };

const TOKEN = /\^(?:\{[*+]\}|[*+]|\{\d+\}|\d+)|\{\d+(?:,\d*)?\}|[⁰¹²³⁴-⁹]+|\\[a-zA-Z]+/;

const SPELLINGS = meaningsIn({
  "|": "∪ ∣ \\cup \\mid",
  "*": "^* ^{*} ⋆ \\ast \\star",
  "⁺": "^+ ^{+}",
  ε: "ϵ λ \\varepsilon \\epsilon \\lambda",
  "∅": "\\emptyset \\varnothing",
  ".": "Σ \\Sigma",
  "·": "⋅ \\cdot",
});

const CONSTANTS = new Map<string, Expression>([
  ["ε", { kind: "empty word" }],
  ["∅", { kind: "nothing" }],
  [".", { kind: "any letter" }],
]);

const REPEATS = new Map([
  ["*", [0, Infinity]],
  ["⁺", [1, Infinity]],
  ["?", [0, 1]],
]);

export const isSymbol = (text: string) =>
  /^[\p{L}\p{Nd}]$/u.test(text) && !CONSTANTS.has(SPELLINGS.get(text) ?? text);
const startsFactor = (token?: Token) =>
  token !== undefined && (isSymbol(token.text) || CONSTANTS.has(token.text) || /^[([]$/.test(token.text));

/** + is a union as in books, unless the expression has | for that or no + stands before a factor. */
function tokensOf(text: string): Token[] {
  const tokens = tokenize(text, TOKEN)
    .filter((token) => token.text !== "\n")
    .map((token) => ({ ...token, text: SPELLINGS.get(token.text) ?? token.text }));
  const isInfix = (index: number) => tokens[index].text === "+" && startsFactor(tokens[index + 1]);
  const isUnion = !tokens.some((token) => token.text === "|") && tokens.some((_, index) => isInfix(index));
  return tokens.map((token, index) => {
    if (token.text !== "+") return token;
    if (isUnion && !isInfix(index))
      fail(
        token,
        '"+" could mean a union or a repetition here. Write | for a union, or ^+ for "one or more times"',
      );
    return { ...token, text: isUnion ? "|" : "⁺" };
  });
}

function repeatOf(token: Token): number[] | undefined {
  if (!/^(?:[\^{].|[⁰¹²³⁴-⁹])/.test(token.text)) return REPEATS.get(token.text);
  const [least, most = least] = withoutScripts(token.text)
    .replace(/[^\d,]/g, "")
    .split(",");
  if (most !== "" && Number(most) < Number(least))
    fail(token, "the first number of repetitions must not be greater than the second");
  return [Number(least), most === "" ? Infinity : Number(most)];
}

function parse(tokens: readonly Token[]): Expression {
  let position = 0;
  const takes = (text: string) => tokens[position]?.text === text && ++position > 0;
  const atom = (depth: number): Expression => {
    const token =
      tokens[position++] ?? fail(tokens[tokens.length - 1], "expected a letter or a bracket after this");
    if (isSymbol(token.text)) return { kind: "letter", name: token.text };
    if (token.text !== "(" && token.text !== "[")
      return CONSTANTS.get(token.text) ?? expected(token, "a letter, ε or a bracket");
    const parts: Expression[] = [];
    if (token.text === "(") parts.push(union(depth + 1));
    else while (isSymbol(tokens[position]?.text ?? "")) parts.push(atom(depth));
    const closer = token.text === "(" ? ")" : "]";
    if (takes(closer)) return { kind: "union", parts };
    return position < tokens.length
      ? expected(tokens[position], `"${closer}"`)
      : fail(token, "this bracket is not closed");
  };
  const factor = (depth: number): Expression => {
    let part = atom(depth);
    for (let height = depth; position < tokens.length; position++) {
      const [least, most] = repeatOf(tokens[position]) ?? [];
      if (least === undefined) break;
      checkAtMost(tokens[position], ++height, "repetitions can be nested", MAX_BRACKET_DEPTH, "deep");
      part = { kind: "repeat", part, least, most };
    }
    return part;
  };
  const union = (depth: number): Expression => {
    checkAtMost(tokens[position - 1], depth, "brackets can be nested", MAX_BRACKET_DEPTH, "deep");
    const parts: Expression[] = [];
    do {
      const factors = [factor(depth)];
      while (takes("·") || startsFactor(tokens[position])) factors.push(factor(depth));
      parts.push({ kind: "product", parts: factors });
    } while (takes("|"));
    return { kind: "union", parts };
  };
  const whole = union(0);
  return position < tokens.length ? expected(tokens[position], 'a letter, "|", "*" or the end') : whole;
}

export function checkAlphabet(letters: readonly string[]): void {
  if (letters.length === 0)
    throw new InputError(
      "There must be at least one letter. You can list the letters on a line such as “alphabet a b”.",
    );
  if (letters.length > MAX_ALPHABET) throw new LimitError(`An alphabet has at most ${MAX_ALPHABET} letters.`);
}

/** Thompson's construction. The letters are those given, then the others of the expression in alphabetical order. */
export function readExpression(text: string, given: readonly string[] = []): Nondeterministic {
  const tokens = tokensOf(text);
  if (tokens.length === 0)
    throw new InputError("Expected a regular expression such as (ab)*, or an automaton, found none.");
  const expression = parse(tokens);
  const letters = [
    ...new Set([
      ...given,
      ...tokens
        .map((token) => token.text)
        .filter(isSymbol)
        .sort(),
    ]),
  ];
  checkAlphabet(letters);
  const arrows: [number, number][][] = [[]];
  /** Adds an arrow, to a new state unless one is given, and returns where it ends. */
  const link = (from: number, label = EMPTY_MOVE, to = arrows.push([]) - 1) => {
    if (arrows.length > MAX_EXPRESSION_STATES) throw tooManyStates(MAX_EXPRESSION_STATES);
    arrows[from].push([label, to]);
    return to;
  };
  /** Adds the paths that read `part` from a state, none of which comes back to it, and returns where they end. */
  const attach = (from: number, part: Expression): number => {
    if (part.kind === "letter") return link(from, letters.indexOf(part.name));
    if (part.kind === "product") return part.parts.reduce(attach, from);
    if (part.kind === "union" || part.kind === "nothing") {
      const end = arrows.push([]) - 1;
      for (const branch of "parts" in part ? part.parts : []) link(attach(from, branch), EMPTY_MOVE, end);
      return end;
    }
    if (part.kind !== "repeat") return link(from, part.kind === "any letter" ? ANY_LETTER : EMPTY_MOVE);
    let state = link(from);
    for (let count = 0; count < part.least; count++) state = link(attach(state, part.part));
    const end = link(state);
    if (part.most === Infinity) link(attach(state, part.part), EMPTY_MOVE, state);
    for (let count = part.least; count < part.most && part.most < Infinity; count++) {
      state = link(attach(state, part.part));
      link(state, EMPTY_MOVE, end);
    }
    return end;
  };
  return { letters, arrows, initial: [0], accepting: [attach(0, expression)] };
}
