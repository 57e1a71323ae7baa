// What is on screen but is no part of the document.

import * as v from "valibot";
import type { Size } from "../diagram/scene.ts";
import type { Work } from "../document/schema.ts";
import type { Page } from "../explorer/classes/class-list.ts";
import type { Diagram, DiagramRequest } from "../explorer/diagram/diagram.ts";
import type { Frame } from "../explorer/diagram/frame.ts";
import type { Opened } from "../explorer/opening/open.ts";
import type { Member } from "../explorer/semigroup/subject.ts";
import type { Filed } from "./filing.ts";
import type { Progress } from "./job.ts";

export interface Notice {
  readonly kind: "error" | "note";
  readonly title: string;
  readonly lines?: readonly string[];
  /** Each is a button. */
  readonly offers?: readonly { readonly label: string; run(): void }[];
}

/** In pixels, the room for a whole diagram with the drawers shut, and in the scene's units that for a focus. */
export interface Stage {
  readonly whole: Size;
  readonly focus: Size;
}

/** The diagram that is on screen: the whole or a part of it, and what is lit in it. */
export interface Shown extends Pick<Frame, "lit" | "standIn"> {
  readonly request: DiagramRequest;
  readonly whole: Diagram;
  /** The whole, or the part of it that is drawn. */
  readonly diagram: Diagram;
}

/** What a student has entered in an exercise, and not yet handed in. */
const WORKING = v.object({
  verdict: v.picklist(["", "yes", "no"]),
  /** The indices of a, b, c and d in the products a·b and c·d, or -1. In an algebra, two lists of arguments. */
  factors: v.array(v.number()),
  /** The name of the algebra's operation that is given those arguments, if not the first. */
  operation: v.optional(v.string()),
  guess: v.string(),
  restTogether: v.boolean(),
  /** Elements that are clicked, and not yet made a class. */
  picked: v.array(v.string()),
  node: v.optional(v.string()),
});
export type Working = Readonly<v.InferOutput<typeof WORKING>>;

/** How far a student has come with an exercise. The library stores it in this form. */
export const EXERCISE_PROGRESS = v.object({
  /** "shown" if the student asked for the answer. */
  outcome: v.optional(v.picklist(["solved", "shown"])),
  /** The keys of the congruences found so far. */
  found: v.optional(v.array(v.string()), []),
  working: v.optional(WORKING),
});
export type ExerciseProgress = Readonly<v.InferOutput<typeof EXERCISE_PROGRESS>>;

export interface Screen {
  readonly mode: "explore" | "present" | "embed";
  readonly dialog?: "examples" | "open" | "share" | "export" | "handout" | "help";
  /** The half of the examples dialog that was last in use. */
  readonly shelf?: "gallery" | "catalogue";
  /** What follows `#find=` in a link, until the catalogue has loaded and read it. */
  readonly linkedSearch?: string;
  /** The text in the Open dialog. It outlasts the dialog, so that text which fails to open can be mended. */
  readonly pasted: string;
  /** What the restoring of a library did, for the Open dialog to say. */
  readonly restored?: string;
  /** A file that offers several semigroups. */
  readonly offered?: Opened;
  readonly notice?: Notice;
  readonly drawer?: "style" | "properties" | "list";
  readonly isConsoleOpen: boolean;
  /** The console's transcript in its stored form. The console reads and checks it once it is loaded. */
  readonly console?: unknown;

  /** The documents that the browser's Back and Forward lead to, with the dialog that each had open. */
  readonly trail: { readonly places: readonly (Filed & Pick<Screen, "dialog">)[]; readonly at: number };

  readonly isEditingLesson: boolean;
  /** Whether one who follows a lesson has asked for the editor of the semigroup and its pairs. */
  readonly isBuilderAsked: boolean;
  readonly exercises: Readonly<Record<string, ExerciseProgress | undefined>>;
  /** The step that the student last went to in each lesson. Opening a lesson does not change it. */
  readonly places: Readonly<Record<string, number | undefined>>;

  readonly picked: readonly Member[];
  /** The keys of a witness to a property of the lattice. */
  readonly lit: readonly string[];
  readonly page: Page;
  readonly stage: Stage;
  readonly shown?: Shown;

  /** What the first running job is doing. */
  readonly running?: string;
  readonly progress?: Progress;
  /** What was on screen at Stop. No job starts until the user changes one of these, or asks to go on. */
  readonly stopped?: { readonly work: Work; readonly page: Page };
  /** No job starts, because one was unfinished in the last visit and may have crashed the tab. */
  readonly isPaused: boolean;

  /** For each edge that was dragged, its panel's share of the room, from 0 to 1. */
  readonly shares: Readonly<Record<string, number | undefined>>;
  /** Whether Describe is shown when presenting or embedded. The other tools always are. */
  readonly showsDescription: boolean;
  /** Whether Describe lists the least and greatest congruences. */
  readonly showsDistinguished: boolean;
  /** Matters only where the panels follow one another. Folded, it leaves the diagram on the first screen. */
  readonly isEditorUnfolded: boolean;
  /** The table editor, which loads on demand, is to take the focus when it appears. */
  readonly wantsCell: boolean;
}

export const FIRST_SCREEN: Screen = {
  mode: "explore",
  pasted: "",
  trail: { places: [], at: 0 },
  isConsoleOpen: false,
  isEditingLesson: false,
  isBuilderAsked: false,
  exercises: {},
  places: {},
  picked: [],
  lit: [],
  page: { number: 0 },
  stage: { whole: { width: 560, height: 520 }, focus: { width: 680, height: 520 } },
  isPaused: false,
  shares: {},
  showsDescription: false,
  showsDistinguished: false,
  isEditorUnfolded: false,
  wantsCell: false,
};
