import { innerLabel, RING_GAP, ringOf, stubPath, TAB_RADIUS, tabOf, writingOutside } from "../annotations.ts";
import { arrowhead, EDGE_LABEL_SCALE, edgeLabelSize, edgePath, startPath } from "../geometry.ts";
import { cornerRadius } from "../labels/measure.ts";
import { MARK_CLEARING, markSymbol } from "../marks.ts";
import { polyline, rounded } from "../path.ts";
import type { Mark, Point, SceneBlock, SceneEdge, SceneNode, Size } from "../scene.ts";
import { LEGEND_ARROW_LENGTH, LEGEND_SCALE, type LegendEntry } from "./legend.ts";
import { PAPER, type Palette } from "./palette.ts";
import { badgePlaces, blockFill, fillOf, type GraphSheet } from "./sheet.ts";
import type { Typesetter } from "./typesetter.ts";
import { type Attributes, escaped, group, tag } from "./xml.ts";

export function translation({ x, y }: Point): string {
  return `translate(${rounded(x)} ${rounded(y)})`;
}

function rectangleAbout({ x, y }: Point, { width, height }: Size, attributes: Attributes): string {
  return tag("rect", { x: x - width / 2, y: y - height / 2, width, height, ...attributes });
}

function badge(mark: Mark, centre: Point, zoom: number, palette: Palette): string {
  const { path, filled } = markSymbol(mark);
  const d = path.replace(
    /(-?[\d.]+) (-?[\d.]+)/g,
    (_, x, y) => `${rounded(centre.x + zoom * x)} ${rounded(centre.y + zoom * y)}`,
  );
  return tag("path", filled ? { d } : { d, fill: "none", stroke: palette.ink });
}

function line(
  path: string,
  head: string | undefined,
  style: Pick<SceneEdge, "colour" | "lit">,
  palette: Palette,
): string {
  const { colour, lit } = style;
  const stroke = colour !== undefined ? palette.edge(colour) : lit ? palette.accent : palette.cover;
  const shaft = tag("path", {
    class: "edge",
    d: path,
    fill: "none",
    stroke,
    "stroke-width": lit && palette.lines.emphasised,
    "stroke-dasharray": (colour !== undefined && palette.dashes(colour).join(" ")) || undefined,
  });
  return head ? shaft + tag("path", { class: "arrowhead", d: head, fill: stroke }) : shaft;
}

function nodeSvg(node: SceneNode, markZoom: number, palette: Palette, typesetter: Typesetter): string {
  const [{ emphasis }, label, stub] = [node, innerLabel(node), stubPath(node)];
  const [origin, ring, start] = [{ x: 0, y: 0 }, ringOf(node), startPath(node)];
  const badges = badgePlaces(node, markZoom).map((place) => ({ ...place, x: node.width / 2 + place.x }));
  const paint = {
    fill: emphasis !== "selected" ? (fillOf(node, palette) ?? PAPER) : label ? palette.tint : palette.accent,
    stroke: emphasis ? palette.accent : palette.ink,
    "stroke-width": emphasis && palette.lines.emphasised,
  };
  const parts = [
    node.label ? tag("title", {}, escaped(node.label.text)) : "",
    ...badges.map(({ x, y }) => tag("circle", { cx: x, cy: y, r: markZoom * MARK_CLEARING, fill: PAPER })),
    stub && tag("path", { class: "stub", d: stub, fill: "none", stroke: palette.cover }),
    rectangleAbout(origin, node, { rx: cornerRadius(node), ...paint }),
    ring ? rectangleAbout(origin, ring, { class: "ring", rx: cornerRadius(node) - RING_GAP, ...paint }) : "",
    start ? line(start.path, start.arrowhead, {}, palette).replace('class="edge"', 'class="start"') : "",
    label ? typesetter.place(label, origin, { anchor: "ink", maxWidth: node.width - 4 }) : "",
    ...writingOutside(node).map((writing) => typesetter.place(writing.label, writing, { anchor: "line" })),
    ...badges.map((place) => badge(place.mark, place, markZoom, palette)),
  ];
  return tag("g", { class: "node", transform: translation(node) }, parts.join(""));
}

/** The outline is what shows of a wider stroke under the fill. */
function blockSvg(block: SceneBlock, palette: Palette): string {
  const layer = (colour: string, extra: number) =>
    block.shapes.map(({ path, width }) =>
      tag("path", {
        d: path,
        fill: colour,
        stroke: colour,
        "stroke-width": width + extra,
        "stroke-linecap": "round",
        "stroke-linejoin": "round",
      }),
    );
  const layers = [...layer(palette.grey, 2 * palette.lines.plain), ...layer(blockFill(block, palette), 0)];
  return tag("g", { class: "block" }, layers.join(""));
}

function legendSvg(entry: LegendEntry, zoom: number, palette: Palette, typesetter: Typesetter): string {
  const { x, y } = entry.sample;
  const label = typesetter.place(entry.label, entry.labelAt, { anchor: "start", scale: zoom * LEGEND_SCALE });
  if ("isNote" in entry) return label;
  if ("mark" in entry) return badge(entry.mark, { x: x + 4 * zoom, y }, zoom, palette) + label;
  const tip = { x: x + zoom * LEGEND_ARROW_LENGTH, y };
  const arrow = line(
    polyline(entry.sample, { x: tip.x - 5, y }),
    arrowhead(entry.sample, tip),
    entry,
    palette,
  );
  return arrow.replace('class="edge"', 'class="sample"') + label;
}

export function graphSvg(
  { scene, legend, markZoom }: GraphSheet,
  palette: Palette,
  typesetter: Typesetter,
): string[] {
  const routes = scene.edges.map((edge) => ({ edge, ...edgePath(scene, edge) }));
  const edges = routes.map(({ edge, path, arrowhead: head }) => line(path, head, edge, palette));
  const edgeLabels = routes.flatMap(({ edge, labelAt }) => {
    if (!edge.label) return [];
    const backing = rectangleAbout(labelAt, edgeLabelSize(edge), { rx: 4, fill: PAPER });
    return backing + typesetter.place(edge.label, labelAt, { anchor: "ink", scale: EDGE_LABEL_SCALE });
  });
  return [
    ...(scene.blocks ?? []).map((block) => blockSvg(block, palette)),
    ...scene.nodes.flatMap((node) => {
      const tab = tabOf(node);
      return tab
        ? rectangleAbout({ x: node.x + tab.x, y: node.y }, tab, { rx: TAB_RADIUS, fill: palette.tint })
        : [];
    }),
    group({ class: "edges" }, edges),
    group({ class: "edge-labels" }, edgeLabels),
    group(
      { class: "nodes" },
      scene.nodes.map((node) => nodeSvg(node, markZoom, palette, typesetter)),
    ),
    group(
      { class: "legend" },
      legend.entries.map((entry) => legendSvg(entry, legend.zoom, palette, typesetter)),
    ),
  ];
}
