// What the export dialog asks of a worker. The writers are large, so this file is loaded on demand.

import type { ExportOptions } from "../diagram/export/figure.ts";
import { FORMATS, type FormatKey } from "../diagram/export/formats.ts";
import { hasLabels, illegibility, type PrintSize, type Width } from "../diagram/export/print-size.ts";
import { sheetOf } from "../diagram/export/sheet.ts";
import { writeFigure } from "../diagram/export/writers.ts";
import type { Scene } from "../diagram/scene.ts";
import type { Work } from "../document/schema.ts";
import { attempt } from "../engine/errors.ts";
import { classScene } from "../explorer/classes/scene.ts";
import { congruenceData, figureOf } from "../explorer/diagram/figure.ts";
import { printedDiagram } from "../explorer/diagram/printed.ts";
import { REMEDIES, type Remedy } from "../explorer/diagram/remedies.ts";
import { inspect } from "../explorer/inspection/inspection.ts";
import type { SeriesMember } from "../explorer/series/members.ts";
import { writeSeries } from "../explorer/series/writing.ts";

export interface FigureRequest extends ExportOptions {
  readonly work: Work;
  /** As it is on screen. */
  readonly scene: Scene;
  /** Whether the scene's nodes are the congruences of the document's diagram. */
  readonly isDiagram: boolean;
  /** What is drawn in the diagram's place. */
  readonly remedy?: Remedy;
  /** For a list of classes on several pages: whether all are wanted. */
  readonly isWholeList: boolean;
  /** Given if the figure is the row of a series. */
  readonly members?: readonly SeriesMember[];
  /** Where the app is served. */
  readonly address: string;
}

/** A figure as it will be printed. */
export interface Proof {
  readonly svg: string;
  readonly title: string;
  /** Says what a remedy shows. */
  readonly caption?: string;
  readonly size: PrintSize;
  readonly hasLabels: boolean;
  readonly warning?: string;
}

function drawn(request: FigureRequest): { work: Work; scene: Scene; caption?: string } {
  const { work, scene, remedy, width = "page" } = request;
  if (remedy) {
    const changed = { ...work, ...REMEDIES[remedy] };
    const printed = printedDiagram(changed, width);
    return { work: changed, scene: printed.scene, caption: printed.diagram.caption };
  }
  if (!request.isWholeList) return request;
  const { classes } = inspect({ ...work, page: { number: 0, isWhole: true } });
  return { work, scene: classScene(classes.value, work.pictures) ?? scene };
}

export function write(request: FigureRequest, format: FormatKey | "latex"): Promise<string> {
  const { work, scene } = drawn(request);
  const { members = [], address } = request;
  if (request.members || format === "latex")
    return writeSeries(format, figureOf(work, scene, address), { work, members }, request);
  const hasData = request.isDiagram && scene.kind === "graph" && FORMATS[format].listsCongruences;
  const data = hasData ? congruenceData(work, scene) : undefined;
  return writeFigure(format, figureOf(work, scene, request.address, data), request);
}

/** Labels that grow by less than this factor are no easier to read. */
const MIN_GAIN = 1.15;

/** Those of `offered` that draw something, with labels that are legible, clearly larger or absent. */
export function helpfulRemedies(
  work: Work,
  scene: Scene,
  width: Width,
  offered: readonly Remedy[],
): Remedy[] {
  const sizeOf = (drawing: Scene) => sheetOf(drawing, { monochrome: false, width }).size;
  const before = sizeOf(scene).labelPoints;
  return offered.filter((remedy) => {
    const { value: drawing } = attempt(() => printedDiagram({ ...work, ...REMEDIES[remedy] }, width).scene);
    if (!drawing || drawing.nodes.length === 0) return false;
    const size = sizeOf(drawing);
    return !illegibility(drawing, size) || size.labelPoints >= MIN_GAIN * before;
  });
}

export async function proof(request: FigureRequest): Promise<Proof> {
  const { work, scene, caption } = drawn(request);
  const { size } = sheetOf(scene, request);
  const svg = await writeFigure("svg", figureOf(work, scene, request.address), request);
  return {
    svg,
    title: scene.title,
    caption,
    size,
    hasLabels: hasLabels(scene),
    warning: illegibility(scene, size),
  };
}
