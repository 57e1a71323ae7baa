import { ScriptError, type TokenCursor } from "./cursor.ts";
// biome-ignore lint/suspicious/noImportCycles: a statement holds expressions
import { asPlace, parseBracketedPlace, parseExpression } from "./expressions.ts";
import type { Statement } from "./tree.ts";

interface Setting {
  readonly inFunction: boolean;
  readonly inLoop: boolean;
}

/** Statements up to, and not including, one of `closers`. */
export function parseBlock(cursor: TokenCursor, setting: Setting, ...closers: string[]): Statement[] {
  cursor.descend();
  const statements: Statement[] = [];
  while (!cursor.sees(...closers)) {
    if (cursor.takes(";", ";;")) continue;
    if (cursor.token.kind === "end") cursor.fail(`"${closers.at(-1)}"`);
    statements.push(parseStatement(cursor, setting));
    if (!cursor.takes(";", ";;")) cursor.fail('";"');
  }
  cursor.depth--;
  return statements;
}

function parseLoopBody(cursor: TokenCursor, setting: Setting, opener: string, closer: string): Statement[] {
  cursor.expect(opener);
  const body = parseBlock(cursor, { ...setting, inLoop: true }, closer);
  cursor.expect(closer);
  return body;
}

function parseConditional(cursor: TokenCursor, setting: Setting, at: number): Statement {
  const branches = [];
  do {
    const condition = parseExpression(cursor);
    cursor.expect("then");
    branches.push({ condition, body: parseBlock(cursor, setting, "elif", "else", "fi") });
  } while (cursor.takes("elif"));
  const otherwise = cursor.takes("else") ? parseBlock(cursor, setting, "fi") : [];
  cursor.expect("fi");
  return { kind: "if", branches, otherwise, at };
}

/** One statement, without its semicolon. */
export function parseStatement(cursor: TokenCursor, setting: Setting): Statement {
  const { text, start: at } = cursor.token;
  if (cursor.takes("if")) return parseConditional(cursor, setting, at);
  if (cursor.takes("for")) {
    const variable = cursor.name();
    cursor.expect("in");
    const collection = parseExpression(cursor);
    return { kind: "for", variable, collection, body: parseLoopBody(cursor, setting, "do", "od"), at };
  }
  if (cursor.takes("while")) {
    const condition = parseExpression(cursor);
    return { kind: "while", condition, body: parseLoopBody(cursor, setting, "do", "od"), at };
  }
  if (cursor.sees("repeat")) {
    const body = parseLoopBody(cursor, setting, "repeat", "until");
    return { kind: "repeat", body, condition: parseExpression(cursor), at };
  }
  if (cursor.takes("break", "continue")) {
    if (!setting.inLoop) throw new ScriptError(`"${text}" belongs inside a loop.`, at);
    return { kind: text === "break" ? "break" : "continue", at };
  }
  if (cursor.takes("return")) {
    if (!setting.inFunction) throw new ScriptError('"return" belongs inside a function.', at);
    return { kind: "return", value: cursor.sees(";", ";;") ? undefined : parseExpression(cursor), at };
  }
  if (cursor.takes("Unbind")) return { kind: "unbind", place: parseBracketedPlace(cursor), at };
  const expression = parseExpression(cursor);
  if (!cursor.takes(":=")) return { kind: "expression", expression, at };
  return { kind: "assignment", place: asPlace(expression), value: parseExpression(cursor), at };
}
