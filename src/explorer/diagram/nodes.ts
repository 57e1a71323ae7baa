// What each node says, and how much room it needs.

import { reachOf } from "../../diagram/annotations.ts";
import type { Box } from "../../diagram/box.ts";
import { sceneBounds } from "../../diagram/geometry.ts";
import { joinLabels, plainLabel } from "../../diagram/labels/compose.ts";
import { labelSize, nodeSize } from "../../diagram/labels/measure.ts";
import { marksWidth, spareMarks } from "../../diagram/marks.ts";
import type { Annotated, Label, Mark, Point, Size } from "../../diagram/scene.ts";
import type { Sentence } from "../../diagram/sentence.ts";
import { classSizes } from "../../engine/congruences/partition.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { partitionLabel } from "../congruences/labels.ts";
import type { CongruenceName } from "../congruences/names.ts";
import { labellingOf } from "../congruences/names.ts";
import type { Inputs } from "../dependencies.ts";
import type { DrawnView } from "./drawn-view.ts";
import { isOffered, markTests, traceAndKernel } from "./marks.ts";
import { notesOf } from "./notes.ts";

/** Congruences of a lattice whose nodes are numbered unless the user chooses otherwise. */
const MAX_NUMBERED = 40;

/** Elements of a semigroup whose classes, or their sizes, are short enough for a label. */
const MAX_SPELLED_OUT = 8;

export interface DiagramNode extends Annotated {
  readonly key: string;
  readonly name?: CongruenceName;
  readonly classCount: number;
  readonly marks: readonly Mark[];
  /** Equal for the congruences of an inverse semigroup that share a trace, and for those that share a kernel. */
  readonly trace?: number;
  readonly kernel?: number;
  /** How many congruences it stands for, in the view up to symmetry. */
  readonly orbitSize?: number;
  /** The key that choosing it selects, if not its own. */
  readonly leadsTo?: string;
}

/** How the nodes of one diagram are made. */
export function letteringOf({ setting, whole, poset }: DrawnView, request: Inputs<"diagram">) {
  const tests = request.marks.length > 0 ? markTests(setting, whole) : {};
  const marks = request.marks.filter((mark) => isOffered(setting, mark));
  const labelling = labellingOf(setting, request, whole);
  const sharing = marks.includes("trace") || marks.includes("kernel") ? traceAndKernel() : undefined;
  // A place in the list says nothing of an orbit, and little in a long list. Its classes say what a congruence is.
  const isOrbits = poset.orbits !== undefined;
  const isDescribed = !whole || (request.labels === "auto" && (isOrbits || whole.order.size > MAX_NUMBERED));
  const isBare = (congruence: Congruence) => isDescribed && labelling.isBare(congruence);
  const isTiny =
    request.labels === "auto" && (setting.subject.semigroup?.size ?? Infinity) <= MAX_SPELLED_OUT;
  function described(congruence: Congruence, isOpened: boolean): Label {
    const sizes = () => [...classSizes(congruence.partition())].sort((first, second) => second - first);
    if (isTiny && isOrbits && !isOpened) return joinLabels(sizes().map(plainLabel), "{+}", "+");
    const own = isTiny ? partitionLabel(setting, congruence) : isOpened && labelling.name(congruence);
    return own || plainLabel(congruence.classCount());
  }
  const explanation = !isTiny
    ? "A number in a node counts its classes."
    : isOrbits && "A node gives the sizes of its classes.";
  return {
    marks,
    notes(members: readonly Congruence[]): Sentence[] {
      const lines = [
        members.some(isBare) && explanation,
        isOrbits && "A number beside a node is the size of its orbit.",
      ].filter(Boolean);
      const others = notesOf(setting, { ...request, marks }, labelling, members);
      return lines.length > 0 ? [[lines.join(" ")], ...others] : others;
    },
    /** The members of an opened orbit all have the same counts, and are told apart by their classes or names. */
    node(congruence: Congruence, isOpened = false): DiagramNode {
      const label = isBare(congruence) ? described(congruence, isOpened) : labelling.label(congruence);
      return {
        ...sharing?.(congruence.partition()),
        key: congruence.key(),
        name: labelling.name(congruence),
        label,
        classCount: congruence.classCount(),
        marks: marks.filter((mark) => tests[mark]?.(congruence)),
        ...nodeSize(label),
      };
    },
  };
}

/** The size of its orbit stands on a node's left, or at `offset`, with the sign towards the node: "10×" or "×10". */
export function withOrbitSize(
  node: DiagramNode,
  orbitSize: number | undefined,
  offset?: number,
): DiagramNode {
  if (orbitSize === undefined || orbitSize === 1) return { ...node, orbitSize };
  const parts = [plainLabel(orbitSize), { tex: "{\\times}", text: "×" }];
  const label = joinLabels(offset && offset > 0 ? parts.reverse() : parts, "");
  const x = offset ?? -(node.width + labelSize(label).width) / 2 - 1;
  return { ...node, orbitSize, asides: [{ label, x, y: 0 }] };
}

/** The node with its label inside it. */
export const boxed = (node: DiagramNode): DiagramNode => ({
  ...node,
  ...nodeSize(node.label),
  labelOffset: undefined,
});

/** The box about a node's centre that a layout keeps clear, whichever of `marks` the selection adds. */
export function roomFor(node: DiagramNode, marks: readonly Mark[]): Size {
  const { left, right } = reachOf(node, node.marks.length + spareMarks(marks));
  return { width: 2 * Math.max(-left, right), height: node.height };
}

export function boundsOf(
  nodes: readonly DiagramNode[],
  positions: readonly Point[],
  marks: readonly Mark[],
): Box & Size {
  const scene = { nodes: nodes.map((node, index) => ({ ...node, ...positions[index] })), edges: [] };
  const { left, right, top, bottom, width, height } = sceneBounds(scene);
  const spare = marksWidth(spareMarks(marks));
  return { left, right: right + spare, top, bottom, width: width + spare, height };
}
