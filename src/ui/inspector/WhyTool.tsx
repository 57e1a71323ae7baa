import { type Sentence, sayList } from "../../diagram/sentence.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { whySentences } from "../../explorer/teaching/answers.ts";
import type { Answer } from "../../explorer/teaching/why.ts";
import { addPair } from "../../workspace/selection.ts";
import { Button, Fault, TextField } from "../common/controls.tsx";
import { Paragraph, Paragraphs, Prose } from "../common/Prose.tsx";
import { useHasBuilder, useHiddenParts } from "../frame/room.ts";
import { useField, useWorkspace } from "../hooks.ts";
import { Jump } from "./Jump.tsx";

function AnswerView({ answer, witness }: { answer: Answer; witness?: readonly Sentence[] }) {
  const workspace = useWorkspace();
  const hasBuilder = useHasBuilder();
  const hidden = useHiddenParts();
  const [first, second] = answer.question;
  const { lead, steps, remarks } = witness
    ? { lead: witness[0], steps: [], remarks: [] }
    : whySentences(answer);
  return (
    <>
      <Paragraph className="answer">{lead}</Paragraph>
      <ol
        className="steps"
        data-kind={answer.kind}
        aria-label={answer.kind === "related" ? "Chain" : "Forced pairs"}
      >
        {[...steps.entries()].map(([place, item]) => (
          <li key={place}>
            <div className="display row wrap">
              <Prose>{item}</Prose>
            </div>
          </li>
        ))}
      </ol>
      <Paragraphs className="hint" of={remarks} />
      {answer.kind === "apart" && !hidden.includes("choices") && (
        <div className="row wrap">
          {answer.joined && <Jump to={answer.joined}>Relating your two elements as well gives</Jump>}
          {hasBuilder && (
            <Button onClick={() => addPair(workspace, [first.text, second.text])}>
              Add to the pairs to relate
            </Button>
          )}
        </div>
      )}
    </>
  );
}

export function WhyTool({ inspection: { answer, witness, classes } }: { inspection: Inspection }) {
  const workspace = useWorkspace();
  const [a, b] = useField("question");
  return (
    <>
      <div className="row fields question">
        <TextField
          label="Is this element"
          value={a}
          onChange={(text) => workspace.edit({ question: [text, b] }, "question")}
        />
        <TextField
          label="related to this one?"
          value={b}
          onChange={(text) => workspace.edit({ question: [a, text] }, "question")}
        />
      </div>
      <Fault>{answer?.fault}</Fault>
      {answer?.value && <AnswerView answer={answer.value} witness={witness} />}
      {!answer && witness && <Paragraph className="answer">{sayList(witness, " ")}</Paragraph>}
      {!answer && !witness && (
        <p className="hint">
          {classes.value?.kind === "automaton"
            ? "Type two words, or two states such as “state 1” and “state 2”. You can click a state in the picture."
            : "Type two elements, or click them in the picture."}
        </p>
      )}
    </>
  );
}
