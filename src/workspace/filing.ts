// A filing ties a document in a tab to its entry in the library.

import { withoutDefaults } from "../document/codec.ts";
import { STATE, type Work } from "../document/schema.ts";
import { checksum } from "../engine/checksum.ts";

/** The names and positions of a semigroup that was edited into another, as stored fields of the given version. */
export interface Variation {
  /** The semigroup's fingerprint, if it was known, and the checksum of its definition. */
  readonly keys: readonly string[];
  /** The size of the semigroup, in words. Version 2 stored neither this nor a definition among the fields. */
  readonly size?: string;
  readonly version: number;
  readonly fields: Readonly<Record<string, unknown>>;
}

export interface Filing {
  id: string;
  /** The revisions of the entry that this tab may write over: the last that it saw, and one being written. */
  revisions: readonly string[];
  /** The document's title when it was last read or written. */
  title: string;
  /** An example as it was opened. It has no entry until it is changed. */
  isUntouched: boolean;
  /** A file or a link as it was opened. It joins an entry that holds the same, so it is listed once. */
  isAsOpened?: boolean;
  variations: readonly Variation[];
}

export interface Filed {
  readonly work: Work;
  readonly filing: Filing;
}

export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 10);

export function newFiling(isUntouched: boolean): Filing {
  return { id: newId(), revisions: [], title: "", isUntouched, variations: [] };
}

/** The fields that change as one only looks around. They are stored, but make no new revision. */
const PASSING: readonly string[] = [
  "selection",
  "classView",
  "opened",
  "tool",
  "step",
  "maximised",
  "caption",
] satisfies (keyof Work)[];

function lastingText(work: Work): string {
  const lasting = Object.entries(withoutDefaults(work)).filter(
    ([field]) => field in STATE.entries && !PASSING.includes(field),
  );
  return JSON.stringify(lasting.sort(([first], [second]) => (first < second ? -1 : 1)));
}

/** Equal for two documents that hold the same work, whatever they are called and wherever a lesson has got to. */
export function revisionOf({ lesson, ...work }: Work): string {
  const state = lastingText(work);
  const isStep = lesson && state === lastingText({ ...lesson.steps[lesson.place].state, title: "" });
  return checksum((isStep ? "" : state) + JSON.stringify(lesson?.steps ?? []));
}

/** Whether the user changed the document, and did not merely look around or have a draft built. */
export function isEdit(before: Work, after: Work): boolean {
  if (before.draft && after.definition === before.draft) return false;
  const fields = Object.keys({ ...before, ...after }) as (keyof Work)[];
  return fields.some((field) => before[field] !== after[field] && !PASSING.includes(field));
}
