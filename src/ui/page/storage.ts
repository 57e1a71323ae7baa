// The browser's storage, in the shape that the library asks for.

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import {
  type LibraryEntry,
  type Records,
  type Storage,
  StorageError,
  type Texts,
} from "../../library/storage.ts";

/** Milliseconds to wait for a database that does not answer, as when another tab blocks it. */
const MAX_WAIT = 2000;

interface Stores extends DBSchema {
  documents: { key: string; value: LibraryEntry; indexes: { revision: string } };
  tabs: { key: string; value: object; indexes: { savedAt: number } };
  previews: { key: string; value: object };
}

/** Even naming a web storage throws wherever it is blocked. */
export function webStorage(name: "localStorage" | "sessionStorage"): Texts {
  function guarded<Value>(action: (store: globalThis.Storage) => Value, otherwise: Value): Value {
    try {
      return action(window[name]);
    } catch {
      return otherwise;
    }
  }
  const get = (key: string) => guarded((store) => store.getItem(key), null) ?? undefined;
  return {
    get,
    set: (key, text) => guarded<boolean>((store) => store.setItem(key, text) ?? true, false),
    delete: (key) => guarded((store) => store.removeItem(key), undefined),
    under: (prefix) =>
      guarded(Object.keys, [])
        .filter((key) => key.startsWith(prefix))
        .map((key) => [key.slice(prefix.length), get(key) ?? ""]),
  };
}

function refusal(error: unknown): unknown {
  if (!(error instanceof DOMException)) return error;
  return new StorageError(
    error.name === "QuotaExceededError" ? "full" : error.name === "VersionError" ? "newer" : "blocked",
  );
}

export function browserStorage(): Storage {
  let connection: Promise<IDBPDatabase<Stores>> | undefined;
  let hasAskedToPersist = false;

  /** A connection that comes too late for one call serves the next. A lost one is made again. */
  function connect(): Promise<IDBPDatabase<Stores>> {
    const lose = () => {
      connection = undefined;
      storage.onCleared?.();
    };
    const opening = openDB<Stores>("congruence-explorer", 1, {
      upgrade(created) {
        created.createObjectStore("documents", { keyPath: "id" }).createIndex("revision", "revision");
        created.createObjectStore("tabs").createIndex("savedAt", "savedAt");
        created.createObjectStore("previews");
      },
      blocking(_from, _to, { target }) {
        (target as IDBDatabase).close();
        lose();
      },
      terminated: lose,
    });
    const silence = new Promise<never>((_, reject) =>
      setTimeout(reject, MAX_WAIT, new StorageError("blocked")),
    );
    opening.then(
      () => (connection = opening),
      () => (connection = undefined),
    );
    return Promise.race([opening, silence]);
  }

  async function use<Value>(work: (database: IDBPDatabase<Stores>) => Promise<Value>): Promise<Value> {
    try {
      connection ??= connect();
      return await work(await connection);
    } catch (error) {
      throw refusal(error);
    }
  }

  const records = (name: "tabs" | "previews"): Records => ({
    get: (id) => use((database) => database.get(name, id)),
    put: (id, value) => use((database) => database.put(name, value, id)),
    delete: (id) => use((database) => database.delete(name, id)),
  });

  const storage: Storage = {
    transaction: (work) =>
      use(async (database) => {
        const { store, done } = database.transaction("documents", "readwrite");
        const working = work({
          get: (id) => store.get(id),
          all: (revision) =>
            revision === undefined ? store.getAll() : store.index("revision").getAll(revision),
          put: (entry) => store.put(entry),
          delete: (id) => store.delete(id),
        });
        return (await Promise.all([working, done]))[0];
      }),
    tabs: {
      ...records("tabs"),
      idsOldestFirst: () => use((database) => database.getAllKeysFromIndex("tabs", "savedAt")),
    },
    previews: records("previews"),
    local: webStorage("localStorage"),
    session: webStorage("sessionStorage"),
    persist() {
      if (!hasAskedToPersist) navigator.storage?.persist?.().catch(() => false);
      hasAskedToPersist = true;
    },
  };
  return storage;
}
