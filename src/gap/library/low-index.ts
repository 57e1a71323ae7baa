import { smallCongruences } from "../../engine/catalogue/small-lattice.ts";
import { representatives } from "../../engine/congruences/partition.ts";
import { InputError } from "../../engine/errors.ts";
import { MAX_GRAPH_ELEMENTS } from "../../engine/limits.ts";
import { boundedCount } from "../../engine/model/bounded-count.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { lowIndexOf, queryOf } from "../../engine/model/low-index.ts";
import { spaceOf } from "../../engine/model/spaces.ts";
import { ownPresentation } from "../../engine/model/spelling.ts";
import { WordCongruence } from "../../engine/model/word-congruence.ts";
import type { LowIndexQuery } from "../../engine/presentations/low-index.ts";
import { standardGraph, type WordGraph } from "../../engine/presentations/word-graph.ts";
import type { Side } from "../../engine/side.ts";
import { asCongruence, CongruenceValue, elementPairs, spaceIn } from "../values/congruence.ts";
import { DigraphValue } from "../values/digraph.ts";
import { generatorsOf } from "../values/generators.ts";
import { IteratorValue, sizeOf } from "../values/lists.ts";
import { asInteger, integer } from "../values/numbers.ts";
import { asSemigroup, type SemigroupValue } from "../values/semigroup.ts";
import type { Integer, Value } from "../values/value.ts";
import { readPairs } from "./congruence-operands.ts";
import { define, type Host, onEachSide, type Topic } from "./define.ts";

/** The most classes to allow. With a bound given, whether a presentation is finite is never asked. */
function boundOf(semigroup: SemigroupValue, bound: Value | undefined): number {
  if (bound !== undefined && ownPresentation(semigroup.recipe) && !semigroup.isListed)
    return asInteger(bound, 1);
  if (semigroup.size() === Infinity)
    throw new InputError(
      "The semigroup is infinite, so give a bound on the number of classes as the second argument.",
    );
  return Math.min(bound === undefined ? Infinity : asInteger(bound, 1), semigroup.listed().size);
}

function searchOf(side: Side, [S, bound, extra]: Value[]): LowIndexQuery {
  const semigroup = asSemigroup(S);
  const classCount = boundOf(semigroup, bound);
  return queryOf(semigroup, side, { classCount, pairs: elementPairs(readPairs(semigroup, extra ?? [])) });
}

/** The congruences asked for, if the semigroup has too many elements to list and its space can do without. */
function unlistedSearch(side: Side, [S, bound, extra]: Value[]): Iterable<Congruence> | undefined {
  const semigroup = asSemigroup(S);
  const space = spaceOf(semigroup, side);
  if (!space.each || semigroup.size() <= MAX_GRAPH_ELEMENTS) return undefined;
  const [all, most] = [space.each(), bound === undefined ? Infinity : asInteger(bound, 1)];
  const least = space.generated(elementPairs(readPairs(semigroup, extra ?? [])));
  return (function* () {
    for (const congruence of all)
      if (congruence.classCount() <= most && congruence.contains(least)) yield congruence;
  })();
}

function count(side: Side, operands: Value[], { counter }: Host): Integer {
  const [S, bound, extra = []] = operands;
  const semigroup = asSemigroup(S);
  if (bound === undefined && semigroup.size() < Infinity)
    return integer(counter(spaceOf(semigroup, side).countable()));
  const unlisted = unlistedSearch(side, operands);
  if (unlisted) return Array.from(unlisted, () => 1).length;
  return integer(
    counter(
      sizeOf(extra) === 0
        ? boundedCount(semigroup, side, boundOf(semigroup, bound), semigroup.isListed)
        : { kind: "bounded", query: searchOf(side, operands) },
    ),
  );
}

function iterator(side: Side, operands: Value[]): IteratorValue {
  const semigroup = asSemigroup(operands[0]);
  const found = unlistedSearch(side, operands) ?? lowIndexOf(semigroup, searchOf(side, operands));
  function* values() {
    for (const congruence of found) yield new CongruenceValue(semigroup, congruence);
  }
  return new IteratorValue(values());
}

/** As in GAP, a semigroup that has no presentation of its own acts by all its generators, from an extra first node. */
function wordGraphOf(congruence: CongruenceValue): WordGraph {
  const { semigroup, side, model } = congruence;
  const words = ownPresentation(semigroup.recipe) && spaceIn(semigroup, side).adopt(model);
  if (words instanceof WordCongruence) return words.graph();
  const partition = congruence.partition();
  const first = representatives(partition);
  const { product } = semigroup.listed();
  const generators = generatorsOf(semigroup).map((generator) => semigroup.indexOf(generator));
  return standardGraph(generators.length, partition.classCount + 1, (node, letter) => {
    const [x, g] = [first[node - 1], generators[letter]];
    return 1 + partition.lookup[node === 0 ? g : side === "left" ? product(g, x) : product(x, g)];
  });
}

export const LOW_INDEX: Topic = {
  title: "Counting, and congruences of low index",
  onlyComputes: true,
  functions: [
    ...onEachSide((side, word) => [
      define(
        `NumberOf${word}Congruences(S[, n, pairs])`,
        `How many ${side} congruences have at most n classes and contain the pairs. If S is infinite, you must give n.`,
        (operands, host) => count(side, operands, host),
        (table) => smallCongruences(table, side).length,
      ),
      define(
        `IteratorOf${word}Congruences(S[, n, pairs])`,
        `An iterator over the ${side} congruences that have at most n classes and contain the pairs.`,
        (operands) => iterator(side, operands),
      ),
    ]),
    define(
      "WordGraph(rho)",
      "The digraph that shows how the generators act on the classes. Vertex 1 stands for the empty word.",
      ([rho]) => {
        const { nodeCount, letterCount, targets } = wordGraphOf(asCongruence(rho));
        return new DigraphValue(nodeCount, (node) =>
          Array.from(targets.subarray(node * letterCount, (node + 1) * letterCount)),
        );
      },
    ),
  ],
};
