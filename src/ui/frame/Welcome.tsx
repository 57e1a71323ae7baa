import { useStore } from "zustand";
import { newWork } from "../../document/schema.ts";
import { FIRST_EXAMPLE } from "../../explorer/examples/first.ts";
import { adopt } from "../../workspace/documents.ts";
import { openingIn, openLesson } from "../../workspace/opening.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Button } from "../common/controls.tsx";
import { useLibrary, useScreen, useWork, useWorkspace } from "../hooks.ts";
import { COMMANDS } from "./commands.ts";

async function typeTable(workspace: Workspace): Promise<void> {
  const { writeTableDraft } = await import("../../notation/text/table.ts");
  const text = writeTableDraft({ names: ["a", "b", "c", "d"], cells: [] });
  adopt(workspace, newWork({ definition: { kind: "table", text }, classView: "table" }), true);
  workspace.setScreen({ isEditorUnfolded: true, wantsCell: true });
}

/** Three ways in, until the visitor leaves the semigroup of the first screen. */
export function Welcome() {
  const workspace = useWorkspace();
  const library = useLibrary();
  const isFirst = useWork(
    ({ work }) =>
      work.definition === FIRST_EXAMPLE.work.definition && !work.draft && !work.caption && !work.lesson,
  );
  const isOpening = useStore(openingIn(workspace).store, ({ phase }) => phase === "running");
  const hasNotice = useScreen(({ notice }) => notice !== undefined);
  if (!isFirst || isOpening || hasNotice) return null;
  return (
    <section className="notice welcome row" aria-label="Ways in">
      <p>
        <strong>New here?</strong> See every congruence of a semigroup, and why it is one.
      </p>
      <div className="row wrap">
        <Button onClick={() => typeTable(workspace)}>Type a table</Button>
        <Button onClick={() => openLesson(workspace, 1)}>Take the first lesson</Button>
        <Button onClick={() => COMMANDS.examples.run(library)}>Browse</Button>
      </div>
    </section>
  );
}
