// The whole library as one file: { "format": "congruence-explorer-library", "version": 1, "documents": [ … ] }.
// Each document has the `text` of a saved file, with that file's own version, so unreadable ones travel too.
import * as v from "valibot";
import { parseJson } from "../document/codec.ts";
import { counted, InputError, LimitError } from "../engine/errors.ts";
import { newId } from "../workspace/filing.ts";
import { entryOfText } from "./entries.ts";
import type { Library } from "./library.ts";
import { allEntries } from "./shelf.ts";
import type { LibraryEntry } from "./storage.ts";

const FORMAT = "congruence-explorer-library";
const LIBRARY_VERSION = 1;

const MAX_MEGABYTES = 200;

/** Milliseconds since 1970, up to the last that a Date can hold. */
const time = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

const LIBRARY = v.object({
  version: v.literal(LIBRARY_VERSION),
  documents: v.array(
    v.object({
      text: v.string(),
      createdAt: time,
      savedAt: time,
      isBinned: v.optional(v.boolean()),
      variations: v.array(
        v.object({
          keys: v.array(v.string()),
          size: v.optional(v.string()),
          version: v.number(),
          fields: v.record(v.string(), v.unknown()),
        }),
      ),
    }),
  ),
});

export async function writeLibraryFile(library: Library): Promise<string> {
  const documents = (await allEntries(library)).map(({ id, title, revision, ...stored }) => stored);
  for (const { work } of library.unfiledWork) library.savedToFiles.add(work);
  return JSON.stringify({ format: FORMAT, version: LIBRARY_VERSION, documents }, null, 1);
}

function readLibrary(text: string): LibraryEntry[] {
  const result = v.safeParse(LIBRARY, parseJson(text, "library"), { abortEarly: true });
  if (result.success)
    return result.output.documents.map((it) => ({ ...entryOfText(newId(), it.text, it.savedAt), ...it }));
  const [place, { input }] = [v.getDotPath(result.issues[0]), result.issues[0]];
  throw new InputError(
    place === "version" && Number(input) > LIBRARY_VERSION
      ? "This library was made by a newer Congruence Explorer. Update the app to open it."
      : `This library is damaged: ${place} is missing or is not what it should be.`,
  );
}

/** Looking around in a document changes its text, but does not make it another. */
const identityOf = ({ createdAt, title, revision, text }: LibraryEntry) =>
  JSON.stringify([createdAt, title, revision || text]);

/** Adds the documents that the library lacks, and writes over none that it has. Says what it did. */
export async function restoreLibrary(library: Library, file: Blob): Promise<string> {
  if (file.size > MAX_MEGABYTES * 1e6)
    throw new LimitError(`A library's file can have at most ${MAX_MEGABYTES} MB.`);
  const entries = readLibrary(await file.text());
  const present = new Map((await allEntries(library)).map((entry) => [identityOf(entry), entry]));
  const lacking = entries.flatMap((entry) => {
    const same = present.get(identityOf(entry));
    if (!same) return [entry];
    return same.isBinned && !entry.isBinned ? [{ ...same, isBinned: false }] : [];
  });
  try {
    await library.storage.transaction(({ put }) => Promise.all(lacking.map(put)));
  } catch {
    throw new InputError("This browser's storage is full or blocked, so nothing was added.");
  }
  const others = entries.length - lacking.length;
  return `${counted(lacking.length, "document")} restored${others > 0 ? `, and ${others} here already` : ""}.`;
}
