import { HEADER_CELLS, placeAfter, type Residual } from "./residual.ts";

/** The kinds of edge. A plain one is all that its candidate owns, and that has no other under it or above it. */
const [PLAIN, FORBIDDEN, OTHER] = [1, 2, 3];

/** The cells of a candidate with nothing under it and one edge. */
const SINGLE_CELLS = 4;

/** Visits every edge of a residual. */
function eachEdge(
  residual: Residual,
  isUnder: Uint8Array,
  visit: (x: number, y: number, kind: number) => void,
) {
  let place = HEADER_CELLS;
  for (const end = place + 2 * residual[2]; place < end; place += 2)
    visit(residual[place], residual[place + 1], FORBIDDEN);
  for (let j = 0; place < residual.length; j++) {
    const end = placeAfter(residual, place);
    const kind = end - place === SINGLE_CELLS && isUnder[j] === 0 ? PLAIN : OTHER;
    for (place += 2 + residual[place]; place < end; place += 2)
      visit(residual[place], residual[place + 1], kind);
  }
}

/** The first candidates, as far as each is one edge from the same point: their other ends. */
function firstStar(residual: Residual): number[] {
  const start = HEADER_CELLS + 2 * residual[2];
  const ends = [];
  // Points are numbered as they are first used, so the centre is 0 or 1.
  const centre = residual[start + SINGLE_CELLS + 2];
  for (let place = start; place < residual.length; place += SINGLE_CELLS) {
    if (residual[place] !== 0 || residual[place + 1] !== 1) break;
    if (residual[place + 2] !== centre && residual[place + 3] !== centre) break;
    ends.push(residual[place + 2] + residual[place + 3] - centre);
  }
  return ends;
}

/**
 * How many of the first candidates of a reduced residual are twins, or 0 if fewer than `fewest` are. Twins are plain
 * edges from one point. Their other ends are joined to each other by plain edges, and to any other point in the same
 * way: all by a plain edge, all by a forbidden one, or not at all. So each permutation of the twins is a symmetry.
 */
export function twinCountOf(residual: Residual, fewest: number): number {
  const ends = firstStar(residual);
  if (ends.length < fewest) return 0;
  const isUnder = new Uint8Array(residual[1]);
  for (
    let place = HEADER_CELLS + 2 * residual[2];
    place < residual.length;
    place = placeAfter(residual, place)
  )
    for (let k = 0; k < residual[place]; k++) isUnder[residual[place + 2 + k]] = 1;

  // Each point is compared with the first end, which counts as its own neighbour.
  const [first] = ends;
  const kinds = new Uint8Array(residual[0]);
  let degree = 0;
  eachEdge(residual, isUnder, (x, y, kind) => {
    if (x !== first && y !== first) return;
    kinds[x + y - first] = kind;
    degree++;
  });
  kinds[first] = PLAIN;
  const agreements = new Int32Array(residual[0]);
  eachEdge(residual, isUnder, (x, y, kind) => {
    agreements[x] += kind !== OTHER && kind === kinds[y] ? 1 : -degree;
    agreements[y] += kind !== OTHER && kind === kinds[x] ? 1 : -degree;
  });
  let count = 0;
  while (count < ends.length && kinds[ends[count]] === PLAIN && agreements[ends[count]] === degree) count++;
  return count < fewest ? 0 : count;
}
