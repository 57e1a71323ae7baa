// The edges, on a canvas under Cytoscape's. It is slow with many edges, and its curves are not those of an export.

import { TAB_RADIUS, tabOf } from "../../diagram/annotations.ts";
import { edgePath } from "../../diagram/geometry.ts";
import { MARK_CLEARING, markPlaces } from "../../diagram/marks.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import { edgeColour } from "../../diagram/style.ts";
import type { Viewport } from "./overlay.ts";
import { COVER_WIDTH, type Inks } from "./style.ts";

/** With more edges than this, those away from the selection are faint hairlines. */
const MAX_PLAIN_EDGES = 150;

export interface Stroke {
  readonly ink: string;
  readonly width: number;
  readonly alpha: number;
  readonly lines: Path2D;
  readonly heads: Path2D;
}

/** Blank paper behind the marks, so that no edge runs into them. */
function clearings({ nodes }: GraphScene): Path2D {
  const path = new Path2D();
  for (const node of nodes) {
    for (const { x, y } of markPlaces(node)) {
      path.moveTo(node.x + x, node.y + y);
      path.arc(node.x + x, node.y + y, MARK_CLEARING, 0, 2 * Math.PI);
    }
  }
  return path;
}

function tabs({ nodes }: GraphScene): Path2D {
  const path = new Path2D();
  for (const node of nodes) {
    const tab = tabOf(node);
    if (tab)
      path.roundRect(
        node.x + tab.x - tab.width / 2,
        node.y - tab.height / 2,
        tab.width,
        tab.height,
        TAB_RADIUS,
      );
  }
  return path;
}

/** Groups the edges into one path for each colour and width. Those at the selection are heavier. */
export function strokesOf(scene: GraphScene, inks: Inks): Stroke[] {
  const strokes = new Map<string, Stroke>();
  const isCrowded = scene.edges.length > MAX_PLAIN_EDGES;
  for (const edge of scene.edges) {
    const [from, to] = [scene.nodes[edge.from], scene.nodes[edge.to]];
    const isAtSelection = from.emphasis === "selected" || (!scene.directed && to.emphasis === "selected");
    const isNear = edge.lit || (isAtSelection && (isCrowded || scene.directed));
    // A lit cover from the selection to a node that is not lit takes the selection's colour.
    const isLit = edge.lit && !(isAtSelection && !(from.emphasis && to.emphasis));
    const coverInk = isLit ? inks.lit : isNear ? inks.accent : inks.line;
    const ink = edge.colour === undefined ? coverInk : edgeColour(edge.colour);
    const key = `${ink} ${isNear}`;
    const stroke = strokes.get(key) ?? {
      ink,
      width: (isNear ? 1.7 : 1) * COVER_WIDTH,
      alpha: isCrowded && !isNear ? Math.min(0.8, Math.max(0.2, 16 / Math.sqrt(scene.edges.length))) : 1,
      lines: new Path2D(),
      heads: new Path2D(),
    };
    strokes.set(key, stroke);
    if (scene.directed) {
      const { path, arrowhead } = edgePath(scene, edge);
      stroke.lines.addPath(new Path2D(path));
      stroke.heads.addPath(new Path2D(arrowhead));
    } else {
      stroke.lines.moveTo(from.x, from.y);
      stroke.lines.lineTo(to.x, to.y);
    }
  }
  const filled = (ink: string, heads: Path2D) => ({ ink, width: 1, alpha: 1, lines: new Path2D(), heads });
  const lines = [...strokes.values()].sort((first, second) => first.width - second.width);
  return [filled(inks["accent-wash"], tabs(scene)), ...lines, filled(inks.paper, clearings(scene))];
}

export function drawUnderlay(
  canvas: HTMLCanvasElement,
  strokes: readonly Stroke[],
  viewport: Viewport,
): void {
  const { pan, zoom, width, height } = viewport;
  canvas.hidden = strokes.length === 0;
  const context = canvas.hidden ? null : canvas.getContext("2d");
  if (!context) return;
  // Setting the size clears it.
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  context.scale(devicePixelRatio, devicePixelRatio);
  context.transform(zoom, 0, 0, zoom, pan.x, pan.y);
  for (const { ink, width: thickness, alpha, lines, heads } of strokes) {
    // Browsers draw lines of at most one pixel much faster.
    const lineWidth =
      alpha < 1 ? 1 / (devicePixelRatio * zoom) : Math.max(thickness, (0.7 * thickness) / zoom);
    Object.assign(context, { strokeStyle: ink, fillStyle: ink, globalAlpha: alpha, lineWidth });
    context.stroke(lines);
    context.fill(heads);
  }
}
