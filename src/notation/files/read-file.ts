import { attempt, InputError, LimitError } from "../../engine/errors.ts";
import { checkedText, isModelFile, readSheet } from "../text/tables/formats.ts";
import { automatonCandidates } from "./automaton.ts";
import { checkFileSize, decodeFile } from "./decode.ts";
import { generatorCandidates } from "./generators.ts";
import { readHtml } from "./html.ts";
import { readOwnCsv } from "./own-csv.ts";
import { presentationCandidates } from "./presentation.ts";
import { readPython } from "./python.ts";
import { readRMatrices } from "./r-matrix.ts";
import type { Candidate, Definitions, Reading } from "./reading.ts";
import { recogniseSaved } from "./saved.ts";
import { recogniseScript, withoutCommands } from "./script.ts";
import { readTables, tableCandidates } from "./tables.ts";
import { readWiki } from "./wiki.ts";
import { readWorkbook } from "./workbook.ts";

export type { Reading };

const NOTHING_FOUND =
  "Expected a multiplication table, a presentation, a list of generators, an automaton or a GAP script, but found none of these.";

const MENDING = "Open it for mending";

/** Reads the bytes of a file, or pasted text. The format is told from the content. */
export function readFile(input: Uint8Array | string): Reading {
  checkFileSize(input.length);
  const workbook = typeof input === "string" ? undefined : readWorkbook(input);
  if (workbook) return readTables(workbook);
  const { text, notes } = typeof input === "string" ? { text: input, notes: [] } : decodeFile(input);
  if (text.trim() === "") throw new InputError("The file is empty.");
  const unmarked = text.replace(/^\ufeff/, "");
  const reading = readOwnCsv(unmarked) ?? recogniseSaved(unmarked) ?? readContent(checkedText(text));
  return { ...reading, notes: [...notes, ...reading.notes] };
}

function readContent(whole: string): Reading {
  // These formats say what they are.
  if (isModelFile(whole)) return readTables(readSheet(whole));
  const markup = readHtml(whole) ?? readWiki(whole) ?? readRMatrices(whole);
  if (markup) return readTables(markup, whole);
  const python = readPython(whole);
  if (python) return python;

  const { text, commands, notes } = withoutCommands(withMatrixEnvironments(whole));
  const automata = automatonCandidates(text);
  const generators = automata.length > 0 ? [] : generatorCandidates(text, commands);
  const script = generators.some(({ namesItsKind }) => namesItsKind) ? undefined : recogniseScript(text);
  const reading =
    script ?? weigh([...tableCandidates(text), ...presentationCandidates(text), ...generators, ...automata]);
  return { ...reading, notes: [...notes, ...reading.notes] };
}

/** Plain TeX's `\pmatrix{…}` as LaTeX writes it. */
function withMatrixEnvironments(text: string): string {
  return text.replace(
    /\\([pb]?matrix) ?\{([^{}]*)\}/g,
    (_, name, rows) => `\\begin{${name}}${rows.replaceAll("\\cr", "\\\\")}\\end{${name}}`,
  );
}

/** What a candidate reads. A text with a fault becomes a choice with an error, if an editor can hold it. */
function outcomeOf({ read, draft }: Candidate): Definitions | InputError {
  const { value, error } = attempt(read);
  if (!error) return value;
  if (!draft || error instanceof LimitError) return error;
  const choice = { name: MENDING, definition: draft.definition, error: error.message };
  return { kind: "definitions", format: draft.format, notes: [], choices: [choice] };
}

const isSound = (outcome: Definitions | InputError): outcome is Definitions =>
  !(outcome instanceof InputError) && outcome.choices.some(({ error }) => error === undefined);

/**
 * Tries every candidate. The first likely one that holds is taken, and the rest that hold are offered. A reading
 * that merely fits never hides the fault in a likely one. The table comes first, and takes almost any text, so
 * among likely faults the last says the most.
 */
function weigh(candidates: readonly Candidate[]): Definitions {
  const outcomes = candidates.map(outcomeOf);
  const likely = outcomes.filter((_, index) => candidates[index].isLikely);
  const held = outcomes.filter(isSound);
  const taken = (likely.length > 0 ? likely : held).find(isSound);
  const others = held
    .filter((reading) => reading !== taken)
    .flatMap(({ choices, others = [] }) => [...choices, ...others])
    .filter(({ error }) => error === undefined);
  if (taken) return { ...taken, others: [...(taken.others ?? []), ...others] };

  const faulty = likely.at(-1) ?? new InputError(NOTHING_FOUND);
  if (others.length === 0) {
    if (faulty instanceof InputError) throw faulty;
    return faulty;
  }
  const drafts = faulty instanceof InputError ? [] : faulty.choices;
  const fault = faulty instanceof InputError ? faulty.message : drafts[0].error;
  return {
    kind: "definitions",
    format: held[0].format,
    notes: [],
    choices: [...others, ...drafts.map((draft) => (drafts.length > 1 ? draft : { ...draft, name: MENDING }))],
    question: `${fault} The text can also be read in another way.`,
  };
}
