import { withSide } from "../../document/edits.ts";
import type { Work } from "../../document/schema.ts";
import type { Side } from "../../engine/side.ts";
import { hasArrows } from "../../notation/text/automaton.ts";
import { answerIn } from "../../workspace/job.ts";
import { Button, TextField } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { useJob, useWork, useWorkspace } from "../hooks.ts";
import { type EditorProps, useIsWhole } from "./editing.ts";

export default function AutomatonEditor({ definition, onChange }: EditorProps<"automaton">) {
  const workspace = useWorkspace();
  const language = useJob("summary", answerIn)?.language;
  const isWhole = useIsWhole(definition);
  const isBuilt = useWork(({ work }) => !work.draft) && isWhole;
  const select = (side: Side, key: string, fields: Partial<Work>) =>
    workspace.edit({ ...withSide(workspace.work, side), selection: [key], step: 0, ...fields });
  const minimise = (key: string) => {
    select("right", key, { classView: "automaton" });
    // On a phone the picture is far below.
    document.querySelector(".classes-pane")?.scrollIntoView({ block: "nearest" });
  };
  const write = (text: string) => {
    // One who begins to type an automaton sees it drawn.
    if (isWhole && hasArrows(text) && !hasArrows(definition.text))
      workspace.edit({ classView: "automaton" }, "definition");
    onChange({ kind: "automaton", text }, true);
  };
  return (
    <>
      <TextField
        label="Expression or automaton"
        rows={3}
        value={definition.text}
        hint="Write a regular expression such as (a|b)*ab, or an automaton in lines such as “start 1”, “accept 2” and “1 a 2”. Accepted elements are underlined."
        onChange={write}
      />
      {isBuilt && language && (
        <>
          <p className="hint">
            The elements are words. Follow a word’s letters along the arrows, from each state in turn. Two
            words count as equal if they always end in the same state.
          </p>
          <Button onClick={() => minimise(language.nerodeKey)}>Show the minimal automaton</Button>
          <Button onClick={() => select("two-sided", language.syntacticKey, { tool: "quotient" })}>
            Select the syntactic congruence
          </Button>
          <details>
            <summary>Can it be written without a star?</summary>
            <p className="star-free">
              The syntactic monoid <Prose>{language.verdict}</Prose>
            </p>
          </details>
        </>
      )}
      {hasArrows(definition.text) && (
        <Button look="link" onClick={() => onChange({ kind: "unary", text: definition.text })}>
          Study its states as a unary algebra
        </Button>
      )}
    </>
  );
}
