// A document as an entry of the library.
// A tab writes only over a revision that it has seen, so neither a second tab nor an old one can lose anything.

import { readWorkFile, workFile } from "../document/codec.ts";
import type { Work } from "../document/schema.ts";
import { attempt } from "../engine/errors.ts";
import { type Filed, revisionOf } from "../workspace/filing.ts";
import type { LibraryEntry, Storage } from "./storage.ts";

export const textOf = (work: Work) => JSON.stringify(workFile(work));

export const workOf = ({ text }: Pick<LibraryEntry, "text">) => readWorkFile(text, "stored work");

export function entryOf({ work, filing: { id, variations } }: Filed): LibraryEntry {
  const [text, revision, now] = [textOf(work), revisionOf(work), Date.now()];
  return { id, text, title: work.title, revision, variations, createdAt: now, savedAt: now };
}

/** An entry for a text that was stored elsewhere, which need not be readable. */
export function entryOfText(id: string, text: string, savedAt: number): LibraryEntry {
  const work = attempt(() => workOf({ text })).value;
  const [title, revision] = work ? [work.title, revisionOf(work)] : ["", ""];
  return { id, text, title, revision, variations: [], createdAt: savedAt, savedAt };
}

/** Throws if the entry cannot be read. */
export function filedOf(entry: LibraryEntry): Filed {
  const { id, revision, title, variations } = entry;
  return {
    work: workOf(entry),
    filing: { id, revisions: [revision], title, isUntouched: false, variations },
  };
}

export interface Outcome {
  readonly entry: LibraryEntry;
  /**
   * "changed" if the entry's work or title is new. If another tab had changed the entry, this version is "copied" to
   * a new one, or is merely "behind" and was not written.
   */
  readonly kind: "same" | "changed" | "copied" | "behind";
}

/**
 * Writes a document to its entry, and brings its filing up to date. A version `isOwn` if it was made in this tab.
 * One that was only looked at here is not worth a copy when another tab has gone on from it.
 */
export async function file(storage: Storage, { work, filing }: Filed, isOwn: boolean): Promise<Outcome> {
  const mine = entryOf({ work, filing });
  const outcome = await storage.transaction(async (documents): Promise<Outcome> => {
    const twins =
      filing.isAsOpened && filing.revisions.length === 0 ? await documents.all(mine.revision) : [];
    const twin = twins.find(({ title, isBinned }) => title === work.title && !isBinned);
    if (twin) Object.assign(filing, { id: twin.id, variations: twin.variations });
    const found = twin ?? (await documents.get(filing.id));
    const isCopy = found !== undefined && ![...filing.revisions, mine.revision].includes(found.revision);
    if (isCopy && !isOwn) return { entry: found, kind: "behind" };
    filing.revisions = [...filing.revisions, mine.revision];
    const old = isCopy ? undefined : found;
    // A title that this tab has not changed gives way to one from the library.
    const kept = old && work.title === filing.title ? old.title : work.title;
    const title = isCopy && kept ? `${kept} (other version)` : kept;
    const entry: LibraryEntry = {
      ...(old?.revision === mine.revision ? old : { ...mine, createdAt: old?.createdAt ?? mine.createdAt }),
      id: isCopy ? `${filing.id}-${mine.revision}-${found.revision}` : filing.id,
      text: title === work.title ? mine.text : textOf({ ...work, title }),
      title,
      variations: filing.variations,
    };
    if (entry.text !== old?.text) await documents.put(entry);
    const isSame = entry.revision === old?.revision && title === old.title;
    return { entry, kind: isCopy ? "copied" : isSame ? "same" : "changed" };
  });
  if (outcome.kind !== "behind")
    Object.assign(filing, { id: outcome.entry.id, revisions: [mine.revision], title: work.title });
  return outcome;
}
