// Stands in for all the panels while an exercise is unsolved. It shows what `pose` gives, and nothing else.

import { type FormEvent, useEffect, useMemo, useRef, useState } from "react";
import { sceneBounds } from "../../diagram/geometry.ts";
import { currentStep } from "../../document/lesson.ts";
import type { Exercise, LessonStep } from "../../document/schema.ts";
import type { Posed } from "../../explorer/lessons/exercises/exercise.ts";
import type { Judgement } from "../../explorer/lessons/exercises/problem.ts";
import { judgingIn, setProgress } from "../../workspace/lessons.ts";
import type { Working } from "../../workspace/screen.ts";
import { Button, Fault, Segments } from "../common/controls.tsx";
import { Picking } from "../common/ElementView.tsx";
import { oneStop } from "../common/one-stop.ts";
import { Paragraph, Prose } from "../common/Prose.tsx";
import { SceneView } from "../common/SceneView.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { useAnswer, useField, useWorkspace } from "../hooks.ts";
import { ClassPicture } from "../inspector/Classes.tsx";
import { ProductTable } from "../inspector/TableView.tsx";
import { useJudgement, useProgress } from "../results.ts";
import { Markdown } from "./Markdown.tsx";
import "../styles/lessons.css";
import "../styles/exercise.css";
import { BLANK, PartitionFields, ProductFields, responseOf, withPicked } from "./responses.tsx";

const VERDICTS: Record<Judgement["outcome"], string> = {
  solved: "Right.",
  found: "Yes.",
  repeated: "",
  wrong: "Not yet.",
};

interface LatticeProps {
  readonly lattice: NonNullable<Posed["lattice"]>;
  readonly chosen?: string;
  choose?(key: string): void;
}

function Lattice({ lattice: { scene, keys }, chosen, choose }: LatticeProps) {
  if (keys.length === 0)
    return <p className="placeholder">Each congruence that you find is added to the lattice here.</p>;
  const { width, height } = sceneBounds(scene);
  const nameAt = (node: number) => scene.nodes[node].label?.text;
  const describe = (node: number) => {
    const below = scene.edges.filter(({ to }) => to === node).map(({ from }) => nameAt(from));
    return `${nameAt(node)}${below.length > 0 ? `, which covers ${below.join(" and ")}` : ""}`;
  };
  const choice = choose && {
    chosen: chosen === undefined ? -1 : keys.indexOf(chosen),
    describe,
    choose: (node: number) => choose(keys[node]),
  };
  return (
    <div ref={oneStop} style={{ width: `min(100cqw, ${(96 * (width + 12)) / (height + 12)}cqh)` }}>
      <SceneView scene={scene} choice={choice} />
    </div>
  );
}

function Stage({ step, exercise: { asks, hint } }: { step: LessonStep; exercise: Exercise }) {
  const workspace = useWorkspace();
  const { state } = step;
  const { found, working = BLANK } = useProgress(step);
  const [isHinted, setHinted] = useState(false);
  const [classView, setClassView] = useState<"table" | "egg-box">(
    state.classView === "egg-box" ? "egg-box" : "table",
  );
  const draft = useMemo(
    () => (asks === "congruence" ? undefined : responseOf(asks, working)),
    [asks, working],
  );
  const { result, fault, phase, job } = useAnswer("pose", [
    { state, asks, found, draft, classView, isHinted },
  ]);
  const judged = useJudgement(step);
  // The hint was about the congruence that is now found.
  useEffect(() => {
    if (judged.value?.outcome === "found") setHinted(false);
  }, [judged.value]);

  const feedback = useRef<HTMLDivElement>(null);
  const latest = judged.value ?? (isHinted && result?.request[0].isHinted);
  useEffect(() => {
    if (latest) feedback.current?.scrollIntoView({ block: "nearest" });
  }, [latest]);

  const posed =
    result?.request[0].state === state && result.request[0].asks === asks ? result.value : undefined;
  if (!posed) {
    return (
      <div className="placeholder">
        <Fault>{fault && `This step cannot be built. ${fault}`}</Fault>
        {phase === "stopped" && <Button onClick={() => job.resume()}>Continue</Button>}
      </div>
    );
  }

  const { question, views, operations, lattice, quotient, tally } = posed;
  const response = responseOf(asks, working, operations);
  const isPointing = lattice !== undefined && !tally;
  const change = (changed: Partial<Working>) => {
    setProgress(workspace, step, { found, working: { ...working, ...changed } });
    judgingIn(workspace).start(undefined);
  };
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (response) judgingIn(workspace).start({ step, state, asks, found, response });
  };
  const picking = {
    picked: working.picked,
    pick: (text: string) => change(withPicked(asks, working, posed, text)),
  };
  return (
    <section className="exercise" aria-label="Exercise">
      <p className="prose asked">
        <strong>Exercise.</strong> <Prose>{question}</Prose>
      </p>
      <div className="column elements">
        {views.length > 1 && !step.hides?.includes("choices") && (
          <Segments label="View of the elements" value={classView} options={views} onChange={setClassView} />
        )}
        <fieldset className="column" disabled={isPointing}>
          <Scroll label="Elements" className="class-view column" isPicture>
            <Picking value={picking}>
              <ClassPicture view={posed.classes} />
            </Picking>
          </Scroll>
        </fieldset>
      </div>
      {quotient && (
        <fieldset className="wanted" aria-label="The quotient's table" disabled>
          {quotient.kind === "table" ? (
            <ProductTable table={quotient} />
          ) : (
            <div className="row wrap">
              {quotient.tables.map((table) => (
                <ProductTable key={table.title} table={table} isPlain />
              ))}
            </div>
          )}
        </fieldset>
      )}
      {lattice && (
        <div className="found">
          <Lattice
            lattice={lattice}
            chosen={working.node}
            choose={isPointing ? (node) => change({ node }) : undefined}
          />
        </div>
      )}
      <form className="stack scroll response" onSubmit={submit}>
        {tally && (
          <p className="tally" aria-live="polite">
            <strong>
              {tally.found} of {tally.total}
            </strong>{" "}
            found
          </p>
        )}
        {asks === "congruence" && <ProductFields working={working} posed={posed} change={change} />}
        {response?.kind === "partition" && <PartitionFields working={working} change={change} />}
        {isPointing && (
          <p className="hint">
            Choose a congruence in the lattice to see its classes in colour, and then press Check.
          </p>
        )}
        <div className="row wrap">
          <Button look="primary" type="submit" disabled={!response}>
            Check
          </Button>
          <Button aria-expanded={isHinted} onClick={() => setHinted(!isHinted)}>
            Hint
          </Button>
          <Button look="quiet" onClick={() => setProgress(workspace, step, { found, outcome: "shown" })}>
            Show the answer
          </Button>
        </div>
        <div ref={feedback} className="prose" aria-live="polite">
          {judged.value && (
            <p className="solution" data-outcome={judged.value.outcome}>
              <strong>{VERDICTS[judged.value.outcome]}</strong> <Prose>{judged.value.reason}</Prose>
            </p>
          )}
          {isHinted && posed.hint && (
            <div className="solution" data-outcome="hint">
              <Markdown>{hint}</Markdown>
              <Paragraph>{posed.hint}</Paragraph>
            </div>
          )}
        </div>
        <Fault>{judged.fault}</Fault>
        <p className="hint">
          This is for practice, since the link holds the answers. Your progress is saved in this browser.
        </p>
      </form>
    </section>
  );
}

export default function ExerciseStage() {
  const lesson = useField("lesson");
  const step = currentStep({ lesson });
  return step?.exercise && <Stage key={lesson?.place} step={step} exercise={step.exercise} />;
}
