// Groups, rings and lattices are recognised by their laws, which are checked on the tables.

import { firstAnswer, range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { setBit, wordsFor } from "../lattices/bits.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import type { Operation, Tables } from "./algebra.ts";

export interface GroupLaws {
  readonly product: Operation;
  readonly identity: number;
  readonly generators: readonly number[];
}

/** A ring need not have a 1. */
export interface RingLaws {
  readonly addition: GroupLaws;
  readonly multiplication: Operation;
}

/** Laws are sought among the first few binary operations, since each two of them are compared. */
const MAX_COMPARED_OPERATIONS = 12;

const binaryOperations = ({ operations }: Tables) =>
  operations.filter(({ arity }) => arity === 2).slice(0, MAX_COMPARED_OPERATIONS);

function forAllPairs(size: number, holds: (x: number, y: number) => boolean): boolean {
  for (let x = 0; x < size; x++) for (let y = 0; y < size; y++) if (!holds(x, y)) return false;
  return true;
}

const isCommutative = (size: number, { table }: Operation) =>
  forAllPairs(size, (x, y) => table[x * size + y] === table[y * size + x]);

/** Associativity is checked by Light's test, on generators alone. */
const groupLaws = cached((product: Operation, size: number): GroupLaws | undefined => {
  const { table } = product;
  const elements = range(size);
  const times = (x: number, y: number) => table[x * size + y];
  const identity = elements.findIndex((e) => elements.every((x) => times(e, x) === x && times(x, e) === x));
  const hasInverse = (x: number) => table.subarray(x * size, (x + 1) * size).includes(identity);
  if (identity < 0 || !elements.every(hasInverse)) return undefined;
  const { generators } = greedyGenerators([...elements.filter((x) => x !== identity), identity], times);
  const associates = (g: number) =>
    forAllPairs(size, (x, y) => times(times(x, g), y) === times(x, times(g, y)));
  return generators.every(associates) ? { product, identity, generators } : undefined;
});

/** The first operation that makes the algebra a group. */
export const groupIn = cached((tables: Tables): GroupLaws | undefined =>
  firstAnswer(binaryOperations(tables), (operation) => groupLaws(operation, tables.names.length)),
);

/** A map that respects adding each generator is additive, and a bilinear product associates if the generators do. */
function isRing(size: number, { product, generators }: GroupLaws, { table }: Operation): boolean {
  const plus = (x: number, y: number) => product.table[x * size + y];
  const times = (x: number, y: number) => table[x * size + y];
  const distributes = (g: number) =>
    forAllPairs(
      size,
      (x, y) =>
        times(x, plus(y, g)) === plus(times(x, y), times(x, g)) &&
        times(plus(x, g), y) === plus(times(x, y), times(g, y)),
    );
  const associates = (x: number) =>
    generators.every((y) => generators.every((z) => times(times(x, y), z) === times(x, times(y, z))));
  return isCommutative(size, product) && generators.every(distributes) && generators.every(associates);
}

export const ringIn = cached((tables: Tables): RingLaws | undefined => {
  const [size, binary] = [tables.names.length, binaryOperations(tables)];
  return firstAnswer(binary, (operation) => {
    const addition = groupLaws(operation, size);
    const multiplication =
      addition && binary.find((other) => other !== operation && isRing(size, addition, other));
    return multiplication && { addition, multiplication };
  });
});

/** It is a semilattice just when the elements below x ∧ y are those below both. Costs n³/64 steps. */
export const isSemilattice = cached((operation: Operation, size: number): boolean => {
  const { table } = operation;
  if (!range(size).every((x) => table[x * size + x] === x) || !isCommutative(size, operation)) return false;
  const below = range(size).map(() => new Int32Array(wordsFor(size)));
  for (let x = 0; x < size; x++)
    for (let y = 0; y < size; y++) if (table[x * size + y] === y) setBit(below[x], y);
  return forAllPairs(size, (x, y) => {
    const [first, second, common] = [below[x], below[y], below[table[x * size + y]]];
    for (let word = 0; x < y && word < common.length; word++)
      if (common[word] !== (first[word] & second[word])) return false;
    return true;
  });
});

/** The laws cannot tell a lattice from its dual. The first operation is the meet, unless its name says otherwise. */
export const JOIN_NAME = /^(?:join|max|sup|or|v|[+∨∪⊔|]|\\\/)$/i;

/** The meet, if two of the operations make a lattice. */
export const meetIn = cached((tables: Tables): Operation | undefined => {
  const size = tables.names.length;
  const semilattices = binaryOperations(tables).filter((operation) => isSemilattice(operation, size));
  for (const [index, first] of semilattices.entries()) {
    const isDual = ({ table }: Operation) =>
      forAllPairs(size, (x, y) => (first.table[x * size + y] === x) === (table[x * size + y] === y));
    const second = semilattices.slice(index + 1).find(isDual);
    if (second) return JOIN_NAME.test(first.name) ? second : first;
  }
  return undefined;
});

/** The edges [lower, upper] of the Hasse diagram of a meet semilattice. */
export const coversOfMeet = cached(({ table }: Operation, size: number): Pair[] => {
  const isBelow = (x: number, y: number) => table[y * size + x] === x;
  const lower = range(size).map((y) => range(size).filter((x) => x !== y && isBelow(x, y)));
  return lower.flatMap((under, y) => {
    const covered: number[] = [];
    for (const x of under.toSorted((first, second) => lower[second].length - lower[first].length))
      if (!covered.some((other) => isBelow(x, other))) covered.push(x);
    return covered.map((x): Pair => [x, y]);
  });
});
