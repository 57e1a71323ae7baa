import { skipped } from "../text/tables/grid.ts";

// Titles and notes around a definition. They are skipped, but may say something that changes it.

export interface Aside {
  readonly line: number;
  readonly text: string;
}

const MAX_QUOTED_CHARACTERS = 100;

/** The lines from `start` up to `end`, counted from 0, that are not blank. */
export function asidesIn(lines: readonly string[], start: number, end = lines.length): Aside[] {
  return lines
    .slice(start, end)
    .flatMap((text, index) => (text.trim() ? [{ line: start + index + 1, text }] : []));
}

export const isComment = (line: string) => /^\s*[#%]/.test(line);

/** A line of prose has two words in a row, or a word and a number, or one capitalised word. */
export function isProse(line: string): boolean {
  return /\p{L}{2}[.:,]? [\p{L}\d(]|^\s*\p{Lu}\p{Ll}{2}/u.test(line);
}

/** A formula, with blank lines above it so that errors give the file's own lines, and the text around it. */
export interface Parts {
  readonly body: string;
  readonly above: readonly Aside[];
  readonly below: readonly Aside[];
}

/** The formula runs from the first line that belongs to it to the last. A fault between them is not skipped. */
export function aroundFormula(lines: readonly string[], belongs: (line: string) => boolean): Parts {
  const isPart = (line: string) => line.trim() !== "" && belongs(line);
  const [start, end] = [Math.max(0, lines.findIndex(isPart)), lines.findLastIndex(isPart) + 1];
  return {
    body: "\n".repeat(start) + lines.slice(start, end).join("\n"),
    above: asidesIn(lines, 0, start),
    below: asidesIn(lines, end),
  };
}

export function skippedAsides(above: readonly Aside[], below: readonly Aside[]): string[] {
  const lines = (asides: readonly Aside[]) => asides.map(({ line }) => line);
  return [...skipped("title", lines(above)), ...skipped("text", lines(below))];
}

export function questionAbout({ line, text }: Aside): string {
  const trimmed = text.trim();
  const quoted =
    trimmed.length > MAX_QUOTED_CHARACTERS ? `${trimmed.slice(0, MAX_QUOTED_CHARACTERS)}…` : trimmed;
  return `Line ${line} has “${quoted}”, which may change the semigroup.`;
}

const MONOID = /mono[iï]d/i;
const DENIAL = /\b(?:not|no|n't|without)(?: an?| as a)? monoid/i;
const HEDGE = /\?|\b(?:show|prove|whether|if|unless|not)\b/i;

/** The aside that calls the semigroup a monoid, and whether it does so beyond doubt. */
export function monoidSaidIn(asides: readonly Aside[]): { aside: Aside; isSure: boolean } | undefined {
  const aside = asides.find(({ text }) => MONOID.test(text) && !DENIAL.test(text));
  const isSure =
    !HEDGE.test(aside?.text ?? "") && !asides.some(({ text }) => /semigroup|\bsgp\b/i.test(text));
  return aside && { aside, isSure };
}
