/** 0, 1, …, length - 1. */
export function range(length: number): number[] {
  // Several times quicker than Array.from with a callback.
  const list = [];
  for (let index = 0; index < length; index++) list.push(index);
  return list;
}

export function identityArray(length: number): Int32Array {
  const array = new Int32Array(length);
  for (let index = 0; index < length; index++) array[index] = index;
  return array;
}

/** `array` itself if it has room for `length` entries, and otherwise a longer copy. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** Lexicographic order; a proper prefix comes first. */
export function compareLists(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const common = Math.min(first.length, second.length);
  for (let index = 0; index < common; index++) {
    if (first[index] !== second[index]) return first[index] - second[index];
  }
  return first.length - second.length;
}

export function hashOf(entries: Int32Array, start: number, end: number): number {
  let hash = 0;
  for (let index = start; index < end; index++) {
    hash = Math.imul(hash ^ entries[index], 0x9e3779b1) + 1;
    hash ^= hash >>> 15;
  }
  return hash;
}

/** The number of `key` among those met so far. A new one gets the next. */
export function numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
  const number = numbers.get(key) ?? numbers.size;
  numbers.set(key, number);
  return number;
}

/** The list under `key`, which starts empty. */
export function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  if (list.length === 0) lists.set(key, list);
  return list;
}

/** The position of each item: its last, if it is repeated. */
export const positionsIn = <Item>(items: readonly Item[]) =>
  new Map(items.map((item, position) => [item, position]));

/** The first item that has the same key as an earlier one. */
export function firstRepeat<Item>(
  items: readonly Item[],
  key: (item: Item) => unknown = (item) => item,
): Item | undefined {
  const seen = new Set();
  return items.find((item) => seen.size === seen.add(key(item)).size);
}

/** How many of the items come before some point, if all of those stand first. A binary search. */
export function countBefore<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function totalOf(counts: Iterable<number>): number {
  let total = 0;
  for (const count of counts) total += count;
  return total;
}

/** The greatest of `measure` over a list of any length, and at least 0. */
export function greatest<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

/** The first of the items with the least cost. There must be one. */
export function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** The first answer that `ask` gives. The later items are not asked. */
export const firstAnswer = <Item, Answer>(items: readonly Item[], ask: (item: Item) => Answer | undefined) =>
  items.reduce<Answer | undefined>((found, item) => found ?? ask(item), undefined);

/** The items, and all that `next` leads to from them, in the order in which they are met. */
export function closureOf<Item>(items: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(items);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
