// The exercises that are about partitions: is this one a congruence, which do the pairs generate, find them all.

import { type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import { generatedCongruence } from "../../../engine/congruences/congruence.ts";
import type { Partition } from "../../../engine/congruences/partition.ts";
import { at, counted, InputError } from "../../../engine/errors.ts";
import { type Congruence, indicesOf } from "../../../engine/model/congruence.ts";
import { fromPartition } from "../../congruences/setting.ts";
import { readPair } from "../../semigroup/subject.ts";
import { argumentsOf } from "../../teaching/answers.ts";
import { testGuess } from "../../teaching/guess.ts";
import { failuresIn, mergesOf, sourceOf } from "../../teaching/translation.ts";
import { equationOf, firstStep, lookAt, operationIn, pairIn, wordingOf } from "./operations.ts";
import type { Context, Judgement, Problem, Response } from "./problem.ts";
import {
  bareDiagram,
  classesIn,
  congruenceOn,
  latticeOf,
  named,
  nounFor,
  pairOnlyIn,
  related,
  solved,
  wrong,
} from "./problem.ts";

/** Two products or values with related arguments that lie in different classes, if there are any. */
function breachOf({ carrier, setting: { side, subject } }: Context, partition: Partition) {
  const [failure] = failuresIn(
    subject.recipe,
    partition,
    side === "two-sided" ? ["right", "left"] : [side],
    1,
  );
  const operation = failure && operationIn(carrier, failure.translation?.operation);
  if (!operation) return undefined;
  const [first, second] = argumentsOf(failure).map((members) =>
    equationOf(
      carrier,
      operation,
      members.map(({ element }) => carrier.indexOf(element)),
    ),
  );
  const pair = related(carrier, pairIn(carrier, failure));
  return { failure, reason: say`${pair}, but ${first} and ${second} lie in different classes` };
}

function judgeProducts(
  context: Context,
  { lookup }: Partition,
  { factors, operation: name }: Extract<Response, { kind: "products" }>,
): Judgement | undefined {
  const { carrier, setting } = context;
  const { inputs, outputs } = wordingOf(context);
  const operation = operationIn(carrier, name);
  if (!operation || factors.length !== 2 * operation.arity) return undefined;
  const [first, second] = [factors.slice(0, operation.arity), factors.slice(operation.arity)];
  const fixed = setting.side === "left" ? 0 : 1;
  if (setting.side !== "two-sided" && first[fixed] !== second[fixed])
    return wrong(
      say`To test a ${congruenceOn(setting.side)}, choose two products with the same ${setting.side} factor.`,
    );
  const place = first.findIndex((x, k) => lookup[x] !== lookup[second[k]]);
  if (place >= 0)
    return wrong(
      say`The ${inputs} ${named(carrier, first[place])} and ${named(carrier, second[place])} are not related, so the ${outputs} do not have to be related.`,
    );
  const both = say`${equationOf(carrier, operation, first)} and ${equationOf(carrier, operation, second)}`;
  return lookup[operation.value(first)] === lookup[operation.value(second)]
    ? wrong(say`${both} lie in the same class, as they would in a congruence.`)
    : solved(say`${both} have related ${inputs}, and lie in different classes.`);
}

export function isItACongruence(context: Context): Problem {
  const { state, setting, carrier } = context;
  if (state.guess.trim() === "")
    throw new InputError(
      "This exercise asks about a partition. Type one in the Test tool, and press Update step.",
    );
  const { partition } = testGuess(setting, state);
  const breach = breachOf(context, partition);
  const noun = congruenceOn(setting.side);
  const { holds, evidence, howToTest } = wordingOf(context);
  return {
    given: partition,
    question: say`A partition has ${classesIn(carrier, partition)}. Is it a ${noun}? If not, give ${evidence} that show it.`,
    hint: howToTest,
    solution: breach ? say`It is not a ${noun}: ${breach.reason}.` : say`It is a ${noun}. ${holds}`,
    judge(response) {
      if (response.kind === "products") return judgeProducts(context, partition, response);
      if (response.kind !== "yes") return undefined;
      if (!breach) return solved(say`It is a ${noun}. ${holds}`);
      return wrong(lookAt(carrier, breach.failure));
    },
  };
}

/** Reads a partition, and leaves it to `judge` if it is a congruence. */
function ofCongruences(context: Context, judge: (partition: Partition) => Judgement): Problem["judge"] {
  return (response: Response) => {
    if (response.kind !== "partition") return undefined;
    const { partition } = testGuess(context.setting, response);
    const breach = breachOf(context, partition);
    return breach
      ? wrong(say`This is not a ${congruenceOn(context.setting.side)}: ${breach.reason}.`)
      : judge(partition);
  };
}

export function whichIsGenerated(context: Context): Problem {
  const { state, setting, carrier } = context;
  const { side, subject } = setting;
  if (state.pairs.length === 0)
    throw new InputError("This exercise asks about pairs. Add one under Pairs, and press Update step.");
  const pairs = state.pairs.map((pair, index) =>
    at(`Pair ${index + 1}`, () => indicesOf(carrier, readPair(subject, pair))),
  );
  const generated = generatedCongruence(carrier, side, pairs);
  const merge = mergesOf(carrier, side, pairs).find(({ source }) => source);
  const source = merge && sourceOf(subject.recipe, merge);
  const start = source ? say` ${firstStep(carrier, source)}` : [];
  const given = sayList(pairs.map((pair) => related(carrier, pair)));
  return {
    question: say`Which ${congruenceOn(side)} ${pairs.length > 1 ? "do the pairs" : "does the pair"} ${given} generate?`,
    hint: [...wordingOf(context).howToClose, ...start],
    solution: say`The ${congruenceOn(side)} has ${classesIn(carrier, generated)}.`,
    judge: ofCongruences(context, (partition) => {
      const missed = pairs.find(([x, y]) => partition.lookup[x] !== partition.lookup[y]);
      if (missed)
        return wrong(
          say`This is a ${congruenceOn(side)}, but it does not contain ${related(carrier, missed)}.`,
        );
      const extra = pairOnlyIn(partition, generated);
      return extra
        ? wrong(
            say`This ${congruenceOn(side)} contains ${given}, but a smaller one does too: nothing forces ${related(carrier, extra)}.`,
          )
        : solved(say`It is the least ${congruenceOn(side)} with ${given}.`);
    }),
  };
}

function hintAt({ carrier }: Context, missing: Congruence | undefined): Sentence {
  if (!missing) return say`You have found them all.`;
  if (missing.isTrivial()) return say`What if nothing is related to anything else?`;
  if (missing.classCount() === 1) return say`What if everything is related?`;
  const pairs = missing.generatingPairs().map((pair) => related(carrier, indicesOf(carrier, pair)));
  return say`Start from ${sayList(pairs)}, and see what must follow.`;
}

export function findThemAll(context: Context): Problem {
  const { state, setting, carrier } = context;
  const noun = congruenceOn(setting.side);
  const all = latticeOf(context);
  const found = all.map((member) => member.key()).filter((key) => context.found.includes(key));
  const proper = all.filter((member) => !member.isTrivial() && member.classCount() > 1);
  const others = proper.flatMap((member) => say` Another has ${classesIn(carrier, member.partition())}.`);
  return {
    question: say`Find all the ${noun}s.`,
    hint: hintAt(
      context,
      all.find((member) => !found.includes(member.key())),
    ),
    solution:
      all.length > 1
        ? say`There are ${String(all.length)} ${noun}s. In the trivial one each element is in its own class, and the universal one has a single class.${others}`
        : say`There is only one ${noun}, because the ${nounFor(carrier)} has only one element.`,
    tally: { found: found.length, total: all.length },
    diagram: {
      drawn: bareDiagram(state, { view: "poset", collection: found, labels: "partition" }),
      marked: [],
    },
    judge: ofCongruences(context, (partition) => {
      const key = fromPartition(setting, partition).key();
      if (found.includes(key))
        return { outcome: "repeated", reason: say`You have found this ${noun} already.` };
      return found.length + 1 === all.length
        ? { ...solved(say`You have now found all ${String(all.length)} ${noun}s.`), key }
        : {
            outcome: "found",
            key,
            reason: say`This is a ${noun}, with ${counted(partition.classCount, "class")}.`,
          };
    }),
  };
}
