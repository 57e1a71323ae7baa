import { checkNotEmpty, InputError } from "../../engine/errors.ts";
import { allocate, checkLength, checkNesting, spend } from "../budget.ts";
import { boundValue, entrySlot } from "../interpreter/selection.ts";
import { compare, equal, setOf } from "../values/compare.ts";
import { asElement } from "../values/element.ts";
import {
  asList,
  asRows,
  gather,
  isList,
  isRange,
  like,
  listOf,
  mapped,
  membersOf,
  rangeOf,
  sizeOf,
  stringIn,
  Text,
  tabulate,
} from "../values/lists.ts";
import { asInteger, isInteger } from "../values/numbers.ts";
import { arithmetic } from "../values/operators.ts";
import { SemigroupValue } from "../values/semigroup.ts";
import { asCallback, asTest, FAIL, FunctionValue, type Value } from "../values/value.ts";
import { WordValue } from "../values/word.ts";
import { define, filter, spread, type Topic } from "./define.ts";

function* filtered(collection: Value, test: Value): Generator<Value> {
  const passes = asTest(test);
  for (const member of membersOf(collection)) if (passes(member)) yield member;
}

function* positionsWhere(value: Value, holds: (entry: Value) => boolean, from = 0): Generator<number> {
  const list = asList(value);
  for (let position = from; position < list.length; position++) {
    spend();
    const entry = list.at(position);
    if (entry !== undefined && holds(entry)) yield position + 1;
  }
}

const firstOf = (items: Iterator<Value>): Value => items.next().value ?? FAIL;

/** Spreads `entries` over the positions at which `original` has one. */
function withHolesOf(original: Value, entries: Value): Value {
  if (!Array.isArray(original) || !Array.isArray(entries) || entries.length >= original.length)
    return entries;
  let next = 0;
  return original.map(() => entries[next++]);
}

/** The values of the last stage at each choice from the earlier ones: lists, or functions that give lists or tests. */
function* choices([stage, ...rest]: readonly Value[], chosen: Value[] = []): Generator<Value> {
  checkNesting(chosen.length);
  const value = rest.length === 0 || stage instanceof FunctionValue ? asCallback(stage)(...chosen) : stage;
  if (rest.length === 0) yield value;
  else if (value === true) yield* choices(rest, chosen);
  else if (value !== false) for (const member of membersOf(value)) yield* choices(rest, [...chosen, member]);
}

/** Without functions among the stages, the number of choices is known beforehand. */
function allChoices(stages: readonly Value[]): Value[] {
  const lists = stages.slice(0, -1);
  const countOf = (list: Value) => (Array.isArray(list) ? list.filter(() => true) : asList(list)).length;
  if (lists.every(isList)) checkLength(lists.reduce<number>((count, list) => count * countOf(list), 1));
  return gather(choices(stages));
}

function concatenation(lists: readonly Value[]): Value {
  if (lists.length === 1) return like(lists[0], listOf(asList(lists[0])));
  checkLength(lists.reduce<number>((length, list) => length + asList(list).length, 0));
  const texts = lists.some((list) => list instanceof Text) ? lists.map(stringIn) : [undefined];
  if (!texts.includes(undefined)) return new Text(texts.join(""));
  return lists.flatMap((list) => (Array.isArray(list) ? list : listOf(list)));
}

function flatten(value: Value, leaves: Value[], depth = 0): Value[] {
  checkNesting(depth);
  spend(2);
  if (!isList(value)) checkLength(leaves.push(value));
  else for (const entry of membersOf(value)) flatten(entry, leaves, depth + 1);
  return leaves;
}

function folding(name: string, operator: "+" | "*", empty: number) {
  return define(
    `${name}(list[, f, start])`,
    `The ${name.toLowerCase()} of the entries, or of their images under f. If start is given, it is used as the first term.`,
    ([list, ...rest]) => {
      if (isList(list)) checkLength(list.length);
      const image = rest.length === 2 || rest[0] instanceof FunctionValue ? asCallback(rest[0]) : undefined;
      let total: Value | undefined = rest[image ? 1 : 0];
      for (const entry of membersOf(list)) {
        const term = image ? image(entry) : entry;
        total = total === undefined ? term : arithmetic(operator, total, term);
      }
      return total ?? empty;
    },
  );
}

function extreme(name: string, word: string, sign: number) {
  const best = (operands: Value[]) => {
    const values = spread(operands);
    checkNotEmpty(values, "value");
    return values.reduce((x, y) => (sign * compare(y, x) > 0 ? y : x));
  };
  return [
    define(
      [`${name}(x, ...)`, `${name}List`],
      `The ${word} of the arguments, or of the entries of one list.`,
      best,
    ),
    define(
      `Position${name}(list[, f])`,
      `The first position of the ${word} entry. If f is given, the entries are compared by their images under f.`,
      ([list, f]) => {
        const values = f === undefined ? listOf(list) : mapped(list, asCallback(f));
        return values.length === 0 ? FAIL : values.indexOf(best([values])) + 1;
      },
    ),
  ];
}

export const LISTS: Topic = {
  title: "Lists",
  onlyComputes: true,
  functions: [
    define("Length(list)", "The length of a list, a string or a word.", ([list]) =>
      list instanceof WordValue ? list.word.length : asList(list).length,
    ),
    define("Size(collection)", "The number of members, which may be infinity.", ([collection]) =>
      sizeOf(collection),
    ),
    define(
      "IsEmpty(collection)",
      "Whether the collection has no members.",
      ([collection]) => membersOf(collection).next().done === true,
    ),
    filter("IsList", "a list, a range or a string", (x) => isList(x)),
    filter(
      "IsRange",
      "a list of evenly spaced integers",
      (x) =>
        isRange(x) ||
        (isList(x) && (x.length < 2 ? listOf(x).every(isInteger) : rangeOf(listOf(x)) !== undefined)),
    ),
    define(
      "List(collection[, f])",
      "The members, or their images under f, as a new list.",
      ([collection, f]) =>
        withHolesOf(
          collection,
          f === undefined ? like(collection, listOf(collection)) : mapped(collection, asCallback(f)),
        ),
    ),
    define(["AsList(collection)", "Enumerator"], "The members as a list.", ([collection]) =>
      like(collection, listOf(collection)),
    ),
    define(
      "ListN(list, ...)",
      "ListN(a, b, f) is the list of f(a[1], b[1]), f(a[2], b[2]) and so on. There may be any number of lists.",
      (operands) => {
        const f = asCallback(operands[operands.length - 1]);
        const lists = operands.slice(0, -1).map(listOf);
        if (lists.length === 0 || lists.some(({ length }) => length !== lists[0].length))
          throw new InputError("Expected lists of the same length.");
        return tabulate(lists[0].length, (k) => f(...lists.map((list) => list[k])));
      },
    ),
    define(
      "ListX(stage, ...)",
      "ListX(a, b, f) is the list of f(x, y) for all x in a and y in b. There may be any number of lists. In place of a list you may give a function of the earlier choices, which returns a list, or returns true or false to keep or skip those choices.",
      (stages) => allChoices(stages),
    ),
    define("SetX(stage, ...)", "The set of the values that ListX gives.", (stages) =>
      setOf(allChoices(stages)),
    ),
    define("SumX(stage, ...)", "The sum of the values that ListX gives.", (stages) =>
      allChoices(stages).reduce((sum, term) => arithmetic("+", sum, term), 0),
    ),
    filter("IsDenseList", "a list without holes", (x) => isList(x) && listOf(x).length === x.length),
    define("Permuted(list, p)", "The list with the entry at each position i moved to i ^ p.", ([list, p]) => {
      const inverse = asElement(p).inverted();
      return tabulate(asList(list).length, (k) =>
        boundValue(entrySlot(list, arithmetic("^", k + 1, inverse))),
      );
    }),
    define("ListWithIdenticalEntries(n, x)", "A list of n copies of x.", ([n, x]) => {
      checkLength(asInteger(n, 0));
      allocate(asInteger(n));
      return new Array(asInteger(n)).fill(x);
    }),
    define("Filtered(collection, test)", "The members that pass the test.", ([collection, test]) => {
      if (isList(collection)) checkLength(collection.length);
      const members = gather(filtered(collection, test));
      return collection instanceof Text ? like(collection, members) : members;
    }),
    define(
      "Number(collection[, test])",
      "How many members there are, or how many pass the test.",
      ([collection, test]) => {
        let count = 0;
        for (const _ of test === undefined ? membersOf(collection) : filtered(collection, test)) count++;
        return count;
      },
    ),
    define(
      "First(collection[, test])",
      "The first member that passes the test, or fail.",
      ([collection, test]) =>
        firstOf(test === undefined ? membersOf(collection) : filtered(collection, test)),
    ),
    define("Last(list[, test])", "The last entry that passes the test, or fail.", ([list, test]) => {
      if (test === undefined) return asList(list).at(Math.max(0, asList(list).length - 1)) ?? FAIL;
      return firstOf(filtered(listOf(list).reverse(), test));
    }),
    define("ForAll(collection, test)", "Whether every member passes the test.", ([collection, test]) => {
      const passes = asTest(test);
      for (const member of membersOf(collection)) if (!passes(member)) return false;
      return true;
    }),
    define(
      "ForAny(collection, test)",
      "Whether some member passes the test.",
      ([collection, test]) => !filtered(collection, test).next().done,
    ),
    define(
      "Position(list, x[, from])",
      "The first position of x, or fail. If from is given, only later positions are searched.",
      ([list, x, from]) =>
        list instanceof SemigroupValue
          ? list.find(x) + 1 || FAIL
          : firstOf(positionsWhere(list, (entry) => equal(entry, x), asInteger(from ?? 0, 0))),
    ),
    define("Positions(list, x)", "All the positions of x.", ([list, x]) =>
      gather(positionsWhere(list, (entry) => equal(entry, x))),
    ),
    define(
      "PositionProperty(list, test[, from])",
      "The first position of an entry that passes the test, or fail.",
      ([list, test, from]) => firstOf(positionsWhere(list, asTest(test), asInteger(from ?? 0, 0))),
    ),
    define(
      "PositionsProperty(list, test)",
      "The positions of the entries that pass the test.",
      ([list, test]) => gather(positionsWhere(list, asTest(test))),
    ),
    define(
      "Concatenation([list, ...])",
      "The lists or strings one after another. They may also be given as one list.",
      (operands) => concatenation(spread(operands)),
    ),
    define("Flat(list)", "The entries of all the inner lists, at any depth.", ([list]) =>
      flatten(asList(list), []),
    ),
    define("Reversed(list)", "The entries from last to first.", ([list]) =>
      like(list, listOf(asList(list)).reverse()),
    ),
    define("Compacted(list)", "The list without its holes.", ([list]) => listOf(asList(list))),
    folding("Sum", "+", 0),
    folding("Product", "*", 1),
    define(
      "Iterated(list, f)",
      "Combines the entries from left to right. For [a, b, c] it gives f(f(a, b), c).",
      ([list, f]) => {
        const [entries, combine] = [listOf(list), asCallback(f)];
        checkNotEmpty(entries, "entry");
        return entries.reduce((x, y) => combine(x, y));
      },
    ),
    ...extreme("Maximum", "greatest", 1),
    ...extreme("Minimum", "least", -1),
    define("TransposedMat(rows)", "The transpose of a list of rows of the same length.", ([value]) => {
      const rows = asRows(value);
      if (rows.some(({ length }) => length !== rows[0].length))
        throw new InputError("Expected rows of the same length.");
      return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
    }),
  ],
};
