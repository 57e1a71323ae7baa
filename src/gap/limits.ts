/** Characters in one script. */
export const MAX_SCRIPT_LENGTH = 10_000_000;

/** Brackets and blocks inside each other in a script, and lists inside each other in a value. */
export const MAX_NESTING = 200;

/** Calls of the user's functions that are under way at once. */
export const MAX_RECURSION = 1200;

/** Calls, turns of loops and comparisons in one statement. The engine's own work has its own limits. */
export const MAX_STATEMENT_STEPS = 30_000_000;

/** Entries in one list, and characters in one string. */
export const MAX_LENGTH = 10_000_000;

/** Eight-byte cells in all the values that a session can still reach. */
export const MAX_LIVE_CELLS = 30_000_000;

/** Characters that one statement prints. */
export const MAX_OUTPUT = 20_000_000;

/** Binary digits in one integer. */
export const MAX_INTEGER_BITS = 2 ** 22;

/** Letters in one word, and edges in one path. */
export const MAX_WORD_LENGTH = 1_000_000;

/** Generators of a free semigroup, and vertices and edges of the graph of a graph inverse semigroup. */
export const MAX_LETTERS = 1000;

/** Rows of a matrix that is an element. */
export const MAX_DIMENSION = 64;

/** Degree of a family whose generators are written out: they can number its square. */
export const MAX_FAMILY_DEGREE = 200;

/** Constructions applied one on top of another, each use of a factor counted. */
export const MAX_CONSTRUCTIONS = 200;
