import { newLesson } from "../../document/lesson.ts";
import type { Work } from "../../document/schema.ts";
import { InputError } from "../../engine/errors.ts";
import { automata } from "./built-in/automata.ts";
import { birkhoff } from "./built-in/birkhoff.ts";
import { correspondence } from "./built-in/correspondence.ts";
import { ideals } from "./built-in/ideals.ts";
import { inverse } from "./built-in/inverse.ts";
import { LESSON_TITLES } from "./titles.ts";

const STEPS = [correspondence, ideals, inverse, automata, birkhoff];

/** `number` is as it stands in a link, from 1. */
export function builtInLesson(number: string): Work {
  const index = Number(number) - 1;
  if (STEPS[index]) return newLesson(LESSON_TITLES[index], STEPS[index]());
  throw new InputError(
    `There is no lesson "${number}". The built-in lessons are numbered from 1 to ${STEPS.length}.`,
  );
}
