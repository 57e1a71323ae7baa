import { EdgeWeights } from "./edge-weights.ts";
import { MAX_DECISION_STEPS, MAX_SEARCH_EDGES, MAX_WITNESS_POINTS, MAX_WITNESSES } from "./limits.ts";
import { PartialGraph } from "./partial-graph.ts";
import { totalLength, type Word } from "./presentation.ts";
import type { RightCongruence } from "./right-congruence.ts";
import { SimsSearch } from "./sims-search.ts";
import { follow, standardGraph, type WordGraph } from "./word-graph.ts";

/** A step with maps and big integers takes about as long as this many in a table. */
const WEIGHT_STEP_COST = 16;
const MAX_WEIGHT_STEPS = MAX_DECISION_STEPS / 128;

/**
 * The actions on 1, 2, 3, … points that respect a congruence, from the low-index search. With weights on
 * their edges, they tell words apart and prove that there are infinitely many classes.
 */
export class FiniteActions {
  /** The number of points of the first action found to have a cycle with weight. */
  infiniteOn: number | undefined;
  private steps = 0;
  private readonly graphs: WordGraph[] = [];
  private readonly weighted: WordGraph[] = [];
  private readonly progress = this.search();

  constructor(private readonly congruence: RightCongruence) {}

  /** Goes on until about `steps` have been spent in all. */
  runUntil(steps: number): void {
    while (this.steps < steps && !this.progress.next().done);
  }

  /** Whether an action found so far shows that the two words are not related. */
  separates(u: Word, v: Word): boolean {
    let steps = 0;
    for (const graph of this.graphs) {
      if (follow(graph, 0, u) !== follow(graph, 0, v)) return true;
      steps += u.length + v.length;
      if (steps > MAX_DECISION_STEPS / 8) break;
    }
    let allowance = MAX_WEIGHT_STEPS;
    return this.weighted.some((graph) => {
      const weights = new EdgeWeights(this.congruence, graph, allowance);
      const separated = weights.separates(u, v);
      allowance -= weights.steps;
      return separated;
    });
  }

  private *search(): Generator<void> {
    const { letterCount, relations } = this.congruence;
    yield this.examine({ nodeCount: 1, letterCount, targets: new Int32Array(letterCount) });
    const length = totalLength(relations);
    if (letterCount * (length + letterCount + MAX_WITNESS_POINTS) > MAX_SEARCH_EDGES) return;
    for (let points = 2; points <= MAX_WITNESS_POINTS; points++) {
      // Building the search is work too, and a congruence that is quickly enumerated should not pay for it.
      this.steps += WEIGHT_STEP_COST * letterCount * length;
      yield;
      const search = new SimsSearch(
        { ...this.congruence, monoid: true },
        new PartialGraph(this.congruence, points, false),
      );
      for (let stop = "paused"; stop !== "finished"; yield) {
        const before = search.steps;
        stop = search.advance();
        this.steps += search.steps - before;
        if (stop === "complete" && search.classCount === points) this.examine(search.graph());
      }
    }
  }

  /** Whether the search has met this action already, from another root. Its cycles are the same. */
  private hasEarlierRoot({ nodeCount, letterCount, targets }: WordGraph): boolean {
    const step = (node: number, letter: number) => targets[node * letterCount + letter];
    const reachesAll = (root: number) =>
      standardGraph(letterCount, nodeCount, step, root).nodeCount === nodeCount;
    this.steps += WEIGHT_STEP_COST * targets.length;
    for (let root = 1; root < nodeCount; root++) {
      const order = [root];
      let difference = 0;
      for (
        let edge = 0;
        difference === 0 && edge < order.length * letterCount;
        edge++, this.steps += order.length
      ) {
        const target = step(order[Math.floor(edge / letterCount)], edge % letterCount);
        if (!order.includes(target)) order.push(target);
        difference = order.indexOf(target) - targets[edge];
      }
      if (difference < 0 && reachesAll(root)) return true;
    }
    return false;
  }

  private examine(graph: WordGraph): void {
    if (this.graphs.length < MAX_WITNESSES) this.graphs.push(graph);
    if (this.congruence.pairs.length === 0 && this.hasEarlierRoot(graph)) return;
    const weights = new EdgeWeights(this.congruence, graph, MAX_WEIGHT_STEPS);
    if (weights.hasWeightedCycle()) {
      this.infiniteOn ??= graph.nodeCount;
      if (this.weighted.length < MAX_WITNESS_POINTS) this.weighted.push(graph);
    }
    this.steps += WEIGHT_STEP_COST * weights.steps;
  }
}
