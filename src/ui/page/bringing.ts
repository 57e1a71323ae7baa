// What reaches the app from outside: links in the address bar, and files and text that are chosen, dropped or pasted.

import { VERSION } from "../../document/migrations.ts";
import { describeError } from "../../engine/errors.ts";
import type { Library } from "../../library/library.ts";
import { checkFileSize } from "../../notation/files/decode.ts";
import { retrace } from "../../workspace/documents.ts";
import { openingIn, openSearchLink, PASTED, refuseToOpen } from "../../workspace/opening.ts";
import type { Notice } from "../../workspace/screen.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { updateNow } from "./updates.ts";

/** How a file of the whole library begins. */
const LIBRARY = /^\s*\{\s*"format"\s*:\s*"congruence-explorer-library"/;

/** Where the app is served, without any fragment. */
export const appAddress = () => location.origin + location.pathname;

export const isEmbedded = () => /&embed$/.test(location.hash);

export const isTypedIn = (target: EventTarget | null) =>
  target instanceof Element &&
  target.closest('textarea, [contenteditable="true"], input:is([type="text"], [type="number"])') !== null;

/** If the text has a link from a newer version, an offer to update. The link then waits in the address bar. */
function updateFor(library: Library, text: string): Notice["offers"] {
  const [link, version] = /#d=(\d+)\.[\w.-]*/.exec(text) ?? [];
  const run = async () => {
    if (!isEmbedded()) history.replaceState(null, "", link);
    library.workspace.setScreen({ notice: { kind: "note", title: "Looking for a newer version" } });
    if (await updateNow(library)) return;
    library.workspace.showError(
      "No newer version could be fetched from this site",
      "The link is still in the address bar. Try again later, or open it where it was made.",
    );
  };
  return Number(version) > VERSION ? [{ label: "Update and open it", run }] : undefined;
}

export async function openFile(library: Library, file: File): Promise<void> {
  const { workspace } = library;
  try {
    if (LIBRARY.test(await file.slice(0, 200).text())) {
      const { restoreLibrary } = await import("../../library/library-file.ts");
      workspace.setScreen({
        restored: await restoreLibrary(library, file),
        dialog: "open",
        notice: undefined,
      });
    } else {
      checkFileSize(file.size);
      openingIn(workspace).start({ input: new Uint8Array(await file.arrayBuffer()), source: file.name });
    }
  } catch (error) {
    const message = error instanceof DOMException ? "The browser could not read it." : describeError(error);
    refuseToOpen(workspace, file.name, message);
  }
}

export function openText(library: Library, text: string): void {
  if (openSearchLink(library.workspace, text)) return;
  if (LIBRARY.test(text)) void openFile(library, new File([text], PASTED));
  else
    openingIn(library.workspace).start({ input: text, source: PASTED, remedies: updateFor(library, text) });
}

/** A link that this version reads leaves the address bar at once, so that a reload finds the user's work. */
function followLink(library: Library): void {
  const clear = () => history.replaceState(null, "", location.pathname + location.search);
  if (openSearchLink(library.workspace, location.hash)) clear();
  if (!/^#(?:d|gap|lesson)=/.test(location.hash)) return;
  // A fragment may hold spaces and quotes as they are, which would end a link found in a text.
  const input = location.hash.replace(/[\s"<>]/g, encodeURIComponent);
  const remedies = updateFor(library, input);
  if (!isEmbedded() && !remedies) clear();
  openingIn(library.workspace).start({ input, remedies });
}

/** Gives the browser's history an entry for each place on the workspace's trail. */
function followTrail(workspace: Workspace): void {
  workspace.screenStore.subscribe(({ trail }, { trail: before }) => {
    // Only a visit leaves the trail at a place that is not recorded yet.
    if (trail === before || trail.at < trail.places.length) return;
    history.replaceState({ at: before.at }, "");
    history.pushState({ at: trail.at }, "");
  });
  window.addEventListener("popstate", ({ state }) => state && retrace(workspace, state.at));
}

/** Starts the workspace once any link in the address has been dealt with, so that other work is not shown first. */
export function listenForWork(library: Library): void {
  const { workspace } = library;
  const opening = openingIn(workspace);
  followLink(library);
  if (opening.phase !== "running") workspace.start();
  else {
    const unsubscribe = opening.store.subscribe(({ phase }) => {
      if (phase === "running") return;
      unsubscribe();
      workspace.start();
    });
  }
  followTrail(workspace);
  window.addEventListener("hashchange", () => followLink(library));
  window.addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  window.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(library, file);
  });
  window.addEventListener("paste", ({ target, clipboardData }) => {
    if (isTypedIn(target) || workspace.screen.mode !== "explore") return;
    const [file, text] = [clipboardData?.files[0], clipboardData?.getData("text")];
    if (text) openText(library, text);
    else if (file) void openFile(library, file);
  });
}
