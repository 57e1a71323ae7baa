import { numberIn, range } from "../arrays.ts";
import { type IsomorphismSearch, searchByEmbedding } from "../digraphs/semigroup-isomorphism.ts";
import { type Algebra, valueAt } from "./algebra.ts";

/** For each element, a number for facts that an automorphism keeps: how often it is a value, and a fixed point. */
function coloursOf({ size, operations }: Algebra): number[] {
  const facts = operations.map((operation) => {
    const counts = new Int32Array(size);
    for (const value of operation.table) counts[value] += 2;
    return counts.map(
      (count, x) => count + Number(valueAt(size, operation, Array(operation.arity).fill(x)) === x),
    );
  });
  const numbers = new Map<string, number>();
  return range(size).map((x) => numberIn(numbers, facts.map((counts) => counts[x]).join()));
}

/** As for a semigroup: images are tried for one generator after another, while they embed what is generated so far. */
export function automorphismSearch(algebra: Algebra, charge: (steps: number) => void): IsomorphismSearch {
  const { size, operations } = algebra;
  const colours = coloursOf(algebra);
  const generators: number[] = [];

  function embedding(chosen: readonly number[]): Map<number, number> | undefined {
    const [sources, targets]: number[][] = [[], []];
    const images = new Int32Array(size).fill(-1);
    const isTaken = new Uint8Array(size);
    function send(x: number, y: number): boolean {
      if (images[x] >= 0) return images[x] === y;
      images[x] = y;
      sources.push(x);
      targets.push(y);
      return colours[x] === colours[y] && isTaken[y]++ === 0;
    }
    /** Goes through the lists of arguments up to the `last` source that use it, with `left` still to choose. */
    function respects(
      table: Int32Array,
      left: number,
      last: number,
      from = 0,
      to = 0,
      isUsed = false,
    ): boolean {
      if (left === 0) return send(table[from], table[to]);
      charge(left === 1 && !isUsed ? 1 : last + 1);
      for (let k = left === 1 && !isUsed ? last : 0; k <= last; k++) {
        if (
          !respects(
            table,
            left - 1,
            last,
            from * size + sources[k],
            to * size + targets[k],
            isUsed || k === last,
          )
        )
          return false;
      }
      return true;
    }
    charge(size);
    for (const { arity, table } of operations) if (arity === 0) send(table[0], table[0]);
    if (!chosen.every((y, k) => send(generators[k], y))) return undefined;
    for (let last = 0; last < sources.length; last++)
      if (!operations.every(({ table, arity }) => respects(table, arity, last))) return undefined;
    return new Map(sources.map((x, k) => [x, targets[k]]));
  }

  let generated = embedding([]);
  for (let x = 0; x < size; x++) {
    if (generated?.has(x)) continue;
    generators.push(x);
    generated = embedding(generators);
  }

  const candidates = (position: number) =>
    range(size).filter((y) => colours[y] === colours[generators[position]]);

  return searchByEmbedding(generators, candidates, embedding);
}
