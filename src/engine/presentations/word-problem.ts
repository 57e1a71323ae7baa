import { LimitError } from "../errors.ts";
import type { Side } from "../side.ts";
import { leastOfFiniteClass } from "./finite-class.ts";
import { Investigation, NOT_DECIDED } from "./investigation.ts";
import { MAX_QUICK_ROUNDS } from "./limits.ts";
import { type Presentation, type Relation, sameWord, type Word } from "./presentation.ts";
import { asRightCongruence, oriented, startMarker } from "./right-congruence.ts";
import { follow, leastWords } from "./word-graph.ts";

/** Each answer is exact. Where none is found, a LimitError says so. */
export interface WordProblem {
  equal(u: Word, v: Word): boolean;
  /** The short-lex least word of the class; for a left congruence, least when read backwards. */
  normalForm(word: Word): Word;
}

/** Equality modulo the congruence that `pairs` generate on `side`. Work is done when needed, and kept. */
export function wordProblem(presentation: Presentation, side: Side, pairs: readonly Relation[]): WordProblem {
  const congruence = asRightCongruence(presentation, side, pairs);
  let started: Investigation | undefined;
  let leastWordOf: ((node: number) => Word) | undefined;

  function investigation(): Investigation {
    if (started) return started;
    started = new Investigation(congruence);
    for (let round = 0; round < MAX_QUICK_ROUNDS; round++) started.advance();
    return started;
  }

  function solved(word: Word): Word | undefined {
    const { graph, system } = investigation();
    if (!graph) return system?.normalForm(word);
    leastWordOf ??= leastWords(graph);
    return leastWordOf(follow(graph, 0, word));
  }

  function compareBy(leastOf: (word: Word) => Word | undefined, u: Word, v: Word): boolean | undefined {
    const first = leastOf(u);
    const second = first && leastOf(v);
    return first && second && sameWord(first, second);
  }

  function compareByPartialResults(u: Word, v: Word): boolean | undefined {
    const { enumeration, completion, actions } = investigation();
    if (enumeration.relates(u, v)) return true;
    if (actions.separates(u, v)) return false;
    const [first, second] = [u, v].map((word) =>
      completion.rewrite([startMarker(congruence), ...word]).slice(1),
    );
    return sameWord(first, second) || enumeration.relates(first, second) || undefined;
  }

  /** Tries `attempt` after each round, and `direct`, which gains nothing from the rounds, once. */
  function persist<T>(question: string, attempt: () => T | undefined, direct: () => T | undefined): T {
    let answer = attempt() ?? direct();
    while (answer === undefined && investigation().advance()) answer = attempt();
    if (answer === undefined) throw new LimitError(`${question} is ${NOT_DECIDED}.`);
    return answer;
  }

  const listed = (word: Word) => leastOfFiniteClass(congruence, word);
  return {
    equal(first, second) {
      if (sameWord(first, second)) return true;
      const [u, v] = [oriented(first, side), oriented(second, side)];
      return persist(
        "Whether these words are equal",
        () => compareBy(solved, u, v) ?? compareByPartialResults(u, v),
        () => compareBy(listed, u, v),
      );
    },
    normalForm(given) {
      const word = oriented(given, side);
      return oriented(
        persist(
          "The normal form of this word",
          () => solved(word),
          () => listed(word),
        ),
        side,
      );
    },
  };
}
