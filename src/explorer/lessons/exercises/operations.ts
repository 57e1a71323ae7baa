// What an exercise says of a semigroup's multiplication, or of an algebra's operations.

import { joinLabels } from "../../../diagram/labels/compose.ts";
import { textLabel } from "../../../diagram/labels/text-label.ts";
import type { Label } from "../../../diagram/scene.ts";
import { type Sentence, say } from "../../../diagram/sentence.ts";
import { isAlgebra, valueAt } from "../../../engine/algebras/algebra.ts";
import type { Carrier } from "../../../engine/semigroups/semigroup.ts";
import type { Side } from "../../../engine/side.ts";
import { inline } from "../../congruences/labels.ts";
import { MAX_TABLE_ELEMENTS } from "../../limits.ts";
import { applied, operandOf, translationLabel } from "../../teaching/expressions.ts";
import type { Translated } from "../../teaching/translation.ts";
import { type Context, congruenceOn, named, related } from "./problem.ts";

export interface AppliedOperation {
  readonly arity: number;
  value(values: readonly number[]): number;
  /** a · b */
  written(values: readonly number[]): Label;
}

/** The algebra's operation with this name, if it takes arguments. A semigroup has only its multiplication. */
export function operationIn(carrier: Carrier, name: string | undefined): AppliedOperation | undefined {
  if (!isAlgebra(carrier)) {
    return {
      arity: 2,
      value: ([x, y]) => carrier.product(x, y),
      written: ([x, y]) => joinLabels([named(carrier, x), named(carrier, y)], "\\cdot ", " · "),
    };
  }
  const operation = carrier.operations.find((one) => one.name === name && one.arity > 0);
  if (!operation) return undefined;
  const operandAt = (x: number) => operandOf(carrier.element(x));
  return {
    arity: operation.arity,
    value: (values) => valueAt(carrier.size, operation, values),
    written: (values) => applied(operation.name, values.map(operandAt)),
  };
}

/** a · b = c */
export const equationOf = (
  carrier: Carrier,
  { written, value }: AppliedOperation,
  values: readonly number[],
) => joinLabels([written(values), named(carrier, value(values))], "=", " = ");

export interface Wording {
  /** What an operation takes, and what it gives. */
  readonly inputs: "factors" | "arguments";
  readonly outputs: "products" | "values";
  /** What shows that a partition is not a congruence. */
  readonly evidence: string;
  /** Why a congruence is one. */
  readonly holds: Sentence;
  readonly howToTest: Sentence;
  readonly howToClose: Sentence;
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

const OF_AN_ALGEBRA: Wording = {
  inputs: "arguments",
  outputs: "values",
  evidence: "two values of one operation",
  holds: say`Each operation always gives related values when its arguments are related.`,
  howToTest: say`Change one argument of an operation to a related element, and see whether the value stays in its class. It is enough to change one argument at a time.`,
  howToClose: say`Put both members of a related pair into an operation, with the other arguments fixed, and relate the two values. Repeat this until no more classes merge.`,
};

export function wordingOf({ carrier, setting: { side } }: Context): Wording {
  if (isAlgebra(carrier)) return OF_AN_ALGEBRA;
  return {
    inputs: "factors",
    outputs: "products",
    evidence: "two products",
    holds: say`Multiplying related elements ${MULTIPLYING[side]} always gives related elements.`,
    howToTest:
      carrier.size <= MAX_TABLE_ELEMENTS
        ? say`The table is now sorted and coloured by class. In a ${congruenceOn(side)}, ${ONE_COLOUR[side]}.`
        : say`It is enough to multiply related elements by each generator, ${MULTIPLYING[side]}.`,
    howToClose: say`Multiply both members of a related pair ${MULTIPLYING[side]}, and relate the products. Repeat this until no more classes merge.`,
  };
}

export const pairIn = ({ indexOf }: Carrier, { pair: [first, second] }: Translated) =>
  [indexOf(first.element), indexOf(second.element)] as const;

/** The first step towards the congruence that some pairs generate. */
export function firstStep(carrier: Carrier, source: Translated): Sentence {
  const pair = related(carrier, pairIn(carrier, source));
  return source.translation
    ? say`To begin, apply ${translationLabel(source.translation)} to ${pair}.`
    : say`To begin, multiply ${pair} by ${inline(source.multiplier.element)} on the ${source.side}.`;
}

/** Where to look for a failure, without giving it away. */
export function lookAt(carrier: Carrier, failure: Translated): Sentence {
  const [x, y] = pairIn(carrier, failure).map((member) => named(carrier, member));
  return failure.translation
    ? say`Put ${x} and then ${y} into the operation ${textLabel(failure.translation.operation)}, and compare the classes of the values.`
    : say`Multiply ${x} and ${y} on the ${failure.side} by each element, and compare the classes.`;
}
