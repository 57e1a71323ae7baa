import { grouped, InputError, LimitError } from "../../engine/errors.ts";
import { MAX_TEXT_LENGTH } from "./limits.ts";
import { withPlainSigns } from "./typeset.ts";

/** Lines, and characters within a line, count from 1. */
export interface Token {
  readonly text: string;
  readonly line: number;
  readonly position: number;
  /** Whether it follows the previous token with no space between. */
  readonly glued: boolean;
}

const SPACE =
  /[^\S\n]+|[\u200b-\u200d\u2060$~]|\\[,;:! ()[\]\n]|\\(?:left|right|q?quad|[bB]igg?[lr]?)(?![a-zA-Z])/u;
const COMMENT = /[#%].*/;

/**
 * Cuts `text` at the matches of `pattern`, which has no capturing group. Any other character, a line
 * break too, is a token by itself. Comments and LaTeX's spacing and dollars are dropped.
 */
export function tokenize(text: string, pattern: RegExp): Token[] {
  checkTextLength(text);
  const next = new RegExp(`(${SPACE.source}|${COMMENT.source})|${pattern.source}|[^]`, "gu");
  const tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  let glued = false;
  for (const { 0: match, 1: dropped, index } of withPlainSigns(withUnixLines(text)).matchAll(next)) {
    if (dropped === undefined) tokens.push({ text: match, line, position: index - lineStart + 1, glued });
    glued = dropped === undefined && match !== "\n";
    if (match.endsWith("\n")) {
      line++;
      lineStart = index + match.length;
    }
  }
  return tokens;
}

export function withUnixLines(text: string): string {
  return text.replace(/\r+\n?|[\u0085\u2028\u2029]/g, (ending) =>
    ending.endsWith("\n") ? "\n" : "\n".repeat(ending.length),
  );
}

export function fail(token: Token, cause: string, Fault = InputError): never {
  throw new Fault(`Line ${token.line}, position ${token.position}: ${cause}.`);
}

export function expected(token: Token, what: string): never {
  fail(token, `expected ${what}, found ${token.text === "\n" ? "the end of the line" : shown(token.text)}`);
}

/** The user's text within a message: cut short, and quoted unless it is a plain word or number. */
export function shown(text: string): string {
  const short = text.length > 30 ? `${text.slice(0, 30)}…` : text;
  return /^-?[\p{L}\p{N}]+$/u.test(short) ? short : `"${short}"`;
}

/** The first few names, for an error message. */
export function firstNames(names: readonly string[]): string {
  return names.slice(0, 12).map(shown).join(", ") + (names.length > 12 ? ", …" : "");
}

/** The non-empty runs of `tokens` between the separators. */
export function split<T extends Token>(tokens: readonly T[], ...separators: string[]): T[][] {
  const runs: T[][] = [[]];
  for (const token of tokens) {
    if (separators.includes(token.text)) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.filter((run) => run.length > 0);
}

/** A name in double quotes, with the escapes of JSON. */
export const QUOTED = /(?<!\\)"[^"\\\n]*(?:\\.[^"\\\n]*){0,9999}"/;

export function quoted(name: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(name).replace(/[\u0085\u2028\u2029]/g, escaped);
}

/** A backslash that starts no escape stands for itself. */
export function unquoted(text: string): string {
  return text.slice(1, -1).replace(/\\(?:["\\bfnrt]|u[\da-fA-F]{4})/g, (code) => JSON.parse(`"${code}"`));
}

/** Spaces in place of the text, so that what follows keeps its position. */
export const blanked = (text: string) => " ".repeat(text.length);

export function checkTextLength(text: string, most = MAX_TEXT_LENGTH): void {
  if (text.length > most)
    throw new LimitError(`The text is longer than the limit of ${grouped(most)} characters.`);
}

/** Fails at `place` if `count` is over `most`. The message reads like "a graph has at most 1,000 vertices". */
export function checkAtMost(place: Token, count: number, subject: string, most: number, unit: string): void {
  if (count > most) fail(place, `${subject} at most ${grouped(most)} ${unit}`, LimitError);
}
