// The console's state, and the form in which the tab's record holds it.
import * as v from "valibot";
import { restore } from "../../document/codec.ts";
import { VERSION } from "../../document/migrations.ts";
import { inputsOf } from "../../explorer/dependencies.ts";
import type { Output } from "../../gap/session.ts";
import type { Input } from "../../workers/console-service.ts";

/** Inputs that the arrow keys recall after a reload. */
const MAX_RECALLED = 500;

export type ConsoleEntry = { readonly id: number; readonly source: string } & (
  | Output
  | { readonly kind: "input" | "note"; readonly text: string }
);

export interface Transcript {
  readonly entries: readonly ConsoleEntry[];
  /** Every input so far, for the arrow keys. */
  readonly typed: readonly string[];
  /** The names that the session knows. */
  readonly names: readonly string[];
  /** What is being typed. */
  readonly unsent: string;
  /** The inputs that ran to their end. After a Stop or a reload, a new worker gets its variables back from them. */
  readonly finished: readonly Input[];
}

const line = { id: v.number(), source: v.string(), text: v.string() };

const STORED = v.object({
  version: v.number(),
  entries: v.array(
    v.variant("kind", [
      v.object({ ...line, kind: v.picklist(["input", "note", "print", "value"]) }),
      v.object({ ...line, kind: v.literal("error"), line: v.number(), column: v.number() }),
    ]),
  ),
  typed: v.array(v.string()),
  names: v.array(v.string()),
  unsent: v.string(),
  finished: v.array(v.object({ text: v.string(), work: v.unknown() })),
});

/** Only the words of an output are stored. Its picture, or what it would show in the panels, has no stored format. */
function wordsOf(entry: ConsoleEntry): ConsoleEntry {
  const { id, source, kind, text } = entry;
  if (kind === "error") return entry;
  return { id, source, text, kind: kind === "input" || kind === "note" || kind === "print" ? kind : "value" };
}

export function writeConsole(transcript: Transcript): unknown {
  const entries = transcript.entries.map(wordsOf);
  return { ...transcript, version: VERSION, entries, typed: transcript.typed.slice(-MAX_RECALLED) };
}

export function readConsole(stored: unknown): Transcript {
  try {
    const { version, finished, ...rest } = v.parse(STORED, stored);
    const checked = (work: unknown) => inputsOf("console", restore(work, version, "stored work"));
    return { ...rest, finished: finished.map(({ text, work }) => ({ text, work: checked(work) })) };
  } catch {
    return { entries: [], typed: [], names: [], unsent: "", finished: [] };
  }
}
