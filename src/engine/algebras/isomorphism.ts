import { range } from "../arrays.ts";
import { type IsomorphismSearch, searchByEmbedding } from "../digraphs/semigroup-isomorphism.ts";
import { type Algebra, valueAt } from "./algebra.ts";

/** For each element, facts that an isomorphism keeps: how often it is a value, and a fixed point. */
function coloursOf({ size, operations }: Algebra): string[] {
  const facts = operations.map((operation) => {
    const counts = new Int32Array(size);
    for (const value of operation.table) counts[value] += 2;
    return counts.map(
      (count, x) => count + Number(valueAt(size, operation, Array(operation.arity).fill(x)) === x),
    );
  });
  return range(size).map((x) => facts.map((counts) => counts[x]).join());
}

/**
 * As for a semigroup: images are tried for one generator after another, while they embed what is generated so far.
 * The two algebras must have the same size, and operations of the same arities in the same order.
 */
export function algebraIsomorphismSearch(
  algebra: Algebra,
  other: Algebra,
  charge: (steps: number) => void,
): IsomorphismSearch {
  const { size, operations } = algebra;
  const colours = coloursOf(algebra);
  const otherColours = other === algebra ? colours : coloursOf(other);
  const generators: number[] = [];

  function embedding(chosen: readonly number[], target = other): Map<number, number> | undefined {
    const targetColours = target === algebra ? colours : otherColours;
    const [sources, targets]: number[][] = [[], []];
    const images = new Int32Array(size).fill(-1);
    const isTaken = new Uint8Array(size);
    function send(x: number, y: number): boolean {
      if (images[x] >= 0) return images[x] === y;
      images[x] = y;
      sources.push(x);
      targets.push(y);
      return colours[x] === targetColours[y] && isTaken[y]++ === 0;
    }
    /** Goes through the lists of arguments up to the `last` source that use it, with `left` still to choose. */
    function respects(
      operation: number,
      left: number,
      last: number,
      from = 0,
      to = 0,
      isUsed = false,
    ): boolean {
      if (left === 0) return send(operations[operation].table[from], target.operations[operation].table[to]);
      charge(left === 1 && !isUsed ? 1 : last + 1);
      for (let k = left === 1 && !isUsed ? last : 0; k <= last; k++) {
        const source = from * size + sources[k];
        const image = to * size + targets[k];
        if (!respects(operation, left - 1, last, source, image, isUsed || k === last)) return false;
      }
      return true;
    }
    charge(size);
    if (!operations.every(({ arity }, operation) => arity > 0 || respects(operation, 0, 0))) return undefined;
    if (!chosen.every((y, k) => send(generators[k], y))) return undefined;
    for (let last = 0; last < sources.length; last++)
      if (!operations.every(({ arity }, operation) => respects(operation, arity, last))) return undefined;
    return new Map(sources.map((x, k) => [x, targets[k]]));
  }

  let generated = embedding([], algebra);
  for (let x = 0; x < size; x++) {
    if (generated?.has(x)) continue;
    generators.push(x);
    generated = embedding(generators, algebra);
  }

  return searchByEmbedding(generators, [colours, otherColours], embedding);
}

/** For small algebras whose operations correspond in order, such as two quotients of one algebra. */
export const areIsomorphicAlgebras = (first: Algebra, second: Algebra): boolean =>
  first.size === second.size && algebraIsomorphismSearch(first, second, () => {}).extend([]) !== undefined;
