import { sceneBounds } from "../../diagram/geometry.ts";
import { bendArrows } from "../../diagram/layout/arrows.ts";
import { type Label, MARKS, type Mark, type SceneEdge } from "../../diagram/scene.ts";
import { diagramId } from "../../document/edits.ts";
import type { Work } from "../../document/schema.ts";
import { cached } from "../../engine/cached.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { report } from "../../engine/progress.ts";
import { pairsLabel } from "../congruences/labels.ts";
import { labellingOf } from "../congruences/names.ts";
import type { Inputs } from "../dependencies.ts";
import { MAX_DRAWN } from "../limits.ts";
import type { DrawnPoset, View } from "../views/view.ts";
import { type DrawnView, drawnViewOf } from "./drawn-view.ts";
import { isOffered } from "./marks.ts";
import { type DiagramNode, letteringOf, withOrbitSize } from "./nodes.ts";
import type { Notes } from "./notes.ts";
import { type Placed, placed } from "./placing.ts";
import { type Remedy, remediesFor } from "./remedies.ts";
import { shapeOf, shapeSentence } from "./shape.ts";

export type Framing = NonNullable<Work["framing"]>;

export type DiagramRequest = Inputs<"diagram">;

/** Arrows need more room than covers do. */
export const ARROW_SPREAD = 1.5;

/** All of a diagram that takes mathematics or layout. `sceneOf` adds the selection and the user's positions. */
export interface Diagram
  extends Placed,
    Notes,
    Omit<DrawnPoset, "members" | "orbits">,
    Pick<View, "joinsOnPress"> {
  /** Whether this is the whole diagram or a part of it. */
  readonly framing: Framing;
  /** Whether other nodes are lit with the selection, so that each selection needs a frame. */
  readonly lightsOthers: boolean;
  /** What could be drawn in its place if its labels are too small for print. */
  readonly remedies: readonly Remedy[];
  /** The same for the same congruences in the same view. Documents file dragged positions under it. */
  readonly id: string;
  readonly title: string;

  /** Whether it is a lattice that is the direct product of smaller ones. */
  readonly hasFactors: boolean;
  /** For a figure of a focus, which has no map to show that it is a part. */
  readonly printedCaption?: string;
  /** In a focus, the nodes under and over the selection. */
  readonly comparable?: { readonly ideal: readonly number[]; readonly filter: readonly number[] };

  /** The names of the congruences that this view leaves out, since a tool may still mention them. */
  readonly undrawn: readonly Pick<DiagramNode, "key" | "name" | "explanation">[];

  readonly marks: readonly Mark[];
  /** The marks that make sense for this semigroup and side. */
  readonly offeredMarks: readonly Mark[];

  readonly arrows?: {
    readonly edges: readonly SceneEdge[];
    /** Says which arrows are drawn. */
    readonly caption: string;
    readonly generators: readonly { key: string; label: Label; pair: Label; isDrawn: boolean }[];
  };
}

const shapesOf = cached(shapeOf);

/** Adds the view's arrows, if it has any, among `members`, which are the diagram's nodes. */
export function withArrows(
  diagram: Diagram,
  { setting, view, whole }: DrawnView,
  request: DiagramRequest,
  members: readonly Congruence[],
): Diagram {
  if (!view.arrows) return diagram;
  const { edges, colours, caption } = view.arrows(setting, request, members);
  const positions = diagram.layout.positions.map(({ x, y }) => ({
    x: x * ARROW_SPREAD,
    y: y * ARROW_SPREAD,
  }));
  const labelling = labellingOf(setting, request, whole);
  const generators = colours.map(({ congruence, isDrawn }) => {
    const pair = pairsLabel(congruence.generatingPairs());
    return { key: congruence.key(), label: labelling.name(congruence) ?? pair, pair, isDrawn };
  });
  const spread = diagram.nodes.map((node, index) => ({ ...node, ...positions[index] }));
  const bent = bendArrows(spread, edges);
  return {
    ...diagram,
    caption: diagram.isEverything || diagram.isUnlisted ? caption : `${diagram.caption} ${caption}`,
    layout: { ...diagram.layout, positions },
    size: sceneBounds({ nodes: spread, edges: bent }),
    arrows: { edges: bent, generators, caption },
  };
}

export function diagramOf(request: DiagramRequest, most = MAX_DRAWN): Diagram {
  const drawn = drawnViewOf(request, most);
  const { setting, view, poset } = drawn;
  const { members, orbits, ...facts } = poset;
  const lettering = letteringOf(drawn, request);
  const { marks } = lettering;
  const labelled = members.map((member, node) =>
    withOrbitSize(lettering.node(member, orbits && !orbits.sizes[node]), orbits?.sizes[node]),
  );
  report("Laying out", poset.order.size);
  const shape = poset.isLattice && !view.arrows ? shapesOf(poset.order) : undefined;
  const sentence = shape && shapeSentence(shape);
  const hasFactors = shape?.kind === "product" || shape?.kind === "Boolean";
  const keys = labelled.map(({ key }) => key);
  const drawnKeys = new Set(keys);
  const others = drawn.whole && drawn.whole.order.size <= MAX_DRAWN ? drawn.whole.members : [];
  const diagram: Diagram = {
    ...facts,
    ...placed(poset.order, labelled, marks, request.layout, view.arrows !== undefined),
    id: diagramId(setting.side, request.view, keys),
    title: view
      .names(setting.subject.can)
      .title.replace(/(#) ?/, (gap) =>
        setting.subject.can.chooseSide ? gap.replace("#", setting.side) : "",
      ),
    caption: sentence ? `${poset.caption} ${sentence}` : poset.caption,
    framing: "whole",
    joinsOnPress: view.joinsOnPress,
    lightsOthers: view.isLit !== undefined,
    hasFactors,
    remedies: remediesFor(drawn, hasFactors),
    marks,
    offeredMarks: MARKS.filter((mark) => isOffered(setting, mark)),
    ...lettering.notes(members),
    undrawn: others.filter((member) => !drawnKeys.has(member.key())).map(lettering.naming),
  };
  return withArrows(diagram, drawn, request, members);
}
