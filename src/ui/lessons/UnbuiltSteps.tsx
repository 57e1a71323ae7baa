import type { Exercise, LessonStep } from "../../document/schema.ts";
import { Fault } from "../common/controls.tsx";
import { useField } from "../hooks.ts";
import { useSolution } from "./Solution.tsx";

function Warning({ step, exercise, place }: { step: LessonStep; exercise: Exercise; place: number }) {
  const { fault } = useSolution(step, exercise);
  return <Fault>{fault && `The exercise of step ${place + 1} cannot be built. ${fault}`}</Fault>;
}

/** Warns a lesson's author of each exercise that cannot be built. */
export function UnbuiltSteps() {
  return [...(useField("lesson")?.steps ?? []).entries()].map(
    ([place, step]) =>
      step.exercise && <Warning key={place} step={step} exercise={step.exercise} place={place} />,
  );
}
