import type { MapCounter } from "./map-counter.ts";
import type { RightCongruence } from "./right-congruence.ts";
import { NONE, type WordGraph } from "./word-graph.ts";

/** A graph under construction. A node is known by its row, its offset in `cells`; letter x is column 2x. */
export interface GrowingGraph {
  readonly width: number;
  readonly cells: Int32Array;
  /** The row after the last node. */
  end: number;
  /** The number of edges defined. */
  readonly edgeCount: number;
  /** Grows with the work done, for those who bound it. */
  steps: number;
  /** Defines the next edge and all that follows from it. False on a contradiction. */
  extend(row: number, column: number, target: number): boolean;
  /** Keeps only the first `edgeCount` edges. */
  undo(edgeCount: number): void;
  /** Whether nothing follows from an edge in `column`, so that it may go anywhere. */
  isUnconstrained(column: number): boolean;
  /** The first row from `target` on that an edge in `column` may enter. */
  firstOpenTarget(column: number, target: number): number;
  /** The cell of the next edge, if that is not the first missing one. Such a graph serves only for counting. */
  nextEdge?(): number;
  /** The most edges that `waysToFinish` may have to choose, with those of the nodes still to come. */
  readonly lastEdges?: number;
  /** The number of ways to finish with no new node. Each of the other ways adds `weight` to `counts`. */
  waysToFinish?(counts: Float64Array, weight: number): number;
}

/** Why the search has stopped: at a complete graph, under a single choice, for a pause, or for good. */
type Stop = "complete" | "chosen" | "paused" | "finished";

const STEPS_BETWEEN_PAUSES = 2 ** 16;

/** Fewer missing edges are as quickly tried one by one. */
const MIN_EDGES_FOR_MAPS = 4;

/** A choice is the edge's row and column, the next target to try, and the graph's edge count and end before. */
const CHOICE_SIZE = 5;

/**
 * Sims' low-index search for the right congruences above a given one. The first missing edge goes to each
 * old node in turn and then to a new one, so each graph is met once, standardised, and in lexicographic
 * order of its targets. Time is exponential in the number of classes; memory is linear in it.
 */
export class SimsSearch {
  /** If set, complete graphs make no stop: they are added up here by number of classes, many at a time. */
  counts?: Float64Array;
  /** The target of the choice that made a "chosen" stop. */
  chosen = NONE;
  private depth = 0;
  /** The targets of the choices above the depth `floor`, which stay as they are. */
  private fixed: readonly number[] = [];
  private floor = 0;
  private staysAtFloor = false;
  private readonly choices: Int32Array;
  /** For each depth, the number of graphs that the present one stands for in a count. */
  private readonly weights: Float64Array;
  private readonly firstTarget: number;
  private nextPause = STEPS_BETWEEN_PAUSES;
  /** Counts the ways to finish a graph that has all its nodes, each of which stands for `mapWeight` graphs. */
  private maps?: MapCounter;
  private mapWeight = 0;

  /** `mapsAfter` is asked now and then, with the number of steps so far, until it gives a counter. */
  constructor(
    private readonly congruence: RightCongruence,
    private readonly partial: GrowingGraph,
    private readonly mapsAfter?: (steps: number) => MapCounter | undefined,
    private readonly minEdgesForMaps = MIN_EDGES_FOR_MAPS,
  ) {
    this.weights = new Float64Array((partial.cells.length >> 1) + 1).fill(1);
    this.choices = new Int32Array(CHOICE_SIZE * this.weights.length);
    this.firstTarget = congruence.monoid ? 0 : partial.width;
    this.choices.set([0, partial.nextEdge?.() ?? 0, this.firstTarget, 0, partial.width]);
  }

  get steps(): number {
    return this.partial.steps;
  }

  get usesMaps(): boolean {
    return this.maps !== undefined;
  }

  get isFull(): boolean {
    return this.partial.end === this.partial.cells.length;
  }

  get edgeCount(): number {
    return this.partial.edgeCount;
  }

  get classCount(): number {
    return (this.partial.end - this.firstTarget) / this.partial.width;
  }

  /**
   * Starts again, on the subtree under the choices of `targets`. With `oneChoice`, it goes no further down,
   * and stops with "chosen" at each subtree of that one.
   */
  restart(targets: readonly number[], oneChoice: boolean): void {
    if (this.maps) this.maps.isRunning = false;
    let shared = 0;
    while (shared < this.fixed.length && this.fixed[shared] === targets[shared]) shared++;
    this.staysAtFloor = true;
    for (this.depth = shared; this.depth < targets.length; this.depth++) {
      this.floor = this.depth;
      this.choices[CHOICE_SIZE * this.depth + 2] = targets[this.depth];
      while (this.advance() === "paused");
    }
    this.fixed = targets;
    this.floor = this.depth;
    this.choices[CHOICE_SIZE * this.depth + 2] = this.firstTarget;
    this.staysAtFloor = oneChoice;
  }

  /** The graph at which the search has stopped, if that is complete. */
  graph(): WordGraph {
    const { cells, end, width } = this.partial;
    const { letterCount } = this.congruence;
    const targets = new Int32Array((end / width) * letterCount);
    for (let edge = 0; edge < targets.length; edge++) targets[edge] = cells[2 * edge] / width;
    return { nodeCount: end / width, letterCount, targets };
  }

  advance(): Stop {
    const { partial, choices, weights, counts, firstTarget } = this;
    const { cells, width } = partial;
    if (this.congruence.letterCount === 0)
      return this.depth-- === 0 && this.classCount === 1 ? "complete" : "finished";
    if (counts && !this.staysAtFloor) this.maps ??= this.mapsAfter?.(partial.steps);
    const maps = this.staysAtFloor ? undefined : this.maps;
    const lastEdges = this.staysAtFloor ? 0 : maps ? this.minEdgesForMaps - 1 : (partial.lastEdges ?? 0);
    if (counts && maps?.isRunning && !this.runMaps(maps, counts)) return "paused";
    while (this.depth >= this.floor) {
      if (++partial.steps > this.nextPause) {
        this.nextPause = partial.steps + STEPS_BETWEEN_PAUSES;
        return "paused";
      }
      const choice = CHOICE_SIZE * this.depth;
      const row = choices[choice];
      const column = choices[choice + 1];
      const end = choices[choice + 4];
      partial.undo(choices[choice + 3]);
      partial.end = end;
      const target = partial.firstOpenTarget(column, choices[choice + 2]);
      if (target > end || target === cells.length) {
        this.depth--;
        continue;
      }
      choices[choice + 2] = target + width;
      let weight = weights[this.depth];
      if (target === end) partial.end += width;
      else if (counts && partial.isUnconstrained(column)) {
        // No relation can tell one old node from another here, so the first stands for all.
        weight *= this.classCount;
        choices[choice + 2] = end;
      }
      if (!partial.extend(row, column, target)) continue;
      const missing = (partial.end >> 1) - partial.edgeCount;
      if (missing === 0) {
        if (!counts) return "complete";
        counts[this.classCount] += weight;
        continue;
      }
      if (counts && maps && missing >= this.minEdgesForMaps && this.isFull) {
        maps.start(cells);
        this.mapWeight = weight;
        if (this.runMaps(maps, counts)) continue;
        return "paused";
      }
      if (counts && partial.waysToFinish && (cells.length >> 1) - partial.edgeCount <= lastEdges) {
        counts[this.classCount] += weight * partial.waysToFinish(counts, weight);
        continue;
      }
      let cell = partial.nextEdge ? partial.nextEdge() : row + column;
      while (cells[cell] !== NONE) cell += 2;
      const next = choice + CHOICE_SIZE;
      choices[next + 2] = firstTarget;
      choices[next + 1] = cell % width;
      choices[next] = cell - choices[next + 1];
      choices[next + 3] = partial.edgeCount;
      choices[next + 4] = partial.end;
      weights[this.depth + 1] = weight;
      if (this.staysAtFloor) {
        this.chosen = target;
        return "chosen";
      }
      this.depth++;
    }
    return "finished";
  }

  /** Whether the counter has ended. */
  private runMaps(maps: MapCounter, counts: Float64Array): boolean {
    counts[this.classCount] += this.mapWeight * maps.run();
    this.partial.steps += maps.steps;
    maps.steps = 0;
    return !maps.isRunning;
  }
}
