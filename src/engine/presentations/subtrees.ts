import { compareLists } from "../arrays.ts";
import type { SimsSearch } from "./sims-search.ts";

/** A count in pieces that can be taken in any order. Every thread cuts the same pieces, so they need no contact. */
export interface Pieces {
  readonly count: number;
  /** Adds the congruences of a piece to `counts`, by number of classes, and calls `pause` now and then. */
  add(piece: number, counts: Float64Array, pause: () => void): void;
}

/** A count that ends within so many steps, a few milliseconds, is not worth cutting. */
const MAX_SHORT_COUNT_STEPS = 2 ** 20;

/**
 * A search that takes a letter at a time loses more by being cut. So it is tried whole for longer, and a graph that
 * has all its nodes is divided as late as one with so many more constraints.
 */
const LONGER_WITH_MAPS = 4;
const LATER_WITH_MAPS = 8;

/** A thin tree is cut no further after this many steps for each subtree wanted. */
const MAX_CUTTING_STEPS = 2 ** 13;

/** The subtrees, each as the targets of the choices above it. Graphs that are completed on the way go to `search.counts`. */
export function cut(search: SimsSearch, wanted: number, pause: () => void): number[][] {
  const byConstraints: number[][][] = [[[]]];
  let size = 1;
  const goesOn = () =>
    size > 0 && size < wanted && search.steps < MAX_SHORT_COUNT_STEPS + wanted * MAX_CUTTING_STEPS;
  for (let fewest = 0; goesOn(); fewest++) {
    // In lexicographic order, one subtree is reached from the last by few choices.
    for (const open = (byConstraints[fewest] ?? []).sort(compareLists); open.length > 0 && goesOn(); size--) {
      const targets = open.pop() ?? [];
      search.restart(targets, true);
      for (let stop = search.advance(); stop !== "finished"; stop = search.advance()) {
        if (stop === "paused") {
          pause();
          continue;
        }
        // Each edge into an old node is a relation, and each choice of one divides the tree. A new node is neither.
        const own = search.edgeCount + targets.length + 3 - 2 * search.classCount;
        const constraints = Math.max(fewest, own + (search.usesMaps && search.isFull ? LATER_WITH_MAPS : 0));
        byConstraints[constraints] ??= [];
        byConstraints[constraints].push([...targets, search.chosen]);
        size++;
      }
    }
  }

  return byConstraints.flat().sort(compareLists);
}

function endsSoon(search: SimsSearch, pause: () => void): boolean {
  while (search.advance() !== "finished") {
    if (search.steps > MAX_SHORT_COUNT_STEPS * (search.usesMaps ? LONGER_WITH_MAPS : 1)) return false;
    pause();
  }
  return true;
}

/**
 * Cuts the tree of a new search into about `wanted` subtrees, always dividing the least constrained, which tend
 * to be the largest. Piece 0 is the graphs above them.
 */
export function subtreesOf(
  search: SimsSearch,
  maximumClasses: number,
  wanted: number,
  pause: () => void,
): Pieces {
  const above = new Float64Array(maximumClasses + 1);
  search.counts = above;
  let subtrees: number[][] = [];
  if (wanted === 1 || !endsSoon(search, pause)) {
    above.fill(0);
    subtrees = cut(search, wanted, pause);
  }
  return {
    count: 1 + subtrees.length,
    add(piece, counts, pause) {
      if (piece === 0) {
        for (const [classCount, count] of above.entries()) counts[classCount] += count;
        return;
      }
      search.counts = counts;
      search.restart(subtrees[piece - 1], false);
      while (search.advance() !== "finished") pause();
    },
  };
}
