// The legend of a graph on paper. It stays legible when the graph is reduced, and goes where it costs least room.

import type { Box } from "../box.ts";
import { sceneBounds } from "../geometry.ts";
import { labelSize } from "../labels/measure.ts";
import { literalTex } from "../labels/text-label.ts";
import { MARK_STYLES } from "../marks.ts";
import type { GraphScene, Label, Mark, Point, Size } from "../scene.ts";
import { wrapping } from "./lines.ts";
import { MIN_LEGIBLE_SCALE } from "./print-size.ts";

export const LEGEND_SCALE = 0.8;
export const LEGEND_ARROW_LENGTH = 26;

const MIN_WIDTH = 310;
const MIN_WIDTH_BESIDE = 220;
const COLUMN_GAP = 16;
const GRAPH_GAP = 18;
const HANGING_INDENT = 14;

/** The graph is reduced in these steps to make room for the legend, and at most to this share. */
const REDUCTION = 0.98;
const MIN_GRAPH_SHARE = 0.45;

type Sample = { readonly mark: Mark } | { readonly colour: number } | { readonly isNote: true };

/** A badge, an arrow or nothing that starts at `sample`, and a label that starts at `labelAt`, both at mid-height. */
export type LegendEntry = { readonly label: Label; readonly sample: Point; readonly labelAt: Point } & Sample;

export interface PrintedLegend {
  readonly entries: readonly LegendEntry[];
  /** How far its samples and labels are enlarged, to make up for the reduction of the figure. */
  readonly zoom: number;
  /** About the graph and the legend together. */
  readonly bounds: Box;
}

type Item = Sample & { readonly indent: number; linesIn(room: number, indent: number): Label[] };

/** Entries from a top left corner at the origin. */
interface Block extends Size {
  readonly entries: readonly LegendEntry[];
}

function groupsOf({ edgeLegend = [], markLegend = [], notes = [] }: GraphScene): Item[][] {
  const groups: Item[][] = [
    edgeLegend.map(({ colour, label }) => ({
      colour,
      indent: LEGEND_ARROW_LENGTH + 6,
      linesIn: () => [label],
    })),
    markLegend.map((mark) => {
      const text = MARK_STYLES[mark].name;
      return { mark, indent: 16, linesIn: () => [{ tex: literalTex(text), text }] };
    }),
    notes.map((note) => ({ isNote: true, indent: 0, linesIn: wrapping(note) })),
  ];
  return groups.filter(({ length }) => length > 0);
}

/** Each group in even columns, under the one before. A note that is too long goes on in indented lines. */
function blockOf(groups: readonly Item[][], room: number): Block {
  let [width, height] = [0, 0];
  const entries = groups.flatMap((group) => {
    const cells = group.flatMap(({ linesIn, indent, ...sample }) =>
      linesIn(room / LEGEND_SCALE, HANGING_INDENT / LEGEND_SCALE).map((label, line) => ({
        sample,
        label,
        indent: line > 0 ? HANGING_INDENT : indent,
        size: labelSize(label),
      })),
    );
    const widths = cells.map(({ indent, size }) => indent + LEGEND_SCALE * size.width + COLUMN_GAP);
    const lineHeight =
      LEGEND_SCALE * Math.max(...cells.map(({ size }) => size.height)) + ("isNote" in group[0] ? 2 : 6);
    const most = cells.length > group.length ? 1 : Math.max(1, Math.floor(room / Math.max(...widths)));
    const lines = Math.ceil(cells.length / most);
    const columns = Math.ceil(cells.length / lines);
    const starts = [0];
    for (let column = 0; column < columns; column++) {
      starts.push(starts[column] + Math.max(...widths.filter((_, index) => index % columns === column)));
    }
    const top = height > 0 ? height + 4 : 0;
    [width, height] = [Math.max(width, starts[columns] - COLUMN_GAP), top + lines * lineHeight];
    return cells.map(({ sample, label, indent }, index) => {
      const [x, y] = [starts[index % columns], top + (Math.floor(index / columns) + 0.5) * lineHeight];
      return { ...sample, label, sample: { x, y }, labelAt: { x: x + indent, y } };
    });
  });
  return { entries, width, height };
}

function legendAt(graph: Box, block: Block, zoom: number, place: "under" | "beside"): PrintedLegend {
  const [width, height, gap] = [block.width, block.height, GRAPH_GAP].map((length) => zoom * length);
  const left = place === "under" ? (graph.left + graph.right - width) / 2 : graph.right + gap;
  const top = place === "under" ? graph.bottom + gap : (graph.top + graph.bottom - height) / 2;
  const moved = ({ x, y }: Point) => ({ x: left + zoom * x, y: top + zoom * y });
  return {
    zoom,
    entries: block.entries.map((entry) => ({
      ...entry,
      sample: moved(entry.sample),
      labelAt: moved(entry.labelAt),
    })),
    bounds: {
      left: Math.min(graph.left, left),
      right: Math.max(graph.right, left + width),
      top: Math.min(graph.top, top),
      bottom: Math.max(graph.bottom, top + height),
    },
  };
}

/** `room` is in pixels at the natural size. A legend that cannot be legible there is reduced with the graph. */
export function placeLegend(scene: GraphScene, room: Size): PrintedLegend {
  const [graph, groups] = [sceneBounds(scene), groupsOf(scene)];
  if (groups.length === 0) return { entries: [], zoom: 1, bounds: graph };
  const largest = Math.min(1, room.width / graph.width, room.height / graph.height);
  for (let scale = largest; scale > MIN_GRAPH_SHARE * largest; scale *= REDUCTION) {
    const zoom = Math.max(1, MIN_LEGIBLE_SCALE / (LEGEND_SCALE * scale));
    const [across, down] = [room.width / scale, room.height / scale];
    const beside = (across - graph.width) / zoom - GRAPH_GAP;
    const legends = [
      legendAt(graph, blockOf(groups, across / zoom), zoom, "under"),
      ...(beside >= MIN_WIDTH_BESIDE ? [legendAt(graph, blockOf(groups, beside), zoom, "beside")] : []),
    ];
    const fitting = legends.find(
      ({ bounds: { left, right, top, bottom } }) => right - left < across + 0.5 && bottom - top < down + 0.5,
    );
    if (fitting) return fitting;
  }
  return legendAt(graph, blockOf(groups, Math.max(MIN_WIDTH, room.width, graph.width)), 1, "under");
}
