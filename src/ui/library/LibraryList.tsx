import { counted, messageOf } from "../../engine/errors.ts";
import type { Library } from "../../library/library.ts";
import { writeLibraryFile } from "../../library/library-file.ts";
import { endPreviews } from "../../library/preview.ts";
import type { ListedEntry } from "../../library/shelf.ts";
import { allEntries, emptyBin, listDocuments, putInBin, takeFromBin } from "../../library/shelf.ts";
import { download } from "../common/download.ts";
import { useLibrary, useScreen, useWorkspace } from "../hooks.ts";
import "./library.css";
import { useCallback, useEffect, useRef, useState } from "react";
import { Button, Fault, TextField } from "../common/controls.tsx";
import { DocumentRow, dateOf } from "./DocumentRow.tsx";

/** With more documents than this, there is a field to find one. */
const MAX_UNSEARCHED = 8;
const MAX_ROWS = 200;

type Perform = (change: Promise<void>) => void;

function Bin({ items, perform }: { items: readonly ListedEntry[]; perform: Perform }) {
  const library = useLibrary();
  const [isAsking, setAsking] = useState(false);
  const empty = () => {
    const entries = items.map(({ entry }) => entry);
    if (isAsking) perform(emptyBin(library, entries));
    setAsking(!isAsking);
  };
  return (
    <details className="bin" onToggle={() => setAsking(false)}>
      <summary>Bin ({items.length})</summary>
      <ul>
        {items.map(({ entry, name }) => (
          <li key={entry.id} className="row">
            <span className="grow">
              {name} <span className="hint">{dateOf(entry.savedAt)}</span>
            </span>
            <Button aria-label={`Put back ${name}`} onClick={() => perform(takeFromBin(library, entry))}>
              Put back
            </Button>
          </li>
        ))}
      </ul>
      <div className="row wrap">
        <Button onClick={empty}>
          {isAsking ? `Delete ${counted(items.length, "document")} for good` : "Empty the bin"}
        </Button>
        {isAsking && (
          <Button look="quiet" onClick={() => setAsking(false)}>
            Cancel
          </Button>
        )}
      </div>
    </details>
  );
}

async function saveLibrary(library: Library): Promise<void> {
  const name = `congruence-library-${new Date().toISOString().slice(0, 10)}.json`;
  download(name, new Blob([await writeLibraryFile(library)], { type: "application/json" }));
}

function Backup({ perform }: { perform: Perform }) {
  const library = useLibrary();
  const [isPersistent, setPersistent] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setPersistent, () => undefined), []);
  return (
    <div className="row backup">
      <p className="hint grow">
        {isPersistent
          ? "This browser has agreed to keep these until you clear its data."
          : "A browser may clear these when it is short of room, or after long disuse."}{" "}
        To restore a saved library, open its file.
      </p>
      <Button onClick={() => perform(saveLibrary(library))}>Save the library</Button>
    </div>
  );
}

export function LibraryList() {
  const workspace = useWorkspace();
  const library = useLibrary();
  const [items, setItems] = useState<readonly ListedEntry[]>();
  const [fault, setFault] = useState<string>();
  const [removed, setRemoved] = useState<ListedEntry>();
  const [sought, setSought] = useState("");
  const restored = useScreen((screen) => screen.restored);
  const undo = useRef<HTMLButtonElement>(null);
  const list = useCallback(async () => setItems(listDocuments(await allEntries(library))), [library]);
  const perform: Perform = (change) => {
    setFault(undefined);
    void change
      .catch((error) => setFault(`The browser's storage refused that: ${messageOf(error)}`))
      .then(list);
  };
  useEffect(() => {
    void list();
    const unsubscribe = workspace.screenStore.subscribe(
      (now, before) => now.restored !== before.restored && list(),
    );
    // Another tab may have changed the library.
    window.addEventListener("focus", list);
    return () => {
      unsubscribe();
      workspace.setScreen({ restored: undefined });
      window.removeEventListener("focus", list);
      endPreviews(library);
    };
  }, [library, workspace, list]);
  const binned = items?.filter(({ entry }) => entry.isBinned) ?? [];
  const undone = binned.find(({ entry }) => entry.id === removed?.entry.id)?.entry.id;
  useEffect(() => void (undone && undo.current?.focus()), [undone]);
  if (!items) return null;

  const kept = items.filter(({ entry }) => !entry.isBinned);
  const found = items.filter(
    ({ entry, name }) =>
      (!entry.isBinned || entry.id === undone) && name.toLowerCase().includes(sought.trim().toLowerCase()),
  );
  const row = (item: ListedEntry) =>
    item.entry.isBinned ? (
      <li key={item.entry.id} className="row removed">
        <span className="grow">{item.name} is in the bin.</span>
        <Button
          ref={undo}
          aria-label={`Undo removing ${item.name}`}
          onClick={() => perform(takeFromBin(library, item.entry))}
        >
          Undo
        </Button>
      </li>
    ) : (
      <DocumentRow
        key={item.entry.id}
        item={item}
        perform={perform}
        onBin={() => {
          setRemoved(item);
          perform(putInBin(library, item.entry));
        }}
      />
    );
  return (
    <section className="library stack" aria-labelledby="library-heading">
      <h3 id="library-heading">Library</h3>
      <Fault>{fault}</Fault>
      {restored && <p role="note">{restored}</p>}
      {(kept.length > MAX_UNSEARCHED || sought) && (
        <TextField label="Find by title" value={sought} onChange={setSought} />
      )}
      {found.length > 0 ? (
        <ul aria-label="Documents">{found.slice(0, MAX_ROWS).map(row)}</ul>
      ) : (
        <p className="hint">
          {sought
            ? "No title has those words."
            : "What you open or change is saved in this browser, and listed here."}
        </p>
      )}
      {found.length > MAX_ROWS && (
        <p className="hint">
          These are the latest {MAX_ROWS} of {found.length}. Find the others by title.
        </p>
      )}
      {binned.length > 0 && <Bin items={binned} perform={perform} />}
      {items.length > 0 && <Backup perform={perform} />}
    </section>
  );
}
