/** Steps (edges followed, letters compared) that each method gets in the first round. Each round doubles it. */
export const FIRST_ROUND_STEPS = 2 ** 13;

/** Steps in all that Todd-Coxeter gets. Knuth-Bendix and the search for finite actions get a part of it. */
export const MAX_DECISION_STEPS = 2 ** 27;

/** Entries in one table of edges, at four bytes each. */
export const MAX_TABLE_ENTRIES = 2 ** 24;

/** Letters in all the rules of a rewriting system. */
export const MAX_RULE_LETTERS = 2 ** 21;

/** Steps spent on rewriting one word. */
export const MAX_REWRITING_STEPS = 2 ** 27;

/** Letters read and written while listing the words of one class. */
export const MAX_CLASS_LETTERS = 2 ** 24;

/** Points in the finite actions that are tried as witnesses of infinity or of inequality. */
export const MAX_WITNESS_POINTS = 64;

/** Finite actions that are kept for telling words apart. */
export const MAX_WITNESSES = 2000;

/** Edges in the word graphs of a low-index search: classes times letters. */
export const MAX_SEARCH_EDGES = 2 ** 22;

/** Edges of a graph in which a count looks for the most urgent one. */
export const MAX_WAITING_EDGES = 2 ** 10;

/** Letters of the relations, times classes, that a count follows path by path. */
export const MAX_WAITING_LETTERS = 2 ** 18;

/** Maps of the nodes, for a count that chooses a whole letter at a time. */
export const MAX_MAPS = 2 ** 14;

/** Words in its tables, at four bytes each. */
export const MAX_MAP_CELLS = 2 ** 23;

/** A longer relation stays out of the Felsch tree, whose size is quadratic in a relation's length. */
export const MAX_INDEXED_LENGTH = 200;

/** Nodes in the graph of a meet, which can be as many as the product of the two counts. */
export const MAX_MEET_NODES = 2 ** 21;

/** Entries in the Felsch tree. The relations that do not fit are treated like long ones. */
export const MAX_TREE_ENTRIES = 2 ** 21;

/** Rounds that together take a few milliseconds, and settle most small presentations. */
export const MAX_QUICK_ROUNDS = 5;
