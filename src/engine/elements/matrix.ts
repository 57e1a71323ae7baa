import { range } from "../arrays.ts";
import { memo } from "../cached.ts";
import { InputError } from "../errors.ts";
import { isPrime } from "../integers.ts";
import type { BooleanMatrix, FieldMatrix } from "./element.ts";
import type { Coding, ElementKind } from "./kind.ts";

type Rows = readonly (readonly number[])[];

/** Keeps a sum of products of entries exact in a double. */
export const MAX_PRIME = 65_521;

export function matrixOf(dimension: number, entry: (row: number, column: number) => number): number[][] {
  return range(dimension).map((row) => range(dimension).map((column) => entry(row, column)));
}

const identityRows = (dimension: number) => matrixOf(dimension, (row, column) => Number(row === column));

export const isFieldOrder = (prime: number) =>
  Number.isInteger(prime) && prime <= MAX_PRIME && isPrime(prime);

export function checkPrime(prime: number): void {
  if (!isFieldOrder(prime)) {
    throw new InputError(`The order of the field: expected a prime up to ${MAX_PRIME}, found ${prime}.`);
  }
}

/** The powers of GAP's Z(p), which is the least primitive root, from the 0th. */
export const powersOfRoot = memo((prime: number): readonly number[] => {
  checkPrime(prime);
  for (let root = 1; ; root++) {
    const powers = [1];
    for (let power = root; power !== 1; power = (power * root) % prime) powers.push(power);
    if (powers.length === prime - 1) return powers;
  }
});

function matrixCoding<E extends BooleanMatrix | FieldMatrix>(
  elements: readonly E[],
  make: (rows: Rows) => E,
  reduce: (sum: number) => number,
): Coding<E> {
  const dimension = elements[0].rows.length;
  const other = elements.findIndex(({ rows }) => rows.length !== dimension);
  if (other >= 0) {
    throw new InputError(
      `Matrix ${other + 1}: expected ${dimension} rows, like the first, found ${elements[other].rows.length}.`,
    );
  }
  return {
    width: dimension * dimension,
    encode: ({ rows }) => (rows.length === dimension ? rows.flat() : undefined),
    decode: (entries) => make(matrixOf(dimension, (row, column) => entries[row * dimension + column])),
    multiply(entries, first, second, product) {
      for (let row = 0; row < dimension; row++) {
        for (let column = 0; column < dimension; column++) {
          let sum = 0;
          for (let k = 0; k < dimension; k++) {
            sum += entries[first + row * dimension + k] * entries[second + k * dimension + column];
          }
          product[row * dimension + column] = reduce(sum);
        }
      }
    },
  };
}

export const booleanMatrix = (rows: Rows): BooleanMatrix => ({ kind: "boolean matrix", rows });

export const booleanMatrices: ElementKind<BooleanMatrix> = {
  degree: ({ rows }) => rows.length,
  rank: () => undefined,
  coding: (elements) => matrixCoding(elements, booleanMatrix, Math.sign),
  identity: ([{ rows }]) => booleanMatrix(identityRows(rows.length)),
  /** The matrix of a partial permutation has its transpose as inverse. */
  inverse({ rows }) {
    const transpose = matrixOf(rows.length, (row, column) => rows[column][row]);
    const isSparse = [...rows, ...transpose].every((line) => line.filter(Boolean).length <= 1);
    return isSparse ? booleanMatrix(transpose) : undefined;
  },
};

export const fieldMatrix = (prime: number, rows: Rows): FieldMatrix => ({
  kind: "field matrix",
  prime,
  rows,
});

/** Gauss-Jordan elimination beside the identity, which turns into the inverse if the rank is full. */
function eliminated({ prime, rows }: FieldMatrix): { rank: number; inverse?: FieldMatrix } {
  const dimension = rows.length;
  const work = identityRows(dimension).map((unit, row) => [...rows[row], ...unit]);
  let rank = 0;
  for (let column = 0; column < dimension; column++) {
    const pivot = work.findIndex((line, row) => row >= rank && line[column] !== 0);
    if (pivot < 0) continue;
    const reciprocal = range(prime).findIndex((x) => (x * work[pivot][column]) % prime === 1);
    const scaled = work[pivot].map((entry) => (entry * reciprocal) % prime);
    work[pivot] = work[rank];
    for (const [row, line] of work.entries()) {
      work[row] = line.map((entry, k) => (entry + (prime - line[column]) * scaled[k]) % prime);
    }
    work[rank++] = scaled;
  }
  const beside = work.map((line) => line.slice(dimension));
  return { rank, inverse: rank === dimension ? fieldMatrix(prime, beside) : undefined };
}

export const fieldMatrices: ElementKind<FieldMatrix> = {
  degree: ({ rows }) => rows.length,
  rank: (element) => eliminated(element).rank,
  coding(elements) {
    const { prime } = elements[0];
    checkPrime(prime);
    const other = elements.findIndex((element) => element.prime !== prime);
    if (other >= 0) {
      throw new InputError(`Matrix ${other + 1}: expected the field of order ${prime}, like the first.`);
    }
    const coding = matrixCoding(
      elements,
      (rows) => fieldMatrix(prime, rows),
      (sum) => sum % prime,
    );
    return { ...coding, encode: (element) => (element.prime === prime ? coding.encode(element) : undefined) };
  },
  identity: ([{ prime, rows }]) => fieldMatrix(prime, identityRows(rows.length)),
  inverse: (element) => eliminated(element).inverse,
};
