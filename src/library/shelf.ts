// What can be done with the library's entries.

import type { Work } from "../document/schema.ts";
import { documentTitle } from "../document/title.ts";
import { attempt } from "../engine/errors.ts";
import { FIRST_EXAMPLE } from "../explorer/examples/first.ts";
import { newFiling, newId } from "../workspace/filing.ts";
import { offerToGoOn } from "../workspace/lessons.ts";
import { entryOf, filedOf, textOf, workOf } from "./entries.ts";
import type { Library } from "./library.ts";
import { oldSlots } from "./old-slots.ts";
import type { LibraryEntry } from "./storage.ts";

/** An entry as it is listed. One that cannot be read has a `fault` in place of its `work`. */
export interface ListedEntry {
  readonly entry: LibraryEntry;
  /** No two entries have the same. */
  readonly name: string;
  readonly work?: Work;
  readonly fault?: string;
}

/** Every entry, with those that storage has refused. */
export async function allEntries(library: Library): Promise<LibraryEntry[]> {
  await library.flush();
  const stored = await library.storage.transaction(({ all }) => all()).catch(() => []);
  const slots = oldSlots(library.storage).map(([, entry]) => entry);
  const entries = [...slots, ...stored, ...library.unfiledWork.map(entryOf)];
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}

/** The latest first. Documents of one title are numbered in the order in which they were made. */
export function listDocuments(entries: readonly LibraryEntry[]): ListedEntry[] {
  const counts = new Map<string, number>();
  const read = (entry: LibraryEntry): ListedEntry => {
    const { value: work, fault } = attempt(() => workOf(entry));
    const name = work ? documentTitle(work) : entry.title || "Unreadable";
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { entry, work, fault, name: count === 1 ? name : `${name}, no. ${count}` };
  };
  return entries
    .toSorted((first, second) => first.createdAt - second.createdAt)
    .map(read)
    .sort((first, second) => second.entry.savedAt - first.entry.savedAt);
}

export const isOnScreen = ({ workspace, status }: Library, { id }: LibraryEntry) =>
  workspace.history.state.filing.id === id && status.getState().state !== "behind";

export async function reopen(library: Library, entry: LibraryEntry): Promise<void> {
  if (!isOnScreen(library, entry)) {
    // Another tab may have changed it since it was listed.
    const latest = await library.storage.transaction(({ get }) => get(entry.id)).catch(() => undefined);
    const { work, filing } =
      library.unfiledWork.find((it) => it.filing.id === entry.id) ?? filedOf(latest ?? entry);
    library.workspace.history.replace(work, filing);
  }
  library.workspace.setScreen({ dialog: undefined, notice: offerToGoOn(library.workspace) });
}

async function update(
  library: Library,
  entry: LibraryEntry,
  change: (latest: LibraryEntry) => Partial<LibraryEntry>,
) {
  await library.storage.transaction(async ({ get, put }) => {
    const latest = (await get(entry.id)) ?? entry;
    await put({ ...latest, ...change(latest) });
  });
  await library.entryChanged(entry.id);
}

const titled = (entry: LibraryEntry, title: string) => ({ title, text: textOf({ ...workOf(entry), title }) });

export const rename = (library: Library, entry: LibraryEntry, title: string) =>
  update(library, entry, (latest) => titled(latest, title.trim()));

export async function duplicate({ storage }: Library, { entry, name }: ListedEntry): Promise<void> {
  const copy = { id: newId(), createdAt: Date.now(), savedAt: Date.now() };
  await storage.transaction(({ put }) => put({ ...entry, ...titled(entry, `${name} (copy)`), ...copy }));
}

/** The document on screen gives way to the first example. */
function leave(library: Library, entry: LibraryEntry): void {
  if (isOnScreen(library, entry)) library.workspace.history.replace(FIRST_EXAMPLE.work, newFiling(true));
}

export async function putInBin(library: Library, entry: LibraryEntry): Promise<void> {
  await update(library, entry, () => ({ isBinned: true }));
  leave(library, entry);
}

export const takeFromBin = (library: Library, entry: LibraryEntry) =>
  update(library, entry, () => ({ isBinned: false }));

/** Removes these entries for good, if they are still in the bin. */
export async function emptyBin(library: Library, entries: readonly LibraryEntry[]): Promise<void> {
  const { storage } = library;
  for (const entry of entries) {
    leave(library, entry);
    const isRemoved = await storage.transaction(async (documents) => {
      if (!(await documents.get(entry.id))?.isBinned) return false;
      await documents.delete(entry.id);
      return true;
    });
    if (!isRemoved) continue;
    await storage.previews.delete(entry.id);
    // It would otherwise be copied in again.
    for (const [key, { id }] of oldSlots(storage)) if (id === entry.id) storage.local.delete(key);
  }
  await library.flush();
}
