// Finds the representatives of one order, by increasing key. The diagonal is chosen first, and then the other cells
// row by row. A branch ends when associativity fails, or when a relabelling is certain to give a lesser key.
import { range } from "../arrays.ts";
import { memo } from "../cached.ts";
import { type Relabelling, relabellings, type SmallTable } from "./keys.ts";

const EMPTY = -1;

/** Negative if the relabelling makes the diagonal less, and 0 if it keeps it. */
function compareDiagonal(diagonal: readonly number[], { image, source }: Relabelling): number {
  for (let x = 0; x < diagonal.length; x++) {
    const difference = image[diagonal[source[x]]] - diagonal[x];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** In increasing order, from `start`, the diagonals that no relabelling makes less. */
function* leastDiagonals(
  start: readonly number[],
  begun: readonly number[] = [],
): Generator<readonly number[]> {
  const order = start.length;
  if (begun.length === order) {
    if (relabellings(order).every((relabelling) => compareDiagonal(begun, relabelling) >= 0)) yield begun;
    return;
  }
  const first = begun.every((square, x) => square === start[x]) ? start[begun.length] : 0;
  // Elements that have not been mentioned are interchangeable, so only the first of them can come next.
  const last = Math.min(order - 1, Math.max(begun.length, ...begun) + 1);
  for (let square = first; square <= last; square++) yield* leastDiagonals(start, [...begun, square]);
}

/** A table being filled in, with every entry that associativity forces. */
class PartialTable {
  readonly cells: Int8Array;
  /** The cells in the order in which they were filled. */
  private readonly trail: Int8Array;
  filled = 0;

  constructor(private readonly order: number) {
    this.cells = new Int8Array(order * order).fill(EMPTY);
    this.trail = new Int8Array(order * order);
  }

  /** False on a contradiction, which the caller must undo. */
  fill(cell: number, value: number): boolean {
    if (this.cells[cell] !== EMPTY) return this.cells[cell] === value;
    let next = this.filled;
    this.write(cell, value);
    while (next < this.filled) if (!this.deduceFrom(this.trail[next++])) return false;
    return true;
  }

  undoTo(filled: number): void {
    while (this.filled > filled) this.cells[this.trail[--this.filled]] = EMPTY;
  }

  private write(cell: number, value: number): void {
    this.cells[cell] = value;
    this.trail[this.filled++] = cell;
  }

  private equate(first: number, second: number): boolean {
    const a = this.cells[first];
    const b = this.cells[second];
    if (a === b) return true;
    if (a === EMPTY) this.write(first, b);
    else if (b === EMPTY) this.write(second, a);
    else return false;
    return true;
  }

  /** Applies (xy)z = x(yz) wherever the product ab of `cell` is one of its four products. */
  private deduceFrom(cell: number): boolean {
    const { cells, trail, order: n } = this;
    const [a, b, ab] = [(cell / n) | 0, cell % n, cells[cell]];
    for (let x = 0; x < n; x++) {
      const bx = cells[b * n + x];
      const xa = cells[x * n + a];
      if (bx !== EMPTY && !this.equate(ab * n + x, a * n + bx)) return false;
      if (xa !== EMPTY && !this.equate(x * n + ab, xa * n + b)) return false;
    }
    for (let k = 0; k < this.filled; k++) {
      const xy = cells[trail[k]];
      if (xy !== a && xy !== b) continue;
      const x = (trail[k] / n) | 0;
      const y = trail[k] - x * n;
      if (xy === a && cells[y * n + b] !== EMPTY && !this.equate(cell, x * n + cells[y * n + b]))
        return false;
      if (xy === b && cells[a * n + x] !== EMPTY && !this.equate(cell, cells[a * n + x] * n + y))
        return false;
    }
    return true;
  }
}

/** The relabellings, transposed or not, that keep a diagonal. Symmetry s puts `images[s][entry at sources[s][cell]]` in a cell. */
const symmetriesOf = memo((diagonal: readonly number[]) => {
  const n = diagonal.length;
  const kept = relabellings(n).filter((relabelling) => compareDiagonal(diagonal, relabelling) === 0);
  const [images, sources] = [new Int8Array(2 * kept.length * n), new Int8Array(2 * kept.length * n * n)];
  for (const [k, { image, source }] of kept.entries()) {
    images.set([...image, ...image], 2 * k * n);
    for (let x = 0; x < n; x++) {
      for (let y = 0; y < n; y++) {
        sources[(2 * k * n + x) * n + y] = source[x] * n + source[y];
        sources[((2 * k + 1) * n + y) * n + x] = source[x] * n + source[y];
      }
    }
  }
  return { count: 2 * kept.length, images, sources };
});

/**
 * The symmetries that may yet give a lesser table. Each is compared with the table as far as both are known, and
 * then waits for the empty cell that stopped it, so that a step of the search looks at few of them.
 */
class Rivals {
  /** For each cell, those that wait for it, as 64 × symmetry + the cell where the comparison goes on. */
  private readonly waiting: number[][];
  /** The cells whose lists have grown, in order. */
  readonly trail: number[] = [];
  private readonly images: Int8Array;
  private readonly sources: Int8Array;

  constructor(
    private readonly cells: Int8Array,
    private readonly diagonal: readonly number[],
  ) {
    const { count, images, sources } = symmetriesOf(diagonal);
    [this.images, this.sources] = [images, sources];
    this.waiting = range(cells.length).map((cell) => (cell === 0 ? range(count).map((s) => 64 * s) : []));
  }

  /** Whether one of those that wait for `known` gives a lesser table. Every cell up to `known` must be filled. */
  winAt(known: number): boolean {
    const { cells, images, sources, waiting } = this;
    const [order, area] = [this.diagonal.length, cells.length];
    for (const rival of waiting[known]) {
      const symmetry = rival >> 6;
      for (let cell = rival & 63; cell < area; cell++) {
        const source = sources[symmetry * area + cell];
        if (cells[cell] === EMPTY || cells[source] === EMPTY) {
          const awaited = cells[source] === EMPTY ? source : cell;
          waiting[awaited].push(64 * symmetry + cell);
          this.trail.push(awaited);
          break;
        }
        const difference = images[symmetry * order + cells[source]] - cells[cell];
        if (difference < 0) return true;
        if (difference > 0) break;
      }
    }
    return false;
  }

  undoTo(length: number): void {
    while (this.trail.length > length) this.waiting[this.trail.pop() ?? 0].pop();
  }
}

/** Says whether to go on. The table is reused, so copy what is to be kept. */
type Visit = (table: SmallTable) => boolean;

/** Visits the representatives with this diagonal whose rows are not before `start`. False if it was told to stop. */
function searchDiagonal(
  diagonal: readonly number[],
  start: readonly number[] | undefined,
  visit: Visit,
): boolean {
  const order = diagonal.length;
  const partial = new PartialTable(order);
  if (!diagonal.every((square, x) => partial.fill(x * order + x, square))) return true;
  const { cells } = partial;
  const [table, rivals] = [{ order, cells }, new Rivals(cells, diagonal)];
  /** `floor` is the start for as long as the cells so far agree with it. */
  function extend(cell: number, floor: readonly number[] | undefined): boolean {
    if (cell === cells.length) return visit(table);
    const filled = partial.filled;
    const waiting = rivals.trail.length;
    const first = Math.max(cells[cell], floor ? floor[cell] : 0);
    const last = cells[cell] === EMPTY ? order - 1 : cells[cell];
    for (let value = first; value <= last; value++) {
      const isOpen = partial.fill(cell, value) && !rivals.winAt(cell);
      if (isOpen && !extend(cell + 1, floor && value === floor[cell] ? floor : undefined)) return false;
      partial.undoTo(filled);
      rivals.undoTo(waiting);
    }
    return true;
  }
  return extend(0, start);
}

/** Visits the representatives of an order by increasing key, beginning at the key `from`. */
export function searchRepresentatives(
  order: number,
  visit: Visit,
  from = "0".repeat(order * (order + 1)),
): void {
  const digits = Array.from(from, Number);
  for (const diagonal of leastDiagonals(digits.slice(0, order))) {
    const start = from.startsWith(diagonal.join("")) ? digits.slice(order) : undefined;
    if (!searchDiagonal(diagonal, start, visit)) return;
  }
}
