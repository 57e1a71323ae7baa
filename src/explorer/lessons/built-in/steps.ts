import { stateOf } from "../../../document/lesson.ts";
import { type Exercise, HIDEABLE, type LessonStep, newWork, type State } from "../../../document/schema.ts";
import { range } from "../../../engine/arrays.ts";
import type { Definition } from "../../../notation/definition.ts";
import { selectedIn, settingOf } from "../../congruences/setting.ts";
import { table } from "../../examples/definitions.ts";

/** Line breaks in the texts below are only those of the source. */
const unwrapped = (text: string) => text.replace(/\n +/g, " ");

export function step(
  title: string,
  text: string,
  { hides, ...fields }: Pick<State, "definition"> & Partial<State> & Pick<LessonStep, "hides">,
  exercise?: Pick<Exercise, "asks"> & Partial<Exercise>,
): LessonStep {
  const plain = { title, text: unwrapped(text), state: stateOf(newWork(fields)), ...(hides && { hides }) };
  if (!exercise) return plain;
  const { asks, hint = "", solution = "" } = exercise;
  return { ...plain, exercise: { asks, hint: unwrapped(hint), solution: unwrapped(solution) } };
}

/** Hides all but these parts of the screen. */
export const only = (...shown: readonly (typeof HIDEABLE)[number][]) => ({
  hides: HIDEABLE.filter((part) => !shown.includes(part)),
});

/** The key of the two-sided congruence that a pair generates. */
export function keyOf(definition: Definition, first: string, second: string): string {
  const work = newWork({ definition, pairs: [[first, second]] });
  return selectedIn(settingOf(work), work).congruence?.key() ?? "";
}

/** The integers modulo n, under multiplication. */
export function residues(n: number): Definition {
  const all = range(n);
  return table(`* | ${all.join(" ")}`, ...all.map((x) => `${x} | ${all.map((y) => (x * y) % n).join(" ")}`));
}
