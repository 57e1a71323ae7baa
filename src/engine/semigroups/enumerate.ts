import { withRoom } from "../arrays.ts";
import type { RowProduct } from "../elements/kind.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_CELLS, MAX_ELEMENTS } from "../limits.ts";
import { deviceLimit } from "../memory.ts";
import { report } from "../progress.ts";
import { RowSet } from "../row-set.ts";
import type { CayleyGraphs } from "./semigroup.ts";

/** Refuses a semigroup that would not fit, given the four-byte entries that each element needs. */
export function checkSize(size: number | bigint, cellsPerElement = 1): void {
  const limit = Math.min(MAX_ELEMENTS, Math.floor(MAX_CELLS / cellsPerElement));
  const { cells, gigabytes } = deviceLimit();
  const here = Math.floor(cells / cellsPerElement);
  if (size > here && here < limit) {
    throw new LimitError(
      `The semigroup has more than ${grouped(here)} elements, and this device's ${gigabytes} GB of memory would not hold them. A smaller degree or a larger computer will work.`,
    );
  }
  if (size <= limit) return;
  throw new LimitError(
    `The semigroup has more than ${grouped(limit)} elements, the limit for listing it. A smaller degree or fewer generators will work.`,
  );
}

/** Entries of products, at most. */
const STEPS_BETWEEN_REPORTS = 2 ** 21;

interface Seeds {
  readonly width: number;
  /** The first elements, in order. All but the identity become letters. */
  readonly rows: readonly (readonly number[])[];
  /** The row of the identity, for a monoid; it must be among `rows`. */
  readonly identity?: readonly number[];
  readonly multiply: RowProduct;
}

/**
 * Lists the elements in short-lex order with both Cayley graphs (Froidure and Pin).
 *
 * Costs O(|S| · generators) steps, but only one product for each element and each defining relation: if x = gs
 * and sh has a lesser word r, then xh = gr is in the graphs already. The left graph needs none, as g(xh) = (gx)h.
 */
export function enumerate(seeds: Seeds): { graphs: CayleyGraphs; elements: RowSet } {
  const { width, multiply } = seeds;
  const elements = new RowSet(width);
  const first = seeds.rows.map((row) => elements.add(Int32Array.from(row)));
  const identity = seeds.identity ? elements.indexOf(Int32Array.from(seeds.identity)) : -1;
  const generators = first.filter((element) => element !== identity);
  const letterCount = generators.length;
  let prefix: Int32Array = new Int32Array(elements.size).fill(-1);
  let suffix: Int32Array = prefix.slice();
  let lastLetter: Int32Array = prefix.slice();
  for (let letter = letterCount - 1; letter >= 0; letter--) lastLetter[generators[letter]] = letter;
  let firstLetter: Int32Array = lastLetter.slice();

  const scratch = new Int32Array(width);
  const elementsBetweenReports = Math.ceil(STEPS_BETWEEN_REPORTS / (1 + width * letterCount));
  let right: Int32Array = new Int32Array(0);
  let left: Int32Array = new Int32Array(0);
  // The words of one length run from `start` to `end`. The left graph is known before them.
  for (let start = 0, end = elements.size; start < end; start = end, end = elements.size) {
    right = withRoom(right, end * letterCount);
    for (let x = start; x < end; x++) {
      if (x % 64 === 0) checkSize(elements.size, width + 2 * letterCount);
      if (x % elementsBetweenReports === elementsBetweenReports - 1)
        report("Listing the elements", elements.size);
      if (elements.size + letterCount > prefix.length) {
        [prefix, suffix, firstLetter, lastLetter] = [prefix, suffix, firstLetter, lastLetter].map((array) =>
          withRoom(array, elements.size + letterCount),
        );
      }
      const rest = suffix[x];
      const head = firstLetter[x];
      for (let letter = 0; letter < letterCount; letter++) {
        const tail = rest < 0 ? generators[letter] : right[rest * letterCount + letter];
        if (rest >= 0 && (prefix[tail] !== rest || lastLetter[tail] !== letter)) {
          const front = prefix[tail] < 0 ? generators[head] : left[prefix[tail] * letterCount + head];
          right[x * letterCount + letter] =
            tail === identity ? front : right[front * letterCount + lastLetter[tail]];
          continue;
        }
        const next = elements.size;
        multiply(elements.rows, x * width, generators[letter] * width, scratch);
        right[x * letterCount + letter] = elements.add(scratch);
        if (elements.size === next) continue;
        prefix[next] = x;
        suffix[next] = tail;
        firstLetter[next] = head;
        lastLetter[next] = letter;
      }
    }
    left = withRoom(left, end * letterCount);
    fillLeftGraph(left, generators, right, { prefix, lastLetter }, start, end);
  }

  const { size } = elements;
  const product = (x: number, y: number) => {
    multiply(elements.rows, x * width, y * width, scratch);
    return elements.indexOf(scratch);
  };
  const graphs = {
    size,
    generators,
    right: right.subarray(0, size * letterCount),
    left: left.subarray(0, size * letterCount),
    prefix: prefix.subarray(0, size),
    lastLetter: lastLetter.subarray(0, size),
    product,
  };
  return { graphs, elements };
}

type WordTree = Pick<CayleyGraphs, "prefix" | "lastLetter">;

function fillLeftGraph(
  left: Int32Array,
  generators: readonly number[],
  right: Int32Array,
  { prefix, lastLetter }: WordTree,
  start: number,
  end: number,
): void {
  const letterCount = generators.length;
  for (let x = start; x < end; x++) {
    for (let letter = 0; letter < letterCount; letter++) {
      const front = prefix[x] < 0 ? generators[letter] : left[prefix[x] * letterCount + letter];
      left[x * letterCount + letter] = lastLetter[x] < 0 ? front : right[front * letterCount + lastLetter[x]];
    }
  }
}

/** Needs each prefix to come before its element. */
export function leftGraph(generators: readonly number[], right: Int32Array, tree: WordTree): Int32Array {
  const left = new Int32Array(tree.prefix.length * generators.length);
  fillLeftGraph(left, generators, right, tree, 0, tree.prefix.length);
  return left;
}

/** Enumerates values that have no row coding, told apart by `key`. */
export function enumerateValues<Value>(
  generators: readonly Value[],
  multiply: (first: Value, second: Value) => Value,
  key: (value: Value) => string | number,
): { graphs: CayleyGraphs; values: Value[]; indexOf(value: Value): number } {
  const values: Value[] = [];
  const positions = new Map<string | number, number>();
  const intern = (value: Value) => {
    const name = key(value);
    const position = positions.get(name) ?? values.push(value) - 1;
    positions.set(name, position);
    return position;
  };
  // Values are interned in the order in which `enumerate` meets them, so positions are indices.
  const rows = generators.map((generator) => [intern(generator)]);
  const multiplyRows: RowProduct = (store, first, second, product) => {
    product[0] = intern(multiply(values[store[first]], values[store[second]]));
  };
  const { graphs } = enumerate({ width: 1, rows, multiply: multiplyRows });
  return { graphs, values, indexOf: (value) => positions.get(key(value)) ?? -1 };
}
