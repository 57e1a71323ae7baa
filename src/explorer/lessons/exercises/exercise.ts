// What the page may know of an exercise. While one is unsolved it asks for nothing else, so all that can be seen or
// heard of the congruences is listed in `Posed`.

import type { GraphScene, OutlineScene } from "../../../diagram/scene.ts";
import type { Sentence } from "../../../diagram/sentence.ts";
import type { Exercise, State } from "../../../document/schema.ts";
import { isAlgebra } from "../../../engine/algebras/algebra.ts";
import { range } from "../../../engine/arrays.ts";
import { discretePartition, type Partition } from "../../../engine/congruences/partition.ts";
import { attempt, InputError, LimitError } from "../../../engine/errors.ts";
import type { Carrier } from "../../../engine/semigroups/semigroup.ts";
import { type AlgebraPicture, algebraClassesOf, algebraClassViews } from "../../classes/algebra-picture.ts";
import { type EggBox, eggBoxOf } from "../../classes/egg-box.ts";
import { type AlgebraTables, type ClassTable, tableOf } from "../../classes/table.ts";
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
  readonly classes: ClassTable | EggBox | OutlineScene | AlgebraTables | AlgebraPicture;
  /** The views of the elements that there are to choose from, each with its name. */
  readonly views: readonly (readonly [PoseRequest["classView"], string])[];
  /** Of an algebra: those that take arguments. */
  readonly operations?: readonly { readonly name: string; readonly arity: number }[];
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
  const { carrier } = subjectOf(state.definition);
  if (!carrier || carrier.size > MAX_EXERCISE_ELEMENTS)
    throw new LimitError(
      `An exercise needs a semigroup or an algebra with at most ${MAX_EXERCISE_ELEMENTS} elements. Choose a smaller one.`,
    );
  return { state, found, carrier, setting: settingOf({ ...state, restricted: false }) };
}

export function problemOf(task: Task): Problem {
  return PROBLEMS[task.asks](contextOf(task));
}

function viewsOf(carrier: Carrier): Posed["views"] {
  if (isAlgebra(carrier))
    return algebraClassViews(carrier).flatMap(([view, name]) =>
      view === "table" || view === "egg-box" ? [[view, name]] : [],
    );
  const eggBox = ["egg-box", "Egg-box"] as const;
  return carrier.size <= MAX_TABLE_ELEMENTS ? [["table", "Table"], eggBox] : [eggBox];
}

/** Until something is related, an algebra's picture has no outlines. */
function elementsOf(
  { carrier, setting }: Context,
  colouring: Partition | undefined,
  isTable: boolean,
): Posed["classes"] {
  const { recipe } = setting.subject;
  const partition = colouring ?? discretePartition(carrier.size);
  if (!isAlgebra(carrier)) return isTable ? tableOf(recipe, partition) : eggBoxOf(recipe, { partition });
  const classes = algebraClassesOf(recipe, partition, isTable ? "table" : "egg-box");
  if (classes.kind === "classes")
    throw new LimitError(
      "An exercise needs an algebra whose tables or picture can be shown. Choose a smaller one.",
    );
  return classes.kind === "picture" && partition.classCount === carrier.size
    ? { ...classes, scene: { ...classes.scene, blocks: [] } }
    : classes;
}

function partitionOf({ setting }: Context, draft: Response | undefined): Partition | undefined {
  if (draft?.kind === "node") return congruencesOf(setting, [draft.key])[0]?.partition();
  return draft?.kind === "partition" ? attempt(() => testGuess(setting, draft)).value?.partition : undefined;
}

export function pose(request: PoseRequest): Posed {
  const context = contextOf(request);
  const { carrier, setting, state } = context;
  const { recipe } = setting.subject;
  const { question, hint, given, diagram, quotient, tally } = PROBLEMS[request.asks](context);
  const views = viewsOf(carrier);
  const [view] = views.find(([name]) => name === request.classView) ?? views[0] ?? [];
  const isTable = view === "table";
  // A table in the colours of the given partition shows at a glance whether it is a congruence.
  const colouring =
    given && isTable && !request.isHinted ? undefined : (given ?? partitionOf(context, request.draft));
  return {
    views,
    operations: setting.subject.algebra?.operations.flatMap(({ name, arity }) =>
      arity > 0 ? { name, arity } : [],
    ),
    question,
    quotient,
    tally,
    hint: request.isHinted ? hint : undefined,
    members: range(carrier.size).map((x) => memberAt(recipe, x)),
    classes: elementsOf(context, colouring, isTable),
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
