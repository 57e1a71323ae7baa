// A lesson on paper: its words and figures, for the printed page and for LaTeX alike.

import { writeFigure } from "../../diagram/export/writers.ts";
import type { Scene } from "../../diagram/scene.ts";
import type { ProseBlock, Sentence } from "../../diagram/sentence.ts";
import type { Exercise, LessonStep, State, Work } from "../../document/schema.ts";
import { attempt } from "../../engine/errors.ts";
import { classScene } from "../classes/scene.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { printedFrameOf } from "../diagram/frame.ts";
import { sceneOf } from "../diagram/scene.ts";
import { litBy, selectedKeys } from "../inspection/emphasis.ts";
import { type Inspection, inspect } from "../inspection/inspection.ts";
import { summarise } from "../semigroup/summary.ts";
import { pose, solutionOf } from "./exercises/exercise.ts";
import { readProse, readTitle } from "./markdown.ts";
import { semigroupLine } from "./naming.ts";

/** A larger diagram cannot be read at a handout's size, and many of them would fill TeX's memory. */
const MAX_PRINTED_NODES = 150;

export interface HandoutStep {
  readonly title: Sentence;
  readonly words: readonly ProseBlock[];
  readonly semigroup?: Sentence;
  readonly question?: Sentence;
  readonly figures: readonly Scene[];
  /** Why a figure, or all of them, is missing. */
  readonly note?: string;
  readonly solution?: readonly ProseBlock[];
}

export interface Handout {
  readonly title: Sentence;
  readonly steps: readonly HandoutStep[];
}

type Shown = Omit<HandoutStep, "title" | "words" | "semigroup">;

function classScenes(view: Inspection["classes"]["value"], pictures: boolean): Scene[] {
  const scene = classScene(view, pictures);
  return scene ? [scene] : [];
}

function explorerShown(state: State): Shown {
  const { maximised, pictures, tool } = state;
  // A list of classes is no picture, and the egg-box shows the same.
  const classView = state.classView === "classes" ? "egg-box" : state.classView;
  const inspection = inspect({ ...state, classView, page: { number: 0 } });
  const classes = maximised === "diagram" ? [] : classScenes(inspection.classes.value, pictures);
  if (maximised && maximised !== "diagram" && classes.length > 0) return { figures: classes };
  const { value: frame, fault } = attempt(() => printedFrameOf({ ...state, title: "" }, diagramOf(state)));
  if (!frame) return { figures: classes, note: fault };
  const { diagram } = frame;
  if (diagram.nodes.length > MAX_PRINTED_NODES)
    return {
      figures: classes,
      note: `The diagram is left out, as it has more than ${MAX_PRINTED_NODES} nodes.`,
    };
  const [selected, lit] = [selectedKeys(state.selection, inspection), [...frame.lit, ...litBy(inspection)]];
  return {
    figures: [
      sceneOf(diagram, state.arrangements, { selected, lit, litAbove: tool === "quotient" }),
      ...classes,
    ],
  };
}

function exerciseShown(state: State, { asks, solution }: Exercise, hasSolutions: boolean): Shown {
  const task = { state, asks, found: [] };
  const classView = state.classView === "table" ? "table" : "egg-box";
  const { question, classes, lattice, quotient } = pose({ ...task, classView, isHinted: false });
  const toPointAt = lattice && lattice.keys.length > 0 ? [lattice.scene] : [];
  return {
    question,
    figures: [...classScenes(classes, state.pictures), ...toPointAt, ...(quotient ? [quotient] : [])],
    solution: hasSolutions
      ? [{ kind: "paragraph", parts: solutionOf(task).solution }, ...readProse(solution)]
      : undefined,
  };
}

function stepOnPaper({ title, text, state, exercise }: LessonStep, hasSolutions: boolean): HandoutStep {
  const { value, fault } = attempt(() => ({
    semigroup: semigroupLine(state.definition, summarise(state.definition)),
    ...(exercise ? exerciseShown(state, exercise, hasSolutions) : explorerShown(state)),
  }));
  return {
    title: readTitle(title),
    words: readProse(text),
    ...(value ?? { figures: [], note: `This step cannot be built. ${fault}` }),
  };
}

export function handoutOf({ title, lesson }: Work, hasSolutions: boolean): Handout {
  return {
    title: readTitle(title.trim() || "Lesson"),
    steps: (lesson?.steps ?? []).map((step) => stepOnPaper(step, hasSolutions)),
  };
}

/** A step with each figure as the text of a file. */
export type WrittenStep = Omit<HandoutStep, "figures"> & {
  readonly figures: readonly { readonly title: string; readonly text: string }[];
};

export interface WrittenHandout {
  readonly title: Sentence;
  readonly steps: readonly WrittenStep[];
}

/** The figures carry no link, which would hold the answers. */
export async function withFiguresAs(
  format: "svg" | "tikz",
  { title, steps }: Handout,
): Promise<WrittenHandout> {
  const written: WrittenStep[] = [];
  for (const step of steps) {
    const figures = [];
    for (const scene of step.figures) {
      const figure = { scene, link: "", semigroup: { name: "", size: "" }, side: "two-sided" } as const;
      figures.push({
        title: scene.title,
        text: await writeFigure(format, figure, { monochrome: false, standalone: false }),
      });
    }
    written.push({ ...step, figures });
  }
  return { title, steps: written };
}
