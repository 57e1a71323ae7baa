import { identityArray, numberIn } from "../arrays.ts";
import { findRoot } from "../congruences/union-find.ts";
import { grouped, LimitError } from "../errors.ts";
import type { Side } from "../side.ts";
import { MAX_MEET_NODES } from "./limits.ts";
import type { Relation, Word } from "./presentation.ts";

/**
 * A congruence of finite index, as the action of the letters on its classes. Every edge is defined, and
 * nodes are numbered in short-lex order of the least words that reach them. Node 0 is the empty word: in
 * a semigroup it is no class and no edge's target. The graph of a left congruence reads words backwards.
 */
export interface WordGraph {
  readonly nodeCount: number;
  readonly letterCount: number;
  /** At `node * letterCount + letter`. */
  readonly targets: Int32Array;
}

/** Marks an edge that is not yet defined. */
export const NONE = -1;

export function follow(graph: WordGraph, node: number, word: Word): number {
  let reached = node;
  for (const letter of word) reached = graph.targets[reached * graph.letterCount + letter];
  return reached;
}

/** Gives the short-lex least path to any one node, without storing them all. */
export function leastWords({ letterCount, targets }: WordGraph): (node: number) => Word {
  const firstEdges = [0];
  targets.forEach((target, edge) => {
    if (target === firstEdges.length) firstEdges.push(edge);
  });
  return (end) => {
    const letters: number[] = [];
    for (let node = end; node !== 0; node = Math.floor(firstEdges[node] / letterCount)) {
      letters.push(firstEdges[node] % letterCount);
    }
    return letters.reverse();
  };
}

/** The short-lex least path from node 0 to each node. */
export function nodeWords(graph: WordGraph): Word[] {
  const wordOf = leastWords(graph);
  return Array.from({ length: graph.nodeCount }, (_, node) => wordOf(node));
}

export function classCountOf(graph: WordGraph, monoid: boolean): number {
  return monoid ? graph.nodeCount : graph.nodeCount - 1;
}

/** The graph of those of `stateCount` states that `step` reaches from `root`, numbered breadth first. */
export function standardGraph(
  letterCount: number,
  stateCount: number,
  step: (state: number, letter: number) => number,
  root = 0,
): WordGraph {
  const nodeOf = new Int32Array(stateCount).fill(NONE);
  nodeOf[root] = 0;
  const states = [root];
  for (const state of states) {
    for (let letter = 0; letter < letterCount; letter++) {
      const next = step(state, letter);
      if (nodeOf[next] === NONE) nodeOf[next] = states.push(next) - 1;
    }
  }
  const targets = new Int32Array(states.length * letterCount).map(
    (_, edge) => nodeOf[step(states[Math.floor(edge / letterCount)], edge % letterCount)],
  );
  return { nodeCount: states.length, letterCount, targets };
}

/** Whether the congruence `larger` contains `smaller`: whether it is an image of that graph. O(edges). */
export function containsGraph(larger: WordGraph, smaller: WordGraph): boolean {
  if (larger.nodeCount > smaller.nodeCount) return false;
  const { letterCount } = smaller;
  const images = [0];
  for (let node = 0; node < smaller.nodeCount; node++) {
    for (let letter = 0; letter < letterCount; letter++) {
      const target = smaller.targets[node * letterCount + letter];
      const image = larger.targets[images[node] * letterCount + letter];
      if (target === images.length) images.push(image);
      else if (images[target] !== image) return false;
    }
  }
  return true;
}

/** The reachable part of the product of the graphs, in time linear in the result. */
export function meetGraphs(a: WordGraph, b: WordGraph): WordGraph {
  const { letterCount } = a;
  const nodeOf = new Map([[0, 0]]);
  const targets: number[] = [];
  for (const pair of nodeOf.keys()) {
    for (let letter = 0; letter < letterCount; letter++) {
      const inA = a.targets[Math.floor(pair / b.nodeCount) * letterCount + letter];
      const next = inA * b.nodeCount + b.targets[(pair % b.nodeCount) * letterCount + letter];
      targets.push(numberIn(nodeOf, next));
    }
    if (nodeOf.size > MAX_MEET_NODES) {
      throw new LimitError(
        `This meet has more than ${grouped(MAX_MEET_NODES)} classes, which is the limit. You can still test a pair: the meet relates it just when both congruences do.`,
      );
    }
  }
  return { nodeCount: nodeOf.size, letterCount, targets: Int32Array.from(targets) };
}

/** Identifies the two roots and folds, as in Hopcroft and Karp's test of automata. Nearly O(edges). */
export function joinGraphs(a: WordGraph, b: WordGraph): WordGraph {
  const { letterCount } = a;
  const targets = Int32Array.from([...a.targets, ...b.targets.map((node) => node + a.nodeCount)]);
  const parents = identityArray(a.nodeCount + b.nodeCount);
  const step = (node: number, letter: number) => findRoot(parents, targets[node * letterCount + letter]);
  const pending = [[0, a.nodeCount]];
  for (const pair of pending) {
    const [kept, merged] = pair.map((node) => findRoot(parents, node));
    if (kept === merged) continue;
    parents[merged] = kept;
    for (let letter = 0; letter < letterCount; letter++) {
      pending.push([step(kept, letter), step(merged, letter)]);
    }
  }
  return standardGraph(letterCount, parents.length, step, findRoot(parents, 0));
}

/**
 * Pairs of ordinary words that generate the congruence on `side`: one for each edge outside the tree of
 * least words. On two sides, a word that is reducible without its first letter needs no pair.
 */
export function generatingRelations(graph: WordGraph, side: Side): Relation[] {
  const { letterCount, targets } = graph;
  const wordOf = leastWords(graph);
  const inTree = new Uint8Array(targets.length);
  const suffixes = [0];
  const relations: Relation[] = [];
  targets.forEach((target, edge) => {
    const [node, letter] = [Math.floor(edge / letterCount), edge % letterCount];
    const suffixEdge = suffixes[node] * letterCount + letter;
    if (target === suffixes.length) {
      inTree[edge] = 1;
      suffixes.push(node === 0 ? 0 : targets[suffixEdge]);
    } else if (side !== "two-sided" || node === 0 || inTree[suffixEdge]) {
      const [u, v] = [[...wordOf(node), letter], wordOf(target)];
      relations.push(side === "left" ? [u.toReversed(), v.toReversed()] : [u, v]);
    }
  });
  return relations;
}

/**
 * For the graph of a left congruence: the classes of the words that decide its place in the fixed order. These are
 * the letters times each class's least word, in short-lex order. For any other graph that list is `targets`.
 */
export function leftLookup({ nodeCount, letterCount, targets }: WordGraph): Int32Array {
  const numbers = new Int32Array(nodeCount).fill(NONE);
  numbers[0] = 0;
  const [nodes, lookup]: number[][] = [[0], []];
  for (let start = 0, end = 1; start < end; start = end, end = nodes.length) {
    for (let letter = 0; letter < letterCount; letter++) {
      for (const node of nodes.slice(start, end)) {
        const target = targets[node * letterCount + letter];
        if (numbers[target] === NONE) numbers[target] = nodes.push(target) - 1;
        lookup.push(numbers[target]);
      }
    }
  }
  return Int32Array.from(lookup);
}
