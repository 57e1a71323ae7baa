// The document: all that the user chose. Undo, autosave, files and links each hold one of these.
// A field that is left out has the default given here, so a default is part of the format and never changes.

import * as v from "valibot";
import { MARKS } from "../diagram/scene.ts";
import { ELEMENT_KINDS } from "../engine/elements/concrete.ts";
import { grouped, LimitError } from "../engine/errors.ts";
import { CATEGORIES } from "../engine/semigroups/recipe.ts";
import { SIDES } from "../engine/side.ts";
import { QUOTIENT_PROPERTIES } from "../engine/structure/quotient-properties.ts";
import type { Definition } from "../notation/definition.ts";
import { MAX_CHOSEN } from "./limits.ts";

export const VIEW_NAMES = [
  "lattice",
  "cayley",
  "principal",
  "irreducibles",
  "orbits",
  "poset",
  "semilattice",
] as const;
export const FRAMINGS = ["whole", "focus", "factors"] as const;
export const LABELS = [
  "auto",
  "structure",
  "anatomy",
  "name",
  "classes",
  "partition",
  "pairs",
  "description",
  "none",
] as const;
export const LAYOUTS = ["best", "layered", "additive", "force"] as const;
export const CLASS_VIEWS = ["egg-box", "classes", "table", "action", "automaton"] as const;
export const EXERCISES = ["congruence", "generated", "all", "meet", "join", "quotient"] as const;
export const PANELS = ["diagram", "classes", "tool"] as const;
/** What a step can hide: a panel, the heading over the classes, the tabs and drawers, or the structure theory. */
export const HIDEABLE = [...PANELS, "heading", "choices", "facts"] as const;
export const TOOLS = ["describe", "why", "watch", "test", "compare", "quotient"] as const;

/** Classes in a search for congruences of low index. */
export const MAX_BOUND = 1000;

export const MAX_STEPS = 60;
/** Characters in the title of a step, and in its words or its hint. */
export const MAX_STEP_TITLE = 120;
export const MAX_STEP_TEXT = 2000;

const MAX_DEPTH = 40;
/** Definitions in one state of the explorer, each of which has an editor on screen. */
const MAX_PARTS = 400;

const text = v.string();
const textPair = v.pipe(v.strictTuple([text, text]), v.readonly());
const listOf = <Item extends v.GenericSchema>(item: Item, most = MAX_CHOSEN) =>
  v.pipe(v.array(item), v.maxLength(most), v.readonly());
const wholeNumber = (least: number, greatest: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(greatest));
const coordinate = v.pipe(v.number(), v.minValue(-1e7), v.maxValue(1e7));

/** Names one congruence of the document's semigroup and side. */
const key = text;
const position = v.pipe(v.strictTuple([key, coordinate, coordinate]), v.readonly());
const arrangement = v.strictObject({ diagram: text, positions: listOf(position) });

const definition: v.GenericSchema<Definition> = v.lazy(() =>
  v.variant("kind", [
    v.strictObject({
      kind: v.literal("generators"),
      elements: v.picklist(ELEMENT_KINDS),
      closure: v.picklist(CATEGORIES),
      prime: wholeNumber(0, 1e9),
      text,
    }),
    v.strictObject({ kind: v.picklist(["family", "algebra family"]), name: text, parameters: listOf(text) }),
    v.strictObject({ kind: v.picklist(["table", "graph", "presentation", "automaton"]), text }),
    v.strictObject({ kind: v.picklist(["lattice", "unary"]), text }),
    v.strictObject({ kind: v.literal("algebra"), text, off: listOf(text) }),
    v.strictObject({ kind: v.literal("rees"), zero: v.boolean(), group: text, matrix: text }),
    v.strictObject({ kind: v.literal("product"), factors: listOf(definition) }),
    v.strictObject({ kind: v.picklist(["dual", "adjoined zero", "adjoined identity"]), base: definition }),
    v.strictObject({
      kind: v.picklist(["ideal", "subsemigroup", "rees quotient", "quotient"]),
      base: definition,
      text,
    }),
  ]),
);

/** Conditions on a congruence, all of which must hold. */
const query = v.partial(
  v.strictObject({
    classCount: wholeNumber(1, Number.MAX_SAFE_INTEGER),
    mostClasses: wholeNumber(1, Number.MAX_SAFE_INTEGER),
    mark: v.picklist(MARKS),
    relates: textPair,
    apart: textPair,
    quotient: v.picklist(QUOTIENT_PROPERTIES),
  }),
);

/** Members of one series. */
export const MAX_MEMBERS = 12;

const series = v.pipe(
  v.strictObject({
    template: v.union([definition, v.strictObject({ kind: v.literal("script"), text })]),
    from: wholeNumber(0, 1e6),
    to: wholeNumber(0, 1e6),
    /** The n of the member that is inspected. */
    at: v.optional(wholeNumber(0, 1e6)),
  }),
  v.check(({ from, to }) => from <= to && to - from < MAX_MEMBERS),
);

/** A map into `target`. With no `generators` the explorer chooses them. Each of `images` is a generator with its image. */
const homomorphism = v.strictObject({ target: definition, generators: text, images: listOf(textPair) });

/** How long a field keeps its value before it is reset. A change of semigroup resets "side" fields too. */
export type Lifetime = "document" | "semigroup" | "side";

/** A field's stored form and its lifetime. If `only` is given, other values last as long as the document. */
function field<Schema extends v.GenericSchema>(
  lifetime: Lifetime,
  schema: Schema,
  only?: readonly v.InferOutput<Schema>[],
) {
  return { ...schema, lifetime, expires: (value: unknown) => only?.includes(value) ?? true };
}

/** A state of the explorer: a semigroup, and what is shown of it. A document has one, and so has each step. */
export const STATE = v.strictObject({
  /** The last semigroup that could be built. Every key and result is about this one. */
  definition: field("document", definition),
  /** An edit that is not built yet, or cannot be. */
  draft: field("document", v.optional(definition)),
  /** With a series, `definition` is the member that is inspected. */
  series: field("document", v.optional(series)),
  side: field("document", v.optional(v.picklist(SIDES), "two-sided")),
  pairs: field("document", v.optional(listOf(textPair), [])),
  /** The last one is inspected. When there is none, the congruence that the pairs generate is. */
  selection: field("side", v.optional(listOf(key), [])),

  view: field("side", v.optional(v.picklist(VIEW_NAMES), "lattice"), ["poset", "semilattice"]),
  /** The congruences of the poset view, and the generators of the semilattice view. */
  collection: field("side", v.optional(listOf(key), [])),
  interval: field("side", v.optional(textPair)),
  /** How much of the diagram is shown. Absent: the whole if it can be read, and otherwise the focus. */
  framing: field("side", v.optional(v.picklist(FRAMINGS))),
  /** A member of the orbit that is opened, in the view up to symmetry. */
  orbit: field("side", v.optional(key)),
  /** Its matches are lit, or else are all that is drawn. */
  query: field("side", v.optional(query)),
  matchesOnly: field("side", v.optional(v.boolean(), false)),
  /** Only joins of the pairs' congruences; in a search of low index, only those that contain the pairs. */
  restricted: field("document", v.optional(v.boolean(), false)),
  bound: field("document", v.optional(wholeNumber(1, MAX_BOUND), 3)),
  /** The principal congruences whose arrows the Cayley digraph shows. Absent: as many as stay legible. */
  arrows: field("side", v.optional(listOf(key))),
  loops: field("document", v.optional(v.boolean(), false)),

  labels: field("document", v.optional(v.picklist(LABELS), "auto")),
  /** Whether the diagram has a legend that explains its structural names. */
  legend: field("document", v.optional(v.boolean(), false)),
  marks: field("document", v.optional(listOf(v.picklist(MARKS)), [])),
  layout: field("document", v.optional(v.picklist(LAYOUTS), "best")),
  /** The user's own LaTeX for congruences. */
  names: field(
    "semigroup",
    v.optional(listOf(v.strictObject({ side: v.picklist(SIDES), key, latex: text })), []),
  ),
  /** Where the nodes of each diagram were dragged to. */
  arrangements: field("semigroup", v.optional(listOf(arrangement), [])),

  classView: field("document", v.optional(v.picklist(CLASS_VIEWS), "egg-box")),
  /** An element of the J-class that is open in the outline of the egg-box. */
  opened: field("semigroup", v.optional(wholeNumber(0, 1e9))),
  pictures: field("document", v.optional(v.boolean(), true)),
  tool: field("document", v.optional(v.picklist(TOOLS), "describe")),
  /** The two elements of "why are they related?". */
  question: field("document", v.optional(textPair, ["", ""])),
  /** How many merges of the closure have been watched. */
  step: field("side", v.optional(wholeNumber(0, 1e9), 0)),
  /** The partition under test. Elements that it leaves out are alone, or else form one more class. */
  guess: field("document", v.optional(text, "")),
  restTogether: field("document", v.optional(v.boolean(), false)),
  /** The map in the Quotient tool. */
  homomorphism: field("document", v.optional(homomorphism)),
  /** The pane that has the whole window. */
  maximised: field("document", v.optional(v.picklist(["editor", "diagram", "classes", "tool"]))),
} satisfies Record<string, { lifetime: Lifetime }>);

const heading = v.optional(v.pipe(text, v.maxLength(MAX_STEP_TITLE)), "");
/** Markdown, with LaTeX between dollar signs. */
const prose = v.optional(v.pipe(text, v.maxLength(MAX_STEP_TEXT)), "");

const step = v.strictObject({
  title: heading,
  text: prose,
  state: STATE,
  hides: v.optional(listOf(v.picklist(HIDEABLE), HIDEABLE.length)),
  /** What it asks about is read from the state: the partition under test, the pairs or the selection. */
  exercise: v.optional(v.strictObject({ asks: v.picklist(EXERCISES), hint: prose, solution: prose })),
});

const lesson = v.pipe(
  v.strictObject({ steps: listOf(step, MAX_STEPS), place: v.optional(wholeNumber(0, MAX_STEPS), 0) }),
  v.check(({ steps, place }) => place < steps.length),
);

export const WORK = v.strictObject({
  /** The user's name for the document, or its file's. If empty, it is called after its semigroup. */
  title: field("document", v.optional(text, "")),
  ...STATE.entries,
  /** A sentence on what to notice, such as an example has. */
  caption: field("semigroup", v.optional(v.strictObject({ title: heading, text: prose }))),
  /** The document's own state is that of the step at `place`, with whatever has been changed since. */
  lesson: field("document", v.optional(lesson)),
});

export type State = Readonly<v.InferOutput<typeof STATE>>;
export type Work = Readonly<v.InferOutput<typeof WORK>>;
export type Series = Readonly<NonNullable<Work["series"]>>;
export type Homomorphism = Readonly<NonNullable<Work["homomorphism"]>>;
export type Lesson = Readonly<NonNullable<Work["lesson"]>>;
export type LessonStep = Readonly<Lesson["steps"][number]>;
export type Exercise = Readonly<NonNullable<LessonStep["exercise"]>>;

/** Limits the document's depth and size. Call it before validating, because the schema recurses. */
export function checkExtent(value: unknown): void {
  const visit = (part: unknown, depth: number, tally: { parts: number }): void => {
    if (typeof part !== "object" || !part) return;
    if (depth > MAX_DEPTH)
      throw new LimitError(`The document nests more than ${MAX_DEPTH} deep, which is the limit.`);
    if ("kind" in part && ++tally.parts > MAX_PARTS)
      throw new LimitError(`The semigroup is made of more than ${MAX_PARTS} others, which is the limit.`);
    if (Array.isArray(part) && part.length > MAX_CHOSEN) {
      throw new LimitError(
        `The document has a list of more than ${grouped(MAX_CHOSEN)} pairs or congruences, which is the limit.`,
      );
    }
    for (const [name, inner] of Object.entries(part))
      visit(inner, depth + 1, name === "state" ? { parts: 0 } : tally);
  };
  visit(value, 0, { parts: 0 });
}

export function newWork(fields: Pick<Work, "definition"> & Partial<Work>): Work {
  checkExtent(fields);
  return v.parse(WORK, fields);
}
