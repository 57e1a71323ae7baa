// The few pairs that a regular J-class needs, all in the local monoid eSe of one idempotent e.

import type { Ranking } from "../congruences/partition.ts";
import { UnionFind } from "../congruences/union-find.ts";
import { jClasses } from "../semigroups/green.ts";
import { type CayleyGraphs, wordOf } from "../semigroups/semigroup.ts";
import { idempotentPower, type Walker } from "./lines.ts";
import type { ClassPairs } from "./pair-table.ts";

const MAX_CONJUGATORS = 8;
const MAX_SQUARES = 64;

/** x ↦ xg. Where products follow words, only that of the first factor is read, and x may have a long one. */
function timesOnRight(semigroup: CayleyGraphs, g: number): (x: number) => number {
  const { right, generators } = semigroup;
  const word = wordOf(semigroup, g);
  return (x) => {
    let value = x;
    for (let k = 0; k < word.length; k++) value = right[value * generators.length + word[k]];
    return value;
  };
}

/** For each place in `group`, the first place that its first few members show to hold a conjugate: gx is one of xg. */
function conjugates(walker: Walker, group: Int32Array): Int32Array {
  const { semigroup, marks } = walker;
  const firstMark = walker.markInTurn(group);
  const classes = new UnionFind(group.length);
  for (const g of group.subarray(1, 1 + Math.min(MAX_CONJUGATORS, semigroup.generators.length + 1))) {
    const timesG = timesOnRight(semigroup, g);
    for (const x of group)
      classes.union(marks[semigroup.product(g, x)] - firstMark, marks[timesG(x)] - firstMark);
  }
  return classes.roots();
}

/**
 * For a J-class in whose lines words separate the blocks, given the group of e with e first. A congruence that
 * relates two blocks relates e to something lower, so the pairs inside the class can be (e, h) for h in the
 * group, and one h serves for its conjugates.
 *
 * If e is related to something lower, an element of eSe outside the group becomes a unit in the quotient of eSe.
 * So does any c of which it is a right multiple, and then e is related to the idempotent power of c. The other
 * pairs are those, for just enough c that their right ideals cover eSe outside the group.
 */
export function pairsInLocalMonoid(walker: Walker, { order, ranks }: Ranking, group: Int32Array): ClassPairs {
  const { semigroup, marks } = walker;
  const { generators, product } = semigroup;
  const { lookup } = jClasses(semigroup);
  const e = group[0];
  const timesE = timesOnRight(semigroup, e);
  // In the whole monoid the generators cover all, and no higher class will ask about the other elements.
  const isIdentity = generators.every((a) => product(e, a) === a && timesE(a) === a);
  const covering = isIdentity ? generators.filter((a) => lookup[a] !== lookup[e]) : [];
  const members = (isIdentity ? group : walker.reachOnBothSides(e, 0)).map((x) => ranks[x]).sort();
  const firstUnit = members.length - group.length;

  // A slot for each place in the group, and then one for each of `covering`.
  const slots = new Int32Array(members.length);
  const firstConjugates = conjugates(walker, group);
  const firstPlace = walker.markInTurn(group);
  for (let k = firstUnit; k < members.length; k++)
    slots[k] = firstConjugates[marks[order[members[k]]] - firstPlace];
  const firstIdeal = walker.lastMark + 1;
  for (let k = firstUnit - 1; k >= 0; k--) {
    const c = order[members[k]];
    if (marks[c] < firstIdeal) {
      covering.push(c);
      walker.reach(semigroup.right, c, 0, firstIdeal);
    }
    slots[k] = group.length + marks[c] - firstIdeal;
  }

  function slotOfMember(x: number): number {
    let [low, high] = [0, members.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (members[middle] < ranks[x]) low = middle + 1;
      else high = middle;
    }
    return members[low] === ranks[x] ? slots[low] : -1;
  }

  return {
    slotCount: group.length + covering.length,
    forEachPair(visit) {
      const leaders = firstConjugates.filter((first, place) => first === place && place > 0);
      // A square may give a smaller congruence, from which the closures of the others then start.
      const squares = leaders
        .slice(0, MAX_SQUARES)
        .map((place) => slotOfMember(product(group[place], group[place])));
      for (const places of [squares, leaders])
        for (const place of places) if (place > 0) visit(e, group[place], place);
      for (const [k, c] of covering.entries()) visit(e, idempotentPower(semigroup, c), group.length + k);
    },
    slotOf: (b) => slotOfMember(isIdentity ? b : timesE(product(e, b))),
  };
}
