import { InputError } from "../errors.ts";
import type { Carrier, Pair, Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { Closure } from "./closure.ts";
import { type Partition, representatives } from "./partition.ts";

/** A partition of the indices of `semigroup` that respects multiplication on `side`, or all the operations of an algebra. */
export interface ListedCongruence<On extends Carrier = Semigroup> extends Partition {
  readonly semigroup: On;
  readonly side: Side;
}

/** The least congruence on `side` that contains `pairs`. */
export function generatedCongruence<On extends Carrier>(
  semigroup: On,
  side: Side,
  pairs: Iterable<Pair>,
): ListedCongruence<On> {
  const closure = new Closure(semigroup, side);
  for (const pair of pairs) {
    const stray = pair.find((x) => !Number.isInteger(x) || x < 0 || x >= semigroup.size);
    if (stray !== undefined) {
      throw new InputError(`A pair: expected an index from 0 to ${semigroup.size - 1}, found ${stray}.`);
    }
    closure.add(pair[0], pair[1]);
  }
  return { semigroup, side, ...closure.partition() };
}

export function universalCongruence<On extends Carrier>(semigroup: On, side: Side): ListedCongruence<On> {
  return { semigroup, side, lookup: new Int32Array(semigroup.size), classCount: 1 };
}

/** The side on which congruences on two given sides are both congruences. */
export function commonSide(first: Side, second: Side): Side {
  if (first === second || second === "two-sided") return first;
  if (first === "two-sided") return second;
  throw new InputError("Expected congruences on the same side, found a left one and a right one.");
}

/**
 * Pairs that generate the congruence and depend on nothing else: each element with the least of its class,
 * wherever the earlier pairs do not relate them. Documents store these, so the rule must never change.
 */
export function canonicalPairs(congruence: ListedCongruence<Carrier>): Pair[] {
  const { semigroup, side, lookup, classCount } = congruence;
  const first = representatives(congruence);
  const closure = new Closure(semigroup, side);
  const pairs: Pair[] = [];
  for (let x = 0; closure.mergeCount < semigroup.size - classCount; x++) {
    if (closure.add(first[lookup[x]], x)) pairs.push([first[lookup[x]], x]);
  }
  return pairs;
}

/**
 * The same pairs with no closure, from all the congruences under this one, itself included, in the fixed order.
 * The first of them that relates some pairs is the one that those pairs generate.
 */
export function canonicalPairsAmong(congruence: Partition, under: readonly Partition[]): Pair[] {
  const first = representatives(congruence);
  const pairs: Pair[] = [];
  let relating = under;
  for (let x = 0; relating.length > 1; x++) {
    const least = first[congruence.lookup[x]];
    if (relating[0].lookup[least] === relating[0].lookup[x]) continue;
    pairs.push([least, x]);
    relating = relating.filter(({ lookup }) => lookup[least] === lookup[x]);
  }
  return pairs;
}

/** Past this many pairs times elements, dropping the redundant pairs would take noticeable time. */
const MAX_PRUNING_WORK = 2_000_000;

/** Generating pairs, none of which follows from the others unless there are too many to check. */
export function generatingPairs(congruence: ListedCongruence<Carrier>): Pair[] {
  const { semigroup, side, classCount } = congruence;
  let pairs = canonicalPairs(congruence);
  if (pairs.length * semigroup.size > MAX_PRUNING_WORK) return pairs;
  const closure = new Closure(semigroup, side);
  for (const pair of pairs) {
    const others = pairs.filter((other) => other !== pair);
    closure.reset();
    for (const [x, y] of others) closure.add(x, y);
    if (closure.mergeCount === semigroup.size - classCount) pairs = others;
  }
  return pairs;
}
