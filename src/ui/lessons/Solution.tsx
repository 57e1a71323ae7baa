import type { Sentence } from "../../diagram/sentence.ts";
import type { Exercise, LessonStep } from "../../document/schema.ts";
import { Paragraph, Prose } from "../common/Prose.tsx";
import { useAnswer } from "../hooks.ts";
import { Markdown } from "./Markdown.tsx";

const NONE_FOUND: readonly string[] = [];

export const useSolution = ({ state }: LessonStep, { asks }: Exercise) =>
  useAnswer("solutionOf", [{ state, asks, found: NONE_FOUND }]);

/** The question and its answer, for one who may see both. */
export function Solution({
  step,
  exercise,
  lead,
  reason,
}: {
  step: LessonStep;
  exercise: Exercise;
  lead: string;
  /** What was said of the student's own answer, which then stands for the solution. */
  reason?: Sentence;
}) {
  const { value } = useSolution(step, exercise);
  if (!value) return null;
  return (
    <>
      <Paragraph>{value.question}</Paragraph>
      <div className="solution">
        <p>
          <strong>{lead}</strong> <Prose>{reason ?? value.solution}</Prose>
        </p>
        <Markdown>{exercise.solution}</Markdown>
      </div>
    </>
  );
}
