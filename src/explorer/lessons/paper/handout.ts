// A lesson on paper: its words and figures, for the printed page and for LaTeX alike.

import { sceneBounds } from "../../../diagram/geometry.ts";
import type { Scene } from "../../../diagram/scene.ts";
import { type ProseBlock, type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import type { Exercise, LessonStep, Series, State, Work } from "../../../document/schema.ts";
import { attempt } from "../../../engine/errors.ts";
import { classScene } from "../../classes/scene.ts";
import { diagramOf } from "../../diagram/diagram.ts";
import { printedFrameOf } from "../../diagram/frame.ts";
import { sceneOf } from "../../diagram/scene.ts";
import { litBy, selectedKeys } from "../../inspection/emphasis.ts";
import { type Inspection, inspect } from "../../inspection/inspection.ts";
import { summarise } from "../../semigroup/summary.ts";
import { seriesMember } from "../../series/member.ts";
import { valuesOfN } from "../../series/members.ts";
import { seriesScenes } from "../../series/row.ts";
import { rowScene } from "../../series/row-figure.ts";
import { NOT_PROVED, patternWords, seriesRows } from "../../series/table.ts";
import { strong } from "../../teaching/answers.ts";
import { solutionOf } from "../exercises/exercise.ts";
import { readProse, readTitle } from "../markdown.ts";
import { semigroupLine } from "../naming.ts";
import { questionOnPaper } from "./questions.ts";
import { type Printed, TOOLS_ON_PAPER } from "./tools.ts";

/** A larger diagram cannot be read at a handout's size, and many of them would fill TeX's memory. */
const MAX_PRINTED_NODES = 150;

/** In pixels. Two automata that are narrower than this fit on one slide, and are kept together. */
const MAX_PAIR_WIDTH = 700;

export interface HandoutStep {
  readonly title: Sentence;
  /** The step's own words, and then those of its exercise or its tool. */
  readonly words: readonly ProseBlock[];
  readonly semigroup?: Sentence;
  readonly figures: readonly Scene[];
  readonly solution?: readonly ProseBlock[];
}

export interface Handout {
  readonly title: Sentence;
  readonly steps: readonly HandoutStep[];
}

export const paragraphOf = (words: Sentence | string): ProseBlock => ({
  kind: "paragraph",
  parts: say`${words}`,
});

function diagramOnPaper(
  state: State,
  inspection: Inspection,
  { diagram, lit: framed }: ReturnType<typeof printedFrameOf>,
): Printed {
  if (diagram.nodes.length > MAX_PRINTED_NODES)
    return {
      sentences: [say`The diagram is left out, because it has more than ${String(MAX_PRINTED_NODES)} nodes.`],
    };
  const [selected, lit] = [selectedKeys(state.selection, inspection), [...framed, ...litBy(inspection)]];
  const scene = sceneOf(diagram, state.arrangements, { selected, lit, litAbove: state.tool === "quotient" });
  // The notes of a legend are set as text, which breaks into lines and needs no room beside the figure.
  const notes = scene.notes?.length ? [sayList(scene.notes, " ")] : [];
  return { sentences: notes, figures: [{ ...scene, notes: [] }] };
}

/** The row of lattices, and the row of the table that counts them. */
function seriesOnPaper(state: State, series: Series): Printed {
  const members = valuesOfN(series).map((n) => seriesMember({ ...state, ...series }, n));
  const { cells = [], pattern } = seriesRows(members).find(({ fact }) => fact === "congruences") ?? {};
  const counts = say`From n = ${String(series.from)} on, the numbers of congruences are ${sayList(cells.map((cell) => cell || "not known"))}.`;
  const formula = pattern ? [say`Their number is ${patternWords(pattern)}. ${NOT_PROVED}`] : [];
  return { sentences: [counts, ...formula], figures: [rowScene(members, seriesScenes(members))] };
}

/** The panels that the step shows. */
function panelsOnPaper({ state, hides = [] }: LessonStep): Printed[] {
  const { maximised, pictures, tool } = state;
  const shows = (panel: "diagram" | "classes" | "tool") =>
    maximised && maximised !== "editor" ? maximised === panel : !hides.includes(panel);
  const inspection = inspect({ ...state, page: { number: 0 } });
  const { value: frame, fault = "" } = attempt(() =>
    printedFrameOf({ ...state, title: "" }, diagramOf(state)),
  );
  const named = frame ? [...frame.diagram.nodes, ...frame.diagram.undrawn] : [];
  const namingOf = (key: string) => named.find((node) => node.key === key);
  const classes = classScene(inspection.classes.value, pictures);
  const printed: Printed[] = [];
  if (shows("diagram") && state.series) printed.push(seriesOnPaper(state, state.series));
  else if (shows("diagram"))
    printed.push(frame ? diagramOnPaper(state, inspection, frame) : { sentences: [[fault]] });
  const view = inspection.classes.value;
  if (shows("classes") && view?.kind === "automaton")
    printed.push({
      sentences: [sayList([...view.sentences, ...view.remarks], " ")],
      figures:
        sceneBounds(view.scene).width <= MAX_PAIR_WIDTH ? [view.scene] : view.parts.map(({ scene }) => scene),
    });
  else if (shows("classes") && classes) printed.push({ figures: [classes] });
  if (shows("tool"))
    printed.push(TOOLS_ON_PAPER[tool]({ state, inspection, namingOf, hasFacts: !hides.includes("facts") }));
  return printed;
}

function solutionOnPaper(state: State, { asks, solution }: Exercise): ProseBlock[] {
  const found = solutionOf({ state, asks, found: [] }).solution;
  return [paragraphOf(say`${strong("Solution.")} ${found}`), ...readProse(solution)];
}

function stepOnPaper(step: LessonStep, hasSolutions: boolean): HandoutStep {
  const { title, text, state, exercise, hides } = step;
  const { value, fault } = attempt(() => ({
    semigroup: semigroupLine(state.definition, summarise(state.definition), hides),
    panels: exercise ? [questionOnPaper(state, exercise.asks)] : panelsOnPaper(step),
    solution: exercise && hasSolutions ? solutionOnPaper(state, exercise) : undefined,
  }));
  const unbuilt: Printed = { sentences: [say`This step cannot be built. ${fault ?? ""}`] };
  const { panels, ...rest } = value ?? { panels: [unbuilt] };
  return {
    ...rest,
    title: readTitle(title),
    words: [...readProse(text), ...panels.flatMap(({ sentences = [] }) => sentences.map(paragraphOf))],
    figures: panels.flatMap(({ figures = [] }) => figures),
  };
}

export function handoutOf({ title, lesson }: Work, hasSolutions: boolean): Handout {
  return {
    title: readTitle(title.trim() || "Lesson"),
    steps: (lesson?.steps ?? []).map((step) => stepOnPaper(step, hasSolutions)),
  };
}
