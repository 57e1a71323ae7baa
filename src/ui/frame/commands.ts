import { writeWorkFile } from "../../document/codec.ts";
import { withSide } from "../../document/edits.ts";
import type { Work } from "../../document/schema.ts";
import { fileStem } from "../../document/title.ts";
import { SIDES } from "../../engine/side.ts";
import type { Library } from "../../library/library.ts";
import type { Screen } from "../../workspace/screen.ts";
import { isConcealed } from "../../workspace/workspace.ts";
import { download } from "../common/download.ts";
import { isTypedIn } from "../page/bringing.ts";

export interface Command {
  readonly label: string;
  readonly key?: string;
  /** Ctrl, or ⌘ on a Mac. */
  readonly control?: boolean;
  readonly shift?: boolean;
  run(library: Library): void;
}

export function saveFile({ workspace: { work }, savedToFiles }: Library): void {
  download(`${fileStem(work)}.json`, new Blob([writeWorkFile(work)], { type: "application/json" }));
  savedToFiles.add(work);
}

const sets = (change: Partial<Screen>) => (library: Library) => library.workspace.setScreen(change);
const opens = (dialog: Screen["dialog"]) => sets({ dialog });

export const COMMANDS = {
  examples: { label: "Examples", run: opens("examples") },
  open: { label: "Open", key: "o", control: true, run: opens("open") },
  save: { label: "Save", key: "s", control: true, run: saveFile },
  undo: { label: "Undo", key: "z", control: true, run: ({ workspace }) => workspace.history.travel(-1) },
  redo: {
    label: "Redo",
    key: "z",
    control: true,
    shift: true,
    run: ({ workspace }) => workspace.history.travel(1),
  },
  share: { label: "Share", run: opens("share") },
  export: { label: "Export", key: "e", control: true, run: opens("export") },
  present: { label: "Present", run: sets({ mode: "present", notice: undefined }) },
  console: {
    label: "Console",
    key: "`",
    control: true,
    run: ({ workspace }) => workspace.setScreen({ isConsoleOpen: !workspace.screen.isConsoleOpen }),
  },
  help: { label: "Help", run: opens("help") },
} satisfies Record<string, Command>;

const shows = (classView: Work["classView"]) => (library: Library) => library.workspace.edit({ classView });

function watchStep({ workspace }: Library, change: number): void {
  const { tool, step } = workspace.work;
  const last = workspace.jobs.inspection.state.result?.value.watched?.value?.stepCount ?? Infinity;
  workspace.edit(
    { tool: "watch", step: tool === "watch" ? Math.max(0, Math.min(last, step + change)) : 0 },
    "step",
  );
}

function changeSide({ workspace: { work, jobs, edit } }: Library): void {
  if (jobs.summary.state.result?.value.can.chooseSide)
    edit(withSide(work, SIDES[(SIDES.indexOf(work.side) + 1) % SIDES.length]));
}

function hideTool({ workspace }: Library): void {
  workspace.edit({ tool: "describe", maximised: undefined });
  workspace.setScreen({ showsDescription: false });
}

export const PRESENTING: readonly Command[] = [
  { label: "Egg-box", key: "e", run: shows("egg-box") },
  { label: "Classes", key: "c", run: shows("classes") },
  { label: "Table", key: "t", run: shows("table") },
  { label: "Action", key: "a", run: shows("action") },
  { label: "Change side", key: "s", run: changeSide },
  { label: "Next merge", key: "n", run: (library) => watchStep(library, 1) },
  { label: "Previous merge", key: "b", run: (library) => watchStep(library, -1) },
  { label: "Hide the tool", key: "h", run: hideTool },
];

export const keyName = ({ key = "", control, shift }: Command) =>
  [control && "Ctrl", shift && "Shift", key.toUpperCase()].filter(Boolean).join(" + ");

export function listenForKeys(library: Library): void {
  const { workspace } = library;
  window.addEventListener("keydown", (event) => {
    const { mode, dialog } = workspace.screen;
    if (dialog || event.defaultPrevented || event.altKey) return;
    if (event.key === "Escape" && mode === "present") workspace.setScreen({ mode: "explore" });
    else if (event.key === "Escape" && workspace.work.maximised) workspace.edit({ maximised: undefined });
    const control = event.ctrlKey || event.metaKey;
    // These would change the explorer that an exercise hides.
    const presenting = isConcealed(workspace.work, workspace.screen) ? [] : PRESENTING;
    const commands: readonly Command[] =
      mode === "explore" ? Object.values(COMMANDS) : [...presenting, COMMANDS.undo, COMMANDS.redo];
    const command = commands.find(
      (it) =>
        it.key === event.key.toLowerCase() &&
        Boolean(it.control) === control &&
        Boolean(it.shift) === event.shiftKey,
    );
    // In a text field, letters and undo belong to the field.
    if (!command || (isTypedIn(event.target) && (!control || command.key === "z"))) return;
    event.preventDefault();
    command.run(library);
  });
}
