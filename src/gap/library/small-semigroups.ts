import { range } from "../../engine/arrays.ts";
import {
  checkSmallOrder,
  identify,
  PART_LENGTH,
  partsOf,
  smallCount,
  smallTable,
  tablesOf,
} from "../../engine/catalogue/catalogue.ts";
import { rowsOf, type SmallTable, tabulated } from "../../engine/catalogue/keys.ts";
import { SEMIGROUP_PROPERTIES } from "../../engine/catalogue/property-list.ts";
import { InputError } from "../../engine/errors.ts";
import { report } from "../../engine/progress.ts";
import { isCommutative } from "../../engine/semigroups/properties.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { spend } from "../budget.ts";
import { equal } from "../values/compare.ts";
import { isList, LazyList, listOf } from "../values/lists.ts";
import { asInteger } from "../values/numbers.ts";
import { asSemigroup, SemigroupValue } from "../values/semigroup.ts";
import { asFunction, FAIL, type FunctionValue, type Value } from "../values/value.ts";
import { define, filter, LibraryFunction, type Topic } from "./define.ts";
import { hasAll } from "./properties.ts";

class SmallSemigroupValue extends SemigroupValue {
  constructor(
    readonly table: SmallTable,
    readonly number: number,
  ) {
    super({ kind: "table", names: range(table.order).map((x) => `s${x + 1}`), rows: rowsOf(table) });
  }

  override equals(other: SemigroupValue): boolean {
    if (!(other instanceof SmallSemigroupValue)) return super.equals(other);
    return this.compare(other) === 0;
  }

  override compare(other: SemigroupValue): number {
    if (!(other instanceof SmallSemigroupValue)) return super.compare(other);
    return this.table.order - other.table.order || this.number - other.number;
  }

  override view(): string {
    return `<small semigroup of size ${this.table.order}>`;
  }
}

const smallSemigroup = (order: number, number: number) =>
  new SmallSemigroupValue(smallTable(order, number), number);

/** A longer list makes each semigroup when it is asked for. */
const MAX_MADE_AT_ONCE = 20_000;

type Test = (table: SmallTable, number: number) => boolean;

function testOf(test: FunctionValue, wanted: Value): Test {
  const read = test instanceof LibraryFunction && test.definition.inTable;
  if (read) return (table) => read(table) === wanted;
  return (table, number) => {
    const found = test.apply([new SmallSemigroupValue(table, number)]);
    if (found === undefined) throw new InputError("Expected a function that returns a value.");
    return equal(found, wanted);
  };
}

function asOrder(value: Value): number {
  const order = asInteger(value);
  checkSmallOrder(order);
  return order;
}

type Id = readonly [order: number, number: number];

/** The ids that pass, from orders or small semigroups followed by pairs of a function and its value. */
function* selected([source, ...conditions]: readonly Value[]): Generator<Id> {
  if (conditions.length % 2 === 1)
    throw new InputError("Expected a value after each function, as in IsBand, true.");
  const tests = range(conditions.length / 2).map((k) =>
    testOf(asFunction(conditions[2 * k]), conditions[2 * k + 1]),
  );
  const passes: Test = (table, number) => tests.every((test) => test(table, number));
  const sources = (isList(source) ? listOf(source) : [source]).map((one) =>
    one instanceof SmallSemigroupValue ? one : asOrder(one),
  );
  for (const one of sources) {
    if (typeof one !== "number") {
      if (passes(one.table, one.number)) yield [one.table.order, one.number];
      continue;
    }
    for (const part of partsOf(one)) {
      const before = part.index * PART_LENGTH;
      report(`Searching the semigroups of order ${one}`, before);
      for (const [k, table] of tablesOf(part).entries())
        if (passes(table, before + k + 1)) yield [one, before + k + 1];
    }
  }
}

function tableOf(value: Value): SmallTable {
  const semigroup = asSemigroup(value);
  const size = semigroup.size();
  if (size === Infinity) throw new InputError("Expected a finite semigroup, found an infinite one.");
  checkSmallOrder(size);
  return tabulated(Number(size), semigroup.listed().product);
}

function isMonogenic(semigroup: Semigroup): boolean {
  const { size, product } = semigroup;
  // The powers of an element that falls short fall short too.
  const ruledOut = new Set<number>();
  return (
    isCommutative(semigroup) &&
    range(size).some((x) => {
      if (ruledOut.has(x)) return false;
      const powers = new Set<number>();
      for (let power = x; !powers.has(power); power = product(power, x)) powers.add(power);
      for (const power of powers) ruledOut.add(power);
      spend(powers.size);
      return powers.size === size;
    })
  );
}

const SELECTION = "(orders[, function, value, ...])";

export const SMALL_SEMIGROUPS: Topic = {
  title: "Small semigroups",
  functions: [
    define(
      "SmallSemigroup(order[, number])",
      "The semigroup with this order, at most 7, and this number in the catalogue. The order and the number may be given as one list.",
      (operands) => {
        const id = operands.length === 1 && isList(operands[0]) ? listOf(operands[0]) : operands;
        if (id.length !== 2)
          throw new InputError("Expected an order and a number, as in SmallSemigroup(4, 51).");
        return smallSemigroup(asOrder(id[0]), asInteger(id[1]));
      },
    ),
    define(
      "IdSmallSemigroup(S)",
      "The order and number of the small semigroup that is isomorphic to S or to its dual.",
      ([S]) => {
        if (S instanceof SmallSemigroupValue) return [S.table.order, S.number];
        const { order, number } = identify(tableOf(S));
        return [order, number];
      },
    ),
    define(
      `AllSmallSemigroups${SELECTION}`,
      "The small semigroups on which each function takes the value that follows it, as in AllSmallSemigroups(4, IsBand, true). The first argument is an order, a list of orders or a list of semigroups.",
      (operands) => {
        const ids = [...selected(operands)];
        if (ids.length <= MAX_MADE_AT_ONCE) return ids.map((id) => smallSemigroup(...id));
        return new LazyList(ids.length, (position) => smallSemigroup(...ids[position]));
      },
    ),
    define(
      `OneSmallSemigroup${SELECTION}`,
      "The first semigroup that AllSmallSemigroups would give, or fail if there is none.",
      (operands) => {
        const [id] = selected(operands);
        return id ? smallSemigroup(...id) : FAIL;
      },
    ),
    define(
      `NrSmallSemigroups${SELECTION}`,
      "The number of semigroups that AllSmallSemigroups would give.",
      (operands) =>
        operands.length === 1 && !isList(operands[0])
          ? smallCount(asOrder(operands[0]))
          : [...selected(operands)].length,
    ),
    define(
      `IdsOfSmallSemigroups${SELECTION}`,
      "The order and the number of each semigroup that AllSmallSemigroups would give.",
      (operands) => Array.from(selected(operands), (id) => [...id]),
    ),
    filter("IsSmallSemigroup", "a semigroup from the catalogue", (x) => x instanceof SmallSemigroupValue),
    hasAll("IsSemigroupWithZero", "has a zero", SEMIGROUP_PROPERTIES.zero),
    define(
      "IsMonogenicSemigroup(S)",
      "Whether one element generates S as a semigroup.",
      ([S]) => isMonogenic(asSemigroup(S).listed()),
      SEMIGROUP_PROPERTIES.monogenic.inTable,
    ),
    define(
      "IsSelfDualSemigroup(S)",
      "Whether S, of order at most 7, is isomorphic to its dual.",
      ([S]) => SEMIGROUP_PROPERTIES["self-dual"].inTable(tableOf(S)),
      SEMIGROUP_PROPERTIES["self-dual"].inTable,
    ),
  ],
};
