import {
  innerLabel,
  RING_GAP,
  ringOf,
  startArrowOf,
  stubPath,
  TAB_RADIUS,
  tabOf,
  writingOutside,
} from "../annotations.ts";
import type { Box } from "../box.ts";
import { arrowhead, EARLY_HEAD, EDGE_LABEL_SCALE, edgeCurve, edgePath, hasEarlyHead } from "../geometry.ts";
import { plainLabel } from "../labels/compose.ts";
import { cornerRadius, nodeSize } from "../labels/measure.ts";
import { MARK_CLEARING, markSymbol } from "../marks.ts";
import { rounded } from "../path.ts";
import {
  type GraphScene,
  MARKS,
  type Mark,
  type Point,
  type SceneBlock,
  type SceneEdge,
  type SceneNode,
  type Size,
} from "../scene.ts";
import { LEGEND_ARROW_LENGTH, LEGEND_SCALE, type LegendEntry } from "./legend.ts";
import type { Palette } from "./palette.ts";
import { MAX_CENTIMETRES } from "./print-size.ts";
import { badgePlaces, blockFill, fillOf, type GraphSheet, type PrintSheet, thickened } from "./sheet.ts";
import {
  centimetres,
  coordinate,
  fixedPoints,
  mathOf,
  points,
  scaledPoints,
  section,
  type TikzPicture,
  tikzPath,
} from "./tikz-syntax.ts";

/** The sizes that the styles give, which a node need not repeat. */
type UsualSizes = Record<"circle" | "dot", Size>;

/** Past this many covers, those of a node share one command, which takes less of TeX's memory. */
const MAX_SEPARATE_COVERS = 2000;

function nameOf(node: number): string {
  return `n${node + 1}`;
}

function nodeCommand(node: SceneNode, index: number, { circle, dot }: UsualSizes, palette: Palette): string {
  const [{ emphasis, width, height }, label] = [node, innerLabel(node)];
  const usual = label ? circle : dot;
  const options = [
    !label ? "dot" : isRound(node) ? "round" : "oblong",
    width !== usual.width && `minimum width=${points(width)}`,
    height !== usual.height && `minimum height=${points(height)}`,
    // TikZ draws spikes where a corner's radius is more than half of a side.
    !isRound(node) &&
      cornerRadius(node) !== cornerRadius(circle) &&
      `rounded corners=${scaledPoints(cornerRadius(node))}`,
    fillOf(node, palette) && `fill=${classColourName(node)}`,
    emphasis === "selected" && !label ? "selected dot" : emphasis,
  ];
  const text = label ? mathOf(label) : "{}";
  return `\\node[${options.filter(Boolean).join(", ")}] (${nameOf(index)}) at ${coordinate(node)} ${text};`;
}

const classColourName = ({ colour = 0 }: SceneNode) => `class${colour + 1}`;

function isRound(node: SceneNode): boolean {
  return !innerLabel(node) || (node.width === node.height && !node.label?.size);
}

/** TikZ ends a line at a rectangle's square corner. This is the further distance to the rounded corner. */
function cornerGap(node: SceneNode, { x, y }: Point): number {
  const [dx, dy] = [Math.abs(x - node.x), Math.abs(y - node.y)];
  return isRound(node) ? 0 : Math.hypot(dx, dy) * (Math.min(node.width / 2 / dx, node.height / 2 / dy) - 1);
}

/** Covers are drawn under the nodes, so they can run to a rectangle's centre and follow it when it is moved. */
function coverPath(scene: GraphScene, edge: SceneEdge, toCentres: boolean): string {
  return [edge.from, edge.to]
    .map((end) => `(${nameOf(end)}${toCentres || !isRound(scene.nodes[end]) ? ".center" : ""})`)
    .join(" -- ");
}

function coverCommands(scene: GraphScene, isVast: boolean): string[] {
  const paths = new Map<number, string[]>();
  scene.edges.forEach((edge, index) => {
    const command = scene.edges.length > MAX_SEPARATE_COVERS && !edge.lit ? -1 - edge.from : index;
    const start = [`\\draw[cover${edge.lit ? ", lit" : ""}]`];
    paths.set(command, [...(paths.get(command) ?? start), coverPath(scene, edge, isVast)]);
  });
  return [...paths.values()].map((parts) => `${parts.join(" ")};`);
}

/** Controls are given from the nodes, so that a curve follows a node that is moved. */
function arrowCommand(scene: GraphScene, edge: SceneEdge, isVast: boolean): string {
  const { from, to, colour, lit, bend } = edge;
  const [start, first, second, end] = edgeCurve(scene, edge);
  const [tail, head] = isVast
    ? [0, 0]
    : [cornerGap(scene.nodes[from], start), cornerGap(scene.nodes[to], end)];
  const options = [
    "arrow",
    hasEarlyHead(edge) && "-",
    lit && "lit",
    colour !== undefined && `generator ${colour + 1}`,
    tail > 1 && `shorten <=${scaledPoints(-tail)}`,
    head > 1 && `shorten >=${scaledPoints(-head)}`,
  ];
  const offset = ({ x, y }: Point, origin: Point) => coordinate({ x: x - origin.x, y: y - origin.y });
  const [source, target] = isVast ? [start, end] : [scene.nodes[from], scene.nodes[to]];
  const route =
    bend || from === to ? `.. controls +${offset(first, source)} and +${offset(second, target)} ..` : "--";
  const ends = isVast ? [start, end].map(coordinate) : [from, to].map((node) => `(${nameOf(node)})`);
  return `\\draw[${options.filter(Boolean).join(", ")}] ${ends.join(` ${route} `)}${hasEarlyHead(edge) ? " pic[on the way] {head}" : ""};`;
}

function edgeCommands(scene: GraphScene, { left, right, top, bottom }: Box, under: string[]): string[] {
  // TikZ finds a node's border before any reduction, so in a vast picture that would overflow.
  const isVast = centimetres(Math.max(right - left, bottom - top)) > MAX_CENTIMETRES;
  if (scene.directed)
    return section(
      "Arrows",
      scene.edges.map((edge) => arrowCommand(scene, edge, isVast)),
    );
  return section("Covers, under the nodes", [
    "\\pgfdeclarelayer{covers}\\pgfsetlayers{covers,main}",
    "\\begin{pgfonlayer}{covers}",
    ...[...under, ...coverCommands(scene, isVast)].map((command) => `  ${command}`),
    "\\end{pgfonlayer}",
  ]);
}

/** The outline is what shows of a wider stroke under the fill. */
function blockCommands({ shapes }: SceneBlock, index: number, palette: Palette): string[] {
  const layer = (colour: string, extra: number) =>
    shapes.map(
      ({ path, width }) =>
        `\\filldraw[${colour}, line cap=round, line join=round, line width=${scaledPoints(width + extra)}] ${tikzPath(path)};`,
    );
  return [...layer("outline", 2 * palette.lines.plain), ...layer(`block${index + 1}`, 0)];
}

function tabCommands(node: SceneNode, index: number): string[] {
  const tab = tabOf(node);
  if (!tab) return [];
  const corners = [0, 1].map((end) => coordinate({ x: 2 * end * tab.x, y: (end - 0.5) * tab.height }));
  return [
    `\\fill[tint, rounded corners=${scaledPoints(TAB_RADIUS)}, shift={(${nameOf(index)}.center)}] ${corners.join(" rectangle ")};`,
  ];
}

const markCommand = (mark: Mark, place: string, zoom: number) =>
  `\\path[shift={${place}}, ${zoom === 1 ? "" : `scale=${rounded(zoom)}, `}${mark}];`;

function markCommands(node: SceneNode, index: number, zoom: number): string[] {
  const places = badgePlaces(node, zoom);
  const at = (place: Point) => `([shift={${coordinate(place)}}]${nameOf(index)}.east)`;
  return [
    ...places.map(
      (place) => `\\fill[white] ${at(place)} circle[radius=${centimetres(zoom * MARK_CLEARING)}];`,
    ),
    ...places.map((place) => markCommand(place.mark, at(place), zoom)),
  ];
}

/** Placed from the node, so that they follow it when it is moved. */
function annotationCommands(node: SceneNode, index: number): string[] {
  const [centre, stub] = [`${nameOf(index)}.center`, stubPath(node)];
  const [ring, start] = [ringOf(node), startArrowOf(node)];
  const shape = isRound(node)
    ? "round"
    : `oblong, rounded corners=${scaledPoints(cornerRadius(node) - RING_GAP)}`;
  const from = (point: Point) => `([shift={${coordinate(point)}}]${centre})`;
  return [
    ...(ring
      ? [
          `\\node[${shape}, fill=none, minimum width=${points(ring.width)}, minimum height=${points(ring.height)}] at (${centre}) {};`,
        ]
      : []),
    ...(start ? [`\\draw[arrow] ${from(start.tail)} -- ${from(start.tip)};`] : []),
    ...writingOutside(node).map((writing) => `\\node[beside] at ${from(writing)} ${mathOf(writing.label)};`),
    ...(stub ? [`\\draw[cover, shift={(${centre})}] ${tikzPath(stub)};`] : []),
  ];
}

function legendCommand(entry: LegendEntry, zoom: number): string {
  const { x, y } = entry.sample;
  const label = `\\node[legend] at ${coordinate(entry.labelAt)} ${mathOf(entry.label)};`;
  if ("isNote" in entry) return label;
  const sample =
    "mark" in entry
      ? markCommand(entry.mark, coordinate({ x: x + 4 * zoom, y }), zoom)
      : `\\draw[arrow, generator ${entry.colour + 1}] ${coordinate(entry.sample)} -- ${coordinate({ x: x + zoom * LEGEND_ARROW_LENGTH, y })};`;
  return `${sample} ${label}`;
}

function markStyle(mark: Mark): string {
  const { path, filled } = markSymbol(mark);
  // A pic would be scaled twice: by its coordinates, and again as a node.
  return `${mark}/.style={${filled ? "fill" : "draw"}=ink, insert path={${tikzPath(path)}}}`;
}

function generatorStyle(colour: number, { palette, size }: PrintSheet): string {
  const dashes = palette
    .dashes(colour)
    .map((length, index) => `${index % 2 ? "off" : "on"} ${fixedPoints(length, size)}`);
  const pattern = dashes.length > 0 ? `, dash pattern=${dashes.join(" ")}` : "";
  return `generator ${colour + 1}/.style={color=generator${colour + 1}${pattern}}`;
}

export function graphTikz({ scene, legend, markZoom }: GraphSheet, sheet: PrintSheet): TikzPicture {
  const { nodes, edges, markLegend = [], edgeLegend = [] } = scene;
  const { bounds, palette, size } = sheet;
  const [circle, dot] = [plainLabel(1), undefined].map((label) => thickened(nodeSize(label), size));
  const generators = [...new Set([...edgeLegend, ...edges].flatMap(({ colour }) => colour ?? []))];
  const marks = MARKS.filter(
    (mark) => markLegend.includes(mark) || nodes.some((node) => node.marks.includes(mark)),
  );
  const letters = edges.flatMap((edge) =>
    edge.label ? `\\node[letter] at ${coordinate(edgePath(scene, edge).labelAt)} ${mathOf(edge.label)};` : [],
  );
  const blocks = section(
    "Classes",
    (scene.blocks ?? []).flatMap((block, index) => blockCommands(block, index, palette)),
  );
  const commands = [
    ...(scene.directed ? blocks : []),
    ...section(
      "Nodes",
      nodes.map((node, index) => nodeCommand(node, index, { circle, dot }, palette)),
    ),
    ...edgeCommands(scene, bounds, [...blocks, ...nodes.flatMap(tabCommands)]),
    ...section("Labels of arrows", letters),
    ...section("Beside the nodes", nodes.flatMap(annotationCommands)),
    ...section(
      "Marks",
      nodes.flatMap((node, index) => markCommands(node, index, markZoom)),
    ),
    ...section(
      "Legend",
      legend.entries.map((entry) => legendCommand(entry, legend.zoom)),
    ),
  ];
  const outline = "draw=ink, fill=white, text=ink, inner sep=0pt";
  const named = {
    round: `circle, ${outline}, minimum size=${points(circle.height)}`,
    oblong: `rounded corners=${scaledPoints(cornerRadius(circle))}, ${outline}, minimum size=${points(circle.height)}`,
    dot: `circle, ${outline}, minimum size=${points(dot.height)}`,
    cover: `color=line, line width=${fixedPoints(palette.lines.plain, size)}`,
    arrow: "color=line, -stealth",
    "on the way": `pos=${EARLY_HEAD.position}, sloped, allow upside down`,
    lit: `draw=accent, line width=${fixedPoints(palette.lines.emphasised, size)}`,
    selected: "lit, fill=tint",
    "selected dot": "lit, fill=accent",
    beside: "anchor=mid, text=ink, inner sep=0pt",
    letter: `fill=white, text=ink, inner sep=1pt, scale=${EDGE_LABEL_SCALE}`,
    legend: `anchor=mid west, text=ink, inner sep=0pt, scale=${rounded(legend.zoom * LEGEND_SCALE)}`,
  };
  return {
    commands,
    colours: new Map([
      ...(["ink", "accent", "tint"] as const).map((name) => [name, palette[name]] as const),
      ["line", palette.cover],
      ...(scene.blocks ? [["outline", palette.grey] as const] : []),
      ...(scene.blocks ?? []).map(
        (block, index) => [`block${index + 1}`, blockFill(block, palette)] as const,
      ),
      ...nodes.flatMap((node) => {
        const fill = fillOf(node, palette);
        return fill ? [[classColourName(node), fill] as const] : [];
      }),
      ...generators.map((colour) => [`generator${colour + 1}`, palette.edge(colour)] as const),
    ]),
    styles: [
      ...Object.entries(named).map(([name, options]) => `${name}/.style={${options}}`),
      ...generators.map((colour) => generatorStyle(colour, sheet)),
      ...marks.map(markStyle),
      `head/.pic={\\fill ${tikzPath(arrowhead({ x: -1, y: 0 }, { x: 0, y: 0 }, EARLY_HEAD.scale))};}`,
    ],
  };
}
