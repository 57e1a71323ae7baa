import { attempt, InputError } from "../../engine/errors.ts";
import { readAutomaton } from "../text/automaton.ts";
import { checkedText, isModelFile, readSheet } from "../text/tables/formats.ts";
import { checkFileSize, decodeFile } from "./decode.ts";
import { generatorCandidates } from "./generators.ts";
import { readHtml } from "./html.ts";
import { readOwnCsv } from "./own-csv.ts";
import { presentationCandidates } from "./presentation.ts";
import { readPython } from "./python.ts";
import type { Candidate, Definitions, Reading } from "./reading.ts";
import { recogniseSaved } from "./saved.ts";
import { recogniseScript, withoutCommands } from "./script.ts";
import { readTables, tableCandidate } from "./tables.ts";
import { readWiki } from "./wiki.ts";
import { readWorkbook } from "./workbook.ts";

export type { Reading };

const NOTHING_FOUND =
  "Expected a multiplication table, a presentation, a list of generators or a GAP script, but found none.";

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
  const markup = readHtml(whole) ?? readWiki(whole);
  if (markup) return readTables(markup, whole);
  const python = readPython(whole);
  if (python) return python;

  const { text, commands, notes } = withoutCommands(whole);
  const generators = generatorCandidates(text, commands);
  const script = generators.some(({ namesItsKind }) => namesItsKind) ? undefined : recogniseScript(text);
  const reading =
    script ??
    weigh([
      tableCandidate(text),
      ...presentationCandidates(text),
      ...generators,
      ...automatonCandidates(text),
    ]);
  return { ...reading, notes: [...notes, ...reading.notes] };
}

function automatonCandidates(text: string): Candidate[] {
  const read = (): Definitions => {
    readAutomaton(text);
    const choices = [{ name: "Read as an automaton", definition: { kind: "automaton", text } as const }];
    return { kind: "definitions", format: "Automaton", notes: [], choices };
  };
  return /^[^\S\n]*(?:start|initial)\b/im.test(text) && /^[^\S\n]*(?:accept|final)/im.test(text)
    ? [{ isLikely: true, read }]
    : [];
}

/**
 * Tries every candidate. The first likely one that holds is taken, and the rest that hold are offered. A reading
 * that merely fits never hides the fault in a likely one. The table comes first, and takes almost any text, so
 * among likely faults the last says the most.
 */
function weigh(candidates: readonly Candidate[]): Definitions {
  const outcomes = candidates.map(({ isLikely, read }) => {
    const { value, error } = attempt(read);
    return { isLikely, outcome: error ?? value };
  });
  const readingsOf = (list: typeof outcomes) =>
    list.flatMap(({ outcome }) => (outcome instanceof InputError ? [] : [outcome]));
  const likely = outcomes.filter(({ isLikely }) => isLikely);
  const held = readingsOf(outcomes);
  const isSound = ({ choices }: Definitions) => choices.some(({ error }) => error === undefined);
  const eligible = likely.length > 0 ? readingsOf(likely) : held;
  const taken = eligible.find(isSound) ?? eligible.at(0);
  const others = held
    .filter((reading) => reading !== taken)
    .flatMap(({ choices, others = [] }) => [...choices, ...others])
    .filter(({ error }) => error === undefined);
  if (taken) return { ...taken, others: [...(taken.others ?? []), ...others] };

  const fault = likely.at(-1)?.outcome;
  if (!(fault instanceof InputError)) throw new InputError(NOTHING_FOUND);
  if (others.length === 0) throw fault;
  const question = `${fault.message} The text can be read in another way.`;
  return { kind: "definitions", format: held[0].format, notes: [], choices: others, question };
}
