import { attempt, InputError } from "../../engine/errors.ts";
import { allocate, cellsOf, checkLength, hold, release, spend } from "../budget.ts";
import { GapObject, type Integer, mismatch, type Value, type Writer } from "./value.ts";

export class Character extends GapObject {
  readonly noun = "a character";

  constructor(readonly text: string) {
    super();
  }

  view(): string {
    return `'${escaped(this.text, "'")}'`;
  }

  override compare(other: Character): number {
    return this.text.charCodeAt(0) - other.text.charCodeAt(0);
  }
}

const ESCAPES = new Map(Object.entries({ "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" }));

function escaped(text: string, quote: string): string {
  return text.replace(/[^ -~\u0080-\uffff]|["'\\]/g, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return ESCAPES.get(character) ?? `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
}

/** A string literal that reads back as `text`, here and in GAP. */
export const stringLiteral = (text: string): string => `"${escaped(text, '"')}"`;

export class Text extends GapObject {
  readonly noun = "a string";
  text = "";

  constructor(text: string) {
    super();
    this.append(text);
  }

  get length(): number {
    return this.text.length;
  }

  at(position: number): Value | undefined {
    return position < this.length ? new Character(this.text[position]) : undefined;
  }

  append(text: string): void {
    checkLength(this.length + text.length);
    this.text += text;
  }

  view(): string {
    return stringLiteral(this.text);
  }

  override cells(): number {
    return this.length / 4;
  }
}

/** A list whose entries are made when they are asked for. It is written out only if it is changed. */
export class LazyList extends GapObject {
  readonly noun = "a list";
  protected written?: Value[];

  constructor(
    private readonly count: number,
    private readonly entry: (position: number) => Value,
  ) {
    super();
  }

  get length(): number {
    return this.written?.length ?? this.count;
  }

  at(position: number): Value | undefined {
    if (this.written) return this.written[position];
    return position < this.count ? this.entry(position) : undefined;
  }

  editable(): Value[] {
    this.written ??= listOf(this);
    return this.written;
  }

  view(write: Writer): string {
    return write(this.written ?? listOf(this));
  }

  override parts(): (Value | undefined)[] {
    return [this.written];
  }
}

export class Range extends LazyList {
  constructor(
    private readonly first: number,
    private readonly step: number,
    last: number,
  ) {
    if (step === 0 || (last - first) % step !== 0) {
      throw new InputError(`A range from ${first} in steps of ${step} never reaches ${last}.`);
    }
    super(Math.max(0, (last - first) / step + 1), (position) => first + position * step);
  }

  override view(write: Writer): string {
    if (this.written || this.length < 3) return super.view(write);
    const second = this.step === 1 ? "" : `, ${this.at(1)}`;
    return `[ ${this.first}${second} .. ${this.at(this.length - 1)} ]`;
  }

  override contains(value: Value): boolean {
    if (typeof value !== "number") return false;
    if (this.written) return this.written.includes(value);
    const position = (value - this.first) / this.step;
    return Number.isInteger(position) && position >= 0 && position < this.length;
  }

  get isWritten(): boolean {
    return this.written !== undefined;
  }
}

/** The range that has these entries, if there is one. */
export function rangeOf(entries: readonly Value[]): Range | undefined {
  const [first, second] = entries;
  if (typeof first !== "number" || typeof second !== "number" || first === second) return undefined;
  const step = second - first;
  return entries.every((entry, k) => entry === first + k * step) && Number.isFinite(step)
    ? new Range(first, step, first + (entries.length - 1) * step)
    : undefined;
}

export const isRange = (value: Value): value is Range => value instanceof Range && !value.isWritten;

/** Entries that were taken from `original`: as in GAP, a string stays a string and a range a range. */
export function like(original: Value, entries: Value[]): Value {
  if (original instanceof Text) return new Text(stringIn(entries) ?? "");
  return (isRange(original) && rangeOf(entries)) || entries;
}

export type List = Value[] | LazyList | Text;

export const isList = (value: Value | undefined): value is List =>
  Array.isArray(value) || value instanceof LazyList || value instanceof Text;

export const isCollection = (value: Value): boolean =>
  isList(value) || (value instanceof GapObject && value.members !== undefined);

export const asList = (value: Value): List => (isList(value) ? value : mismatch("a list", value));

export function asEditable(value: Value): Value[] {
  if (value instanceof LazyList) return value.editable();
  return Array.isArray(value) ? value : mismatch("a list that can be changed", value);
}

/** The text of a string, or of a list of characters. */
export function stringIn(value: Value): string | undefined {
  if (value instanceof Text) return value.text;
  if (!Array.isArray(value) || !value.every((entry) => entry instanceof Character)) return undefined;
  return value.map((character) => character.text).join("");
}

export const asString = (value: Value): string => stringIn(value) ?? mismatch("a string", value);

/** The members of a list or a collection, lazily. Holes are passed over, and a list may grow meanwhile. */
export function* membersOf(collection: Value): Generator<Value> {
  if (isList(collection)) {
    for (let position = 0; position < collection.length; position++) {
      spend();
      const entry = collection.at(position);
      if (entry !== undefined) yield entry;
    }
  } else if (collection instanceof GapObject && collection.members) {
    for (const member of collection.members()) {
      spend();
      yield member;
    }
  } else mismatch("a list or a collection", collection);
}

/** A new list of `items`, within the limits on length and memory. */
export function gather<Item extends Value>(items: Iterable<Item>): Item[] {
  const list = hold<Item[]>([]);
  for (const item of items) {
    checkLength(list.push(item));
    // A list or string was paid for when it was made, and may well be shared.
    allocate(isList(item) ? 1 : 1 + cellsOf(item));
  }
  // A copy has no spare room, which in a short list is most of its memory.
  return release(list.length < 64 ? list.slice() : list);
}

/** A new list of `entry` at each position up to `count`. */
export function tabulate<Item extends Value>(count: number, entry: (position: number) => Item): Item[] {
  checkLength(count);
  function* entries() {
    for (let position = 0; position < count; position++) yield entry(position);
  }
  return gather(entries());
}

/** A new plain list of the members. */
export function listOf(collection: Value): Value[] {
  if (isList(collection)) checkLength(collection.length);
  return gather(membersOf(collection));
}

export function mapped(collection: Value, image: (member: Value) => Value): Value[] {
  if (isList(collection)) checkLength(collection.length);
  function* images() {
    for (const member of membersOf(collection)) yield image(member);
  }
  return gather(images());
}

export function sizeOf(collection: Value): Integer {
  if (isList(collection)) return collection.length;
  return (
    (collection instanceof GapObject ? collection.size?.() : undefined) ??
    mismatch("a list or a collection", collection)
  );
}

/** Positions or points that count from 0, as the user sees them. */
export const fromOne = (indices: ArrayLike<number>): number[] => Array.from(indices, (index) => index + 1);

/** A list of lists, with its rows written out. */
export const asRows = (value: Value): Value[][] =>
  mapped(asList(value), (row) => listOf(asList(row))).map(asEditable);

/** Reads each entry of a list, and says which one is at fault. */
export function eachEntry<Item>(list: Value, place: string, read: (entry: Value) => Item): Item[] {
  return listOf(asList(list)).map((entry, position) => {
    const { value, error } = attempt(() => read(entry));
    if (!error) return value;
    const cause = error.message.replace(/^[A-Z](?=[a-z]+[ ,])/, (letter) => letter.toLowerCase());
    throw new InputError(`${place} ${position + 1}: ${cause}`);
  });
}

export class IteratorValue extends GapObject {
  readonly noun = "an iterator";
  private ahead?: IteratorResult<Value>;

  constructor(private readonly source: Iterator<Value>) {
    super();
  }

  isDone(): boolean {
    this.ahead ??= this.source.next();
    return this.ahead.done === true;
  }

  next(): Value | undefined {
    const { done, value } = this.ahead ?? this.source.next();
    this.ahead = undefined;
    return done ? undefined : value;
  }

  view(): string {
    return "<iterator>";
  }

  override *members(): Generator<Value> {
    for (let next = this.next(); next !== undefined; next = this.next()) yield next;
  }
}
