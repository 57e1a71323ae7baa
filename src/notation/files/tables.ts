import Papa from "papaparse";
import { attempt, grouped, InputError, LimitError } from "../../engine/errors.ts";
import type { Table } from "../../engine/semigroups/recipe.ts";
import { transposedText, writeTable, writeTableDraft } from "../text/table.ts";
import { draftOf, semigroupTableOf } from "../text/tables/entries.ts";
import { looksLikeTable, readSheet } from "../text/tables/formats.ts";
import { type Grid, isNumeral, type Sheet } from "../text/tables/grid.ts";
import { asidesIn, questionAbout } from "./asides.ts";
import { MAX_CHOICES } from "./limits.ts";
import type { Candidate, Choice, Definitions } from "./reading.ts";

/** Words beside a table that make it another semigroup. */
const ADJOINING = /\badjoin|\badjunction/i;
const TRANSPOSING =
  /transpos|\bcolumn\b[^.\n]{0,20}(?:\btimes|\bfirst|\bleft factor|[*·×∘]) (?:the )?(?:row|factor)|\bcolumn (?:is|gives) the (?:first|left)/i;
/** We write an apostrophe before a name that a spreadsheet would run as a formula. */
const ESCAPE = /^'(?='*\s*[=+\-@＝＋－＠])/;

/** Matrices that stand in a set or between angle brackets are elements, and not tables. */
const MATRIX_IN_SET = /\\(?:\{|langle)\s*\\begin\{\w*matrix/;

/** n runs of n digits, as in `00;01`, with a space between the digits and a run on each line. */
function unpacked(text: string): string | undefined {
  const runs = text
    .trim()
    .split(/[\s;,/]+/, 12)
    .filter(Boolean);
  const isSquare =
    runs.length > 1 && runs.length <= 10 && runs.every((run) => run.length === runs.length && isNumeral(run));
  return isSquare ? runs.map((run) => [...run].join(" ")).join("\n") : undefined;
}

export function tableCandidates(written: string): Candidate[] {
  if (MATRIX_IN_SET.test(written)) return [];
  const text = unpacked(written) ?? written;
  const { value: sheet, error } = attempt(() => readSheet(text));
  const read = () => {
    if (error) throw error;
    return readTables(sheet, text);
  };
  const isLikely = error !== undefined || sheet.grids.some(looksLikeTable);
  return [
    { isLikely, read, draft: { format: sheet?.format ?? "Table", definition: { kind: "table", text } } },
  ];
}

function namesFor({ names }: Table, grid: Grid, isCsv = false): readonly string[] {
  const given = grid.names ?? (isCsv ? names.map((name) => name.replace(ESCAPE, "")) : names);
  return new Set(given).size === names.length ? given : names;
}

/** Asks about a line beside a lone table that says how to read it. */
function withQuestion(reading: Definitions, text: string): Definitions {
  const isDoubtful = (line: string) => ADJOINING.test(line) || TRANSPOSING.test(line);
  const [{ definition: base, error }, second] = reading.choices;
  const aside = isDoubtful(text) && asidesIn(text.split("\n"), 0).find((line) => isDoubtful(line.text));
  if (!aside || second || error || base.kind !== "table") return reading;
  const remedies: Choice[] = ADJOINING.test(aside.text)
    ? [
        { name: "Adjoin an identity", definition: { kind: "adjoined identity", base } },
        { name: "Adjoin a zero", definition: { kind: "adjoined zero", base } },
      ]
    : [{ name: "Transpose", definition: { kind: "table", text: transposedText(base.text) } }];
  return {
    ...reading,
    choices: [{ name: "Take the table as it is", definition: base }, ...remedies],
    question: questionAbout(aside),
  };
}

/** Each table of a file is a choice, rewritten in the form that the editor shows. */
export function readTables({ format, isCsv, grids, notes: sheetNotes }: Sheet, text = ""): Definitions {
  const notes = new Set(sheetNotes);
  if (grids.length > MAX_CHOICES) {
    notes.add(`Only the first ${MAX_CHOICES} of the ${grouped(grids.length)} tables are offered.`);
  }
  const choices: Choice[] = [];
  const faults: InputError[] = [];
  for (const [index, grid] of grids.slice(0, MAX_CHOICES).entries()) {
    const name = grid.name ?? (grids.length > 1 ? `Table ${index + 1}` : "Table");
    try {
      const { table, notes: tableNotes } = semigroupTableOf(grid);
      choices.push({
        name,
        definition: { kind: "table", text: writeTable({ ...table, names: namesFor(table, grid, isCsv) }) },
      });
      for (const note of tableNotes)
        notes.add(grids.length > 1 && grid.frame !== "from 0" ? `${name}: ${note}` : note);
    } catch (error) {
      if (!(error instanceof InputError) || (grids.length === 1 && error instanceof LimitError)) throw error;
      faults.push(error);
      const draft = draftText(grid) ?? (grids.length === 1 ? cellsAsText(grid) : undefined);
      if (draft) choices.push({ name, definition: { kind: "table", text: draft }, error: error.message });
      else notes.add(`${name} was skipped. ${error.message}`);
    }
  }
  if (choices.length === 0) throw faults[0];
  return withQuestion({ kind: "definitions", format, notes: [...notes], choices }, text);
}

/** The cells with tabs between them, for a table whose labels or shape are at fault. */
function cellsAsText(grid: Grid): string | undefined {
  const rows = grid.rows.map(({ cells }) => cells);
  const isTable = rows.length > 1 && looksLikeTable(grid);
  return isTable ? Papa.unparse(rows, { delimiter: "\t", newline: "\n" }) : undefined;
}

/** The editor's text for a table with errors. Undefined if the grid is not a multiplication table at all. */
function draftText(grid: Grid): string | undefined {
  const draft = attempt(() => draftOf(grid)).value;
  // Refuse a grid that is mostly missing: a lone header would become a large square of empty cells.
  const written = grid.rows.reduce((count, { cells }) => count + cells.length, 0);
  return !draft || 2 * written < draft.names.length ** 2 ? undefined : writeTableDraft(draft);
}
