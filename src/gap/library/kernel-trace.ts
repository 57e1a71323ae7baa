import {
  congruenceOfPair,
  congruencePairFault,
  congruencePairOf,
  minimumGroupCongruence,
} from "../../engine/congruences/kernel-trace.ts";
import { InputError } from "../../engine/errors.ts";
import { checkInverse } from "../../engine/semigroups/properties.ts";
import { setOf } from "../values/compare.ts";
import { CongruenceValue, congruenceOf } from "../values/congruence.ts";
import { brief } from "../values/element.ts";
import { eachEntry, listOf } from "../values/lists.ts";
import { asSemigroup, derived, type SemigroupValue } from "../values/semigroup.ts";
import type { Value } from "../values/value.ts";
import { classTest, onSide } from "./congruence-operands.ts";
import { define, filter, type Topic } from "./define.ts";

export function byKernelAndTrace([S, kernel, trace]: Value[]): CongruenceValue {
  const semigroup = asSemigroup(S);
  const indicesOf = (collection: Value) => listOf(collection).map((x) => semigroup.indexOf(x));
  const pair = { kernel: indicesOf(kernel), trace: eachEntry(trace, "Block", indicesOf) };
  const fault = congruencePairFault(semigroup.listed(), pair, (x) => brief(semigroup.element(x)));
  if (fault) throw new InputError(`This is not a congruence pair. ${fault}`);
  return congruenceOf(semigroup, congruenceOfPair(semigroup.listed(), pair), "kernel and trace");
}

function pairOf(rho: Value) {
  const congruence = onSide(rho, "two-sided");
  return { semigroup: congruence.semigroup, ...congruencePairOf(congruence.partition()) };
}

export const isLargeInverse = (semigroup: SemigroupValue): boolean =>
  semigroup.recipe.kind === "generators" &&
  semigroup.recipe.closure.startsWith("inverse") &&
  semigroup.size() >= semigroup.kernelTraceThreshold;

const isByPair = ({ origin, side, semigroup }: CongruenceValue) =>
  origin === "kernel and trace" || (origin === "listed" && side === "two-sided" && isLargeInverse(semigroup));

export const KERNEL_AND_TRACE: Topic = {
  title: "Kernel and trace",
  functions: [
    define(
      "InverseSemigroupCongruenceByKernelTrace(S, kernel, trace)",
      "The congruence with this kernel and this trace. The trace is a partition of the idempotents.",
      byKernelAndTrace,
    ),
    define(
      "AsInverseSemigroupCongruenceByKernelTrace(rho)",
      "The same congruence, made from its kernel and trace.",
      ([rho]) => {
        const congruence = onSide(rho, "two-sided");
        checkInverse(congruence.semigroup.listed());
        return congruenceOf(congruence.semigroup, congruence.partition(), "kernel and trace");
      },
    ),
    filter(
      "IsInverseSemigroupCongruenceByKernelTrace",
      "a congruence that was made from a kernel and a trace",
      (x) => x instanceof CongruenceValue && isByPair(x),
    ),
    classTest(
      "IsInverseSemigroupCongruenceClassByKernelTrace",
      "a congruence that was made from a kernel and a trace",
      isByPair,
    ),
    define(
      "KernelOfSemigroupCongruence(rho)",
      "The inverse subsemigroup of the elements that are related to an idempotent.",
      ([rho]) => {
        const { semigroup, kernel } = pairOf(rho);
        return derived(semigroup.subsemigroup(kernel));
      },
    ),
    define(
      "TraceOfSemigroupCongruence(rho)",
      "The partition of the idempotents that rho gives, as a list of lists.",
      ([rho]) => {
        const { semigroup, trace } = pairOf(rho);
        return setOf(trace.map((block) => setOf(semigroup.elements(block))));
      },
    ),
    define(
      "MinimumGroupCongruence(S)",
      "The least congruence on an inverse semigroup whose quotient is a group.",
      ([S]) =>
        congruenceOf(asSemigroup(S), minimumGroupCongruence(asSemigroup(S).listed()), "kernel and trace"),
    ),
  ],
};
