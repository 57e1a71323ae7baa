// The congruences of a presented semigroup up to a number of classes, held as word graphs.

import { range } from "../arrays.ts";
import { canonicalPairs } from "../congruences/congruence.ts";
import { canonicalPartition } from "../congruences/partition.ts";
import type { Element } from "../elements/element.ts";
import { decideCongruence } from "../presentations/decide.ts";
import { countLowIndex, type LowIndexQuery, lowIndexCongruences } from "../presentations/low-index.ts";
import { oriented } from "../presentations/right-congruence.ts";
import { follow, generatingRelations, standardGraph, type WordGraph } from "../presentations/word-graph.ts";
import { actingGraphs, type CayleyGraphs, emptyWordOf, wordOf } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { Congruence, type ElementPair, elementsOf, type LazySemigroup } from "./congruence.ts";
import { congruencesIn, listingOf } from "./listing.ts";
import { findAmong, type Space } from "./space.ts";
import { ownPresentation, relationsOf, spellingOf } from "./spelling.ts";
import { tallyOf } from "./tally.ts";
import { WordCongruence } from "./word-congruence.ts";

/** Congruences looked through for those above a given one, and for those under it. */
const MAX_SEEN_ABOVE = 20_000;
const MAX_SEEN_BELOW = 100_000;
/** Of those under it, the ones that are tried as covers. */
const MAX_CANDIDATES = 200;

/** The searches of a space of words keep to congruences with at most `classCount` classes that contain `pairs`. */
export interface Bound {
  readonly classCount: number;
  readonly pairs: readonly ElementPair[];
}

/** A Cayley graph with the empty word as node 0, and element x as node x + 1 unless it is the empty word. */
function fromEmptyWord(semigroup: CayleyGraphs, graph: Int32Array): Int32Array {
  const { generators } = semigroup;
  const identity = emptyWordOf(semigroup);
  const targets = new Int32Array(generators.length + graph.length);
  targets.set(generators);
  targets.set(graph, generators.length);
  for (let edge = 0; edge < targets.length; edge++)
    targets[edge] = targets[edge] === identity ? 0 : targets[edge] + 1;
  return targets;
}

export function queryOf(semigroup: LazySemigroup, side: Side, { classCount, pairs }: Bound): LowIndexQuery {
  const presentation = ownPresentation(semigroup.recipe);
  if (presentation)
    return { presentation, side, maximumClasses: classCount, extraPairs: relationsOf(semigroup, pairs) };
  const listed = semigroup.listed();
  const spelt = (element: Element) => wordOf(listed, listed.indexOf(element));
  return {
    presentation: { letters: listed.generators.map(String), monoid: emptyWordOf(listed) >= 0, relations: [] },
    side,
    maximumClasses: classCount,
    extraPairs: pairs.map(([x, y]) => [spelt(x), spelt(y)]),
    actions: actingGraphs(listed, side).map((graph) => fromEmptyWord(listed, graph)),
  };
}

/** What a search finds. A semigroup with no presentation of its own is listed, and its congruences are partitions. */
export function* lowIndexOf(semigroup: LazySemigroup, query: LowIndexQuery): Generator<Congruence> {
  const { side, presentation } = query;
  const firstClass = presentation.monoid ? 0 : 1;
  for (const graph of lowIndexCongruences(query)) {
    const partition = () => {
      const listed = semigroup.listed();
      const classOf = (x: number) => follow(graph, 0, oriented(wordOf(listed, x), side)) - firstClass;
      return canonicalPartition(range(listed.size).map(classOf));
    };
    yield ownPresentation(semigroup.recipe)
      ? WordCongruence.ofGraph(semigroup, side, graph)
      : new Congruence(semigroup, side, { classCount: graph.nodeCount - firstClass, partition });
  }
}

export function lowIndexSpace(semigroup: LazySemigroup, side: Side, bound: Bound): Space {
  const { presentation } = spellingOf(semigroup);
  const { letters, monoid } = presentation;
  const letterCount = letters.length;
  const of = (graph: WordGraph) => WordCongruence.ofGraph(semigroup, side, graph);
  const generated = (pairs: readonly ElementPair[]) => new WordCongruence(semigroup, side, { pairs });
  function each(above?: Congruence, classCount = bound.classCount) {
    const pairs = [...bound.pairs, ...(above?.generatingPairs() ?? [])];
    return lowIndexOf(
      semigroup,
      queryOf(semigroup, side, { classCount: Math.min(classCount, bound.classCount), pairs }),
    );
  }
  function upperCovers(congruence: Congruence): Congruence[] {
    const covers: Congruence[] = [];
    for (const other of congruencesIn(findAmong(each(congruence), {}, MAX_SEEN_ABOVE))) {
      if (other.classCount() < congruence.classCount() && !covers.some((cover) => other.contains(cover)))
        covers.push(other);
    }
    return covers;
  }
  return {
    semigroup,
    side,
    generated,
    universal: () => of(standardGraph(letterCount, 2, () => (monoid ? 0 : 1))),
    fromKey(key) {
      const targets = Int32Array.from(key.match(/\d{1,7}/g) ?? [], Number);
      const nodeCount = targets.length / letterCount;
      const fits = (node: number) => node < nodeCount && (monoid || node > 0);
      if (!key.startsWith("w") || nodeCount < 1 || nodeCount % 1 !== 0 || !targets.every(fits))
        return undefined;
      const graph = standardGraph(
        letterCount,
        nodeCount,
        (node, letter) => targets[node * letterCount + letter],
      );
      // A key may come from anywhere, so the graph is made again from the pairs that it relates.
      const decision = decideCongruence(presentation, side, generatingRelations(graph, side));
      return decision.kind === "finite" ? of(decision.graph) : undefined;
    },
    adopt(congruence) {
      if (congruence instanceof WordCongruence) return of(congruence.graph(side));
      const pairs = canonicalPairs({ ...congruence.partition(), side });
      return generated(pairs.map((pair) => elementsOf(semigroup.listed(), pair)));
    },
    all(most) {
      const found = findAmong(each(), {}, most);
      return found.complete ? listingOf(congruencesIn(found)) : undefined;
    },
    upperCovers,
    lowerCovers(congruence) {
      const found = findAmong(each(), { below: congruence }, MAX_SEEN_BELOW, MAX_SEEN_BELOW);
      const isCover = (other: Congruence) =>
        other.classCount() === congruence.classCount() + 1 ||
        upperCovers(other).some((cover) => cover.equals(congruence));
      const candidates = congruencesIn(found).filter((other) => other.classCount() > congruence.classCount());
      return {
        covers: candidates.slice(-MAX_CANDIDATES).filter(isCover),
        complete: found.complete && candidates.length <= MAX_CANDIDATES,
      };
    },
    each,
    find: (filter, most) => findAmong(each(filter.above, filter.classCount), filter, most),
    countable: () => ({ kind: "bounded", query: queryOf(semigroup, side, bound) }),
    count(share, progress) {
      const query = queryOf(semigroup, side, bound);
      return tallyOf(countLowIndex(query, { share, progress: (counts) => progress?.(tallyOf(counts)) }));
    },
  };
}
