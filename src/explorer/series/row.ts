// The lattices of a series side by side, at one scale, with equal names at equal heights.

import { boxAround, overlap, passesThrough } from "../../diagram/box.ts";
import { labelSize, nodeSize } from "../../diagram/labels/measure.ts";
import { layOutOrder } from "../../diagram/layout/layout.ts";
import type { GraphScene, SceneNode } from "../../diagram/scene.ts";
import { memo } from "../../engine/cached.ts";
import type { SeriesMember } from "./members.ts";

/** In pixels. A row has to fit a page, so its nodes are tighter than those of one diagram. */
const [PADDING, NODE_HEIGHT, RISE, CLEARANCE] = [7, 23, 32, 2];

/** How much a drawing is narrowed or widened, from the tightest. */
const STRETCHES = [0.4, 0.45, 0.5, 0.55, 0.6, 0.66, 0.72, 0.8, 0.9, 1, 1.2, 1.5];

type Cover = readonly [string, string];

/** The length of the longest chain under each node, or nothing if the covers go round in a circle. */
function heightsUnder(covers: readonly Cover[]): Map<string, number> | undefined {
  const heights = new Map<string, number>();
  for (let pass = 0; pass <= covers.length; pass++) {
    const low = covers.filter(([lower, upper]) => (heights.get(upper) ?? 0) <= (heights.get(lower) ?? 0));
    if (low.length === 0) return heights;
    for (const [lower, upper] of low)
      heights.set(upper, Math.max(heights.get(upper) ?? 0, (heights.get(lower) ?? 0) + 1));
  }
  return undefined;
}

/** Each member's heights. The universal congruence stays just over its own lattice, as it does in the papers. */
function sharedHeights(members: readonly SeriesMember[]): number[][] {
  let [covers, heights]: [Cover[], Map<string, number>] = [[], new Map()];
  const names = members.map(({ n, nodes, order }) => {
    const own = nodes.map((_, node) => `${n} ${node}`);
    const shared = nodes.map(({ sharedName: name, classCount }, node) =>
      name && classCount > 1 ? name : own[node],
    );
    for (const names of [shared, own]) {
      const more = [...covers, ...(order?.covers ?? []).map(([x, y]): Cover => [names[x], names[y]])];
      const found = heightsUnder(more);
      if (!found) continue;
      [covers, heights] = [more, found];
      return names;
    }
    return own;
  });
  return names.map((own) => own.map((name) => heights.get(name) ?? 0));
}

const layoutOf = memo(([order, sizes]: Parameters<typeof layOutOrder>) => layOutOrder(order, sizes)[0], 20);

/** The tightest drawing at these heights in which nothing touches. Failing that, the lattice keeps heights of its own. */
function placedNodes({ nodes, order }: SeriesMember, heights: readonly number[]): SceneNode[] {
  if (!order) return [];
  const sizes = nodes.map(({ label }) =>
    label
      ? {
          width: Math.max(NODE_HEIGHT, labelSize(label).width + PADDING),
          height: Math.max(NODE_HEIGHT, labelSize(label).height),
        }
      : nodeSize(label),
  );
  const { positions } = layoutOf([order, sizes]);
  const drawn = (place: (node: number) => { x: number; y: number }) =>
    nodes.map(({ key, label, classCount }, node) => ({
      key,
      label,
      classCount,
      marks: [],
      ...sizes[node],
      ...place(node),
    }));
  const isClear = (placed: SceneNode[]) => {
    const boxes = placed.map((node) => boxAround(node, node, CLEARANCE));
    // A cover may cut the corner of a box, since the node inside it is round.
    const cores = placed.map((node) => boxAround(node, node, -1));
    return (
      boxes.every((box, node) => boxes.slice(0, node).every((other) => !overlap(box, other))) &&
      order.covers.every(([x, y]) =>
        cores.every((box, z) => z === x || z === y || !passesThrough(placed[x], placed[y], box)),
      )
    );
  };
  const bottom = Math.max(...positions.map(({ y }) => y));
  const tries = STRETCHES.map((stretch) =>
    drawn((node) => ({ x: stretch * positions[node].x, y: -RISE * heights[node] })),
  );
  return tries.find(isClear) ?? drawn((node) => ({ x: positions[node].x, y: positions[node].y - bottom }));
}

/** A scene for each member, in which the names that the member before it lacks are lit. */
export function seriesScenes(members: readonly SeriesMember[]): GraphScene[] {
  const heights = sharedHeights(members);
  return members.map((member, place) => {
    const before = members[place - 1];
    const isNew = (name?: string) =>
      before?.order && name && before.nodes.every((node) => node.sharedName !== name);
    return {
      kind: "graph",
      title: `The congruences for n = ${member.n}`,
      directed: false,
      nodes: placedNodes(member, heights[place]).map((node, index) => ({
        ...node,
        emphasis: isNew(member.nodes[index].sharedName) ? "lit" : undefined,
      })),
      edges: member.order?.covers.map(([from, to]) => ({ from, to })) ?? [],
    };
  });
}
