import { grouped } from "../../engine/errors.ts";
import { MAX_INTEGER_BITS } from "../limits.ts";
import { ScriptError, type TokenCursor } from "./cursor.ts";
// biome-ignore lint/suspicious/noImportCycles: an expression can hold statements, in a function
import { parseBlock } from "./statements.ts";
import type { Assignable, Chain, Expression, FunctionLiteral, Operator } from "./tree.ts";

/** From the loosest to the tightest. `not` binds just outside the comparisons, and a sign just outside `^`. */
const LEVELS: readonly (readonly Operator[])[] = [
  ["or"],
  ["and"],
  ["=", "<>", "<", "<=", ">", ">=", "in"],
  ["+", "-"],
  ["*", "/", "mod"],
];
const COMPARISONS = 2;

export function parseExpression(cursor: TokenCursor): Expression {
  cursor.descend();
  const expression = parseLevel(cursor, 0);
  cursor.depth--;
  return expression;
}

function parseLevel(cursor: TokenCursor, level: number): Expression {
  if (level === LEVELS.length) return parseSigned(cursor, parsePower);
  const at = cursor.token.start;
  if (level === COMPARISONS && cursor.takes("not")) {
    cursor.descend();
    const operand = parseLevel(cursor, level);
    cursor.depth--;
    return { kind: "not", operand, at };
  }
  const first = parseLevel(cursor, level + 1);
  const links: Chain["links"] = [];
  for (;;) {
    const operator = cursor.token.kind === "symbol" && LEVELS[level].find((one) => one === cursor.token.text);
    if (!operator) return links.length > 0 ? { kind: "chain", first, links, at } : first;
    links.push({ operator, at: cursor.advance().start, operand: parseLevel(cursor, level + 1) });
  }
}

function parseSigned(cursor: TokenCursor, parseOperand: (cursor: TokenCursor) => Expression): Expression {
  const at = cursor.token.start;
  let negative = false;
  while (cursor.sees("+", "-")) if (cursor.advance().text === "-") negative = !negative;
  const operand = parseOperand(cursor);
  return negative ? { kind: "negative", operand, at } : operand;
}

function parsePower(cursor: TokenCursor): Expression {
  const first = parseSelections(cursor);
  if (!cursor.sees("^")) return first;
  const link = {
    operator: "^" as const,
    at: cursor.advance().start,
    operand: parseSigned(cursor, parseSelections),
  };
  if (cursor.sees("^"))
    throw new ScriptError("A power of a power needs brackets, as in (x ^ 2) ^ 3.", cursor.token.start);
  return { kind: "chain", first, links: [link], at: first.at };
}

function parseEnclosed(cursor: TokenCursor, closer: string): Expression {
  const inner = parseExpression(cursor);
  cursor.expect(closer);
  return inner;
}

function parseComponentName(cursor: TokenCursor): Expression {
  if (cursor.takes("(")) return parseEnclosed(cursor, ")");
  if (!["name", "integer", "string"].includes(cursor.token.kind)) cursor.fail("the name of a component");
  const { text, start } = cursor.advance();
  return { kind: "string", text, at: start };
}

/** An atom with the calls, indices and components that follow it. */
function parseSelections(cursor: TokenCursor): Expression {
  const { depth } = cursor;
  let value = parseAtom(cursor);
  while (cursor.sees("(", "[", "{", ".")) {
    const { text, start: at } = cursor.advance();
    if (text === "(") {
      const operands = cursor.separated(")", () => parseExpression(cursor));
      value = { kind: "call", callee: value, operands, at: value.at };
    } else if (text === "{")
      value = { kind: "sublist", list: value, positions: parseEnclosed(cursor, "}"), at };
    else if (text === ".") value = { kind: "component", record: value, name: parseComponentName(cursor), at };
    else {
      value = { kind: "entry", list: value, position: parseExpression(cursor), at };
      if (cursor.takes(",")) value = { kind: "entry", list: value, position: parseExpression(cursor), at };
      cursor.expect("]");
    }
    cursor.descend();
  }
  cursor.depth = depth;
  return value;
}

export function asPlace(expression: Expression): Assignable {
  const { kind } = expression;
  if (kind === "name" || kind === "entry" || kind === "sublist" || kind === "component") return expression;
  throw new ScriptError("Expected a variable, an entry of a list or a component of a record.", expression.at);
}

export function parseBracketedPlace(cursor: TokenCursor): Assignable {
  cursor.expect("(");
  return asPlace(parseEnclosed(cursor, ")"));
}

function parseInteger(cursor: TokenCursor): Expression {
  const { text, start: at } = cursor.advance();
  if (text.length * Math.log2(10) > MAX_INTEGER_BITS) {
    throw new ScriptError(`This integer has more than ${grouped(MAX_INTEGER_BITS)} bits, the limit.`, at);
  }
  if (cursor.sees("."))
    throw new ScriptError("There are no decimals here: write a fraction, such as 3 / 2.", at);
  return { kind: "constant", value: Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text), at };
}

function parseAtom(cursor: TokenCursor): Expression {
  const { kind, text, start: at } = cursor.token;
  if (kind === "integer") return parseInteger(cursor);
  if (kind === "string" || kind === "character") return { kind, text: cursor.advance().text, at };
  if (kind === "name") {
    cursor.advance();
    return cursor.sees("->")
      ? parseArrow(cursor, { parameters: [text], variadic: false }, at)
      : { kind, name: text, at };
  }
  if (cursor.takes("true", "false")) return { kind: "constant", value: text === "true", at };
  if (cursor.takes("[")) return parseList(cursor, at);
  if (cursor.takes("(")) return parseBracket(cursor, at);
  if (cursor.takes("{")) return parseArrow(cursor, parseParameters(cursor, "}"), at);
  if (cursor.takes("function")) return parseFunction(cursor, at);
  if (cursor.takes("IsBound")) return { kind: "is bound", place: parseBracketedPlace(cursor), at };
  if (!cursor.takes("rec")) cursor.fail("a value");
  cursor.expect("(");
  const fields = cursor.separated(")", (): [Expression, Expression] => {
    const name = parseComponentName(cursor);
    cursor.expect(":=");
    return [name, parseExpression(cursor)];
  });
  return { kind: "record", fields, at };
}

function parseList(cursor: TokenCursor, at: number): Expression {
  const entries: (Expression | undefined)[] = [];
  do entries.push(cursor.sees(",", "]") ? undefined : parseExpression(cursor));
  while (cursor.takes(","));
  const [first, second] = entries;
  if (first && entries.length <= 2 && cursor.takes("..")) {
    return { kind: "range", first, second, last: parseEnclosed(cursor, "]"), at };
  }
  if (!cursor.takes("]")) cursor.fail('"," or "]"');
  return { kind: "list", entries: entries.slice(0, entries.findLastIndex(Boolean) + 1), at };
}

/** A bracket holds one value, or starts a permutation. */
function parseBracket(cursor: TokenCursor, at: number): Expression {
  const cycle = () => cursor.separated(")", () => parseExpression(cursor));
  const cycles = [cycle()];
  if (cycles[0].length === 1) return cycles[0][0];
  while (cursor.takes("(")) cycles.push(cycle());
  return { kind: "permutation", cycles, at };
}

type Parameters = Pick<FunctionLiteral, "parameters" | "variadic">;

function parseParameters(cursor: TokenCursor, closer: string): Parameters {
  let variadic = false;
  const parameters = cursor.separated(closer, () => {
    if (variadic) cursor.fail(`"${closer}"`);
    const name = cursor.name();
    variadic = cursor.takes("...");
    return name;
  });
  return { parameters, variadic: variadic || parameters.join() === "arg" };
}

function parseArrow(cursor: TokenCursor, parameters: Parameters, at: number): Expression {
  cursor.expect("->");
  const body = [{ kind: "return" as const, value: parseExpression(cursor), at }];
  return { kind: "function", ...parameters, locals: [], body, at };
}

function parseFunction(cursor: TokenCursor, at: number): Expression {
  cursor.expect("(");
  const parameters = parseParameters(cursor, ")");
  const locals = cursor.takes("local") ? cursor.separated(";", () => cursor.name()) : [];
  const body = parseBlock(cursor, { inFunction: true, inLoop: false }, "end");
  cursor.expect("end");
  return { kind: "function", ...parameters, locals, body, at };
}
