// One browser for tests in Node: its storage in memory, and the channel between its tabs.

import { newWorkspace } from "../workspace/workspace.test-support.ts";
import { Library } from "./library.ts";
import { keepProgress } from "./progress.ts";
import { type Channel, type LibraryEntry, type Storage, StorageError, type Texts } from "./storage.ts";

export class Browser {
  documents = new Map<string, LibraryEntry>();
  readonly local = new Map<string, string>();
  /** While this is set, the database takes no writes. */
  refusal?: StorageError["reason"];
  private readonly records = { tabs: new Map<string, object>(), previews: new Map<string, object>() };
  private readonly listeners = new Map<Storage, Parameters<Channel["addEventListener"]>[1]>();
  private last: Promise<unknown> = Promise.resolve();

  /** With the `session` of a tab that has closed, this is that tab reloaded. */
  async openTab(session = new Map<string, string>()) {
    let isClosed = false;
    // What a closed tab had asked of the database never happens.
    const queued = <Value>(work: () => Promise<Value>, writes = false): Promise<Value> => {
      const turn = this.last.then(() => {
        if (isClosed || (writes && this.refusal)) throw new StorageError(this.refusal ?? "blocked");
        return work();
      });
      this.last = turn.catch(() => undefined);
      return turn;
    };
    const records = (map: Map<string, object>) => ({
      get: (id: string) => queued(async () => structuredClone(map.get(id))),
      delete: (id: string) => queued(async () => map.delete(id)),
      put(id: string, value: object) {
        const copy = structuredClone(value);
        return queued(async () => [map.delete(id), map.set(id, copy)], true);
      },
    });
    const storage: Storage = {
      transaction: (work) =>
        queued(async () => {
          const draft = new Map(this.documents);
          const value = await work({
            get: async (id) => draft.get(id),
            all: async (revision) =>
              [...draft.values()].filter((it) => (revision ?? it.revision) === it.revision),
            delete: async (id) => draft.delete(id),
            put: async (entry) => {
              if (this.refusal) throw new StorageError(this.refusal);
              draft.set(entry.id, structuredClone(entry));
            },
          });
          this.documents = draft;
          return value;
        }),
      tabs: { ...records(this.records.tabs), idsOldestFirst: async () => [...this.records.tabs.keys()] },
      previews: records(this.records.previews),
      local: textsIn(this.local, () => isClosed),
      session: textsIn(session, () => isClosed),
      persist() {},
    };
    const library = new Library(newWorkspace(), storage, {
      addEventListener: (_, listener) => this.listeners.set(storage, listener),
      postMessage: (data) => {
        for (const [other, listener] of this.listeners)
          if (other !== storage) queueMicrotask(() => listener({ data }));
      },
    });
    keepProgress(library.workspace, storage.local);
    await library.start();
    const close = () => {
      library.setInUse(false);
      const isSafe = library.prepareToClose();
      isClosed = true;
      this.listeners.delete(storage);
      return isSafe;
    };
    return { library, workspace: library.workspace, session, close };
  }

  /** As when the user clears the site's data. */
  clear(): void {
    for (const map of [this.documents, this.local, ...Object.values(this.records)]) map.clear();
    for (const storage of this.listeners.keys()) storage.onCleared?.();
  }
}

function textsIn(map: Map<string, string>, isClosed: () => boolean): Texts {
  return {
    get: (key) => map.get(key),
    set: (key, text) => !isClosed() && !!map.set(key, text),
    delete: (key) => void (isClosed() || map.delete(key)),
    under: (prefix) =>
      [...map].flatMap(([key, text]) => (key.startsWith(prefix) ? [[key.slice(prefix.length), text]] : [])),
  };
}
