/** "worker" means that a worker died or could not be loaded, and "internal" that the bug is ours. */
export type ErrorKind = "input" | "limit" | "memory" | "worker" | "internal";

/** A fault in what the user gave. Its message names the place and the cause, and is shown as it stands. */
export class InputError extends Error {
  override name = "InputError";
}

/** Valid input that is past a stated limit. The message names the limit and what can still be done. */
export class LimitError extends InputError {
  override name = "LimitError";
}

/** An error from a worker. Classes do not survive the crossing, so the kind comes as data. */
export class RemoteError extends Error {
  readonly kind: ErrorKind;

  constructor({ kind = "internal", message }: { kind?: ErrorKind; message: string }) {
    super(message);
    this.kind = kind;
  }
}

export function errorKind(error: unknown): ErrorKind {
  if (error instanceof RemoteError) return error.kind;
  if (error instanceof InputError) return error instanceof LimitError ? "limit" : "input";
  return error instanceof RangeError ? "memory" : "internal";
}

/** A number as it is written in a message: 22,069,828. */
export function grouped(count: number | bigint): string {
  // Not toLocaleString, whose first call loads locale data for longer than most lattices take.
  const [whole, ...fraction] = String(count).split(".");
  return [whole.replace(/\B(?=(\d{3})+$)/g, ","), ...fraction].join(".");
}

const pluralOf = (noun: string) =>
  `${noun.replace(/ex$/, "ice").replace(/ry$/, "rie").replace(/ss$/, "sse")}s`;

/** "1 class", "3 classes". */
export function counted(count: number | bigint, noun: string, plural = pluralOf(noun)): string {
  return `${grouped(count)} ${Number(count) === 1 ? noun : plural}`;
}

/** One line for the user about anything that was thrown. Never a stack trace. */
export function describeError(error: unknown): string {
  if (error instanceof InputError || error instanceof RemoteError) return error.message;
  const message = messageOf(error);
  return error instanceof RangeError
    ? `This needs more memory than there is (${message}). A smaller case may work.`
    : `The explorer itself failed here (${message}).`;
}

/** Runs `read`, and puts `place` before the message of any fault in the input. */
export function at<Value>(place: string, read: () => Value, separator = ":"): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.message = `${place}${separator} ${error.message}`;
    throw error;
  }
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export interface Attempt<Value> {
  readonly value?: Value;
  readonly fault?: string;
}

/** The value, or the fault in the input that stood in its way. */
export function attempt<Value>(
  compute: () => Value,
): Attempt<Value> & ({ value: Value; error?: undefined } | { error: InputError }) {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof InputError) return { error, fault: error.message };
    throw error;
  }
}

export function checkNotEmpty(list: ArrayLike<unknown>, noun: string): void {
  if (list.length === 0) throw new InputError(`Expected at least one ${noun}, found none.`);
}

/** The value, or undefined if the work gave up by throwing an error of this class. */
export function unless<Value>(reason: new () => Error, compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof reason) return undefined;
    throw error;
  }
}

/** A check that refuses any count above `most`. */
export const limitCheck = (most: number, refusal: string) => (count: number | bigint) => {
  if (!(count <= most)) throw new LimitError(refusal);
};
