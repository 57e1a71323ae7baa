import { leastBy } from "../../engine/arrays.ts";
import { RING_GAP } from "../annotations.ts";
import { sceneBounds } from "../geometry.ts";
import { withCommas } from "../labels/compose.ts";
import { labelSize, nodeSize } from "../labels/measure.ts";
import type { GraphScene, Label, SceneEdge, SceneNode } from "../scene.ts";
import { anglesTaken, bendArrows } from "./arrows.ts";
import { stressLayout } from "./stress.ts";

/** For each node, the letter and the target of each arrow that leaves it. */
export type Moves = readonly (readonly (readonly [letter: number, target: number])[])[];

export const movesOf = (targets: readonly (readonly number[])[]): Moves =>
  targets.map((row) => [...row.entries()].filter(([, to]) => to >= 0));

/** One arrow for each pair of nodes, with all the letters that take the first to the second. */
function arrowsOf(letterLabels: readonly Label[], moves: Moves): SceneEdge[] {
  return moves.flatMap((row, from) =>
    [...new Set(row.map(([, to]) => to))].map((to) => {
      const letters = [...new Set(row.flatMap(([letter, target]) => (target === to ? letter : [])))];
      const label = withCommas(letters.map((letter) => letterLabels[letter]));
      return letters.length === 1 ? { from, to, label, colour: letters[0] } : { from, to, label };
    }),
  );
}

/**
 * The action of some letters on some nodes: `targets[node][letter]` is where the letter takes the node, or
 * -1 where that is unknown. Every arrow carries its letters, so there is no legend. Suits about 60 nodes.
 */
export function wordGraphScene(
  title: string,
  nodeLabels: readonly Label[],
  letterLabels: readonly Label[],
  targets: readonly (readonly number[])[],
): GraphScene {
  return arrowScene(title, nodeLabels, arrowsOf(letterLabels, movesOf(targets)), letterLabels);
}

/** A digraph, laid out with room on its arrows for the widest of `letterLabels`. */
export function arrowScene(
  title: string,
  nodeLabels: readonly Label[],
  arrows: readonly SceneEdge[],
  letterLabels: readonly Label[] = [],
): GraphScene {
  const sizes = nodeLabels.map(nodeSize);
  const widestNode = Math.max(0, ...sizes.map(({ width, height }) => Math.max(width, height)));
  const widestLetter = Math.max(0, ...letterLabels.map((label) => labelSize(label).width));
  // Each arrow needs a clear place for its label, so the more that meet a node, the longer they must be.
  const arrowsPerNode = arrows.filter(({ from, to }) => from !== to).length / Math.max(1, sizes.length);
  const room = 66 * Math.min(2.5, Math.max(1, arrowsPerNode - 0.8));
  const centres = stressLayout(sizes.length, arrows, widestNode + widestLetter + room);
  const nodes = nodeLabels.map((label, node) => ({ ...centres[node], ...sizes[node], label, marks: [] }));
  const edges = bendArrows(nodes, arrows);
  return { kind: "graph", title, directed: true, nodes, edges };
}

export interface DrawnState {
  readonly label: Label;
  readonly isStart: boolean;
  readonly isAccepting: boolean;
  readonly colour?: number;
}

/** The sides from which an arrow may enter a start state, with the left preferred. */
const START_ANGLES = [Math.PI, -Math.PI / 2, Math.PI / 2, 0];

/** An automaton as a textbook draws it. State 0 is on the left. */
export function automatonScene(
  title: string,
  states: readonly DrawnState[],
  letterLabels: readonly Label[],
  moves: Moves,
): GraphScene {
  const arrows = arrowsOf(letterLabels, moves);
  const plain = arrowScene(
    title,
    states.map(({ label }) => label),
    arrows,
    letterLabels,
  );
  const taken = anglesTaken(plain.nodes, plain.edges);
  const nodes = plain.nodes.map((node, index): SceneNode => {
    const { isStart, isAccepting, colour } = states[index];
    const crowding = (side: number) => Math.max(0.7, ...taken[index].map((angle) => Math.cos(angle - side)));
    const grown = isAccepting ? 2 * RING_GAP : 0;
    const start = isStart ? leastBy(START_ANGLES, crowding) : undefined;
    return { ...node, width: node.width + grown, height: node.height + grown, start, isAccepting, colour };
  });
  return { ...plain, nodes, edges: bendArrows(nodes, arrows) };
}

const GAP = 40;

/** Two digraphs as one figure. */
export function sideBySide(title: string, left: GraphScene, right: GraphScene): GraphScene {
  const [first, second] = [left, right].map(sceneBounds);
  const [dx, dy] = [
    first.right + GAP - second.left,
    (first.top + first.bottom - second.top - second.bottom) / 2,
  ];
  const count = left.nodes.length;
  return {
    ...left,
    title,
    nodes: [...left.nodes, ...right.nodes.map((node) => ({ ...node, x: node.x + dx, y: node.y + dy }))],
    edges: [
      ...left.edges,
      ...right.edges.map((edge) => ({ ...edge, from: edge.from + count, to: edge.to + count })),
    ],
  };
}
