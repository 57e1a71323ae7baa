import { firstAnswer, range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { classSizes } from "../congruences/partition.ts";
import { generatorsOfSubset } from "../semigroups/constructions.ts";
import { jClasses, lClasses, rClasses } from "../semigroups/green.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";

/** For each element, facts about it and its square that an isomorphism keeps. */
const coloursOf = cached((semigroup: Semigroup): string[] => {
  const sizes = [rClasses, lClasses, jClasses].map((relation) => {
    const counts = classSizes(relation(semigroup));
    return relation(semigroup).lookup.map((label) => counts[label]);
  });
  const squares = range(semigroup.size).map((x) => semigroup.product(x, x));
  const roots = new Int32Array(semigroup.size);
  for (const square of squares) roots[square]++;
  const own = squares.map((square, x) => `${sizes.map((size) => size[x])},${roots[x]},${square === x}`);
  return squares.map((square, x) => `${own[x]}/${own[square]}`);
});

export interface IsomorphismSearch {
  /** Of the first semigroup. None is a product of the earlier ones. */
  readonly generators: readonly number[];
  /** The elements of the second semigroup that look like the generator at `position`. */
  candidates(position: number): number[];
  /** An isomorphism that sends the first generators to `chosen`, if there is one. */
  extend(chosen: readonly number[]): Map<number, number> | undefined;
}

/**
 * Images are tried for one generator after another, and a choice is dropped once it fails to embed the subsemigroup
 * generated so far. The worst case is exponential in the number of generators, so `charge` is told each try's cost.
 * The two semigroups must have the same size.
 */
export function isomorphismSearch(
  first: Semigroup,
  second: Semigroup,
  charge?: (steps: number) => void,
): IsomorphismSearch {
  const { size } = first;
  const [colours, otherColours] = [coloursOf(first), coloursOf(second)];
  const generators = generatorsOfSubset(first, range(size));

  function embedding(chosen: readonly number[]): Map<number, number> | undefined {
    const images = new Map<number, number>();
    const taken = new Set<number>();
    const send = (x: number, y: number) => {
      if (images.has(x)) return images.get(x) === y;
      images.set(x, y);
      return colours[x] === otherColours[y] && taken.size < taken.add(y).size;
    };
    if (!chosen.every((y, k) => send(generators[k], y))) return undefined;
    for (const [x, y] of images) {
      charge?.(2 * chosen.length);
      if (!chosen.every((image, k) => send(first.product(x, generators[k]), second.product(y, image))))
        return undefined;
    }
    return images;
  }

  return searchByEmbedding(generators, [colours, otherColours], embedding, charge);
}

/** Whether the Cayley graph of `first` is one of `second`, for some choice of generators there. */
export function areIsomorphicSemigroups(
  first: Semigroup,
  second: Semigroup,
  charge?: (steps: number) => void,
): boolean {
  if (first.size !== second.size) return false;
  const [colours, otherColours] = [first, second].map((semigroup) => coloursOf(semigroup).toSorted().join());
  return colours === otherColours && isomorphismSearch(first, second, charge).extend([]) !== undefined;
}

/** `embedding` maps what the first generators generate, given their images, or fails. An image has its source's colour. */
export function searchByEmbedding(
  generators: readonly number[],
  [colours, otherColours]: readonly string[][],
  embedding: IsomorphismSearch["extend"],
  charge?: (steps: number) => void,
): IsomorphismSearch {
  function candidates(position: number): number[] {
    charge?.(colours.length);
    return range(colours.length).filter((y) => otherColours[y] === colours[generators[position]]);
  }
  function extend(chosen: readonly number[]): Map<number, number> | undefined {
    const images = embedding(chosen);
    if (!images || chosen.length === generators.length) return images;
    return firstAnswer(candidates(chosen.length), (y) => extend([...chosen, y]));
  }
  return { generators, candidates, extend };
}
