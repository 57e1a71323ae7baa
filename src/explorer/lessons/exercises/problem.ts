import { inBraces, joinLabels } from "../../../diagram/labels/compose.ts";
import type { Label } from "../../../diagram/scene.ts";
import { type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import { newWork, type State } from "../../../document/schema.ts";
import { isAlgebra } from "../../../engine/algebras/algebra.ts";
import { classesOf, type Partition, representatives } from "../../../engine/congruences/partition.ts";
import { LimitError } from "../../../engine/errors.ts";
import type { Congruence } from "../../../engine/model/congruence.ts";
import type { Carrier, Pair } from "../../../engine/semigroups/semigroup.ts";
import type { Side } from "../../../engine/side.ts";
import type { AlgebraTables, ClassTable } from "../../classes/table.ts";
import { inline } from "../../congruences/labels.ts";
import type { Setting } from "../../congruences/setting.ts";
import { wholeOf } from "../../congruences/whole.ts";
import { type Diagram, diagramOf } from "../../diagram/diagram.ts";
import { MAX_EGG_BOX_ELEMENTS } from "../../limits.ts";

/** Elements of an exercise's semigroup or algebra, all of which are on screen. */
export const MAX_EXERCISE_ELEMENTS = MAX_EGG_BOX_ELEMENTS;
/** Congruences to be found, or to be pointed among. */
const MAX_EXERCISE_CONGRUENCES = 40;

/** Elements are given by their indices. */
export type Response =
  | { readonly kind: "yes" }
  /** The products a·b and c·d, or two lists of arguments, one after the other, for the operation with this name. */
  | { readonly kind: "products"; readonly factors: readonly number[]; readonly operation?: string }
  | { readonly kind: "partition"; readonly guess: string; readonly restTogether: boolean }
  | { readonly kind: "node"; readonly key: string };

export interface Judgement {
  /** "found" is one more congruence of several, and "repeated" one that was found before. */
  readonly outcome: "solved" | "found" | "repeated" | "wrong";
  readonly reason: Sentence;
  /** Of a congruence that is newly found. */
  readonly key?: string;
}

/** What an exercise is set on. `found` has the keys of the congruences that the student has found so far. */
export interface Context {
  readonly state: State;
  readonly setting: Setting;
  readonly carrier: Carrier;
  readonly found: readonly string[];
}

/** An exercise with its answer. Only `pose` and `judge` decide how much of it the page is told. */
export interface Problem {
  readonly question: Sentence;
  readonly hint: Sentence;
  readonly solution: Sentence;
  /** The partition that the question is about. */
  readonly given?: Partition;
  /** The congruences that may be seen, and the keys of those that the question is about. */
  readonly diagram?: { readonly drawn: Diagram; readonly marked: readonly string[] };
  readonly quotient?: ClassTable | AlgebraTables;
  /** What each congruence of the diagram relates, if that is needed. On screen, choosing a node shows it. */
  meanings?(): Sentence[];
  readonly tally?: { readonly found: number; readonly total: number };
  /** Undefined for a response of another kind than is asked for. */
  judge(response: Response): Judgement | undefined;
}

export const wrong = (reason: Sentence): Judgement => ({ outcome: "wrong", reason });

export const solved = (reason: Sentence): Judgement => ({ outcome: "solved", reason });

/** "congruence", "left congruence". */
export const congruenceOn = (side: Side) => (side === "two-sided" ? "congruence" : `${side} congruence`);

export const nounFor = (carrier: Carrier) => (isAlgebra(carrier) ? "algebra" : "semigroup");

export const named = ({ element }: Carrier, x: number): Label => inline(element(x));

export const related = (carrier: Carrier, [x, y]: Pair): Label =>
  joinLabels([named(carrier, x), named(carrier, y)], "\\sim ", " ~ ");

/** Characters of a set that is kept on one line. */
const MAX_UNBROKEN = 24;

function setOf(carrier: Carrier, members: readonly number[]): Label {
  const labels = members.map((x) => named(carrier, x));
  const comma = joinLabels(labels, ", ").text.length > MAX_UNBROKEN ? ",\\allowbreak " : ",";
  return inBraces(joinLabels(labels, comma, ", "));
}

/** Past this many elements, the classes of one element are not listed. */
const MAX_SPELT_OUT = 10;

/** "the classes {a, b} and {c}" */
export function classesIn(carrier: Carrier, partition: Partition): Sentence {
  const { size } = carrier;
  if (partition.classCount === 1) return say`just one class`;
  if (partition.classCount === size) return say`each element in a class of its own`;
  const blocks = classesOf(partition).filter(({ length }) => length > 1 || size <= MAX_SPELT_OUT);
  const rest = blocks.length < partition.classCount ? ", and every other element in a class of its own" : "";
  const sets = sayList(blocks.map((block) => setOf(carrier, block)));
  return say`the ${blocks.length > 1 ? "classes" : "class"} ${sets}${rest}`;
}

/** A pair that `own` relates and `other` does not. */
export function pairOnlyIn(own: Partition, other: Partition): Pair | undefined {
  const first = representatives(own);
  const x = own.lookup.findIndex((label, y) => other.lookup[first[label]] !== other.lookup[y]);
  return x < 0 ? undefined : [first[own.lookup[x]], x];
}

/** The whole lattice, which must be small enough for an exercise. */
export function latticeOf({ setting, carrier }: Context): readonly Congruence[] {
  const whole = wholeOf(setting, MAX_EXERCISE_CONGRUENCES);
  if (whole) return whole.members;
  throw new LimitError(
    `This exercise allows at most ${MAX_EXERCISE_CONGRUENCES} congruences, and this ${nounFor(carrier)} has more. Choose a smaller ${nounFor(carrier)}.`,
  );
}

/** A diagram with none of the step's marks, selection or other choices, any of which might give the answer away. */
export function bareDiagram({ definition, side, names }: State, fields: Partial<State>): Diagram {
  return diagramOf(newWork({ definition, side, names, ...fields }));
}
