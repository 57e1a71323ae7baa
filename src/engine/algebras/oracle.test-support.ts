// Random algebras, and their congruences by the definition.

import fc from "fast-check";
import { range } from "../arrays.ts";
import { inFixedOrder } from "../oracle.test-support.ts";
import { type Algebra, algebraOf, argumentsAt, tabulated } from "./algebra.ts";

export const onPoints = (size: number, operations: Algebra["operations"]) =>
  algebraOf({ names: range(size).map(String), operations });

export function allPartitions(size: number): number[][] {
  if (size === 0) return [[]];
  return allPartitions(size - 1).flatMap((lookup) =>
    range(Math.max(-1, ...lookup) + 2).map((label) => [...lookup, label]),
  );
}

/** By the definition: the class of a value depends only on the classes of the arguments. */
export const isRespected = ({ size, operations }: Algebra, lookup: readonly number[]) =>
  operations.every(({ arity, table }) => {
    const seen = new Map<string, number>();
    return table.every((value, cell) => {
      const key = argumentsAt(size, arity, cell)
        .map((x) => lookup[x])
        .join();
      if (!seen.has(key)) seen.set(key, lookup[value]);
      return seen.get(key) === lookup[value];
    });
  });

export const slowCongruences = (algebra: Algebra) =>
  inFixedOrder(allPartitions(algebra.size).filter((lookup) => isRespected(algebra, lookup)));

/** Nearly every random table is simple, so most entries are taken from an argument, or from few values. */
export const operationsOn = (size: number) =>
  fc.integer({ min: 0, max: size > 4 ? 2 : 3 }).chain((arity) =>
    fc
      .tuple(
        fc.nat(3),
        fc.array(fc.noBias(fc.nat(size * size * 3)), { minLength: size ** arity, maxLength: size ** arity }),
      )
      .map(([manner, numbers]) => {
        let cell = 0;
        return tabulated("f", arity, size, (values) => {
          const number = numbers[cell++];
          if (manner === 0) return number % Math.min(size, 2);
          if (manner === 1) return values.reduce((sum, x) => sum + x, numbers[0]) % size;
          return manner === 2 && arity > 0 && number >= size ? values[numbers[0] % arity] : number % size;
        });
      }),
  );

export const randomAlgebras = fc
  .integer({ min: 1, max: 6 })
  .chain((size) =>
    fc.array(operationsOn(size), { maxLength: 3 }).map((operations) => onPoints(size, operations)),
  );
