/** Congruences in one diagram on screen. */
export const MAX_DRAWN = 2000;

/** Congruences in one diagram from the command. */
export const MAX_WRITTEN = 20_000;

/** Matches that are drawn alone, from a lattice that is not listed. */
export const MAX_DRAWN_MATCHES = 500;

/** Rows of the list of congruences. A filter reaches the others. */
export const MAX_ROWS = 100_000;

/** Arrows in a Cayley digraph: those that are on at first, and those that can be switched on. */
export const MAX_LEGIBLE_ARROWS = 90;
export const MAX_ARROWS = 6000;

/** Elements of an egg-box that shows each of them. A larger one is drawn in outline. */
export const MAX_EGG_BOX_ELEMENTS = 260;

export const MAX_TABLE_ELEMENTS = 40;

/** Classes in the word graph of an action. */
export const MAX_ACTION_NODES = 60;

/** Elements times congruences in an export that lists every class. */
export const MAX_EXPORTED_CELLS = 400_000;

/** Past this many elements, a view of a few chosen congruences does not wait for the whole lattice. */
export const MAX_ELEMENTS_FOR_NUMBERING = 1000;

/** Congruences in one lattice of a series, where several share the width of a page. */
export const MAX_DRAWN_IN_SERIES = 60;

/** Elements in the Hasse diagram of a lattice that is itself under study. */
export const MAX_HASSE_ELEMENTS = 130;
