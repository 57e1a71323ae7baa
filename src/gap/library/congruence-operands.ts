import { InputError } from "../../engine/errors.ts";
import type { Side } from "../../engine/side.ts";
import { asCongruence, asPair, type CongruenceValue, congruenceByPairs } from "../values/congruence.ts";
import { ClassValue } from "../values/congruence-class.ts";
import type { ValuePair } from "../values/element.ts";
import { eachEntry } from "../values/lists.ts";
import type { SemigroupValue } from "../values/semigroup.ts";
import { withFieldMatrix } from "../values/square-matrix.ts";
import type { Value } from "../values/value.ts";
import { type ConsoleFunction, filter } from "./define.ts";

/** The test for the classes of the congruences that pass `test`. */
export function classTest(
  name: string,
  noun: string,
  test: (congruence: CongruenceValue) => boolean,
): ConsoleFunction {
  return filter(name, `a class of ${noun}`, (x) => x instanceof ClassValue && test(x.congruence));
}

export function readPairs(semigroup: SemigroupValue, pairs: Value): ValuePair[] {
  return eachEntry(pairs, "Pair", (pair) =>
    asPair(semigroup, Array.isArray(pair) ? pair.map(withFieldMatrix) : pair),
  );
}

/** The congruence as one on `side`, which it must respect. */
export function onSide(value: Value, side: Side): CongruenceValue {
  const congruence = asCongruence(value);
  if (congruence.side === side || congruence.side === "two-sided") return congruence;
  if (!congruence.model.respects(side))
    throw new InputError(
      `Expected a ${side} congruence, found one that is only a ${congruence.side} congruence.`,
    );
  return congruenceByPairs(congruence.semigroup, "two-sided", congruence.pairs());
}
