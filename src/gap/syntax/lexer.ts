export interface ScriptToken {
  /** A broken token is text that cannot be read; its `text` says why. */
  readonly kind: "name" | "integer" | "string" | "character" | "symbol" | "broken" | "end";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `and break continue do elif else end false fi for function if in local mod not od or quit QUIT rec repeat
   return then true until while IsBound Unbind`.split(/\s+/),
);

const BLANK = /\s+|#[^\n\r]*|\\\r?\n/y;
// An operator after a backslash is the name of a function.
const WORD = /[A-Za-z0-9_@]+|\\(?:[-+*/^=<]|in\b|mod\b)/y;
const SYMBOL = /:=|->|<>|<=|>=|\.\.\.?|;;|[-+*/^=<>()[\]{},;.]/y;
const ESCAPES = new Map(Object.entries({ n: "\n", t: "\t", r: "\r", b: "\b", c: "", "\n": "" }));

function matchAt(pattern: RegExp, source: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.exec(source)?.[0] ?? "";
}

function quoted(source: string, start: number): ScriptToken {
  const quote = source[start];
  let end = start + 1;
  while (end < source.length && source[end] !== quote && source[end] !== "\n")
    end += source[end] === "\\" ? 2 : 1;
  if (source[end] !== quote)
    return { kind: "broken", text: `This line lacks a closing ${quote}.`, start, end };
  const text = source
    .slice(start + 1, end++)
    .replace(/\\([0-3][0-7]{2}|.)/gs, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES.get(code) ?? code),
    );
  if (quote === '"') return { kind: "string", text, start, end };
  if (text.length === 1) return { kind: "character", text, start, end };
  return { kind: "broken", text: "Expected one character between single quotes.", start, end };
}

/** The first token at or after `position`. Keywords are symbols. */
export function tokenAt(source: string, position: number): ScriptToken {
  let start = position;
  for (let blank = matchAt(BLANK, source, start); blank; blank = matchAt(BLANK, source, start))
    start += blank.length;
  if (start >= source.length) return { kind: "end", text: "", start: position, end: source.length };
  if (source[start] === '"' || source[start] === "'") return quoted(source, start);
  const word = matchAt(WORD, source, start);
  const text = word || matchAt(SYMBOL, source, start);
  if (!text) {
    const character = String.fromCodePoint(source.codePointAt(start) ?? 0);
    const cause = `The character ${JSON.stringify(character)} has no meaning here.`;
    return { kind: "broken", text: cause, start, end: start + character.length };
  }
  const kind = !word || KEYWORDS.has(word) ? "symbol" : /^\d+$/.test(word) ? "integer" : "name";
  return { kind, text, start, end: start + text.length };
}
