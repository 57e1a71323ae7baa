// What each node says, and how much room it needs.

import { reachOf } from "../../diagram/annotations.ts";
import type { Box } from "../../diagram/box.ts";
import { sceneBounds } from "../../diagram/geometry.ts";
import { joinLabels, plainLabel, wrapLabel } from "../../diagram/labels/compose.ts";
import { labelSize, nodeSize } from "../../diagram/labels/measure.ts";
import { marksSkew, marksWidth, spareMarks } from "../../diagram/marks.ts";
import type { Annotated, Label, Mark, Point, Size } from "../../diagram/scene.ts";
import type { Sentence } from "../../diagram/sentence.ts";
import { classSizes } from "../../engine/congruences/partition.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { MAX_SPELLED_OUT, pairsLabel } from "../congruences/labels.ts";
import { type CongruenceName, labellingOf } from "../congruences/names.ts";
import type { Inputs } from "../dependencies.ts";
import type { DrawnView } from "./drawn-view.ts";
import { isOffered, markTests, traceAndKernel } from "./marks.ts";
import { type Notes, nameKeyOf, notesOf } from "./notes.ts";

/** Characters of generating pairs that can tell the members of an opened orbit apart. */
const MAX_SHORT_PAIRS = 20;

export interface DiagramNode extends Annotated {
  readonly key: string;
  readonly name?: CongruenceName;
  /** What its name means. */
  readonly explanation?: Sentence;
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
  const wanted = new Set<Mark>(marksSkew(request.labels) ? [...request.marks, "skew"] : request.marks);
  const marks = [...wanted].filter((mark) => isOffered(setting, mark));
  const tests = marks.length > 0 ? markTests(setting, whole) : {};
  const labelling = labellingOf(setting, request, whole);
  const sharing = marks.includes("trace") || marks.includes("kernel") ? traceAndKernel() : undefined;
  const isOrbits = poset.orbits !== undefined;
  const size = setting.subject.carrier?.size ?? Infinity;
  // The members of an orbit have different partitions, but classes of the same sizes.
  const isSized = (congruence: Congruence) =>
    isOrbits &&
    request.labels === "auto" &&
    size <= MAX_SPELLED_OUT &&
    (labelling.isCounted(congruence) || labelling.name(congruence)?.isCompound === true);
  function labelOf(congruence: Congruence, isOpened: boolean): Label | undefined {
    if (isSized(congruence) && !isOpened) {
      const sizes = [...classSizes(congruence.partition())].sort((first, second) => second - first);
      return joinLabels(sizes.map(plainLabel), "{+}", "+");
    }
    const needsPairs = isOpened && request.labels !== "classes" && labelling.isCounted(congruence);
    const pairs = needsPairs && pairsLabel(congruence.generatingPairs());
    return pairs && pairs.text.length <= MAX_SHORT_PAIRS ? pairs : labelling.label(congruence);
  }
  const naming = (congruence: Congruence) => ({
    key: congruence.key(),
    name: labelling.name(congruence),
    explanation: labelling.explanation(congruence),
  });
  return {
    marks,
    naming,
    nameKey: (members: readonly Congruence[]) => nameKeyOf(request.labels, labelling, members),
    notes(members: readonly Congruence[]): Notes {
      const lines = [
        members.some(isSized)
          ? "A sum in a node gives the sizes of the classes."
          : members.some(labelling.isCounted) && "The number in a node is the number of classes.",
        isOrbits && "The number in brackets counts the congruences that share the node.",
      ].filter(Boolean);
      const others = notesOf(setting, { ...request, marks }, labelling, members);
      return lines.length > 0 ? { ...others, notes: [[lines.join(" ")], ...others.notes] } : others;
    },
    node(congruence: Congruence, isOpened = false): DiagramNode {
      const label = labelOf(congruence, isOpened);
      return {
        ...sharing?.(congruence.onSemigroup()),
        ...naming(congruence),
        label,
        classCount: congruence.classCount(),
        marks: marks.filter((mark) => tests[mark]?.(congruence)),
        ...nodeSize(label),
      };
    },
  };
}

/** The size of its orbit stands on a node's left, or at `offset`, in brackets. */
export function withOrbitSize(
  node: DiagramNode,
  orbitSize: number | undefined,
  offset?: number,
): DiagramNode {
  if (orbitSize === undefined || orbitSize === 1) return { ...node, orbitSize };
  const label = wrapLabel(plainLabel(orbitSize), "(", ")");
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
  const [bounds, spare] = [sceneBounds(scene), marksWidth(spareMarks(marks))];
  return { ...bounds, right: bounds.right + spare, width: bounds.width + spare };
}
