import type { Side } from "../side.ts";
import type { Presentation, Relation, Word } from "./presentation.ts";

/** Letters that the search may write out in all. */
const MAX_WRITTEN_LETTERS = 3_000_000;

/** Takes before·rule[0]·after to before·rule[1]·after. */
interface Rewrite {
  readonly before: Word;
  readonly rule: Relation;
  readonly after: Word;
  /** Whether the rule is a relation of the presentation, or else one of the pairs. */
  readonly isRelation: boolean;
}

/**
 * A short way from one word to another, by a breadth-first search from both; undefined if none is found within
 * the budget. Relations apply anywhere in a word. A pair of a right congruence applies only at its start, and
 * one of a left congruence only at its end.
 */
export function derivation(
  presentation: Presentation,
  side: Side,
  pairs: readonly Relation[],
  ends: Relation,
): Rewrite[] | undefined {
  const bothWays = (relations: readonly Relation[], isRelation: boolean) =>
    relations.flatMap(([u, v]) => [[u, v] as const, [v, u] as const].map((rule) => ({ rule, isRelation })));
  const rules = [...bothWays(pairs, false), ...bothWays(presentation.relations, true)];
  const trees = ends.map((word) => new Map<string, Rewrite | undefined>([[word.join(), undefined]]));
  const queues = ends.map((word) => [word]);
  const wayTo = (tree: (typeof trees)[number], key: string) => {
    const way: Rewrite[] = [];
    for (
      let step = tree.get(key);
      step;
      step = tree.get([...step.before, ...step.rule[0], ...step.after].join())
    )
      way.push(step);
    return way;
  };
  if (ends[0].join() === ends[1].join()) return [];
  let work = 0;
  for (let turn = 0; turn >> 1 < Math.min(queues[0].length, queues[1].length); turn++) {
    const [tree, queue] = [trees[turn & 1], queues[turn & 1]];
    const word = queue[turn >> 1];
    for (const { rule, isRelation } of rules) {
      const last = word.length - rule[0].length;
      for (let start = 0; start <= last; start++) {
        if (++work > MAX_WRITTEN_LETTERS) return undefined;
        const isPlaced = isRelation || side === "two-sided" || start === (side === "right" ? 0 : last);
        if (!isPlaced || rule[0].some((letter, offset) => word[start + offset] !== letter)) continue;
        const [before, after] = [word.slice(0, start), word.slice(start + rule[0].length)];
        const next = [...before, ...rule[1], ...after];
        const key = next.join();
        work += next.length;
        if (tree.has(key)) continue;
        tree.set(key, { before, rule, after, isRelation });
        queue.push(next);
        if (!trees[1 - (turn & 1)].has(key)) continue;
        const back = wayTo(trees[1], key).map(
          (step): Rewrite => ({ ...step, rule: [step.rule[1], step.rule[0]] }),
        );
        return [...wayTo(trees[0], key).reverse(), ...back];
      }
    }
  }
  return undefined;
}
