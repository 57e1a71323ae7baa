import { checkLength } from "../budget.ts";
import { compare, equal, inSorted, isMember, orderFrom, setOf, sortedPosition } from "../values/compare.ts";
import { gather, isList, isRange, like, listOf, mapped, membersOf, rangeOf, Text } from "../values/lists.ts";
import { asCallback, FAIL, type Value } from "../values/value.ts";
import { define, filter, spread, type Topic } from "./define.ts";

/** Membership in a collection that is asked about many times. */
function membership(collection: Value): (value: Value) => boolean {
  if (!Array.isArray(collection)) return (value) => isMember(value, collection);
  const sorted = setOf(collection);
  return (value) => inSorted(sorted, value);
}

/** The members of `collection` that are, or are not, in `other`, as a set. */
export function sieved(collection: Value, other: Value, keepsCommon: boolean): Value[] {
  const isInOther = membership(other);
  return setOf(collection).filter((member) => isInOther(member) === keepsCommon);
}

/** A list is trusted to be sorted, and any other collection is sorted here. */
const asSorted = (value: Value) =>
  Array.isArray(value) ? value : isList(value) ? listOf(value) : setOf(value);

function isAscending(list: Value, allowed: (order: number) => boolean): boolean {
  return (
    isList(list) &&
    listOf(list).every((entry, k, entries) => k === 0 || allowed(compare(entries[k - 1], entry)))
  );
}

function withoutRepeats(collection: Value): Value[] {
  const entries = listOf(collection);
  const sorted = setOf(entries);
  const taken = new Set<number>();
  return entries.filter((entry) => taken.size < taken.add(sortedPosition(sorted, entry)).size);
}

function* allMembers(collections: readonly Value[]): Generator<Value> {
  for (const collection of collections) {
    if (isList(collection)) checkLength(collection.length);
    yield* membersOf(collection);
  }
}

export const SETS: Topic = {
  title: "Sets",
  onlyComputes: true,
  functions: [
    define(
      ["Set(collection[, f])", "AsSet", "AsSSortedList", "SSortedList", "Elements", "EnumeratorSorted"],
      "The members, or their images under f, sorted and without repeats.",
      ([collection, f]) =>
        f === undefined ? like(collection, setOf(collection)) : setOf(mapped(collection, asCallback(f))),
    ),
    define(
      ["SortedList(collection[, isLess])", "AsSortedList"],
      "The members in order, with their repeats.",
      ([collection, isLess]) => {
        const sorted = listOf(collection).sort(orderFrom(isLess));
        return collection instanceof Text || equal(collection, sorted) ? like(collection, sorted) : sorted;
      },
    ),
    define("Collected(list)", "Each distinct entry, in order, paired with how often it occurs.", ([list]) => {
      const counts: [Value, number][] = [];
      for (const entry of listOf(list).sort(compare)) {
        const last = counts.at(-1);
        if (last && equal(last[0], entry)) last[1]++;
        else counts.push([entry, 1]);
      }
      return counts;
    }),
    define(["DuplicateFreeList(list)", "Unique"], "The first occurrence of each entry.", ([list]) =>
      withoutRepeats(list),
    ),
    define(
      ["IsDuplicateFree(list)", "IsDuplicateFreeList"],
      "Whether no entry is repeated.",
      ([list]) => setOf(list).length === listOf(list).length,
    ),
    define(["IsSet(x)", "IsSSortedList"], "Whether x is a list in strictly increasing order.", ([x]) =>
      isAscending(x, (order) => order < 0),
    ),
    filter("IsSortedList", "a list that never decreases", (x) => isAscending(x, (order) => order <= 0)),
    define(
      "PositionSorted(list, x)",
      "Where x is, or would go, in a sorted list.",
      ([list, x]) => sortedPosition(asSorted(list), x) + 1,
    ),
    define("PositionSet(set, x)", "The position of x in a sorted list, or fail.", ([set, x]) => {
      const sorted = asSorted(set);
      return inSorted(sorted, x) ? sortedPosition(sorted, x) + 1 : FAIL;
    }),
    define(
      "Union([collection, ...])",
      "The union, as a sorted list. The collections may also be given as one list.",
      (operands) => {
        const collections = spread(operands);
        const union = setOf(gather(allMembers(collections)));
        return collections.length === 1 ? like(collections[0], union) : (rangeOf(union) ?? union);
      },
    ),
    define(
      "Intersection(collection, ...)",
      "The intersection, as a sorted list. The collections may also be given as one list.",
      (operands) => {
        const [first = [], ...others] = spread(operands);
        const common = others.reduce<Value[]>((kept, other) => sieved(kept, other, true), setOf(first));
        return others.every(isRange) ? like(first, common) : common;
      },
    ),
    define(
      "Difference(collection, other)",
      "The set of the members of the first that are not in the second.",
      ([collection, other]) =>
        like(isList(other) && other.length === 0 ? collection : [], sieved(collection, other, false)),
    ),
    define(
      ["IsSubset(collection, part)", "IsSubsetSet"],
      "Whether every member of the second is in the first.",
      ([collection, part]) => listOf(part).every(membership(collection)),
    ),
    define("IsEqualSet(collection, other)", "Whether the two have the same members.", ([collection, other]) =>
      equal(setOf(collection), setOf(other)),
    ),
  ],
};
