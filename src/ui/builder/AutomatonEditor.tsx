import { withSide } from "../../document/edits.ts";
import { hasArrows } from "../../notation/text/automaton.ts";
import { Button, TextField } from "../common/controls.tsx";
import { useJob, useWork, useWorkspace } from "../hooks.ts";
import type { EditorProps } from "./editing.ts";

export default function AutomatonEditor({ definition, onChange }: EditorProps<"automaton">) {
  const workspace = useWorkspace();
  const pairs = useJob("summary", ({ phase, result }) =>
    phase === "done" ? result?.value.nerodePairs : undefined,
  );
  const isBuilt = useWork(({ work }) => !work.draft && work.definition === definition);
  return (
    <>
      <TextField
        label="Expression or automaton"
        rows={3}
        value={definition.text}
        hint="Write a regular expression such as (a|b)*ab, or an automaton in lines such as “start 1”, “accept 2” and “1 a 2”. Accepted elements are underlined."
        onChange={(text) => onChange({ kind: "automaton", text }, true)}
      />
      {isBuilt && pairs && (
        <Button
          onClick={() =>
            workspace.edit({
              ...withSide(workspace.work, "right"),
              pairs,
              selection: [],
              classView: "action",
            })
          }
        >
          Show the minimal automaton
        </Button>
      )}
      {hasArrows(definition.text) && (
        <Button look="link" onClick={() => onChange({ kind: "unary", text: definition.text })}>
          Study its states as a unary algebra
        </Button>
      )}
    </>
  );
}
