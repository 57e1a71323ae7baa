import { InputError } from "../../engine/errors.ts";
import type { Arithmetic } from "../syntax/tree.ts";

/** A number wherever that is exact, so equal integers are identical. Infinity is GAP's `infinity`. */
export type Integer = number | bigint;

/** An array is a plain list, and may have holes. */
export type Value = Integer | boolean | Value[] | GapObject;

/** Writes a value that lies inside another. */
export type Writer = (value: Value) => string;

/** A value that JavaScript does not have. Each kind says which of the language's operations it takes part in. */
export abstract class GapObject {
  /** For messages: "a semigroup". Only objects with the same noun are compared with each other. */
  abstract readonly noun: string;

  /** What `SetName` has called it. It is then written as this name. */
  declare givenName?: string;

  /** As the value of a statement. */
  abstract view(write: Writer): string;

  /** As `Print` writes it, where that differs. */
  print?(): string;

  compare?(other: this): number;

  /** Where equality is cheaper than order, or there is no order. */
  equals?(other: this): boolean;

  /** This object is one of the operands. Undefined leaves the operation to the other. */
  operate?(operator: Arithmetic, left: Value, right: Value): Value | undefined;

  members?(): Iterable<Value>;

  size?(): Integer;

  contains?(value: Value): boolean;

  component?(name: string): Value | undefined;

  /** The memory that it takes, and the values that it keeps alive. */
  cells?(): number;

  parts?(): Iterable<Value | undefined>;
}

class Fail extends GapObject {
  readonly noun = "fail";

  view(): string {
    return this.noun;
  }
}

export const FAIL: GapObject = new Fail();

/** In GAP, a kind of progress message. The console prints none, but scripts name them to turn them off. */
export class InfoClass extends GapObject {
  readonly noun = "an info class";

  constructor(private readonly name: string) {
    super();
  }

  view(): string {
    return this.name;
  }
}

export class FunctionValue extends GapObject {
  readonly noun = "a function";

  constructor(
    readonly name: string,
    readonly apply: (operands: Value[]) => Value | undefined,
    private readonly closure?: Value,
  ) {
    super();
  }

  view(): string {
    return this.closure ? `${this.name} ... end` : `<function ${this.name}>`;
  }

  override parts(): (Value | undefined)[] {
    return [this.closure];
  }
}

export class RecordValue extends GapObject {
  readonly noun = "a record";
  readonly fields: Map<string, Value>;

  constructor(fields: Iterable<readonly [string, Value]> = []) {
    super();
    this.fields = new Map(fields);
  }

  sortedFields(): [string, Value][] {
    return [...this.fields].sort(([first], [second]) => (first < second ? -1 : 1));
  }

  view(write: Writer): string {
    return `rec( ${this.sortedFields()
      .map(([name, value]) => `${name} := ${write(value)}`)
      .join(", ")} )`;
  }

  override component(name: string): Value | undefined {
    return this.fields.get(name);
  }

  override cells(): number {
    return 8 * this.fields.size;
  }

  override parts(): Iterable<Value> {
    return this.fields.values();
  }
}

export function nounOf(value: Value): string {
  if (Array.isArray(value)) return "a list";
  if (value === Infinity) return "infinity";
  if (typeof value === "bigint") return "a very large integer";
  return typeof value === "object" ? value.noun : String(value);
}

export function mismatch(expected: string, found: Value): never {
  const noun = nounOf(found);
  const isSameSort = noun.startsWith("a ") && expected.includes(noun.slice(1));
  throw new InputError(
    `Expected ${expected}, found ${isSameSort ? `a different kind of ${noun.slice(2)}` : noun}.`,
  );
}

/** Makes the check that a value is of one class. */
export function expecting<Kind>(
  kind: abstract new (...parts: never[]) => Kind,
  noun: string,
): (value: Value) => Kind {
  return (value) => (value instanceof kind ? value : mismatch(noun, value));
}

export const asFunction = expecting(FunctionValue, "a function");
export const asRecord = expecting(RecordValue, "a record");

export function asBoolean(value: Value): boolean {
  return typeof value === "boolean" ? value : mismatch("true or false", value);
}

export function returned(value: Value | undefined): Value {
  if (value === undefined) throw new InputError("This function returns no value, but one is needed.");
  return value;
}

/** A function that must give a value, as JavaScript calls it. */
export function asCallback(value: Value): (...operands: Value[]) => Value {
  const { apply } = asFunction(value);
  return (...operands) => returned(apply(operands));
}

export function asTest(value: Value): (...operands: Value[]) => boolean {
  const callback = asCallback(value);
  return (...operands) => asBoolean(callback(...operands));
}
