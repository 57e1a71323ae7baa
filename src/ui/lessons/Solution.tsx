import { useEffect } from "react";
import type { Sentence } from "../../diagram/sentence.ts";
import type { Exercise, LessonStep } from "../../document/schema.ts";
import { Fault } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { solutionJob } from "./exercise-jobs.ts";
import { Markdown } from "./Markdown.tsx";

/** The question and its answer, for one who may see both. */
export function Solution({
  step: { state },
  exercise: { asks, solution },
  lead,
  reason,
}: {
  step: LessonStep;
  exercise: Exercise;
  lead: string;
  /** What was said of the student's own answer, which then stands for the solution. */
  reason?: Sentence;
}) {
  useEffect(() => solutionJob.ask({ state, asks }), [state, asks]);
  const { request, phase, result, fault } = solutionJob.use();
  if (request?.state !== state || request.asks !== asks) return null;
  if (phase !== "done" || !result) return <Fault>{fault}</Fault>;
  return (
    <>
      <p>
        <Prose>{result.value.question}</Prose>
      </p>
      <div className="solution">
        <p>
          <strong>{lead}</strong> <Prose>{reason ?? result.value.solution}</Prose>
        </p>
        <Markdown>{solution}</Markdown>
      </div>
    </>
  );
}
