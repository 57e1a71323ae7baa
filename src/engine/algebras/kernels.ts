// The class of the identity fixes a congruence of a group or of a ring.

import { cached } from "../cached.ts";
import { Closure } from "../congruences/closure.ts";
import { classOf, type Partition } from "../congruences/partition.ts";
import { normalSubgroupName } from "../groups/normal-names.ts";
import { principalCongruences } from "../lattices/principal.ts";
import { greedyGenerators, namedByList } from "../semigroups/from-product.ts";
import { isCommutative } from "../semigroups/properties.ts";
import type { Algebra } from "./algebra.ts";
import type { GroupLaws, RingLaws } from "./laws.ts";

const asSemigroup = cached(({ product: { table }, generators }: GroupLaws, { names, size }: Algebra) =>
  namedByList(names, (x, y) => table[x * size + y], [...generators]),
);

/** It has a `name`, such as A₄, only in a group that is not commutative, where the name tells it apart. */
export function normalSubgroupIn(algebra: Algebra, laws: GroupLaws, partition: Partition) {
  const group = asSemigroup(laws, algebra);
  const members = classOf(laws.identity, partition);
  const others = members.filter((x) => x !== laws.identity);

  return {
    members,
    generators: greedyGenerators(others, group.product).generators,
    name: isCommutative(group) ? undefined : normalSubgroupName(group, members),
  };
}

/** The ring without any further operations. */
const bareRing = cached(
  ({ addition, multiplication }: RingLaws, algebra: Algebra): Algebra =>
    algebra.operations.length === 2
      ? algebra
      : { ...algebra, operations: [addition.product, multiplication] },
);

/** Generators of the class of 0 as an ideal: its least generator, if it is principal. */
export function idealGeneratorsIn(algebra: Algebra, laws: RingLaws, partition: Partition): number[] {
  const [ring, zero] = [bareRing(laws, algebra), laws.addition.identity];
  const members = classOf(zero, partition);
  const smaller = principalCongruences(ring, "two-sided").filter(
    ({ classCount }) => classCount > partition.classCount,
  );
  // An element of the ideal generates it just when it lies in no principal ideal that is smaller.
  const generator = members.find(
    (x) => x !== zero && smaller.every(({ lookup }) => lookup[x] !== lookup[zero]),
  );
  if (generator !== undefined) return [generator];
  const closure = new Closure(ring, "two-sided");
  return members.filter((x) => closure.add(zero, x));
}
