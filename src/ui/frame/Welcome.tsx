import { useStore } from "zustand";
import { newWork } from "../../document/schema.ts";
import { RESEARCH_EXAMPLE } from "../../explorer/examples/first.ts";
import { adopt, openExample } from "../../workspace/documents.ts";
import { openingIn, openLesson } from "../../workspace/opening.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Button } from "../common/controls.tsx";
import { useWorkspace } from "../hooks.ts";
import { setUnfolded } from "../page/preferences.ts";
import { useHasBuilder, useIsFirstScreen } from "./room.ts";

async function typeTable(workspace: Workspace): Promise<void> {
  const { writeTableDraft } = await import("../../notation/text/table.ts");
  const text = writeTableDraft({ names: ["a", "b", "c", "d"], cells: [] });
  const definition = { kind: "table", text } as const;
  adopt(workspace, newWork({ definition, classView: "table", labels: "partition" }), true);
  workspace.setScreen({ isEditorUnfolded: true, wantsCell: true });
}

function showEditor(workspace: Workspace): void {
  setUnfolded("editor", true);
  workspace.setScreen({ isEditorUnfolded: true, wantsCell: true });
}

/** What a congruence is, and the ways in, until the visitor leaves the semigroup of the first screen. */
export function Welcome() {
  const workspace = useWorkspace();
  const [isFirst, hasBuilder] = [useIsFirstScreen(), useHasBuilder()];
  const isOpening = useStore(openingIn(workspace).store, ({ phase }) => phase === "running");
  if (!isFirst || isOpening) return null;
  return (
    <section className="notice welcome row" aria-label="Ways in">
      <p>
        A <strong>semigroup</strong> is a set with an associative product. A <strong>congruence</strong> sorts
        its elements into classes so that the class of a product <i>xy</i> depends only on the classes of{" "}
        <i>x</i> and <i>y</i>: each block of the table has one colour.
      </p>
      <div className="row wrap">
        <Button onClick={() => openLesson(workspace, 1)}>Take the first lesson</Button>
        <Button onClick={() => typeTable(workspace)}>Type a table</Button>
        {!hasBuilder && <Button onClick={() => showEditor(workspace)}>Edit this semigroup</Button>}
        <Button onClick={() => openExample(workspace, RESEARCH_EXAMPLE)}>A research example: P₄</Button>
      </div>
    </section>
  );
}
