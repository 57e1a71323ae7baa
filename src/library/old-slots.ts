// Version 1 kept each piece of work in a slot of localStorage: the JSON of a saved file, with `savedAt` and
// `unfinished` beside it. Slots are copied to the library and left in place, since version 1 may still be in use.

import * as v from "valibot";
import { parseJson } from "../document/codec.ts";
import { checksum } from "../engine/checksum.ts";
import { attempt } from "../engine/errors.ts";
import { entryOfText } from "./entries.ts";
import type { LibraryEntry, Storage } from "./storage.ts";

const PREFIX = "congruence-explorer:work:";

/** In sessionStorage, the key of the tab's own slot. */
export const OWN_SLOT = "congruence-explorer:slot";

const FLAGS = v.fallback(
  v.object({ savedAt: v.fallback(v.number(), 0), unfinished: v.fallback(v.boolean(), false) }),
  { savedAt: 0, unfinished: false },
);

export const flagsOf = (text: string) => v.parse(FLAGS, attempt(() => parseJson(text, "slot")).value);

/** Each slot's key, and its entry. A slot that version 1 has written again has a new one. */
export const oldSlots = ({ local }: Storage): [key: string, entry: LibraryEntry][] =>
  local
    .under(PREFIX)
    .map(([id, text]) => [
      PREFIX + id,
      entryOfText(`${PREFIX}${id}:${checksum(text)}`, text, flagsOf(text).savedAt),
    ]);

/** The slots that the library lacked, the latest first. One that cannot be copied is tried again at the next visit. */
export async function copyOldSlots(storage: Storage): Promise<LibraryEntry[]> {
  const lacking: LibraryEntry[] = [];
  for (const [, entry] of oldSlots(storage)) {
    const wasKnown = await storage
      .transaction(async ({ get, put }) => (await get(entry.id)) ?? void (await put(entry)))
      .catch(() => undefined);
    if (!wasKnown) lacking.push(entry);
  }
  return lacking.sort((first, second) => second.savedAt - first.savedAt);
}
