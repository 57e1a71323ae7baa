import { listIn } from "../arrays.ts";
import type { CayleyGraphs, Pair } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { UnionFind } from "./union-find.ts";

/** A generating pair (u, v) multiplied out to (sut, svt). A missing s or t is -1. */
export interface Consequence {
  readonly pair: Pair;
  /** The position of (u, v) among the generating pairs. */
  readonly origin: number;
  readonly before: number;
  readonly after: number;
  /** The consequence that this one is one more multiplication of. */
  readonly source?: { readonly pair: Pair; readonly multiplier: number; readonly side: "left" | "right" };
}

/** Whether a search is to go on from a pair. */
export type Keep = (x: number, y: number) => boolean;

/** Multiplies out breadth first, going on only from the consequences that `keep` accepts. */
function consequences(
  { generators, product }: CayleyGraphs,
  side: Side,
  pairs: readonly Pair[],
  keep: Keep,
): Consequence[] {
  const found = pairs.flatMap((pair, origin): Consequence[] =>
    keep(...pair) ? [{ pair, origin, before: -1, after: -1 }] : [],
  );
  for (const { pair, origin, before, after } of found) {
    for (const multiplier of side === "left" ? [] : generators) {
      const next: Pair = [product(pair[0], multiplier), product(pair[1], multiplier)];
      if (!keep(...next)) continue;
      const longer = after < 0 ? multiplier : product(after, multiplier);
      found.push({ pair: next, origin, before, after: longer, source: { pair, multiplier, side: "right" } });
    }
    for (const multiplier of side === "right" ? [] : generators) {
      const next: Pair = [product(multiplier, pair[0]), product(multiplier, pair[1])];
      if (!keep(...next)) continue;
      const longer = before < 0 ? multiplier : product(multiplier, before);
      found.push({ pair: next, origin, before: longer, after, source: { pair, multiplier, side: "left" } });
    }
  }
  return found;
}

/** The closure of `pairs`, a merge at a time: each step joins two classes. */
export function closureSteps(semigroup: CayleyGraphs, side: Side, pairs: readonly Pair[]): Consequence[] {
  const classes = new UnionFind(semigroup.size);
  return consequences(semigroup, side, pairs, (x, y) => classes.union(x, y));
}

/** Consequences to search beyond the closure's own. A chain is shortest when there are no more than this. */
export const MAX_SHORTCUTS = 50_000;

/** A step of a chain: from `from` to `to`, which are the two members of the consequence's pair. */
export type Link<Step = Consequence> = Step & { readonly from: number; readonly to: number };

/** A short chain from `start` to `end` whose steps are consequences of `pairs`; undefined if they are not related. */
export function proofChain(
  semigroup: CayleyGraphs,
  side: Side,
  pairs: readonly Pair[],
  ends: Pair,
): Link[] | undefined {
  return shortChain(semigroup.size, (keep) => consequences(semigroup, side, pairs, keep), ends);
}

/** A shortest path along the first `most` pairs that `search` finds and those that close it. It prefers earlier ones. */
export function shortChain<Step extends { readonly pair: Pair }>(
  elementCount: number,
  search: (keep: Keep) => Step[],
  [start, end]: Pair,
  most = MAX_SHORTCUTS,
): Link<Step>[] | undefined {
  const [seen, classes] = [new Set<number>(), new UnionFind(elementCount)];
  const shortcuts = search((x, y) => {
    const { size } = seen;
    return x !== y && size < most && seen.add(Math.min(x, y) * elementCount + Math.max(x, y)).size > size;
  });
  const steps = shortcuts.concat(search((x, y) => classes.union(x, y)));
  const incident = new Map<number, Step[]>();
  for (const consequence of steps) {
    for (const x of consequence.pair) listIn(incident, x).push(consequence);
  }
  // Searching from the end leaves each element with its next step forwards.
  const onward = new Map<number, Link<Step> | undefined>([[end, undefined]]);
  for (const to of onward.keys()) {
    for (const consequence of incident.get(to) ?? []) {
      const from = consequence.pair[0] === to ? consequence.pair[1] : consequence.pair[0];
      if (!onward.has(from)) onward.set(from, { ...consequence, from, to });
    }
  }
  if (!onward.has(start)) return undefined;
  const chain: Link<Step>[] = [];
  for (let link = onward.get(start); link; link = onward.get(link.to)) chain.push(link);
  return chain;
}
