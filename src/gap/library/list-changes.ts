import { permutation } from "../../engine/elements/transformation.ts";
import { InputError } from "../../engine/errors.ts";
import { allocate, cellsOf, checkLength, checkNesting, hold, release, spend } from "../budget.ts";
import { equal, inSorted, orderFrom, setOf, sortedPosition } from "../values/compare.ts";
import { asDegree, ConcreteValue } from "../values/concrete.ts";
import {
  asEditable,
  asList,
  asString,
  IteratorValue,
  isCollection,
  isList,
  isRange,
  like,
  listOf,
  mapped,
  membersOf,
  Range,
  Text,
  tabulate,
} from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { SemigroupValue } from "../values/semigroup.ts";
import {
  asCallback,
  asFunction,
  expecting,
  FAIL,
  mismatch,
  RecordValue,
  type Value,
} from "../values/value.ts";
import { define, filter, procedure, type Topic } from "./define.ts";
import { sieved } from "./sets.ts";

function replace(list: Value, entries: readonly Value[]): void {
  const target = asEditable(list);
  checkLength(entries.length);
  allocate(entries.length);
  target.length = entries.length;
  for (const [position, entry] of entries.entries()) target[position] = entry;
}

/** Sorts `keys`, and moves the entries of `companion` in the same way. */
function sortTogether(keys: Value, companion: Value, isLess?: Value): void {
  const [values, others, order] = [listOf(keys), listOf(companion), orderFrom(isLess)];
  if (values.length !== others.length) throw new InputError("Expected two lists of the same length.");
  const positions = [...values.keys()].sort((x, y) => order(values[x], values[y]));
  const sorted = (entries: Value[]) => positions.map((position) => entries[position]);
  replace(keys, sorted(values));
  replace(companion, sorted(others));
}

function append(list: Value, more: Value): void {
  allocate(asList(more).length);
  if (list instanceof Text) list.append(asString(more));
  else {
    const entries = asEditable(list);
    checkLength(entries.length + asList(more).length);
    for (const entry of listOf(more)) entries.push(entry);
  }
}

function insert(list: Value, position: number, value: Value): void {
  const entries = asEditable(list);
  checkLength(Math.max(position, entries.length) + 1);
  allocate(1 + Math.max(0, position - entries.length) + cellsOf(isList(value) ? 0 : value));
  spend(Math.max(0, entries.length - position) / 256);
  if (position >= entries.length) entries[position] = value;
  else entries.splice(position, 0, value);
}

function copy(value: Value, levels: number, depth = 0): Value {
  checkNesting(depth);
  if (depth === levels) return value;
  allocate(cellsOf(value));
  if (value instanceof Text) return new Text(value.text);
  if (isRange(value)) return like(value, listOf(value));
  if (value instanceof RecordValue) {
    const record = hold(new RecordValue(value.fields));
    for (const [name, part] of record.fields) record.fields.set(name, copy(part, levels, depth + 1));
    return release(record);
  }
  if (!isList(value)) return value;
  const list = hold(Array.isArray(value) ? value.slice() : listOf(value));
  for (const [position, entry] of list.entries())
    if (entry !== undefined) list[position] = copy(entry, levels, depth + 1);
  return release(list);
}

const asIterator = expecting(IteratorValue, "an iterator");

export const LIST_CHANGES: Topic = {
  title: "Changing lists, and iterators",
  functions: [
    procedure("Add(list, x[, position])", "Puts x at the end, or at a position.", ([list, x, position]) =>
      list instanceof Text
        ? append(list, [x])
        : insert(list, position === undefined ? asList(list).length : asIndex(position), x),
    ),
    procedure(
      "Append(list, more)",
      "Puts the entries of another list or string at the end.",
      ([list, more]) => append(list, more),
    ),
    define(
      "Remove(list[, position])",
      "Takes out the last entry, or that at a position, and returns it.",
      ([list, position]) => {
        const entries = asEditable(list);
        if (entries.length === 0) throw new InputError("The list is empty.");
        const index = asIndex(position ?? entries.length, entries.length);
        spend((entries.length - index) / 256);
        return entries.splice(index, 1)[0];
      },
    ),
    procedure(["Sort(list[, isLess])", "StableSort"], "Sorts a list in place.", ([list, isLess]) =>
      replace(list, listOf(list).sort(orderFrom(isLess))),
    ),
    procedure(["SortBy(list, f)", "StableSortBy"], "Sorts a list in place by the values of f.", ([list, f]) =>
      sortTogether(mapped(list, asCallback(f)), list),
    ),
    procedure(
      "SortParallel(list, other[, isLess])",
      "Sorts the first list, and rearranges the second in the same way.",
      ([list, other, isLess]) => sortTogether(list, other, isLess),
    ),
    define("SortingPerm(list)", "The permutation of the positions that sorts a list.", ([list]) => {
      const positions = tabulate(asDegree(asList(list).length, 0), (position) => position);
      sortTogether(listOf(list), positions);
      return new ConcreteValue(permutation(positions)).inverted();
    }),
    procedure("Apply(list, f)", "Replaces each entry by its image under f.", ([list, f]) =>
      replace(list, mapped(list, asCallback(f))),
    ),
    procedure("Perform(collection, f)", "Calls f on each member.", ([collection, f]) => {
      for (const member of membersOf(collection)) asFunction(f).apply([member]);
    }),
    procedure("AddSet(set, x)", "Puts x into a sorted list, unless it is there.", ([set, x]) => {
      if (!inSorted(asEditable(set), x)) insert(set, sortedPosition(asEditable(set), x), x);
    }),
    procedure("RemoveSet(set, x)", "Takes x out of a sorted list.", ([set, x]) =>
      replace(
        set,
        listOf(set).filter((entry) => !equal(entry, x)),
      ),
    ),
    procedure("UniteSet(set, more)", "Puts the members of a collection into a sorted list.", ([set, more]) =>
      replace(set, setOf([...listOf(set), ...listOf(more)])),
    ),
    procedure(
      "IntersectSet(set, other)",
      "Keeps in a sorted list only the members of a collection.",
      ([set, other]) => replace(set, sieved(set, other, true)),
    ),
    procedure(
      "SubtractSet(set, other)",
      "Takes the members of a collection out of a sorted list.",
      ([set, other]) => replace(set, sieved(set, other, false)),
    ),
    define(
      "Random(collection[, last])",
      "A random member, or, given two integers, a random integer from the first to the last. Each session draws the same sequence.",
      ([first, last], { random }) => {
        const collection = last === undefined ? first : new Range(asInteger(first), 1, asInteger(last));
        if (collection instanceof SemigroupValue) return collection.element(random(collection.listed().size));
        const list = isList(collection) ? collection : listOf(collection);
        return list.at(random(list.length)) ?? mismatch("a collection with a member", collection);
      },
    ),
    define("ShallowCopy(x)", "A new list, string or record with the same entries.", ([x]) => copy(x, 1)),
    define(["StructuralCopy(x)", "Immutable"], "A copy that shares no list or record with x.", ([x]) =>
      copy(x, Infinity),
    ),
    define("Iterator(collection)", "An iterator over the members.", ([collection]) =>
      isCollection(collection)
        ? new IteratorValue(membersOf(collection))
        : mismatch("a list or a collection", collection),
    ),
    define(
      "NextIterator(iterator)",
      "The next value, or fail when there is none left.",
      ([iterator]) => asIterator(iterator).next() ?? FAIL,
    ),
    define("IsDoneIterator(iterator)", "Whether there is no value left.", ([iterator]) =>
      asIterator(iterator).isDone(),
    ),
    filter("IsIterator", "an iterator", (x) => x instanceof IteratorValue),
    define(
      "CallFuncList(f, arguments)",
      "Calls f with the entries of a list as its arguments.",
      ([f, operands]) => asFunction(f).apply(listOf(asList(operands))),
    ),
  ],
};
