import { countBefore } from "../../engine/arrays.ts";
import { grouped } from "../../engine/errors.ts";
import { withPlainSigns } from "../../notation/text/typeset.ts";
import { MAX_SCRIPT_LENGTH } from "../limits.ts";
import { ScriptError, TokenCursor } from "./cursor.ts";
import { withoutPrompts } from "./pasted.ts";
import { parseStatement } from "./statements.ts";
import type { Statement } from "./tree.ts";

export interface ScriptStatement {
  readonly statement: Statement;
  /** It ends in `;;`. */
  readonly silent: boolean;
}

const OPENERS = ["do", "if", "function", "repeat"];
const CLOSERS = ["od", "fi", "end", "until"];

/** Where a statement with a fault ends: past the first semicolon after the fault that is in no block. */
function endOfFaulty(cursor: TokenCursor, fault: number, countsBlocks: boolean): number | undefined {
  let depth = 0;
  while (cursor.token.kind !== "end") {
    if (countsBlocks && cursor.sees(...OPENERS)) depth++;
    if (cursor.sees(...CLOSERS)) depth--;
    const { kind, start, end } = cursor.token;
    // An unclosed string has swallowed its line's semicolon.
    const ends = cursor.sees(";", ";;") || (kind === "broken" && cursor.source[end] === "\n");
    if (ends && depth <= 0 && start >= fault) return end;
    cursor.advance();
  }
  return undefined;
}

/** The statements of a script or a pasted session, one at a time, and an error for each that cannot be read. */
export function* readScript(text: string): Generator<ScriptStatement | ScriptError> {
  if (text.length > MAX_SCRIPT_LENGTH) {
    const limit = grouped(MAX_SCRIPT_LENGTH);
    yield new ScriptError(`The script has more than ${limit} characters, the limit. Run it in parts.`, 0);
    return;
  }
  const source = withoutPrompts(withPlainSigns(text));
  let cursor = new TokenCursor(source, 0);
  // Once a block is found never to close, searching for the ends of later ones would take quadratic time.
  let blocksClose = true;
  while (cursor.token.kind !== "end" && !cursor.sees("quit", "QUIT")) {
    if (cursor.takes(";", ";;")) continue;
    const { start } = cursor.token;
    try {
      yield readCommand(cursor);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      yield error;
      const end: number | undefined = endOfFaulty(new TokenCursor(source, start), error.at, blocksClose);
      blocksClose &&= end !== undefined;
      cursor = new TokenCursor(source, end ?? endOfFaulty(cursor, error.at, false) ?? source.length);
    }
  }
}

function readCommand(cursor: TokenCursor): ScriptStatement {
  const statement = parseStatement(cursor, { inFunction: false, inLoop: false });
  const silent = cursor.sees(";;");
  if (cursor.token.kind !== "end" && !cursor.takes(";", ";;")) cursor.fail('";"');
  return { statement, silent };
}

/** Turns offsets in `text` into lines and columns, counted from 1. */
export function locator(text: string): (at: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (at) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const line = countBefore(starts, (start) => start <= at);
    return { line, column: at - starts[line - 1] + 1 };
  };
}
