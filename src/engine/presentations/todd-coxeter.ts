import { FoldingTable } from "./folding-table.ts";
import { MAX_TABLE_ENTRIES } from "./limits.ts";
import { lengthOf, type Relation, sameWord, type Word } from "./presentation.ts";
import type { RightCongruence } from "./right-congruence.ts";
import { columnsOf, isOver, relatorOf, unitLetters } from "./units.ts";
import { NONE, standardGraph, type WordGraph } from "./word-graph.ts";

/** Two paths of columns that end at the same node. */
type Paths = readonly [Int32Array, Int32Array];

/** A full table is given up when a lookahead frees less than this part of it. */
const MIN_FREE_PART = 0.1;

/**
 * Todd-Coxeter enumeration in the HLT style: each node in turn has every relation traced from it, with new
 * nodes where edges are missing. A full table gets a lookahead, which traces without defining, before it
 * grows. Units also have inverse edges, so their relations close from both ends, as in a group.
 *
 * It ends just when the index is finite, and nothing bounds its cost; so it runs for a given number of steps.
 */
export class ToddCoxeter {
  private readonly letterCount: number;
  private readonly table: FoldingTable;
  private readonly relations: Paths[];
  private readonly rootRelations: Paths[];
  /** Enough new nodes to trace any one relation and then fill a row. */
  private readonly room: number;
  private readonly progress = this.enumerate();
  private allowance = 0;
  private graph: WordGraph | undefined;

  constructor({ letterCount, relations, pairs }: RightCongruence) {
    const units = unitLetters(relations);
    const inverses = new Array<number>(letterCount).fill(NONE);
    for (const unit of units) inverses[unit] = inverses.push(unit) - 1;
    const pathOf = (columns: number[]) =>
      Int32Array.from(columns, (column) => (column % 2 ? inverses[column >> 1] : column >> 1));
    const pathsOf = (relation: Relation): Paths =>
      isOver(units, relation)
        ? [pathOf(relatorOf(relation)), pathOf([])]
        : [pathOf(columnsOf(relation[0])), pathOf(columnsOf(relation[1]))];
    this.letterCount = letterCount;
    this.table = new FoldingTable(inverses);
    this.relations = relations.map(pathsOf).sort((a, b) => lengthOf(a) - lengthOf(b));
    this.rootRelations = [...pairs.map(pathsOf), ...this.relations];
    this.room =
      inverses.length + this.rootRelations.reduce((most, paths) => Math.max(most, lengthOf(paths)), 0);
  }

  get liveCount(): number {
    return this.table.liveCount;
  }

  /** Goes on until about `steps` have been spent in all. Returns the graph once it is complete. */
  runUntil(steps: number): WordGraph | undefined {
    this.allowance = steps;
    if (this.table.steps < steps) this.progress.next();
    return this.graph;
  }

  /** Whether the edges found so far show that the two words are related. */
  relates(u: Word, v: Word): boolean {
    const { table } = this;
    const { steps } = table;
    const [first, second] = [u, v].map((word) => [table.advance(0, word), ...word.slice(table.followed)]);
    table.steps = steps;
    return sameWord(first, second);
  }

  private *enumerate(): Generator<void> {
    const { table, room } = this;
    const largest = Math.floor(MAX_TABLE_ENTRIES / (table.width + 1));
    for (let node = 0; node < table.nodeCount; ) {
      if (table.steps >= this.allowance) yield;
      if (this.visit(node)) {
        node++;
        continue;
      }
      for (let ahead = node; ahead < table.nodeCount; ahead++) {
        if (table.steps >= this.allowance) yield;
        this.lookAhead(ahead);
      }
      node = table.compact(node);
      if (table.nodeCount + room > (1 - MIN_FREE_PART) * largest) return;
      table.reserve(Math.min(largest, 3 * (table.nodeCount + room)));
    }
    this.graph = standardGraph(this.letterCount, table.nodeCount, (node, letter) =>
      table.target(node, letter),
    );
  }

  /** Makes the relations hold at `node`, and gives it all its edges. False if the table has no room for that. */
  private visit(node: number): boolean {
    const { table } = this;
    const crowded = table.capacity - this.room;
    if (table.nodeCount > crowded) return false;
    for (const paths of node === 0 ? this.rootRelations : this.relations) {
      if (!table.isLive(node)) return true;
      const v = paths[1];
      let end = table.advance(node, v);
      for (let position = table.followed; position < v.length; position++)
        end = table.extend(end, v[position]);
      table.close(node, paths[0], end, true);
      if (table.nodeCount > crowded) return false;
    }
    for (let column = 0; column < table.width && table.isLive(node); column++) table.extend(node, column);
    return true;
  }

  private lookAhead(node: number): void {
    const { table } = this;
    for (const paths of this.relations) {
      if (!table.isLive(node)) return;
      const v = paths[1];
      const end = table.advance(node, v);
      if (table.followed === v.length) table.close(node, paths[0], end, false);
      else if (table.followed === v.length - 1) {
        const known = table.advance(node, paths[0]);
        if (table.followed === paths[0].length) table.link(end, v[v.length - 1], known);
      }
    }
  }
}
