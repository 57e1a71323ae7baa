import { range } from "../../engine/arrays.ts";
import { stirlingRow } from "../../engine/families/counting.ts";
import { allocate, checkNesting, checkRoom, spend } from "../budget.ts";
import { MAX_NESTING } from "../limits.ts";
import { compare, equal, setOf } from "../values/compare.ts";
import { gather, listOf } from "../values/lists.ts";
import { asInteger } from "../values/numbers.ts";
import type { Value } from "../values/value.ts";
import { define, spread, type Topic } from "./define.ts";

const asLength = (value: Value) => asInteger(value, 0, MAX_NESTING);

/** Choices from a sorted multiset, in lexicographic order. */
function* selections(
  pool: readonly Value[],
  length: number | undefined,
  ordered: boolean,
  chosen: Value[] = [],
): Generator<Value> {
  checkNesting(chosen.length);
  if (length === undefined || chosen.length === length) {
    allocate(8 + chosen.length);
    yield chosen;
  }
  if (length !== undefined && (chosen.length === length || chosen.length + pool.length < length)) return;
  const isLast = chosen.length + 1 === length;
  for (const [k, entry] of pool.entries()) {
    if (k > 0 && equal(pool[k - 1], entry)) continue;
    const rest = isLast ? [] : ordered ? pool.toSpliced(k, 1) : pool.slice(k + 1);
    spend(1 + rest.length / 16);
    yield* selections(rest, length, ordered, [...chosen, entry]);
  }
}

/** How often each distinct entry of a sorted list occurs. */
function* multiplicities(pool: readonly Value[]): Generator<number> {
  for (let start = 0, end = 1; start < pool.length; start = end++) {
    while (end < pool.length && equal(pool[start], pool[end])) end++;
    yield end - start;
  }
}

/** Counts the selections first, by taking in one distinct entry at a time. The count only grows, so a refusal is early. */
function allSelections(list: Value, length: number | undefined, ordered: boolean): Value[] {
  const pool = listOf(list).sort(compare);
  let countOfLength = range((length ?? Math.min(pool.length, MAX_NESTING)) + 1).map((k): number =>
    k === 0 ? 1 : 0,
  );
  for (const multiplicity of multiplicities(pool)) {
    countOfLength = countOfLength.map((count, k, before) => {
      let [sum, placings] = [count, 1];
      for (let copies = 1; copies <= Math.min(multiplicity, k); copies++) {
        if (ordered) placings *= (k - copies + 1) / copies;
        sum += placings * before[k - copies];
      }
      return sum;
    });
    const wanted = [...countOfLength.entries()].slice(length);
    checkRoom(
      wanted.reduce((sum, [, count]) => sum + count, 0),
      wanted.reduce((sum, [k, count]) => sum + k * count, 0),
    );
  }
  return gather(selections(pool, length, ordered));
}

function selecting(name: string, help: string, ordered: boolean) {
  return define(`${name}(list[, k])`, help, ([list, k]) =>
    allSelections(list, k === undefined ? undefined : asLength(k), ordered),
  );
}

function* tuples(factors: readonly Value[][]): Generator<Value> {
  const count = factors.some(({ length }) => length === 0)
    ? 0
    : factors.reduce((product, { length }) => product * length, 1);
  checkRoom(count, count * factors.length);
  for (let number = 0; number < count; number++) {
    allocate(8 + factors.length);
    let stride = count;
    yield factors.map((factor) => {
      stride /= factor.length;
      return factor[Math.floor(number / stride) % factor.length];
    });
  }
}

function* partitionsOf(
  set: readonly Value[],
  blockCount?: number,
  blocks: Value[][] = [],
): Generator<Value[][]> {
  if (blockCount !== undefined && (blocks.length > blockCount || blocks.length + set.length < blockCount))
    return;
  allocate(8 + 9 * blocks.length);
  if (set.length === 0) {
    yield blocks.map((block) => [...block]);
    return;
  }
  const [first, ...rest] = set;
  for (const [k, block] of blocks.entries())
    yield* partitionsOf(rest, blockCount, blocks.with(k, [...block, first]));
  yield* partitionsOf(rest, blockCount, [...blocks, [first]]);
}

function allPartitions(set: readonly Value[], blockCount?: number): Value[] {
  let [count, entries] = [0, 0];
  for (const [k, partitions] of stirlingRow(asLength(set.length)).entries()) {
    if (blockCount !== undefined && k !== blockCount) continue;
    count += Number(partitions);
    entries += Number(partitions) * (set.length + 9 * k);
  }
  checkRoom(count, entries);
  return setOf(gather(partitionsOf(set, blockCount)));
}

export const COMBINATORICS: Topic = {
  title: "Combinatorics",
  onlyComputes: true,
  functions: [
    selecting(
      "Combinations",
      "All the ways to choose entries from the list, ignoring their order. If k is given, exactly k are chosen.",
      false,
    ),
    selecting(
      "Arrangements",
      "All the ways to choose entries from the list and put them in order. If k is given, exactly k are chosen.",
      true,
    ),
    define("PermutationsList(list)", "All the ways to put the entries of the list in order.", ([list]) =>
      allSelections(list, asLength(listOf(list).length), true),
    ),
    define(
      "Tuples(set, k)",
      "All the lists of k members of the set. A member may be repeated.",
      ([set, k]) => {
        const members = setOf(set);
        return gather(tuples(range(asLength(k)).map(() => members)));
      },
    ),
    define(
      "Cartesian(list, ...)",
      "The Cartesian product of the lists. They may also be given as one list of lists.",
      (operands) => gather(tuples(spread(operands).map(listOf))),
    ),
    define("PartitionsSet(set[, k])", "The partitions of a set, or those with k blocks.", ([set, k]) =>
      allPartitions(setOf(set), k === undefined ? undefined : asInteger(k)),
    ),
  ],
};
