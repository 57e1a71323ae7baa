import { sceneBounds } from "../../diagram/geometry.ts";
import { bendArrows } from "../../diagram/layout/arrows.ts";
import type { Label, Mark, SceneEdge } from "../../diagram/scene.ts";
import { MARKS } from "../../diagram/scene.ts";
import type { Sentence } from "../../diagram/sentence.ts";
import { checksum } from "../../document/checksum.ts";
import type { Work } from "../../document/schema.ts";
import { cached } from "../../engine/cached.ts";
import { counted, grouped } from "../../engine/errors.ts";
import { memo } from "../../engine/memo.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { report } from "../../engine/progress.ts";
import { pairsLabel } from "../congruences/labels.ts";
import { labellingOf } from "../congruences/names.ts";
import { type Setting, settingOf } from "../congruences/setting.ts";
import { type Inputs, posetRequestOf } from "../dependencies.ts";
import { MAX_DRAWN } from "../limits.ts";
import { cayleyArrows } from "./arrows.ts";
import { type DrawnPoset, isLattice, type PosetRequest } from "./drawn-poset.ts";
import { isOffered } from "./marks.ts";
import { letteringOf, withOrbitSize } from "./nodes.ts";
import { type Placed, placed } from "./placing.ts";
import { drawnPosetIn, principalsOf, wholeIfQuick } from "./posets.ts";
import { shapeOf, shapeSentence } from "./shape.ts";

export type DiagramRequest = Inputs<"diagram">;

/** Principal congruences that get a switch in the Cayley digraph. */
const MAX_SWITCHES = 200;

/** Arrows need more room than covers do. */
export const ARROW_SPREAD = 1.5;

/** All of a diagram that takes mathematics or layout. `sceneOf` adds the selection and the user's positions. */
export interface Diagram extends Placed, Pick<DrawnPoset, "extent" | "caption" | "order"> {
  /** The same for the same congruences in the same view. Documents file dragged positions under it. */
  readonly id: string;
  readonly title: string;

  /** Whether it is a lattice that is the direct product of smaller ones. */
  readonly hasFactors: boolean;
  /** For a figure of a focus, which has no map to show that it is a part. */
  readonly printedCaption?: string;
  /** In a focus, the nodes under and over the selection. */
  readonly comparable?: { readonly ideal: readonly number[]; readonly filter: readonly number[] };

  readonly marks: readonly Mark[];
  /** The marks that make sense for this semigroup and side. */
  readonly offeredMarks: readonly Mark[];
  readonly notes: readonly Sentence[];
  readonly cayley?: {
    readonly edges: readonly SceneEdge[];
    /** Says which arrows are drawn. */
    readonly caption: string;
    readonly generators: readonly { key: string; label: Label; isDrawn: boolean }[];
  };
}

const TITLES: Record<Work["view"], string> = {
  lattice: "Lattice of # congruences",
  cayley: "Cayley digraph of # congruences",
  principal: "Poset of principal # congruences",
  irreducibles: "Poset of join-irreducible # congruences",
  orbits: "Orbits of # congruences",
  poset: "Poset of # congruences",
  semilattice: "Join semilattice of # congruences",
};

const shapesOf = cached(shapeOf);

const drawnPosets = cached((setting: Setting) =>
  memo(([request, most]: [PosetRequest, number]) => drawnPosetIn(setting, request, most), 1),
);

/** The congruences of the diagram, in the order of its nodes. */
export function drawnPosetOf(request: PosetRequest, most: number): DrawnPoset {
  return drawnPosets(settingOf(request))([posetRequestOf(request), most]);
}

/** Adds the arrows among `members`, which are the diagram's nodes. */
export function cayleyOf(
  request: DiagramRequest,
  members: readonly Congruence[],
  diagram: Diagram,
  most: number,
): Diagram {
  const setting = settingOf(request);
  const all = principalsOf(setting, request);
  const principals = all.slice(0, MAX_SWITCHES);
  const { edges, drawn } = cayleyArrows(members, principals, request.arrows, request.loops);
  const positions = diagram.layout.positions.map(({ x, y }) => ({
    x: x * ARROW_SPREAD,
    y: y * ARROW_SPREAD,
  }));
  const labelling = labellingOf(setting, request, wholeIfQuick(setting, request, most));
  const generators = principals.map((principal, colour) => ({
    key: principal.key(),
    label: labelling.name(principal) ?? pairsLabel(principal.generatingPairs()),
    isDrawn: drawn.has(colour),
  }));
  const spread = diagram.nodes.map((node, index) => ({ ...node, ...positions[index] }));
  const which = `Arrows ρ → ρ ∨ π for ${drawn.size < all.length ? `${grouped(drawn.size)} of` : "all"} ${counted(all.length, "principal congruence")} π.`;
  const bent = bendArrows(spread, edges);
  return {
    ...diagram,
    caption:
      diagram.extent === "whole" || diagram.extent === "unlisted" ? which : `${diagram.caption} ${which}`,
    layout: { ...diagram.layout, positions },
    size: sceneBounds({ nodes: spread, edges: bent }),
    hasFactors: false,
    cayley: { edges: bent, generators, caption: which },
  };
}

export function diagramOf(request: DiagramRequest, most = MAX_DRAWN): Diagram {
  const setting = settingOf(request);
  const { side, subject } = setting;
  const { view } = request;
  const drawnPoset = drawnPosetOf(request, most);
  const { members, order, extent, caption, orbits } = drawnPoset;
  const lettering = letteringOf(setting, request, wholeIfQuick(setting, request, most));
  const { marks } = lettering;
  const labelled = members.map((member, node) =>
    withOrbitSize(lettering.node(member, orbits && !orbits.sizes[node]), orbits?.sizes[node]),
  );
  report("Laying out", order.size);
  const drawing = placed(order, labelled, marks, request);
  const shape = isLattice(extent) && !subject.words && view !== "cayley" ? shapesOf(order) : undefined;
  const said = shape && shapeSentence(shape);
  const diagram: Diagram = {
    id: `${side} ${view} ${checksum(
      labelled
        .map(({ key }) => key)
        .sort()
        .join(" "),
    )}`,
    title: TITLES[subject.words && view === "lattice" ? "poset" : view].replace("#", side),
    extent,
    caption: said ? (extent === "whole" ? said : `${caption} ${said}`) : caption,
    hasFactors: shape?.kind === "product" || shape?.kind === "Boolean",
    order,
    ...drawing,
    marks,
    offeredMarks: MARKS.filter((mark) => isOffered(setting, mark)),
    notes: lettering.notes(members),
  };
  return view === "cayley" ? cayleyOf(request, members, diagram, most) : diagram;
}
