import type { Mark } from "../../diagram/scene.ts";
import { numberIn } from "../../engine/arrays.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { congruencePairOf } from "../../engine/congruences/kernel-trace.ts";
import { setBit, wordsFor } from "../../engine/lattices/bits.ts";
import { neighbours } from "../../engine/lattices/poset.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Poset } from "../../engine/model/listing.ts";
import { RowSet } from "../../engine/row-set.ts";
import { hasInvolution, respectsInvolution } from "../../engine/semigroups/involution.ts";
import { isInverse } from "../../engine/semigroups/properties.ts";
import { distinctionsIn } from "../congruences/distinguished.ts";
import { isProduct, isSkew } from "../congruences/products.ts";
import { isAlsoTwoSided, isListed, listedSemigroup, type Setting } from "../congruences/setting.ts";

/** What lies under a congruence of low index is not known, so few marks apply to words. */
export function isOffered(setting: Setting, mark: Mark): boolean {
  const { subject, side } = setting;
  const { semigroup, can } = subject;
  if (can.boundIndex) return mark === "meet-irreducible" || mark === "ideal" || mark === "filter";
  if (mark === "skew") return isProduct(setting);
  if (mark === "rees") return can.useGreen;
  if (mark === "two-sided") return side !== "two-sided";
  if (mark === "involution") return semigroup !== undefined && hasInvolution(semigroup);
  if (mark !== "distinguished" && mark !== "trace" && mark !== "kernel") return true;
  return (
    side === "two-sided" && semigroup !== undefined && (mark === "distinguished" || isInverse(semigroup))
  );
}

/** Numbers the traces and the kernels of the congruences that it is given, equal ones alike. */
export function traceAndKernel(): (congruence: ListedCongruence) => { trace: number; kernel: number } {
  const traces = new Map<string, number>();
  let kernels: RowSet | undefined;
  return (congruence) => {
    const { kernel, trace } = congruencePairOf(congruence);
    const [bits, blocks] = [new Int32Array(wordsFor(congruence.lookup.length)), trace.join("|")];
    for (const x of kernel) setBit(bits, x);
    kernels ??= new RowSet(bits.length);
    return { trace: numberIn(traces, blocks), kernel: kernels.add(bits) };
  };
}

/** A test for each mark that does not depend on the selection. Each is about the whole lattice, whatever is drawn. */
export function markTests(
  setting: Setting,
  whole: Poset | undefined,
): Partial<Record<Mark, (congruence: Congruence) => boolean>> {
  const { space } = setting;
  let principals: Set<string> | undefined;
  const positions = new Map(whole?.members.map((member, position) => [member.key(), position]));
  const adjacent = whole && neighbours(whole.order);
  const position = (congruence: Congruence) => positions.get(congruence.key()) ?? -1;
  const lowerCovers = (congruence: Congruence) =>
    adjacent?.below[position(congruence)]?.map((lower) => whole?.members[lower] ?? congruence) ??
    space.lowerCovers(congruence).covers;
  const upperCovers = (congruence: Congruence) =>
    adjacent?.above[position(congruence)] ?? space.upperCovers(congruence);
  return {
    "meet-irreducible": (congruence) => upperCovers(congruence).length === 1,
    distinguished: (congruence) => distinctionsIn(setting).has(congruence.key()),
    principal(congruence) {
      principals ??= new Set(
        (isListed(setting) ? space.principals?.() : [])?.map((principal) => principal.key()),
      );
      return principals.has(congruence.key());
    },
    minimal: (congruence) => lowerCovers(congruence).some((lower) => lower.isTrivial()),
    "join-irreducible": (congruence) => lowerCovers(congruence).length === 1,
    skew: (congruence) => isSkew(setting, congruence),
    rees: (congruence) => congruence.isRees(),
    "two-sided": (congruence) => isAlsoTwoSided(setting, congruence),
    involution: (congruence) => respectsInvolution(listedSemigroup(setting), congruence.partition()),
  };
}
