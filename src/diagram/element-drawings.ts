import { signedBlocks } from "../engine/elements/bipartition.ts";
import type { Bipartition, ConcreteElement, ConcreteKind, ElementOf } from "../engine/elements/element.ts";
import { cyclesOf } from "../engine/elements/transformation.ts";
import { EMPTY_SET, inBraces, plainLabel, shortenedList, wrapLabel } from "./labels/compose.ts";
import { MAX_PERMUTATION_PICTURE_DEGREE, MAX_TYPESET_ENTRIES } from "./limits.ts";
import type { Label } from "./scene.ts";

/** A "display" label may take several lines, and an "inline" one takes one. */
export type Style = "display" | "inline";

/** How one kind of element is typeset and pictured. */
interface ElementDrawing<E> {
  label(element: E, style: Style): Label;
  /** The map or the partition that its picture shows. Undefined if it has no picture. */
  picture(element: E): { images: readonly number[] } | { blocks: readonly number[] } | undefined;
}

const IDENTITY_MAP: Label = { tex: "\\mathrm{id}", text: "id" };

const ELEMENT_DRAWINGS: { [Kind in ConcreteKind]: ElementDrawing<ElementOf<Kind>> } = {
  transformation: {
    label: ({ images }, style) => (images.length === 0 ? IDENTITY_MAP : mapLabel(images, style)),
    picture: (map) => map,
  },
  "partial permutation": {
    label: ({ images }, style) => (images.length === 0 ? EMPTY_SET : mapLabel(images, style)),
    picture: (map) => map,
  },
  permutation: {
    label: ({ images }) => cyclesLabel(images),
    picture: (map) => (map.images.length <= MAX_PERMUTATION_PICTURE_DEGREE ? map : undefined),
  },
  bipartition: { label: bipartitionLabel, picture: (partition) => partition },
  "boolean matrix": { label: matrixLabel, picture: () => undefined },
  "field matrix": { label: matrixLabel, picture: () => undefined },
};

export const drawingOf = ({ kind }: ConcreteElement): ElementDrawing<ConcreteElement> =>
  ELEMENT_DRAWINGS[kind];

function smallMatrix(rows: readonly (readonly (number | string)[])[]): string {
  const body = rows.map((row) => row.join("&")).join("\\\\");
  return `\\left(\\begin{smallmatrix}${body}\\end{smallmatrix}\\right)`;
}

function mapLabel(images: readonly number[], style: Style): Label {
  const entries = images.map((image) => (image < 0 ? { tex: "{-}", text: "-" } : plainLabel(image + 1)));
  const inline = wrapLabel(shortenedList(entries, ","), "[", "]");
  if (style === "inline" || images.length > MAX_TYPESET_ENTRIES) return inline;
  return {
    ...inline,
    tex: smallMatrix([images.map((_, point) => point + 1), entries.map(({ tex }) => tex)]),
  };
}

function cyclesLabel(images: readonly number[]): Label {
  const cycles = cyclesOf(images).map((cycle) => cycle.map((point) => plainLabel(point + 1)));
  const labels = cycles.map((points) => wrapLabel(shortenedList(points, "\\;", ","), "(", ")"));
  return labels.length === 0 ? IDENTITY_MAP : shortenedList(labels, "");
}

function bipartitionLabel(element: Bipartition, style: Style): Label {
  const pointLabel = (point: number) =>
    point > 0 ? plainLabel(point) : wrapLabel(plainLabel(-point), "", "'", "", "′");
  const members = signedBlocks(element).map((block) => block.map(pointLabel));
  if (members.length === 0) return EMPTY_SET;
  if (style === "inline") {
    const parts = members.map((points) => shortenedList(points, "\\,", " "));
    return wrapLabel(shortenedList(parts, "\\,|\\,", " | "), "[", "]");
  }
  const sets = members.map((points) => inBraces(shortenedList(points, ",")));
  return shortenedList(sets, "\\,", " ");
}

function matrixLabel({ rows }: { rows: readonly (readonly number[])[] }, style: Style): Label {
  const lines = rows.map((row) => shortenedList(row.map(plainLabel), "\\,", " "));
  const inline = wrapLabel(shortenedList(lines, ";", "; "), "[", "]");
  const fits = rows.length > 0 && rows.length <= MAX_TYPESET_ENTRIES;
  return style === "display" && fits ? { ...inline, tex: smallMatrix(rows) } : inline;
}
