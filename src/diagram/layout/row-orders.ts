import type { Cover } from "../../engine/lattices/poset.ts";
import type { Levels } from "./levels.ts";

/**
 * The left-to-right order of the items in each row. The items are the nodes, and after them one for each row
 * that a cover passes, so that every link joins neighbouring rows and the orders alone decide the crossings.
 */
export class RowOrders {
  rows: number[][];
  private readonly down: number[][];
  private readonly up: number[][];
  private readonly position: Int32Array;
  private readonly key: Float64Array;
  /** The item of each long cover in the first row that it passes. Its others follow in order. */
  private readonly firstPassage = new Map<Cover, number>();
  /** Entry (i, j) counts the crossings between two items of a row when the i-th is left of the j-th. */
  private readonly matrix: Int32Array;
  private readonly counts: Int32Array;
  /** About how many steps it takes to sift every row once. */
  readonly sweepCost: number;

  constructor(private readonly levels: Levels) {
    this.rows = levels.rows.map((row) => [...row]);
    this.down = levels.rank.map(() => []);
    this.up = levels.rank.map(() => []);
    for (const cover of levels.covers) {
      let previous = cover[0];
      this.firstPassage.set(cover, this.down.length);
      for (let row = levels.rowOf[previous] + 1; row < levels.rowOf[cover[1]]; row++) {
        this.up[previous].push(this.down.length);
        this.down.push([previous]);
        previous = this.up.push([]) - 1;
        this.rows[row].push(previous);
      }
      this.up[previous].push(cover[1]);
      this.down[cover[1]].push(previous);
    }
    const widest = Math.max(...this.rows.map((row) => row.length));
    this.position = new Int32Array(this.down.length);
    this.key = new Float64Array(this.down.length);
    this.matrix = new Int32Array(widest * widest);
    this.counts = new Int32Array(widest + 2);
    const degrees = (row: number[]) =>
      row.reduce((sum, item) => sum + 2 + this.down[item].length + this.up[item].length, 0);
    this.sweepCost = this.rows.reduce((sum, row) => sum + (row.length + 8) * degrees(row), 0);
    this.restore(this.rows);
  }

  restore(rows: readonly (readonly number[])[]): void {
    this.rows = rows.map((row) => [...row]);
    for (const row of this.rows) this.number(row);
  }

  isLeftOf(node: number, cover: Cover): boolean {
    const { rowOf } = this.levels;
    const passage = (this.firstPassage.get(cover) ?? 0) + rowOf[node] - rowOf[cover[0]] - 1;
    return this.position[node] < this.position[passage];
  }

  /** Sorts each row after `start` in the direction `step` by the mean position of the neighbours behind it. */
  follow(start: number, step: 1 | -1): void {
    const { key, position, rows } = this;
    const behind = step === 1 ? this.down : this.up;
    for (let index = start + step; index >= 0 && index < rows.length; index += step) {
      const row = rows[index];
      for (const item of row) {
        let sum = 0;
        for (const other of behind[item]) sum += position[other];
        const { length } = behind[item];
        key[item] = length > 0 ? sum / length : (position[item] * rows[index - step].length) / row.length;
      }
      this.number(row.sort((a, b) => key[a] - key[b]));
    }
  }

  /** Takes each item of a row out in turn, and puts it back where it crosses least. Returns the gain. */
  sift(index: number, preferRight: boolean): number {
    const { matrix } = this;
    const row = this.rows[index];
    const width = row.length;
    matrix.fill(0, 0, width * width);
    if (index > 0) this.tally(row, this.down, this.rows[index - 1].length);
    if (index + 1 < this.rows.length) this.tally(row, this.up, this.rows[index + 1].length);
    const sequence = row.map((_, place) => place);
    let gain = 0;
    for (let item = 0; item < width; item++) {
      let cost = 0;
      let least = 0;
      let best = 0;
      let from = 0;
      let present = 0;
      for (let place = 0, passed = 0; place < width; place++) {
        const other = sequence[place];
        if (other === item) {
          from = place;
          present = cost;
          continue;
        }
        cost += matrix[other * width + item] - matrix[item * width + other];
        passed++;
        // Vary how ties are broken, so that the search can move between equally good orders.
        if (cost < least || (cost === least && preferRight)) {
          least = cost;
          best = passed;
        }
      }
      for (; from < best; from++) sequence[from] = sequence[from + 1];
      for (; from > best; from--) sequence[from] = sequence[from - 1];
      sequence[best] = item;
      gain += present - least;
    }
    this.rows[index] = sequence.map((place) => row[place]);
    this.number(this.rows[index]);
    return gain;
  }

  crossings(): number {
    const { counts, position, up } = this;
    let total = 0;
    for (const row of this.rows) {
      // counts[p] is the number of links so far that end to the right of position p.
      counts.fill(0);
      for (const item of row) {
        for (const next of up[item]) total += counts[position[next]];
        for (const next of up[item]) for (let place = 0; place < position[next]; place++) counts[place]++;
      }
    }
    return total;
  }

  private tally(row: readonly number[], links: readonly number[][], otherWidth: number): void {
    const { counts, position, matrix } = this;
    const width = row.length;
    for (let i = 0; i < width; i++) {
      counts.fill(0, 0, otherWidth + 1);
      for (const end of links[row[i]]) counts[position[end]]++;
      for (let place = otherWidth - 1; place > 0; place--) counts[place] += counts[place + 1];
      for (let j = 0; j < width; j++) {
        const ends = links[row[j]];
        let sum = 0;
        for (let k = 0; k < ends.length; k++) sum += counts[position[ends[k]] + 1];
        matrix[i * width + j] += sum;
      }
    }
  }

  private number(row: readonly number[]): void {
    for (let place = 0; place < row.length; place++) this.position[row[place]] = place;
  }
}
