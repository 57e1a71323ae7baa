import { innerLabel, startArrowOf, writingOutside } from "../annotations.ts";
import { MARK_STYLES } from "../marks.ts";
import { rounded } from "../path.ts";
import { type GraphScene, MARKS, type SceneEdge, type SceneNode } from "../scene.ts";
import { plainText } from "../sentence.ts";
import { commentLines, type ExportOptions, type Figure, oneLine } from "./figure.ts";
import { type Palette, paletteFor } from "./palette.ts";
import { blockFill, fillOf } from "./sheet.ts";

const POINTS_PER_PIXEL = 0.75;

/** Graphviz cannot place a node that is more than 65,535 points wide, nor read a string past 16 kB. */
const MAX_LABEL_CHARACTERS = 1000;

const LINE_STYLES = ["solid", "dashed", "dotted", "bold"];

/** In a label Graphviz reads backslash escapes and HTML entities, even between quotes. */
function quoted(text: string): string {
  const characters = [...oneLine(text)];
  const shown =
    characters.length > MAX_LABEL_CHARACTERS
      ? [...characters.slice(0, MAX_LABEL_CHARACTERS), "…"]
      : characters;
  return `"${shown.join("").replace(/["\\]/g, "\\$&").replace(/&/g, "&amp;")}"`;
}

function attributes(values: Record<string, string | number | false | undefined>): string {
  const pairs = Object.entries(values).flatMap(([key, value]) =>
    value === undefined || value === false
      ? []
      : `${key}=${typeof value === "string" ? quoted(value) : value}`,
  );
  return pairs.length === 0 ? "" : ` [${pairs.join(", ")}]`;
}

const placeOf = (x: number, y: number) =>
  `${rounded(x * POINTS_PER_PIXEL)},${rounded(-y * POINTS_PER_PIXEL)}`;

/** In pixels, generously. */
const CHARACTER_WIDTH = 10;

const CONTINUATIONS = { up: "↑", down: "↓" };

/** All that stands outside a node is one external label. */
function nodeAttributes(node: SceneNode, palette: Palette): string {
  const [{ x, y, marks, emphasis, continues = [] }, label] = [node, innerLabel(node)];
  const badges = MARKS.filter((mark) => marks.includes(mark))
    .map((mark) => MARK_STYLES[mark].character)
    .join("");
  const outside = [
    ...writingOutside(node).map((writing) => writing.label.text),
    !label && badges,
    continues.map((way) => CONTINUATIONS[way]).join(""),
  ];
  const [writing] = writingOutside(node);
  // Plain text is wider than the typeset label whose place it takes.
  const clear = (node.width + CHARACTER_WIDTH * outside.filter(Boolean).join(" ").length) / 2;

  return attributes({
    label: label ? [label.text, badges].filter(Boolean).join(" ") : "",
    pos: placeOf(x, y),
    xlp: writing && placeOf(x + Math.sign(writing.x) * Math.max(Math.abs(writing.x), clear), y + writing.y),
    ...(!label && { shape: "circle", width: 0.1, height: 0.1 }),
    xlabel: outside.filter(Boolean).join(" ") || false,
    ...(emphasis && { color: palette.accent, penwidth: 2 }),
    fillcolor: emphasis === "selected" ? palette.tint : fillOf(node, palette),
    peripheries: node.isAccepting && 2,
  });
}

/** An arrow must come from a node, so one that cannot be seen stands before a start state. */
function startLines(node: SceneNode, index: number): string[] {
  const tail = startArrowOf(node)?.tail;
  if (!tail) return [];
  const pos = placeOf(node.x + 1.3 * tail.x, node.y + 1.3 * tail.y);
  const hidden = attributes({ shape: "point", style: "invis", width: 0, height: 0, pos });
  return [`  start${index + 1}${hidden};`, `  start${index + 1} -> n${index + 1};`];
}

function lineOf(colour: number | undefined, monochrome: boolean) {
  if (colour === undefined) return {};
  return monochrome
    ? { style: LINE_STYLES[colour % LINE_STYLES.length] }
    : { color: paletteFor(false).edge(colour) };
}

/** `dot` lays the graph out afresh, and `neato -n` keeps the positions that it had on the screen. */
export function writeDot(
  scene: GraphScene,
  { link }: Pick<Figure, "link">,
  { monochrome }: Pick<ExportOptions, "monochrome">,
): string {
  const palette = paletteFor(monochrome);
  const generators = new Map(scene.edgeLegend?.map(({ colour, label }) => [colour, label]));
  // DOT has no legend for lines, so each arrow carries its generator's name.
  const edgeAttributes = ({ colour, label = generators.get(colour ?? -1), lit }: SceneEdge) =>
    attributes({
      label: label?.text,
      ...lineOf(colour, monochrome),
      ...(lit && { color: palette.accent, penwidth: 2 }),
    });
  const legend = (scene.markLegend ?? [])
    .map((mark) => `${MARK_STYLES[mark].character} ${MARK_STYLES[mark].name}`)
    .join("    ");
  // Notes go in the graph's label, so that every node of the file is a node of the diagram.
  const lines = [legend, ...(scene.notes ?? []).map(plainText)].filter(Boolean);
  const isWordGraph = scene.directed && scene.nodes.every((node) => node.classCount === undefined);
  const font = { fontname: "Times-Roman", fontsize: 12 };
  const box = {
    shape: "box",
    style: "rounded,filled",
    fillcolor: "white",
    width: 0.33,
    height: 0.33,
    margin: "0.06,0.02",
  };
  return [
    "// Draw with dot, or with neato -n to keep the positions.",
    ...commentLines("//", link),
    `${scene.directed ? "digraph" : "graph"} ${quoted(scene.title)} {`,
    `  graph${attributes({ rankdir: isWordGraph ? "LR" : "BT", splines: scene.directed ? "spline" : "line", ...font })};`,
    ...(lines.length > 0 ? [`  label=${lines.map(quoted).join(' + "\\n" + ')};`] : []),
    `  node${attributes({ ...box, ...font })};`,
    `  edge${attributes({ arrowsize: 0.6, ...font })};`,
    ...scene.nodes.map((node, index) => `  n${index + 1}${nodeAttributes(node, palette)};`),
    ...(scene.blocks ?? []).map((block, index) => {
      const look = attributes({
        label: "",
        style: "rounded,filled",
        color: palette.grey,
        fillcolor: blockFill(block, palette),
      });
      return `  subgraph cluster_${index + 1} { graph${look}; ${block.nodes.map((node) => `n${node + 1};`).join(" ")} }`;
    }),
    ...scene.nodes.flatMap(startLines),
    ...scene.edges.map(
      (edge) => `  n${edge.from + 1} ${scene.directed ? "->" : "--"} n${edge.to + 1}${edgeAttributes(edge)};`,
    ),
    "}\n",
  ].join("\n");
}
