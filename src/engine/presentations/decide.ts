import { counted, grouped } from "../errors.ts";
import type { Side } from "../side.ts";
import type { ConfluentSystem } from "./confluent-system.ts";
import { countAvoiding, factorAutomaton } from "./factor-automaton.ts";
import { Investigation, NOT_DECIDED } from "./investigation.ts";
import { MAX_TABLE_ENTRIES } from "./limits.ts";
import { type Presentation, type Relation, totalLength } from "./presentation.ts";
import { asRightCongruence, markedRelations, type RightCongruence } from "./right-congruence.ts";
import type { WordGraph } from "./word-graph.ts";

export type Decision =
  | { readonly kind: "finite"; readonly graph: WordGraph }
  | { readonly kind: "infinite"; readonly reason: string }
  /** `size` is given if the classes have been counted, though they are too many to list. */
  | { readonly kind: "undecided"; readonly reason: string; readonly size?: bigint };

/**
 * The classes of the congruence that `pairs` generate on `side`, or a proof that there are infinitely many,
 * or neither within the limit. With no pairs on two sides, the graph is the right Cayley graph.
 */
export function decideCongruence(
  presentation: Presentation,
  side: Side,
  pairs: readonly Relation[],
): Decision {
  const congruence = asRightCongruence(presentation, side, pairs);
  if (hasInfinitelyManyLoneWords(congruence)) {
    return infinite(
      "There are infinitely many words to which no relation applies, and no two of them are equal.",
    );
  }
  const investigation = new Investigation(congruence);
  do {
    const { graph, system, actions } = investigation;
    if (graph) return { kind: "finite", graph };
    if (system) return decideByRules(congruence, system);
    if (actions.infiniteOn === 1)
      return infinite("There would be infinitely many different words even if all the generators commuted.");
    if (actions.infiniteOn !== undefined) {
      return infinite(
        `An action on ${counted(actions.infiniteOn, "point")} shows that the powers of some element are all different.`,
      );
    }
  } while (investigation.advance());
  return { kind: "undecided", reason: `Whether this is finite is ${NOT_DECIDED}.` };
}

function infinite(reason: string): Decision {
  return { kind: "infinite", reason };
}

/** A word that contains no side of a relation is alone in its class. */
function hasInfinitelyManyLoneWords(congruence: RightCongruence): boolean {
  const relations = markedRelations(congruence);
  if (totalLength(relations) * (congruence.letterCount + 1) > MAX_TABLE_ENTRIES / 4) return false;
  return countAvoiding(factorAutomaton(congruence.letterCount, relations.flat())) === undefined;
}

function decideByRules({ letterCount, monoid }: RightCongruence, system: ConfluentSystem): Decision {
  const { wordCount } = system;
  if (wordCount === undefined)
    return infinite("A complete rewriting system has infinitely many normal forms.");
  if (wordCount * BigInt(letterCount + 1) <= MAX_TABLE_ENTRIES)
    return { kind: "finite", graph: system.graph() };
  const size = monoid ? wordCount : wordCount - 1n;
  return {
    kind: "undecided",
    reason: `There are ${grouped(size)} normal forms, but how they multiply is ${NOT_DECIDED}.`,
    size,
  };
}
