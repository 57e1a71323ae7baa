import { type FelschTree, felschTree } from "./felsch-tree.ts";
import { multiplyOnLeft } from "./left-products.ts";
import { MAX_INDEXED_LENGTH } from "./limits.ts";
import { lengthOf, type Relation } from "./presentation.ts";
import type { RightCongruence } from "./right-congruence.ts";
import type { GrowingGraph } from "./sims-search.ts";
import { isOver, permutingLetters, unconstrainedColumns } from "./units.ts";
import { NONE } from "./word-graph.ts";

/**
 * A word graph under construction, which draws the consequences of each new edge and can take them back.
 * A method that returns false has met a contradiction.
 *
 * Column 2x + 1 holds the newest source of a node by the letter x, from which `nextSources` leads to the others.
 */
export class PartialGraph implements GrowingGraph {
  readonly width: number;
  readonly cells: Int32Array;
  end: number;
  edgeCount = 0;
  steps = 0;
  private readonly nextSources: Int32Array;
  /** The edges in order of definition: both the queue of deductions and the record for undoing them. */
  private readonly edgeRows: Int32Array;
  private readonly edgeColumns: Int32Array;
  private readonly permutes: Uint8Array;
  private readonly unconstrained: Uint8Array;
  private readonly tree: FelschTree;
  private readonly twoSided: boolean;
  private readonly products: Int32Array;
  /** Whether anything must be checked that the Felsch tree does not point to. */
  private readonly sweeps: boolean;

  constructor(congruence: RightCongruence, capacity: number, twoSided: boolean) {
    const { letterCount, relations, pairs } = congruence;
    this.width = Math.max(1, 2 * letterCount);
    this.end = this.width;
    this.cells = new Int32Array(capacity * this.width).fill(NONE);
    this.nextSources = new Int32Array(this.cells.length);
    this.edgeRows = new Int32Array(capacity * letterCount);
    this.edgeColumns = new Int32Array(capacity * letterCount);
    const permuting = permutingLetters(relations);
    this.permutes = Uint8Array.from({ length: this.width }, (_, column) =>
      Number(permuting.has(column >> 1)),
    );
    const isLong = (relation: Relation) => lengthOf(relation) > MAX_INDEXED_LENGTH;
    const short = relations.filter((relation) => !isLong(relation));
    this.tree = felschTree(letterCount, {
      indexed: short.filter((relation) => !isOver(permuting, relation)),
      cyclic: short.filter((relation) => isOver(permuting, relation)),
      long: relations.filter(isLong),
      pairs,
    });
    this.twoSided = twoSided;
    this.products = new Int32Array(twoSided ? this.cells.length : 0);
    this.sweeps = twoSided || this.tree.traced.items.length > 0;
    this.unconstrained = twoSided ? new Uint8Array(this.width) : unconstrainedColumns(congruence);
  }

  extend(row: number, column: number, target: number): boolean {
    let done = this.edgeCount;
    if (!this.define(row, column, target)) return false;
    if (this.unconstrained[column]) return true;
    do {
      for (; done < this.edgeCount; done++) {
        if (!this.deduce(this.edgeRows[done], this.edgeColumns[done])) return false;
      }
      if (this.sweeps && !this.sweep()) return false;
    } while (done < this.edgeCount);
    return true;
  }

  undo(edgeCount: number): void {
    const { cells } = this;
    for (let edge = this.edgeCount - 1; edge >= edgeCount; edge--) {
      const column = this.edgeColumns[edge];
      const cell = this.edgeRows[edge] + column;
      cells[cells[cell] + column + 1] = this.nextSources[cell];
      cells[cell] = NONE;
    }
    this.edgeCount = edgeCount;
  }

  isUnconstrained(column: number): boolean {
    return this.unconstrained[column] === 1;
  }

  /** A permutation enters each node once. */
  firstOpenTarget(column: number, target: number): number {
    let row = target;
    if (this.permutes[column])
      while (row < this.end && this.cells[row + column + 1] !== NONE) row += this.width;
    return row;
  }

  define(row: number, column: number, target: number): boolean {
    const { cells } = this;
    const sibling = cells[target + column + 1];
    if (sibling !== NONE && this.permutes[column]) return false;
    cells[row + column] = target;
    cells[target + column + 1] = row;
    this.nextSources[row + column] = sibling;
    this.edgeRows[this.edgeCount] = row;
    this.edgeColumns[this.edgeCount++] = column;
    return true;
  }

  private deduce(row: number, column: number): boolean {
    const target = this.cells[row + column];
    const letter = column >> 1;
    const { starts, items } = this.tree.rotations;
    for (let item = starts[letter]; item < starts[letter + 1]; item += 2) {
      if (!this.closeCycle(target, items[item], items[item + 1], row)) return false;
    }
    return this.descend(letter + 1, row, target);
  }

  /** Makes a path of permutations lead from `start` to `finish`, following it from both ends. */
  private closeCycle(start: number, from: number, to: number, finish: number): boolean {
    const { cells } = this;
    const { text } = this.tree;
    let front = start;
    let back = finish;
    let first = from;
    let last = to - 1;
    this.steps += to - from;
    for (; first <= last && cells[front + text[first]] !== NONE; first++) front = cells[front + text[first]];
    if (first > last) return front === back;
    for (; last > first; last--) {
      back = cells[back + (text[last] ^ 1)];
      if (back === NONE) return true;
    }
    const column = text[first];
    if (column % 2 === 0) return this.define(front, column, back);
    return cells[back + column - 1] === NONE && this.define(back, column - 1, front);
  }

  /** Checks the relations that pass through the new edge into `target`, and start at `row` or behind it. */
  private descend(node: number, row: number, target: number): boolean {
    const { checks, children } = this.tree;
    for (let item = checks.starts[node]; item < checks.starts[node + 1]; item += 4) {
      if (!this.agree(target, row, checks.items, item)) return false;
    }
    for (let item = children.starts[node]; item < children.starts[node + 1]; item += 2) {
      const column = children.items[item];
      for (
        let source = this.cells[row + column + 1];
        source !== NONE;
        source = this.nextSources[source + column]
      ) {
        if (!this.descend(children.items[item + 1], source, target)) return false;
      }
    }
    return true;
  }

  /** Makes the two paths at `item`, from these rows, end together, if at most one last edge is missing. */
  private agree(firstRow: number, secondRow: number, paths: Int32Array, item: number): boolean {
    const { text } = this.tree;
    const first = this.walk(firstRow, paths[item], paths[item + 1]);
    if (first === NONE) return true;
    const second = this.walk(secondRow, paths[item + 2], paths[item + 3]);
    if (second === NONE) return true;
    if (first >= 0)
      return second >= 0 ? first === second : this.define(-2 - second, text[paths[item + 3] - 1], first);
    return second < 0 || this.define(-2 - first, text[paths[item + 1] - 1], second);
  }

  /** The row where a path ends; or -2 - r, if it lacks only its last edge, out of row r; or else NONE. */
  private walk(start: number, from: number, to: number): number {
    const { cells } = this;
    const { text } = this.tree;
    let row = start;
    this.steps += to - from;
    for (let position = from; position < to; position++) {
      const next = cells[row + text[position]];
      if (next === NONE) return position === to - 1 ? -2 - row : NONE;
      row = next;
    }
    return row;
  }

  private sweep(): boolean {
    const { starts, items } = this.tree.traced;
    for (let item = 0; item < items.length; item += 4) {
      const end = item < starts[1] ? this.end : this.width;
      for (let row = 0; row < end; row += this.width) if (!this.agree(row, row, items, item)) return false;
    }
    return !this.twoSided || multiplyOnLeft(this, this.products);
  }
}
