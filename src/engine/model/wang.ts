// The two-sided congruences of a finite graph inverse semigroup, held as Wang pairs. They need only the graph.

import { compareLists, range } from "../arrays.ts";
import { generatedWangPair, wangLookup, wangNormalForm } from "../congruences/wang-closure.ts";
import {
  containsWangPair,
  joinWangPairs,
  meetWangPairs,
  verticesOf,
  type WangPair,
  wangClassCount,
  wangGeneratingPairs,
  wangPairOf,
  wangPairWithin,
} from "../congruences/wang-pair.ts";
import { countOfGraph } from "../counting/count.ts";
import type { Element } from "../elements/element.ts";
import { principalCongruences } from "../lattices/principal.ts";
import { wangCovers, wangPairs } from "../lattices/wang-lattice.ts";
import { MAX_GRAPH_ELEMENTS } from "../limits.ts";
import { asGraphElement, graphSemigroupSize, signedLetters } from "../semigroups/graph-inverse.ts";
import type { Digraph } from "../semigroups/recipe.ts";
import { Congruence, type ElementPair, elementsOf, type LazySemigroup } from "./congruence.ts";
import { congruencesIn, joinsOf, listingOf, sorted } from "./listing.ts";
import { findAmong, type Space } from "./space.ts";

export class WangCongruence extends Congruence {
  override readonly form = "wang pair";
  readonly graph: Digraph;
  readonly wang: WangPair;
  private count?: bigint;
  private lookup?: Int32Array;

  constructor(semigroup: LazySemigroup, graph: Digraph, wang: WangPair, pairs?: readonly ElementPair[]) {
    super(semigroup, "two-sided", { pairs });
    this.graph = graph;
    this.wang = wang;
  }

  /** H ∪ W, by index: "v0,2". */
  override key(): string {
    return `v${verticesOf(this.wang)}`;
  }

  /** As in GAP, one for each vertex. */
  override pairs(): readonly ElementPair[] {
    return this.known.pairs ?? wangGeneratingPairs(this.graph, this.wang);
  }

  override generatingPairs(): ElementPair[] {
    const pairs = wangGeneratingPairs(this.graph, this.wang);
    const fewest =
      pairs.length > 1 && graphSemigroupSize(this.graph) <= MAX_GRAPH_ELEMENTS
        ? super.generatingPairs()
        : pairs;
    return fewest.length === 1 ? fewest : pairs;
  }

  exactClassCount(): bigint {
    this.count ??= wangClassCount(this.graph, this.wang);
    return this.count;
  }

  override classCount(): number {
    return Number(this.exactClassCount());
  }

  override classKey(element: Element): number[] {
    return signedLetters(this.graph, wangNormalForm(this.graph, this.wang, asGraphElement(element)));
  }

  override isTrivial(): boolean {
    return this.wang.h.length + this.wang.w.length === 0;
  }

  override isRees(): boolean {
    return this.wang.w.length === 0;
  }

  override contains(other: Congruence): boolean {
    return other instanceof WangCongruence ? containsWangPair(this.wang, other.wang) : super.contains(other);
  }

  override meet(other: Congruence): Congruence {
    if (!(other instanceof WangCongruence)) return super.meet(other);
    return new WangCongruence(this.semigroup, this.graph, meetWangPairs(this.graph, this.wang, other.wang));
  }

  override join(other: Congruence): Congruence {
    if (!(other instanceof WangCongruence)) return super.join(other);
    return new WangCongruence(this.semigroup, this.graph, joinWangPairs(this.graph, this.wang, other.wang));
  }

  override compare(other: Congruence): number {
    if (!(other instanceof WangCongruence)) return super.compare(other);
    return (
      Number(other.exactClassCount() - this.exactClassCount()) ||
      compareLists(this.signature(), other.signature())
    );
  }

  override signature(): Int32Array {
    this.lookup ??= wangLookup(this.graph, this.wang);
    return this.lookup;
  }
}

export function wangSpace(semigroup: LazySemigroup, graph: Digraph): Space {
  const of = (wang: WangPair, pairs?: readonly ElementPair[]) =>
    new WangCongruence(semigroup, graph, wang, pairs);
  const generated = (pairs: readonly ElementPair[]) =>
    of(
      generatedWangPair(
        graph,
        pairs.map(([a, b]) => [asGraphElement(a), asGraphElement(b)]),
      ),
      pairs,
    );
  const adopt = (congruence: Congruence) =>
    of(congruence instanceof WangCongruence ? congruence.wang : wangPairOf(graph, congruence.onSemigroup()));
  const covers = (congruence: Congruence, way: "upper" | "lower") =>
    sorted(wangCovers(graph, adopt(congruence).wang)[way].map((wang) => of(wang)));
  const upperCovers = (congruence: Congruence) => covers(congruence, "upper");
  function* each() {
    for (const wang of wangPairs(graph)) {
      semigroup.spend?.(graph.length);
      yield of(wang);
    }
  }
  return {
    semigroup,
    side: "two-sided",
    generated,
    universal: () => of({ h: range(graph.length), w: [] }),
    fromKey(key) {
      const vertices = key.match(/\d+/g)?.map(Number) ?? [];
      const isSound = key.startsWith("v") && vertices.every((vertex) => vertex < graph.length);
      return isSound ? of(wangPairWithin(graph, vertices)) : undefined;
    },
    adopt,
    all(most) {
      // Counted first, since sorting too many would be wasted.
      let size = 0;
      for (const _ of each()) if (++size > most) return undefined;
      return listingOf(congruencesIn(findAmong(each(), {}, Infinity)), upperCovers);
    },
    restricted: (pairs) => listingOf(joinsOf([generated([]), ...pairs.map((pair) => generated([pair]))])),
    upperCovers,
    lowerCovers: (congruence) => ({ covers: covers(congruence, "lower"), complete: true }),
    principals() {
      const listed = semigroup.listed();
      return principalCongruences(listed, "two-sided").map(({ pair }) =>
        generated([elementsOf(listed, pair)]),
      );
    },
    minimal: () => upperCovers(generated([])),
    each,
    find: (filter, most) => findAmong(each(), filter, most),
    countable: () => countOfGraph(graph),
    count(share = { index: 0, of: 1 }, progress = undefined) {
      const counts = new Map<number, number>();
      let seen = 0;
      for (const congruence of each()) {
        if (seen++ % share.of !== share.index) continue;
        const classCount = congruence.classCount();
        counts.set(classCount, (counts.get(classCount) ?? 0) + 1);
        if (seen % 8192 < share.of) progress?.([...counts]);
      }
      return [...counts];
    },
  };
}
