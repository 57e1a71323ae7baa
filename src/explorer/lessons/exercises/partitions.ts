// The exercises that are about partitions: is this one a congruence, which do the pairs generate, find them all.

import { type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import { breaches } from "../../../engine/congruences/compatibility.ts";
import { generatedCongruence } from "../../../engine/congruences/congruence.ts";
import type { Partition } from "../../../engine/congruences/partition.ts";
import { closureSteps } from "../../../engine/congruences/proofs.ts";
import { at, counted, InputError } from "../../../engine/errors.ts";
import { type Congruence, indicesOf } from "../../../engine/model/congruence.ts";
import type { Side } from "../../../engine/side.ts";
import { fromPartition } from "../../congruences/partitions.ts";
import { MAX_TABLE_ELEMENTS } from "../../limits.ts";
import { readPair } from "../../semigroup/subject.ts";
import { testGuess } from "../../teaching/guess.ts";
import type { Context, Judgement, Problem, Response } from "./problem.ts";
import {
  bareDiagram,
  classesIn,
  congruenceOn,
  latticeOf,
  named,
  pairOnlyIn,
  productOf,
  related,
  solved,
  wrong,
} from "./problem.ts";

/** Two products of related factors that lie in different classes, if there are any. */
function breachOf({ semigroup, setting: { side } }: Context, partition: Partition) {
  for (const on of side === "two-sided" ? (["right", "left"] as const) : [side]) {
    const [breach] = breaches(semigroup, on, partition, 1);
    if (!breach) continue;
    const { pair, multiplier } = breach;
    const [first, second] = pair.map((x) =>
      productOf(semigroup, on === "right" ? [x, multiplier] : [multiplier, x]),
    );
    return {
      on,
      pair,
      reason: say`${related(semigroup, pair)}, but ${first} and ${second} lie in different classes`,
    };
  }
  return undefined;
}

const MULTIPLYING: Record<Side, string> = {
  "two-sided": "on either side",
  left: "on the left",
  right: "on the right",
};

const ONE_COLOUR: Record<Side, string> = {
  "two-sided": "each block has one colour",
  left: "each row of a block has one colour",
  right: "each column of a block has one colour",
};

function judgeProducts(context: Context, { lookup }: Partition, factors: readonly number[]): Judgement {
  const { semigroup, setting } = context;
  const [a, b, c, d] = factors;
  if (setting.side !== "two-sided" && (setting.side === "left" ? a !== c : b !== d))
    return wrong(
      say`To test a ${congruenceOn(setting.side)}, choose two products with the same ${setting.side} factor.`,
    );
  for (const [x, y] of [
    [a, c],
    [b, d],
  ]) {
    if (lookup[x] !== lookup[y])
      return wrong(
        say`The factors ${named(semigroup, x)} and ${named(semigroup, y)} are not related, so the products do not have to be related.`,
      );
  }
  const products = say`${productOf(semigroup, [a, b])} and ${productOf(semigroup, [c, d])}`;
  return lookup[semigroup.product(a, b)] === lookup[semigroup.product(c, d)]
    ? wrong(say`${products} lie in the same class, as they would in a congruence.`)
    : solved(say`${products} have related factors, and lie in different classes.`);
}

export function isItACongruence(context: Context): Problem {
  const { state, setting, semigroup } = context;
  if (state.guess.trim() === "")
    throw new InputError(
      "This exercise asks about a partition. Type one in the Test tool, and press Update step.",
    );
  const { partition } = testGuess(setting, state);
  const breach = breachOf(context, partition);
  const noun = congruenceOn(setting.side);
  const holds = say`Multiplying related elements ${MULTIPLYING[setting.side]} always gives related elements.`;
  return {
    given: partition,
    question: say`A partition has ${classesIn(semigroup, partition)}. Is it a ${noun}? If not, give two products that show it.`,
    hint:
      semigroup.size <= MAX_TABLE_ELEMENTS
        ? say`The table is now sorted and coloured by class. In a ${noun}, ${ONE_COLOUR[setting.side]}.`
        : say`It is enough to multiply related elements by each generator, ${MULTIPLYING[setting.side]}.`,
    solution: breach ? say`It is not a ${noun}: ${breach.reason}.` : say`It is a ${noun}. ${holds}`,
    judge(response) {
      if (response.kind === "products") return judgeProducts(context, partition, response.factors);
      if (response.kind !== "yes") return undefined;
      if (!breach) return solved(say`It is a ${noun}. ${holds}`);
      const [x, y] = breach.pair.map((member) => named(semigroup, member));
      return wrong(say`Multiply ${x} and ${y} on the ${breach.on} by each element, and compare the classes.`);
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
  const { state, setting, semigroup } = context;
  const { side, subject } = setting;
  if (state.pairs.length === 0)
    throw new InputError("This exercise asks about pairs. Add one under Pairs, and press Update step.");
  const pairs = state.pairs.map((pair, index) =>
    at(`Pair ${index + 1}`, () => indicesOf(semigroup, readPair(subject, pair))),
  );
  const generated = generatedCongruence(semigroup, side, pairs);
  const source = closureSteps(semigroup, side, pairs).find((merge) => merge.source)?.source;
  const method = say`Multiply both members of a related pair ${MULTIPLYING[side]}, and relate the products. Repeat this until no more classes merge.`;
  const start: Sentence = source
    ? say` To begin, multiply ${related(semigroup, source.pair)} by ${named(semigroup, source.multiplier)} on the ${source.side}.`
    : [];
  const given = sayList(pairs.map((pair) => related(semigroup, pair)));
  return {
    question: say`Which ${congruenceOn(side)} ${pairs.length > 1 ? "do the pairs" : "does the pair"} ${given} generate?`,
    hint: [...method, ...start],
    solution: say`The ${congruenceOn(side)} has ${classesIn(semigroup, generated)}.`,
    judge: ofCongruences(context, (partition) => {
      const missed = pairs.find(([x, y]) => partition.lookup[x] !== partition.lookup[y]);
      if (missed)
        return wrong(
          say`This is a ${congruenceOn(side)}, but it does not contain ${related(semigroup, missed)}.`,
        );
      const extra = pairOnlyIn(partition, generated);
      return extra
        ? wrong(
            say`This ${congruenceOn(side)} contains ${given}, but a smaller one does too: nothing forces ${related(semigroup, extra)}.`,
          )
        : solved(say`It is the least ${congruenceOn(side)} with ${given}.`);
    }),
  };
}

function hintAt({ semigroup }: Context, missing: Congruence | undefined): Sentence {
  if (!missing) return say`You have found them all.`;
  if (missing.isTrivial()) return say`What if nothing is related to anything else?`;
  if (missing.classCount() === 1) return say`What if everything is related?`;
  const pairs = missing.generatingPairs().map((pair) => related(semigroup, indicesOf(semigroup, pair)));
  return say`Start from ${sayList(pairs)}, and see what must follow.`;
}

export function findThemAll(context: Context): Problem {
  const { state, setting, semigroup } = context;
  const noun = congruenceOn(setting.side);
  const all = latticeOf(context);
  const found = all.map((member) => member.key()).filter((key) => context.found.includes(key));
  const proper = all.filter((member) => !member.isTrivial() && member.classCount() > 1);
  const others = proper.flatMap((member) => say` Another has ${classesIn(semigroup, member.partition())}.`);
  return {
    question: say`Find all the ${noun}s.`,
    hint: hintAt(
      context,
      all.find((member) => !found.includes(member.key())),
    ),
    solution:
      all.length > 1
        ? say`There are ${String(all.length)} ${noun}s. In the trivial one each element is in its own class, and the universal one has a single class.${others}`
        : say`There is only one ${noun}, because the semigroup has only one element.`,
    tally: { found: found.length, total: all.length },
    diagram: {
      drawn: bareDiagram(state, { view: "poset", collection: found, labels: "partition" }),
      marked: [],
      answers: [],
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
            reason: say`This is a ${noun}, with ${counted(partition.classCount, "class", "classes")}.`,
          };
    }),
  };
}
