import { compareLists } from "../arrays.ts";
import { commonSide } from "../congruences/congruence.ts";
import type { Element } from "../elements/element.ts";
import { InputError, LimitError } from "../errors.ts";
import { type Decision, decideCongruence } from "../presentations/decide.ts";
import type { Presentation, Relation } from "../presentations/presentation.ts";
import { oriented } from "../presentations/right-congruence.ts";
import {
  classCountOf,
  containsGraph,
  follow,
  generatingRelations,
  joinGraphs,
  leftLookup,
  meetGraphs,
  nodeWords,
  type WordGraph,
} from "../presentations/word-graph.ts";
import { type WordProblem, wordProblem } from "../presentations/word-problem.ts";
import { decidePresentation } from "../semigroups/presented.ts";
import type { Side } from "../side.ts";
import { Congruence, type ElementPair, type LazySemigroup } from "./congruence.ts";
import { relationsOf, spellingOf } from "./spelling.ts";

/** A congruence on a presented semigroup, which need not be finite. It has generating pairs or a word graph. */
export class WordCongruence extends Congruence {
  override readonly form = "words";
  private decision?: Decision;
  private problem?: WordProblem;
  private lookup?: Int32Array;

  static ofGraph(semigroup: LazySemigroup, side: Side, graph: WordGraph): WordCongruence {
    const classCount = classCountOf(graph, spellingOf(semigroup).presentation.monoid);
    const congruence = new WordCongruence(semigroup, side, { classCount });
    congruence.decision = { kind: "finite", graph };
    return congruence;
  }

  private get presentation(): Presentation {
    return spellingOf(this.semigroup).presentation;
  }

  private get knownGraph(): WordGraph | undefined {
    return this.decision?.kind === "finite" ? this.decision.graph : undefined;
  }

  private relations(): Relation[] {
    const { pairs } = this.known;
    return pairs ? relationsOf(this.semigroup, pairs) : generatingRelations(this.graph(), this.side);
  }

  private wordProblem(): WordProblem {
    this.problem ??= wordProblem(this.presentation, this.side, this.relations());
    return this.problem;
  }

  /** Whether it has finitely many classes. */
  decided(): Decision {
    const { presentation, side } = this;
    // Without pairs this is the question of the semigroup's size, whose answer is kept.
    this.decision ??=
      side !== "left" && this.known.pairs?.length === 0
        ? decidePresentation(presentation)
        : decideCongruence(presentation, side, this.relations());
    return this.decision;
  }

  /** Its word graph as a congruence on `side`. That of a left congruence reads words backwards. */
  graph(side = this.side): WordGraph {
    const { presentation } = this;
    const quotient = () => ({ ...presentation, relations: [...presentation.relations, ...this.relations()] });
    const isTurned = side === "left" && this.side === "two-sided";
    const decision = isTurned ? decideCongruence(quotient(), side, []) : this.decided();
    if (decision.kind === "finite") return decision.graph;
    if (decision.kind === "undecided") throw new LimitError(decision.reason);
    throw new InputError(
      `This works only for a congruence with finitely many classes, and this one has infinitely many. ${decision.reason}`,
    );
  }

  /** The targets of its word graph: "w1,2,1,1". */
  override key(): string {
    const { nodeCount, letterCount, targets } = this.graph();
    return `w${targets.subarray(0, nodeCount * letterCount)}`;
  }

  override generatingPairs(): ElementPair[] {
    const { elementOf } = spellingOf(this.semigroup);
    return generatingRelations(this.graph(), this.side).map(([u, v]) => [elementOf(u), elementOf(v)]);
  }

  override classCount(): number {
    return this.decided().kind === "infinite"
      ? Infinity
      : classCountOf(this.graph(), this.presentation.monoid);
  }

  override classKey(element: Element): number[] {
    const least = this.wordProblem().normalForm(spellingOf(this.semigroup).wordOf(element));
    return [least.length, ...least];
  }

  override relates(first: Element, second: Element): boolean {
    const [[u, v]] = relationsOf(this.semigroup, [[first, second]]);
    const graph = this.knownGraph;
    if (!graph) return this.wordProblem().equal(u, v);
    return follow(graph, 0, oriented(u, this.side)) === follow(graph, 0, oriented(v, this.side));
  }

  override representatives(): Element[] {
    const { elementOf, presentation } = spellingOf(this.semigroup);
    const words = nodeWords(this.graph()).slice(presentation.monoid ? 0 : 1);
    return words.map((word) => elementOf(oriented(word, this.side)));
  }

  override isTrivial(): boolean {
    if (this.semigroup.recipe.kind === "graph") return false;
    const whole = decidePresentation(this.presentation);
    return whole.kind === "finite" && whole.graph.nodeCount === this.graph().nodeCount;
  }

  override respects(side: Side): boolean {
    if (this.side === "two-sided" || this.side === side) return true;
    return this.contains(new WordCongruence(this.semigroup, "two-sided", { pairs: this.pairs() }));
  }

  /** Whether it contains what `other`'s pairs generate, as soon as it contains those pairs. */
  private absorbs(other: Congruence): boolean {
    return this.side === other.side || this.side === "two-sided" || other.known.pairs?.length === 0;
  }

  override contains(other: Congruence): boolean {
    if (!(other instanceof WordCongruence)) return super.contains(other);
    if (this.side === other.side && this.knownGraph && other.knownGraph)
      return containsGraph(this.knownGraph, other.knownGraph);
    if (!other.pairs().every(([x, y]) => this.relates(x, y))) return false;
    if (this.absorbs(other)) return true;
    // Each pair must also hold after any multiplier on the side that this congruence does not respect.
    const graph = this.graph();
    const relations = other.relations().map((pair) => pair.map((word) => oriented(word, this.side)));
    return nodeWords(graph).every((_, node) =>
      relations.every(([u, v]) => follow(graph, node, u) === follow(graph, node, v)),
    );
  }

  override meet(other: Congruence): Congruence {
    return other instanceof WordCongruence ? this.combined(meetGraphs, other) : super.meet(other);
  }

  override join(other: Congruence): Congruence {
    if (!(other instanceof WordCongruence)) return super.join(other);
    if (this.side !== other.side || !(this.known.pairs || other.known.pairs))
      return this.combined(joinGraphs, other);
    return new WordCongruence(this.semigroup, this.side, { pairs: [...this.pairs(), ...other.pairs()] });
  }

  private combined(combine: typeof meetGraphs, other: WordCongruence): Congruence {
    const side = commonSide(this.side, other.side);
    if (this.classCount() === Infinity || other.classCount() === Infinity) {
      const [smaller, larger] = this.absorbs(other) && this.contains(other) ? [other, this] : [this, other];
      if (larger.contains(smaller)) return combine === meetGraphs ? smaller : larger;
    }
    return WordCongruence.ofGraph(this.semigroup, side, combine(this.graph(side), other.graph(side)));
  }

  override compare(other: Congruence): number {
    if (!(other instanceof WordCongruence)) return super.compare(other);
    const byCount = other.graph().nodeCount - this.graph().nodeCount;
    if (byCount !== 0) return byCount;
    if ((this.side === "left") === (other.side === "left"))
      return compareLists(this.signature(), other.signature());
    // The graphs of a left and a right congruence read words in opposite ways, so only their lookups compare.
    if (this.side === "right" || other.side === "right") return super.compare(other);
    return compareLists(leftLookup(this.graph("left")), leftLookup(other.graph("left")));
  }

  override signature(): Int32Array {
    this.lookup ??= this.side === "left" ? leftLookup(this.graph()) : this.graph().targets;
    return this.lookup;
  }

  override cells(): number {
    return super.cells() + 24 + (this.knownGraph?.targets.length ?? 0) / 2;
  }
}
