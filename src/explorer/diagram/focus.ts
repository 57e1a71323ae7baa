// The part of a diagram round the selection, whether or not the whole is listed.

import { countCrossings } from "../../diagram/layout/crossings.ts";
import { focusOn, type Surroundings } from "../../diagram/layout/focus.ts";
import { components } from "../../diagram/layout/parts.ts";
import type { Size } from "../../diagram/scene.ts";
import { compareLists, leastBy, range } from "../../engine/arrays.ts";
import { cached, memo } from "../../engine/cached.ts";
import { counted, grouped } from "../../engine/errors.ts";
import { heightsIn, neighbours } from "../../engine/lattices/poset.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { CongruenceSet, sorted } from "../../engine/model/listing.ts";
import type { Space } from "../../engine/model/space.ts";
import { type Setting, selectedIn } from "../congruences/setting.ts";
import type { Inputs } from "../dependencies.ts";
import type { DrawnPoset } from "../views/view.ts";
import { ARROW_SPREAD, type Diagram, withArrows } from "./diagram.ts";
import type { DrawnView } from "./drawn-view.ts";
import { boundsOf, boxed, type DiagramNode, letteringOf, roomFor } from "./nodes.ts";

/** Elements times covers of the centre. Past this, the covers of its covers would take seconds to find. */
const MAX_EXPLORED_CELLS = 100_000;

/** The congruences round a centre, by number. */
interface Vicinity extends Pick<Surroundings, "above" | "below" | "compare" | "strays" | "twins"> {
  readonly centre: number;
  /** Whether all the centre's lower covers are known. */
  readonly isComplete: boolean;
  member(node: number): Congruence;
  node(node: number): DiagramNode;
  hasCovers(node: number, way: "up" | "down"): boolean;
}

/** The centre is the node of the selection; failing that, the greatest under it; failing that, the one with most covers. */
function listedVicinity(poset: DrawnPoset, whole: Diagram, selected: Congruence | undefined): Vicinity {
  const { members, order } = poset;
  const { above, below } = neighbours(order);
  const own = selected
    ? (poset.orbits?.nodeOf(selected) ?? members.findLastIndex((member) => selected.contains(member)))
    : order.size - 1;
  const { positions } = whole.layout;
  const centre =
    own >= 0 ? own : leastBy(range(order.size), (node) => -above[node].length - below[node].length);
  const hasLabels = whole.nodes.some(({ label }) => label);
  const joinName = (node: number) => (hasLabels ? whole.nodes[node].name : undefined);
  const isOpened = (node: number) => poset.orbits !== undefined && poset.orbits.sizes[node] === undefined;
  return {
    centre,
    twins: isOpened(centre)
      ? range(order.size).filter((node) => node !== centre && isOpened(node))
      : undefined,
    strays() {
      const ranks = heightsIn(order);
      const distance = (node: number) =>
        Math.hypot(positions[node].x - positions[centre].x, positions[node].y - positions[centre].y);
      const apart = components(order).flatMap(({ nodes }) => (nodes.includes(centre) ? [] : [nodes[0]]));
      return apart
        .sort((first, second) => distance(first) - distance(second))
        .map((node) => [node, ranks[node] - ranks[centre]]);
    },
    isComplete: true,
    above: (node) => above[node],
    below: (node) => below[node],
    compare: (first, second) => positions[first].x - positions[second].x || first - second,
    member: (node) => members[node],
    // The labelled nodes below a join may be out of sight, so here it shows its name.
    node: (node) => boxed({ ...whole.nodes[node], label: whole.nodes[node].label ?? joinName(node) }),
    hasCovers: (node, way) => (way === "up" ? above : below)[node].length > 0,
  };
}

const lowerCoversIn = cached((_: Setting, space: Space) =>
  memo((_key: string, congruence: Congruence) => space.lowerCovers(congruence), 8),
);

/** Lower covers take a search, so they are found for the centre alone. */
function unlistedVicinity(
  setting: Setting,
  nodeOf: (congruence: Congruence) => DiagramNode,
  centre: Congruence,
  bound: number,
): Vicinity {
  const { space, subject } = setting;
  const met = new CongruenceSet([centre]);
  const numbered = (congruences: readonly Congruence[]) =>
    congruences.map((congruence) => (met.add(congruence) ? met.members.length - 1 : met.indexOf(congruence)));
  const { covers, complete } = lowerCoversIn(setting, space)(centre.key(), centre);
  const [lower, upper] = [numbered(covers), numbered(space.upperCovers(centre))];
  const isExplored = (subject.carrier?.size ?? 1) * (lower.length + upper.length) <= MAX_EXPLORED_CELLS;
  const above = memo(
    (node: number) => (node === 0 ? upper : isExplored ? numbered(space.upperCovers(met.members[node])) : []),
    Infinity,
  );
  return {
    centre: 0,
    isComplete: complete,
    above,
    below: (node) => (node === 0 ? lower : []),
    compare: (first, second) => compareLists(met.members[first].signature(), met.members[second].signature()),
    member: (node) => met.members[node],
    node: memo((node: number) => nodeOf(met.members[node]), Infinity),
    hasCovers(node, way) {
      if (way === "up") return met.members[node].classCount() > 1;
      // Under a congruence of low index there may be none within the bound.
      return subject.can.boundIndex
        ? node > 0 && met.members[node].classCount() < bound
        : !met.members[node].isTrivial();
    },
  };
}

/** As much round the selection as fits in `room`, with the bearings of `whole`. */
export function focusOf(request: Inputs<"frame">, whole: Diagram, room: Size, drawn: DrawnView): Diagram {
  const { setting, view, poset } = drawn;
  const lettering = letteringOf(drawn, request);
  const selected = selectedIn(setting, request).congruence;
  const { isUnlisted } = poset;
  const vicinity = isUnlisted
    ? unlistedVicinity(setting, lettering.node, selected ?? setting.space.universal(), request.bound)
    : listedVicinity(poset, whole, selected);
  const sizeOf = memo((node: number) => roomFor(vicinity.node(node), whole.marks), Infinity);
  const spread = view.arrows ? ARROW_SPREAD : 1;
  const inner = { width: room.width / spread, height: room.height / spread };
  const { nodes: shown, positions, order } = focusOn(vicinity.centre, { ...vicinity, sizeOf }, inner);

  const adjacent = neighbours(order);
  const nodes = shown.map((node, index) => ({
    ...vicinity.node(node),
    continues: (["up", "down"] as const).filter(
      (way) =>
        adjacent[way === "up" ? "above" : "below"][index].length === 0 && vicinity.hasCovers(node, way),
    ),
  }));
  const members = shown.map(vicinity.member);
  const middle = shown.indexOf(vicinity.centre);
  const isSelected =
    selected !== undefined &&
    (poset.orbits ? poset.orbits.nodeOf(selected) >= 0 : members[middle].equals(selected));
  const sampled = (["above", "below"] as const).flatMap((way) => {
    const [drawn, known] = [adjacent[way][middle].length, vicinity[way](vicinity.centre).length];
    const [noun, isComplete] = way === "above" ? ["upper cover", true] : ["lower cover", vicinity.isComplete];
    if (drawn === known && isComplete) return [];
    return `${drawn} of its ${isComplete ? "" : "at least "}${counted(known, noun)}`;
  });
  const around = isSelected
    ? "the selected one"
    : members[middle].classCount() === 1
      ? "the top"
      : "one of them";
  const count = counted(shown.length, poset.orbits ? "node" : "congruence");
  const showing = `Showing the ${count} nearest to ${around}${isUnlisted ? "" : `, of ${grouped(whole.nodes.length)}`}.`;
  const others = (isKept: (member: Congruence) => boolean) =>
    range(shown.length).filter((node) => isSelected && node !== middle && isKept(members[node]));
  const part: Diagram = {
    ...whole,
    id: `${whole.id} focus`,
    title: `${whole.title}, in part`,
    framing: "focus",
    caption: sampled.length > 0 ? `${showing} There is room for ${sampled.join(" and ")}.` : showing,
    printedCaption: `${isUnlisted ? "Only a part of the diagram is" : `${shown.length} of the ${grouped(whole.nodes.length)} nodes are`} drawn${view.arrows ? "" : ", and dotted lines lead to the others"}.`,
    order,
    nodes,
    ...lettering.notes(sorted(members)),
    layout: { method: "layered", positions, crossings: countCrossings(order.covers, positions) },
    size: boundsOf(nodes, positions, whole.marks),
    // Two congruences may be comparable only by way of others that are not shown.
    comparable: poset.orbits
      ? undefined
      : {
          ideal: others((member) => members[middle].contains(member)),
          filter: others((member) => member.contains(members[middle])),
        },
  };
  if (!view.arrows) return part;
  // The stubs stand for covers, which are not drawn here.
  const bare = { ...part, nodes: shown.map((node) => vicinity.node(node)) };
  return { ...withArrows(bare, drawn, request, members), caption: part.caption };
}
