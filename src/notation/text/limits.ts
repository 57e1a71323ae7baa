/** Characters in a list of generators, a graph, a sandwich matrix or a presentation. */
export const MAX_TEXT_LENGTH = 2_000_000;
export const MAX_BRACKET_DEPTH = 50;
/** Ranges such as [1 .. 1000] in one text, each of which is written out. */
export const MAX_RANGES = 2_000;

export const MAX_MATRIX_ROWS = 32;
/** Generators of a semigroup, letters of a presentation. */
export const MAX_GENERATORS = 10_000;
/** Rows, and columns, of a sandwich matrix. */
export const MAX_SANDWICH_SIDE = 100;
export const MAX_VERTICES = 1_000;

export const MAX_LETTER_LENGTH = 64;
/** Letters in all the words of one text, with the powers written out. */
export const MAX_TOTAL_LETTERS = 1_000_000;

export const MAX_TABLE_ORDER = 1_000;
export const MAX_TABLE_LENGTH = 20_000_000;
/** Lines and cells in one text of tables. The largest table fits, even with blank lines and columns. */
export const MAX_TABLE_LINES = 200_000;
export const MAX_TABLE_CELLS = 2_500_000;

/** States of a regular expression's automaton, with its repeats written out. */
export const MAX_EXPRESSION_STATES = 20_000;
