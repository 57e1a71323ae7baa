import { isAsInStep } from "../../document/lesson.ts";
import { semigroupLine } from "../../explorer/lessons/naming.ts";
import { judgingIn, leaveLesson, setProgress, showStep, startLesson } from "../../workspace/lessons.ts";
import { isEditingLesson, type Workspace } from "../../workspace/workspace.ts";
import { Button, Fault, IconButton } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { isTeaching, useHasBuilder, useHiddenParts } from "../frame/room.ts";
import { useField, useJob, useScreen, useWork, useWorkspace } from "../hooks.ts";
import { useIsConcealed, useJudgement, useProgress } from "../results.ts";
import { LessonEditor } from "./LessonEditor.tsx";
import { Markdown, Title } from "./Markdown.tsx";
import { StepNavigation } from "./StepNavigation.tsx";
import "../styles/lessons.css";
import { PanelLeft, Pencil, Printer, QrCode, RotateCcw, X } from "lucide-react";
import { useEffect, useRef } from "react";
import type { Exercise, Lesson, LessonStep } from "../../document/schema.ts";
import { Solution } from "./Solution.tsx";

function SemigroupName() {
  const hides = useHiddenParts();
  const definition = useField("definition");
  const summary = useJob("summary", ({ result }) =>
    result?.request.definition === definition ? result.value : undefined,
  );
  return <p className="named">{summary && <Prose>{semigroupLine(definition, summary, hides)}</Prose>}</p>;
}

function BuildFault({ step }: { step: LessonStep }) {
  const fault = useJob("summary", ({ request, fault }) =>
    fault && JSON.stringify(request?.definition) === JSON.stringify(step.state.definition)
      ? fault
      : undefined,
  );
  return <Fault>{fault && `This step cannot be built. ${fault}`}</Fault>;
}

function Outcome({ step, exercise }: { step: LessonStep; exercise: Exercise }) {
  const workspace = useWorkspace();
  const { outcome } = useProgress(step);
  const { value: judgement } = useJudgement(step);
  const host = useRef<HTMLDivElement>(null);
  // The button that had the focus has gone with the exercise.
  useEffect(() => {
    if (!outcome || document.activeElement !== document.body) return;
    host.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [outcome]);
  if (!outcome) return null;
  const again = () => {
    judgingIn(workspace).start(undefined);
    setProgress(workspace, step, { found: [] });
  };

  return (
    <div ref={host} tabIndex={-1} className="outcome" data-outcome={outcome}>
      <Solution
        step={step}
        exercise={exercise}
        lead={outcome === "solved" ? "Right." : "Solution."}
        reason={judgement?.outcome === "solved" ? judgement.reason : undefined}
      />
      <Button onClick={again}>Try it again</Button>
    </div>
  );
}

function askToEdit(workspace: Workspace): void {
  const offers = [{ label: "Edit it anyway", run: () => startLesson(workspace) }];
  workspace.setScreen({
    notice: { kind: "note", title: "The editor shows the answer to this exercise", offers },
  });
}

function StepView({ lesson }: { lesson: Lesson }) {
  const workspace = useWorkspace();
  const step = lesson.steps[lesson.place];
  const mode = useScreen((screen) => screen.mode);
  const isHidden = useIsConcealed();
  const isChanged = useWork(({ work }) => !isAsInStep(work));
  const { maximised, tool } = step.state;
  const leadsWithClasses = maximised ? maximised !== "diagram" : isTeaching(tool) && tool !== "quotient";
  const hides = useHiddenParts();
  const hasBuilder = useHasBuilder();
  const toggleBuilder = () => {
    workspace.setScreen({ isBuilderAsked: !hasBuilder });
    if (workspace.work.maximised) workspace.edit({ maximised: undefined });
  };

  return (
    <div
      className="lesson"
      data-leads={leadsWithClasses ? "classes" : undefined}
      data-hides={hides.join(" ")}
    >
      <StepNavigation lesson={lesson}>
        <span className="grow" />
        <IconButton
          icon={RotateCcw}
          label="Restore this step"
          disabled={!isChanged || isHidden}
          onClick={() => showStep(workspace, lesson.place)}
        />
        {mode === "present" && (
          <IconButton icon={QrCode} label="Share" onClick={() => workspace.setScreen({ dialog: "share" })} />
        )}
        {mode === "explore" && (
          <>
            <IconButton
              icon={PanelLeft}
              label="Show all the panels and tools"
              disabled={isHidden}
              aria-expanded={hasBuilder && !isHidden}
              onClick={toggleBuilder}
            />
            <IconButton
              icon={Printer}
              label="Handout"
              onClick={() => workspace.setScreen({ dialog: "handout" })}
            />
            <IconButton
              icon={Pencil}
              label="Edit the lesson"
              onClick={() => (isHidden ? askToEdit(workspace) : startLesson(workspace))}
            />
            <IconButton icon={X} label="Leave the lesson" onClick={() => leaveLesson(workspace)} />
          </>
        )}
      </StepNavigation>
      <div className="step-head row wrap" aria-live="polite">
        <h2>
          <Title>{step.title || `Step ${lesson.place + 1}`}</Title>
        </h2>
        <SemigroupName />
      </div>
      <Scroll label="Words of the step" className="prose words">
        <div aria-live="polite">
          <Markdown>{step.text}</Markdown>
          {step.exercise && <Outcome step={step} exercise={step.exercise} />}
          {!isHidden && <BuildFault step={step} />}
        </div>
      </Scroll>
    </div>
  );
}

function Caption() {
  const workspace = useWorkspace();
  const [caption, title] = [useField("caption"), useField("title")];
  const isExploring = useScreen(({ mode }) => mode === "explore");
  const heading = caption?.title || title;
  return (
    <div className="lesson captioned" role="note">
      <div className="step-head row wrap">
        {heading && (
          <h2>
            <Title>{heading}</Title>
          </h2>
        )}
        {!isExploring && <SemigroupName />}
      </div>
      <div className="prose">{caption && <Markdown>{caption.text}</Markdown>}</div>
      {isExploring && (
        <IconButton icon={X} label="Dismiss" onClick={() => workspace.edit({ caption: undefined })} />
      )}
    </div>
  );
}

/** What is said above the panels: a step of a lesson, or else a caption and the name of the semigroup. */
export default function LessonBar() {
  const lesson = useField("lesson");
  const isOpenToEdits = useScreen(isEditingLesson);
  if (!lesson) return <Caption />;
  return isOpenToEdits ? <LessonEditor lesson={lesson} /> : <StepView lesson={lesson} />;
}
