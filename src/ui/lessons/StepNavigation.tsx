import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import type { Lesson, LessonStep } from "../../document/schema.ts";
import { goToStep, resetLesson } from "../../workspace/lessons.ts";
import { isEditingLesson, type Workspace } from "../../workspace/workspace.ts";
import { Button, IconButton } from "../common/controls.tsx";
import { useField, useScreen, useWorkspace } from "../hooks.ts";
import { useProgress } from "../results.ts";
import { Title } from "./Markdown.tsx";

/** What a clicker sends. In Present, arrows and Space step too, as in a slide show. */
function changeAskedBy(
  workspace: Workspace,
  { key, target, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent,
): number | undefined {
  const { mode, dialog } = workspace.screen;
  const isIn = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (dialog || altKey || ctrlKey || metaKey || shiftKey || isIn("textarea, [contenteditable]"))
    return undefined;
  if (key === "PageDown" || key === "PageUp") return key === "PageDown" ? 1 : -1;
  if (mode !== "present" || isIn("input, select, .splitter, .class-view, .exercise figure")) return undefined;
  if (key === " ") return isIn("button, summary") ? undefined : 1;
  return { ArrowRight: 1, ArrowLeft: -1 }[key];
}

function useClicker(): void {
  const workspace = useWorkspace();
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const [change, { lesson }] = [changeAskedBy(workspace, event), workspace.work];
      if (!change || !lesson) return;
      event.preventDefault();
      event.stopPropagation();
      if (lesson.steps[lesson.place + change]) goToStep(workspace, lesson.place + change);
    };
    window.addEventListener("keydown", press, true);
    return () => window.removeEventListener("keydown", press, true);
  }, [workspace]);
}

function Standing({ step }: { step: LessonStep }) {
  const { outcome } = useProgress(step);
  return <span className="hint">{outcome === "shown" ? "answer shown" : (outcome ?? "exercise")}</span>;
}

function Contents({ lesson: { steps, place }, close }: { lesson: Lesson; close(): void }) {
  const workspace = useWorkspace();
  const title = useField("title");
  const isEditing = useScreen(isEditingLesson);
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    host.current?.querySelector<HTMLElement>("[aria-current]")?.focus();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const leave = ({ target }: Event) =>
      target instanceof Node && !host.current?.parentNode?.contains(target) && close();
    const press = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      close();
    };
    window.addEventListener("pointerdown", leave, options);
    window.addEventListener("keydown", press, options);
    return () => listening.abort();
  }, [close]);
  const go = (chosen: number) => {
    goToStep(workspace, chosen);
    close();
  };
  const reset = () => {
    resetLesson(workspace);
    close();
  };
  return (
    <div className="contents" ref={host}>
      {title && (
        <strong>
          <Title>{title}</Title>
        </strong>
      )}
      <ol aria-label="Steps">
        {[...steps.entries()].map(([index, step]) => (
          <li key={index}>
            <button
              type="button"
              className="row"
              aria-current={index === place ? "step" : undefined}
              onClick={() => go(index)}
            >
              <span className="count">{index + 1}</span>
              <span className="grow">
                <Title>{step.title || "Untitled"}</Title>
              </span>
              {step.exercise && <Standing step={step} />}
            </button>
          </li>
        ))}
      </ol>
      {!isEditing && (
        <Button look="quiet" onClick={reset}>
          Start the whole lesson again
        </Button>
      )}
    </div>
  );
}

export function StepNavigation({ lesson, children }: { lesson: Lesson; children?: ReactNode }) {
  const workspace = useWorkspace();
  const { steps, place } = lesson;
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = useCallback(() => {
    setOpen(false);
    opener.current?.focus();
  }, []);
  useClicker();
  useEffect(() => void scrollTo(0, 0), [place]);
  // Not `disabled`, which would drop the focus at either end.
  const stepper = (change: number) => ({
    "aria-disabled": !steps[place + change],
    onClick: () => steps[place + change] && goToStep(workspace, place + change),
  });
  return (
    <nav className="row" aria-label="Lesson">
      <IconButton icon={ChevronLeft} label="Previous step" {...stepper(-1)} />
      <Button
        ref={opener}
        look="quiet"
        title="List all the steps"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {place + 1} of {steps.length}
      </Button>
      {isOpen && <Contents lesson={lesson} close={close} />}
      <IconButton icon={ChevronRight} label="Next step" {...stepper(1)} />
      {children}
    </nav>
  );
}
