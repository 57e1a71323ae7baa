import { identityArray } from "../arrays.ts";
import type { Irreducibles } from "../lattices/irreducibles.ts";

/**
 * What is left to decide once some irreducibles are included and others excluded.
 *
 * It is a graph. Its points are classes of the congruence so far. Each undecided irreducible, a candidate, owns the
 * edges that it adds to the candidates under it, and any one of them generates it. Each exclusion is a forbidden
 * edge. To be counted are the sets of candidates that are closed downwards, hold each candidate whose first edge
 * they span, and span no forbidden edge.
 *
 * It names no element and no irreducible, so different choices often leave the same residual. The cells are: the
 * numbers of points, of candidates and of forbidden edges; those edges; and for each candidate, after all those
 * under it, the numbers of its lower candidates and of its edges, those candidates, and those edges.
 */
export type Residual = Int32Array;

export const HEADER_CELLS = 3;

export const candidateCountOf = (residual: Residual): number => residual[1];

/** Where the cells of the next candidate start. */
export const placeAfter = (residual: Residual, place: number): number =>
  place + 2 + residual[place] + 2 * residual[place + 1];

/** The number of candidates with none under them. */
export function minimalCountOf(residual: Residual): number {
  let count = 0;
  for (
    let place = HEADER_CELLS + 2 * residual[2];
    place < residual.length;
    place = placeAfter(residual, place)
  )
    if (residual[place] === 0) count++;
  return count;
}

/** The residual of a congruence, given by its class labels, with some irreducibles excluded. It is not yet reduced. */
export function residualOf(
  { elementCount, count, first, second, merges, mergeStarts, lower, lowerStarts }: Irreducibles,
  labels: Int32Array,
  excluded: readonly number[],
): Residual {
  const [CONTAINED, DEAD] = [-2, -1];
  const numbers = new Int32Array(count);
  const cells = new Int32Array(HEADER_CELLS + 2 * count + lower.length + merges.length);
  cells.set([elementCount, 0, excluded.length]);
  let size = HEADER_CELLS;
  for (const j of excluded) {
    numbers[j] = DEAD;
    cells[size++] = labels[first[j]];
    cells[size++] = labels[second[j]];
  }
  for (let j = 0; j < count; j++) {
    if (labels[first[j]] === labels[second[j]]) numbers[j] = CONTAINED;
    for (let k = lowerStarts[j]; k < lowerStarts[j + 1]; k++)
      if (numbers[lower[k]] === DEAD) numbers[j] = DEAD;
    if (numbers[j] < 0) continue;
    numbers[j] = cells[1]++;
    const place = size;
    size += 2;
    for (let k = lowerStarts[j]; k < lowerStarts[j + 1]; k++)
      if (numbers[lower[k]] >= 0) cells[size++] = numbers[lower[k]];
    cells[place] = size - place - 2;
    cells[place + 1] = (mergeStarts[j + 1] - mergeStarts[j]) / 2;
    for (let k = mergeStarts[j]; k < mergeStarts[j + 1]; k++) cells[size++] = labels[merges[k]];
  }
  return cells.subarray(0, size);
}

/** The residual before any decision. No other is longer. */
export const rootOf = (irreducibles: Irreducibles): Residual =>
  residualOf(irreducibles, identityArray(irreducibles.elementCount), []);
