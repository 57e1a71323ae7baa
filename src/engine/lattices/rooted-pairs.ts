// Enough pairs to generate every two-sided congruence, taken at one root in each J-class.

import { type Ranking, rankingOf } from "../congruences/partition.ts";
import { report } from "../progress.ts";
import { jClasses } from "../semigroups/green.ts";
import { type CayleyGraphs, wordOf } from "../semigroups/semigroup.ts";
import { idempotentIn, type Line, lettersHome, separatesBlocks, Walker } from "./lines.ts";
import { pairsInLocalMonoid } from "./local-pairs.ts";
import { type ClassPairs, checkedSlotCount, type PairTable } from "./pair-table.ts";

/** A longer walk to a root, as in a large cyclic group, costs more than the closure that it might save. */
const MAX_WALK = 64;

/** Letters in the word of an idempotent that each look-up is multiplied by. */
const MAX_IDEMPOTENT_LENGTH = 256;

/** Up to this many elements in a J-class and the earlier ones, it is as quick to pair its root with them all. */
const MAX_SMALL_IDEAL = 2000;

/**
 * For any J-class: (r, b) for b in r's class or an earlier one, and (x, y) inside r's R-class and inside its
 * L-class, with x one element of each H-class there.
 */
function pairsWithAll({ order, ranks }: Ranking, end: number, lines: readonly Line[]): ClassPairs {
  const root = lines[0].members[0];
  let slotCount = end;
  const tables = lines.map(({ members, blockSize, blockCount }) => {
    const leaders = new Int32Array(blockCount).fill(order.length);
    members.forEach((x, place) => {
      const block = Math.floor(place / blockSize);
      leaders[block] = Math.min(leaders[block], x);
    });
    // The pairs of a long, thin class would take more room than all the others.
    const isRemembered = blockCount > 2 && blockCount * members.length <= 2 * end + MAX_SMALL_IDEAL;
    const places = new Map(isRemembered ? Array.from(members, (x, place) => [x, place]) : []);
    const firstSlot = slotCount;
    slotCount += blockCount * places.size;
    const slotAt = (block: number, place: number) =>
      isRemembered ? firstSlot + block * members.length + place : -1;
    return { members, blockSize, leaders, places, slotAt };
  });
  return {
    slotCount,
    forEachPair(visit) {
      for (let rank = 0; rank < end; rank++) if (order[rank] !== root) visit(root, order[rank], rank);
      for (const { members, blockSize, leaders, slotAt } of tables) {
        // The root's own H-class comes first, and its pairs are those above.
        for (let block = 1; block < leaders.length; block++) {
          for (let place = block * blockSize; place < members.length; place++) {
            if (members[place] !== leaders[block])
              visit(leaders[block], members[place], slotAt(block, place));
          }
        }
      }
    },
    slotOf: (b) => ranks[b],
    slotOfPair(x, y) {
      for (const { members, blockSize, leaders, places, slotAt } of tables) {
        const [one, other] = [places.get(x), places.get(y)];
        if (one === undefined || other === undefined) continue;
        const block = Math.floor(Math.min(one, other) / blockSize);
        if (block > 0 && members[Math.min(one, other)] === leaders[block])
          return slotAt(block, Math.max(one, other));
      }
      return -1;
    },
  };
}

/**
 * Writes in `steps`, for each element of a J-class, an edge that leads towards its root: a letter on the right
 * until the root's L-class is reached, and then letterCount + a letter on the left. The root gets -1.
 */
function writeSteps(walker: Walker, [row, column]: readonly Line[], steps: Int32Array): void {
  const { left, generators } = walker.semigroup;
  const letterCount = generators.length;
  const { lookup } = jClasses(walker.semigroup);
  const own = lookup[row.members[0]];
  const onRight = lettersHome(row.blockCount, row.action);
  for (let block = 1; block < row.blockCount; block++) {
    const lClass = walker.reach(left, row.members[block * row.blockSize], own);
    for (let k = 0; k < lClass.length; k++) steps[lClass[k]] = onRight[block];
  }
  // For the moment, the elements of the root's L-class hold their places in it.
  const { members } = column;
  for (let k = 0; k < members.length; k++) steps[members[k]] = k;
  const targets = new Int32Array(members.length * letterCount).map((_, edge) => {
    const x = left[members[Math.floor(edge / letterCount)] * letterCount + (edge % letterCount)];
    return lookup[x] === own ? steps[x] : members.length;
  });
  const onLeft = lettersHome(members.length, targets);
  for (let k = 0; k < members.length; k++) steps[members[k]] = k === 0 ? -1 : letterCount + onLeft[k];
}

/** An idempotent of the J-class, if the pairs in its local monoid will do and it is quick to multiply by. */
function usefulIdempotent(semigroup: CayleyGraphs, lines: readonly Line[]): number | undefined {
  const e = lines.every(separatesBlocks) ? idempotentIn(semigroup, lines[0]) : undefined;
  return e !== undefined && wordOf(semigroup, e).length <= MAX_IDEMPOTENT_LENGTH ? e : undefined;
}

/** At most about |S| pairs for each J-class, in place of |S|², and for a large regular class far fewer. */
export function rootedPairs(semigroup: CayleyGraphs, smallIdeal = MAX_SMALL_IDEAL): PairTable {
  const { right, left } = semigroup;
  const { lookup } = jClasses(semigroup);
  const letterCount = semigroup.generators.length;
  const ranking = rankingOf(jClasses(semigroup));
  const { order, ranks, ends } = ranking;
  checkedSlotCount(ends.reduce((sum, end) => sum + end, 0));
  const walker = new Walker(semigroup);
  const steps = new Int32Array(semigroup.size);
  const classes = Array.from(ends, (end, j) => {
    if (j % 256 === 255 || end > 2 ** 17) report("Choosing pairs in the J-classes", j + 1);
    let lines = walker.linesThrough(order[ends[j - 1] ?? 0]);
    const idempotent = end > smallIdeal ? usefulIdempotent(semigroup, lines) : undefined;
    if (idempotent !== undefined) lines = walker.linesThrough(idempotent);
    writeSteps(walker, lines, steps);
    return idempotent === undefined
      ? pairsWithAll(ranking, end, lines)
      : pairsInLocalMonoid(walker, ranking, lines[0].members.subarray(0, lines[0].blockSize));
  });
  const firstSlots = [0];
  for (const [j, { slotCount }] of classes.entries()) firstSlots.push(firstSlots[j] + slotCount);
  return {
    order,
    ranks,
    slotCount: firstSlots[classes.length],
    forEachPair(visit) {
      for (const [j, pairs] of classes.entries())
        pairs.forEachPair((a, b, slot) => visit(a, b, slot < 0 ? slot : firstSlots[j] + slot));
    },
    slotOfConsequence(first, second) {
      let high = lookup[first] < lookup[second] ? second : first;
      let low = first + second - high;
      const own = lookup[high] === lookup[low] ? (classes[lookup[high]].slotOfPair?.(high, low) ?? -1) : -1;
      if (own >= 0) return firstSlots[lookup[high]] + own;
      for (let walked = 0, step = steps[high]; step >= 0; step = steps[high]) {
        if (++walked > MAX_WALK) return -1;
        const graph = step < letterCount ? right : left;
        const letter = step < letterCount ? step : step - letterCount;
        high = graph[high * letterCount + letter];
        low = graph[low * letterCount + letter];
      }
      const slot = classes[lookup[high]].slotOf(low);
      return slot < 0 ? slot : firstSlots[lookup[high]] + slot;
    },
  };
}
