import { totalOf } from "../arrays.ts";
import { cached } from "../cached.ts";
import { grouped, LimitError } from "../errors.ts";
import type { SearchOptions } from "../lattices/search.ts";
import type { Side } from "../side.ts";
import { leftProducts } from "./cayley-graph.ts";
import { Investigation } from "./investigation.ts";
import { MAX_QUICK_ROUNDS, MAX_SEARCH_EDGES, MAX_WAITING_EDGES, MAX_WAITING_LETTERS } from "./limits.ts";
import { mapCounterWhenDue } from "./map-counter.ts";
import { PartialGraph } from "./partial-graph.ts";
import { type Presentation, type Relation, totalLength } from "./presentation.ts";
import { QuotientGraph } from "./quotient-graph.ts";
import { asRightCongruence, oriented } from "./right-congruence.ts";
import { SimsSearch } from "./sims-search.ts";
import { type Pieces, subtreesOf } from "./subtrees.ts";
import { permutingLetters } from "./units.ts";
import { waitingGraph } from "./waiting-graph.ts";
import type { WordGraph } from "./word-graph.ts";

/** The products of elements with letters, on each side that a congruence respects. Node 0 is the empty word. */
type Actions = readonly Int32Array[];

/** The congruences on `side` that have at most `maximumClasses` classes and contain `extraPairs`. */
export interface LowIndexQuery {
  readonly presentation: Presentation;
  readonly side: Side;
  readonly maximumClasses: number;
  readonly extraPairs: readonly Relation[];
  /** The Cayley graphs of a listed semigroup, in place of its relations, which may be far more than its elements. */
  readonly actions?: Actions;
  /** Zeros, in which the threads of this one count fill in the same tables of maps. */
  readonly shared?: SharedArrayBuffer;
}

const MAX_PIECES = 2 ** 19;

/** Pieces differ widely in size, so each share needs many. But every thread must cut them all. */
export function piecesWanted(shareCount: number): number {
  if (shareCount === 1) return 1;
  const forFew = Math.min(1500 + shareCount * (50 + 5 * shareCount), 2 ** 12);
  return Math.min(Math.max(forFew, 32 * shareCount), MAX_PIECES);
}

/** With `counting`, the search may take the edges in any order, and its graphs are not standard. */
export function searchFor(
  { presentation, side, maximumClasses, extraPairs, actions: given, shared }: LowIndexQuery,
  counting: boolean,
): SimsSearch {
  const most = Math.floor(MAX_SEARCH_EDGES / Math.max(1, presentation.letters.length));
  if (maximumClasses > most) {
    throw new LimitError(
      `With these generators the search allows at most ${grouped(most)} classes, and you asked for ${grouped(maximumClasses)}. Give a smaller bound on the number of classes.`,
    );
  }
  const capacity = presentation.monoid ? maximumClasses : maximumClasses + 1;
  const actions = given ?? quickActions(presentation, side);
  if (actions) {
    const pairs = extraPairs.map(([u, v]): Relation => [oriented(u, side), oriented(v, side)]);
    const congruence = { ...asRightCongruence(presentation, side, []), pairs };
    return new SimsSearch(congruence, new QuotientGraph(congruence, capacity, actions));
  }
  const congruence = asRightCongruence(presentation, side, extraPairs);
  const waits =
    counting &&
    capacity * presentation.letters.length <= MAX_WAITING_EDGES &&
    permutingLetters(congruence.relations).size === 0 &&
    capacity * totalLength(congruence.relations) + totalLength(congruence.pairs) <= MAX_WAITING_LETTERS;
  const twoSided = side === "two-sided";
  return new SimsSearch(
    congruence,
    waits ? waitingGraph(congruence, capacity, twoSided) : new PartialGraph(congruence, capacity, twoSided),
    twoSided ? undefined : mapCounterWhenDue(congruence, capacity, shared),
  );
}

/** The Cayley graphs, if they are found at once. */
function quickActions(presentation: Presentation, side: Side): Actions | undefined {
  if (presentation.letters.length === 0) return undefined;
  const investigation = new Investigation(asRightCongruence(presentation, "two-sided", []));
  // The action on one point comes first. It shows most infinite semigroups to be so, before any enumeration.
  investigation.actions.runUntil(1);
  for (let round = 0; round < MAX_QUICK_ROUNDS && investigation.actions.infiniteOn === undefined; round++)
    investigation.advance();
  const { graph } = investigation;
  const left = graph && leftProducts(graph);
  return left && { right: [graph.targets], left: [left], "two-sided": [graph.targets, left] }[side];
}

/** The graphs, in lexicographic order of their targets. */
export function* lowIndexCongruences(query: LowIndexQuery): Generator<WordGraph> {
  if (query.maximumClasses < 1) return;
  const search = searchFor(query, false);
  for (let stop = search.advance(); stop !== "finished"; stop = search.advance()) {
    if (stop === "complete") yield search.graph();
  }
}

/** A thread takes many shares of one count, and cuts it once. */
const cuts = cached((_: LowIndexQuery) => new Map<number, Pieces>());

export function cutLowIndex(query: LowIndexQuery, shareCount: number, pause = () => {}): Pieces {
  const wanted = piecesWanted(shareCount);
  const pieces =
    cuts(query).get(wanted) ?? subtreesOf(searchFor(query, true), query.maximumClasses, wanted, pause);
  cuts(query).set(wanted, pieces);
  return pieces;
}

/** At position k, the number of the congruences that have exactly k classes. */
export function countLowIndex(
  query: LowIndexQuery,
  { share, progress }: Pick<SearchOptions, "share" | "progress"> = {},
): number[] {
  if (query.maximumClasses < 1) return [0];
  const { index, of } = share ?? { index: 0, of: 1 };
  const counts = new Float64Array(query.maximumClasses + 1);
  if (query.presentation.letters.length === 0)
    return Array.from(counts.fill(Number(index === 0 && query.presentation.monoid), 1, 2));
  function checkTotal(): void {
    if (totalOf(counts) <= Number.MAX_SAFE_INTEGER) return;
    throw new LimitError(
      `There are more than ${grouped(Number.MAX_SAFE_INTEGER)} congruences, which is the limit for an exact count. Give a smaller bound on the number of classes.`,
    );
  }
  function pause(): void {
    checkTotal();
    progress?.(counts);
  }
  const pieces = cutLowIndex(query, of, pause);
  for (let piece = 0; piece < pieces.count; piece++) {
    // Multiples of the golden ratio are spread evenly, and follow no period that the tree may have.
    if (Math.floor(((piece * 0.6180339887498949) % 1) * of) === index) pieces.add(piece, counts, pause);
  }
  checkTotal();
  return Array.from(counts);
}
