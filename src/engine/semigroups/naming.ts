// How the elements of a quotient and of a direct product are written. It is the same for semigroups and algebras.

import { type Partition, representatives } from "../congruences/partition.ts";
import type { Carrier } from "./semigroup.ts";

type Naming = Pick<Carrier, "size" | "element" | "indexOf">;

/** Class k is element k, and any member names its class. */
export function namedByClasses(base: Naming, partition: Partition): Naming {
  const first = representatives(partition);
  return {
    size: partition.classCount,
    element: (index) => ({ kind: "class", representative: base.element(first[index]) }),
    indexOf: (element) =>
      element.kind === "class" ? (partition.lookup[base.indexOf(element.representative)] ?? -1) : -1,
  };
}

/** Tuples in lexicographic order. Entry k of the tuple x is `part(x, k)`, and adds `strides[k]` times itself to x. */
export function tuplesOf(factors: readonly Naming[]) {
  const sizeOf = (some: readonly Naming[]) => some.reduce((total, factor) => total * factor.size, 1);
  const strides = factors.map((_, k) => sizeOf(factors.slice(k + 1)));
  const part = (x: number, k: number) => Math.floor(x / strides[k]) % factors[k].size;
  const naming: Naming = {
    size: sizeOf(factors),
    element: (x) => ({ kind: "tuple", parts: factors.map((factor, k) => factor.element(part(x, k))) }),
    indexOf(element) {
      if (element.kind !== "tuple" || element.parts.length !== factors.length) return -1;
      const parts = factors.map((factor, k) => factor.indexOf(element.parts[k]));
      return parts.includes(-1) ? -1 : parts.reduce((total, index, k) => total + strides[k] * index, 0);
    },
  };
  return { naming, strides, part };
}
