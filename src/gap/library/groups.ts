import { range } from "../../engine/arrays.ts";
import { permutation } from "../../engine/elements/transformation.ts";
import { InputError } from "../../engine/errors.ts";
import { congruenceLattice } from "../../engine/lattices/lattice.ts";
import { greedyGenerators } from "../../engine/semigroups/from-product.ts";
import { identityOf } from "../../engine/semigroups/properties.ts";
import { rightCoset } from "../values/collection.ts";
import { asConcrete, ConcreteValue } from "../values/concrete.ts";
import { congruenceByPairs } from "../values/congruence.ts";
import type { ElementValue } from "../values/element.ts";
import { generatorsOf, isPermutationGroup } from "../values/generators.ts";
import { LazyList, listOf } from "../values/lists.ts";
import { arithmetic } from "../values/operators.ts";
import type { SemigroupValue } from "../values/semigroup.ts";
import { derived } from "../values/semigroup.ts";
import type { Value } from "../values/value.ts";
import { define, type Topic } from "./define.ts";
import { STRUCTURE_DESCRIPTION } from "./group-names.ts";
import { asAnyGroup, asGroup, elementsAmong, generated } from "./semigroups.ts";

function groupOf(elements: readonly Value[]): SemigroupValue {
  const generators = elements.map((x) => new ConcreteValue(asConcrete(x, "permutation")));
  return generated(generators.length > 0 ? generators : [new ConcreteValue(permutation([]))], "monoid");
}

function subgroupWhere(group: SemigroupValue, holds: (x: number) => boolean): SemigroupValue {
  const listed = group.listed();
  if (!isPermutationGroup(group.recipe)) return derived(group.subsemigroup(range(listed.size).filter(holds)));
  const members = range(listed.size).filter((x) => holds(x) && x !== identityOf(listed));
  return groupOf(group.elements(greedyGenerators(members, listed.product).generators));
}

/** The subgroups that are classes of congruences on one side: all of them, or on two sides the normal ones. */
function subgroups(value: Value, side: "right" | "two-sided"): Value {
  const group = asAnyGroup(value);
  const listed = group.listed();
  const lattice = congruenceLattice(listed, side);
  return new LazyList(lattice.size, (position) => {
    const { lookup } = lattice.congruence(position);
    return subgroupWhere(group, (x) => lookup[x] === lookup[identityOf(listed)]);
  });
}

function normalClosure(group: SemigroupValue, elements: readonly ElementValue[]): SemigroupValue {
  const pairs = elements.map((x) => [group.member(x), x.power(0n)] as const);
  const { lookup } = congruenceByPairs(group, "two-sided", pairs).partition();
  return subgroupWhere(group, (x) => lookup[x] === lookup[identityOf(group.listed())]);
}

export const GROUPS: Topic = {
  title: "Groups",
  functions: [
    define(
      ["Group(x, ...)", "GroupByGenerators", "GroupWithGenerators"],
      "The group that permutations, or a list of them, generate.",
      (operands) => groupOf(elementsAmong(Array.isArray(operands[0]) ? [operands[0]] : operands)),
    ),
    define("TrivialGroup([filter])", "The group with one permutation.", () => groupOf([])),
    define("TrivialSubgroup(G)", "The subgroup with one element.", ([G]) =>
      groupOf([asGroup(G).element(identityOf(asGroup(G).listed()))]),
    ),
    define("Subgroup(G, elements)", "The subgroup that elements of G generate.", ([G, elements]) =>
      groupOf(listOf(elements).map((x) => asGroup(G).member(x))),
    ),
    define("IsSubgroup(G, H)", "Whether H is a subgroup of G.", ([G, H]) => asGroup(G).includes(asGroup(H))),
    define("IsNormal(G, N)", "Whether conjugating N by any element of G gives N again.", ([G, N]) =>
      generatorsOf(asGroup(G)).every((g) =>
        generatorsOf(asGroup(N)).every((n) => asGroup(N).contains(arithmetic("^", n, g))),
      ),
    ),
    define("Index(G, H)", "The number of cosets of a subgroup.", ([G, H]) => {
      if (!asGroup(G).includes(asGroup(H)))
        throw new InputError("The second group is not a subgroup of the first.");
      return arithmetic("/", asGroup(G).size(), asGroup(H).size());
    }),
    define(
      "NormalSubgroups(G)",
      "The normal subgroups of any semigroup that is a group, from small to large.",
      ([G]) => subgroups(G, "two-sided"),
    ),
    STRUCTURE_DESCRIPTION,
    define("AllSubgroups(G)", "The subgroups, from small to large.", ([G]) => subgroups(G, "right")),
    define("RightCoset(N, g)", "The set of the products ng.", ([N, g]) => rightCoset(asGroup(N), g)),
    define("RightCosets(G, N)", "The right cosets of a subgroup.", ([G, N]) => {
      const [group, subgroup] = [asGroup(G), asGroup(N)];
      const pairs = generatorsOf(subgroup).map((n) => [group.member(n), n.power(0n)] as const);
      return congruenceByPairs(group, "right", pairs)
        .model.representatives()
        .map((g) => rightCoset(subgroup, group.wrap(g)));
    }),
    define("NormalClosure(G, H)", "The least normal subgroup of G that contains H.", ([G, H]) =>
      normalClosure(asGroup(G), elementsAmong([H])),
    ),
    define("DerivedSubgroup(G)", "The subgroup that the commutators generate.", ([G]) => {
      const generators = generatorsOf(asGroup(G));
      return normalClosure(
        asGroup(G),
        generators.flatMap((x) => generators.map((y) => y.product(x).inverted().product(x).product(y))),
      );
    }),
    define(["Centre(G)", "Center"], "The subgroup of the elements that commute with all.", ([G]) => {
      const { generators, product } = asGroup(G).listed();
      return subgroupWhere(asGroup(G), (x) => generators.every((g) => product(x, g) === product(g, x)));
    }),
  ],
};
