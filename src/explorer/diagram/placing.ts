// Lays out labelled nodes: in boxes, or as small nodes with the labels beside them.

import { MIN_READABLE_ZOOM, zoomToFit } from "../../diagram/geometry.ts";
import { labelSize } from "../../diagram/labels/measure.ts";
import { type Beside, type Lettered, rescaled, withLabelsBeside } from "../../diagram/layout/beside.ts";
import { layOutOrder } from "../../diagram/layout/layout.ts";
import type { HasseLayout } from "../../diagram/layout/methods.ts";
import { marksWidth, spareMarks } from "../../diagram/marks.ts";
import type { Label, Mark, Point, Size } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { memo } from "../../engine/cached.ts";
import type { Cover, Order } from "../../engine/lattices/poset.ts";
import { boundsOf, type DiagramNode, roomFor, withOrbitSize } from "./nodes.ts";

/** A drawing that is taller than this has its labels set beside small nodes, if that shows them larger. */
const MAX_BOXED_HEIGHT = 480;
/** A larger diagram is read through the focus, and gains nothing from tight lettering. */
const MAX_NODES_BESIDE = 40;
/** The room that the two ways of drawing are compared in. */
const USUAL_ROOM: Size = { width: 460, height: 480 };
/** Miniatures in a column would otherwise run together, as their own bars do. */
const PICTURE_GAP = 10;
const SMALL_NODE: Size = { width: 13, height: 13 };

/** The most that reads at 11 pixels on a small laptop. A drawing is squeezed to this by at most `MAX_SQUEEZE`. */
const READABLE_SIZE: Size = { width: 660, height: 590 };
const MAX_SQUEEZE = 1.7;
/** Widenings that are tried to make room for asides. */
const WIDENINGS = [1, 1.15, 1.3, 1.5].map((x) => ({ x, y: Math.sqrt(x) }));

/** The scale that brings a drawing down to `READABLE_SIZE`, if it is larger and its covers would still show. */
function squeezeOf({ nodes, layout: { positions }, size }: Placed, { covers }: Order): Point[] {
  const border = Math.max(...nodes.map(({ width }) => width));
  const [x, y] = (["width", "height"] as const).map((side) =>
    Math.min(1, (READABLE_SIZE[side] - border) / (size[side] - border)),
  );
  const isShown = ([lower, upper]: Cover) =>
    y * (positions[lower].y - positions[upper].y) >= (nodes[lower].height + nodes[upper].height) / 2 + 20;
  return Math.min(x, y) < 1 && Math.min(x, y) >= 1 / MAX_SQUEEZE && covers.every(isShown) ? [{ x, y }] : [];
}

const layoutsOf = memo(({ order, sizes }: { order: Order; sizes: Size[] }) => layOutOrder(order, sizes), 6);

export interface Placed {
  readonly nodes: readonly DiagramNode[];
  readonly layout: HasseLayout;
  /** Of the drawing, before any node is dragged. */
  readonly size: Size;
  /** The methods that give a drawing of this order, the best first. */
  readonly methods: readonly Pick<HasseLayout, "method" | "crossings">[];
}

/** `marks` are those in use. Arrows keep their nodes in boxes, since loops and curves pass beside them. */
export function placed(
  order: Order,
  nodes: readonly DiagramNode[],
  marks: readonly Mark[],
  wanted: Work["layout"],
  hasArrows: boolean,
): Placed {
  const laidOut = (
    drawn: readonly DiagramNode[],
    sizes = drawn.map((node) => roomFor(node, marks)),
  ): Placed => {
    const ranked = layoutsOf({ order, sizes });
    // A drawing that can be read whole comes before a tidier one that cannot.
    const fits = ({ positions }: HasseLayout) =>
      zoomToFit(boundsOf(drawn, positions, marks), USUAL_ROOM) >= MIN_READABLE_ZOOM;
    const layouts =
      drawn.length > MAX_NODES_BESIDE ? ranked : ranked.toSorted((a, b) => Number(fits(b)) - Number(fits(a)));
    const layout = layouts.find(({ method }) => method === wanted) ?? layouts[0];
    const methods = layouts.map(({ method, crossings }) => ({ method, crossings }));
    return { nodes: drawn, layout, methods, size: boundsOf(drawn, layout.positions, marks) };
  };
  const lettered = (node: DiagramNode, size: Size, writing: Label | undefined): Lettered => ({
    size,
    marks: marksWidth(node.marks.length + spareMarks(marks)),
    writing: writing?.size
      ? { ...writing.size, height: writing.size.height + PICTURE_GAP }
      : writing && labelSize(writing),
  });
  const moved = (
    from: Placed,
    beside: Beside | undefined,
    change: (node: DiagramNode, offset: number) => DiagramNode,
  ) => {
    if (!beside) return undefined;
    const drawn = nodes.map((node, index) => change(node, beside.offsets[index]));
    return {
      ...from,
      nodes: drawn,
      layout: beside.layout,
      size: boundsOf(drawn, beside.layout.positions, marks),
    };
  };
  const plain = laidOut(nodes);
  if (hasArrows || nodes.length > MAX_NODES_BESIDE || order.covers.length === 0) return plain;

  let tighter: Placed | undefined;
  if (nodes.some(({ asides }) => asides)) {
    if (zoomToFit(plain.size, USUAL_ROOM) >= 1) return plain;
    const bare = laidOut(nodes.map((node) => ({ ...node, asides: undefined })));
    const beside = rescaled(
      order,
      bare.layout,
      nodes.map((node) => lettered(node, node, node.asides?.[0].label)),
      WIDENINGS,
    );
    tighter = moved(bare, beside, (node, x) => withOrbitSize(node, node.orbitSize, x));
  } else if (plain.size.height > MAX_BOXED_HEIGHT && nodes.every(({ label }) => label)) {
    const small = laidOut(
      nodes,
      nodes.map(() => SMALL_NODE),
    );
    const beside = withLabelsBeside(
      order,
      small.layout,
      nodes.map((node) => lettered(node, SMALL_NODE, node.label)),
    );
    tighter = moved(small, beside, (node, labelOffset) => ({ ...node, ...SMALL_NODE, labelOffset }));
  }
  if (tighter && zoomToFit(tighter.size, USUAL_ROOM) > 1.1 * zoomToFit(plain.size, USUAL_ROOM))
    return tighter;
  // Sliding would spoil the parallels of an additive drawing.
  if (plain.layout.method === "additive" || nodes.some(({ asides }) => asides)) return plain;
  const squeezed = rescaled(
    order,
    plain.layout,
    nodes.map((node) => lettered(node, node, undefined)),
    squeezeOf(plain, order),
  );
  return moved(plain, squeezed, (node) => node) ?? plain;
}
