// What the page may know of an exercise. While one is unsolved it asks for nothing else, so all that can be seen or
// heard of the congruences is listed in `Posed`.

import type { GraphScene, OutlineScene } from "../../../diagram/scene.ts";
import type { Sentence } from "../../../diagram/sentence.ts";
import type { Exercise, State } from "../../../document/schema.ts";
import { range } from "../../../engine/arrays.ts";
import type { Partition } from "../../../engine/congruences/partition.ts";
import { discretePartition } from "../../../engine/congruences/partition.ts";
import { attempt, InputError, LimitError } from "../../../engine/errors.ts";
import { type EggBox, eggBoxOf } from "../../classes/egg-box.ts";
import { type ClassTable, tableOf } from "../../classes/table.ts";
import { congruencesOf, settingOf } from "../../congruences/setting.ts";
import { sceneOf } from "../../diagram/scene.ts";
import { MAX_TABLE_ELEMENTS } from "../../limits.ts";
import { type Member, memberAt, subjectOf } from "../../semigroup/subject.ts";
import { testGuess } from "../../teaching/guess.ts";
import { findThemAll, isItACongruence, whichIsGenerated } from "./partitions.ts";
import { pointToBound, pointToQuotient } from "./pointing.ts";
import type { Context, Judgement, Problem, Response } from "./problem.ts";
import { MAX_EXERCISE_ELEMENTS } from "./problem.ts";

export interface Task {
  readonly state: State;
  readonly asks: Exercise["asks"];
  /** The keys of the congruences that have been found so far. */
  readonly found: readonly string[];
}

export interface PoseRequest extends Task {
  /** What the student has entered and not yet handed in, by which the elements are coloured. */
  readonly draft?: Response;
  readonly classView: "table" | "egg-box";
  readonly isHinted: boolean;
}

export interface Posed extends Pick<Problem, "question" | "tally" | "quotient"> {
  readonly hint?: Sentence;
  /** Every element, by its index. */
  readonly members: readonly Member[];
  readonly classes: ClassTable | EggBox | OutlineScene;
  readonly lattice?: { readonly scene: GraphScene; readonly keys: readonly string[] };
}

const PROBLEMS: Record<Exercise["asks"], (context: Context) => Problem> = {
  congruence: isItACongruence,
  generated: whichIsGenerated,
  all: findThemAll,
  meet: (context) => pointToBound(context, "meet"),
  join: (context) => pointToBound(context, "join"),
  quotient: pointToQuotient,
};

function contextOf({ state, found }: Task): Context {
  const { semigroup } = subjectOf(state.definition);
  if (!semigroup || semigroup.size > MAX_EXERCISE_ELEMENTS)
    throw new LimitError(
      `An exercise needs a semigroup with at most ${MAX_EXERCISE_ELEMENTS} elements. Choose a smaller one.`,
    );
  return { state, found, semigroup, setting: settingOf({ ...state, restricted: false }) };
}

export function problemOf(task: Task): Problem {
  return PROBLEMS[task.asks](contextOf(task));
}

function partitionOf({ setting }: Context, draft: Response | undefined): Partition | undefined {
  if (draft?.kind === "node") return congruencesOf(setting, [draft.key])[0]?.partition();
  return draft?.kind === "partition" ? attempt(() => testGuess(setting, draft)).value?.partition : undefined;
}

export function pose(request: PoseRequest): Posed {
  const context = contextOf(request);
  const { semigroup, setting, state } = context;
  const { recipe } = setting.subject;
  const { question, hint, given, diagram, quotient, tally } = PROBLEMS[request.asks](context);
  const isTable = request.classView === "table" && semigroup.size <= MAX_TABLE_ELEMENTS;
  // A table in the colours of the given partition shows at a glance whether it is a congruence.
  const colouring =
    given && isTable && !request.isHinted ? undefined : (given ?? partitionOf(context, request.draft));
  const partition = colouring ?? discretePartition(semigroup.size);
  return {
    question,
    quotient,
    tally,
    hint: request.isHinted ? hint : undefined,
    members: range(semigroup.size).map((x) => memberAt(recipe, x)),
    classes: isTable ? tableOf(recipe, partition) : eggBoxOf(recipe, { partition }),
    lattice: diagram && {
      scene: sceneOf(diagram.drawn, state.arrangements, { selected: diagram.marked, lit: [] }),
      keys: diagram.drawn.nodes.map(({ key }) => key),
    },
  };
}

export function judge(task: Task, response: Response): Judgement {
  const judgement = problemOf(task).judge(response);
  if (!judgement) throw new InputError("This is not the kind of answer that the exercise asks for.");
  return judgement;
}

export type WorkedAnswer = Pick<Problem, "question" | "solution">;

/** For a student who has solved it or given up, and for the lesson's author. */
export function solutionOf(task: Task): WorkedAnswer {
  const { question, solution } = problemOf(task);
  return { question, solution };
}
