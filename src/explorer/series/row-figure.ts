// Apart from the layout, which the page does not load.

import { sceneBounds } from "../../diagram/geometry.ts";
import type { GraphScene, SceneNode } from "../../diagram/scene.ts";
import { say } from "../../diagram/sentence.ts";
import type { SeriesMember } from "./members.ts";

/** In pixels: between two lattices, and from the foot of one to its symbol. */
const [GAP, DROP] = [14, 35];

/** The scenes as one figure, each over its member's symbol. */
export function rowScene(members: readonly SeriesMember[], scenes: readonly GraphScene[]): GraphScene {
  const [nodes, edges]: [SceneNode[], GraphScene["edges"][number][]] = [[], []];
  let left = 0;
  for (const [place, scene] of scenes.entries()) {
    if (scene.nodes.length === 0) continue;
    const { symbol: label } = members[place];
    const [own, first] = [sceneBounds(scene), scene.nodes[0]];
    const asides = [{ label, x: (own.left + own.right) / 2 - first.x, y: DROP - first.y }];
    const titled = scene.nodes.with(0, { ...first, asides });
    const bounds = sceneBounds({ nodes: titled, edges: [] });
    edges.push(...scene.edges.map(({ from, to }) => ({ from: from + nodes.length, to: to + nodes.length })));
    nodes.push(...titled.map((node) => ({ ...node, x: node.x - bounds.left + left })));
    left += bounds.width + GAP;
  }
  const notes = [
    ...(nodes.some(({ emphasis }) => emphasis)
      ? [say`A highlighted name is new: the lattice on its left does not have it.`]
      : []),
    ...(members.some((member) => member.nodes.some(({ label, sharedName }) => label && !sharedName))
      ? [say`A numbered letter or a number names a congruence only within its own lattice.`]
      : []),
    ...members.flatMap(({ n, fault }) => (fault ? [[`The lattice for n = ${n} is left out. ${fault}`]] : [])),
  ];
  return { kind: "graph", title: "Row of lattices", directed: false, nodes, edges, notes };
}
