/** Elements of one enumerated semigroup. */
export const MAX_ELEMENTS = 5_000_000;

/** A graph inverse semigroup with more elements is not listed for a question that its graph can answer. */
export const MAX_GRAPH_ELEMENTS = 20_000;

/** Four-byte entries in the element store and both Cayley graphs together. */
export const MAX_CELLS = 160_000_000;

/** Points that a transformation, partial permutation or bipartition acts on. */
export const MAX_DEGREE = 1000;

/** Pairs of elements that the search for principal congruences remembers. */
export const MAX_PAIRS = 40_000_000;

/** Four-byte entries in the lookups of all principal congruences together. */
export const MAX_LOOKUP_CELLS = 60_000_000;

/** Join-irreducible congruences of one lattice. */
export const MAX_IRREDUCIBLES = 20_000;

/** Congruences in one list. Counting has no limit. */
export const MAX_LISTED = 6_000_000;

/** Congruences that are listed from a graph alone. */
export const MAX_WANG_PAIRS = 500_000;

/** Congruences in a poset whose whole order is held as bit sets. */
export const MAX_POSET = 20_000;

/** Entries in all the tables of an algebra: two binary operations on 1,024 elements fit. */
export const MAX_ALGEBRA_CELLS = 2_100_000;

/** Elements of an algebra, and arguments of one of its operations. */
export const MAX_ALGEBRA_ELEMENTS = 2000;
export const MAX_ARITY = 20;
