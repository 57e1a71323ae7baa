// Shows whether the work is kept.

import { useStore } from "zustand";
import { useLibrary, useScreen, useWork } from "../hooks.ts";
import { useUpdate } from "../page/updates.ts";
import "./keeping.css";
import { documentTitle } from "../../document/title.ts";
import { Button } from "../common/controls.tsx";
import { useLasting } from "../common/lasting.ts";
import { COMMANDS } from "./commands.ts";

const STATES = {
  untouched: "No changes",
  saving: "Saving…",
  kept: "Saved in this browser",
  binned: "In the bin",
  behind: "Changed in another tab",
};

const FAULTS = {
  full: "This browser's storage is full. Use Save or Share, or empty the bin under Open.",
  blocked: "This browser blocks storage. Use Save or Share.",
  newer:
    "A newer version of the app has taken over this browser's storage. Use Save or Share, and reload the page to update.",
};

/** Milliseconds that a save may take before it is shown, so that the words do not flicker at each edit. */
const USUAL_SAVE = 1000;

export function DocumentName() {
  const title = useWork(({ work }) => documentTitle({ ...work, definition: work.draft ?? work.definition }));
  const { state, fault } = useStore(useLibrary().status);
  const isSlow = useLasting(state === "saving", USUAL_SAVE);
  return (
    <p className="document-name row" data-state={fault ? "refused" : state}>
      <span title={title}>{title}</span>
      <small>{fault ? "Not saved" : STATES[state === "saving" && !isSlow ? "kept" : state]}</small>
    </p>
  );
}

/** These stay for as long as they are true, whatever notices come and go. */
export function StandingNotices() {
  const library = useLibrary();
  const fault = useStore(library.status, (keeping) => keeping.fault);
  const update = useUpdate((state) => state.offer);
  const mode = useScreen((screen) => screen.mode);
  if (mode === "embed") return null;
  return (
    <>
      {fault && (
        <div className="notice unkept row" data-kind="error">
          <p className="grow" role="alert">
            <strong>Your work is not being saved in this browser.</strong> {FAULTS[fault]}
          </p>
          <Button onClick={() => COMMANDS.save.run(library)}>Save to a file</Button>
        </div>
      )}
      {update && mode === "explore" && (
        <div className="notice row">
          <p className="grow" role="note">
            <strong>A new version is ready.</strong> Updating reloads the page, with your work as it is.
          </p>
          <Button onClick={() => update(library)}>Update</Button>
          <Button look="quiet" onClick={() => useUpdate.setState({ offer: undefined })}>
            Later
          </Button>
        </div>
      )}
    </>
  );
}
