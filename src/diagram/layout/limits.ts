// Work is bounded by counts and never by a clock, so that an order is drawn the same on every machine.

/** Local search keeps a table of the pairs of covers that could cross, which is quadratic in this. */
export const MAX_SEARCH_COVERS = 900;

/** Straightening solves a dense linear system with one unknown for each node. */
export const MAX_STRAIGHTENED_NODES = 300;

/** Each step of the force method visits every pair of nodes. */
export const MAX_FORCE_NODES = 150;

/** An additive drawing lists the nodes above each irreducible. */
export const MAX_ADDITIVE_IRREDUCIBLES = 120;

/** Steps that the search for a mirror symmetry may take. */
export const MAX_MIRROR_STEPS = 4000;

/** How many pairs of covers one local search may test, in a block of `nodes` out of `total`. */
export function searchBudget(nodes: number, total: number): number {
  return Math.min(1800 * nodes * nodes, 12_000_000) * Math.min(1, 120 / total);
}

/** The most pairs of an arrow and a node that are tested when arrows are bent round nodes. */
export const MAX_ARROW_TESTS = 1_500_000;

/** Up to this size, a node may be centred between two rows. In a larger order that crowds the drawing. */
export const MAX_BALANCED_NODES = 16;

/** In a larger order the eye follows no single cover, and the outline of the drawing counts for more than its crossings. */
export const MAX_TRACEABLE_NODES = 100;

/** A symmetric drawing of a larger order would cost too many crossings to be chosen. */
export const MAX_MIRRORED_NODES = 64;
