// One-sided congruences of an inverse semigroup, by trace and inverse kernel. See Brookes, "The lattice of one-sided
// congruences on an inverse semigroup", arXiv:1901.11455. Inverting swaps left and right, so the same pairs serve both.

import { range } from "../arrays.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import { idempotents, inverses } from "../semigroups/properties.ts";
import type { Pair, Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";
import { type Namer, numberedBlocks, pairsWithin } from "./blocks.ts";
import { generatedCongruence, type ListedCongruence } from "./congruence.ts";
import { type CongruencePair, congruencePairOf, conjugation, traceBlocksFault } from "./kernel-trace.ts";

/** aa⁻¹ for a left congruence, and a⁻¹a for a right one. */
function idempotentOf(semigroup: Semigroup, side: Side, a: number): number {
  const inverse = inverses(semigroup)[a];
  return side === "right" ? semigroup.product(inverse, a) : semigroup.product(a, inverse);
}

/** Here `kernel` is the inverse kernel: the elements a that are related to aa⁻¹, or on the right to a⁻¹a. */
export function inversePairOf(congruence: ListedCongruence): CongruencePair {
  const { semigroup, side, lookup } = congruence;
  const { trace } = congruencePairOf(congruence);
  const kernel = range(semigroup.size).filter((a) => lookup[a] === lookup[idempotentOf(semigroup, side, a)]);
  return { kernel, trace };
}

/**
 * Why a trace and an inverse kernel describe no one-sided congruence, with a witness; undefined if they describe one.
 * The kernel must be a full inverse subsemigroup already. There are three conditions. The trace is a congruence on the
 * idempotents. Conjugation by the kernel respects it. And the kernel holds a if it holds ae and fa, where the trace
 * relates e to a⁻¹a and f to aa⁻¹.
 */
export function inversePairFault(
  semigroup: Semigroup,
  { kernel, trace }: CongruencePair,
  name: Namer,
): string | undefined {
  const fault = traceBlocksFault(semigroup, trace, name);
  if (fault) return fault;
  const { product } = semigroup;
  const [blockOf, conjugate, related] = [numberedBlocks(trace), conjugation(semigroup), pairsWithin(trace)];
  const separated = (by: number) =>
    related.find(([e, f]) => blockOf.get(conjugate(e, by)) !== blockOf.get(conjugate(f, by)));
  // Conjugating by an idempotent multiplies by it. The idempotents come first, so that their fault is the one told.
  for (const a of greedyGenerators([...idempotents(semigroup), ...kernel], product).generators) {
    const pair = separated(a);
    if (!pair) continue;
    const [given, images] = [pair, pair.map((e) => conjugate(e, a))].map((two) =>
      two.map(name).join(" and "),
    );
    return product(a, a) === a
      ? `The trace relates ${given}, but not their products with ${name(a)}, which are ${images}. So it is not a congruence on the idempotents.`
      : `The trace relates ${given}, and ${name(a)} is in the inverse kernel. So the trace must also relate their conjugates by ${name(a)}, which are ${images}.`;
  }
  const members = new Set(kernel);
  const blockAt = (side: Side, a: number) => trace[blockOf.get(idempotentOf(semigroup, side, a)) ?? 0];
  for (let a = 0; a < semigroup.size; a++) {
    if (members.has(a)) continue;
    const e = blockAt("right", a).find((idempotent) => members.has(product(a, idempotent)));
    if (e === undefined) continue;
    const f = blockAt("left", a).find((idempotent) => members.has(product(idempotent, a)));
    if (f === undefined) continue;
    return `The inverse kernel must also contain a = ${name(a)}. It contains ae and fa for e = ${name(e)} and f = ${name(f)}, and the trace relates e to a⁻¹a and f to aa⁻¹.`;
  }
  return undefined;
}

/** The congruence of a pair that has no fault. It is the least one with that trace and that inverse kernel. */
export function congruenceOfInversePair(
  semigroup: Semigroup,
  { kernel, trace }: CongruencePair,
  side: Side,
): ListedCongruence {
  const pairs = kernel.map((a): Pair => [a, idempotentOf(semigroup, side, a)]);
  return generatedCongruence(semigroup, side, [...pairsWithin(trace), ...pairs]);
}
