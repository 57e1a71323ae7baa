import { InputError } from "../../engine/errors.ts";
import { MAX_NESTING } from "../limits.ts";
import { type ScriptToken, tokenAt } from "./lexer.ts";

/** An error that knows its offset in the script. */
export class ScriptError extends InputError {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

/** Reads tokens on demand, so that a long script is never held as tokens. */
export class TokenCursor {
  token: ScriptToken;
  depth = 0;

  constructor(
    readonly source: string,
    position: number,
  ) {
    this.token = tokenAt(source, position);
  }

  advance(): ScriptToken {
    const { token } = this;
    this.token = tokenAt(this.source, token.end);
    return token;
  }

  sees(...symbols: readonly string[]): boolean {
    return this.token.kind === "symbol" && symbols.includes(this.token.text);
  }

  takes(...symbols: readonly string[]): boolean {
    const found = this.sees(...symbols);
    if (found) this.advance();
    return found;
  }

  expect(symbol: string): void {
    if (!this.takes(symbol)) this.fail(`"${symbol}"`);
  }

  name(): string {
    return this.token.kind === "name" ? this.advance().text : this.fail("a name");
  }

  /** Items between commas, up to and including `closer`. */
  separated<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.takes(closer)) {
      items.push(item());
      if (!this.sees(closer) && !this.takes(",")) this.fail(`"," or "${closer}"`);
    }
    return items;
  }

  descend(): void {
    if (++this.depth <= MAX_NESTING) return;
    throw new ScriptError(
      `Brackets and blocks are nested more than ${MAX_NESTING} deep, the limit. Assign the inner parts to variables first.`,
      this.token.start,
    );
  }

  fail(expected: string): never {
    const { kind, text, start } = this.token;
    if (kind === "broken") throw new ScriptError(text, start);
    const shown = kind === "string" || kind === "character" ? `a ${kind}` : `"${text.slice(0, 40)}"`;
    throw new ScriptError(
      `Expected ${expected}, found ${kind === "end" ? "the end of the input" : shown}.`,
      start,
    );
  }
}
