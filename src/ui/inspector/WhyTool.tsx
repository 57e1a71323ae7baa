import { counted } from "../../engine/errors.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import type { Answer, Step } from "../../explorer/teaching/why.ts";
import { Fault, TextField } from "../common/controls.tsx";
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
        <span className="hint">is a {isRelation ? "relation" : "generating pair"}</span>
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
  if (answer.kind === "related") {
    const { chain } = answer;
    const how = !chain
      ? ". No chain is within reach to show here."
      : chain.length === 0
        ? ": they are the same element."
        : `, in ${counted(chain.length, "step")}.`;
    return (
      <>
        <p>
          <PairView pair={answer.question} /> <strong>Related</strong>
          {how}
        </p>
        {chain && <Steps label="Chain" steps={chain} />}
        {chain?.some(({ before, after }) => before || after) && (
          <p className="hint">Each step multiplies out the underlined pair.</p>
        )}
      </>
    );
  }
  return (
    <>
      <p>
        <PairView pair={answer.question} sign="\nsim" /> <strong>Not related.</strong>{" "}
        {answer.forced.length > 0 && "Relating them would also force:"}
      </p>
      <Steps label="Forced pairs" steps={answer.forced} />
      {answer.joined && <Jump to={answer.joined}>With them related</Jump>}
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
      {!answer && (
        <p className="hint">
          Click two elements in the picture, or type them. You get a chain of steps that can be checked by
          hand.
        </p>
      )}
    </>
  );
}
