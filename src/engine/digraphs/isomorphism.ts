import { numberIn, range } from "../arrays.ts";
import { reversed } from "../lattices/poset.ts";
import type { Digraph } from "../semigroups/recipe.ts";

/**
 * Whether two digraphs, which may have loops and parallel edges, are isomorphic.
 *
 * The vertices of both are coloured together by the colours of their neighbours until nothing splits. Where a
 * colour is still shared, one vertex is tried against each candidate. `charge` is told the cost of each round.
 */
export function areIsomorphic(first: Digraph, second: Digraph, charge?: (steps: number) => void): boolean {
  const { length } = first;
  if (length !== second.length) return false;
  const outward = [...first, ...second.map((targets) => targets.map((target) => target + length))];
  const inward = reversed(outward);
  const cost = outward.reduce((sum, targets) => sum + targets.length + 16, 0);

  function refined(start: readonly number[]): readonly number[] {
    for (let colours = start, count = new Set(start).size; ; ) {
      charge?.(cost);
      const before = colours;
      const numbers = new Map<string, number>();
      const around = (vertices: readonly number[]) =>
        Int32Array.from(vertices, (vertex) => before[vertex]).sort();
      colours = before.map((colour, vertex) =>
        numberIn(numbers, `${colour}/${around(outward[vertex])}/${around(inward[vertex])}`),
      );
      if (numbers.size === count) return colours;
      count = numbers.size;
    }
  }

  function canExtend(start: readonly number[]): boolean {
    const colours = refined(start);
    const counts = [0, length].map((offset) => {
      const sizes = new Int32Array(2 * length);
      for (let vertex = 0; vertex < length; vertex++) sizes[colours[offset + vertex]]++;
      return sizes;
    });
    if (counts[0].some((size, colour) => size !== counts[1][colour])) return false;
    const vertex = range(length).find((candidate) => counts[0][colours[candidate]] > 1);
    if (vertex === undefined) return true;
    return range(length).some(
      (image) =>
        colours[length + image] === colours[vertex] &&
        canExtend(colours.with(vertex, -1).with(length + image, -1)),
    );
  }

  return canExtend(outward.map(() => 0));
}
