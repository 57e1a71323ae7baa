import { checkSize } from "./enumerate.ts";
import type { CayleyGraphs, Semigroup } from "./semigroup.ts";

type Product = (first: number, second: number) => number;

/**
 * Takes each candidate that the earlier ones do not generate, and lists all that they generate.
 * Costs |result| · generators products, and assumes no associativity.
 */
export function greedyGenerators(
  candidates: Iterable<number>,
  product: Product,
): { generators: number[]; generated: Set<number> } {
  const generators: number[] = [];
  const generated = new Set<number>();
  for (const candidate of candidates) {
    if (generated.has(candidate)) continue;
    generators.push(candidate);
    checkSize(generated.size, 2 * generators.length);
    const pending = [candidate, ...Array.from(generated, (x) => product(x, candidate))];
    for (let x = pending.pop(); x !== undefined; x = pending.pop()) {
      if (generated.has(x)) continue;
      generated.add(x);
      for (const generator of generators) pending.push(product(x, generator));
    }
  }
  return { generators, generated };
}

/**
 * The Cayley graphs of a semigroup whose elements are already numbered. The numbering is kept.
 * `generators` must generate it, with `identity` if that is given.
 */
export function fromProduct(
  size: number,
  product: Product,
  generators: readonly number[],
  identity = -1,
): CayleyGraphs {
  const letterCount = generators.length;
  checkSize(size, 2 * letterCount + 1);
  const right = new Int32Array(size * letterCount);
  const left = new Int32Array(size * letterCount);
  const prefix = new Int32Array(size).fill(-1);
  const lastLetter = new Int32Array(size).fill(-1);
  const queue = identity < 0 ? [] : [identity];
  const reach = (x: number, from: number, letter: number) => {
    if (x === identity || lastLetter[x] >= 0) return;
    prefix[x] = from;
    lastLetter[x] = letter;
    queue.push(x);
  };
  for (const [letter, generator] of generators.entries()) reach(generator, -1, letter);
  for (const x of queue) {
    for (let letter = 0; letter < letterCount; letter++) {
      right[x * letterCount + letter] = product(x, generators[letter]);
      left[x * letterCount + letter] = product(generators[letter], x);
      reach(right[x * letterCount + letter], x, letter);
    }
  }
  return { size, generators, right, left, prefix, lastLetter, product };
}

/** Element k is the kth name. */
export function namedByList(names: readonly string[], product: Product, generators: number[]): Semigroup {
  return {
    ...fromProduct(names.length, product, generators),
    element: (index) => ({ kind: "name", name: names[index] }),
    indexOf: (element) => (element.kind === "name" ? names.indexOf(element.name) : -1),
  };
}
