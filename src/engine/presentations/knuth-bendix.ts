import { MAX_REWRITING_STEPS, MAX_RULE_LETTERS, MAX_TABLE_ENTRIES } from "./limits.ts";
import { compareShortLex, lengthOf, type Relation, sameWord, type Word } from "./presentation.ts";
import { Trie } from "./trie.ts";
import { NONE } from "./word-graph.ts";

interface Rule {
  readonly left: Word;
  right: Word;
  /** Its overlaps with the other settled rules have been resolved. */
  settled: boolean;
}

const MIN_BATCH = 4;

/** Past this length, even failing to find an overlap is enough work to check the budget after it. */
const MAX_SHORT_OVERLAP = 64;

/**
 * Knuth-Bendix completion in short-lex order. Left sides are kept backwards in a trie, which finds both the
 * rule that applies at the end of a word and the rules that overlap a given one. Rules are settled in
 * batches, shortest first, and the system is made reduced after each batch.
 *
 * It need not end, so it runs for a given number of steps. Its rules are true at every moment.
 */
export class KnuthBendix {
  private steps = 0;
  private readonly letterCount: number;
  private rules: Rule[] = [];
  private ruleLetters = 0;
  private lefts: Trie;
  private readonly progress: Generator<void>;
  private completed: Relation[] | undefined;

  constructor(letterCount: number, relations: readonly Relation[]) {
    this.letterCount = letterCount;
    this.lefts = new Trie(letterCount);
    this.progress = this.complete(relations);
  }

  /** Goes on until about `steps` have been spent in all. Returns the reduced rules once they are confluent. */
  runUntil(steps: number): Relation[] | undefined {
    while (this.steps < steps && !this.isFull() && !this.progress.next().done);
    return this.completed;
  }

  /** An equal word, irreducible under the rules so far unless rewriting it passes the limit. */
  rewrite(word: Word): Word {
    const { steps } = this;
    const rewritten = this.reduce(word);
    this.steps = steps;
    return rewritten;
  }

  private isFull(): boolean {
    // The last bound is for the automaton that is built from the finished rules.
    return (
      this.ruleLetters > MAX_RULE_LETTERS ||
      this.lefts.nodeCount * this.letterCount > MAX_TABLE_ENTRIES / 4 ||
      this.ruleLetters * this.letterCount > 2 * MAX_TABLE_ENTRIES
    );
  }

  private *complete(relations: readonly Relation[]): Generator<void> {
    if (relations.some((relation) => lengthOf(relation) * this.letterCount > MAX_TABLE_ENTRIES / 2)) return;
    for (const [u, v] of relations) yield this.equate(u, v);
    for (;;) {
      yield* this.interreduce();
      const settled = this.rules.filter((rule) => rule.settled);
      const batch = this.rules.filter((rule) => !rule.settled).slice(0, MIN_BATCH + (settled.length >> 2));
      if (batch.length === 0) break;
      yield* this.resolveOverlaps([...settled, ...batch], batch);
      yield* this.resolveOverlaps(batch, settled);
      for (const rule of batch) rule.settled = true;
    }
    this.completed = this.rules.map(({ left, right }) => [left, right]);
  }

  /** Rebuilds the system from the shortest rule up, until no left side contains another. */
  private *interreduce(): Generator<void> {
    for (let changed = true; changed; ) {
      changed = false;
      const rules = this.rules.sort((a, b) => compareShortLex(a.left, b.left));
      this.rules = [];
      this.ruleLetters = 0;
      this.lefts = new Trie(this.letterCount);
      for (const rule of rules) {
        const left = this.reduce(rule.left);
        if (sameWord(left, rule.left)) {
          rule.right = this.reduce(rule.right);
          this.add(rule);
        } else {
          const count = this.rules.length;
          this.equate(left, rule.right);
          changed ||= this.rules.length > count;
        }
        yield;
      }
    }
  }

  /** Resolves each word in which the end of one of `firsts` is the start of one of `seconds`. */
  private *resolveOverlaps(firsts: readonly Rule[], seconds: readonly Rule[]): Generator<void> {
    const { letterCount } = this;
    const endings = new Trie(letterCount);
    firsts.forEach(({ left }, index) => {
      endings.values[endings.growBackwards(left)] = index;
      this.steps += left.length;
    });
    for (const second of seconds) {
      for (let shared = 1; shared < second.left.length; shared++) {
        let node = endings.children[second.left[shared - 1]];
        for (let position = shared - 2; position >= 0 && node !== 0; position--, this.steps++) {
          node = endings.children[node * letterCount + second.left[position]];
        }
        if (shared > MAX_SHORT_OVERLAP) yield;
        if (node === 0) continue;
        for (const first of this.rulesBelow(endings, node, firsts)) {
          const start = first.left.slice(0, first.left.length - shared);
          yield this.equate(first.right.concat(second.left.slice(shared)), start.concat(second.right));
        }
      }
    }
  }

  private rulesBelow({ children, values, letterCount }: Trie, top: number, rules: readonly Rule[]): Rule[] {
    const found: Rule[] = [];
    const nodes = [top];
    for (const node of nodes) {
      if (values[node] !== NONE) found.push(rules[values[node]]);
      for (let edge = node * letterCount; edge < (node + 1) * letterCount; edge++) {
        if (children[edge] !== 0) nodes.push(children[edge]);
      }
    }
    this.steps += nodes.length * letterCount;
    return found;
  }

  private equate(u: Word, v: Word): void {
    const [a, b] = [this.reduce(u), this.reduce(v)];
    const order = compareShortLex(a, b);
    if (order !== 0) this.add({ left: order > 0 ? a : b, right: order > 0 ? b : a, settled: false });
  }

  private add(rule: Rule): void {
    this.lefts.values[this.lefts.growBackwards(rule.left)] = this.rules.push(rule) - 1;
    this.ruleLetters += rule.left.length + rule.right.length;
    this.steps += rule.left.length;
  }

  /** A word that passes the limit uses up all the steps there are, so completion never builds on it. */
  private reduce(word: Word): Word {
    const { children, values, letterCount } = this.lefts;
    const unread = word.toReversed();
    const read: number[] = [];
    let length = 0;
    let steps = 0;
    while (unread.length > 0 && steps < MAX_REWRITING_STEPS) {
      read[length++] = unread.pop() as number;
      for (let position = length - 1, node = 0; position >= 0; position--) {
        steps++;
        node = children[node * letterCount + read[position]];
        if (node === 0) break;
        if (values[node] === NONE) continue;
        const { right } = this.rules[values[node]];
        for (let index = right.length - 1; index >= 0; index--) unread.push(right[index]);
        length = position;
        break;
      }
    }
    this.steps += steps;
    return unread.length === 0 ? read.slice(0, length) : read.slice(0, length).concat(unread.reverse());
  }
}
