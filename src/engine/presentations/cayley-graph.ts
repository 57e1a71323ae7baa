import { ConfluentSystem } from "./confluent-system.ts";
import { MAX_TABLE_ENTRIES } from "./limits.ts";
import { compareShortLex, type Relation, totalLength } from "./presentation.ts";
import type { RightCongruence } from "./right-congruence.ts";
import { follow, type WordGraph } from "./word-graph.ts";

/**
 * At `node * letterCount + letter`, the class of letter · node; or undefined if that depends on the word
 * chosen, so that the right congruence is not two-sided. O(edges · letters).
 */
export function leftProducts({ letterCount, targets }: WordGraph): Int32Array | undefined {
  const products = new Int32Array(targets.length);
  products.set(targets.subarray(0, letterCount));
  for (let edge = 0, found = 1; edge < targets.length; edge++) {
    const [letter, target] = [edge % letterCount, targets[edge]];
    const isFirst = target === found;
    if (isFirst) found++;
    for (let factor = 0; factor < letterCount; factor++) {
      const product = targets[products[edge - letter + factor] * letterCount + letter];
      if (isFirst) products[target * letterCount + factor] = product;
      else if (products[target * letterCount + factor] !== product) return undefined;
    }
  }
  return products;
}

/**
 * The right Cayley graph, if the relations are already a complete short-lex system for a finite semigroup.
 * Each edge between irreducible words follows from the rules, so the graph is right as soon as it is
 * two-sided and the relations hold at its root. That is far cheaper than resolving overlaps.
 */
export function cayleyGraphOfRules({
  letterCount,
  relations,
  pairs,
}: RightCongruence): WordGraph | undefined {
  if (pairs.length > 0 || totalLength(relations) * letterCount > MAX_TABLE_ENTRIES) return undefined;
  const rules = relations.map(([u, v]): Relation => (compareShortLex(u, v) > 0 ? [u, v] : [v, u]));
  const system = new ConfluentSystem(letterCount, rules);
  const entries = Number(system.wordCount ?? Infinity) * (letterCount + 1);
  if (entries > MAX_TABLE_ENTRIES / 4 || entries * letterCount > 4 * MAX_TABLE_ENTRIES) return undefined;
  const graph = system.graph();
  const holds = relations.every(([u, v]) => follow(graph, 0, u) === follow(graph, 0, v));
  return holds && leftProducts(graph) ? graph : undefined;
}
