// The work of `draw`. It runs in a thread of its own, so that the command can watch the time.

import { FORMATS } from "../diagram/export/formats.ts";
import { illegibility } from "../diagram/export/print-size.ts";
import { sheetOf } from "../diagram/export/sheet.ts";
import { writeFigure } from "../diagram/export/writers.ts";
import type { Scene } from "../diagram/scene.ts";
import { plainText } from "../diagram/sentence.ts";
import { withSide } from "../document/edits.ts";
import type { Series, Work } from "../document/schema.ts";
import { counted, grouped, InputError, LimitError } from "../engine/errors.ts";
import { withInheritedColours } from "../explorer/classes/colouring.ts";
import { eggBoxOf } from "../explorer/classes/egg-box.ts";
import { eggBoxFigure } from "../explorer/classes/scene.ts";
import { partitionIn, type Setting, selectedIn, settingOf } from "../explorer/congruences/setting.ts";
import { wholeOf } from "../explorer/congruences/whole.ts";
import { diagramOf } from "../explorer/diagram/diagram.ts";
import { drawnViewOf } from "../explorer/diagram/drawn-view.ts";
import { congruenceData, figureOf } from "../explorer/diagram/figure.ts";
import { isOffered } from "../explorer/diagram/marks.ts";
import { printedDiagram } from "../explorer/diagram/printed.ts";
import type { Remedy } from "../explorer/diagram/remedies.ts";
import { MAX_DRAWN, MAX_WRITTEN } from "../explorer/limits.ts";
import { open } from "../explorer/opening/open.ts";
import { uacalcFileOf } from "../explorer/semigroup/uacalc-file.ts";
import { seriesMember } from "../explorer/series/member.ts";
import { type SeriesMember, valuesOfN } from "../explorer/series/members.ts";
import { seriesScenes } from "../explorer/series/row.ts";
import { rowScene } from "../explorer/series/row-figure.ts";
import { NOT_PROVED, patternWords, seriesRows } from "../explorer/series/table.ts";
import { writeSeries } from "../explorer/series/writing.ts";
import { VIEWS } from "../explorer/views/views.ts";
import { DRAWN_VIEWS, type DrawOptions } from "./draw-options.ts";
import { checkSide, chosenReading } from "./reading.ts";

/** What the thread is doing, for the command to tell if it takes long. */
export interface DrawingStage {
  readonly task: string;
  /** The flags that would take less time. */
  readonly help: readonly string[];
}

/** A note for the user, or the stage that is now begun. */
export type DrawingNews = string | DrawingStage;
type Send = (news: DrawingNews) => void;

const flagOf = (remedy: Remedy) => (remedy === "dots" ? "--labels none" : `--view ${remedy}`);

function smallerDrawings({ subject }: Setting, { bound, view, framing }: Work): string[] {
  if (subject.can.boundIndex) return bound > 1 ? [`--bound ${bound - 1}`] : [];
  const isSummary = view === "irreducibles" || framing === "focus";
  if (isSummary) return subject.can.useGreen ? ["--view egg-box"] : [];
  return ["--view irreducibles", "--view focus"];
}

/** Whether nothing in the document picks out a part of the lattice to draw. */
const needsWhole = ({ view, framing, selection, interval, restricted, query, matchesOnly }: Work) =>
  VIEWS[view].poset === VIEWS.lattice.poset &&
  framing !== "focus" &&
  selection.length === 0 &&
  !(interval || restricted || (query && matchesOnly));

function workOf(opened: Work, { side, view, labels, marks, bound, legend }: DrawOptions): Work {
  const work = side ? withSide(opened, side) : opened;
  return {
    ...work,
    ...(view && DRAWN_VIEWS[view]),
    labels: labels ?? work.labels,
    marks: marks ?? work.marks,
    bound: bound ?? work.bound,
    legend: legend ?? work.legend,
  };
}

/** With the selected congruence, or else the one that the document's pairs generate. */
function eggBoxScene(setting: Setting, work: Work, send: Send): Scene {
  const { recipe, semigroup, can } = setting.subject;
  if (!can.useGreen) throw new InputError("--view egg-box is for a semigroup. Try --view lattice.");
  if (!semigroup)
    throw new InputError(
      "--view egg-box needs a list of the elements, and this semigroup is infinite or too large to list. Try --view lattice.",
    );
  send({ task: "drawing the egg-box", help: [] });
  const { congruence, fault } = selectedIn(setting, work);
  if (!congruence) throw new InputError(fault ?? "No congruence is selected.");
  const listed = partitionIn(setting, congruence);
  const view = eggBoxOf(
    recipe,
    { partition: withInheritedColours(recipe, listed), congruence: listed },
    work.opened,
  );
  if (view.kind === "outline" && view.omitted > 0)
    send(`The ${grouped(view.omitted)} highest J-classes are left out.`);
  return view.kind === "outline" ? view : eggBoxFigure(view, work.pictures);
}

function diagramScene(setting: Setting, work: Work, options: DrawOptions, send: Send) {
  const { words } = setting.subject;
  for (const mark of options.marks ?? []) {
    if (!isOffered(setting, mark))
      send(`The mark "${mark}" is left out, because it does not apply to these congruences.`);
  }
  if (words) {
    const size = words.isInfinite
      ? "The semigroup is infinite."
      : words.size === undefined
        ? "The size of the semigroup could not be found, and it may be infinite."
        : `The semigroup has ${grouped(words.size)} elements, too many to list.`;
    send(`${size} Only its congruences with at most ${counted(work.bound, "class")} are drawn.`);
  } else if (options.bound !== undefined) send("The semigroup is finite, so --bound has no effect.");
  // A focus or a summary does not wait for a longer list than the screen has.
  const most = work.framing === "focus" || VIEWS[work.view].isSummary ? MAX_DRAWN : MAX_WRITTEN;
  const help = smallerDrawings(setting, work);
  send({ task: "finding the congruences", help });
  if (needsWhole(work) && !wholeOf(setting, most)) {
    throw new LimitError(
      `There are more than ${grouped(MAX_WRITTEN)} congruences, which is too many to draw. Try ${[...help, ...(words ? ["--view focus"] : [])].join(" or ")}. The command "count" can count them.`,
    );
  }
  const { isUnlisted, order } = drawnViewOf(work, most).poset;
  const isListed = !isUnlisted;
  send({
    task: isListed
      ? `drawing ${grouped(order.size)} congruences`
      : "finding the congruences nearest to the selected one",
    help: isListed && order.size <= MAX_DRAWN ? [] : help,
  });
  const whole = diagramOf(work, most);
  if (options.view === "factors" && !whole.hasFactors)
    throw new InputError(
      "--view factors needs a lattice that is a direct product of smaller lattices, and this one is not.",
    );
  const { diagram, scene } = printedDiagram(work, options.width ?? "page", most, whole);
  if (VIEWS[work.view].isSummary || diagram !== whole) send(diagram.caption);
  return {
    scene,
    data:
      options.format !== "ua" && FORMATS[options.format].listsCongruences
        ? congruenceData(work, scene, most)
        : undefined,
    remedies: whole.remedies.map(flagOf),
  };
}

/** The members are found in turn. One that fails is told of, and the others stay. */
async function seriesDrawing(work: Work, series: Series, options: DrawOptions, send: Send): Promise<string> {
  const { format } = options;
  if (options.view || format === "ua")
    throw new InputError(
      `${options.view ? "--view" : "--format ua"} does not apply to a series, which shows the lattice of each member.`,
    );
  const members: SeriesMember[] = [];
  for (const n of valuesOfN(series)) {
    send({
      task: `finding the congruences for n = ${n}`,
      help: n > series.from ? [`--n ${series.from}..${n - 1}`] : [],
    });
    const member = seriesMember({ ...work, ...series }, n);
    if (member.fault) send(`For n = ${n}: ${member.fault}`);
    members.push(member);
  }
  const definition = members.find((member) => member.definition)?.definition;
  if (!definition) throw new InputError("No member of the series could be built.");
  const { pattern } = seriesRows(members).find(({ fact }) => fact === "congruences") ?? {};
  if (pattern) send(`The number of congruences is ${plainText(patternWords(pattern))}. ${NOT_PROVED}`);
  const [drawn, scene] = [{ ...work, definition, series }, rowScene(members, seriesScenes(members))];
  const exporting = { monochrome: false, standalone: true, width: options.width };
  const warning = FORMATS[format].hasWidth && illegibility(scene, sheetOf(scene, exporting).size);
  if (warning) send(`${warning} Try fewer members, or a greater --width.`);
  return writeSeries(format, figureOf(drawn, scene, "index.html"), { work: drawn, members }, exporting);
}

/** The text of the file. A saved document is drawn as it was left: in its view, with its labels and positions. */
export async function drawing(bytes: Uint8Array, options: DrawOptions, send: Send): Promise<string> {
  const { view, format, width, reading } = options;
  const work = workOf(
    chosenReading(await open(bytes, options.wanted, options.n !== undefined), reading, send).work,
    options,
  );
  checkSide(work.definition, options.side);
  if (format === "ua") return uacalcFileOf(work.definition);
  if (work.series) return seriesDrawing(work, { ...work.series, ...options.n }, options, send);
  if (options.n)
    throw new InputError(
      "--n needs a script or a presentation in which n has no value, such as FullTransformationMonoid(n);",
    );
  const setting = settingOf(work);
  const { scene, data, remedies } =
    view === "egg-box"
      ? { scene: eggBoxScene(setting, work, send), data: undefined, remedies: [] }
      : diagramScene(setting, work, options, send);
  const exporting = { monochrome: false, standalone: true, width };
  const { hasWidth, isForScreen } = FORMATS[format];
  const isForPaper = hasWidth && (width !== undefined || !isForScreen);
  const warning = isForPaper && illegibility(scene, sheetOf(scene, exporting).size);
  if (warning) send(`${warning} Try ${[...remedies, "a greater --width"].join(" or ")}.`);
  return writeFigure(format, figureOf(work, scene, "index.html", data), exporting);
}
