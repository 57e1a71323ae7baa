// Stores a tab's record, and chooses what a visit starts from. IndexedDB cannot be relied on while a page closes, so
// whatever it has not yet taken is then left in localStorage, which writes at once, for the next visit to collect.

import { attempt } from "../engine/errors.ts";
import { newId } from "../workspace/filing.ts";
import { file, filedOf } from "./entries.ts";
import { copyOldSlots, flagsOf, OWN_SLOT } from "./old-slots.ts";
import type { LibraryEntry, Storage } from "./storage.ts";
import { recordOf, type SavedTab, type Tab, type TabRecord, tabOf } from "./tab-record.ts";

const OWN_TAB = "congruence-explorer:tab";
const IN_USE = "congruence-explorer:tab-in-use";
const LEFT = "congruence-explorer:left:";

/** Records that are kept, of the tabs that were used last. The documents of the others remain in the library. */
const MAX_TABS = 20;

/** Nothing for a record that is damaged in any way, or is from a newer version. */
function readTab(record: () => unknown): SavedTab | undefined {
  try {
    return tabOf(record() as TabRecord);
  } catch {
    return undefined;
  }
}

export class Tabs {
  /** The record that this tab had before it was reloaded, or that of the tab which it duplicates. */
  readonly formerId?: string;
  private readonly ownId: string;

  constructor(private readonly storage: Storage) {
    this.formerId = storage.session.get(OWN_TAB);
    this.ownId = this.formerId && !storage.session.get(IN_USE) ? this.formerId : newId();
  }

  /** A duplicate inherits sessionStorage. It sees from this mark that the record is taken, and starts another. */
  mark(isInUse: boolean): void {
    this.storage.session.set(OWN_TAB, this.ownId);
    this.storage.session.set(IN_USE, isInUse ? "yes" : "");
  }

  store(tab: Tab): Promise<unknown> {
    return this.storage.tabs.put(this.ownId, recordOf(tab));
  }

  /** Whether there was room. `reach` limits the history. */
  leave(tab: Tab, reach?: number): boolean {
    return this.storage.local.set(LEFT + this.ownId, JSON.stringify(recordOf(tab, reach)));
  }

  forgetLeft(id = this.ownId): void {
    this.storage.local.delete(LEFT + id);
  }

  /**
   * The tab's own record, else the latest of any tab. Work from version 1 comes first when it is first seen.
   * `onFault` is told why the work that was chosen cannot be read.
   */
  async recall(onFault: (message: string) => void): Promise<Tab | undefined> {
    const { storage } = this;
    const [tab, copied] = await Promise.all([this.lastTab(), copyOldSlots(storage)]);
    const own = copied.find(({ id }) => id.startsWith(`${storage.session.get(OWN_SLOT)}:`));
    const isBlank = !tab || (tab.steps.length === 1 && tab.steps[0].filing.isUntouched);
    const entry =
      own ?? (isBlank ? copied[0] : undefined) ?? (await this.newerThan(tab).catch(() => undefined));
    const { value: filed, fault } = attempt(() => entry && filedOf(entry));
    if (fault) onFault(fault);
    if (!entry || !filed) return tab;
    const { unfinished } = flagsOf(entry.text);
    return {
      isConsoleOpen: false,
      console: undefined,
      unfiled: [],
      ...tab,
      steps: [filed],
      present: 0,
      unfinished,
    };
  }

  /** With no tab, the latest entry. A new tab also takes up what another has since done to the document. */
  private async newerThan(tab: Tab | undefined): Promise<LibraryEntry | undefined> {
    if (!tab) {
      const entries = await this.storage.transaction(({ all }) => all());
      return entries
        .filter(({ isBinned }) => !isBinned)
        .sort((first, second) => second.savedAt - first.savedAt)[0];
    }
    const { filing } = tab.steps[tab.present];
    if (this.formerId || tab.unfiled.length > 0) return undefined;
    const entry = await this.storage.transaction(({ get }) => get(filing.id));
    return entry && !filing.revisions.includes(entry.revision) ? entry : undefined;
  }

  /** Moves what tabs have left into the database, and then reads this tab's record, or the latest. */
  private async lastTab(): Promise<Tab | undefined> {
    const { storage, formerId } = this;
    const refused = new Map<string | undefined, SavedTab>();
    for (const [id, text] of storage.local.under(LEFT)) {
      const tab = readTab(() => JSON.parse(text));
      if (!tab) continue;
      try {
        for (const filed of tab.unfiled) await file(storage, filed, true);
        await storage.tabs.put(id, { ...recordOf({ ...tab, unfiled: [] }), savedAt: tab.savedAt });
        this.forgetLeft(id);
      } catch {
        refused.set(id, tab);
      }
    }
    const left = refused.get(formerId) ?? [...refused.values()].sort((a, b) => a.savedAt - b.savedAt).at(-1);
    const record = left ? undefined : await this.storedRecord().catch(() => undefined);
    return left ?? readTab(() => record);
  }

  private async storedRecord(): Promise<unknown> {
    const { tabs } = this.storage;
    const ids = await tabs.idsOldestFirst();
    const id = ids.find((known) => known === this.formerId) ?? ids.at(-1);
    const record = id && (await tabs.get(id));
    await Promise.all(ids.slice(0, -MAX_TABS).map((old) => old !== id && tabs.delete(old)));
    return record;
  }
}
