// Where a library keeps things. The browser's own storage is in ui/page/storage.ts, and tests bring theirs.

import type { Variation } from "../workspace/filing.ts";

export interface LibraryEntry {
  readonly id: string;
  /** The JSON of a saved file. It is kept as text, so one that is damaged or newer stays exactly as it came. */
  readonly text: string;
  readonly title: string;
  readonly revision: string;
  readonly variations: readonly Variation[];
  readonly createdAt: number;
  readonly savedAt: number;
  readonly isBinned?: boolean;
}

export interface Documents {
  get(id: string): Promise<LibraryEntry | undefined>;
  /** All of them, or those of one revision. */
  all(revision?: string): Promise<LibraryEntry[]>;
  put(entry: LibraryEntry): Promise<unknown>;
  delete(id: string): Promise<unknown>;
}

/** Values by id, as in a store of IndexedDB. */
export interface Records {
  get(id: string): Promise<unknown>;
  put(id: string, value: object): Promise<unknown>;
  delete(id: string): Promise<unknown>;
}

/** Text by key, as in localStorage. It writes at once, even while a page closes, and never throws. */
export interface Texts {
  get(key: string): string | undefined;
  /** Whether there was room. */
  set(key: string, text: string): boolean;
  delete(key: string): void;
  /** The rest of each key that starts with `prefix`, with its text. */
  under(prefix: string): [id: string, text: string][];
}

/** Why storage refuses. "newer" means that a later version of the app has changed the database. */
export class StorageError extends Error {
  constructor(readonly reason: "full" | "blocked" | "newer") {
    super(
      `This browser's storage is ${reason === "newer" ? "in use by a newer version of the app" : reason}.`,
    );
  }
}

/** Each promise rejects with a `StorageError` if storage refuses. */
export interface Storage {
  /** No other tab writes meanwhile, and either all of the writes are stored or none is. */
  transaction<Value>(work: (documents: Documents) => Promise<Value>): Promise<Value>;
  readonly tabs: Records & { idsOldestFirst(): Promise<string[]> };
  readonly previews: Records;
  /** Shared by all tabs. */
  readonly local: Texts;
  /** This tab's own. It outlasts a reload, and a duplicate of the tab inherits it. */
  readonly session: Texts;
  /** Called when the browser has thrown the database away. */
  onCleared?(): void;
  /** Asks the browser not to clear the storage when it is short of room. */
  persist(): void;
}

/** Tells the other tabs the id of an entry that has changed. */
export interface Channel {
  postMessage(id: string): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
}
