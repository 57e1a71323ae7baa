import { ArrowLeftToLine, ArrowRightToLine, Trash2 } from "lucide-react";
import { useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import {
  isAsInStep,
  withStepAdded,
  withStepChanged,
  withStepMoved,
  withStepRemoved,
} from "../../document/lesson.ts";
import {
  type Exercise,
  HIDEABLE,
  type Lesson,
  type LessonStep,
  MAX_STEP_TEXT,
  MAX_STEP_TITLE,
  MAX_STEPS,
  PANELS,
} from "../../document/schema.ts";
import { counted, grouped } from "../../engine/errors.ts";
import { finishEditing, updateStep } from "../../workspace/lessons.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Button, Check, Fault, IconButton, Select } from "../common/controls.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { useField, useWork, useWorkspace } from "../hooks.ts";
import { Markdown } from "./Markdown.tsx";
import { Solution } from "./Solution.tsx";
import { StepNavigation } from "./StepNavigation.tsx";
import { UnbuiltSteps } from "./UnbuiltSteps.tsx";

const KINDS: readonly (readonly [Exercise["asks"] | "", string])[] = [
  ["", "None"],
  ["congruence", "Is this partition a congruence?"],
  ["generated", "What do the pairs generate?"],
  ["all", "Find all the congruences"],
  ["meet", "Find the meet of the selected congruences"],
  ["join", "Find the join of the selected congruences"],
  ["quotient", "Which congruence gives this quotient?"],
];

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly most: number;
  readonly placeholder?: string;
  readonly isLong?: boolean;
  onChange(value: string): void;
}

/** Text past the limit stays in the field, with a word on it, and the step keeps as much as fits. */
function ProseField({ label, value, most, placeholder, isLong, onChange }: FieldProps) {
  const id = useId();
  const [excess, setExcess] = useState("");
  const typed = value.length === most ? value + excess : value;
  const Field = isLong ? "textarea" : "input";
  const change = (text: string) => {
    setExcess(text.slice(most));
    onChange(text.slice(0, most));
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Field
        id={id}
        type={isLong ? undefined : "text"}
        value={typed}
        placeholder={placeholder}
        onChange={({ target }) => change(target.value)}
      />
      <Fault>
        {typed.length > most
          ? `The limit is ${grouped(most)} characters, so the last ${grouped(excess.length)} are not kept.`
          : undefined}
      </Fault>
    </div>
  );
}

function changeStep(workspace: Workspace, change: Partial<LessonStep>, field?: string): void {
  workspace.edit({ lesson: withStepChanged(workspace.work, change).lesson }, field);
}

const PARTS: Record<(typeof HIDEABLE)[number], string> = {
  diagram: "The diagram of congruences",
  classes: "The picture of the classes",
  tool: "The tool",
  heading: "The name of the selected congruence",
  choices: "The choice of other tools and views",
  facts: "Structure theory, such as “inverse monoid” and “Rees”",
};

/** One of the three panels always stays. */
function HiddenParts({ step: { hides = [] } }: { step: LessonStep }) {
  const workspace = useWorkspace();
  const panels = PANELS.filter((panel) => !hides.includes(panel));
  const toggle = (part: keyof typeof PARTS, isHidden: boolean) => {
    const chosen = HIDEABLE.filter((other) => (other === part ? isHidden : hides.includes(other)));
    changeStep(workspace, { hides: chosen.length > 0 ? chosen : undefined });
  };
  return (
    <details className="hidden-parts">
      <summary>Hide from students{hides.length > 0 && `: ${counted(hides.length, "part")}`}</summary>
      <div className="stack">
        {HIDEABLE.map((part) => (
          <fieldset key={part} disabled={panels.length === 1 && panels[0] === part}>
            <Check checked={hides.includes(part)} onChange={(checked) => toggle(part, checked)}>
              {PARTS[part]}
            </Check>
          </fieldset>
        ))}
      </div>
    </details>
  );
}

function StepFields({ step }: { step: LessonStep }) {
  const workspace = useWorkspace();
  const { title, text, exercise } = step;
  const ask = (asks: Exercise["asks"] | "") =>
    changeStep(workspace, { exercise: asks ? { hint: "", solution: "", ...exercise, asks } : undefined });
  const exerciseField = (name: "hint" | "solution", label: string) =>
    exercise && (
      <ProseField
        label={label}
        value={exercise[name]}
        most={MAX_STEP_TEXT}
        placeholder="Optional"
        onChange={(typed) => changeStep(workspace, { exercise: { ...exercise, [name]: typed } }, name)}
      />
    );
  return (
    <div className="step-fields">
      <div className="stack">
        <ProseField
          label="Title of the step"
          value={title}
          most={MAX_STEP_TITLE}
          onChange={(typed) => changeStep(workspace, { title: typed }, "step title")}
        />
        <Select label="Exercise" value={exercise?.asks ?? ""} options={KINDS} onChange={ask} />
        <HiddenParts step={step} />
      </div>
      <div className="stack">
        <ProseField
          isLong
          label="Words"
          value={text}
          most={MAX_STEP_TEXT}
          placeholder="A few sentences, with **Markdown** and LaTeX such as $a \sim b$."
          onChange={(typed) => changeStep(workspace, { text: typed }, "step text")}
        />
        {exercise && (
          <div className="row fields">
            {exerciseField("hint", "Your hint")}
            {exerciseField("solution", "Your addition to the solution")}
          </div>
        )}
      </div>
      <Scroll label="Preview" className="prose step-preview">
        <Markdown>{text}</Markdown>
        {exercise && <Solution step={step} exercise={exercise} lead="Solution." />}
        {!text && !exercise && (
          <p className="hint">
            Your words appear here as a student will see them. For the next step, arrange the screen below and
            press Add step. You can open an example or a file without leaving the lesson.
          </p>
        )}
      </Scroll>
    </div>
  );
}

export function LessonEditor({ lesson }: { lesson: Lesson }) {
  const workspace = useWorkspace();
  const { steps, place } = lesson;
  const title = useField("title");
  const isChanged = useWork(({ work }) => !isAsInStep(work));
  const isUnbuilt = useField("draft") !== undefined;
  const host = useRef<HTMLElement>(null);
  const add = () => {
    flushSync(() => workspace.history.replace(withStepAdded(workspace.work)));
    host.current?.querySelector<HTMLElement>(".step-fields input")?.focus();
  };
  const mover = (change: number) => ({
    "aria-disabled": !steps[place + change],
    onClick: () => workspace.history.replace(withStepMoved(workspace.work, place + change)),
  });
  return (
    <section ref={host} className="lesson editing" aria-label="Lesson editor">
      <div className="row wrap">
        <input
          type="text"
          aria-label="Title of the lesson"
          placeholder="Title of the lesson"
          maxLength={MAX_STEP_TITLE}
          value={title}
          onChange={({ target }) => workspace.edit({ title: target.value }, "title")}
        />
        <StepNavigation lesson={lesson}>
          <IconButton icon={ArrowLeftToLine} label="Move the step earlier" {...mover(-1)} />
          <IconButton icon={ArrowRightToLine} label="Move the step later" {...mover(1)} />
          <IconButton
            icon={Trash2}
            label="Delete the step"
            onClick={() => workspace.history.replace(withStepRemoved(workspace.work))}
          />
        </StepNavigation>
        <span className="hint grow changed">
          {steps.length >= MAX_STEPS
            ? `A lesson has at most ${MAX_STEPS} steps.`
            : isChanged && "You have changed what this step shows."}
        </span>
        <Button
          look={isChanged ? "primary" : "plain"}
          disabled={!isChanged || isUnbuilt}
          onClick={() => updateStep(workspace)}
        >
          Update step
        </Button>
        <Button disabled={isUnbuilt || steps.length >= MAX_STEPS} onClick={add}>
          Add step
        </Button>
        <Button look={isChanged ? "plain" : "primary"} onClick={() => finishEditing(workspace)}>
          Done
        </Button>
      </div>
      <UnbuiltSteps />
      <StepFields key={place} step={steps[place]} />
    </section>
  );
}
