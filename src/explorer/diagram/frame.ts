// All of a diagram that takes mathematics and depends on the selection: the part that is shown, and what is lit.

import type { Size } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { cached, memo } from "../../engine/cached.ts";
import { congruencesOf, type Setting, selectedIn, settingOf } from "../congruences/setting.ts";
import { diagramRequestOf, type Inputs, type Scope } from "../dependencies.ts";
import { MAX_DRAWN } from "../limits.ts";
import { type Diagram, type DiagramRequest, diagramOf, type Framing } from "./diagram.ts";
import { drawnViewOf } from "./drawn-view.ts";
import { factorsOf } from "./factors.ts";
import { focusOf } from "./focus.ts";
import { framingOf } from "./framing.ts";
import { matchingNodes } from "./query.ts";
export type FrameRequest = Inputs<"frame"> & {
  readonly framing: Framing;
  /** For a focus, in the scene's units. */
  readonly room?: Size;
};

export interface Frame {
  /** Absent when the whole is shown. */
  readonly part?: Diagram;
  /** Keys: the matches of the query; failing a query, the irreducibles under the selection or an opened orbit. */
  readonly lit: readonly string[];
  /** The key of the node that stands for the selection's orbit. */
  readonly standIn?: string;
}

/** A focus of this size has labels of 7 pt in a figure 12 cm wide. */
const PAGE_ROOM: Size = { width: 740, height: 620 };

const wholeDiagrams = cached((_: Setting) =>
  memo(([request, most]: [DiagramRequest, number]) => diagramOf(request, most), 1),
);

/** The diagram, kept for the frames that follow. */
export function keptDiagramOf(request: DiagramRequest, most = MAX_DRAWN): Diagram {
  return wholeDiagrams(settingOf(request))([diagramRequestOf(request), most]);
}

export function frameOf(request: FrameRequest, most = MAX_DRAWN): Frame {
  return frameOn(keptDiagramOf(request, most), request, most);
}

/** The frame for a page, where there is no screen to fit: a part only if the user chose one, or there is no whole. */
export function printedFrameOf(
  work: Work,
  whole: Diagram,
  room = PAGE_ROOM,
  most = MAX_DRAWN,
): Frame & { diagram: Diagram } {
  const framing = framingOf(whole, work, { width: Infinity, height: Infinity });
  const frame = frameOn(whole, { ...work, framing, room }, most);
  return { ...frame, diagram: frame.part ?? whole };
}

function frameOn(whole: Diagram, request: FrameRequest, most: number): Frame {
  const drawn = drawnViewOf(request, most);
  const { setting, view, poset } = drawn;
  const { orbits, isUnlisted } = poset;
  const selected = selectedIn(setting, request).congruence;
  const part =
    request.framing === "focus" && (whole.nodes.length > 0 || isUnlisted)
      ? focusOf(request, whole, request.room ?? PAGE_ROOM, drawn)
      : request.framing === "factors"
        ? factorsOf(whole, selected?.key())
        : undefined;

  const members =
    isUnlisted && request.query
      ? congruencesOf(setting, part?.nodes.map(({ key }) => key) ?? [])
      : poset.members;
  const matches =
    !request.matchesOnly && matchingNodes(setting, request.query, { members, orbits }, drawn.whole);
  const isLit = (node: number) => view.isLit?.(poset, node, selected);
  return {
    part,
    lit: (matches || range(members.length).filter(isLit)).map((node) => members[node].key()),
    standIn: selected && orbits && members[orbits.nodeOf(selected)]?.key(),
  };
}

/** The key of the join of the selection and one more congruence. */
export function joinWithSelection(request: Scope & Pick<Work, "selection">, key: string): string {
  const setting = settingOf(request);
  const [chosen] = congruencesOf(setting, [key]);
  return (chosen && selectedIn(setting, request).congruence?.join(chosen).key()) ?? key;
}
