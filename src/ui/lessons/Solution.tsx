import type { Sentence } from "../../diagram/sentence.ts";
import type { Exercise, LessonStep } from "../../document/schema.ts";
import { Fault } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { useAnswer } from "../hooks.ts";
import { Markdown } from "./Markdown.tsx";

const NONE_FOUND: readonly string[] = [];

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
  const { value, fault } = useAnswer("solutionOf", [{ state, asks, found: NONE_FOUND }]);
  if (!value) return <Fault>{fault}</Fault>;
  return (
    <>
      <p>
        <Prose>{value.question}</Prose>
      </p>
      <div className="solution">
        <p>
          <strong>{lead}</strong> <Prose>{reason ?? value.solution}</Prose>
        </p>
        <Markdown>{solution}</Markdown>
      </div>
    </>
  );
}
