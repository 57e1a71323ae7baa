import { counted } from "../../engine/errors.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import type { Answer, Step } from "../../explorer/teaching/why.ts";
import { addPair } from "../../workspace/selection.ts";
import { Button, Fault, TextField } from "../common/controls.tsx";
import { ElementView, PairView, Product } from "../common/ElementView.tsx";
import { withPlaces } from "../common/places.ts";
import { Tex } from "../common/Tex.tsx";
import { useField, useWorkspace } from "../hooks.ts";
import { Jump } from "./Jump.tsx";

const MAX_STEPS_SHOWN = 60;

/** x = s·u·t ~ s·v·t = y, with the pair (u, v) underlined. */
function StepView({ step: { from, to, before, after, pair, isRelation } }: { step: Step }) {
  const sign = isRelation ? "=" : "\\sim";
  if (!before && !after) {
    return (
      <>
        <PairView pair={pair} sign={sign} />{" "}
        <span className="hint">is a {isRelation ? "defining relation" : "generating pair"}.</span>
      </>
    );
  }
  return (
    <>
      <span className="formula">
        <ElementView element={from.element} />
        <Tex>=</Tex>
        <Product factors={[before, pair[0], after]} stressed={1} />
      </span>
      <span className="formula">
        <Tex>{sign}</Tex>
        <Product factors={[before, pair[1], after]} stressed={1} />
        <Tex>=</Tex>
        <ElementView element={to.element} />
      </span>
    </>
  );
}

function Steps({ label, steps }: { label: string; steps: readonly Step[] }) {
  return (
    <ol className="steps" aria-label={label}>
      {withPlaces(steps.slice(0, MAX_STEPS_SHOWN)).map(({ item, place }) => (
        <li key={place}>
          <div className="display row wrap">
            <StepView step={item} />
          </div>
        </li>
      ))}
      {steps.length > MAX_STEPS_SHOWN && (
        <li className="hint">and {counted(steps.length - MAX_STEPS_SHOWN, "more step")}</li>
      )}
    </ol>
  );
}

function AnswerView({ answer }: { answer: Answer }) {
  const workspace = useWorkspace();
  const [first, second] = answer.question;
  if (answer.kind === "related") {
    const { chain } = answer;
    const how = !chain
      ? "The chain of steps that proves it is too long to find."
      : chain.length === 0
        ? "They are the same element."
        : `${chain.length === 1 ? "One step proves" : `These ${chain.length} steps prove`} it:`;
    return (
      <>
        <p className="answer">
          <strong>Yes, they are related.</strong> {how}
        </p>
        {chain && <Steps label="Chain" steps={chain} />}
        {chain?.some(({ before, after }) => before || after) && (
          <p className="hint">
            The underlined elements of a step are a generating pair. Multiplying both by the same elements
            keeps them related.
          </p>
        )}
      </>
    );
  }
  return (
    <>
      <p className="answer">
        <strong>No, they are not related.</strong>{" "}
        {answer.forced.length > 0 && "A congruence that related them would have to relate these pairs too:"}
      </p>
      <Steps label="Forced pairs" steps={answer.forced} />
      <div className="row wrap">
        {answer.joined && (
          <Jump to={answer.joined}>Select the least larger congruence that relates them</Jump>
        )}
        <Button onClick={() => addPair(workspace, [first.text, second.text])}>Add as a pair</Button>
      </div>
    </>
  );
}

export function WhyTool({ inspection: { answer } }: { inspection: Inspection }) {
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
      {answer?.value && <AnswerView answer={answer.value} />}
      {!answer && <p className="hint">Type two elements, or click them in the picture.</p>}
    </>
  );
}
