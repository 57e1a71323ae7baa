// The two-sided congruences that a first course singles out. None needs the lattice.

import { range } from "../arrays.ts";
import { Closure } from "../congruences/closure.ts";
import { greatestCongruenceBelow } from "../congruences/compatibility.ts";
import {
  generatedCongruence,
  type ListedCongruence,
  universalCongruence,
} from "../congruences/congruence.ts";
import { canonicalPartition, meetPartitions, type Partition } from "../congruences/partition.ts";
import { LimitError } from "../errors.ts";
import { normalSubgroups } from "../groups/group.ts";
import { quotient } from "../semigroups/constructions.ts";
import { hClasses, jClasses, lClasses, rClasses } from "../semigroups/green.ts";
import { idempotents, isInverse, isRegular } from "../semigroups/properties.ts";
import { emptyWordOf, type Pair, type Semigroup } from "../semigroups/semigroup.ts";
import { groupOfClass, jStructure } from "./j-classes.ts";
import { idempotentClasses, quotientIs } from "./quotient.ts";

const twoSided = (semigroup: Semigroup, pairs: Iterable<Pair>) =>
  generatedCongruence(semigroup, "two-sided", pairs);

const greatestInside = (semigroup: Semigroup, partition: Partition) =>
  greatestCongruenceBelow(semigroup, "two-sided", partition);

const syntactic = (semigroup: Semigroup, isMember: (x: number) => boolean) =>
  greatestInside(
    semigroup,
    canonicalPartition(range(semigroup.size).map((x) => Number(isMember(x) !== isMember(0)))),
  );

function commutators({ generators, product }: Semigroup): Pair[] {
  return generators.flatMap((x) => generators.map((y): Pair => [product(x, y), product(y, x)]));
}

function* squares({ product }: Semigroup, elements: Iterable<number>): Generator<Pair> {
  for (const x of elements) yield [x, product(x, x)];
}

/** An idempotent of the minimal ideal becomes the identity, and then every element lies in its group. */
function leastGroup(semigroup: Semigroup): ListedCongruence {
  const { product } = semigroup;
  const generators = [...semigroup.generators, emptyWordOf(semigroup)].filter((g) => g >= 0);
  const e = jStructure(semigroup).classes[0].base;
  return twoSided(
    semigroup,
    generators.flatMap((g): Pair[] => [
      [product(e, g), g],
      [product(g, e), g],
    ]),
  );
}

/** In a finite semigroup whose idempotents commute, each row and each column holds at most one. */
function idempotentsCommuting(semigroup: Semigroup): ListedCongruence {
  const { product } = semigroup;
  const closure = new Closure(semigroup, "two-sided");
  for (const { lookup } of [rClasses(semigroup), lClasses(semigroup)]) {
    const last = new Map(idempotents(semigroup).map((e) => [lookup[e], e]));
    for (const e of idempotents(semigroup)) closure.add(e, last.get(lookup[e]) ?? e);
  }
  const distinct = idempotentClasses({ semigroup, ...closure.partition() });
  if (!isInverse(semigroup))
    for (const e of distinct) for (const f of distinct) closure.add(product(e, f), product(f, e));
  return { semigroup, side: "two-sided", ...closure.partition() };
}

/**
 * Inverse quotients need not be closed under meets. Each is a subdirect product of actions on one row of a regular
 * J-class, modulo a normal subgroup N: the syntactic quotients of the sets {x : exe ∈ N}. So the least one exists
 * just when the meet of those of these that are inverse is inverse itself.
 */
function leastInverse(semigroup: Semigroup): ListedCongruence | undefined {
  const commuting = idempotentsCommuting(semigroup);
  const image = quotient(semigroup, commuting);
  if (isRegular(image)) return commuting;
  let common: ListedCongruence = universalCongruence(image, "two-sided");
  for (const jClass of jStructure(image).classes.filter(({ isRegular }) => isRegular)) {
    const [e, group] = [jClass.base, groupOfClass(jClass, image)];
    const subgroups = normalSubgroups(group);
    if (!subgroups)
      throw new LimitError("A group in this semigroup has too many normal subgroups to try them all.");
    for (const members of subgroups) {
      const normal = new Set(members.map((g) => group.inclusion[g]));
      const action = syntactic(image, (x) => normal.has(image.product(image.product(e, x), e)));
      if (quotientIs(action, "inverse")) common = { ...common, ...meetPartitions(common, action) };
    }
  }
  if (!quotientIs(common, "inverse")) return undefined;
  return { ...commuting, ...canonicalPartition(commuting.lookup.map((label) => common.lookup[label])) };
}

/** Elements that act alike on the rows and the columns of every regular J-class (Edwards). */
function greatestIdempotentSeparating(semigroup: Semigroup): ListedCongruence {
  const h = hClasses(semigroup);
  if (isRegular(semigroup)) return greatestInside(semigroup, h);
  const [{ product }, { lookup }] = [semigroup, jClasses(semigroup)];
  let alike: Partition = universalCongruence(semigroup, "two-sided");
  for (const { base: e, index } of jStructure(semigroup).classes.filter(({ isRegular }) => isRegular)) {
    for (const times of [(x: number) => product(e, x), (x: number) => product(x, e)]) {
      const cells = lookup
        .map((_, x) => times(x))
        .map((y) => (lookup[y] === index ? h.lookup[y] : h.classCount));
      alike = meetPartitions(alike, { lookup: cells, classCount: h.classCount + 1 });
    }
  }
  return greatestInside(semigroup, alike);
}

const FINDERS = {
  group: leastGroup,
  semilattice: (semigroup) =>
    twoSided(semigroup, [...commutators(semigroup), ...squares(semigroup, semigroup.generators)]),
  band: (semigroup) => twoSided(semigroup, squares(semigroup, range(semigroup.size))),
  commutative: (semigroup) => twoSided(semigroup, commutators(semigroup)),
  inverse: leastInverse,
  "idempotent-separating": greatestIdempotentSeparating,
  "idempotent-pure": (semigroup) => syntactic(semigroup, (x) => semigroup.product(x, x) === x),
  H: (semigroup) => greatestInside(semigroup, hClasses(semigroup)),
  L: (semigroup) => greatestInside(semigroup, lClasses(semigroup)),
  R: (semigroup) => greatestInside(semigroup, rClasses(semigroup)),
  J: (semigroup) => greatestInside(semigroup, canonicalPartition(jClasses(semigroup).lookup)),
} satisfies Record<string, (semigroup: Semigroup) => ListedCongruence | undefined>;

/** The least congruence with such a quotient, or the greatest that is so or lies inside one of Green's relations. */
export type Distinction = keyof typeof FINDERS;

export const DISTINCTIONS = Object.keys(FINDERS) as Distinction[];

/** Undefined where there is none, which can happen only for "inverse". */
export function distinguished(semigroup: Semigroup, distinction: Distinction): ListedCongruence | undefined {
  return FINDERS[distinction](semigroup);
}
