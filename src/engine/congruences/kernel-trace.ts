import { firstAnswer, listIn, range } from "../arrays.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import { checkInverse, idempotents, inverses } from "../semigroups/properties.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";
import { blocksFault, type Namer, numberedBlocks, pairsWithin } from "./blocks.ts";
import type { ListedCongruence } from "./congruence.ts";
import { canonicalPartition } from "./partition.ts";

/** The elements related to an idempotent, and the partition of the idempotents. */
export interface CongruencePair {
  readonly kernel: readonly number[];
  readonly trace: readonly (readonly number[])[];
}

export function congruencePairOf({ semigroup, lookup }: ListedCongruence): CongruencePair {
  checkInverse(semigroup);
  const blocks = new Map<number, number[]>();
  for (const e of idempotents(semigroup)) listIn(blocks, lookup[e]).push(e);
  return { kernel: range(semigroup.size).filter((x) => blocks.has(lookup[x])), trace: [...blocks.values()] };
}

export function conjugation(semigroup: Semigroup): (x: number, by: number) => number {
  return (x, by) => semigroup.product(semigroup.product(inverses(semigroup)[by], x), by);
}

function kernelFault(semigroup: Semigroup, members: readonly number[], name: Namer): string | undefined {
  const kernel = new Set(members);
  const conjugate = conjugation(semigroup);
  const lacking = (elements: Iterable<number>, role: string) => {
    const x = [...elements].find((element) => !kernel.has(element));
    return x === undefined ? undefined : `The kernel lacks ${name(x)}, ${role}.`;
  };
  return (
    lacking(idempotents(semigroup), "an idempotent") ??
    lacking(
      members.map((x) => inverses(semigroup)[x]),
      "the inverse of one of its elements",
    ) ??
    lacking(greedyGenerators(members, semigroup.product).generated, "a product of its elements") ??
    firstAnswer(semigroup.generators, (g) =>
      lacking(
        members.map((x) => conjugate(x, g)),
        `the conjugate by ${name(g)} of one of its elements`,
      ),
    )
  );
}

/** Why a trace is not a partition of the idempotents; undefined if it is. */
export function traceBlocksFault(
  semigroup: Semigroup,
  trace: CongruencePair["trace"],
  name: Namer,
): string | undefined {
  const stray = (x: string) => `${x} is not an idempotent, so it cannot be in the trace.`;
  return blocksFault(idempotents(semigroup), trace, name, stray);
}

/** Conjugating by an idempotent multiplies by it, so closure under the generators' conjugations is all it takes. */
function traceFault(semigroup: Semigroup, trace: CongruencePair["trace"], name: Namer): string | undefined {
  const blockOf = numberedBlocks(trace);
  const conjugate = conjugation(semigroup);
  for (const [e, f] of pairsWithin(trace)) {
    const g = semigroup.generators.find(
      (by) => blockOf.get(conjugate(e, by)) !== blockOf.get(conjugate(f, by)),
    );
    if (g === undefined) continue;
    return `The trace relates ${name(e)} and ${name(f)}, but not their conjugates by ${name(g)}, ${name(conjugate(e, g))} and ${name(conjugate(f, g))}.`;
  }
  return undefined;
}

/** Why a kernel and a trace are not a congruence pair, with a witness; undefined if they are. */
export function congruencePairFault(
  semigroup: Semigroup,
  pair: CongruencePair,
  name: Namer,
): string | undefined {
  const inverse = inverses(semigroup);
  const fault =
    kernelFault(semigroup, pair.kernel, name) ??
    traceBlocksFault(semigroup, pair.trace, name) ??
    traceFault(semigroup, pair.trace, name);
  if (fault) return fault;
  const { product } = semigroup;
  const kernel = new Set(pair.kernel);
  const blockOf = numberedBlocks(pair.trace);
  for (let a = 0; a < semigroup.size; a++) {
    const block = blockOf.get(product(inverse[a], a)) ?? 0;
    if (kernel.has(a)) {
      if (blockOf.get(product(a, inverse[a])) === block) continue;
      return `a = ${name(a)} is in the kernel, but the trace does not relate aa⁻¹ = ${name(product(a, inverse[a]))} and a⁻¹a = ${name(product(inverse[a], a))}.`;
    }
    const e = pair.trace[block].find((idempotent) => kernel.has(product(a, idempotent)));
    if (e === undefined) continue;
    return `For a = ${name(a)} and e = ${name(e)}, ae is in the kernel and the trace relates e and a⁻¹a, but a is not in the kernel.`;
  }
  return undefined;
}

/** The congruence of a congruence pair: a and b are related when a⁻¹a and b⁻¹b are, and ab⁻¹ is in the kernel. */
export function congruenceOfPair(semigroup: Semigroup, pair: CongruencePair): ListedCongruence {
  const { product } = semigroup;
  const inverse = inverses(semigroup);
  const kernel = new Set(pair.kernel);
  const blockOf = numberedBlocks(pair.trace);
  const seen = pair.trace.map((): number[] => []);
  const labels = range(semigroup.size).map((a) => {
    const candidates = seen[blockOf.get(product(inverse[a], a)) ?? 0];
    const related = candidates.find((b) => kernel.has(product(a, inverse[b])));
    if (related === undefined) candidates.push(a);
    return related ?? a;
  });
  return { semigroup, side: "two-sided", ...canonicalPartition(labels) };
}

/** The least congruence with a group as quotient: ea = eb for some idempotent e, and so for the least one. */
export function minimumGroupCongruence(semigroup: Semigroup): ListedCongruence {
  checkInverse(semigroup);
  const least = idempotents(semigroup).reduce((e, f) => semigroup.product(e, f));
  const labels = range(semigroup.size).map((a) => semigroup.product(least, a));
  return { semigroup, side: "two-sided", ...canonicalPartition(labels) };
}
