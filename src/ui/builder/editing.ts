import { useRef } from "react";
import { attempt } from "../../engine/errors.ts";
import type { Definition } from "../../notation/definition.ts";
import { useWork } from "../hooks.ts";

export interface EditorProps<Kind> {
  readonly definition: Definition & { kind: Kind };
  /** `isTyping` lets a run of changes be undone as one. */
  onChange(definition: Definition, isTyping?: boolean): void;
  /** How many constructions it lies inside. */
  readonly depth?: number;
}

/** Longer text is left to the worker to read, and has no picture to edit. */
const MAX_DRAWN_CHARACTERS = 4000;

/** Parses a text for an editor to draw. While the text has an error, returns the last good value as stale. */
export function useReading<Value>(
  text: string,
  read: (text: string) => Value,
): { value?: Value; isStale: boolean } {
  const last = useRef<Value>(undefined);
  if (text.length > MAX_DRAWN_CHARACTERS) return { isStale: false };
  const { value, error } = attempt(() => read(text));
  if (!error) last.current = value;
  return { value: last.current, isStale: error !== undefined };
}

/** Whether an editor holds the document's own definition, and not a part of it or the target of a map. */
export const useIsWhole = (definition: Definition) =>
  useWork(({ work }) => (work.draft ?? work.definition) === definition);

export const capitalised = (words: string) => words[0].toUpperCase() + words.slice(1);
