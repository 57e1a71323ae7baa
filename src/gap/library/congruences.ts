import { generatingPairs } from "../../engine/congruences/congruence.ts";
import { InputError } from "../../engine/errors.ts";
import type { Side } from "../../engine/side.ts";
import { asCongruence, CongruenceValue, congruenceByPairs, type Origin } from "../values/congruence.ts";
import type { ValuePair } from "../values/element.ts";
import { generatorsOf } from "../values/generators.ts";
import { asList, Text } from "../values/lists.ts";
import { asSemigroup, SemigroupValue } from "../values/semigroup.ts";
import { withFieldMatrix } from "../values/square-matrix.ts";
import { RecordValue, type Value } from "../values/value.ts";
import { onSide, readPairs } from "./congruence-operands.ts";
import { define, filter, isListOfLists, onEachSide, type Topic } from "./define.ts";
import { byKernelAndTrace, isLargeInverse } from "./kernel-trace.ts";
import { byLinkedTriple } from "./linked-triples.ts";
import { byIdeal } from "./rees-congruences.ts";

/** Pairs in one list or one by one; or on two sides an ideal, a kernel and a trace, or a linked triple. */
function congruenceFrom(side: Side, [S, ...given]: Value[]): CongruenceValue {
  // GAP's options only choose among its algorithms.
  const rest = given.length > 1 && given.at(-1) instanceof RecordValue ? given.slice(0, -1) : given;
  const semigroup = asSemigroup(S);
  if (side === "two-sided" && rest[0] instanceof SemigroupValue) {
    if (rest.length === 2) return byKernelAndTrace([S, ...rest]);
    if (rest.length === 3) return byLinkedTriple([S, ...rest]);
    const congruence = byIdeal(rest[0]);
    if (!congruence.semigroup.equals(semigroup))
      throw new InputError("This ideal belongs to a different semigroup.");
    return congruence;
  }
  const isOneList =
    rest.length === 1 &&
    isListOfLists(rest[0]) &&
    withFieldMatrix(asList(rest[0]).at(0) ?? 0) === (asList(rest[0]).at(0) ?? 0);
  const pairs = readPairs(semigroup, isOneList ? rest[0] : rest).filter(
    ([x, y]) => JSON.stringify(x.element) !== JSON.stringify(y.element),
  );
  return congruenceByPairs(semigroup, side, pairs, side === "two-sided" ? usualOrigin(semigroup) : "pairs");
}

/** On some semigroups GAP holds a congruence by a linked triple, or by kernel and trace, instead of by pairs. */
function usualOrigin(semigroup: SemigroupValue): Origin {
  if (semigroup.recipe.kind === "rees") return "linked triple";
  return isLargeInverse(semigroup) ? "kernel and trace" : "pairs";
}

/** The pairs that generate a two-sided congruence are too few to generate it on one side. */
function pairsOnSide(congruence: CongruenceValue, side: Side): readonly ValuePair[] {
  if (side === congruence.side) return congruence.pairs();
  const { semigroup } = congruence;
  const all = { ...congruence.model.partition(), side };
  return generatingPairs(all).map(([x, y]) => [semigroup.element(x), semigroup.element(y)]);
}

/** As in GAP, a congruence on a Rees matrix semigroup is held by its triple even when pairs are asked for. */
function byGeneratingPairs(
  semigroup: SemigroupValue,
  side: Side,
  pairs: readonly ValuePair[],
): CongruenceValue {
  const isByTriple = side === "two-sided" && semigroup.recipe.kind === "rees";
  return congruenceByPairs(semigroup, side, pairs, isByTriple ? "linked triple" : "pairs");
}

function universalCongruence(semigroup: SemigroupValue): CongruenceValue {
  const [first, ...others] = generatorsOf(semigroup);
  const pairs = [...others, first.product(first)].map((other): ValuePair => [first, other]);
  return congruenceByPairs(semigroup, "two-sided", pairs, "universal");
}

function isInside(smaller: Value, larger: Value): boolean {
  const [inner, outer] = [asCongruence(smaller), asCongruence(larger)];
  return inner.semigroup.equals(outer.semigroup) && outer.includes(inner);
}

function trivialCongruence(semigroup: SemigroupValue): CongruenceValue {
  const isFiniteGraph = semigroup.recipe.kind === "graph" && semigroup.size() !== Infinity;
  return congruenceByPairs(semigroup, "two-sided", [], isFiniteGraph ? "wang pair" : usualOrigin(semigroup));
}

const pairsOf = ([rho]: Value[]) =>
  asCongruence(rho)
    .pairs()
    .map((pair) => [...pair]);

export const CONGRUENCES: Topic = {
  title: "Making and comparing congruences",
  functions: [
    ...onEachSide((side, word) => [
      define(
        `${word}SemigroupCongruence(S, pairs, ...)`,
        `The least ${side} congruence that contains the pairs, which may be given in one list or one by one.${word ? "" : " Instead of pairs you may give an ideal, a kernel and a trace, or a linked triple."}`,
        (operands) => congruenceFrom(side, operands),
      ),
      define(
        `${word}SemigroupCongruenceByGeneratingPairs(S, pairs)`,
        `The least ${side} congruence that contains a list of pairs.`,
        ([S, pairs]) => byGeneratingPairs(asSemigroup(S), side, readPairs(asSemigroup(S), pairs)),
      ),
      filter(
        `Is${word}SemigroupCongruence`,
        `a ${side} congruence`,
        (x) => x instanceof CongruenceValue && x.model.respects(side),
      ),
      define(
        [`GeneratingPairsOf${word}SemigroupCongruence(rho)`, `GeneratingPairsOf${word}MagmaCongruence`],
        `Pairs that generate a ${side} congruence.`,
        pairsOf,
      ),
      ...(["meet", "join"] as const).map((operation) =>
        define(
          `${operation === "meet" ? "Meet" : "Join"}${word}SemigroupCongruences(rho, sigma)`,
          `The ${operation === "meet" ? `greatest ${side} congruence that is contained in` : `least ${side} congruence that contains`} both.`,
          ([rho, sigma]) => onSide(rho, side).combined(operation, onSide(sigma, side)),
        ),
      ),
    ]),
    define(
      "GeneratingPairsOfLeftRightOrTwoSidedCongruence(rho)",
      "Pairs that generate rho, whether it is a left, a right or a two-sided congruence.",
      pairsOf,
    ),
    define(
      "CongruenceHandednessString(rho)",
      'The kind of congruence that rho was made as: "2-sided", "left" or "right".',
      ([rho]) => new Text(asCongruence(rho).side.replace("two", "2")),
    ),
    ...onEachSide((side, word) =>
      define(
        `As${word}SemigroupCongruenceByGeneratingPairs(rho)`,
        `The same relation, made as a ${side} congruence from generating pairs.`,
        ([rho]) => {
          const congruence = onSide(rho, side);
          return byGeneratingPairs(congruence.semigroup, side, pairsOnSide(congruence, side));
        },
      ),
    ),
    define("IsSubrelation(rho, sigma)", "Whether rho contains sigma.", ([rho, sigma]) =>
      isInside(sigma, rho),
    ),
    define("IsSuperrelation(rho, sigma)", "Whether sigma contains rho.", ([rho, sigma]) =>
      isInside(rho, sigma),
    ),
    define("TrivialCongruence(S)", "The congruence that relates each element only to itself.", ([S]) =>
      trivialCongruence(asSemigroup(S)),
    ),
    define("UniversalSemigroupCongruence(S)", "The congruence that relates all the elements.", ([S]) =>
      universalCongruence(asSemigroup(S)),
    ),
    filter(
      "IsUniversalSemigroupCongruence",
      "a congruence with one class",
      (x) => x instanceof CongruenceValue && x.classCount() === 1,
    ),
    filter(
      "IsEquivalenceRelation",
      "a left, a right or a two-sided congruence",
      (x) => x instanceof CongruenceValue,
    ),
  ],
};
