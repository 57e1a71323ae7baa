import type { EditorView } from "@codemirror/view";
import { useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import { messageOf } from "../../engine/errors.ts";
import type { CongruenceRecipe } from "../../gap/congruence-recipe.ts";
import { adopt } from "../../workspace/documents.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Button } from "../common/controls.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { useWorkspace } from "../hooks.ts";
import { createEditor, type FunctionHelp, setText } from "./editor.ts";
import { Splash } from "./Splash.tsx";
import type { ConsoleEntry } from "./stored.ts";
import { consoleIn } from "./transcript.ts";

/** Characters shown on each side of the place of an error. */
const CONTEXT = 50;

function ErrorView({ entry, editor }: { entry: ConsoleEntry & { kind: "error" }; editor?: EditorView }) {
  const lines = entry.source.split("\n");
  const [line, at] = [lines[entry.line - 1] ?? "", entry.column - 1];
  const mend = () => {
    if (!editor) return;
    const offset = lines.slice(0, entry.line - 1).reduce((sum, { length }) => sum + length + 1, at);
    setText(editor, entry.source.replace(/\n;$/, ""), offset);
    editor.focus();
  };
  return (
    <div className="entry error">
      <pre>
        <span role="alert">{entry.text}</span>
        {`\n  ${line.slice(Math.max(0, at - CONTEXT), at)}`}
        <mark>{line[at] ?? " "}</mark>
        {line.slice(at + 1, at + CONTEXT)}
      </pre>
      <Button onClick={mend}>Mend</Button>
    </div>
  );
}

function showInPanels(workspace: Workspace, recipe: CongruenceRecipe): void {
  workspace.ask("workOfRecipe", recipe).then(
    (work) => adopt(workspace, work),
    (error) => workspace.showError("That cannot be shown", messageOf(error)),
  );
}

function EntryView({ entry, editor }: { entry: ConsoleEntry; editor?: EditorView }) {
  const workspace = useWorkspace();
  if (entry.kind === "error") return <ErrorView entry={entry} editor={editor} />;
  if (entry.kind === "picture") return <Splash scene={entry.scene} />;
  const shown = entry.kind === "value" ? entry.shown : undefined;
  return (
    <div className={`entry ${entry.kind}`}>
      <pre>{entry.text}</pre>
      {shown && <Button onClick={() => showInPanels(workspace, shown)}>Show</Button>}
    </div>
  );
}

export default function Console() {
  const workspace = useWorkspace();
  const session = consoleIn(workspace);
  const entries = useStore(session.transcript, (transcript) => transcript.entries);
  const isRunning = useStore(session.job.store, ({ phase }) => phase === "running");
  const [editor, setEditor] = useState<EditorView>();
  const [help, setHelp] = useState<FunctionHelp>();
  const host = useRef<HTMLDivElement>(null);
  const log = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!host.current) return;
    let functions = new Map<string, FunctionHelp>();
    workspace.ask("functionHelp").then(
      (list) => {
        functions = new Map(list.map((entry) => [entry.name, entry]));
      },
      // If the help fails to load, the editor still works, without completion.
      () => undefined,
    );
    const view = createEditor(host.current, session, () => functions, setHelp);
    setText(view, session.transcript.getState().unsent);
    setEditor(view);
    view.focus();
    return () => view.destroy();
  }, [workspace, session]);
  useEffect(() => {
    const scroller = log.current?.parentElement;
    if (scroller && entries.length > 0) scroller.scrollTop = scroller.scrollHeight;
  }, [entries]);

  return (
    <section className="console column" aria-label="GAP console">
      <Scroll label="Transcript">
        <div ref={log} role="log">
          <p className="hint">
            <code>S</code> is the semigroup on screen and <code>rho</code> the selected congruence. If you
            reuse those names, <code>CurrentSemigroup</code> and <code>CurrentCongruence</code> still follow
            the screen.
          </p>
          {entries.map((entry) => (
            <EntryView key={entry.id} entry={entry} editor={editor} />
          ))}
        </div>
      </Scroll>
      <div className="prompt row">
        <code aria-hidden="true">gap&gt;</code>
        <div ref={host} className="grow" />
        {isRunning && <Button onClick={() => session.job.stop()}>Stop the run</Button>}
        {!isRunning && entries.length > 0 && (
          <Button look="quiet" title="Forget the transcript and the variables" onClick={session.clear}>
            Clear
          </Button>
        )}
      </div>
      <p className="hint help-line">
        {help ? (
          <>
            <code>{help.signature}</code> {help.help}
          </>
        ) : (
          "Enter runs the command, and Shift + Enter starts a new line. Tab completes a name, and ↑ brings back an earlier command."
        )}
      </p>
    </section>
  );
}
