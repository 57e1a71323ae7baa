import type { Definition } from "../definition.ts";

/** One semigroup found in a file. If it has an `error`, it can be opened for editing but not built. */
export interface Choice {
  readonly name: string;
  readonly definition: Definition;
  readonly error?: string;
}

/** `format` and `notes` tell the user how the file was read. */
export interface Definitions {
  kind: "definitions";
  format: string;
  notes: string[];
  choices: Choice[];
  /** Other readings of the same text, to be offered once a choice is open. */
  others?: Choice[];
  /** Why no choice may be taken without asking. */
  question?: string;
}

export type Reading =
  | Definitions
  | { kind: "script"; format: string; notes: string[]; text: string }
  | { kind: "saved"; isLink: boolean; format: string; notes: string[]; text: string };

/** A format that a text may be in. */
export interface Candidate {
  /** Whether the text looks like this format, and does not merely fit it. */
  readonly isLikely: boolean;
  /** Accounts for the whole text, or throws. */
  read(): Definitions;
  /** The text as an editor would hold it, to be mended there if it cannot be read. */
  readonly draft?: { readonly format: string; readonly definition: Definition };
}
