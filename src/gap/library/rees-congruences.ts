import { reesCongruence, reesIdeal } from "../../engine/congruences/rees.ts";
import { checkNotEmpty } from "../../engine/errors.ts";
import { idealGenerators } from "../../engine/semigroups/ideals.ts";
import type { Side } from "../../engine/side.ts";
import { asCongruence, CongruenceValue, congruenceOf } from "../values/congruence.ts";
import { asSemigroup, type SemigroupValue } from "../values/semigroup.ts";
import { mismatch, type Value } from "../values/value.ts";
import { classTest } from "./congruence-operands.ts";
import { asIdeal, idealOf } from "./constructions.ts";
import { define, filter, onEachSide, type Topic } from "./define.ts";
import { elementsAmong } from "./semigroups.ts";

const givenIdeals = new WeakMap<CongruenceValue, Value>();

function byElements(semigroup: SemigroupValue, side: Side, elements: readonly Value[]): CongruenceValue {
  checkNotEmpty(elements, "element to generate from");
  const listed = semigroup.listed();
  const indices = elements.map((x) => semigroup.indexOf(x));
  return congruenceOf(semigroup, reesCongruence(listed, side, indices), "ideal");
}

export function byIdeal(ideal: Value): CongruenceValue {
  const { parent, generators } = asIdeal(ideal);
  const congruence = byElements(parent, "two-sided", generators);
  givenIdeals.set(congruence, ideal);
  return congruence;
}

function idealOfCongruence(congruence: CongruenceValue): Value {
  const ideal =
    congruence.model.respects("two-sided") && reesIdeal({ ...congruence.partition(), side: "two-sided" });
  if (!ideal) mismatch("a Rees congruence", congruence);
  return idealOf(congruence.semigroup, idealGenerators(congruence.semigroup.listed(), "two-sided", ideal));
}

export const REES_CONGRUENCES: Topic = {
  title: "Rees congruences",
  functions: [
    define(
      "ReesCongruenceOfSemigroupIdeal(I)",
      "The congruence in which the ideal is one class, and every other element is in its own class.",
      ([I]) => byIdeal(I),
    ),
    define(
      "SemigroupIdealOfReesCongruence(rho)",
      "The ideal of a Rees congruence.",
      ([rho]) => givenIdeals.get(asCongruence(rho)) ?? idealOfCongruence(asCongruence(rho)),
    ),
    classTest(
      "IsReesCongruenceClass",
      "a congruence that was made from an ideal",
      ({ origin }) => origin === "ideal",
    ),
    ...onEachSide((side, word) => [
      define(
        `${word}ReesCongruence(S, x, ...)`,
        `The ${side} congruence in which the ${side} ideal that the elements generate is one class, and every other element is in its own class.`,
        ([S, ...elements]) => byElements(asSemigroup(S), side, elementsAmong(elements)),
      ),
      filter(
        `Is${word}ReesCongruence`,
        `a congruence in which a ${side} ideal is one class, and every other element is in its own class`,
        (x) => x instanceof CongruenceValue && x.model.isRees(side),
      ),
    ]),
  ],
};
