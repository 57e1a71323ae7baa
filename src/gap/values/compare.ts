import { countBefore } from "../../engine/arrays.ts";
import { InputError } from "../../engine/errors.ts";
import { checkNesting, spend } from "../budget.ts";
import { isList, type List, listOf, membersOf, Range, Text } from "./lists.ts";
import { compareNumbers, isNumber } from "./numbers.ts";
import { asTest, FAIL, GapObject, nounOf, RecordValue, type Value } from "./value.ts";

/** GAP's order of kinds. */
function rankOf(value: Value): number {
  if (isNumber(value)) return 0;
  if (typeof value === "boolean") return value ? 2 : 3;
  if (value === FAIL) return 4;
  if (isList(value)) return 5;
  return value instanceof RecordValue ? 6 : 1;
}

const compareText = (first: string, second: string) => (first < second ? -1 : Number(first > second));

function compareSequences(first: List, second: List, ordered: boolean, depth: number): number {
  checkNesting(depth);
  if (first instanceof Text && second instanceof Text) return compareText(first.text, second.text);
  if (!ordered && first.length !== second.length) return 1;
  for (let position = 0; position < first.length && position < second.length; position++) {
    const [x, y] = [first.at(position), second.at(position)];
    const order =
      x === undefined || y === undefined
        ? Number(y === undefined) - Number(x === undefined)
        : difference(x, y, ordered, depth + 1);
    if (order !== 0) return order;
    spend();
  }
  return first.length - second.length;
}

const flattened = (record: RecordValue) =>
  record.sortedFields().flatMap(([name, value]) => [new Text(name), value]);

/** 0 just for equal values. The sign is their order only if that is asked for. */
function difference(first: Value, second: Value, ordered: boolean, depth: number): number {
  if (first === second) return 0;
  if (isNumber(first) && isNumber(second)) return compareNumbers(first, second);
  if (isList(first) && isList(second)) return compareSequences(first, second, ordered, depth);
  if (first instanceof RecordValue && second instanceof RecordValue) {
    return compareSequences(flattened(first), flattened(second), ordered, depth);
  }
  if (!(first instanceof GapObject && second instanceof GapObject && first.noun === second.noun)) {
    if (!ordered && isSetOfMembers(first, second)) return 0;
    return rankOf(first) - rankOf(second) || compareText(nounOf(first), nounOf(second));
  }
  if (!ordered && first.equals) return Number(!first.equals(second));
  if (first.compare) return first.compare(second);
  if (!ordered) return 1;
  throw new InputError(`There is no rule that says whether ${first.noun} is less than another one.`);
}

/** A collection equals another, or a sorted list, that has its members. */
function isSetOfMembers(first: Value, second: Value): boolean {
  const sizes = [first, second].map((value) =>
    isList(value) ? value.length : value instanceof GapObject && value.members && value.size?.(),
  );
  if (!sizes[0] || sizes[0] !== sizes[1]) return false;
  const [x, y] = [first, second].map((value) => (isList(value) ? value : setOf(value)));
  return equal(x, y);
}

export const compare = (first: Value, second: Value): number => difference(first, second, true, 0);

export const equal = (first: Value, second: Value): boolean => difference(first, second, false, 0) === 0;

export function setOf(collection: Value): Value[] {
  return listOf(collection)
    .sort(compare)
    .filter((value, position, sorted) => position === 0 || !equal(sorted[position - 1], value));
}

export function isMember(value: Value, collection: Value): boolean {
  const mustSearch = collection instanceof Range && collection.isWritten;
  if (collection instanceof GapObject && collection.contains && !mustSearch)
    return collection.contains(value);
  for (const member of membersOf(collection)) if (equal(member, value)) return true;
  return false;
}

/** Where `value` is, or would go, in a sorted list. */
export function sortedPosition(sorted: readonly Value[], value: Value): number {
  return countBefore(sorted, (entry) => compare(entry, value) < 0);
}

export function inSorted(sorted: readonly Value[], value: Value): boolean {
  const position = sortedPosition(sorted, value);
  return position < sorted.length && equal(sorted[position], value);
}

/** The order that a function for "less than" gives, or else the usual one. */
export function orderFrom(isLess: Value | undefined): (first: Value, second: Value) => number {
  if (isLess === undefined) return compare;
  const less = asTest(isLess);
  return (first, second) => (less(first, second) ? -1 : Number(less(second, first)));
}
