import { range } from "../../engine/arrays.ts";
import { commonSide } from "../../engine/congruences/congruence.ts";
import { InputError } from "../../engine/errors.ts";
import { joinsOf } from "../../engine/model/listing.ts";
import { spend } from "../budget.ts";
import { asCongruence, type CongruenceValue, congruenceValues, spaceIn } from "../values/congruence.ts";
import { listOf } from "../values/lists.ts";
import { asPoset, type Congruences, lazyList, ofList, PosetValue } from "../values/poset.ts";
import { semigroupOf } from "../values/semigroup.ts";
import { mismatch, type Value } from "../values/value.ts";
import { define, filter, type Topic } from "./define.ts";

/** The congruences of a poset, or of a list. */
function congruencesIn(value: Value): Congruences {
  if (value instanceof PosetValue) return value.congruences;
  const list = listOf(value).map(asCongruence);
  const semigroup =
    list[0]?.semigroup ?? semigroupOf({ kind: "family", name: "FullTransformationMonoid", parameters: [1] });
  if (list.some((one) => one.semigroup !== semigroup && !one.semigroup.equals(semigroup)))
    throw new InputError("The congruences are on different semigroups.");
  return ofList(semigroup, list.find(({ side }) => side !== "two-sided")?.side ?? "two-sided", list);
}

const listed = ({ size, at }: Congruences) => range(size).map(at);

function allJoins(congruences: Congruences): CongruenceValue[] {
  const { semigroup } = congruences;
  const generators = listed(congruences);
  const space = spaceIn(semigroup, generators.map((one) => one.side).reduce(commonSide, congruences.side));
  return congruenceValues(
    semigroup,
    joinsOf(generators.map((generator) => space.adopt(generator.on(semigroup)))),
  );
}

function minimalAmong(value: Value): Value {
  if (value instanceof PosetValue && value.congruences.upperCovers) return [value.congruences.at(0)];
  const list = listed(congruencesIn(value));
  return list.filter((congruence) =>
    list.every((other) => {
      spend();
      return !congruence.includes(other) || other.includes(congruence);
    }),
  );
}

export const POSETS: Topic = {
  title: "Posets of congruences",
  onlyComputes: true,
  functions: [
    filter(
      "IsCongruencePoset",
      "a poset, a lattice or a Cayley digraph of congruences",
      (x) => x instanceof PosetValue,
    ),
    filter(
      "IsCayleyDigraphOfCongruences",
      "a Cayley digraph of congruences",
      (x) => x instanceof PosetValue && x.cayley?.joins !== undefined,
    ),
    define(
      "PosetOfCongruences(congruences)",
      "The congruences, in their given order, with an edge from each congruence to every one that contains it.",
      ([list]) => new PosetValue(congruencesIn(list)),
    ),
    define("CongruencesOfPoset(poset)", "The congruence at each vertex.", ([poset]) =>
      lazyList(asPoset(poset).congruences),
    ),
    define(
      "UnderlyingSemigroupOfCongruencePoset(poset)",
      "The semigroup on which the congruences of the poset are defined.",
      ([poset]) => asPoset(poset).congruences.semigroup,
    ),
    define(
      "JoinSemilatticeOfCongruences(poset)",
      "The poset of all joins of one or more congruences of a poset or a list.",
      ([poset]) => {
        const congruences = congruencesIn(poset);
        return new PosetValue(ofList(congruences.semigroup, congruences.side, allJoins(congruences)), {
          generators: () => listed(congruences),
        });
      },
    ),
    define(
      "GeneratingCongruencesOfJoinSemilattice(poset)",
      "The congruences whose joins make up a Cayley digraph or a join semilattice.",
      ([poset]) => [
        ...(asPoset(poset).cayley?.generators() ??
          mismatch("a Cayley digraph or a join semilattice of congruences", poset)),
      ],
    ),
    define(
      "MinimalCongruences(poset)",
      "The congruences of a poset or a list that contain no other.",
      ([poset]) => minimalAmong(poset),
    ),
  ],
};
