import { sayList } from "../../diagram/sentence.ts";
import { counted } from "../../engine/errors.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { failureSentences, failuresOf, rulingSentences } from "../../explorer/teaching/answers.ts";
import type { Verdict } from "../../explorer/teaching/guess.ts";
import { writeBlocks } from "../../notation/members/lists.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Fault, TextField } from "../common/controls.tsx";
import { FlagCheck } from "../common/editing-controls.tsx";
import { Paragraphs, Prose } from "../common/Prose.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useHiddenParts } from "../frame/room.ts";
import { useField, useWorkspace } from "../hooks.ts";
import { Jump } from "./Jump.tsx";

/** Moves the elements into a new class. If the text cannot be read, the class is appended to it. */
export function groupTogether(
  workspace: Workspace,
  verdict: Verdict | undefined,
  texts: readonly string[],
): void {
  const kept = verdict?.blocks.map((block) => block.filter((text) => !texts.includes(text))) ?? [
    [workspace.work.guess],
  ];
  workspace.edit({ guess: writeBlocks([...kept.filter(({ length }) => length > 0), texts]) });
  workspace.setScreen({ picked: [] });
}

function sidesOf(verdict: Verdict): string {
  const [left, right] = (["left", "right"] as const).map((side) => failuresOf(verdict, side).length === 0);
  if (left === right)
    return left ? "both a left and a right congruence" : "neither a left nor a right congruence";
  return left ? "a left congruence, but not a right one" : "a right congruence, but not a left one";
}

function VerdictView({ verdict }: { verdict: Verdict }) {
  const side = useField("side");
  const hasFacts = !useHiddenParts().includes("facts");
  const { failures, hasSides, above, below, classCount } = verdict;
  const [first] = failuresOf(verdict, side);
  const others = failures.filter((failure) => failure !== first);
  return (
    <>
      <div className="ruling answer" aria-live="polite" data-holds={!first}>
        <Paragraphs of={rulingSentences(verdict, side)} />
      </div>
      <div className="jumps row wrap">
        <Jump to={above}>{first ? "Least congruence containing it" : "Select it"}</Jump>
        {first && <Jump to={below}>Greatest congruence inside it</Jump>}
      </div>
      <p className="hint">
        Your partition is <Tex>{verdict.reading}</Tex>, with {counted(classCount, "class")}.
        {hasSides && ` It is ${sidesOf(verdict)}.`}
      </p>
      {hasSides && hasFacts && classCount === 2 && (
        <p className="hint">
          Your partition is a subset and its complement. The greatest {side} congruence inside it is called
          the subset’s <Term name="syntactic congruence" />.
        </p>
      )}
      {others.length > 0 && (
        <details>
          <summary>
            {first
              ? `More ${hasSides ? "products" : "values"} that show it is not a congruence`
              : "Why it is not two-sided"}
          </summary>
          <ul className="stack">
            {[...others.entries()].map(([place, item]) => (
              <li key={place} className="narration">
                <Prose>{sayList(failureSentences(item), ": ")}</Prose>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

export function TestTool({ inspection: { verdict } }: { inspection: Inspection }) {
  const workspace = useWorkspace();
  const guess = useField("guess");
  const isBlank = guess.trim() === "";
  return (
    <>
      <TextField
        label="Your partition"
        value={guess}
        placeholder="a, b | c, d"
        hint={
          isBlank &&
          "Type its classes with | between them, or click elements in the picture to group them. An element that you leave out is in its own class."
        }
        isInvalid={Boolean(verdict?.fault)}
        onChange={(text) => workspace.edit({ guess: text }, "guess")}
      />
      <Fault>{verdict?.fault}</Fault>

      {verdict?.value && !isBlank && <VerdictView verdict={verdict.value} />}
      <FlagCheck field="restTogether">Put the elements that I leave out in one class</FlagCheck>
    </>
  );
}
