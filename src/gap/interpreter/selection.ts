import { counted, InputError } from "../../engine/errors.ts";
import { allocate, checkLength } from "../budget.ts";
import type { Expression } from "../syntax/tree.ts";
import { entriesOf } from "../values/concrete.ts";
import { ElementValue } from "../values/element.ts";
import {
  asEditable,
  asList,
  asString,
  isRange,
  type List,
  like,
  listOf,
  mapped,
  Text,
} from "../values/lists.ts";
import { asIndex, isInteger } from "../values/numbers.ts";
import { asRecord, GapObject, mismatch, nounOf, type Value } from "../values/value.ts";

/** An entry of a list or a component of an object, which may have no value. */
export interface ValueSlot {
  read(): Value | undefined;
  /** Undefined unbinds it. */
  write(value: Value | undefined): void;
  absence(): string;
}

export function entrySlot(container: Value, position: Value): ValueSlot {
  const list = container instanceof ElementValue ? entriesOf(container) : asList(container);
  const index = asIndex(position);
  return {
    read: () => list.at(index),
    absence: () => `The list has no entry at position ${index + 1}; its length is ${list.length}.`,
    write(value) {
      const entries = asEditable(container);
      if (value !== undefined) {
        checkLength(index + 1);
        allocate(Math.max(1, index + 1 - entries.length));
        entries[index] = value;
        return;
      }
      delete entries[index];
      while (entries.length > 0 && entries.at(-1) === undefined) entries.pop();
    },
  };
}

export const asComponentName = (name: Value): string => (isInteger(name) ? String(name) : asString(name));

export function componentSlot(container: Value, given: Value): ValueSlot {
  const name = asComponentName(given);
  if (!(container instanceof GapObject && container.component))
    mismatch("a record or a semigroup", container);
  return {
    read: () => container.component?.(name),
    absence: () =>
      `There is no ${/^\d+$/.test(name) ? "generator" : "component"} ${JSON.stringify(name.slice(0, 60))} in ${nounOf(container)}.`,
    write(value) {
      allocate(8);
      if (value === undefined) asRecord(container).fields.delete(name);
      else asRecord(container).fields.set(name, value);
    },
  };
}

export function boundValue(slot: ValueSlot): Value {
  const value = slot.read();
  if (value === undefined) throw new InputError(slot.absence());
  return value;
}

/** Several slots, read and written together as a list. */
function jointSlot(parts: List, slotOf: (part: Value) => ValueSlot): ValueSlot {
  return {
    read: () => mapped(parts, (part) => boundValue(slotOf(part))),
    absence: () => "The list lacks one of these entries.",
    write(value) {
      if (value === undefined) throw new InputError("Unbind takes only one entry of a list at a time.");
      const values = listOf(asList(value));
      if (values.length !== parts.length)
        throw new InputError(`Expected ${counted(parts.length, "value")}, found ${values.length}.`);
      for (const [k, part] of listOf(parts).entries()) slotOf(part).write(values[k]);
    },
  };
}

export function sublistSlot(list: Value, positions: Value): ValueSlot {
  const slot = jointSlot(asList(positions), (position) => entrySlot(list, position));
  const keepsKind = list instanceof Text || isRange(positions);
  return keepsKind ? { ...slot, read: () => like(list, listOf(boundValue(slot))) } : slot;
}

/** As in GAP, each `{…}` sends the selections after it one level down: `m{rows}[1]` is part of a column. */
export function sublistDepth(node: Expression): number {
  if (node.kind !== "entry" && node.kind !== "sublist") return 0;
  return sublistDepth(node.list) + Number(node.kind === "sublist");
}

export function slotBelow(list: Value, depth: number, select: (list: Value) => ValueSlot): ValueSlot {
  return depth === 0 ? select(list) : jointSlot(asList(list), (inner) => slotBelow(inner, depth - 1, select));
}
