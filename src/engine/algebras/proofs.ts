// Why two elements of an algebra are related, and why a partition is no congruence.

import { brokenEdges } from "../congruences/compatibility.ts";
import type { Partition } from "../congruences/partition.ts";
import { type Keep, type Link, MAX_SHORTCUTS, shortChain } from "../congruences/proofs.ts";
import { UnionFind } from "../congruences/union-find.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import type { Algebra } from "./algebra.ts";
import { basicTranslations, generatingTranslations, type Translation } from "./translations.ts";

/** The image of a generating pair under a composite of translations. */
export interface TranslatedPair {
  readonly pair: Pair;
  /** The position of the generating pair. */
  readonly origin: number;
  /** The last translation, and what it was applied to. A generating pair has none. */
  readonly source?: { readonly from: TranslatedPair; readonly translation: Translation };
}

/** The translations that lead from the generating pair to this one, in the order in which they are applied. */
export function translationsTo(last: TranslatedPair): { translation: Translation; pair: Pair }[] {
  const steps = [];
  for (let at = last; at.source; at = at.source.from)
    steps.push({ translation: at.source.translation, pair: at.pair });
  return steps.reverse();
}

/** Breadth first, going on only from the pairs that `keep` accepts. Every basic translation is one step, as in a book. */
function images(algebra: Algebra, pairs: readonly Pair[], keep: Keep) {
  const { count, graph, at } = basicTranslations(algebra);
  const found = pairs.flatMap((pair, origin): TranslatedPair[] => (keep(...pair) ? [{ pair, origin }] : []));
  for (const from of found) {
    for (let letter = 0; letter < count; letter++) {
      const x = graph[from.pair[0] * count + letter];
      const y = graph[from.pair[1] * count + letter];
      if (keep(x, y))
        found.push({ pair: [x, y], origin: from.origin, source: { from, translation: at(letter) } });
    }
  }
  return found;
}

/** The closure of `pairs`, a merge at a time: each step joins two classes. */
export function translationSteps(algebra: Algebra, pairs: readonly Pair[]): TranslatedPair[] {
  const classes = new UnionFind(algebra.size);
  return images(algebra, pairs, (x, y) => classes.union(x, y));
}

/** Applications of a translation that the search for a shorter chain may take. */
const MAX_SHORTCUT_STEPS = 5_000_000;

/** Mal'cev's chain between `ends`; undefined if `pairs` do not relate them. */
export function malcevChain(
  algebra: Algebra,
  pairs: readonly Pair[],
  ends: Pair,
): Link<TranslatedPair>[] | undefined {
  const most = Math.min(MAX_SHORTCUTS, MAX_SHORTCUT_STEPS / basicTranslations(algebra).count);
  return shortChain(algebra.size, (keep) => images(algebra, pairs, keep), ends, most);
}

/** Up to `most` reasons why a partition is not a congruence. None if it is one. */
export function brokenPairs(algebra: Algebra, partition: Partition, most: number) {
  const { graph, at } = generatingTranslations(algebra);
  return brokenEdges(graph, partition, most).map(({ letter, ...edge }) => ({
    ...edge,
    translation: at(letter),
  }));
}
