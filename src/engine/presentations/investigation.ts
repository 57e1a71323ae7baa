import { grouped } from "../errors.ts";
import { report } from "../progress.ts";
import { cayleyGraphOfRules } from "./cayley-graph.ts";
import { ConfluentSystem } from "./confluent-system.ts";
import { FiniteActions } from "./finite-actions.ts";
import { KnuthBendix } from "./knuth-bendix.ts";
import { FIRST_ROUND_STEPS, MAX_DECISION_STEPS, MAX_TABLE_ENTRIES } from "./limits.ts";
import { markedRelations, type RightCongruence } from "./right-congruence.ts";
import { ToddCoxeter } from "./todd-coxeter.ts";
import type { WordGraph } from "./word-graph.ts";

export const NOT_DECIDED = `not decided within this limit: ${grouped(MAX_DECISION_STEPS)} steps and tables of ${grouped(MAX_TABLE_ENTRIES)} entries`;

/**
 * All that is known of one congruence. No one method ends on every input, so they take turns, in rounds that
 * double. Work is counted in steps and not in time, so the outcome is the same on every machine.
 */
export class Investigation {
  graph: WordGraph | undefined;
  system: ConfluentSystem | undefined;
  readonly enumeration: ToddCoxeter;
  readonly completion: KnuthBendix;
  readonly actions: FiniteActions;
  private readonly letterCount: number;
  private steps = FIRST_ROUND_STEPS;

  constructor(congruence: RightCongruence) {
    this.letterCount = congruence.letterCount;
    this.graph = cayleyGraphOfRules(congruence);
    this.enumeration = new ToddCoxeter(congruence);
    this.completion = new KnuthBendix(congruence.letterCount + 1, markedRelations(congruence));
    this.actions = new FiniteActions(congruence);
  }

  /** Runs one more round. False when the limit is reached, or when there is nothing left to learn. */
  advance(): boolean {
    const { steps, letterCount } = this;
    if (this.graph || this.system || steps > MAX_DECISION_STEPS) return false;
    this.steps *= 2;
    // In an infinite graph Todd-Coxeter can only prove words equal, which is not worth a full table.
    this.graph = this.enumeration.runUntil(this.actions.infiniteOn === undefined ? steps : steps / 16);
    if (this.graph) return true;
    report("Enumerating classes", this.enumeration.liveCount);
    const rules = this.completion.runUntil(steps / 2);
    if (rules) this.system = new ConfluentSystem(letterCount, rules);
    else this.actions.runUntil(steps / 4);
    return true;
  }
}
