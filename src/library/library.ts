import { createStore } from "zustand/vanilla";
import type { Work } from "../document/schema.ts";
import { attempt } from "../engine/errors.ts";
import { type Filed, type Filing, revisionOf } from "../workspace/filing.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { file, filedOf, type Outcome } from "./entries.ts";
import { type Channel, type Storage, StorageError } from "./storage.ts";
import type { Tab } from "./tab-record.ts";
import { Tabs } from "./tabs.ts";

// In milliseconds.
const SAVE_DELAY = 250;
const RETRY_DELAY = 5000;
/** Work that has run this long is not started again on the next visit without asking. */
const LONG_WORK = 4000;

export interface Keeping {
  /** Of the document on screen. It is "behind" if another tab has gone on from this version. */
  readonly state: "untouched" | "saving" | "kept" | "binned" | "behind";
  /** Why storage refuses, for as long as it does. */
  readonly fault?: StorageError["reason"];
}

/** Keeps the documents of a workspace, and the record of its tab, and knows whether they are kept. */
export class Library {
  readonly status = createStore<Keeping>(() => ({ state: "untouched" }));
  /** Work that is in a file may be left without a question, even if the browser could not keep it. */
  readonly savedToFiles = new WeakSet<Work>();
  private readonly tabs: Tabs;
  /** The latest state of each document that the library may lack, in the order of the changes. */
  private readonly unfiled = new Map<Filing, Work>();
  /** The documents of which this tab has made a version. */
  private readonly own = new WeakSet<Filing>();
  private isUnfinished = false;
  private changes = 0;
  private storedChanges = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private saving = Promise.resolve();

  constructor(
    readonly workspace: Workspace,
    readonly storage: Storage,
    private readonly channel: Channel,
  ) {
    this.tabs = new Tabs(storage);
  }

  /** Settles once the last work is back in the workspace. From then on each change is kept. */
  async start(): Promise<void> {
    const { workspace, storage, tabs } = this;
    const { history, screenStore } = workspace;
    const tab = await tabs.recall((fault) =>
      workspace.showError("Your last work could not be opened", fault, "It has been left as it is."),
    );
    if (tab) {
      history.set(tab);
      this.isUnfinished = tab.unfinished;
      const isConsoleOpen = tabs.formerId !== undefined && tab.isConsoleOpen;
      workspace.setScreen({ isPaused: tab.unfinished, isConsoleOpen, console: tab.console });
    }
    for (const filed of [...(tab?.unfiled ?? []), history.state]) this.mark(filed);
    this.channel.addEventListener("message", ({ data }) => data === history.state.filing.id && this.check());
    // Starting up may have filed a change from just before a reload, which the other tabs have not heard of.
    this.channel.postMessage(history.state.filing.id);
    storage.onCleared = () => this.check();
    history.store.subscribe((now) => this.mark(now));
    screenStore.subscribe((now, before) => {
      if (now.isConsoleOpen !== before.isConsoleOpen || now.console !== before.console) this.saveSoon();
    });
    this.markLongWork();
    tabs.mark(true);
  }

  /** The documents with changes that storage has not taken. */
  get unfiledWork(): Filed[] {
    return [...this.unfiled].map(([filing, work]) => ({ work, filing }));
  }

  /** Settles once every change so far has been stored or refused. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.saving = this.saving.then(() => this.save());
    return this.saving;
  }

  /** Compares the document on screen with its entry, which someone else may have changed or removed. */
  check(): void {
    this.mark(this.workspace.history.state);
  }

  /** To be called after an entry is changed in the library itself, so that the tabs which show it catch up. */
  entryChanged(id: string): Promise<void> {
    this.channel.postMessage(id);
    this.check();
    return this.flush();
  }

  /** A page that is hidden may come back, as the browser's Back does. */
  setInUse(isInUse: boolean): void {
    this.tabs.mark(isInUse);
  }

  /** Whether the page can close now with nothing lost. */
  prepareToClose(): boolean {
    if (!this.workspace.isUnfinished) this.markUnfinished(false);
    if (this.changes === this.storedChanges) return true;
    void this.flush();
    const tab = this.tab;
    const isLeftWhole = this.tabs.leave(tab);
    if (!isLeftWhole) this.tabs.leave({ ...tab, console: undefined }, 0);
    const isSafe = isLeftWhole && !this.status.getState().fault;
    return isSafe || this.unfiledWork.every(({ work }) => this.savedToFiles.has(work));
  }

  private get tab(): Tab {
    const { history, screen } = this.workspace;
    const [{ steps, present }, { isConsoleOpen, console }] = [history.state, screen];
    const unfiled = this.unfiledWork.filter((filed) => this.isOwn(filed));
    return { steps, present, unfiled, unfinished: this.isUnfinished, isConsoleOpen, console };
  }

  /** Whether this tab has made a version of the document, and has not merely looked at one. */
  private isOwn({ work, filing }: Filed): boolean {
    if (
      filing.revisions.length !== 1 ||
      filing.revisions[0] !== revisionOf(work) ||
      work.title !== filing.title
    )
      this.own.add(filing);
    return this.own.has(filing);
  }

  private saveSoon(): void {
    this.changes++;
    this.timer ??= setTimeout(() => this.flush(), SAVE_DELAY);
  }

  private mark({ work, filing }: Filed): void {
    if (!filing.isUntouched) {
      this.unfiled.delete(filing);
      this.unfiled.set(filing, work);
    }
    if (filing === this.workspace.history.state.filing)
      this.status.setState({ state: filing.isUntouched ? "untouched" : "saving" });
    this.saveSoon();
  }

  private async save(): Promise<void> {
    const upTo = this.changes;
    if (upTo === this.storedChanges) return;
    let fault: Keeping["fault"];
    const note = (error: unknown) => {
      fault ??= error instanceof StorageError ? error.reason : "blocked";
    };
    // One document that is too large does not hold up the others.
    for (const filed of this.unfiledWork) await this.saveDocument(filed).catch(note);
    await this.tabs.store(this.tab).catch(note);
    this.status.setState({ fault });
    if (fault) this.timer ??= setTimeout(() => this.flush(), RETRY_DELAY);
    else this.storedChanges = upTo;
    if (this.storedChanges === this.changes) this.tabs.forgetLeft();
  }

  private async saveDocument({ work, filing }: Filed): Promise<void> {
    const { history } = this.workspace;
    const outcome = await file(this.storage, { work, filing }, this.isOwn({ work, filing }));
    const { entry, kind } = outcome;
    if (this.unfiled.get(filing) === work) this.unfiled.delete(filing);
    if (kind === "changed" || kind === "copied") {
      this.channel.postMessage(entry.id);
      // Not before the user has made something, since Firefox puts the question to them.
      if (!filing.isAsOpened) this.storage.persist();
    }
    if (kind !== "behind" && entry.title !== work.title) history.retitle(filing, entry.title);
    if (kind === "copied") this.tellOfOtherTab(outcome);
    if (filing !== history.state.filing || this.unfiled.has(filing)) return;
    if (kind === "behind" && !this.workspace.screen.notice) this.tellOfOtherTab(outcome);
    this.status.setState({ state: kind === "behind" ? kind : entry.isBinned ? "binned" : "kept" });
  }

  private tellOfOtherTab({ entry, kind }: Outcome): void {
    const { history, setScreen } = this.workspace;
    const newer = kind === "behind" ? attempt(() => filedOf(entry)).value : undefined;
    const lines = [
      kind === "behind"
        ? "This tab still shows the older version. If you change it here, it becomes a document of its own."
        : "The version here is now a document of its own. Both are under Open.",
    ];
    const offers = newer && [
      {
        label: "Show the newer version",
        run() {
          history.replace(newer.work, newer.filing);
          setScreen({ notice: undefined });
        },
      },
    ];
    setScreen({ notice: { kind: "note", title: "This document was changed in another tab", lines, offers } });
  }

  private markUnfinished(isUnfinished: boolean): void {
    if (isUnfinished === this.isUnfinished) return;
    this.isUnfinished = isUnfinished;
    this.saveSoon();
  }

  private markLongWork(): void {
    let waiting: ReturnType<typeof setTimeout> | undefined;
    this.workspace.screenStore.subscribe(({ running }, before) => {
      if (running === before.running) return;
      clearTimeout(waiting);
      waiting = running
        ? setTimeout(() => this.markUnfinished(true), LONG_WORK)
        : setTimeout(() => this.workspace.isUnfinished || this.markUnfinished(false), SAVE_DELAY);
    });
  }
}
